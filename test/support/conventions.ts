import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";

let serial = 0;

export const correction = (before, after, more = {}) => ({
  id: `c${String(serial++).padStart(6, "0")}`,
  kind: "commit",
  pull: 1,
  date: "2026-01-05T09:00:00Z",
  by: "reviewer",
  path: "docs/a.md",
  line: 1,
  before,
  after,
  context: { before: "", after: "" },
  ...more,
});

/** The same edit, once in each of several PRs. */
export const inPulls = (pulls, before, after, more = {}) =>
  pulls.map((pull) => correction(before, after, { pull, ...more }));

export const inputOf = (corrections, pages = []) => ({
  corrections,
  pages,
  known: [],
  settings: DEFAULT_SETTINGS,
});

/** A page of `lines` lines: `line` as often as asked, then lines that break no rule. */
export const pageOf = (path, line, times, lines, recent = undefined) => ({
  path,
  text: Array.from({ length: lines }, (_, at) => (at < times ? line : "The server reads the file.")).join("\n"),
  recent,
});
