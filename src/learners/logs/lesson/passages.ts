import type { Rule } from "../../../rules/rule.js";
import { isFence } from "../markdown.js";

/** A paragraph with the list or the code block that it leads into. */
export interface Passage {
  lines: string[];
  code?: Rule["code"];
}

const ITEM = /^\s*(?:[-*+]|\d{1,3}[.)]) /;
const LEADS_ON = /[:：]\**$|\b(?:like (?:this|so)|as follows|below|the following)\b[^.]{0,40}\.?$/i;
const SHELL = /^(?:|sh|bash|zsh|shell|console|powershell)$/;
const MOST_COMMANDS = 3;

/** A few commands read well inside a sentence. Other code keeps its lines. */
function fitsInSentence({ language, text }: NonNullable<Rule["code"]>): boolean {
  const lines = text.split("\n").filter((line) => line.trim());
  const areCommands = SHELL.test(language) && !lines.some((line) => /^[\s#]|[\\{(:]$/.test(line));
  return lines.length <= 1 || (areCommands && lines.length <= MOST_COMMANDS);
}

/** Code that no sentence leads into is left out, and so are tables and quotations of output. */
export function passagesOf(lines: readonly string[]): Passage[] {
  const passages: Passage[] = [];
  let apart = true;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const open = passages.at(-1);
    const leads = open !== undefined && !open.code && LEADS_ON.test(open.lines.at(-1)?.trim() ?? "");
    if (isFence(line)) {
      const [, indent = "", ticks = "", language = ""] = /^(\s*)([`~]+)\s*([\w+#-]{0,20})/.exec(line) ?? [];
      const length = lines.slice(at + 1).findIndex((other) => other.trim().startsWith(ticks));
      const inside = lines.slice(at + 1, length < 0 ? undefined : at + 1 + length);
      at += inside.length + 1;
      const text = inside.map((one) => (one.startsWith(indent) ? one.slice(indent.length) : one).trimEnd()).join("\n");
      const code = { language: language.toLowerCase(), text: text.replace(/^\n+|\n+$/g, "") };
      if (leads && fitsInSentence(code)) open.lines.push("```", ...inside, "```");
      else if (leads) open.code = code;
      apart = true;
    } else if (!line.trim() || /^\s*(?:\||[-*_]{3,}\s*$)/.test(line)) apart = true;
    else {
      const continues = !apart || (ITEM.test(line) && (leads || open?.lines.some((one) => ITEM.test(one))));
      // A title above a list has no stop of its own.
      if (open?.lines.length === 1 && ITEM.test(line))
        open.lines = open.lines.map((lead) => lead.replace(/(?<=[\p{L}`)])$/u, "."));
      if (open && continues && !open.code) open.lines.push(line);
      else passages.push({ lines: [line] });
      apart = false;
    }
  }
  return passages;
}
