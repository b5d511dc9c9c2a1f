export type Command =
  | { name: "learn" | "skip" | "status" | "help" }
  | { name: "state"; words: string; skill?: string }
  | { name: "force"; id?: string }
  | { name: "explain"; id: string }
  | { name: "reject" | "retire"; id: string; why?: string };

const ID = /^[a-z0-9]{6}$/;
// `--skill NAME rule`, `skill:NAME rule` or `for NAME: rule`, where a bare NAME must look like a skill's.
const NAMED_SKILL = /^(?:--skill[ =]|skill: ?)`?([^\s`]+?)`?:? +|^(?:for|in) `?([\w.]+[-/][^\s`:]*)`?: +/;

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

function interpret(words: string): Command {
  const [first = "", second = "", ...rest] = words.split(/\s+/);
  const name = first.toLowerCase().replace(/[.!]$/, "");
  const id = second.replace(/^`|`?[.,:]?$/g, "").replace(/^codify:/, "");
  if (!first) return { name: "learn" };
  if ((name === "skip" || name === "status" || name === "help") && !second) return { name };
  if (name === "force" && rest.length === 0) return { name, id: id || undefined };
  if (name === "explain" && rest.length === 0) return id ? { name, id } : { name: "help" };
  if ((name === "reject" || name === "retire") && (rest.length === 0 || ID.test(id))) {
    return id ? { name, id, why: rest.join(" ") || undefined } : { name: "help" };
  }
  const named = NAMED_SKILL.exec(words);
  return { name: "state", words: words.slice(named?.[0].length), skill: named?.[1] ?? named?.[2] };
}

/** The first command of a comment. It starts a line, and a rule runs to the end of its paragraph. */
export function parseCommand(body: string): Command | undefined {
  if (!/\/codify/i.test(body)) return undefined;
  const lines = spokenLines(body);
  const start = lines.findIndex((line) => /^ {0,3}\/codify(?:\s|$)/i.test(line));
  if (start < 0) return undefined;
  const own = (lines[start] ?? "").trim().slice("/codify".length).trim();
  const command = interpret(own);
  if (command.name !== "state") return command;
  const following = lines.slice(start + 1);
  const end = following.findIndex((line) => !line.trim() || line.trimStart().startsWith("/"));
  return interpret([own, ...following.slice(0, end < 0 ? undefined : end)].map((line) => line.trim()).join(" "));
}
