import { expect, test } from "vitest";
import { manyFiles } from "../../sandbox/support.js";
import { SETTINGS } from "../../support/faults.js";
import { counted } from "../../support/github.js";
import { onGitHub } from "../../support/handbook.js";

const skill = (at) => [
  `.claude/skills/task-${at}/SKILL.md`,
  `---\nname: task-${at}\ndescription: Run task ${at}.\n---\n\n# Task ${at}\n\nSee [the notes](references/notes.md).\n`,
];

const LARGE = {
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

const codeOnly = (repo, number) => repo.pull(number, [{ by: "author", files: { [`src/${number}.c`]: "int main;\n" } }]);

test("five reviewer commits cost at most 40 requests, and a PR with no content at most 8", async () => {
  const { repo, sandbox, push, pulls } = await onGitHub(LARGE);
  const cost = async () => (await counted(sandbox, push)).requests;

  codeOnly(repo, 1);
  expect.soft(await cost(), "no content, on first use").toBeLessThanOrEqual(8);
  fiveReviewerCommits(repo, 2, "Github", "GitHub");
  expect.soft(await cost(), "opening the follow-up PR").toBeLessThanOrEqual(40);
  codeOnly(repo, 3);
  expect.soft(await cost(), "no content, with a follow-up PR open").toBeLessThanOrEqual(8);
  const [commit_id] = fiveReviewerCommits(repo, 4, "Gitlab", "GitLab");
  await sandbox.reviewComment(4, { commit_id, path: "docs/4-0.md", line: 3 }, "That is how its maker spells it.");
  expect.soft(await cost(), "joining the follow-up PR").toBeLessThanOrEqual(40);
  expect(await pulls()).toMatchObject([{ title: expect.stringContaining("2 review rules") }]);
});
