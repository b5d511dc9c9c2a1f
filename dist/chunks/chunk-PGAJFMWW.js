import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  checkFiles,
  fixPage
} from "./chunk-7A3EUQZS.js";
import {
  asRule,
  flagsAllOf,
  goesAgainst
} from "./chunk-MXWSYDUU.js";
import {
  appliesTo,
  findHits
} from "./chunk-IBYM7GNQ.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  code
} from "./chunk-ID5BUN5N.js";

// src/jobs/shared/enforce.ts
var displaces = (own, other) => own.id === other.id || flagsAllOf(asRule(own), asRule(other)) || goesAgainst(asRule(own), asRule(other));
function runnable({ name, rules }, skipped = []) {
  return rules.filter((rule) => {
    try {
      findHits([{ ...rule, paths: [] }], { path: "page.md", text: "" });
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const detail = `Rule ${rule.id} of ${code(name)} was left out, since its detector cannot be run. Run \`codify check\` there to see why, or update Codify here.`;
      skipped.push({ reason: "extends", detail });
      return false;
    }
  });
}
async function checkerFor(own, { sources, unread }, pages, openSkills) {
  const skipped = [...unread];
  const withheld = /* @__PURE__ */ new Set();
  const taken = own.map((rule) => ({ rule, yieldsTo: [] }));
  const earlier = [...own];
  let skills;
  for (const source of sources) {
    const rules = runnable(source, skipped);
    const broken = new Set(pages.flatMap((page) => findHits(rules, page).map(({ rule }) => rule)));
    for (const rule of rules.filter(({ id }) => broken.has(id))) {
      const yieldsTo = earlier.filter((one) => displaces(one, rule));
      if (yieldsTo.length === 0) {
        skills ??= await openSkills();
        const said = skills.novelty.compare(asRule(rule));
        if (said?.kind === "conflict" && (said.sure || said.tool)) {
          const detail = `Rule ${rule.id} of ${code(source.name)} is not checked, since ${code(`${said.path}:${said.line}`)} says the opposite.`;
          skipped.push({ reason: "extends", detail });
          continue;
        }
      }
      const isHidden = source.quotable === "nowhere";
      const text = isHidden ? `This breaks rule ${rule.id} of ${source.name}, whose words are not shown here.` : rule.text;
      const joined = { ...rule, text, target: `${source.name}:${rule.target}` };
      if (isHidden) withheld.add(joined);
      taken.push({ rule: joined, yieldsTo });
    }
    earlier.push(...rules);
  }
  const on = ({ path }, hidden) => taken.filter(({ rule, yieldsTo }) => withheld.has(rule) === hidden && !yieldsTo.some((one) => appliesTo(one, path))).map(({ rule }) => rule);
  return {
    check(page) {
      const shown = checkFiles(on(page, false), [page]);
      if (withheld.size === 0) return shown;
      const hidden = checkFiles(on(page, true), [page]).map((finding) => ({ ...finding, suggestion: null }));
      return [...shown, ...hidden].sort((a, b) => a.line - b.line || a.column - b.column);
    },
    fix: (page) => fixPage(on(page, false), page),
    skipped
  };
}

export {
  runnable,
  checkerFor
};
