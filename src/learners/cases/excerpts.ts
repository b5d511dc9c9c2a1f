import { changesIn, type Stretch } from "../../text/word-diff.js";

/** The most characters of a sentence that are shown on each side of its changes. */
const CONTEXT = 130;

// Context is never cut inside a word, a code span, a link, bold text or a tag.
const PIECE =
  /\s*(?:`[^`]{1,80}`|\[[^[\]]{1,80}\]\(…\)|\*\*[^*]{1,80}\*\*|\{\{[^{}]{1,80}\}\}|<[^<>]{1,200}>|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])+|\s*\S|\s+$/gu;
// Not the dot of a list's number, or of an abbreviation such as "e.g.".
const STOP = /(?<!^\d+|\.\p{L}|\bvs)[.!?]["”)]?$/u;

const piecesOf = (text: string): string[] => text.match(PIECE) ?? [];

/** A stop ends a sentence only before a space: `index.` may be followed by a change to `md`. */
const endsSentence = (piece: string, next: string): boolean =>
  /[。！？]$/.test(piece) || (STOP.test(piece) && !/^\S/.test(next));

/** Where a link leads teaches nothing, and no reviewer chose it. */
const withoutTargets = (text: string): string =>
  text.replace(/(?<=\]\()(?:\{\{[^{}]{1,300}\}\})?[^\s()]{0,500}(?=\))|https?:\/\/[^\s<>"'`)[\]]{1,500}/g, "…");

export const isWholeSentence = ({ cut, added }: Stretch): boolean =>
  !(cut && added) && /\S \S/.test(cut + added) && endsSentence(cut + added, "");

/** The kept pieces of a change's own sentence. One that is cut or added whole has the sentence before it for context. */
function piecesBefore(change: Stretch): string[] {
  const pieces = piecesOf(change.kept);
  const isEnd = (piece: string, at: number) =>
    endsSentence(piece, pieces[at + 1] ?? (change.cut || change.added)) &&
    !(isWholeSentence(change) && pieces.slice(at + 1).every((rest) => !rest.trim()));
  return pieces.slice(pieces.findLastIndex(isEnd) + 1);
}

/** As many of the first pieces as fit. */
function fitting(pieces: readonly string[]): string[] {
  let length = 0;
  return pieces.filter((piece) => {
    length += piece.length;
    return length <= CONTEXT;
  });
}

function leadUp(change: Stretch): string {
  const pieces = piecesBefore(change);
  const shown = fitting(pieces.toReversed()).toReversed();
  return (shown.length < pieces.length ? "…" : "") + shown.join("").trimStart();
}

/** The rest of a change's sentence. */
function restAfter(change: Stretch, text: string): string {
  if (change.kept && text.startsWith(" ") && isWholeSentence(change)) return "";
  const all = piecesOf(text);
  const pieces = all.slice(0, all.findIndex((piece) => endsSentence(piece, "")) + 1 || undefined);
  const shown = fitting(pieces);
  return shown.join("") + (shown.length < pieces.length ? "…" : "");
}

/** Each sentence that has changes. */
export function excerptsOf(diff: readonly Stretch[]): Stretch[][] {
  const stretches = diff.map((stretch) => ({ ...stretch, kept: withoutTargets(stretch.kept) }));
  const excerpts: Stretch[][] = [];
  let open: Stretch[] = [];
  for (const [at, stretch] of changesIn(stretches).entries()) {
    open.push(open.length > 0 ? stretch : { ...stretch, kept: leadUp(stretch) });
    const next = stretches[at + 1];
    if (next && at + 2 < stretches.length && piecesBefore(next).join("") === next.kept) continue;
    excerpts.push([...open, { kept: restAfter(stretch, next?.kept ?? ""), cut: "", added: "" }]);
    open = [];
  }
  return excerpts;
}
