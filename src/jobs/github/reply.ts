import { fitBody } from "../../report/parts.js";
import { renderExplanation, renderStatus } from "../../report/records.js";
import { renderReply } from "../../report/reply.js";
import type { Draft } from "../draft.js";
import { explainRule, listRules } from "../look-up.js";
import type { Command } from "../parse-command.js";

export function replyTo(command: Command, draft: Draft): string {
  if (command.name === "status") return fitBody("", [renderStatus(listRules(draft), 20)]);
  if (command.name === "explain") return fitBody("", [renderExplanation(explainRule(draft, command.id), draft.url)]);
  if (command.name === "skip") return "Codify will learn nothing from this PR.";
  const concerned = draft.ledger.rules.filter(({ rule }) => draft.mentioned.has(rule.id));
  return renderReply(concerned, draft.skipped);
}
