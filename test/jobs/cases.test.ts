import { expect, test } from "vitest";
import { writeCases } from "../../src/jobs/cases.js";
import { openDraft } from "../../src/jobs/draft.js";
import { LedgerSession } from "../../src/jobs/ledger-session.js";
import { contentPaths } from "../../src/jobs/pages.js";
import { settingsSchema } from "../../src/settings/schema.js";
import { casesIn } from "../../src/skills/cases/file.js";
import { corrections } from "../support/cases.js";
import { CHANGELOG, rule, SKILL, skill, workspaceOf } from "../support/skills.js";

const CASES = SKILL.replace("SKILL.md", "references/corrections.md");
const THEIRS = {
  [SKILL]: skill("# Review\n\nCheck each page.\n\n## Tone\n\n- Be brief.\n"),
  "docs/guide.md": "# Guide\n",
};
const FIRST = corrections(0, 20);
const LATER = corrections(0, 120);

async function run(files, evidence, { day = "2026-02-01", settings = {}, rules = [], ...options } = {}) {
  const ledgerSession = new LedgerSession(undefined, undefined);
  await ledgerSession.changeEvidence(() => evidence);
  const context = { settings: settingsSchema.parse(settings), ledgerSession, now: new Date(day) };
  const draft = await openDraft(context, workspaceOf(files).workspace);
  draft.ledger.rules = rules;
  await writeCases(draft, [], { occasion: "backfill", ...options });
  const changed = Object.fromEntries(draft.workspace.edits().map(({ path }) => [path, draft.workspace.text(path)]));
  return { draft, changed, files: { ...files, ...changed }, said: draft.skipped.map(({ detail }) => detail).join() };
}

const weekly = (files, evidence, day = "2026-03-08") => run(files, evidence, { day, occasion: "weekly" });

test("cases go beside the review skill, with one link and one CHANGELOG entry, and name nobody", async () => {
  const { changed, draft, files } = await run(THEIRS, FIRST);
  expect(Object.keys(changed)).toEqual([CHANGELOG, SKILL, CASES]);
  expect(casesIn(changed[CASES])).toHaveLength(20);
  expect(changed[SKILL]).toMatch(
    /Check each page\.\n\n.*\(references\/corrections\.md\).*not the whole job.*\n\n## Tone/,
  );
  expect(changed[SKILL].replace(/.*corrections\.md.*\n\n/, "")).toBe(THEIRS[SKILL]);
  expect(changed[CHANGELOG].match(/\[cases\].*/g)).toEqual([
    "[cases] Added 20 real corrections. (batch `cases-2026-02-01`)",
  ]);
  expect(changed[CHANGELOG]).not.toContain("reviewer");
  expect(draft.cases).toEqual([
    { path: CASES, skill: SKILL, date: "2026-02-01", added: 20, removed: 0, pulls: [1, 2, 3, 4, 5] },
  ]);
  expect((await run(files, FIRST, { day: "2026-06-01" })).changed).toEqual({});
});

test("with no review skill one is made, and corrections to skills get their own", async () => {
  const { changed } = await run({}, [...FIRST, ...corrections(40, 16, { path: "skills/deploy/SKILL.md" })]);
  const count = (name) => casesIn(changed[`.claude/skills/${name}/references/corrections.md`]).length;
  expect([count("review-docs"), count("writing-skills")]).toEqual([20, 16]);
  expect(changed[".claude/skills/review-docs/SKILL.md"]).toMatch(/Edit as .*not the whole job.*corrections\.md/s);
});

test("the file is neither content nor a rule file", async () => {
  const { draft } = await run((await run(THEIRS, FIRST)).files, []);
  expect(contentPaths(draft.workspace, draft.settings)).toEqual([SKILL, "docs/guide.md"]);
  expect(
    draft.skills.related("reviewers rename the invoice in the dashboard", 9).map(({ path }) => path),
  ).not.toContain(CASES);
  const provenance = { date: "2026-02-02", evidence: { count: 0, pulls: [], commits: [], by: [] } };
  expect(draft.skills.add(rule({ text: "Keep each edit small.", topics: ["corrections"] }), provenance).path).toBe(
    SKILL,
  );
});

test.each([
  ["too few are new", THEIRS, corrections(0, 8), {}, ""],
  ["they come from one PR", THEIRS, corrections(0, 15, { pull: 1 }), {}, ""],
  ["the setting is off", THEIRS, FIRST, { cases: false }, ""],
  ["people have a file of that name", { ...THEIRS, [CASES]: "# Errata\n" }, FIRST, {}, "is in the way"],
  [
    "its reader follows no links",
    { "REVIEW.md": "# Review\n" },
    FIRST,
    { skills: { grammar: "REVIEW.md" } },
    "follows no links",
  ],
])("nothing is written if %s", async (_, files, evidence, settings, reason) => {
  const { changed, said } = await run(files, evidence, { settings });
  expect(changed).toEqual({});
  expect(said).toContain(reason);
});

test("a refresh waits a month, adds a few, and leaves a deleted case out and people's words in", async () => {
  const { files } = await run(THEIRS, FIRST);
  const [deleted, ...kept] = casesIn(files[CASES]);
  const edited = {
    ...files,
    [CASES]: `${files[CASES].replace(`${deleted}\n`, "")}\nOur note.\n`.replaceAll("\n", "\r\n"),
  };
  expect((await weekly(edited, LATER, "2026-02-22")).changed).toEqual({});
  const { changed } = await weekly(edited, LATER);
  expect(Object.keys(changed)).toEqual([CHANGELOG, CASES]);
  expect(casesIn(changed[CASES]).slice(30)).toEqual(kept);
  expect(changed[CASES]).not.toContain(deleted);
  expect(changed[CASES]).toMatch(/through 2026-01-01T01:59\S+ -->\r\n\r\nOur note\.\r\n$/);
  expect(changed[CHANGELOG].match(/\[cases\]/g)).toHaveLength(2);
});

test("cases join a rule's PR at once, but wait a quarter for their own while rules have had one lately", async () => {
  const { files } = await run(THEIRS, FIRST);
  const writes = async (day, entry) =>
    CASES in
    (await run(files, LATER, { day, occasion: "weekly", rules: [{ rule: rule({}), history: [], ...entry }] })).changed;
  const merged = (date) => ({ history: [{ event: "promoted", pull: 9, date }] });
  expect(await writes("2026-02-08", { change: { kind: "add" } })).toBe(true);
  expect(await writes("2026-03-08", merged("2026-03-01"))).toBe(false);
  expect(await writes("2026-04-08", merged("2026-03-01"))).toBe(true);
  expect(await writes("2026-05-08", merged("2026-05-01"))).toBe(true);
});

test("a backfill after a small first batch fills the file from the older history", async () => {
  const { files } = await weekly(THEIRS, LATER.slice(100));
  const { draft } = await run(files, LATER, { day: "2026-03-09" });
  expect(draft.cases[0].added).toBeGreaterThan(60);
  expect(Math.max(...draft.cases[0].pulls)).toBe(25);
});

test("in a full file, the last cases make room", async () => {
  const { files } = await run(THEIRS, FIRST);
  const filler = Array.from({ length: 260 }, (_, at) => `An older line with [-one-]{+another+} word, no ${at}.\n`).join(
    "",
  );
  const full = { ...files, [CASES]: files[CASES].replace(/^````$/m, `${filler}$&`) };
  const { changed, draft } = await weekly(full, LATER);
  expect(Buffer.byteLength(changed[CASES])).toBeLessThanOrEqual(16_000);
  expect(draft.cases[0].removed).toBeGreaterThan(0);
  expect(casesIn(changed[CASES]).slice(30)).toEqual(casesIn(full[CASES]).slice(0, -draft.cases[0].removed));
});

test("a deleted file stays deleted until a maintainer asks", async () => {
  const { [CASES]: _, ...rest } = (await run(THEIRS, FIRST)).files;
  expect((await weekly(rest, LATER)).changed).toEqual({});
  expect((await run(rest, LATER, { day: "2026-04-01" })).said).toContain("codify backfill --cases --write");
  expect(Object.keys((await run(rest, LATER, { day: "2026-04-01", restart: true })).changed)).toEqual([
    CHANGELOG,
    CASES,
  ]);
});

const GUIDE = "# Docs\n\n## Writing style\n\n- Be brief.\n- Be kind.\n\n## Headings\n\n- Keep them short.\n";
const COPILOT = ".github/copilot-instructions.md";

test("a guide that follows no links is passed over for its copy, which alone gets the link", async () => {
  const { changed } = await run({ [COPILOT]: GUIDE, "CLAUDE.md": GUIDE }, FIRST);
  expect(casesIn(changed[".codify/references/corrections.md"])).toHaveLength(20);
  expect(changed["CLAUDE.md"]).toContain("(.codify/references/corrections.md)");
  expect(changed[COPILOT]).toBeUndefined();
});

test("with no guide that follows links, a skill is made", async () => {
  const { changed, draft } = await run({ [COPILOT]: GUIDE }, FIRST);
  expect(draft.cases[0].skill).toMatch(/\/review-docs\/SKILL\.md$/);
  expect(changed[COPILOT]).toBeUndefined();
});
