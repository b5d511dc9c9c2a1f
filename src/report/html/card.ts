import { compareText } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { plural } from "../../text/inert.js";
import { capitalize } from "../../text/words.js";
import type { RuleOutcome } from "../outcome.js";
import { describeReplay, listSome } from "../parts.js";
import { describePlace } from "../place.js";
import { beforeAndAfter, type Html, html, inline } from "./markup.js";
import type { Timeline } from "./timeline.js";

const MOST_CORRECTIONS = 25;
const MOST_PULLS = 10;

function pullLink(pull: number, url: string | undefined): Html {
  return url && /^https?:\/\//.test(url) ? html`<a href="${url}/pull/${pull}">#${pull}</a>` : html`#${pull}`;
}

function facts(
  { target, quote, paths, replay, evidence, pulls, warnings = [] }: RuleOutcome,
  url: string | undefined,
): Html {
  const links = pulls
    .toReversed()
    .slice(0, MOST_PULLS)
    .map((pull, at) => html`${at > 0 && ", "}${pullLink(pull, url)}`);
  const rows: [string, Html | string | false | null | undefined][] = [
    [
      "Evidence",
      html`${plural(evidence.count, "correction")}${pulls.length > 0 && html` in ${links}`}${pulls.length > MOST_PULLS && ` and ${pulls.length - MOST_PULLS} more`}`,
    ],
    ["By", listSome(evidence.by, 4)],
    ["Replay", replay && capitalize(describeReplay(replay))],
    ["Applies to", paths.length > 0 && html`${paths.map((path) => html`<code>${path}</code> `)}`],
    [quote === undefined ? "Goes in" : "Stands in", target && inline(describePlace(target, quote))],
    ["Warning", warnings.length > 0 && inline(warnings.join(" "))],
  ];
  return html`<dl>${rows.map(([name, value]) => value && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

function listCorrections(corrections: readonly Correction[], url: string | undefined): Html {
  const shown = corrections.toSorted((a, b) => compareText(b.date, a.date)).slice(0, MOST_CORRECTIONS);
  const count = plural(corrections.length, "correction");
  const items = shown.map(
    ({ date, by, pull, path, line, before, after }) => html`<li>
<p class="source">${date.slice(0, 10)} · ${by}${pull !== undefined && html` · ${pullLink(pull, url)}`} · ${path}:${line}</p>
${beforeAndAfter(before, after)}
</li>`,
  );
  return html`<details><summary>${shown.length < corrections.length ? `The latest ${shown.length} of ${count}` : `The ${count}`}</summary><ol>${items}</ol></details>`;
}

/** One rule, with its evidence and its corrections over time. */
export function renderCard(
  rule: RuleOutcome,
  corrections: readonly Correction[],
  timeline: Timeline,
  url?: string,
): Html {
  const { id, text, why, example, category, status } = rule;
  return html`<article id="rule-${id}">
<p class="tags"><span>${category}</span>${status !== "proposed" && html`<span>${status}</span>`}<a href="#rule-${id}">${id}</a></p>
<h3>${inline(text)}</h3>
${why && html`<p class="why">${inline(why)}</p>`}
${example && beforeAndAfter(example.wrong, example.right)}
<div class="evidence">${facts(rule, url)}${corrections.length > 0 && timeline.chart(corrections)}</div>
${corrections.length > 0 && listCorrections(corrections, url)}
</article>`;
}
