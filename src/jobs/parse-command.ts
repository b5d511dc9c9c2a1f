import { instructs } from "../learners/stated/statements.js";
import { interpret } from "./interpret-command.js";

export type Command =
  | { name: "skip" | "status" | "help" }
  /** `unread` is text below the command that states no rule. */
  | { name: "learn"; unread?: string }
  | { name: "state"; words: string; skill?: string; forced?: boolean }
  | { name: "force"; id?: string }
  | { name: "explain"; id: string }
  | { name: "reject" | "retire"; id: string; why?: string }
  | { name: "move"; id: string; skill: string }
  /** A near miss of the command `meant`. */
  | { name: "misspelt"; words: string; meant: string }
  /** A command that names its rule by `about` and not by an id, or an id with no command. */
  | { name: "incomplete"; words: string; verb?: "reject" | "retire" | "explain" | "force" | "move"; about: string };

const OPENER = /^ {0,3}\/codify(?:[:,.!]+|(?=\s|$))/i;
const LIST_ITEM = /^\s*(?:[-*+]|\d+[.)]) /;

/** The lines that the commenter says in their own voice: not quoted, not code, not hidden. Others become blank. */
function spokenLines(body: string): string[] {
  let closer: ((line: string) => boolean) | undefined;
  let quoted = false;
  return body.split(/\r\n|\r|\n/).map((line) => {
    if (closer) {
      if (closer(line)) closer = undefined;
      return "";
    }
    const fence = /^ *(?:[-*+] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    const tag = /<(pre|code|blockquote)\b/i.exec(line)?.[1]?.toLowerCase();
    const end = line.includes("<!--") ? "-->" : tag && `</${tag}>`;
    if (fence) closer = (next) => next.trim().startsWith(fence) && /^\s*[`~]+\s*$/.test(next);
    else if (end && !line.toLowerCase().includes(end) && !line.startsWith("/"))
      closer = (next) => next.toLowerCase().includes(end);
    // A quotation runs on until a blank line, with or without its mark.
    quoted = /^ *>/.test(line) || (quoted && line.trim() !== "");
    return closer || quoted ? "" : line;
  });
}

/** The paragraph that `lines` start with. A list belongs to it, across blank lines too. */
function passageOf(lines: readonly string[]): string[] {
  const passage: string[] = [];
  let gap = false;
  for (const line of lines) {
    if (line.trimStart().startsWith("/") || (gap && line.trim() && !LIST_ITEM.test(line))) break;
    gap = !line.trim();
    if (!gap) passage.push(line.trimEnd());
  }
  return passage;
}

function commandsAt(own: string, following: readonly string[], isKnown: (id: string) => boolean): Command[] {
  const alone = interpret(own, isKnown);
  const [first] = alone;
  if (first?.name !== "state" && first?.name !== "learn") return alone;
  const opensBelow = first.name === "learn" || !first.words;
  const below = passageOf(opensBelow ? following.slice(following.findIndex((line) => line.trim())) : following);
  if (below.length === 0) return alone;
  if (first.name === "state") return interpret([own, ...below].join("\n"), isKnown);
  const meant = interpret(below.join("\n").trim(), isKnown);
  // People also go on talking below a bare command.
  const isTalk = meant.some((command) => command.name === "state" && !instructs(command.words));
  return isTalk ? [{ name: "learn", unread: below.join(" ") }] : meant;
}

/**
 * The commands of a comment, in order. Each starts a line, and a rule runs to the end of its paragraph.
 * An id can look like a word, so `isKnown` tells which words are ids.
 */
export function parseCommands(body: string, isKnown: (id: string) => boolean = () => false): Command[] {
  if (!/\/codify/i.test(body)) return [];
  const lines = spokenLines(body);
  return lines.flatMap((line, at) =>
    OPENER.test(line) ? commandsAt(line.replace(OPENER, "").trim(), lines.slice(at + 1), isKnown) : [],
  );
}

export const parseCommand = (body: string): Command | undefined => parseCommands(body)[0];
