import { groupBy, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Skipped } from "../../errors.js";
import { plural } from "../../text/inert.js";
import { describeBatch } from "../cases.js";
import type { Outcome, RuleOutcome } from "../outcome.js";
import { skippedLine } from "../parts.js";
import { renderCard } from "./card.js";
import { type Html, html, inline } from "./markup.js";
import { STYLE } from "./style.js";
import { Timeline } from "./timeline.js";

const MOST_LISTED = 50;

type CorrectionsOf = (rule: RuleOutcome) => readonly Correction[];

const total = (count: number, one: string, many: string): Html =>
  html`<p><b>${count.toLocaleString("en")}</b><span>${count === 1 ? one : many}</span></p>`;

function overview(
  rules: readonly RuleOutcome[],
  correctionsOf: CorrectionsOf,
  timeline: Timeline,
  linked: boolean,
): Html {
  const rows = rules.map(
    (rule) => html`<tr>
<td>${linked ? html`<a href="#rule-${rule.id}">${inline(rule.text)}</a>` : inline(rule.text)}</td>
<td class="count">${rule.evidence.count}</td><td class="count pulls">${rule.pulls.length}</td>
<td class="trend">${timeline.bars(correctionsOf(rule))}</td>
</tr>`,
  );
  return html`<table>
<thead><tr><th>Rule</th><th class="count">Corrections</th><th class="count pulls">PRs</th><th class="trend">Over time</th></tr></thead>
<tbody>${rows}</tbody>
</table>`;
}

function listSkipped(skipped: readonly Skipped[]): Html {
  const groups = groupBy(
    skipped.toSorted((a, b) => Number(!a.rule) - Number(!b.rule)),
    ({ reason }) => reason,
  );
  const lists = [...groups].map(
    ([reason, items]) => html`<details><summary>${reason}${items.length > 1 && ` (${items.length})`}</summary><ul>
${items.slice(0, MOST_LISTED).map((item) => html`<li>${inline(skippedLine(item))}</li>`)}
${items.length > MOST_LISTED && html`<li>and ${items.length - MOST_LISTED} more</li>`}
</ul></details>`,
  );
  return html`<h2>Skipped</h2><div class="held">${lists}</div>`;
}

/** A backfill as one page that needs no network and runs no script. `url` is the repository's, for links to PRs. */
export function renderBackfillPage(
  outcome: Outcome,
  correctionsByRule: ReadonlyMap<string, readonly Correction[]>,
  url?: string,
): string {
  const correctionsOf: CorrectionsOf = ({ id }) => correctionsByRule.get(id) ?? [];
  const rules = outcome.rules.filter(({ status }) => status !== "pending");
  const pending = outcome.rules.filter(({ status }) => status === "pending");
  const evidence = [...new Map(rules.flatMap(correctionsOf).map((one) => [one.id, one])).values()];
  const timeline = new Timeline(outcome.rules.flatMap(correctionsOf));
  const name = url?.split("/").slice(-2).join("/");
  const title = `What reviewers keep correcting${name ? ` in ${name}` : ""}`;
  const lead = evidence.length
    ? `Rules that Codify learned from merged pull requests, ${timeline.period}.`
    : "Codify found no new rule in the merged pull requests.";

  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
${STYLE}
</head>
<body><main>
<h1>${title}</h1>
<p class="lead">${lead}</p>
<div class="totals">
${total(rules.length, "rule", "rules")}
${total(outcome.corrections, "correction read", "corrections read")}
${total(evidence.length, "supports a rule", "support a rule")}
${total(unique(rules.flatMap(({ pulls }) => pulls)).length, "PR cited", "PRs cited")}
</div>
${rules.length > 0 && html`<h2>Rules</h2>${overview(rules, correctionsOf, timeline, true)}<h2>Evidence</h2>`}
${rules.map((rule) => renderCard(rule, correctionsOf(rule), timeline, url))}
${outcome.cases?.length ? html`<h2>Cases</h2>${outcome.cases.map((batch) => html`<p class="lead">${inline(describeBatch(batch))}.</p>`)}` : ""}
${pending.length > 0 && html`<h2>Waiting for more evidence</h2>${overview(pending.slice(0, MOST_LISTED), correctionsOf, timeline, false)}`}
${pending.length > MOST_LISTED && html`<p class="lead">And ${plural(pending.length - MOST_LISTED, "more rule")}.</p>`}
${outcome.skipped.length > 0 && listSkipped(outcome.skipped)}
</main></body>
</html>
`.source;
}
