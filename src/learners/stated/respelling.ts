import type { Rule } from "../../rules/rule.js";
import { literalsIn } from "../../text/sentences.js";
import { lettersOf } from "../swaps/tokens.js";
import { swapIn } from "./forms.js";
import { gistOf } from "./habit.js";
import { ruleFromWords } from "./state.js";

const BECOMES = /(?:-+>|=>|→|\bshould (?:\w+ )?be(?: \w+)?(?: as)?|\b(?:to|with|as))\s*$/i;
const REPLACES = /\b(?:not|never|instead of|rather than|over)\s*$/i;

export const swapRule = (wrong: string, right: string): Rule => ruleFromWords(`Write "${right}", not "${wrong}"`);

/** One name in two spellings, wherever the sentence quotes them: all `Tensorflow` should be `TensorFlow`. */
export function respellingsIn(sentence: string): { wrong: string; right: string }[] {
  const whole = swapIn(gistOf(sentence).replace(/^\w+: /, ""));
  const quoted = literalsIn(sentence);
  const pairs = quoted.slice(1).flatMap((second, at) => {
    const first = quoted[at] ?? "";
    const [a = "", b = ""] = [first, second].map((form) => form.slice(1, -1));
    if (a === b || lettersOf(a) !== lettersOf(b)) return [];
    const start = sentence.indexOf(first) + first.length;
    const between = sentence.slice(start, sentence.indexOf(second, start));
    if (REPLACES.test(between)) return [{ wrong: b, right: a }];
    return BECOMES.test(between) ? [{ wrong: a, right: b }] : [];
  });
  // What looks like code is a fact about the product.
  return (whole?.term ? [whole] : pairs).filter(
    ({ right }) => /^[\p{L}\d][\p{L}\d .-]*$/u.test(right) && !/\w\.\w{3}/.test(right),
  );
}
