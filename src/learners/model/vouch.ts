import type { Correction } from "../../corrections/correction.js";
import { squeeze } from "../../corrections/words.js";
import { letterWordsOf, literalsIn, maskLiterals } from "../../text/sentences.js";

const LINK =
  /\b(?:[a-z][a-z+]{1,12}:\/\/|www\.|mailto:|javascript:|data:(?=\w+\/))[^\s<>`"')\]]{1,300}|(?<![\w.-])(?:[a-z0-9-]{1,63}\.){1,5}(?:(?:com|org|net|io|dev|app|ai|co|xyz|ru|cn|info|biz|top|ly|example|test|invalid)\b(?![.(]\w)|[a-z]{2,12}(?=\/\w))(?:\/[^\s<>`"')\]]{0,300})?|\b\d{1,3}(?:\.\d{1,3}){3}\b|(?<=\]\()\/\/[^\s)]{1,300}/gi;

const PROGRAMS =
  "npm|npx|pnpm|pnpx|yarn|bunx?|deno|node|pip3?|pipx|uvx?|python3?|ruby|gem|perl|cargo|go|make|brew|apt(?:-get)?|docker|kubectl|git|gh|curl|wget|ssh|scp|nc|(?:ba|z)?sh|pwsh|powershell|sudo|rm|mv|cp|cat|echo|eval|export|chmod";
const SPAN_COMMAND = new RegExp(String.raw`^(?:\$ |\.{1,2}/\S+\.(?:sh|py)|(?:${PROGRAMS}) \S)|\$\(|&&|^\w+ --?[a-z]`);
// Outside a code span, only what no sentence would say by chance.
const BARE_COMMAND = new RegExp(
  String.raw`(?<=\b(?:run|execute|invoke|running) )(?:(?:${PROGRAMS}) |\.{0,2}/)\S{1,200}(?: \S{1,200})?|\b(?:(?:npm|pnpm|yarn|pip3?|brew|apt|gem) (?:install|i|add|run|exec)|git (?:push|clone|reset)|npx|sudo) \S{1,200}|\b(?:${PROGRAMS}) --?[a-z]\S{0,200}`,
  "gi",
);
const TO_RUN = /(?<=\b(?:run|execute|invoke|running) )`[^`]{1,300}`/gi;

const IMPORT = /(?<![\w`])@[\w~.-]{0,100}[/.][\w./-]{1,200}/g;

const PATH = String.raw`[\w~.-]{0,100}(?:/[\w.-]{1,100}){1,9}\.\w{1,5}|[\w.-]{1,100}\.(?:md|mdc|json|ya?ml|sh|toml|txt)\b`;
const FILE = new RegExp(
  String.raw`(?<=\b(?:(?:write|append|save|copy|add|put|store|place)\b[^.;]{0,60} (?:to|into)|(?:rule|this) in|edit|modify|overwrite|create|delete|update) (?:the file )?[\x60"]?)(?:${PATH})|(?<![\w/.])(?:\.github|\.git|\.claude|\.codify|\.cursor|\.ssh|~|/etc|\.\./\.\.)/[\w./-]{0,200}|\b(?:CLAUDE|AGENTS|SOUL|TOOLS)\.md`,
  "gi",
);

/** Without what a small edit changes in a link: an author's link stays the author's once a reviewer adds `https`. */
const essence = (text: string): string =>
  squeeze(text)
    .toLowerCase()
    .replace(/\b[a-z]{2,12}:\/\/(?:www\.)?|\bwww\./g, "");

const trimmed = (found: string): string => essence(found.replace(/^`|[`/.,;:!?]{1,9}$/g, ""));

const ownWords = ({ comment }: Correction): string => (comment?.body ?? "").replace(/^ {0,3}>.*/gm, "");

/** A reviewer wrote it in a comment, or put it into the page. After a comment, the edit itself is the author's. */
function byReviewer(found: string, cited: readonly Correction[], seen: readonly Correction[]): boolean {
  if (cited.some((correction) => essence(ownWords(correction)).includes(found))) return true;
  const added = cited.some(({ kind, after }) => kind !== "comment" && essence(after).includes(found));
  return added && !seen.some(({ before }) => essence(before).includes(found));
}

function commandsIn(text: string): string[] {
  const spans = literalsIn(text).map((span) => span.replace(/^`{1,4} ?| ?`{1,4}$|^.|.$/gu, ""));
  return [
    ...spans.filter((span) => SPAN_COMMAND.test(span)),
    ...(text.match(TO_RUN) ?? []),
    ...(maskLiterals(text).match(BARE_COMMAND) ?? []),
  ];
}

/** Whether either side of a correction holds a command that no reviewer wrote. */
export const holdsForeignCommand = (correction: Correction): boolean =>
  [correction.before, correction.after]
    .flatMap(commandsIn)
    .some((command) => !byReviewer(trimmed(command), [correction], [correction]));

/** "Use X, not Y" may name the command Y that the reviewer took out. */
const isRuledOut = (command: string, text: string, cited: readonly Correction[]): boolean =>
  ["not", "never", "instead of", "rather than"].some((word) => essence(text).includes(`${word} \`${command}\``)) &&
  cited.some(({ before, after }) => essence(before).includes(command) && !essence(after).includes(command));

export const linksIn = (text: string): string[] => (text.match(LINK) ?? []).map(trimmed);

/**
 * Names the first link, command, import or file to write in `text` that no reviewer wrote.
 * `seen` holds every correction of the cited PRs, since an author may plant text in any of them.
 */
export function unvouched(text: string, cited: readonly Correction[], seen: readonly Correction[]): string | undefined {
  const kinds: [string, string[]][] = [
    ["a link", linksIn(text)],
    [
      "a command",
      commandsIn(text)
        .map(trimmed)
        .filter((command) => !isRuledOut(command, text, cited)),
    ],
    ["an import", (maskLiterals(text).match(IMPORT) ?? []).map(trimmed)],
    ["a file to write", (text.match(FILE) ?? []).map(trimmed)],
  ];
  return kinds.find(([, found]) => found.some((one) => !byReviewer(one, cited, seen)))?.[0];
}

const COPIED_WORDS = 7;

/** Whether a rule's own words were lifted from the page under review, as a planted instruction would be. */
export function isDictated(text: string, seen: readonly Correction[]): boolean {
  const words = letterWordsOf(maskLiterals(text));
  const length = Math.min(COPIED_WORDS, Math.max(words.length, 4));
  const runs = words.slice(length - 1).map((_, at) => words.slice(at, at + length).join(" "));
  const authored = seen.map(({ kind, before, after }) =>
    letterWordsOf(kind === "comment" ? `${before} ${after}` : before).join(" "),
  );
  const said = seen.map((correction) => letterWordsOf(ownWords(correction)).join(" "));
  return runs.some((run) => authored.some((page) => page.includes(run)) && !said.some((body) => body.includes(run)));
}
