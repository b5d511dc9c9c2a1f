import { appendFileSync, chmodSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/errors.js";
import { runJob } from "../../../src/hosts/local/run-job.js";
import { state } from "../../../src/jobs/state.js";
import { CHANGELOG, RULES, SKILL, SKILL_TEXT } from "../../support/handbook.js";
import { Repo, tempDir } from "../../support/repo.js";

const WORDS = 'Write "allowlist", not "whitelist".';
const TEXTS = {
  [SKILL]: SKILL_TEXT.replace("version: 1.0.0\n", ""),
  [CHANGELOG]: "# Changelog\n\nKept by hand.\n",
  [RULES]:
    "# Ours.\nversion: 1\nrules:\n  - { id: abc123, text: Be brief., category: grammar, target: AGENTS.md, paths: [] }\n",
};
const PATHS = Object.keys(TEXTS);
const WRITABLE = ["tracked", "untracked", "ignored", "absent"];
const STATES = ["sparse", "read-only", "linked", "linked outside", "link as file"];

const condition = fc.record({
  kind: fc.oneof({ weight: 2, arbitrary: fc.constantFrom(...WRITABLE) }, fc.constantFrom(...STATES)),
  meanwhile: fc.constantFrom("", "", "", "", "", "edited"),
});

function arrange(conditions) {
  const [repo, outside] = [new Repo(), new Repo(tempDir())];
  const having = (...kinds) => PATHS.filter((_, at) => kinds.includes(conditions[at].kind));
  const link = (path, target) => symlinkSync(target, join(repo.write({ [path]: null }).dir, path));
  const twin = (path) => `kept/${PATHS.indexOf(path)}.md`;
  repo.write(TEXTS).write({ ".gitignore": having("ignored").join("\n") });
  for (const path of having("absent", "untracked")) repo.write({ [path]: null });
  for (const path of having("linked", "link as file")) {
    repo.write({ [twin(path)]: TEXTS[path] });
    link(path, relative(dirname(path), twin(path)));
  }
  for (const path of having("linked outside")) link(path, join(outside.write({ [path]: TEXTS[path] }).dir, path));
  repo.commit({});
  for (const path of having("untracked")) repo.write({ [path]: TEXTS[path] });
  for (const path of having("read-only")) chmodSync(join(repo.dir, path), 0o444);
  for (const path of having("link as file")) {
    repo.git("config", "core.symlinks", "false");
    rmSync(join(repo.dir, path));
    repo.git("checkout", "--", path);
  }
  const leftOut = having("sparse").map((path) => `!/${path}`);
  if (leftOut.length) repo.git("sparse-checkout", "set", "--no-cone", "/*", ...leftOut);
  return { repo, outside, mustStay: having("sparse", "read-only", "linked outside", "link as file") };
}

function filesIn(dir, folder = "") {
  return readdirSync(join(dir, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === ".git") return [];
    if (entry.isDirectory()) return filesIn(dir, path);
    return [[path, entry.isFile() ? readFileSync(join(dir, path), "utf8") : "a link"]];
  });
}

/** Whether `after` is `before` with lines added. */
function keeps(before, after = "") {
  const lines = after.split("\n");
  let at = 0;
  return before.split("\n").every((line) => {
    at = lines.indexOf(line, at) + 1;
    return at > 0;
  });
}

test("--write loses nothing that a person wrote, and a refusal changes nothing", { timeout: 240_000 }, async () => {
  const outcomes = { written: 0, refused: 0 };
  const property = fc.asyncProperty(fc.tuple(condition, condition, condition), async (conditions) => {
    const { repo, outside, mustStay } = arrange(conditions);
    const snapshot = () => Object.fromEntries(filesIn(repo.dir));
    const beyond = filesIn(outside.dir);
    let before = snapshot();
    let isEdited = false;
    const result = await runJob({ repo: repo.dir, write: true }, async (draft) => {
      await state(draft, { words: WORDS, by: "maintainer" });
      for (const [at, path] of PATHS.entries()) {
        if (!conditions[at].meanwhile || mustStay.includes(path)) continue;
        if (!existsSync(join(repo.dir, path))) repo.write({ [path]: "" });
        appendFileSync(join(repo.dir, path), "# Typed meanwhile.\n");
        isEdited = true;
      }
      before = snapshot();
    }).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      return undefined;
    });
    const after = snapshot();
    outcomes[result?.files.length ? "written" : "refused"]++;
    expect(filesIn(outside.dir)).toEqual(beyond);
    for (const path of mustStay) expect(after[path], path).toBe(before[path]);
    for (const path of Object.keys(before)) expect(keeps(before[path], after[path]), path).toBe(true);
    expect(Object.keys(after).filter((path) => path.includes(".codify-"))).toEqual([]);
    if (!result) expect([after, repo.git("branch", "--list", "codify/*")]).toEqual([before, ""]);
    if (!isEdited && conditions.every(({ kind }) => WRITABLE.includes(kind)))
      expect(after[result?.rules[0]?.target ?? ""]).toContain("allowlist");
  });
  await fc.assert(property, { seed: 7, numRuns: 50 });
  expect(Math.min(outcomes.written, outcomes.refused)).toBeGreaterThan(5);
});
