import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { force, promote, retire, status } from "../../src/index.js";
import { codify } from "../support/cli.js";
import { Handbook, onGitHub } from "../support/handbook.js";
import { entry } from "../support/words.js";

const AGENTS = "# Agents\n\n## Rules\n\n- Sign each tag with the team's key.\n";
const LESSONS = `# Lessons

- Pin the base image of each container.
- Always sign each tag with the team's key.
- Spent an hour on a typo (3x).

## Uploads
**Rule:** Guard \`send()\` like this:
\`\`\`js
if (busy) {
  return;
}
\`\`\`
`;

const textOf = ({ dir }, path) => readFileSync(join(dir, path), "utf8");

test("a waiting entry has one id in the digest and in status, and can be promoted or rejected by it", async () => {
  const repo = new Handbook({ "AGENTS.md": AGENTS, "tasks/lessons.md": LESSONS });
  const options = { repo: repo.dir, write: true };
  const { digest, logs } = await promote({ repo: repo.dir });
  expect(logs).toEqual([{ path: "tasks/lessons.md", entries: 4 }]);
  expect(digest).toContain("`tasks/lessons.md`: 4 entries read");
  const { rules } = await status(options);
  expect(rules).toHaveLength(3);
  for (const { id } of rules) expect(digest).toContain(id);
  const [pin, story, guard] = ["Pin", "Spent", "Guard"].map(
    (word) => rules.find(({ text }) => text.startsWith(word)).id,
  );

  await expect(force(story, options)).rejects.toThrow("not what to do");
  await retire(pin, options);
  expect((await codify(repo, ["force", guard, "--write"])).code).toBe(0);
  expect(textOf(repo, "AGENTS.md")).toContain(
    `- Guard \`send()\` like this: <!-- codify:${guard} -->\n\n  \`\`\`js\n  if (busy) {\n    return;\n  }\n  \`\`\`\n`,
  );
  expect(textOf(repo, "tasks/lessons.md")).toBe(LESSONS);
  const later = (await promote({ repo: repo.dir })).digest;
  expect([pin, story, guard].filter((id) => later.includes(id))).toEqual([story]);

  await retire(guard, options);
  expect(textOf(repo, "AGENTS.md")).toBe(AGENTS);
});

test("a comment promotes an entry, and only that one is stored", async () => {
  const { repo, push, say, run, pulls } = await onGitHub({ "AGENTS.md": AGENTS, "tasks/lessons.md": LESSONS });
  repo.fixTerm(1, "GitHub", { count: 1 });
  await push();
  const [, id] = /container\. \(`(\w+)`/.exec((await run({ kind: "promote" })).digest);
  expect((await say(1, `/codify force ${id}`)).at(-1)).toContain("Proposed for `AGENTS.md`: Pin the base image");
  expect((await pulls())[0].body).toContain("tasks/lessons.md:3");
  expect(repo.ledger().rules.filter(({ basis }) => basis === "log")).toMatchObject([{ rule: { id } }]);
});

test("one bad byte costs one entry, and its log is never written", async () => {
  const path = ".learnings/ERRORS.md";
  const log =
    entry("ERR-20260301-001", { status: "ready", action: "Pin the base image of each container." }) +
    entry("ERR-20260301-002", { action: "Retry the caf\xe9 feed once." });
  const repo = new Handbook({ "AGENTS.md": AGENTS, [path]: "" });
  writeFileSync(join(repo.dir, path), Buffer.from(log, "latin1"));
  const { rules, skipped, files } = await promote({ repo: repo.dir });
  expect(rules).toMatchObject([{ text: "Pin the base image of each container." }]);
  expect(files).not.toContain(path);
  const line = log.slice(0, log.indexOf("\xe9")).split("\n").length;
  expect(skipped.map(({ detail }) => detail).join()).toContain(`at line ${line};`);
});
