import type { Span } from "../text/regions.js";

/** A place where text breaks a rule. */
export interface Hit extends Span {
  /** What to write instead. Empty means delete it. */
  suggestion?: string;
  /** The suggestion can be applied without reading the sentence. */
  certain?: boolean;
  /** The suggestion has a capital wherever it stands. */
  isName?: boolean;
  /** Which word, host or form it is, for a convention that learns those. */
  value?: string;
}
