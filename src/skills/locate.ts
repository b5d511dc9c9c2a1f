import type { Library, RuleFile } from "./find/library.js";
import { type Learned, learnedIn, wordingOf } from "./learned.js";
import { outlineOf, sourceOf } from "./markdown/outline.js";
import { EXAMPLE } from "./place/wording.js";

export interface Located {
  path: string;
  line: number;
  /** The rule as it now reads, as one line of Markdown, without its examples. */
  wording: string;
  /** Its lines, marker and examples included. */
  block: string;
}

export interface Holder {
  file: RuleFile;
  text: string;
  /** Several when the rule is several rows of a table. */
  spans: [Learned, ...Learned[]];
}

/** The files that hold a rule's marker. People may have copied it to more than one. */
export function holdersOf(library: Library, id: string): Holder[] {
  return library.marked.flatMap((file) => {
    const text = library.text(file);
    const [first, ...rest] = text.includes(id) ? learnedIn(text).filter((learned) => learned.id === id) : [];
    return first ? [{ file, text, spans: [first, ...rest] }] : [];
  });
}

/** A rule is one span, or rows of one table. */
const ownSpans = (spans: readonly Learned[]): Learned[] =>
  spans.filter(({ among }, at) => at === 0 || (spans[0]?.form === "row" && among === spans[0].among));

/** How a text words the rule with this id. Undefined if it has no such marker. */
export function wordingIn(text: string, id: string): string | undefined {
  const own = ownSpans(text.includes(id) ? learnedIn(text).filter((learned) => learned.id === id) : []);
  return own.length > 0 ? own.map((span) => wordingOf(text, span).split(` ${EXAMPLE} `)[0]).join(" ") : undefined;
}

export function toLocated({ file, text, spans }: Holder): Located {
  return {
    path: file.path,
    line: spans[0].statement.first + 1,
    wording: wordingIn(text, spans[0].id) ?? "",
    block: ownSpans(spans)
      .flatMap((span) => sourceOf(outlineOf(text), span))
      .join("\n"),
  };
}
