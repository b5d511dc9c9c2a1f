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
  return library.files.flatMap((file) => {
    const text = library.text(file);
    const [first, ...rest] = text.includes(id) ? learnedIn(text).filter((learned) => learned.id === id) : [];
    return first ? [{ file, text, spans: [first, ...rest] }] : [];
  });
}

export function toLocated({ file, text, spans }: Holder): Located {
  const own = spans[0].form === "row" ? spans.filter(({ among }) => among === spans[0].among) : [spans[0]];
  return {
    path: file.path,
    line: spans[0].statement.first + 1,
    wording: own.map((span) => wordingOf(text, span).split(` ${EXAMPLE} `)[0]).join(" "),
    block: own.flatMap((span) => sourceOf(outlineOf(text), span)).join("\n"),
  };
}
