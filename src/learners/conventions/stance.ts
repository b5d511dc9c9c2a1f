import type { Rule } from "../../rules/rule.js";
import { normalize } from "../../text/words.js";
import { CATALOGUE } from "./catalogue/index.js";

const NEGATIVE = /\b(?:avoid|no|not|never|don't|remove|omit|drop|without|instead of|rather than|replace)\b/;
const POSITIVE = /\b(?:use|prefer|always|must|should|write|include|add)\b/;

function polarity(thing: RegExp | undefined, statement: string): boolean | undefined {
  const match = thing?.exec(statement);
  if (!match) return undefined;
  const lead =
    statement
      .slice(0, match.index)
      .split(/[.;:] /)
      .at(-1) ?? "";
  if (NEGATIVE.test(lead)) return false;
  return POSITIVE.test(lead) || undefined;
}

/** Whether a sentence, row or heading of a skill already states a catalogue convention, or its reverse. */
export function stanceOn({ detector }: Rule, statement: string): "same" | "opposite" | undefined {
  const stated = CATALOGUE.find(({ name }) => detector?.kind === "convention" && detector.name === name)?.stated;
  const text = normalize(statement);
  const [use, avoid] = [polarity(stated?.use, text), polarity(stated?.avoid, text)];
  if (use === true || avoid === false) return "same";
  return use === false || avoid === true ? "opposite" : undefined;
}

/** Two directions of one convention, or swaps that undo each other. */
export function opposes({ detector: a }: Rule, { detector: b }: Rule): boolean {
  if (a?.kind === "convention" && b?.kind === "convention") {
    return a.name !== b.name && a.name.split(":")[0] === b.name.split(":")[0];
  }
  if (a?.kind !== "swap" || b?.kind !== "swap") return false;
  const form = (text: string) => (a.exactCase || b.exactCase ? text : normalize(text));
  return a.swaps.some((one) =>
    b.swaps.some((other) => form(one.from) === form(other.to) && form(one.to) === form(other.from)),
  );
}
