import { isLive, isRefused, requireEntry, wordingOf } from "../../ledger/entries.js";
import type { Entry } from "../../ledger/schema.js";
import { warningsOf } from "../../report/outcome.js";
import { renderWarning } from "../../report/parts.js";
import { renderExplanation, renderStatus } from "../../report/records.js";
import { HELP, renderChoice, renderMisspelt, renderReply } from "../../report/reply.js";
import { countShared, keywords } from "../../text/keywords.js";
import type { Draft } from "../draft.js";
import { explainRule, listRules } from "../look-up.js";
import type { Command } from "../parse-command.js";
import { changesOf } from "../report-draft.js";
import { openQuestions } from "../state.js";

const READ_ONLY = new Set<Command["name"]>(["status", "explain", "help", "misspelt", "incomplete"]);

export const isReadOnly = ({ name }: Command): boolean => READ_ONLY.has(name);

/** The rules that a person's words may mean: those with most words in common, or else those that await people. */
function rulesLike({ ledger }: Draft, about: string, verb?: string): Entry[] {
  const named = ledger.rules.filter(({ rule }) => about.split(" ").includes(rule.id));
  if (named.length > 0) return named;
  const possible = ledger.rules.filter((entry) =>
    verb === "force" ? !isLive(entry) : verb === "explain" || !isRefused(entry),
  );
  const words = new Set(keywords(about.replace(/\brules?\b/g, "")));
  const shared = possible.map((entry) => countShared(words, new Set(keywords(wordingOf(entry)))));
  const most = Math.max(0, ...shared);
  // A word that no rule has was meant as an id.
  if (most === 0 && /^[a-z]{6}$/.test(about)) return [requireEntry(ledger, about)];
  return possible.filter((entry, at) => (most > 0 ? shared[at] === most : entry.change || entry.stated));
}

/** The answer to a command that changes nothing. */
export function lookUp(command: Command, draft: Draft): string {
  switch (command.name) {
    case "status":
      return renderStatus(listRules(draft), 20);
    case "explain":
      return renderExplanation(explainRule(draft, command.id), draft.url);
    case "misspelt":
      return renderMisspelt(command.meant);
    case "incomplete":
      return renderChoice(command.verb, rulesLike(draft, command.about, command.verb));
    default:
      return HELP;
  }
}

/** The reply on a PR is rewritten each time, so a statement's reply repeats the questions that are still open there. */
export function replyTo(commands: readonly Command[], draft: Draft, notes: readonly string[], pull: number): string {
  const waiting = commands.some(({ name }) => name === "state") ? openQuestions(draft.ledger, pull) : [];
  const concerned = draft.ledger.rules.filter((entry) => draft.mentioned.has(entry.rule.id) || waiting.includes(entry));
  const skipped = draft.skipped.filter(({ reason }) => reason !== "bad-input");
  const adds = commands.some(({ name }) => name === "state" || name === "learn");
  const warnings = warningsOf(changesOf(draft, concerned)).map(renderWarning);
  return renderReply(concerned, commands.every(isReadOnly) ? [] : skipped, [...warnings, ...notes], adds);
}
