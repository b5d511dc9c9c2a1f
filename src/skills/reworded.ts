import { isDeepStrictEqual } from "node:util";
import type { Detector } from "../rules/detector.js";
import type { Rule } from "../rules/rule.js";
import type { StoredRule } from "../rules/rules-file.js";
import { literalsIn, sentencesOf, unescaped } from "../text/sentences.js";
import { escapeRegExp } from "../text/words.js";
import { formsInSentence } from "./forms.js";
import { stanceOn } from "./stance.js";

type Swaps = Extract<Detector, { kind: "swap" }>;
/** With no `to`, the words ban a form and leave its replacement in doubt. */
type Said = { from: string; to?: string };

const bounded = (form: string): string =>
  `${/^\w/.test(form) ? "\\b" : ""}${escapeRegExp(form)}${/\w$/.test(form) ? "\\b" : ""}`;

/** The swaps that words spell out. One with a condition or a choice has no certain replacement. */
function swapsIn(wording: string): Said[] {
  return sentencesOf(wording).flatMap((sentence) => {
    const { wrong, right, qualified } = formsInSentence(sentence);
    const [to = ""] = right;
    const certain = !qualified && right.length === 1 && !/[,(]| \/ | or /.test(to);
    return right.length === 0
      ? []
      : wrong.flatMap((one) => one.split(", ")).map((from) => (certain ? { from, to } : { from }));
  });
}

function followSwaps({ swaps, exactCase }: Swaps, before: string, wording: string): Detector | undefined {
  const key = (form = "") => (exactCase ? form : form.toLowerCase()).replace(/[.,:…]+$/, "");
  const mentions = (text: string, form: string) => new RegExp(bounded(form), exactCase ? "" : "i").test(text);
  // A form may hold a comma or an "or" of its own, so Codify's own sentence is known by sight.
  const ownSentence = ({ from, to }: Said) => `Write "${to}", not "${from}".`;
  const quoted = wording.replaceAll("`", '"');
  if (quoted === swaps.map(ownSentence).join(" ")) return { kind: "swap", swaps, exactCase };
  const said = swapsIn(wording);
  const old = swaps.flatMap((swap): Said[] => {
    const { from, to } = swap;
    const now = said.find((one) => key(one.from) === key(from));
    if (now?.to !== undefined) return [key(now.to) === key(to) ? swap : { from, to: now.to }];
    if (said.some((one) => key(one.from) === key(to))) return [];
    // The words need not list every swap.
    if (!mentions(before, from) || wording === before) return [swap];
    if (now)
      return [mentions(wording, to) && swapsIn(before).some((one) => isDeepStrictEqual(one, now)) ? swap : { from }];
    if (said.length > 0 && !mentions(wording, from)) return [];
    return [to === "" || mentions(wording, to) ? swap : { from }];
  });
  const forms = new Set(swaps.flatMap(({ from, to }) => [key(from), key(to)]));
  const isNew = ({ from, to }: Said) =>
    to !== undefined &&
    !swaps.some((swap) => key(swap.from) === key(from)) &&
    (forms.has(key(from)) || forms.has(key(to))) &&
    !swapsIn(before).some((one) => one.from === from);
  const all = [...old, ...said.filter(isNew)];
  if (all.length === 0) return undefined;
  const certain = all.flatMap(({ from, to }) => (to === undefined ? [] : [{ from, to }]));
  if (certain.length === all.length) return { kind: "swap", swaps: certain, exactCase };
  const pattern = `${exactCase ? "" : "(?i)"}${all.map(({ from }) => bounded(from)).join("|")}`;
  return { kind: "pattern", pattern, region: "prose" };
}

/** A rule's detector, given the words that people left beside its marker. It fixes only what those words ask for. */
export function detectorAsWorded(rule: Pick<Rule, "text" | "detector">, wording: string): Detector | undefined {
  const { detector } = rule;
  const [before, after] = [unescaped(rule.text), unescaped(wording)];
  if (detector?.kind === "swap") return followSwaps(detector, before, after);
  if (!detector || after.includes(before)) return detector;
  if (detector.kind === "convention") {
    const asRule: Rule = { id: "", category: "grammar", topics: [], paths: [], text: rule.text, detector };
    return stanceOn(asRule, wording) === "opposite" && stanceOn(asRule, rule.text) !== "opposite"
      ? undefined
      : detector;
  }
  const keepsForms = literalsIn(before).every((literal) => after.includes(literal.slice(1, -1)));
  return keepsForms || detector.replacement === undefined ? detector : { ...detector, replacement: undefined };
}

/** A stored rule in the words of its file. It keeps its own sentence while the file says just that, if only as a row. */
export function asWorded(rule: StoredRule, wording: string): StoredRule {
  const detector = detectorAsWorded(rule, wording);
  const isSameRow = /^(?:Write|Leave out) `/.test(wording) && isDeepStrictEqual(detector, rule.detector);
  return { ...rule, detector, text: isSameRow || wording.includes(rule.text) ? rule.text : wording };
}
