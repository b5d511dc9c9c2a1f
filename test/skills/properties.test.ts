import fc from "fast-check";
import { expect, test } from "vitest";
import { audit } from "../../src/jobs/audit/audit.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { prose } from "../../src/text/inert.js";
import { CHANGELOG, nodesOf, open, PROVENANCE, rule, SKILL, term } from "../support/skills.js";

const RUNS = { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 40) };

const BLOCKS = [
  "# Title",
  "## Links",
  "## Rules",
  "### Product names ###",
  "## Report",
  "Links\n-----",
  "Title\n=====",
  "Some text.",
  "Check these:",
  "- Use link text.\n- Keep names exact.",
  "* Use HTTPS.\n\n* Keep it short.\n  - Nested\nlazy",
  "1. Open.\n2. Save.",
  "- [ ] Links work.\n  ```\n  code",
  "| Wrong | Right |\n| ----- | ----- |\n| a     | b     |",
  "Wrong | Right\n--- | ---\na | b",
  "❌ `a`\n✅ `b`",
  "### One rule\n\nSay it.\n\nBad:\n```\na\n```\n\nGood:\n```\nb\n```",
  "````md\n```\n## Links\n```\n````",
  "~~~\n- Use link text.\n~~~",
  "```",
  "> Quoted\n> - item",
  "    indented",
  "<details>\n<summary>More</summary>",
  "<!-- note",
  "---",
  " ",
];
const FRONT = ["", "---\nname: a\n---\n", "---\nname: a: [\n---\n\n", "---\nname: a\n"];

const withEnds = (texts) =>
  fc
    .tuple(texts, fc.constantFrom(["\n"], ["\r\n"], ["\n", "\r\n", "\r\n"]), fc.boolean())
    .map(([text, ends, unended]) => {
      let at = 0;
      return (unended ? text.trimEnd() : text).replace(/\n/g, () => ends[at++ % ends.length]);
    });
const joined = (blocks) =>
  fc
    .array(fc.tuple(fc.constantFrom(...blocks), fc.constantFrom("\n\n", "\n\n", "\n", "\n\n\n")), { maxLength: 9 })
    .map((parts) => parts.flat().join(""));
const files = withEnds(fc.tuple(fc.constantFrom(...FRONT), joined(BLOCKS)).map((parts) => parts.join("")));

const example = { wrong: "Click here", right: "Read the guide" };
const RULES = [
  rule({ id: "r1", topics: ["links"], text: "Name the target in link text." }),
  rule({ id: "r2", topics: ["links"], text: "Link by path.", example }),
  rule({ id: "r3", topics: ["images"], example: { wrong: "a\n```\nb", right: "c" } }),
  term("Github", "GitHub", { id: "r4" }),
].map((one) => ({ ...one, skill: SKILL }));

const headings = (text) =>
  nodesOf(text).flatMap((node) => (node.type === "heading" ? [`${node.depth} ${node.children[0]?.value}`] : []));
const linesWithEnds = (text) => text.split(/(?<=\n)/).filter(Boolean);

function isSubsequence(lines, among) {
  let at = 0;
  for (const line of among)
    if (line === lines[at] || (at === lines.length - 1 && line.replace(/\r?\n$/, "") === lines[at])) at++;
  return at === lines.length;
}

test("placing keeps every other byte and the outline, and twice equals once", () =>
  fc.assert(
    fc.asyncProperty(files, fc.constantFrom(...RULES), async (before, one) => {
      const { workspace, add } = await open({ [SKILL]: before });
      expect(add(one).kind).toBe("placed");
      const [after, edits] = [workspace.text(SKILL), workspace.edits()];
      expect(isSubsequence(linesWithEnds(before), linesWithEnds(after))).toBe(true);
      if (one.example) expect(isSubsequence(headings(before), headings(after))).toBe(true);
      else expect(headings(after)).toEqual(headings(before));
      expect(
        nodesOf(after).filter(({ type, value }) => type === "html" && value === `<!-- codify:${one.id} -->`),
      ).toHaveLength(1);
      add(one);
      expect(workspace.edits()).toEqual(edits);
    }),
    RUNS,
  ));

test("rules that are added, then retired in any order, leave the file as it was", () =>
  fc.assert(
    fc.asyncProperty(
      files,
      fc.shuffledSubarray(RULES),
      fc.shuffledSubarray(RULES, { minLength: 4 }),
      async (before, added, retired) => {
        const { workspace, skills, add } = await open({ [SKILL]: before });
        for (const one of added) expect(add(one).kind).toBe("placed");
        for (const { id } of retired) skills.retire(id, PROVENANCE);
        expect(workspace.text(SKILL)).toBe(before);
      },
    ),
    RUNS,
  ));

const LOG_BLOCKS = [
  "# Changelog",
  "## [Unreleased]",
  "## 1.0.0 - 2025-01-01",
  "2025-01-01\n---",
  "### Added",
  "### Fixed",
  "- A.\n- B.",
  "* A.\n\n* B.",
  "Text.",
];

test("a withdrawn rule leaves any CHANGELOG as it was", () =>
  fc.assert(
    fc.asyncProperty(withEnds(joined(LOG_BLOCKS)), async (before) => {
      const { workspace, skills, add } = await open({ [SKILL]: "---\nversion: 1.0.0\n---\n", [CHANGELOG]: before });
      add(RULES[0]);
      expect(isSubsequence(linesWithEnds(before), linesWithEnds(workspace.text(CHANGELOG)))).toBe(true);
      skills.withdraw("r1");
      expect(workspace.text(CHANGELOG)).toBe(before);
    }),
    RUNS,
  ));

const PIECES = [
  "!",
  "`",
  "```",
  "|",
  "\\",
  "\n",
  "\n\n# ",
  " ",
  "a",
  " @x/y.md",
  "<!-- codify:zz -->",
  "-->",
  "<b>",
  "[a](b)",
  "*",
  "https://x.test",
  "\u202e",
  "- ",
];
const words = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(""));
const HOMES = [
  "## Names\n\n| Wrong | Right |\n|-|-|\n| a | b |\n",
  "## Names\n\n- **Be exact.**\n",
  "## Names\n\n### A\n\n❌ `a`\n✅ `b`\n",
  "# Title\n",
];

test("users' words stay text in a skill and its CHANGELOG", () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...HOMES), words, words, fc.boolean(), async (home, wrong, right, asForms) => {
      const { workspace, skills } = await open({ [SKILL]: home });
      const forms = asForms ? [{ wrong, right }] : undefined;
      const one = rule({
        text: prose(`Say ${right}`),
        why: prose(wrong),
        example: { wrong, right },
        forms,
        topics: [wrong, "names"],
        paths: [`a${right}`],
        skill: SKILL,
      });
      const provenance = {
        ...PROVENANCE,
        url: wrong,
        note: wrong,
        evidence: { count: 1, pulls: [], commits: [wrong], by: [right] },
      };
      expect(skills.add(one, provenance).kind).toBe("placed");
      skills.strengthen("r1", { wrong: right, right: wrong }, provenance);
      const added = workspace.text(SKILL);
      skills.retire("r1", provenance);
      for (const text of [added, workspace.text(CHANGELOG)]) {
        const nodes = nodesOf(text);
        expect(text).not.toMatch(/!`|\u202e|<!-- codify:zz -->/);
        expect(nodes.filter(({ type }) => /link|image|definition|blockquote/.test(type))).toEqual([]);
        expect(nodes.filter(({ type, value }) => type === "html" && value !== "<!-- codify:r1 -->")).toEqual([]);
        expect(nodes.filter(({ type, value }) => type === "text" && /(^|\s)@\w/.test(value))).toEqual([]);
        expect(nodes.filter(({ type, children }) => type === "tableRow" && children.length !== 2)).toEqual([]);
      }
    }),
    RUNS,
  ));

test("nothing throws on any file", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(fc.constantFrom(...BLOCKS, ...PIECES, ...FRONT, "\r"), fc.string({ unit: "grapheme" }))),
      async (parts) => {
        const text = parts.join("");
        const { workspace, skills, add } = await open({
          [SKILL]: text,
          [CHANGELOG]: text,
          "AGENTS.md": text,
          "skills-lock.json": text,
        });
        expect((await audit(workspace, DEFAULT_SETTINGS)).findings).toBeInstanceOf(Array);
        for (const one of RULES) {
          skills.compare(one);
          expect(add(one).path).toBe(SKILL);
        }
        skills.retire("zz", PROVENANCE);
        skills.withdraw("r1");
        expect(skills.locate("r1")).toBeUndefined();
      },
    ),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  ));
