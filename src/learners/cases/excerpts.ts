import { changesIn, type Stretch } from "../../text/word-diff.js";

/** Characters of context on each side of a change. */
const CONTEXT = 40;
/** Changes with more text than this between them are separate cases. */
const APART = 60;

/** Where a link leads teaches nothing, and no reviewer chose it. */
const withoutTargets = (text: string): string =>
  text.replace(/(?<=\]\()(?:\{\{[^{}]{1,300}\}\})?[^\s()]{0,500}(?=\))|https?:\/\/[^\s<>"'`)[\]]{1,500}/g, "…");

/** The end of a text, from the start of its last sentence or else of a word. */
function ending(text: string): string {
  if (text.length <= CONTEXT + 8) return text;
  const near = text.slice(-CONTEXT - 8);
  const sentence = /^.*\p{L}{2}[.!?] (?=\p{Lu}.{12})/u.exec(near)?.[0];
  if (sentence) return near.slice(sentence.length);
  return `…${[...text]
    .slice(-CONTEXT)
    .join("")
    .replace(/^\S{0,20} (?=\S)/u, "")}`;
}

/** The start of a text, up to the end of its first sentence or else of a word. */
function opening(text: string): string {
  if (text.length <= CONTEXT + 8) return text;
  const sentence = /^.{0,44}?\p{L}{2}[.!?](?= \p{Lu})/u.exec(text)?.[0];
  return (
    sentence ??
    `${[...text.slice(0, 2 * CONTEXT)]
      .slice(0, CONTEXT)
      .join("")
      .replace(/(?<=\S) \S{0,20}$/u, "")}…`
  );
}

/** Each group of changes that stand close together, in a few words of its context. */
export function excerptsOf(diff: readonly Stretch[]): Stretch[][] {
  const stretches = diff.map((stretch) => ({ ...stretch, kept: withoutTargets(stretch.kept) }));
  const excerpts: Stretch[][] = [];
  let open: Stretch[] = [];
  for (const [at, stretch] of changesIn(stretches).entries()) {
    open.push(open.length > 0 ? stretch : { ...stretch, kept: ending(stretch.kept) });
    const kept = stretches[at + 1]?.kept ?? "";
    if (kept.length <= APART && at + 2 < stretches.length) continue;
    excerpts.push([...open, { kept: opening(kept), cut: "", added: "" }]);
    open = [];
  }
  return excerpts;
}
