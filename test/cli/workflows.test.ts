import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { initFiles, isEnterpriseServer } from "../../src/cli/init/files.js";
import { InputError } from "../../src/errors.js";
import { parseSettings } from "../../src/settings/parse.js";
import { DEFAULT_SETTINGS, SETTINGS_PATH } from "../../src/settings/schema.js";

const read = (path) => readFileSync(path, "utf8");
const workflowFor = (options) => initFiles({ defaultBranch: "main", ...options })[".github/workflows/codify.yml"];

// The parser imports JSON in a way that only a bundler accepts.
const github = (() => {
  const contents = `export * from "@actions/workflow-parser";
    export { parseAction } from "@actions/workflow-parser/actions/action-parser";
    export { Evaluator, Lexer, Parser, data } from "@actions/expressions";`;
  const stdin = { contents, resolveDir: "." };
  const [bundle] = buildSync({ stdin, bundle: true, platform: "node", write: false }).outputFiles;
  const module = { exports: {} };
  new Function("module", "require", bundle.text)(module, createRequire(import.meta.url));
  return module.exports;
})();

const messages = ({ errors }) => errors.getErrors().map(({ message }) => message);

async function errorsIn(content) {
  const { context, value } = github.parseWorkflow({ name: "a.yml", content }, new github.NoOperationTraceWriter());
  if (value) await github.convertWorkflowTemplate(context, value);
  return messages(context);
}

describe("GitHub's parser", () => {
  test("accepts action.yml", () => {
    const file = { name: "action.yml", content: read("action.yml") };
    expect(messages(github.parseAction(file, new github.NoOperationTraceWriter()).context)).toEqual([]);
  });

  const files = readdirSync(".github", { recursive: true, encoding: "utf8" }).filter((path) => /\/.*\.yml$/.test(path));
  test.each(files)("accepts .github/%s", async (path) => {
    expect(await errorsIn(read(`.github/${path}`))).toEqual([]);
  });

  test("accepts the workflows in the docs", async () => {
    const workflows = [...read("docs/action.md").matchAll(/```yaml\n(name: [^`]*)```/g)];
    expect(workflows).not.toEqual([]);
    for (const [, workflow] of workflows) expect(await errorsIn(workflow)).toEqual([]);
  });

  test("refuses a broken workflow", async () => {
    expect(await errorsIn(workflowFor({}).replace("queue: max", "queue: all"))).not.toEqual([]);
  });
});

describe("the workflow that users copy", () => {
  test("is the one that init writes, and is not among our own", () => {
    expect(read(".github/examples/codify.yml")).toBe(workflowFor({}));
    expect(readdirSync(".github/workflows")).not.toContain("codify.yml");
  });

  test("has a form for Enterprise Server, with no queue and no hosted runner, that cancels no command", async () => {
    const workflow = workflowFor({ enterpriseServer: true });
    expect(await errorsIn(workflow)).toEqual([]);
    const { concurrency, "runs-on": runner } = parse(workflow).jobs.codify;
    expect([runner, concurrency]).toEqual(["self-hosted", { group: expect.stringContaining("|| github.run_id") }]);
  });

  test.each([
    ["https://git.example.com/team/docs", true],
    ["https://github.example.com/team/docs", true],
    ["https://github.com/team/docs", false],
    ["https://ssh.github.com/team/docs", false],
    ["git@github.com-work:team/docs.git", false],
    ["work:team/docs", false],
    ["../docs.git", false],
    ["https://team.ghe.com/team/docs", false],
    [undefined, false],
  ])("takes %s for an Enterprise Server: %s", (url, expected) => {
    expect(isEnterpriseServer(url)).toBe(expected);
  });

  test("marks its placeholder unless the Action is named", () => {
    expect(workflowFor({})).toContain("# PLACEHOLDER");
    const named = workflowFor({ uses: "my-org/codify@v1" });
    expect(named).not.toContain("PLACEHOLDER");
    expect(parse(named).jobs.codify.steps[0].uses).toBe("my-org/codify@v1");
    expect(() => workflowFor({ uses: "codify\n- run: ls" })).toThrow(InputError);
  });

  test.each([
    ["1.0", "1.0"],
    ["true", "true"],
    ["#docs,{a}", "#docs,{a}"],
    ["c++", "c\\+\\+"],
  ])("follows a default branch called %s", async (defaultBranch, filter) => {
    expect(parse(workflowFor({ defaultBranch })).on.push.branches).toEqual([filter]);
    expect(await errorsIn(workflowFor({ defaultBranch }))).toEqual([]);
  });

  const comment = { body: "/codify", user: { type: "User" } };
  const closed = (head_ref, full_name, merged) => ({
    head_ref,
    event: { pull_request: { merged, head: { repo: { full_name } } } },
  });
  test.each([
    ["push", {}, true],
    ["schedule", {}, true],
    ["workflow_dispatch", {}, true],
    ["issue_comment", { event: { comment, issue: { pull_request: {} } } }, true],
    ["issue_comment", { event: { comment, issue: {} } }, false],
    ["pull_request_review_comment", { event: { comment, pull_request: {} } }, true],
    ["pull_request_review_comment", { event: { comment: { ...comment, body: "Thanks" }, pull_request: {} } }, false],
    [
      "pull_request_review_comment",
      { event: { comment: { ...comment, user: { type: "Bot" } }, pull_request: {} } },
      false,
    ],
    ["pull_request", closed("codify/rules-1", "sandbox/docs", false), true],
    ["pull_request", closed("codify/rules-1", "sandbox/docs", true), false],
    ["pull_request", closed("codify/rules-1", "fork/docs", false), false],
    ["pull_request", closed("topic", "sandbox/docs", false), false],
  ])("on %s with %j starts a runner: %s", (event_name, rest, starts) => {
    const { tokens } = new github.Lexer(parse(workflowFor({})).jobs.codify.if).lex();
    const context = JSON.stringify({ github: { event_name, repository: "sandbox/docs", event: {}, ...rest } });
    const expression = new github.Parser(tokens, ["github"], []).parse();
    const value = new github.Evaluator(expression, JSON.parse(context, github.data.reviver)).evaluate();
    expect(!["false", ""].includes(value.coerceString())).toBe(starts);
  });
});

describe("the settings that init writes", () => {
  const text = initFiles({ defaultBranch: "main" })[SETTINGS_PATH];

  test("change nothing as they are", () => {
    expect(parseSettings(Buffer.from(text))).toEqual(DEFAULT_SETTINGS);
  });

  test("are valid, complete and the defaults once uncommented", () => {
    const uncommented = text.slice(text.indexOf("\n\n")).replace(/^# /gm, "");
    expect(Object.keys(parse(uncommented))).toEqual(Object.keys(DEFAULT_SETTINGS));
    expect(parseSettings(Buffer.from(uncommented))).toMatchObject(DEFAULT_SETTINGS);
  });
});

test("the docs name every input and output of the Action", () => {
  const { inputs, outputs } = parse(read("action.yml"));
  for (const name of Object.keys({ ...inputs, ...outputs })) expect(read("docs/action.md")).toContain(`\`${name}\``);
});
