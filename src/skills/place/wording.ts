import type { Example, Rule } from "../../rules/rule.js";
import { code, oneLine, prose, shorten } from "../../text/inert.js";
import { markerOf } from "../../text/markers.js";
import { capitalize } from "../../text/words.js";
import { themesOf } from "../themes.js";

export const EXAMPLE = "For example:";

const LONGEST_EXAMPLE = 140;
const CONTEXT_WORDS = 3;

/** Both sides on one line each, cut down to the words around the change when they are long. */
export function excerpt(example: Example): Example {
  const [wrong, right] = [oneLine(example.wrong), oneLine(example.right)];
  if (Math.max(wrong.length, right.length) <= LONGEST_EXAMPLE) return { wrong, right };
  const [before, after] = [wrong.split(" "), right.split(" ")];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [from, cut] = [Math.max(0, head - CONTEXT_WORDS), Math.max(0, tail - CONTEXT_WORDS)];
  const window = (words: string[]) =>
    shorten(
      `${from ? "…" : ""}${words.slice(from, words.length - cut).join(" ")}${cut ? "…" : ""}`,
      2 * LONGEST_EXAMPLE,
    );
  return { wrong: window(before), right: window(after) };
}

/** A skill shows an example whole, or not at all. */
const isFit = ({ wrong, right, fragment }: Example): boolean =>
  !fragment && Math.max(oneLine(wrong).length, oneLine(right).length) <= LONGEST_EXAMPLE;

/** The reason of a term or a wording that no reviewer explained. A report gives it, but a skill has no use for it. */
export const STOCK_REASON = "It follows the edits that were made in review.";

/** A rule with only what is worth its reader's time. */
export const forSkill = ({ why, example, ...rule }: Rule): Rule => ({
  ...rule,
  why: why === STOCK_REASON ? undefined : why,
  example: example && isFit(example) ? example : undefined,
});

/** False when it is not fit, when a sentence shows the same already, or when the change is lost on one line. */
export function addsTo(sentence: string, example: Example): boolean {
  const { wrong, right } = excerpt(example);
  return isFit(example) && wrong !== right && wrong !== "" && !(sentence.includes(wrong) && sentence.includes(right));
}

/** Whether the rule's sentence has a wrong and a right case of its own. */
const showsCases = (rule: Rule): boolean =>
  Boolean(rule.forms?.length) || /`,? (?:not|instead of|rather than|→) `|", not "/.test(rule.text);

export function exampleSentence(example: Example): string {
  const { wrong, right } = excerpt(example);
  const shown = right ? `${code(right)}, not ${code(wrong)}` : `leave out ${code(wrong)}`;
  return `${EXAMPLE} ${shown}${/[.!?:…]$/.test(wrong) ? "" : "."}`;
}

export const scopeText = (paths: readonly string[]): string => paths.map(code).join(", ");

const asSentence = (text: string): string =>
  /[\p{L}\p{N}`]$/u.test(text) && /^[\0-\u052f]*$/.test(text) ? `${text}.` : text;

/** What follows the rule's sentence on its line, the marker included. */
export function tailOf(rule: Rule, { withExample }: { withExample: boolean }): string {
  const { example, why, paths } = rule;
  const shown = withExample && example && !showsCases(rule) && addsTo(rule.text, example);
  return [
    why && asSentence(why),
    paths.length > 0 && `Applies to ${scopeText(paths)}.`,
    shown && exampleSentence(example),
    markerOf(rule.id),
  ]
    .filter(Boolean)
    .join(" ");
}

export function lineOf(rule: Rule, options = { withExample: true }): string {
  const tail = tailOf(rule, options);
  return `${tail === markerOf(rule.id) ? rule.text : asSentence(rule.text)} ${tail}`;
}

/** The title of a section for rules like this one. */
export function topicOf(rule: Rule): string {
  const [topic] = rule.topics;
  return themesOf(rule)[0]?.title ?? (topic ? prose(capitalize(shorten(topic, 40))) : "General");
}

/** The title of a section for this rule alone: its first clause, if that is short. */
export function titleOf(rule: Rule): string {
  const stop = /[:;(]|[.。](?: |$)|, (?:such as|as in|for example|like|so|because|unless|except|but|before)\b/.exec(
    rule.text.replace(/`[^`]*`|"[^"]*"/g, (span) => "x".repeat(span.length)),
  );
  const clause = rule.text.slice(0, stop?.index).replace(/[ \\#]{1,9}$/, "");
  return clause.length <= 80 && clause.includes(" ") ? clause : topicOf(rule);
}
