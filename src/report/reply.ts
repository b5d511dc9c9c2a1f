import { compareText } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import type { Skipped } from "../errors.js";
import { isRefused, wordingOf } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import { code, fence, prose, shorten } from "../text/inert.js";
import type { Outcome } from "./outcome.js";
import { fitBody, pullLink, renderSkipped, skippedLine } from "./parts.js";

export const HELP = `| Command | Does |
| --- | --- |
| \`/codify\` | Learns from this PR now. In a review thread, learns from that thread. |
| \`/codify RULE\` | States a rule, or one for each item of a list. Start with \`--skill NAME\` to choose its skill. |
| \`/codify force [ID]\` | Proposes a rule as it stands, though Codify held it back. It replaces a rule that says the opposite. |
| \`/codify reject ID [why]\` | Drops a rule. It is not proposed again. |
| \`/codify retire ID [why]\` | Proposes to remove a rule that was merged. |
| \`/codify move ID SKILL\` | Moves a rule to another skill. |
| \`/codify skip\` | Learns nothing from this PR, and withdraws its unmerged rules. |
| \`/codify explain ID\` | Shows a rule's evidence and history. |
| \`/codify status\` | Lists the rules. |
| \`/codify help\` | Shows this table. |`;

const CHANGES = {
  add: "Proposed for",
  strengthen: "Proposed an example for it in",
  retire: "Proposed to remove from",
  move: "Proposed to move to",
};

const MOST_CHOICES = 8;
const STATE_IT = 'To state a rule, comment `/codify` and one sentence, such as `/codify Write "email", not "e-mail".`';

const nameOf = (entry: Entry): string => `${wordingOf(entry)} (${code(entry.rule.id)})`;
const command = (...words: string[]): string => code(["/codify", ...words].join(" "));

/** From the ledger, not from what this run did, so that a command delivered twice gets the same reply. */
function describe(entry: Entry, conflict?: Skipped): string | undefined {
  const { rule, change, held, target, status, replaces } = entry;
  const name = nameOf(entry);
  const [force, reject] = [command("force", rule.id), command("reject", rule.id)];
  const settle = `To replace the old rule with this one, comment ${force}.`;
  if (held?.reason === "conflict")
    return `Not added: ${name}\n\n${held.detail}\n\n${settle} To drop it, comment ${reject}.`;
  if (conflict) return `Not added: ${skippedLine(conflict)}\n\n${settle}`;
  if (change) {
    const more =
      change.kind === "retire" ? ` To keep it, comment ${force}.` : replaces && ` It replaces ${code(replaces.line)}.`;
    return `${CHANGES[change.kind]} ${code(target ?? "")}: ${name}${more ?? ""}`;
  }
  if (isRefused(entry)) return `This rule is ${status}: ${name} To bring it back, comment ${force}.`;
  if (held?.reason === "duplicate")
    return `Not added: ${name}\n\n${held.detail}\n\nIf that is another rule, comment ${force} to add this one.`;
  if (held?.reason === "hand-off") return `${name}\n\n${fence(held.detail)}`;
  if (held?.reason !== "quality") return undefined;
  return `> ${name}\n\n${held.detail}\n\nAnswer with \`/codify\` and the reworded rule. Or comment ${force} to propose it as it is, or ${reject} to drop it.`;
}

/** `concerned` are the rules that the commands bear on, and `adds` is whether one of them asked for a rule. */
export function renderReply(
  concerned: readonly Entry[],
  allSkipped: readonly Skipped[],
  notes: readonly string[],
  adds: boolean,
): string {
  const lines = new Map<string | undefined, string>();
  const settled = ({ status }: Entry) => Number(status === "promoted" || status === "rejected" || status === "retired");
  for (const entry of concerned.toSorted((a, b) => settled(a) - settled(b) || compareText(a.rule.id, b.rule.id))) {
    const line = describe(
      entry,
      allSkipped.find(({ reason, rule }) => reason === "conflict" && rule === entry.rule.id),
    );
    if (line) lines.set(entry.rule.id, line);
  }
  const skipped = allSkipped.filter(({ rule }) => !lines.has(rule));
  const rest = skipped.length <= 3 ? skipped.map(skippedLine) : [renderSkipped(skipped)];
  return fitBody(adds && lines.size === 0 ? "No rule was added." : "", [...lines.values(), ...rest, ...notes]);
}

/** Why corrections gave no rule, and what to type instead. */
export function renderNothingLearned(corrections: readonly Correction[]): string {
  if (corrections.length === 0) return STATE_IT;
  const read = corrections.length === 1 ? "The edit fits" : `The ${corrections.length} edits fit`;
  return `${read} no convention that Codify knows, and no swap of one term for another. Codify cannot tell what holds for other pages.\n\n${STATE_IT}`;
}

export const renderUnread = (): string =>
  "The text below the command does not read as an instruction, so it was not taken as a rule.";

export function renderSkip(withdrawn: readonly Entry[], merged: readonly Entry[]): string {
  return [
    "Codify will learn nothing from this PR.",
    ...withdrawn.map((entry) => `Withdrawn: ${nameOf(entry)}`),
    ...merged.map(
      (entry) => `Merged already: ${nameOf(entry)} To remove it, comment ${command("retire", entry.rule.id)}.`,
    ),
  ].join("\n\n");
}

export const renderMisspelt = (meant: string): string =>
  `Nothing was changed. Did you mean ${command(shorten(meant, 300))}?`;

/** Asks for the id or the command that is missing. */
export function renderChoice(verb: string | undefined, entries: readonly Entry[]): string {
  const typed = (id: string) => command(verb ?? "explain", id, ...(verb === "move" ? ["SKILL"] : []));
  const items = entries.slice(0, MOST_CHOICES).map((entry) => `- ${typed(entry.rule.id)}: ${wordingOf(entry)}`);
  if (!verb) {
    const reword = "To reword a rule, edit its line and keep its marker.";
    return [`Nothing was changed. What should Codify do with this rule? ${reword}`, items.join("\n"), HELP].join(
      "\n\n",
    );
  }
  const question =
    items.length > 0
      ? `Did you mean ${items.length > 1 ? "one of these" : "this"}?\n\n${items.join("\n")}\n\n`
      : `Which rule do you mean? Comment ${typed("ID")}. `;
  return `Nothing was changed. ${question}\`/codify status\` lists the ids. If your words were a new rule, put \`rule:\` before them.`;
}

export function finishReply(reply: string, { followUp }: Outcome): string {
  return followUp ? `${reply}\n\nThe follow-up PR is ${pullLink(followUp.number, undefined)}.` : reply;
}

export const renderFailure = (message: string): string => `Codify could not do that. ${prose(message)}`;
