import { code, oneLine, shorten } from "../../text/inert.js";
import { markersIn, mayHoldMarker } from "../../text/markers.js";
import { BULLET } from "../markdown/inline.js";
import { linesOf } from "../markdown/lines.js";
import type { Statement } from "../markdown/statements.js";

export interface RuleFileText {
  path: string;
  text: string;
}

/** A rule that is there already. */
export interface ExistingRule {
  path: string;
  /** From 1. */
  line: number;
  /** Raw. */
  excerpt: string;
  /** Set if Codify wrote it. */
  id?: string;
}

export interface AlreadySaid extends ExistingRule {
  kind: "duplicate" | "conflict";
  /** It is about exactly what the rule is about, with no condition, so the rule's detector may speak for it. */
  sure: boolean;
  /** The formatter or linter that enforces it. `path` is then its settings. */
  tool?: string;
}

/** A wrapped statement has its marker on its last line. */
function idOf(source: string, { kind, line }: Statement): string | undefined {
  if (!mayHoldMarker(source)) return undefined;
  const [first = "", ...rest] = linesOf(source).slice(
    line,
    kind === "row" || kind === "heading" ? line + 1 : line + 20,
  );
  const end = rest.findIndex((next) => !next.trim() || BULLET.test(next) || next.startsWith("#"));
  return markersIn([first, ...rest.slice(0, end < 0 ? undefined : end)].join("\n"))[0];
}

export function placeOf({ path, text }: RuleFileText, statement: Statement, words: string): ExistingRule {
  const id = idOf(text, statement);
  return { path, line: statement.line + 1, excerpt: shorten(oneLine(words), 200), ...(id && { id }) };
}

/** As Markdown, for a person who must decide whether Codify is right. */
export function describeSaid({ kind, path, line, excerpt, id, tool }: AlreadySaid): string {
  const place = `${code(`${path}:${line}`)}${id ? ` (rule ${code(id)})` : ""}`;
  const [same, opposite] = tool
    ? [`has ${tool} enforce it:`, `has ${tool} enforce the opposite:`]
    : ["already says:", "says the opposite:"];
  return `${place} ${kind === "duplicate" ? same : opposite} ${code(shorten(excerpt, 120))}`;
}
