import { changesIn, type Stretch } from "../../text/word-diff.js";

/** Characters of context on each side of a change. */
const CONTEXT = 48;
/** Changes with more text than this between them are separate cases. */
const APART = 60;

// Context is never cut inside a word, a code span, a link, bold text or a tag.
const PIECE =
  /\s*(?:`[^`]{1,80}`|\[[^[\]]{1,80}\]\(…\)|\*\*[^*]{1,80}\*\*|\{\{[^{}]{1,80}\}\}|<[^<>]{1,200}>|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])+|\s*\S|\s+$/gu;
const ENDS_SENTENCE = /\p{L}{2}[.!?]$|。$/u;

/** Where a link leads teaches nothing, and no reviewer chose it. */
const withoutTargets = (text: string): string =>
  text.replace(/(?<=\]\()(?:\{\{[^{}]{1,300}\}\})?[^\s()]{0,500}(?=\))|https?:\/\/[^\s<>"'`)[\]]{1,500}/g, "…");

/** The end of a text, from the start of a sentence if one is near. */
function ending(text: string): string {
  if (text.length <= CONTEXT) return text;
  let kept = "";
  for (const piece of (text.match(PIECE) ?? []).toReversed()) {
    if (kept.length > 12 && ENDS_SENTENCE.test(piece)) return kept.trimStart();
    if (kept.length + piece.length > CONTEXT) break;
    kept = piece + kept;
  }
  return `…${kept.trimStart() || kept}`;
}

/** The start of a text, up to the end of a sentence if one is near. */
function opening(text: string): string {
  if (text.length <= CONTEXT) return text;
  let kept = "";
  for (const piece of text.match(PIECE) ?? []) {
    if (kept.length + piece.length > CONTEXT) break;
    kept += piece;
    if (ENDS_SENTENCE.test(piece)) return kept;
  }
  return `${kept || (text.startsWith(" ") ? " " : "")}…`;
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
