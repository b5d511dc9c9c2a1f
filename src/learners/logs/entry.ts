import type { Rule } from "../../rules/rule.js";

/** Lines in which an entry's lesson may stand. A `rule` is meant as one, and a `fix` may have held only once. */
export interface Source {
  role: "rule" | "fix" | "remark" | "title";
  lines: string[];
  /** What a person must settle before it is a rule. */
  question?: string;
}

/** One entry of a learning log, whatever its format. All text is raw. */
export interface LogEntry {
  /** From 1. */
  line: number;
  /** What the log calls it, which may repeat: an id or a date. */
  name: string;
  /** `closed` entries are never promoted, but count as occurrences. */
  state: "ready" | "pending" | "closed" | "request";
  /** The word that its status line holds, in a format whose entries are marked when promoted. */
  status?: string;
  /** Why it waits whatever its state and count. */
  hold?: string;
  /** The lines that say what to do. With the summary, they give the entry's id, so a format never changes what it puts here. */
  action: string[];
  /** What happened, in one line. */
  summary?: string;
  /** Where to look for its lesson, the likeliest first. The default is the action, then the summary. */
  sources?: Source[];
  title?: string;
  /** It is filed as a task. */
  isErrand?: boolean;
  date?: string;
  /** The log's own count of its occurrences. */
  times?: number;
  /** Names of entries that are the same case. */
  links?: string[];
  /** Entries that share it are the same case. */
  key?: string;
  skill?: string;
  /** Its area, category, tags and related files. */
  labels?: string[];
  /** What it is about when neither its labels nor its words say. */
  subject?: Rule["subject"];
  example?: Rule["example"];
  triggers?: string[];
  verification?: string;
}

export interface LogFormat {
  path: Pick<RegExp, "test">;
  /** Whether entries that say the same thing count towards one rule's readiness. */
  countsWords: boolean;
  /** `paths` are the repository's files. Never throws. */
  read(text: string, file: { path: string; has(path: string): boolean }): LogReading;
}

export interface LogReading {
  entries: LogEntry[];
  problems: { line: number; message: string }[];
}

export const dateIn = (text = ""): string | undefined =>
  /\b(20\d\d)-?([01]\d)-?([0-3]\d)(?!\d)/.exec(text)?.slice(1).join("-");
