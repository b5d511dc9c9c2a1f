import { memoize } from "../memoize.js";
import type { Commit, Person } from "./history.js";

/** `*` is the only wildcard: an address such as `name[bot]@host` is no glob. */
function fits(pattern: string, text: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.slice(at).endsWith(last);
}

export const isAgent = ({ email }: Person, agents: readonly string[]): boolean =>
  agents.some((pattern) => fits(pattern.toLowerCase(), email.toLowerCase()));

const BOT_NAME = /\[bot\]|(?:^|[-_ ])bot$|^github[- ]actions?$|^copilot$/i;
// `docsbot` and `DocsBot`. The exceptions are surnames.
const ENDS_IN_BOT = /^(?!.*(?:tal|ab|ca|cha|bar|tur)bot$)[\w.-]{2,}bot\d*$/i;
const BOT_ADDRESS = /\[bot\]@|^(?:actions?|github-actions)@github\.com$|(?:^|[-_.+])bot@/i;

export const isBot = memoize(
  ({ name, email, login = "" }: Person): boolean =>
    [name, login].some((alias) => BOT_NAME.test(alias) || ENDS_IN_BOT.test(alias)) || BOT_ADDRESS.test(email),
);

const FORMATTER =
  "(?:prettier|dprint|mdformat|markdownlint(?:-cli2?)?|biome|eslint|pre-commit(?: hooks)?|(?:the )?formatter|(?:npm|pnpm|yarn|make)(?: run)? (?:format|fmt))";
const FORMATTER_RUN = new RegExp(
  [
    String.raw`^(?:\[ci\]|(?:ci|chore|style)(?:\([^)]*\))?:) (?:auto-?)?(?:format|fmt)(?: (?:code|content|files|docs|markdown))?$`,
    String.raw`^(?:\S+: )?(?:(?:run|ran|apply|applied|(?:re)?format\w*(?: \w+)? (?:with|using)) )?${FORMATTER}(?: --\w+| format\w*| fix\w*| changes| on .*)?\.?$`,
    String.raw`^(?:\S+ )?(?:apply )?auto(?:mated|matic)?[- ]?(?:format|fix)\w*(?: from .*)?$`,
  ].join("|"),
  "i",
);

/** A formatter's output is nobody's review, and workflows often commit it under the name of whoever pushed. */
export const isFormatterRun = (commit: Commit): boolean => FORMATTER_RUN.test(subjectOf(commit));

/** `Jane Doe`, `jane.doe` and `JaneDoe` are one alias. */
export const asAlias = (name: string): string => name.toLowerCase().replace(/[\s._-]/g, "");

/** What a person is known by. People commit under several names and addresses, and sharing any one is enough. */
export const aliasesOf: (person: Person) => readonly string[] = memoize(({ name, email, login, formerly }: Person) => {
  const fromAddress = /^(?:\d+\+)?([^@+]+)@users\.noreply\.github\.com$/i.exec(email)?.[1];
  const own = [name, email, login, fromAddress].flatMap((alias) =>
    alias && alias !== "ghost" ? [asAlias(alias)] : [],
  );
  return formerly ? [...own, ...aliasesOf(formerly)] : own;
});

export const isAmong = (person: Person, aliases: ReadonlySet<string>): boolean =>
  aliasesOf(person).some((alias) => aliases.has(alias));

/** The aliases in `known`, and all that `people` show to belong with them. */
export function allAliases(known: readonly string[], people: readonly Person[]): Set<string> {
  const aliases = new Set(known.map(asAlias));
  for (let size = 0; size < aliases.size; ) {
    size = aliases.size;
    for (const alias of people.filter((person) => isAmong(person, aliases)).flatMap(aliasesOf)) aliases.add(alias);
  }
  return aliases;
}

export const coAuthorsOf = ({ message }: Commit): Person[] =>
  [...message.matchAll(/^co-authored-by:([^<\n]*)<([^>\n]*)>/gim)].map(([, name = "", email = ""]) => ({
    name: name.trim(),
    email,
  }));

export function subjectOf({ message }: Commit): string {
  const end = message.indexOf("\n");
  return (end < 0 ? message : message.slice(0, end)).trim();
}

/** The PR that a commit merged, going by the subject that GitHub gives a merge or a squash. */
export function pullMergedBy(commit: Commit): number | undefined {
  const match = /^Merge pull request #(\d+)\b|\(#(\d+)\)$/.exec(subjectOf(commit));
  return match ? Number(match[1] ?? match[2]) : undefined;
}
