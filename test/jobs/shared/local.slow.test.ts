import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { codify } from "../../support/cli.js";
import { SKILL, SKILL_TEXT } from "../../support/handbook.js";
import { Repo, tempDir } from "../../support/repo.js";
import { extending, GITHUB, STYLE, STYLE_SKILL } from "./support.js";

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** A repository with a page that breaks the shared rule, and the style folder beside it. */
function clone(files = {}, name = "my-org/style") {
  const parent = tempDir();
  Repo.prototype.write.call(
    { dir: parent },
    { ...under("style", STYLE), "docs/docs/page.md": "Push it to Github today.\n" },
  );
  const repo = new Repo(join(parent, "docs"));
  repo.commit({ ...extending(name), ...files });
  return repo;
}

const check = async (repo, ...flags) => (await codify(repo, ["check", "--json", ...flags])).json;

beforeEach(() => {
  for (const name of ["CI", "GITHUB_ACTIONS"]) vi.stubEnv(name, "");
});
afterEach(() => vi.unstubAllEnvs());

describe("extends on the command line", () => {
  it.each(["my-org/style", "../style"])("finds %s beside the clone, and fixes by its rule", async (name) => {
    const repo = clone({}, name);
    expect(await check(repo)).toMatchObject({ findings: [{ rule: GITHUB, suggestion: "GitHub" }], skipped: [] });
    await check(repo, "--fix", "--write");
    expect(repo.read("docs/page.md")).toBe("Push it to GitHub today.\n");
  });

  it("says whose rule an id from check is", async () => {
    const { json } = await codify(clone(), ["explain", GITHUB, "--json"]);
    expect(json.error).toContain("belongs to my-org/style");
  });

  it("finds a submodule by its address, and says how to check it out", async () => {
    const modules = '[submodule "s"]\n\tpath = rules\n\turl = git@github.com:my-org/house.git\n';
    const repo = clone({ ".gitmodules": modules, ".gitignore": "rules\n" }, "my-org/house");
    expect((await check(repo)).skipped.at(-1).detail).toContain("git submodule update --init rules");
    repo.write(under("rules", STYLE));
    expect((await check(repo)).findings).toHaveLength(1);
  });

  it("does not take a clone of another repository for it", async () => {
    const repo = clone();
    new Repo(join(repo.dir, "../style")).git("remote", "add", "origin", "https://github.com/other/style.git");
    const { findings, skipped } = await check(repo);
    expect(findings).toEqual([]);
    expect(skipped.at(-1).detail).toContain("Clone it to `../../my-org/style`");
  });

  it.each([
    ["a sentence", { [SKILL]: `${SKILL_TEXT}\n- Write "Github", not "GitHub".\n` }],
    [
      "an entry with its id",
      { ".codify/rules.yml": `version: 1\nrules:\n  - { id: ${GITHUB}, text: Off, target: .codify/rules.yml }\n` },
    ],
  ])("lets %s overrule a shared rule", async (_, files) => {
    expect((await check(clone(files))).findings).toEqual([]);
  });

  it("overrules only on the local rule's paths", async () => {
    const own = `version: 1\nrules:\n  - { id: ${GITHUB}, text: Off, target: .codify/rules.yml, paths: ["old/**"] }\n`;
    const { findings } = await check(clone({ ".codify/rules.yml": own, "old/page.md": "Push it to Github.\n" }));
    expect(findings).toMatchObject([{ path: "docs/page.md" }]);
  });

  it("leaves out a detector that it cannot run, and runs the rest", async () => {
    const later =
      "  - { id: new123, text: New, target: .codify/rules.yml, detector: { kind: convention, name: later } }\n";
    const repo = clone().write({ "../style/.codify/rules.yml": STYLE[".codify/rules.yml"] + later });
    expect(await check(repo)).toMatchObject({
      findings: [{ rule: GITHUB }],
      skipped: [{ detail: expect.stringContaining("Rule new123") }],
    });
  });

  it("quotes a shared sentence in the terminal, and not in the ledger", async () => {
    const repo = clone({ [SKILL]: SKILL_TEXT });
    const { stdout } = await codify(repo, ["add", "Wrap commit messages at 100 characters.", "--write"]);
    expect(stdout).toContain(`says the opposite, in \`${STYLE_SKILL}\``);
    expect(repo.git("show", "codify/ledger:ledger.yml")).toMatch(/^(?!.*zebra).*says the opposite/s);
  });

  it("shows none of its text in CI, unless told to", async () => {
    const repo = clone();
    vi.stubEnv("CI", "true");
    const hidden = await check(repo, "--fix", "--write");
    expect(hidden).toMatchObject({ findings: [{ suggestion: null }], files: [] });
    expect(JSON.stringify(hidden)).not.toContain("zebra");
    vi.stubEnv("CODIFY_SHOW_SHARED", "true");
    expect((await check(repo)).findings[0].message).toContain("zebra");
  });

  it("says how to adopt a shared skill where it would create one, and only there", async () => {
    const add = async (repo) => (await codify(repo, ["add", 'Write "email", not "e-mail".'])).stdout;
    expect(await add(clone())).toContain("copy its folder `.claude/skills/zebra-style/` into `.claude/skills/`");
    expect(await add(clone({ [SKILL]: SKILL_TEXT }))).not.toContain("adopt");
  });

  it("hands off a procedure for which a shared skill exists", async () => {
    const entry = [
      "## [LRN-20260101-001] best_practice\n\n**Status**: ready_for_promotion\n",
      "### Summary\nRotate the signing certificate\n",
      "### Suggested Action\n1. Create a new certificate\n2. Upload it to the vault\n3. Revoke the old certificate\n",
    ];
    const skill =
      "---\nname: rotate-signing-certificate\ndescription: Rotates the signing certificate.\n---\n\n# Rotate\n";
    const repo = clone({ ".learnings/LEARNINGS.md": entry.join("\n") });
    repo.write({ "../style/skills/rotate-signing-certificate/SKILL.md": skill });
    const { json } = await codify(repo, ["promote", "--json"]);
    expect(json.files).toEqual([]);
    expect(json.digest).toContain("To adopt it in place of a new one");
  });
});
