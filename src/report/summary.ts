import { describeBackfill } from "./backfill.js";
import { renderCases } from "./cases.js";
import { headline } from "./headline.js";
import { renderLogs } from "./logs.js";
import { type Outcome, warningsOf } from "./outcome.js";
import { fitBody, renderRule, renderSkipped, renderWarning } from "./parts.js";

/** The job summary of a workflow run. */
export function renderSummary(outcome: Outcome, { dryRun, url }: { dryRun: boolean; url: string }): string {
  const { rules, skipped, digest = "", tokens } = outcome;
  const cost = tokens === undefined ? "" : `The model used ${tokens} tokens.`;
  const sections = [
    outcome.backfill ? describeBackfill(outcome.backfill, dryRun) : "",
    cost,
    ...warningsOf(rules).map(renderWarning),
    ...rules.map((rule) => renderRule(rule, url)),
    renderCases(outcome.cases, url),
    digest || renderLogs(outcome.logs),
    renderSkipped(skipped),
  ];
  return `${fitBody(`## Codify\n\n${headline(outcome, dryRun)}`, sections)}\n`;
}
