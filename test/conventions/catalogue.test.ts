import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { learnFromExamples, renderCatalogue } from "../../scripts/render-catalogue.js";
import { CATALOGUE } from "../../src/conventions/catalogue/index.js";
import { detect } from "../../src/detect/detect.js";
import { applyFixes } from "../../src/detect/fix.js";
import { replay } from "../../src/gates/replay.js";
import { ruleSchema } from "../../src/rules/rule.js";
import { whyUnsafe } from "../../src/rules/safety.js";
import { opposes, stanceOn } from "../../src/skills/stance.js";
import { scan } from "../../src/text/scan.js";

test("docs/conventions.md is up to date: npx tsx scripts/conventions.ts", () => {
  expect(readFileSync(new URL("../../docs/conventions.md", import.meta.url), "utf8")).toBe(renderCatalogue());
});

test("names are unique", () => {
  expect(new Set(CATALOGUE.map(({ name }) => name)).size).toBe(CATALOGUE.length);
});

describe.each(CATALOGUE)("$name", (convention) => {
  const { input, candidate } = learnFromExamples(convention);
  const hitsIn = (text, format = "markdown") => detect(candidate.rule.detector, scan(text, format));

  test("is learned from each of its examples, and passes the gates", async () => {
    expect(candidate?.corrections).toHaveLength(convention.examples.length);
    expect(replay(candidate, input).failure).toBeUndefined();
    expect(await whyUnsafe(candidate)).toBeUndefined();
    const { text, why, example } = ruleSchema.parse(candidate.rule);
    for (const sentence of [text, why]) expect(sentence).toMatch(/^[A-Z"].*\.$/);
    expect(example.wrong).not.toBe(example.right);
  });

  test("flags the wrong text only, with any line ends, and its certain fixes are the reviewer's", () => {
    for (const [wrong, right, format] of convention.examples) {
      const hits = hitsIn(wrong, format);
      expect(hits).not.toEqual([]);
      expect(hitsIn(`${wrong}\n`.replaceAll("\n", "\r\n"), format)).toHaveLength(hits.length);
      expect(hitsIn(right, format)).toEqual([]);
      expect(applyFixes(wrong, hits)).toBe(hits.some((hit) => hit.certain) ? right : wrong);
    }
    for (const text of convention.fine ?? []) expect(hitsIn(text, convention.examples[0][2]), text).toEqual([]);
  });

  test("is recognised in its own wording, and against its rival's", () => {
    expect(stanceOn(candidate.rule, candidate.rule.text)).toBe("same");
    for (const other of CATALOGUE.filter(({ name }) => name.split(":")[0] === convention.name.split(":")[0])) {
      if (other === convention) continue;
      const rival = learnFromExamples(other).candidate.rule;
      expect(opposes(candidate.rule, rival)).toBe(true);
      expect(stanceOn(candidate.rule, rival.text)).toBe("opposite");
    }
  });
});
