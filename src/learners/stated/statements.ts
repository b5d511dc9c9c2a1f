import { isInstruction } from "../../rules/instruction.js";
import { isImperative, maskLiterals, sentencesOf } from "../../text/sentences.js";
import { swapIn } from "./forms.js";

const ITEM = /^\s*(?:[-*+]|\d+[.)]) +(?:\[[ x]\] )?/;
const HEADING = /^(?:#{1,6} |\*\*[^*]+\*\*:?$)/;
const CONDITION = /^(?:in|on|for|when|whenever|if|before|after|unless)\b.*:$/i;
const REFERS_BACK = /\b(?:it|them|this|that|those|instead|otherwise)\b/i;

// A pattern with special characters is left as it is, and gets a question.
const SED = /^`?s([/|#])([^/|#\\[\]()*^$]+)\1([^/|#\\$]*)(?:\1[gi]{0,2})?`?(?=$|\.$|,? because )/;
const ARROW = /^([\p{L}\p{N}][\p{L}\p{N} .'’-]{0,40}?) ?(?:-+>|=>|→) ?([\p{L}\p{N}][\p{L}\p{N} .'’-]{0,40}?)\.?$/u;

/** Writes the shorthand of a swap as a sentence, and takes off quotation marks around the whole. */
function spelledOut(words: string): string {
  const bare = /^["“]([^"“”]+ [^"“”]+)["”]$/.exec(words)?.[1] ?? words;
  const sentence = (wrong: string, right: string) =>
    right ? `Write "${right}", not "${wrong}"` : `Leave out "${wrong}"`;
  return bare
    .replace(SED, (_, __, wrong: string, right: string) => sentence(wrong.trim(), right.trim()))
    .replace(ARROW, (whole, wrong: string, right: string) =>
      isImperative(whole) && wrong.includes(" ") ? whole : sentence(wrong, right),
    );
}

/** Whether any of the words is a rule. */
export const instructs = (words: string): boolean =>
  statementsIn(words).some((one) => swapIn(sentencesOf(one)[0] ?? "") !== undefined || isInstruction(one));

/** A line starts a new rule, and does not merely carry on the one above. */
const opensRule = (line: string): boolean =>
  spelledOut(line) !== line || (/^\p{Lu}/u.test(line) && isImperative(line) && !REFERS_BACK.test(maskLiterals(line)));

interface Part {
  text: string;
  item: boolean;
}

function partsOf(words: string): Part[] {
  const parts: Part[] = [];
  for (const source of words.split(/\r\n?|\n/)) {
    const item = ITEM.test(source);
    const text = source.replace(ITEM, "").trim();
    const last = parts.at(-1);
    if (!text) continue;
    if (last && !item && !opensRule(text) && !HEADING.test(text) && !HEADING.test(last.text)) last.text += ` ${text}`;
    else parts.push({ text, item });
  }
  return parts;
}

/** The rules in what a person typed, each as one line. A list is one rule for each item, unless it lists examples. */
export function statementsIn(words: string): string[] {
  const parts = partsOf(words);
  const [lead, ...items] = parts;
  if (!lead || items.length === 0) return [spelledOut(lead?.text.replace(/^#{1,6} /, "") ?? words)];
  const texts = items.map(({ text }) => spelledOut(text));
  if (!lead.item && isImperative(lead.text) && items.every(({ item }) => item) && !texts.some(isImperative)) {
    return [`${lead.text.replace(/[.:]$/, "")}: ${texts.map((text) => text.replace(/[.,;]$/, "")).join(", ")}`];
  }
  if (CONDITION.test(lead.text)) {
    const lowered = (text: string) => (isImperative(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text);
    return texts.map((text) => `${lead.text.slice(0, -1)}, ${lowered(text)}`);
  }
  const isTitle = ({ text, item }: Part) =>
    !item && (HEADING.test(text) || text.endsWith(":") || (text === lead.text && !isInstruction(text)));
  const rules = parts.filter((part) => !isTitle(part));
  return (rules.length > 0 ? rules : parts).map(({ text }) => spelledOut(text));
}
