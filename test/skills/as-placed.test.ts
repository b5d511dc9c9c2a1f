import { describe, expect, test } from "vitest";
import { describeUnmarked } from "../../src/report/unmarked.js";
import { open, PROVENANCE, rule, SKILL, skill, term } from "../support/skills.js";

const convention = (name, fields = {}) => rule({ detector: { kind: "convention", name }, ...fields });
const EXAMPLE = { wrong: "Then do this.", right: "Do this." };

test.each([
  ['- Use sentence case for headings ("Creating pages", not "Creating Pages")', "conflict"],
  ['- Use sentence case for headings ("Create pages", not "Create Pages")', undefined],
  ['- In a status message, write "Creating pages", not "Pages in creation"', undefined],
])("a rule may not go against the model in %s", async (line, kind) => {
  const { skills } = await open({ [SKILL]: skill(`# Review\n\n${line}\n`) });
  expect(skills.compare(convention("heading-verb:imperative", { topics: ["headings"] }))?.kind).toBe(kind);
});

describe("a rule that people wrote and that Vale has", () => {
  const passive = convention("active-voice");
  const withVale = (level, more = "") =>
    open({
      [SKILL]: skill("# Review\n\n- Use the active voice.\n"),
      "docs/a.md": "",
      ".vale.ini": `StylesPath = styles\n[*.md]\nBasedOnStyles = House\n${more}`,
      "styles/House/Passive.yml": `extends: existence\nmessage: Passive.\nlevel: ${level}\n`,
    });

  test.each([["warning"], ["suggestion", "House.Passive = error"]])(
    "gains no detector at %s %s",
    async (level, more) => {
      const { skills } = await withVale(level, more);
      expect([skills.findWritten(passive), skills.compare(passive).tool]).toEqual([undefined, "Vale"]);
    },
  );

  test("gains one if Vale only suggests it, and the report says why", async () => {
    const { skills } = await withVale("suggestion");
    const { quote } = skills.findWritten(passive);
    const hint = skills.novelty.hintFor(passive);
    expect(describeUnmarked({ status: "strengthened", quote, hint, evidence: PROVENANCE.evidence })).toContain(
      "Vale has it only as a suggestion (`styles/House/Passive.yml`)",
    );
  });
});

describe("a convention about certain words", () => {
  const TABLE = "**Filler words: remove them**\n\n| Word | Why |\n| --- | --- |\n| `just` | It belittles |\n";
  const filler = (wrong) =>
    convention("filler", { topics: ["filler"], why: "It is empty.", forms: [{ wrong, right: "" }] });

  test("is a new row of a table that lacks its word, and stated by a row that has it", async () => {
    const files = { [SKILL]: skill(`# Review\n\n## Word choice\n\n${TABLE}`), "AGENTS.md": "- Avoid filler words.\n" };
    const { skills, add, workspace } = await open(files);
    expect(skills.findWritten(filler("just")).quote).toContain("just");
    expect(skills.compare(filler("truly"))).toBeUndefined();
    add(filler("truly"));
    expect(workspace.text(SKILL)).toContain("| `truly` | Cut it where it adds nothing <!-- codify:r1 --> |");
  });

  test("joins the table of words to cut, not one of replacements", async () => {
    const phrases = "## No filler phrases\n\n| Replace | With |\n| --- | --- |\n| `as it were` | omit |\n";
    const { add, workspace } = await open({ [SKILL]: skill(`# Review\n\n## Be precise\n\n${TABLE}\n${phrases}`) });
    add(filler("truly"));
    expect(workspace.text(SKILL)).toMatch(/belittles \|\n\| `truly`/);
  });

  test("is not surely stated by a sentence that quotes other words", async () => {
    const { skills } = await open({ [SKILL]: skill('# Review\n\n- Avoid filler words such as "just".\n') });
    expect(skills.compare(filler("truly"))).toMatchObject({ kind: "duplicate", sure: false });
  });
});

test("terms make a list of their own, and keep away from a list of names", async () => {
  const placed = async (body) => {
    const { add, workspace } = await open({ [SKILL]: skill(`# Review\n\n${body}`) });
    add(term("Acme", "ACME", { example: EXAMPLE }));
    add(term("Dos", "DoS", { id: "r2", example: EXAMPLE }));
    return workspace.text(SKILL);
  };
  const list = /\n\n- Write `ACME`.*\n- Write `DoS`/;
  expect(await placed("## Product names\n\nNames are trademarks.\n")).toMatch(list);
  const text = await placed("## Product names\n\n- ACME One\n- ACME Two\n\n## Branch names\n\nKeep them short.\n");
  expect(text).toMatch(list);
  expect(text).not.toMatch(/(?:Two|short\.)\n+- Write/);
});

test.each([
  ["Write lessons.", true],
  ["Write lessons for workshops.", false],
])("a writer that says %s is linked to the lessons' review: %s", async (description, linked) => {
  const files = Object.fromEntries(
    [
      ["lesson-author", description],
      ["review-lesson-grammar", "Review the grammar of a lesson."],
      ["workshop-review-grammar", "Review the grammar of a workshop."],
    ].map(([name, about]) => [`.claude/skills/${name}/SKILL.md`, skill("# Skill\n\nDo it well.\n", name, about)]),
  );
  const { add, changed } = await open({ ...files, "lessons/a.md": "" });
  expect(add({ example: EXAMPLE, origin: { paths: ["lessons/a.md"] } }).path).toContain("review-lesson-grammar");
  expect(changed().some((path) => path.includes("lesson-author"))).toBe(linked);
});

test("a rule on a procedure's steps goes to the guide for pages, not to a skill that has steps", async () => {
  const release = skill(
    "# Release\n\n## Procedure\n\nFollow the steps. Bump the number.\n",
    "release",
    "Cuts a release.",
  );
  const { add } = await open({
    [SKILL]: skill("# Review\n\n- Be brief.\n"),
    ".claude/skills/release/SKILL.md": release,
  });
  expect(add({ text: "Number the steps of a procedure." }).path).toBe(SKILL);
});

test("a line that people wrote gets a short example or none", async () => {
  const added = async (right) => {
    const { add, workspace } = await open({ [SKILL]: skill("# Review\n\n- Be direct.\n") });
    add({ written: { path: SKILL, quote: "Be direct." }, example: { wrong: `Please: ${right}`, right } });
    return workspace.text(SKILL).includes(right);
  };
  expect([await added("Run it."), await added(`Run it${" and run it".repeat(6)}.`)]).toEqual([true, false]);
});

test("a later example reaches every mirrored copy", async () => {
  const copies = [SKILL, SKILL.replace(".claude", ".agents")];
  const text = skill("# Review\n\n- Be brief.\n- Be kind.\n");
  const { skills, add, workspace } = await open(Object.fromEntries(copies.map((path) => [path, text])));
  add({ example: { wrong: "It is big.", right: "It is large." } });
  skills.strengthen("r1", EXAMPLE, PROVENANCE);
  expect(copies.map((path) => workspace.text(path).includes(EXAMPLE.wrong))).toEqual([true, true]);
});

test("a general rule gets a skill when AGENTS.md is at its cut-off, unless that file was named", async () => {
  const { add } = await open({ "AGENTS.md": `# Agents\n\n${"- Keep each module small.\n".repeat(1300)}` });
  const text = "Run the tests before you commit.";
  expect(add({ text, skill: "AGENTS.md" }).kind).toBe("full");
  expect(add({ text })).toMatchObject({ kind: "placed", path: ".agents/skills/working-practices/SKILL.md" });
  expect(add({ id: "r2", text: "Prefer `Path` to `os.path`." }).path).toBe(".agents/skills/working-practices/SKILL.md");
});

test("a plain word does not join a table of names", async () => {
  const table = "## Product names\n\n| Avoid | Use |\n| --- | --- |\n| Postgresql | PostgreSQL |\n";
  const { add } = await open({ [SKILL]: skill(`# Review\n\n${table}`) });
  const swap = (id, wrong, right) =>
    add({ id, text: `Write "${right}", not "${wrong}".`, topics: ["word choice"], forms: [{ wrong, right }] }).section;
  expect(swap("r1", "Github", "GitHub")).toBe("Product names");
  expect(swap("r2", "utilize", "use")).not.toBe("Product names");
});
