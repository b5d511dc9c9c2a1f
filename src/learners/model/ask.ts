import type { Model, ModelAnswer } from "./model.js";

const LEAST_OUTPUT = 500;
const MOST_OUTPUT = 4_000;

/** On the high side for English, and about right for scripts of three bytes a character. */
export const estimateTokens = (text: string): number => Math.ceil(Buffer.byteLength(text) / 3);

/** Undefined, with nothing sent, if the call could take more than `budget` tokens. */
export async function askWithin(
  model: Model,
  budget: number,
  instructions: string,
  input: string,
): Promise<ModelAnswer | undefined> {
  const maxOutputTokens = Math.min(MOST_OUTPUT, budget - estimateTokens(instructions + input));
  return maxOutputTokens < LEAST_OUTPUT ? undefined : model.ask({ instructions, input, maxOutputTokens });
}

/** The JSON in an answer, which models wrap in reasoning, a greeting or a fence. Undefined if there is none. */
export function jsonIn(answer: string): unknown {
  const text = answer.split("</think>").at(-1) ?? "";
  const outermost = (open: string, close: string) => text.slice(text.indexOf(open), text.lastIndexOf(close) + 1);
  const fenced = text.split(/^```\w*[ \t]*$/m)[1] ?? "";
  const brackets = [outermost("[", "]"), outermost("{", "}")].sort((a, b) => b.length - a.length);
  // Only the longer pair can be the whole answer. The other is a part of it, perhaps of one that was cut off.
  for (const candidate of [text, fenced, brackets[0] ?? ""]) {
    try {
      return JSON.parse(candidate);
    } catch {
      // The next form may fit.
    }
  }
  return undefined;
}
