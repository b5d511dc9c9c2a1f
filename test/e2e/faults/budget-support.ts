import { expect } from "vitest";
import { manyFiles } from "../../sandbox/support.js";
import { SETTINGS } from "../../support/faults.js";
import { counted } from "../../support/github.js";
import { onGitHub } from "../../support/handbook.js";

const skill = (at) => [
  `.claude/skills/task-${at}/SKILL.md`,
  `---\nname: task-${at}\ndescription: Run task ${at}.\n---\n\n# Task ${at}\n\nSee [the notes](references/notes.md).\n`,
];

export const LARGE = {
  ...SETTINGS,
  ...manyFiles(300),
  ...Object.fromEntries(Array.from({ length: 60 }, (_, at) => skill(at))),
};

/** A PR whose author writes five pages, and whose reviewer corrects each in a commit of its own. */
function fiveReviewerCommits(repo, number, wrong, right) {
  const page = (at, name) => ({
    [`docs/${number}-${at}.md`]: `# Page\n\nStep ${"ABCDE"[at]} sends the file to ${name} today.\n`,
  });
  const five = [0, 1, 2, 3, 4];
  return repo.pull(number, [
    { by: "author", files: Object.assign({}, ...five.map((at) => page(at, wrong))) },
    ...five.map((at) => ({ by: "reviewer", files: page(at, right) })),
  ]);
}

export const codeOnly = (repo, number) =>
  repo.pull(number, [{ by: "author", files: { [`src/${number}.c`]: "int main;\n" } }]);

/** The requests of four merges in a row, in a repository of these files. */
export async function costs(files) {
  const { repo, sandbox, push, pulls } = await onGitHub(files);
  const cost = async () => (await counted(sandbox, push)).requests;

  codeOnly(repo, 1);
  const firstUse = await cost();
  fiveReviewerCommits(repo, 2, "Github", "GitHub");
  const opening = await cost();
  codeOnly(repo, 3);
  const quiet = await cost();
  const [commit_id] = fiveReviewerCommits(repo, 4, "Gitlab", "GitLab");
  await sandbox.reviewComment(4, { commit_id, path: "docs/4-0.md", line: 3 }, "That is how its maker spells it.");
  const joining = await cost();
  expect(await pulls()).toMatchObject([{ title: expect.stringContaining("2 review rules") }]);
  return { firstUse, opening, quiet, joining };
}
