import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { Handbook, SKILL, termId } from "../support/handbook.js";
import { Repo, tempDir } from "../support/repo.js";

const steps = "run --step\n".repeat(6);
const page = (word) => `# Guide\n\n\`\`\`sh\n${steps}open ${word} now\n${steps}\`\`\`\n\nPush it to ${word} today.\n`;

function saved(patch) {
  const file = join(tempDir(), "change.diff");
  writeFileSync(file, patch);
  return file;
}

const read = async (repo, patch) => (await codify(repo, ["corrections", "--json", "--diff", saved(patch)])).json;
const essence = ({ corrections }) => corrections.map(({ date, by, ...rest }) => rest);

test("a patch gives what the working tree gave, applied or not, however it was saved", async () => {
  const repo = new Handbook({ "docs/é a.md": page("Github"), "logo.png": Buffer.from([0, 1]), "gone.md": "Old.\n" });
  repo.write({ "docs/é a.md": null, "docs/é b.md": page("GitHub"), "logo.png": Buffer.from([0, 2]), "gone.md": null });
  repo.git("add", "-A");
  const expected = essence((await codify(repo, ["corrections", "--json"])).json);
  expect(expected).toContainEqual(expect.objectContaining({ path: "docs/é b.md", after: "Push it to GitHub today." }));
  const diff = (...flags) => `${repo.git("diff", "--cached", ...flags)}\n`;
  const forms = [
    diff("--binary"),
    diff("-U0"),
    diff("--color"),
    ...["\r\n", "\r"].map((end) => diff().replaceAll("\n", end)),
  ];
  for (const patch of [...forms, Buffer.from(`\ufeff${diff()}`, "utf16le")])
    expect(essence(await read(repo, patch))).toEqual(expected);
  for (const files of [{ "docs/é a.md": page("Github") }, { "docs/é b.md": page("GitHub") }])
    expect(essence(await read(new Repo().write(files), forms[0]))).toEqual(expected);
  const elsewhere = new Handbook();
  const { json } = await codify(elsewhere, ["learn", "--json", "--write", "--diff", saved(forms[0])]);
  expect(json.rules).toMatchObject([{ id: termId("GitHub") }]);
  expect(elsewhere.read(SKILL)).toContain("GitHub");
});

test("a series is followed through additions, renames and edits that are undone", async () => {
  const repo = new Repo();
  const base = repo.commit({ "a.md": "Keep the colour of it.\n" });
  const quoting = "Add\n\n--- a/x.md\n+++ b/x.md\n@@ -1,9 +1,9 @@\n-A quoted diff";
  repo.commit({ "new.md": page("Github"), "a.md": "Keep the color of it.\n" }, { by: "author", message: quoting });
  repo.commit({ "new.md": null, "moved.md": page("Github") }, { by: "author" });
  repo.commit({ "moved.md": page("GitHub"), "a.md": "Keep the colour of it.\n" }, { by: "Zoë Ray <z@example.com>" });
  for (const patch of [repo.git("format-patch", "--stdout", base), repo.git("log", "-p", `${base}..`)]) {
    const { corrections } = await read(new Repo(), `${patch}\n`);
    expect(corrections).toContainEqual(
      expect.objectContaining({ path: "moved.md", line: 19, by: "Zoë Ray", before: "Push it to Github today." }),
    );
    expect(corrections.filter(({ by }) => by === "author")).toEqual([]);
  }
});

test("a file that has moved on still shows which lines are code", async () => {
  const repo = new Repo();
  repo.commit({ "a.md": page("Github") });
  const patch = `${repo.write({ "a.md": page("GitHub") }).git("diff", "-U1")}\n`;
  const contexts = async (where) => (await read(where, patch)).corrections.map(({ context }) => context);
  expect(await contexts(new Repo().write({ "a.md": `New.\n\n${page("Github")}` }))).toEqual(await contexts(repo));
});

test("bad patches are refused or skipped by name", async () => {
  const repo = new Repo();
  const hunk = (path, rest) =>
    `--- a/${path}\n+++ b/${path}\n@@ -1,2 +1,2 @@\n-On Github now.\n+On GitHub now.\n${rest}`;
  expect((await read(repo, "<html>Not found</html>")).error).toMatch(/is not a unified diff/);
  expect((await read(repo, hunk("a.md", "").trim())).error).toMatch(/line 1 of a.md is cut short/);
  expect((await read(repo, "")).skipped).toMatchObject([{ reason: "no-content" }]);
  expect(await read(repo, Buffer.from(hunk("old.md", " café\n") + hunk("a.md", " tea\n"), "latin1"))).toMatchObject({
    corrections: [{ path: "a.md" }],
    skipped: [{ reason: "unreadable", detail: expect.stringContaining("old.md") }],
  });
  expect((await codify(repo, ["learn", "--diff", "nowhere.diff"])).stderr).toMatch(/Cannot read nowhere.diff/);
  expect((await codify(repo, ["learn", "--diff", "a", "--pr", "1"])).code).toBe(2);
});
