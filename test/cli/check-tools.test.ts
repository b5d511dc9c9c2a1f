import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { rdformatSchema } from "@umbrelladocs/rdformat-validator";
import { Ajv } from "ajv";
import formats from "ajv-formats";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { toRdjson, toSarif } from "../../src/report/diagnostics.js";
import { codify } from "../support/cli.js";
import { Repo } from "../support/repo.js";

const RULES = `version: 1
rules:
  - id: abc123
    text: Write "GitHub", not "Github".
    category: grammar
    target: AGENTS.md
    paths: []
    detector: { kind: swap, swaps: [{ from: Github, to: GitHub }], exactCase: true }
`;
const FILES = { ".codify/rules.yml": RULES, "AGENTS.md": '- Write "GitHub". <!-- codify:abc123 -->\n' };
const [WRONG, RIGHT] = ["Push it to Github.\n", "Push it to GitHub.\n"];
const pathsOf = async (repo, ...args) =>
  (await codify(repo, ["check", "--json", ...args])).json.findings.map(({ path }) => path);

describe("check --staged", () => {
  test("reads the index, and only the pages that the commit changes unless others are named", async () => {
    const repo = new Repo();
    repo.commit({ ...FILES, "old.md": WRONG });
    repo.write({ "bad.md": WRONG, "good.md": RIGHT, "code.js": "" }).git("add", "-A");
    repo.write({ "bad.md": RIGHT, "good.md": WRONG, ".codify/rules.yml": "broken: [" });
    expect(await pathsOf(repo, "--staged")).toEqual(["bad.md"]);
    expect(await pathsOf(repo, "--staged", "old.md", "good.md", "code.js")).toEqual(["old.md"]);
  });

  test("works before the first commit with untracked rules, and fixes only the working tree", async () => {
    const repo = new Repo().write({ ...FILES, "a.md": WRONG });
    repo.git("add", "a.md");
    repo.write({ "a.md": `${WRONG}\nNot staged.\n` });
    expect((await codify(repo, ["check", "--staged", "--fix", "--write"])).code).toBe(1);
    expect([repo.read("a.md"), repo.git("show", ":a.md")]).toEqual([`${RIGHT}\nNot staged.\n`, WRONG.trim()]);
  });

  test("reads the index that git commit -a gives its hook, but not another repository's", async () => {
    const [repo, other] = [new Repo(), new Repo()];
    repo.commit(FILES);
    other.commit({ ...FILES, "b.md": WRONG });
    repo.write({ "a.md": WRONG }).git("add", "a.md");
    repo.write({ ".git/next-index": readFileSync(join(repo.dir, ".git/index")) }).git("reset", "-q");
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("GIT_INDEX_FILE", ".git/next-index");
    expect(await pathsOf(repo, "--staged")).toEqual(["a.md"]);
    vi.stubEnv("GIT_INDEX_FILE", join(other.dir, ".git/index"));
    expect(await pathsOf(repo, "--staged")).toEqual([]);
  });

  test("is what the pre-commit hook runs", async () => {
    const root = new URL("../../", import.meta.url);
    const [{ entry }] = parse(readFileSync(new URL(".pre-commit-hooks.yaml", root), "utf8"));
    const [script, ...args] = entry.split(" ");
    expect(statSync(new URL(script, root)).mode & 0o100).not.toBe(0);
    const repo = new Repo().write({ ...FILES, "a.md": WRONG });
    repo.git("add", "-A");
    const { code, stdout } = await codify(repo, [...args, "a.md", "AGENTS.md"]);
    expect([code, stdout]).toEqual([1, expect.stringContaining("a.md:1:12")]);
  });
});

describe("reports", () => {
  const PATH = "docs/é #1.md";
  const PAGE = "\ufeffOn Github.\r\n\r\nÇa 𐐀 va sur Github.\r\n";

  function errorsUnder({ $schema, id, ...schema }, report) {
    const ajv = new Ajv({ strict: false, unicodeRegExp: false });
    formats.default(ajv);
    ajv.validate(schema, report);
    return ajv.errors;
  }

  async function reportOf(format, page = PAGE) {
    const { stdout, code } = await codify(new Repo().write({ ...FILES, [PATH]: page }), ["check", "--format", format]);
    return { code, report: JSON.parse(stdout) };
  }

  test("SARIF is valid, and its columns count UTF-16 units", async () => {
    const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
    const { code, report } = await reportOf("sarif");
    expect([code, errorsUnder(schema, report)]).toEqual([1, null]);
    const region = { startLine: 3, startColumn: 14, endLine: 3, endColumn: 20 };
    const artifactLocation = { uri: "docs/%C3%A9%20%231.md" };
    const replacements = [{ deletedRegion: region, insertedContent: { text: "GitHub" } }];
    expect(report.runs[0].results).toMatchObject([
      { locations: [{ physicalLocation: { region: { startLine: 1, startColumn: 4 } } }] },
      {
        ruleId: "abc123",
        locations: [{ physicalLocation: { artifactLocation, region } }],
        fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }],
      },
    ]);
  });

  test("rdjson is valid, and its suggestions replace the right bytes", async () => {
    const { report } = await reportOf("rdjson");
    expect(errorsUnder(rdformatSchema as never, report)).toBeNull();
    const lines = PAGE.split("\n").map((line) => Buffer.from(line));
    const replaced = report.diagnostics.map(({ location, suggestions: [{ range, text }] }) => [
      location.path,
      lines[range.start.line - 1].subarray(range.start.column - 1, range.end.column - 1).toString(),
      text,
    ]);
    expect(replaced).toEqual(Array(2).fill([PATH, "Github", "GitHub"]));
  });

  test("with no rules, the report is empty and the reason goes to standard error", async () => {
    const { code, stdout, stderr } = await codify(new Repo(), ["check", "--format", "sarif"]);
    expect([code, JSON.parse(stdout).runs[0].results]).toEqual([0, []]);
    expect(stderr).toContain("holds no rules");
  });

  test("a finding may span lines, be a deletion or have no fix, and its text stays text", () => {
    const finding = { path: "a.md", line: 1, column: 3, rule: "r", message: "Ask @team {0}.", found: "in\r\nordér" };
    const findings = ["", null].map((suggestion) => ({ ...finding, suggestion }));
    const { diagnostics } = toRdjson(findings, () => ({ text: "é in\r\nordér", bom: false }));
    const range = { start: { line: 1, column: 4 }, end: { line: 2, column: 7 } };
    expect(diagnostics.map(({ suggestions }) => suggestions)).toEqual([[{ range, text: "" }], undefined]);
    expect(diagnostics[0].message).toContain("`@team`");
    const [first, second] = toSarif(findings).runs[0].results;
    expect(first.locations[0].physicalLocation.region).toMatchObject({ endLine: 2, endColumn: 6 });
    expect([first.message.text, second.fixes]).toEqual([expect.stringContaining("{{0}}"), undefined]);
  });
});
