import type { Learned } from "../learned.js";

/** One way to put a rule in a file. */
export interface Placement {
  form: Learned["form"];
  /** The line that it follows. */
  after: number;
  lines: string[];
  /** Whether a blank line sets it apart. */
  apart: boolean;
  /** The title of the section that it is in. */
  section: string;
  /** How well it fits there; 0 for a place of last resort. */
  score: number;
}
