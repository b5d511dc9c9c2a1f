import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  findHits
} from "./chunk-IBYM7GNQ.js";
import {
  isRuleFile
} from "./chunk-BXZJRZPU.js";
import {
  RULES_PATH
} from "./chunk-25KXUFJ6.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  markersIn
} from "./chunk-ULZK7BVG.js";

// src/detect/fix.ts
function applyFixes(text, hits) {
  let fixed = "";
  let done = 0;
  for (const { start, end, suggestion, certain } of hits.toSorted((a, b) => a.start - b.start)) {
    if (!certain || suggestion === void 0 || start < done) continue;
    fixed += text.slice(done, start) + suggestion;
    done = end;
  }
  return fixed + text.slice(done);
}

// src/jobs/check.ts
function hitsIn(rules, page) {
  const isSkill = isRuleFile(page.path) || rules.some(({ target }) => target === page.path);
  try {
    const hits = findHits(
      rules.filter(({ subject }) => subject === "skills" === isSkill),
      page
    );
    const lines = isSkill ? page.text.split("\n") : [];
    return hits.filter(({ line }) => markersIn(lines[line - 1] ?? "").length === 0);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${RULES_PATH}: ${error.message}`) : error;
  }
}
function checkFiles(rules, pages) {
  const wording = new Map(rules.map(({ id, text }) => [id, text]));
  return pages.flatMap(
    (page) => hitsIn(rules, page).map(({ line, column, rule, found, suggestion }) => {
      return {
        path: page.path,
        line,
        column,
        rule,
        found,
        suggestion: suggestion ?? null,
        message: wording.get(rule) ?? ""
      };
    })
  );
}
var MOST_PASSES = 3;
function fixPage(rules, page, passes = MOST_PASSES) {
  const text = applyFixes(page.text, hitsIn(rules, page));
  return text === page.text || passes === 1 ? { ...page, text } : fixPage(rules, { ...page, text }, passes - 1);
}

export {
  checkFiles,
  fixPage
};
