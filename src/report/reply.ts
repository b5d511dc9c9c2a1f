import { compareText } from "../collections.js";
import type { Skipped } from "../errors.js";
import { isRefused, wordingOf } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import { code, fence, prose } from "../text/inert.js";
import type { Outcome } from "./outcome.js";
import { fitBody, pullLink, renderSkipped, skippedLine } from "./parts.js";

export const HELP = `| Command | Does |
| --- | --- |
| \`/codify\` | Learns from this PR now. In a review thread, learns from that thread. |
| \`/codify RULE\` | States a rule. Start with \`--skill NAME\` to choose its skill. |
| \`/codify force [ID]\` | Proposes a rule as it stands, though Codify asked a question or held it back. |
| \`/codify reject ID [why]\` | Drops a rule. It is not proposed again. |
| \`/codify retire ID [why]\` | Proposes to remove a rule that was merged. |
| \`/codify skip\` | Learns nothing from this PR. |
| \`/codify explain ID\` | Shows a rule's evidence and history. |
| \`/codify status\` | Lists the rules. |
| \`/codify help\` | Shows this table. |`;

const CHANGES = { add: "Proposed for", strengthen: "Proposed an example for it in", retire: "Proposed to remove from" };

/** From the ledger, not from what this run did, so that a command delivered twice gets the same reply. */
function describe(entry: Entry): string | undefined {
  const { rule, change, held, target, status } = entry;
  const name = `${wordingOf(entry)} (${code(rule.id)})`;
  if (change) return `${CHANGES[change.kind]} ${code(target ?? "")}: ${name}`;
  if (isRefused(entry))
    return `This rule is ${status}: ${name} To bring it back, comment ${code(`/codify force ${rule.id}`)}.`;
  if (held?.reason === "hand-off") return `${name}\n\n${fence(held.detail)}`;
  if (held?.reason !== "quality") return undefined;
  return `> ${name}\n\n${held.detail}\n\nAnswer with \`/codify\` and the reworded rule, or comment \`/codify force\` to propose it as it is.`;
}

/** `concerned` are the rules that the command bears on. */
export function renderReply(concerned: readonly Entry[], allSkipped: readonly Skipped[]): string {
  const lines = new Map<string | undefined, string>();
  for (const entry of concerned.toSorted((a, b) => compareText(a.rule.id, b.rule.id))) {
    const line = describe(entry);
    if (line) lines.set(entry.rule.id, line);
  }
  const skipped = allSkipped.filter(({ rule }) => !lines.has(rule));
  const [only] = skipped;
  const rest = only && skipped.length === 1 && lines.size === 0 ? skippedLine(only) : renderSkipped(skipped);
  return fitBody(lines.size ? "" : "No rule was added.", [...lines.values(), rest]);
}

export function finishReply(reply: string, { followUp }: Outcome): string {
  return followUp ? `${reply}\n\nThe follow-up PR is ${pullLink(followUp.number, undefined)}.` : reply;
}

export const renderFailure = (message: string): string => `Codify could not do that. ${prose(message)}`;
