import { chmodSync, existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { codify } from "../../support/cli.js";
import { CHANGELOG, Handbook, RULES, SKILL, SKILL_TEXT, termId } from "../../support/handbook.js";
import { Repo, tempDir } from "../../support/repo.js";

const RULE = "End each image caption with a full stop.";
const json = async (repo, ...args) => (await codify(repo, [...args, "--json"])).json;
const add = (repo, ...args) => json(repo, "add", RULE, "--write", ...args);

/** Runs the git command that a message gives as its remedy. */
const follow = (repo, message) => repo.git(...(/`git (.*?)`/.exec(message)?.[1] ?? "no-remedy").split(" "));

function cloneOf(origin, ...flags) {
  const dir = tempDir();
  origin.git("clone", "-q", ...flags, `file://${origin.dir}`, dir);
  return Object.assign(Object.create(Handbook.prototype), { dir, branch: "main", minutes: origin.minutes });
}

const fetchPulls = (repo) => repo.git("fetch", "-q", "origin", "+refs/pull/*:refs/pull/*");

describe("files that git ignores", () => {
  test("a skill, its CHANGELOG and the rules are read and added to", async () => {
    const repo = new Handbook({ ".gitignore": ".claude/\n.codify/\nbuild/\n" });
    repo.fixTerm(1, "GitHub");
    repo.write({ [CHANGELOG]: "# Changelog\n\nKept by hand.\n", "build/skills/review-docs/SKILL.md": SKILL_TEXT });
    expect((await json(repo, "backfill", "--write")).files).toEqual([CHANGELOG, SKILL, RULES]);
    await add(repo);
    expect(repo.read(SKILL)).toMatch(/as its maker does.*codify:.*every link opens/s);
    expect(repo.read(CHANGELOG)).toContain("Kept by hand.");
    expect(repo.read(RULES)).toContain(termId("GitHub"));
  });

  test("settings hold, init leaves them, and a file anywhere is found by name", async () => {
    const settings = "skills:\n  grammar: private/guide.md\n";
    const repo = new Handbook({ ".gitignore": ".github/\nprivate/\n" });
    repo.write({ ".github/codify.yml": settings, "private/guide.md": "# Guide\n\n- Be brief.\n" });
    await json(repo, "init", "--write");
    expect(repo.read(".github/codify.yml")).toBe(settings);
    await add(repo, "--skill", "private/guide.md");
    expect(repo.read("private/guide.md")).toMatch(/Be brief.*image caption/s);
  });
});

test.each(["--no-sparse-index", "--sparse-index"])(
  "a sparse checkout (%s) is read from git, and written once the remedy is followed",
  async (flag) => {
    const repo = new Handbook({
      ".github/codify.yml": "# Ours\n",
      "docs/a.md": "On Github.\n",
      "old/a.md": "On Github.\n",
    });
    repo.fixTerm(1, "GitHub");
    await json(repo, "learn", "--pr", "1", "--write");
    repo.commit({});
    repo.git("sparse-checkout", "set", flag, "docs");
    expect((await json(repo, "check")).findings).toMatchObject([{ path: "docs/a.md" }]);
    expect((await json(repo, "init", "--write")).files).not.toContain(".github/codify.yml");
    const refs = repo.refs();
    const { error } = await add(repo);
    expect([existsSync(join(repo.dir, SKILL)), repo.refs()]).toEqual([false, refs]);
    follow(repo, error);
    await add(repo);
    expect(repo.read(SKILL)).toMatch(/as its maker does/);
    expect(repo.read(SKILL)).toContain(RULE);
  },
);

test("a read-only file is refused, and neither another file nor the ledger changes", async () => {
  const repo = new Handbook();
  chmodSync(join(repo.dir, SKILL), 0o444);
  const refs = repo.refs();
  expect((await add(repo)).error).toMatch(/SKILL.md: it is read-only/);
  expect([repo.git("status", "--porcelain"), repo.refs()]).toEqual(["", refs]);
});

test("a link that is checked out as a file is followed", async () => {
  const origin = new Repo();
  symlinkSync("AGENTS.md", join(origin.dir, "CLAUDE.md"));
  origin.commit({ "AGENTS.md": "# Agents\n\n- Be brief.\n" });
  const repo = cloneOf(origin, "-c", "core.symlinks=false");
  await add(repo, "--skill", "CLAUDE.md");
  expect([repo.read("CLAUDE.md"), repo.read("AGENTS.md")]).toEqual(["AGENTS.md", expect.stringContaining(RULE)]);
});

describe("a clone that lacks objects", () => {
  const image = (seed) => Buffer.from(`\0${`pixels ${seed}\n`.repeat(50)}`);
  const text = (word) => `# Page\n\n${"The rest of the page stays.\n\n".repeat(5)}Send it to ${word} now.\n`;

  function illustrated(pulls) {
    const repo = new Handbook({ "0.png": image(0) });
    for (let at = 1; at <= pulls; at++) {
      const renames = { [`${at - 1}.png`]: null, [`${at}.png`]: image(at), [`draft-${at}.md`]: null };
      repo.pull(at, [
        { by: "author", files: { [`draft-${at}.md`]: text("Github") } },
        { by: "reviewer", files: { ...renames, [`page-${at}.md`]: text("GitHub") } },
      ]);
    }
    return repo;
  }

  test.each(["blob:none", "tree:0"])(
    "with the filter %s, pages are fetched in a few batches and no image",
    async (filter) => {
      const origin = illustrated(5);
      origin.git("config", "uploadpack.allowFilter", "true");
      const repo = cloneOf(origin, `--filter=${filter}`);
      fetchPulls(repo);
      const packs = () =>
        readdirSync(join(repo.dir, ".git/objects/pack")).filter((name) => name.endsWith(".pack")).length;
      const before = packs();
      expect(await json(repo, "backfill")).toMatchObject({ corrections: 5, rules: [{ id: termId("GitHub") }] });
      expect(packs() - before).toBeLessThanOrEqual(4);
      const missing = repo.git("rev-list", "--objects", "--all", "--missing=print");
      expect(missing).toContain(`?${origin.git("rev-parse", "refs/pull/2/head:2.png")}`);
    },
  );

  test("an image that is gone for good stops nothing", async () => {
    const repo = illustrated(2);
    const oid = repo.git("rev-parse", "refs/pull/1/head:1.png");
    rmSync(join(repo.dir, ".git/objects", oid.slice(0, 2), oid.slice(2)));
    expect(await json(repo, "backfill")).toMatchObject({ corrections: 2 });
  });
});

test("a shallow clone never credits a PR with earlier edits, and its remedy works", async () => {
  const origin = new Handbook();
  origin.commit({ "docs/a.md": "We use Javascript here.\n" }, { by: "author" });
  origin.commit({ "docs/a.md": "We use JavaScript here.\n" }, { by: "reviewer" });
  origin.fixTerm(1, "GitHub");
  const repo = cloneOf(origin, "--depth=1");
  fetchPulls(repo);
  expect(await json(repo, "backfill")).toMatchObject({ corrections: 0 });
  expect((await json(repo, "corrections", "--range", "main..refs/pull/1/head")).error).toMatch(/shallow/);
  follow(repo, (await json(repo, "learn", "--pr", "1")).error);
  expect(await json(repo, "learn", "--pr", "1")).toMatchObject({ corrections: 3 });
});

test("a ledger that has diverged from origin's is not passed over, and the remedy keeps both sides' rules", async () => {
  const origin = new Handbook();
  const repo = cloneOf(origin);
  await add(repo);
  repo.commit({});
  origin.fixTerm(1, "GitHub", { count: 1 });
  await json(origin, "backfill", "--write");
  repo.git("fetch", "-q");
  follow(repo, (await json(repo, "status")).error);
  const { rules } = await json(repo, "status");
  expect(rules).toContainEqual(expect.objectContaining({ id: termId("GitHub") }));
  expect(rules).toContainEqual(expect.objectContaining({ text: RULE, status: "promoted" }));
});

test("a clone without a PR's commits keeps the evidence that the ledger has from it", async () => {
  const repo = new Handbook();
  repo.fixTerm(1, "GitHub", { count: 1 });
  await json(repo, "backfill", "--write");
  repo.git("update-ref", "-d", "refs/pull/1/head");
  repo.fixTerm(2, "GitHub", { count: 2 });
  expect((await json(repo, "backfill")).rules).toMatchObject([{ pulls: [1, 2] }]);
});

test("in a fork's clone, links and remedies name the repository that has the PRs", async () => {
  const repo = new Handbook();
  repo.fixTerm(1, "GitHub");
  repo.git("remote", "add", "origin", "git@github.com:someone/handbook.git");
  repo.git("remote", "add", "upstream", "https://github.com/team/handbook.git");
  await json(repo, "learn", "--pr", "1", "--write");
  expect(repo.read(CHANGELOG)).toContain("https://github.com/team/handbook/pull/1");
  expect((await json(repo, "learn", "--pr", "2")).error).toContain("git fetch upstream");
});
