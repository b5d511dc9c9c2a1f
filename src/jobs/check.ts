import { findHits } from "../detect/detect.js";
import { applyFixes } from "../detect/fix.js";
import { InputError } from "../errors.js";
import type { Finding } from "../report/finding.js";
import type { Page } from "../rules/candidate.js";
import { RULES_PATH, type StoredRule } from "../rules/rules-file.js";
import { isRuleFile } from "../skills/paths.js";
import { markersIn } from "../text/markers.js";

/** A skill shows wrong examples on purpose, so only rules about skills apply to it, and never to a learned rule's line. */
function hitsIn(rules: readonly StoredRule[], page: Page) {
  const isSkill = isRuleFile(page.path) || rules.some(({ target }) => target === page.path);
  try {
    const hits = findHits(
      rules.filter(({ subject }) => (subject === "skills") === isSkill),
      page,
    );
    const lines = isSkill ? page.text.split("\n") : [];
    return hits.filter(({ line }) => markersIn(lines[line - 1] ?? "").length === 0);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${RULES_PATH}: ${error.message}`) : error;
  }
}

export function checkFiles(rules: readonly StoredRule[], pages: readonly Page[]): Finding[] {
  const wording = new Map(rules.map(({ id, text }) => [id, text]));
  return pages.flatMap((page) =>
    hitsIn(rules, page).map(({ line, column, rule, found, suggestion }) => {
      return {
        path: page.path,
        line,
        column,
        rule,
        found,
        suggestion: suggestion ?? null,
        message: wording.get(rule) ?? "",
      };
    }),
  );
}

// Overlapping fixes are made one pass after another.
const MOST_PASSES = 3;

/** The page with every certain replacement made. */
export function fixPage(rules: readonly StoredRule[], page: Page, passes = MOST_PASSES): Page {
  const text = applyFixes(page.text, hitsIn(rules, page));
  return text === page.text || passes === 1 ? { ...page, text } : fixPage(rules, { ...page, text }, passes - 1);
}
