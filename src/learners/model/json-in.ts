/** The JSON in an answer, which models wrap in reasoning, a greeting or a fence. Undefined if there is none. */
export function jsonIn(answer: string): unknown {
  const text = answer.split("</think>").at(-1) ?? "";
  // Thinking that never ends holds drafts at most.
  if (text.trimStart().startsWith("<think>")) return undefined;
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
