import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  formsInSentence,
  isUnmarked,
  standsUnmarked
} from "./chunk-UAHCN7TT.js";
import {
  stanceOn
} from "./chunk-IBYM7GNQ.js";
import {
  RULES_PATH,
  literalsIn,
  sentencesOf,
  unescaped
} from "./chunk-25KXUFJ6.js";
import {
  markersIn
} from "./chunk-ULZK7BVG.js";
import {
  escapeRegExp
} from "./chunk-ID5BUN5N.js";

// src/skills/reworded.ts
import { isDeepStrictEqual } from "node:util";
var bounded = (form) => `${/^\w/.test(form) ? "\\b" : ""}${escapeRegExp(form)}${/\w$/.test(form) ? "\\b" : ""}`;
function swapsIn(wording) {
  return sentencesOf(wording).flatMap((sentence) => {
    const { wrong, right, qualified } = formsInSentence(sentence);
    const [to = ""] = right;
    const certain = !qualified && right.length === 1 && !/[,(]| \/ | or /.test(to);
    return right.length === 0 ? [] : wrong.flatMap((one) => one.split(", ")).map((from) => certain ? { from, to } : { from });
  });
}
function followSwaps({ swaps, exactCase }, before, wording) {
  const key = (form = "") => (exactCase ? form : form.toLowerCase()).replace(/[.,:…]+$/, "");
  const mentions = (text, form) => new RegExp(bounded(form), exactCase ? "" : "i").test(text);
  const ownSentence = ({ from, to }) => `Write "${to}", not "${from}".`;
  const quoted = wording.replaceAll("`", '"');
  if (quoted === swaps.map(ownSentence).join(" ")) return { kind: "swap", swaps, exactCase };
  const said = swapsIn(wording);
  const old = swaps.flatMap((swap) => {
    const { from, to } = swap;
    const now = said.find((one) => key(one.from) === key(from));
    if (now?.to !== void 0) return [key(now.to) === key(to) ? swap : { from, to: now.to }];
    if (said.some((one) => key(one.from) === key(to))) return [];
    if (!mentions(before, from) || wording === before) return [swap];
    if (now)
      return [mentions(wording, to) && swapsIn(before).some((one) => isDeepStrictEqual(one, now)) ? swap : { from }];
    if (said.length > 0 && !mentions(wording, from)) return [];
    return [to === "" || mentions(wording, to) ? swap : { from }];
  });
  const forms = new Set(swaps.flatMap(({ from, to }) => [key(from), key(to)]));
  const isNew = ({ from, to }) => to !== void 0 && !swaps.some((swap) => key(swap.from) === key(from)) && (forms.has(key(from)) || forms.has(key(to))) && !swapsIn(before).some((one) => one.from === from);
  const all = [...old, ...said.filter(isNew)];
  if (all.length === 0) return void 0;
  const certain = all.flatMap(({ from, to }) => to === void 0 ? [] : [{ from, to }]);
  if (certain.length === all.length) return { kind: "swap", swaps: certain, exactCase };
  const pattern = `${exactCase ? "" : "(?i)"}${all.map(({ from }) => bounded(from)).join("|")}`;
  return { kind: "pattern", pattern, region: "prose" };
}
function detectorAsWorded(rule, wording) {
  const { detector } = rule;
  const [before, after] = [unescaped(rule.text), unescaped(wording)];
  if (detector?.kind === "swap") return followSwaps(detector, before, after);
  if (!detector || after.includes(before)) return detector;
  if (detector.kind === "convention") {
    const asRule = { id: "", category: "grammar", topics: [], paths: [], text: rule.text, detector };
    return stanceOn(asRule, wording) === "opposite" && stanceOn(asRule, rule.text) !== "opposite" ? void 0 : detector;
  }
  const keepsForms = literalsIn(before).every((literal) => after.includes(literal.slice(1, -1)));
  return keepsForms || detector.replacement === void 0 ? detector : { ...detector, replacement: void 0 };
}
function asWorded(rule, wording) {
  const detector = detectorAsWorded(rule, wording);
  const isSameRow = /^(?:Write|Leave out) `/.test(wording) && isDeepStrictEqual(detector, rule.detector);
  return { ...rule, detector, text: isSameRow || wording.includes(rule.text) ? rule.text : wording };
}

// src/jobs/standing.ts
var isIntact = ({ id, text }, source) => source.split("\n").some((line) => line.includes(text) && markersIn(line).includes(id));
async function standingRules(stored, textOf, openSkills) {
  const rules = stored.filter(({ detector }) => !detector);
  const skipped = [];
  let skills;
  for (const rule of stored.filter(({ detector }) => detector)) {
    const source = textOf(rule.target) ?? "";
    const unmarked = isUnmarked(rule);
    const isThere = unmarked ? standsUnmarked(rule, source) : isIntact(rule, source);
    let wording = isThere ? rule.text : (await import("./locate-MG7NQXA5.js")).wordingIn(source, rule.id);
    if (wording === void 0 && !unmarked) {
      skills ??= await openSkills();
      wording = skills.locate(rule.id)?.wording;
    }
    if (wording) rules.push(unmarked ? rule : asWorded(rule, wording));
    else {
      const detail = `Rule ${rule.id} is no longer in ${rule.target}, so it is not checked. Put it back, or remove its entry from ${RULES_PATH}.`;
      skipped.push({ reason: "retired", detail });
    }
  }
  return { rules, skipped };
}

export {
  detectorAsWorded,
  asWorded,
  standingRules
};
