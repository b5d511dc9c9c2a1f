import { claimOf } from "../../text/claim.js";
import { shorten } from "../../text/inert.js";
import { similarity } from "../../text/similarity.js";
import type { Library } from "../find/library.js";
import { piecesOf } from "../sentences.js";
import { shortlist } from "./shortlist.js";

export interface Excerpt {
  path: string;
  /** From 1. */
  line: number;
  text: string;
}

/** The sentences and rows most like a text. */
export function related(library: Library, text: string, most: number): Excerpt[] {
  const files = library.files.map((file) => ({ path: file.path, text: library.text(file) }));
  return shortlist(claimOf(text), files)
    .filter(({ statement }) => !statement.example)
    .flatMap(({ file: { path }, statement }) => {
      const pieces = piecesOf(statement).map((piece) => ({ piece, likeness: similarity(text, piece) }));
      return pieces.map(({ piece, likeness }) => ({
        path,
        line: statement.line + 1,
        text: shorten(piece, 400),
        likeness,
      }));
    })
    .filter(({ likeness }) => likeness >= 0.1)
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, most)
    .map(({ likeness: _, ...excerpt }) => excerpt);
}
