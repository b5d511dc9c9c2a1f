import { code, oneLine } from "../../text/inert.js";
import { asSentence, isImperative, splitOutsideLiterals } from "../../text/sentences.js";
import { withoutMarkup } from "../stated/state.js";
import type { LogEntry } from "./entry.js";

const ITEM = /^ {0,1}(?:([-*+])|(?:step )?\d{1,3}(?:[.):](?= )|、))[ \t]*(?:\[[ xX]\] )?/i;
const MOST_COMMANDS = 3;

interface ActionParts {
  lead: string;
  items: string[];
  numbered: boolean;
}

/** An action as its opening words and its list. A short code block becomes code spans; a long one is left out. */
function outlineOf(action: readonly string[]): ActionParts {
  const margin =
    action
      .slice(1)
      .find((line) => line.trim())
      ?.search(/\S/) ?? 0;
  const blocks = [""];
  const append = (words: string) => blocks.push(`${blocks.pop()} ${words}`);
  let numbered = false;
  let fenced: string[] | undefined;
  for (const indented of action) {
    const line = indented.slice(Math.min(margin, Math.max(0, indented.search(/\S/))));
    const item = ITEM.exec(line);
    if (/^\s*(?:```|~~~)/.test(line)) {
      if (fenced && fenced.length <= MOST_COMMANDS) append(fenced.map(code).join(", then "));
      fenced = fenced ? undefined : [];
    } else if (fenced) {
      if (/^\s*[^\s#]/.test(line)) fenced.push(line);
    } else if (item) {
      numbered ||= blocks.length === 1 && !item[1];
      blocks.push(line.slice(item[0].length));
    } else append(line.trim().replace(/^[-*+>] /, ""));
  }
  const [lead = "", ...items] = blocks.map(oneLine);
  return { lead, items: items.filter(Boolean), numbered };
}

/** Three or more numbered steps, in a list or in one line. */
export function stepsOf(action: readonly string[]): string[] | undefined {
  const { lead, items, numbered } = outlineOf(action);
  const line = [lead, ...items].join(" ").trim();
  const inline = splitOutsideLiterals(`… ${numbered ? "1. " : ""}${line}`, /[,;]? (?:then |and )?\(?\d[.)] /g).slice(1);
  const counts = (numbered || /(?:^| )\(?1[.)] /.test(line)) && /2[.)] /.test(line) && /3[.)] /.test(line);
  const steps = numbered && items.length > 1 ? items : counts ? inline : [];
  return steps.length >= 3 ? steps.map(asSentence) : undefined;
}

// "Add to CLAUDE.md" says where a rule goes. What follows it, if anything, is the rule.
const FILING =
  /^(?:add|promote|document|record|note|put|move|update)(?: (?:this|it|that|a rule|a note|the rule))?(?: (?:to|in|into))? `?(?:[\w./-]{0,40}(?:CLAUDE|AGENTS|SOUL|TOOLS|MEMORY|instructions)\.md)`?(?: with this\b.{0,40}|\.?$| ?[:—–-] | that | to say:? )/i;
const OPENER =
  /^(?:(?:in (?:the )?future|going forward|from now on|next time|lesson|rule|fix)[,:]? |(?:remember|make sure|be sure|need) to |(?:(?:i|we|you) )?(?:should|must) (?!not\b|be\b))/i;
const STORY =
  /^(?:i|my|user|the user|forgot|ran|got)\b|^\w{1,20}ed (?:to|the|an?|that|with|for|using|\w{1,20}ing|`)|^(?:the )?\w{1,20} (?:said|wrote|had|kept|broke|\w{2,20}ed)\b|\b(?:failed|was|were|did)\b/i;

/** Whether words tell what happened once, rather than what holds. */
const isStory = (words: string): boolean => !isImperative(words) && STORY.test(words);

function actionWords(action: readonly string[]): string {
  const { lead, items, numbered } = outlineOf(action);
  const [first = "", second] = items;
  const list =
    numbered && second && items.length === 2 && isImperative(second)
      ? `${first.replace(/\.$/, "")}, then ${second.replace(/^./, (letter) => letter.toLowerCase())}`
      : lead.endsWith(":") && !items.some(isImperative)
        ? items.join("; ")
        : items.map(asSentence).join(" ");
  return `${lead} ${list}`
    .trim()
    .replace(FILING, "")
    .trim()
    .replace(/^["“]([^"“”]+)["”]\.?$/, "$1");
}

function direct(words: string): string {
  const bare = words.replace(OPENER, "");
  return isImperative(bare) ? bare : words;
}

const EMPHASIS = /(`[^`]{0,400}`)|(?<![\w/*])\*{1,2}([\w"`][^*]{0,400})(?<!\s)\*{1,2}(?![\w*])|(?<=[.!?])\*\*$/gm;
const LINK = /(`[^`]{0,400}`)|(?<!\w)\[([^\]]{1,100})\]\([^\s)]{1,300}\)/g;

/** Lines as one line of plain words, without what only says where or when to file them. */
export function plainWords(lines: readonly string[]): string {
  const unmarked = lines.join("\n").replace(EMPHASIS, "$1$2").replace(LINK, "$1$2").split("\n");
  return direct(withoutMarkup(actionWords(unmarked)).replace(/^(?:[\p{Extended_Pictographic}> ]|\ufe0f)+/u, ""));
}

/** The words that an entry's id rests on: its action, else a summary that is no story. Ids are stored, so these never change. */
export const keyWordsOf = ({ action, summary = "" }: LogEntry): string =>
  direct(withoutMarkup(actionWords(action) || (isStory(summary) ? "" : summary)));
