import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { Handbook, SKILL } from "../support/handbook.js";
import { startModelServer } from "../support/model-server.js";

const AGENTS = "# Agents\n\n## Build\n\n- Run the build twice.\n\n## Publishing\n\n- Publish from a clean tree.\n";
const RULE = "End each image caption with a full stop.";
const LOG = `## [LRN-20260301-001] correction\n\n**Status**: ready_for_promotion\n\n### Summary\nA caption was wrong.\n\n### Suggested Action\n${RULE}\n\n### Metadata\n- Source: error\n- Area: docs\n`;

async function withModel(args, choice, files = {}) {
  const repo = new Handbook({ "AGENTS.md": AGENTS, ...files });
  const isChoice = (input) => input[0]?.files !== undefined;
  const server = await startModelServer((input) => ({ text: isChoice(input) ? choice : "[]" }));
  const { json } = await codify(repo, [...args, "--json", "--write"], server.env());
  repo.commit({});
  return { repo, json, asked: server.requests.map(({ input }) => input).filter(isChoice) };
}

test("the model chooses a stated rule's file and section among the best few", async () => {
  const { repo, json, asked } = await withModel(
    ["add", RULE],
    '[{"rule":0,"path":"AGENTS.md","section":"Publishing"}]',
  );
  expect(asked).toMatchObject([[{ text: RULE, files: [{ path: SKILL }, { path: "AGENTS.md", alwaysRead: true }] }]]);
  expect(json.rules).toMatchObject([{ target: "AGENTS.md" }]);
  expect(repo.show("HEAD", "AGENTS.md")).toContain(`clean tree.\n- ${RULE}`);
});

test("it chooses for a logged rule too", async () => {
  const { json } = await withModel(["promote"], `[{"rule":0,"path":"AGENTS.md"}]`, { ".learnings/LEARNINGS.md": LOG });
  expect(json.rules).toMatchObject([{ target: "AGENTS.md" }]);
});

test.each([
  ['[{"rule":0,"path":"docs/index.md"}]', 0],
  ["The second file.", 1],
])("search decides when it answers %s", async (choice, notes) => {
  const { json } = await withModel(["add", RULE], choice);
  expect(json.rules).toMatchObject([{ target: SKILL }]);
  expect(json.skipped).toHaveLength(notes);
});

test("an agent's proposal may name a rule file, and no other file", async () => {
  const repo = new Handbook({ "AGENTS.md": AGENTS });
  repo.correct(1, "the cloud", "the archive server");
  const { corrections } = (await codify(repo, ["corrections", "--pr", "1", "--json"])).json;
  const propose = async (skill) => {
    const proposal = {
      text: "Name the system that receives a file in each step.",
      category: "grammar",
      why: "Readers cannot guess it.",
      wrong: "the cloud",
      right: "the archive server",
      corrections: corrections.map(({ id }) => id),
      skill,
    };
    const file = join(repo.dir, ".git/proposals.json");
    writeFileSync(file, JSON.stringify([proposal]));
    return (await codify(repo, ["learn", "--pr", "1", "--proposals", file, "--json"])).json;
  };
  expect((await propose("AGENTS.md")).rules).toContainEqual(expect.objectContaining({ target: "AGENTS.md" }));
  expect((await propose("docs/index.md")).skipped).toContainEqual(
    expect.objectContaining({ reason: "invalid-proposal", detail: expect.stringContaining("no rule file") }),
  );
});
