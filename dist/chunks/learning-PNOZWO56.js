import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  jobResult,
  paragraphs,
  showSkipped
} from "./chunk-7PA7XDK5.js";
import {
  painter,
  progressBar
} from "./chunk-3B2YPT3F.js";
import {
  parseComments
} from "./chunk-6DINOUEY.js";
import {
  backfill,
  corrections,
  learn,
  promote
} from "./chunk-WEEOCNJD.js";
import "./chunk-AWSS7QGA.js";
import "./chunk-KPQIYKLK.js";
import "./chunk-RAA7HPCB.js";
import "./chunk-7JU7Z7XH.js";
import {
  describePlace
} from "./chunk-ZCDUUM6D.js";
import "./chunk-TIX4HPLM.js";
import "./chunk-IDTXMQEN.js";
import "./chunk-VZGCWONI.js";
import "./chunk-IBLAORCB.js";
import {
  parseProposals
} from "./chunk-PRV5634F.js";
import "./chunk-YTZ6MWTW.js";
import "./chunk-7GAOQXC6.js";
import {
  modelFromEnv
} from "./chunk-F6WFK4SN.js";
import "./chunk-4L7O7BQ7.js";
import {
  describeBatch,
  describeReplay,
  listSome,
  skippedLine
} from "./chunk-6HRMGBIM.js";
import "./chunk-LMYFHQU4.js";
import "./chunk-VW5URGPC.js";
import {
  decode
} from "./chunk-6UAZD7OO.js";
import "./chunk-BKGFOKMR.js";
import "./chunk-N7POOD4J.js";
import "./chunk-UAHCN7TT.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-PGAJFMWW.js";
import "./chunk-7A3EUQZS.js";
import "./chunk-MXWSYDUU.js";
import "./chunk-VW2PGQZU.js";
import "./chunk-6U23A2V5.js";
import "./chunk-NWNSOS2W.js";
import "./chunk-IBYM7GNQ.js";
import "./chunk-BXZJRZPU.js";
import "./chunk-ETJXH3SZ.js";
import {
  compareText,
  diffArrays,
  groupBy,
  unique
} from "./chunk-25KXUFJ6.js";
import "./chunk-B47MN5HD.js";
import "./chunk-Q524XIYM.js";
import {
  InputError,
  messageOf
} from "./chunk-JIHDAVLX.js";
import {
  remarkParse,
  unified
} from "./chunk-KMIYT7AU.js";
import "./chunk-X4TJKDZ3.js";
import "./chunk-ULZK7BVG.js";
import {
  capitalize,
  plural,
  shorten
} from "./chunk-ID5BUN5N.js";
import "./chunk-DVS7YDOB.js";

// src/cli/commands/learning.ts
import { readFileSync, writeFileSync } from "node:fs";

// src/report/html/markup.ts
var Html = class {
  constructor(source) {
    this.source = source;
  }
  source;
};
function render(part) {
  if (part instanceof Html) return part.source;
  if (Array.isArray(part)) return part.map(render).join("");
  if (!part && part !== 0) return "";
  return String(part).replace(/(?![\n\t\u200c\u200d])[\p{Cc}\p{Cf}]/gu, "\uFFFD").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
var html = (strings, ...parts) => new Html(strings.map((string, at) => string + render(parts[at])).join(""));
var parser = unified().use(remarkParse);
function fromNode(node) {
  if (node.type === "inlineCode") return html`<code>${node.value}</code>`;
  return "children" in node ? node.children.map(fromNode) : "value" in node && node.value;
}
var inline = (markdown) => html`${fromNode(parser.parse(markdown))}`;
var LONGEST_SHOWN = 1500;
var AROUND = 90;
var trim = (text) => text.length > 2 * AROUND ? `${text.slice(0, AROUND).replace(/\S{1,20}$/, "")}\u2026 ${text.slice(-AROUND).replace(/^\S{1,20}/, "")}` : text;
function beforeAndAfter(before, after) {
  const [old, fresh] = [shorten(before.trim(), LONGEST_SHOWN), shorten(after.trim(), LONGEST_SHOWN)];
  const tokens = (text) => (text.match(/[a-z\d\u00c0-\u1fff]+|./gisu) ?? []).reverse();
  const parts = diffArrays(tokens(old), tokens(fresh)).reverse().map((part) => ({ ...part, value: part.value.reverse().join("") }));
  const side = (changed, other) => parts.filter((part) => !part[other]).map((part) => part[changed] ? html`<mark>${part.value}</mark>` : trim(part.value));
  return html`<div class="diff"><del dir="auto">${side("removed", "added")}</del><ins dir="auto">${side("added", "removed")}</ins></div>`;
}

// src/report/html/card.ts
var MOST_CORRECTIONS = 25;
var MOST_PULLS = 10;
function pullLink(pull, url) {
  return url && /^https?:\/\//.test(url) ? html`<a href="${url}/pull/${pull}">#${pull}</a>` : html`#${pull}`;
}
function facts({ target, quote, paths, replay, evidence, pulls, warnings = [] }, url) {
  const links = pulls.toReversed().slice(0, MOST_PULLS).map((pull, at) => html`${at > 0 && ", "}${pullLink(pull, url)}`);
  const rows = [
    [
      "Evidence",
      html`${plural(evidence.count, "correction")}${pulls.length > 0 && html` in ${links}`}${pulls.length > MOST_PULLS && ` and ${pulls.length - MOST_PULLS} more`}`
    ],
    ["By", listSome(evidence.by, 4)],
    ["Replay", replay && capitalize(describeReplay(replay))],
    ["Applies to", paths.length > 0 && html`${paths.map((path) => html`<code>${path}</code> `)}`],
    [quote === void 0 ? "Goes in" : "Stands in", target && inline(describePlace(target, quote))],
    ["Warning", warnings.length > 0 && inline(warnings.join(" "))]
  ];
  return html`<dl>${rows.map(([name, value]) => value && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}
function listCorrections(corrections3, url) {
  const shown = corrections3.toSorted((a, b) => compareText(b.date, a.date)).slice(0, MOST_CORRECTIONS);
  const count = plural(corrections3.length, "correction");
  const items = shown.map(
    ({ date, by, pull, path, line, before, after }) => html`<li>
<p class="source">${date.slice(0, 10)} · ${by}${pull !== void 0 && html` · ${pullLink(pull, url)}`} · ${path}:${line}</p>
${beforeAndAfter(before, after)}
</li>`
  );
  return html`<details><summary>${shown.length < corrections3.length ? `The latest ${shown.length} of ${count}` : `The ${count}`}</summary><ol>${items}</ol></details>`;
}
function renderCard(rule, corrections3, timeline, url) {
  const { id, text, why, example, category, status } = rule;
  return html`<article id="rule-${id}">
<p class="tags"><span>${category}</span>${status !== "proposed" && html`<span>${status}</span>`}<a href="#rule-${id}">${id}</a></p>
<h3>${inline(text)}</h3>
${why && html`<p class="why">${inline(why)}</p>`}
${example && beforeAndAfter(example.wrong, example.right)}
<div class="evidence">${facts(rule, url)}${corrections3.length > 0 && timeline.chart(corrections3)}</div>
${corrections3.length > 0 && listCorrections(corrections3, url)}
</article>`;
}

// src/report/html/style.ts
var STYLE = html`<style>
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --text: #1c2330; --soft: #596273; --line: #dde1e8; --accent: #3157c9;
  --wrong: #fdf0ef; --wrong-mark: #f8c6c1; --right: #ebf8ef; --right-mark: #b2e6c1;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f131a; --card: #171c26; --text: #e4e8ef; --soft: #9aa4b5; --line: #2b3342; --accent: #8aa8ff;
    --wrong: #2b1b1f; --wrong-mark: #6e2c30; --right: #15271f; --right-mark: #205c38;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main { max-width: 62rem; margin: 0 auto; padding: 3rem 1.25rem; }
h1 { margin: 0; font-size: 2rem; line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 2.75rem 0 0.75rem; font-size: 1.25rem; }
h3 { margin: 0.5rem 0 0; font-size: 1.125rem; font-weight: 600; line-height: 1.4; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
code, .diff { font: 0.875em/1.55 ui-monospace, "SF Mono", Menlo, Consolas, monospace; }
.lead, .why, .source, dt, th, figure, .totals span { color: var(--soft); }
.lead, .why { margin: 0.375rem 0 0; }
article, table, .totals p, .held { background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.totals { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: 0.75rem; margin-top: 1.75rem; }
.totals p { margin: 0; padding: 0.875rem 1.125rem; }
.totals b { display: block; font-size: 1.75rem; line-height: 1.2; }
table { width: 100%; border-spacing: 0; font-size: 0.9375rem; }
th { font-size: 0.8125rem; font-weight: 500; text-align: left; }
th, td { padding: 0.5rem 1rem; }
td { border-top: 1px solid var(--line); }
td a { color: inherit; }
th, .count { white-space: nowrap; }
.count { width: 1%; text-align: right; font-variant-numeric: tabular-nums; }
.trend { width: 11rem; }
article { margin-bottom: 1rem; padding: 1.25rem 1.5rem; scroll-margin: 1rem; break-inside: avoid; }
article:target { border-color: var(--accent); }
.tags { display: flex; gap: 0.5rem; margin: 0; font-size: 0.75rem; }
.tags span { padding: 0 0.5rem; border: 1px solid var(--line); border-radius: 1rem; color: var(--soft); }
.tags a { margin-left: auto; font-family: ui-monospace, monospace; }
.diff { margin-top: 1rem; border-radius: 6px; overflow: hidden; }
del, ins { display: block; position: relative; min-height: 2.2em; padding: 0.3rem 0.75rem 0.3rem 2rem; text-decoration: none; white-space: pre-wrap; }
del { background: var(--wrong); }
ins { background: var(--right); }
del::before, ins::before { content: "−"; position: absolute; left: 0.75rem; color: var(--soft); }
ins::before { content: "+"; }
mark { border-radius: 3px; background: var(--wrong-mark); color: inherit; }
ins mark { background: var(--right-mark); }
.evidence { display: grid; grid-template-columns: 3fr 2fr; gap: 1rem 2rem; margin-top: 1.125rem; align-items: start; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.25rem 1rem; margin: 0; font-size: 0.875rem; }
dd, figure { margin: 0; }
figure { font-size: 0.75rem; }
figcaption, .axis { display: flex; justify-content: space-between; gap: 1rem; }
.bars { display: flex; align-items: end; gap: 1px; height: 1.375rem; border-bottom: 1px solid var(--line); }
figure .bars { height: 4.5rem; margin: 0.375rem 0 0.125rem; gap: 2px; }
.bars i { flex: 1; max-width: 3rem; border-radius: 2px 2px 0 0; background: var(--accent); }
.bars i[title] { min-height: 2px; }
article details { margin-top: 1rem; }
summary { color: var(--accent); font-size: 0.875rem; cursor: pointer; }
ol { margin: 0; padding: 0; list-style: none; }
.source { margin: 1rem 0 0; font-size: 0.8125rem; }
.source + .diff { margin-top: 0.25rem; }
.held { padding: 0.75rem 1rem; }
.held details + details { margin-top: 0.375rem; }
.held ul { margin: 0.375rem 0 0.75rem; font-size: 0.875rem; }
@media (max-width: 44rem) {
  .evidence { grid-template-columns: 1fr; }
  .trend, .pulls { display: none; }
  article { padding: 1rem; }
}
</style>`;

// src/report/html/timeline.ts
var MOST_BARS = 60;
var MONTH_NAME = new Intl.DateTimeFormat("en", { month: "short", year: "numeric", timeZone: "UTC" });
var monthOf = ({ date }) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
var nameOf = (month) => MONTH_NAME.format(Date.UTC(Math.floor(month / 12), month % 12));
var Timeline = class {
  first;
  last;
  /** Months in one bar. */
  step;
  constructor(corrections3) {
    const months = corrections3.map(monthOf).filter(Number.isFinite);
    this.first = months.reduce((least, month) => Math.min(least, month), months[0] ?? 0);
    this.last = months.reduce((most, month) => Math.max(most, month), this.first);
    this.step = Math.ceil((this.last - this.first + 1) / MOST_BARS);
  }
  get period() {
    return this.first === this.last ? nameOf(this.first) : `${nameOf(this.first)} to ${nameOf(this.last)}`;
  }
  /** Bars alone, for a row of a table. */
  bars(corrections3) {
    const counts = this.count(corrections3);
    const most = Math.max(1, ...counts);
    const bars = counts.map((count, at) => {
      const title = `${nameOf(this.first + at * this.step)}: ${plural(count, "correction")}`;
      return count ? html`<i style="height:${Math.round(100 * count / most)}%" title="${title}"></i>` : html`<i></i>`;
    });
    return html`<div class="bars" role="img" aria-label="${plural(corrections3.length, "correction")}, ${this.period}">${bars}</div>`;
  }
  chart(corrections3) {
    const most = Math.max(...this.count(corrections3));
    const unit = this.step === 1 ? "a month" : `in ${this.step} months`;
    return html`<figure>
<figcaption>Corrections over time <span>at most ${most} ${unit}</span></figcaption>
${this.bars(corrections3)}
<div class="axis"><span>${nameOf(this.first)}</span><span>${this.last > this.first && nameOf(this.last)}</span></div>
</figure>`;
  }
  count(corrections3) {
    const barOf = (month) => Math.floor((month - this.first) / this.step);
    const groups = groupBy(corrections3, (correction) => barOf(monthOf(correction)));
    return Array.from({ length: barOf(this.last) + 1 }, (_, at) => groups.get(at)?.length ?? 0);
  }
};

// src/report/html/page.ts
var MOST_LISTED = 50;
var total = (count, one, many) => html`<p><b>${count.toLocaleString("en")}</b><span>${count === 1 ? one : many}</span></p>`;
function overview(rules, correctionsOf, timeline, linked) {
  const rows = rules.map(
    (rule) => html`<tr>
<td>${linked ? html`<a href="#rule-${rule.id}">${inline(rule.text)}</a>` : inline(rule.text)}</td>
<td class="count">${rule.evidence.count}</td><td class="count pulls">${rule.pulls.length}</td>
<td class="trend">${timeline.bars(correctionsOf(rule))}</td>
</tr>`
  );
  return html`<table>
<thead><tr><th>Rule</th><th class="count">Corrections</th><th class="count pulls">PRs</th><th class="trend">Over time</th></tr></thead>
<tbody>${rows}</tbody>
</table>`;
}
function listSkipped(skipped) {
  const groups = groupBy(
    skipped.toSorted((a, b) => Number(!a.rule) - Number(!b.rule)),
    ({ reason }) => reason
  );
  const lists = [...groups].map(
    ([reason, items]) => html`<details><summary>${reason}${items.length > 1 && ` (${items.length})`}</summary><ul>
${items.slice(0, MOST_LISTED).map((item) => html`<li>${inline(skippedLine(item))}</li>`)}
${items.length > MOST_LISTED && html`<li>and ${items.length - MOST_LISTED} more</li>`}
</ul></details>`
  );
  return html`<h2>Skipped</h2><div class="held">${lists}</div>`;
}
function renderBackfillPage(outcome, correctionsByRule, url) {
  const correctionsOf = ({ id }) => correctionsByRule.get(id) ?? [];
  const rules = outcome.rules.filter(({ status }) => status !== "pending");
  const pending = outcome.rules.filter(({ status }) => status === "pending");
  const evidence = [...new Map(rules.flatMap(correctionsOf).map((one) => [one.id, one])).values()];
  const timeline = new Timeline(outcome.rules.flatMap(correctionsOf));
  const name = url?.split("/").slice(-2).join("/");
  const title = `What reviewers keep correcting${name ? ` in ${name}` : ""}`;
  const lead = evidence.length ? `Rules that Codify learned from merged pull requests, ${timeline.period}.` : "Codify found no new rule in the merged pull requests.";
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

// src/cli/commands/learning.ts
function onFile(path, verb, work) {
  try {
    return work();
  } catch (error) {
    throw new InputError(`Cannot ${verb} ${path} (${messageOf(error)}). Check the path.`);
  }
}
function readProposals(path) {
  const bytes = onFile(path, "read", () => readFileSync(path === "-" ? 0 : path));
  return parseProposals(path, decode(path, bytes).text);
}
function readComments({ comments: path }) {
  if (path === void 0) return void 0;
  const bytes = onFile(path, "read", () => readFileSync(path === "-" ? 0 : path));
  return parseComments(path, bytes.toString(bytes[0] === 255 ? "utf16le" : "utf8"));
}
async function learn2(io, flags) {
  const piped = ["diff", "comments", "proposals"].filter((flag) => flags[flag] === "-");
  if (piped.length > 1)
    throw new InputError(`--${piped[0]} and --${piped[1]} cannot both be standard input. Put one of them in a file.`);
  const proposals = flags.proposals === void 0 ? void 0 : readProposals(flags.proposals);
  return jobResult(
    io,
    flags,
    await learn({ ...flags, proposals, comments: readComments(flags), model: await modelFromEnv(io.env) })
  );
}
async function corrections2(io, flags) {
  const json = await corrections({ ...flags, comments: readComments(flags) });
  const paint = painter(io);
  const side = (sign, text2) => text2.replace(/^/gm, `${sign} `);
  const text = () => paragraphs(
    ...json.corrections.map(
      ({ id, path, line, by, before, after }) => [
        paint("bold", `${path}:${line} by ${by} (${id})`),
        paint("red", side("-", before)),
        paint("green", side("+", after))
      ].join("\n")
    ),
    showSkipped(json.skipped, paint),
    `${plural(json.corrections.length, "correction")}.`
  );
  return { json, text };
}
async function backfill2(io, flags) {
  const model = await modelFromEnv(io.env);
  const bar = progressBar(io);
  const { evidence, ...result } = await backfill({ ...flags, comments: readComments(flags), model, onProgress: bar.update }).finally(bar.done);
  const { report } = flags;
  const shown = jobResult(io, flags, result);
  if (report === void 0) return shown;
  const page = renderBackfillPage(result, evidence, result.url);
  onFile(report, "write", () => writeFileSync(report, page));
  return { ...shown, text: () => paragraphs(shown.text(), `The report is in ${report}.`) };
}
async function promote2(io, flags) {
  return jobResult(io, flags, await promote({ ...flags, model: await modelFromEnv(io.env) }));
}
export {
  backfill2 as backfill,
  corrections2 as corrections,
  learn2 as learn,
  promote2 as promote
};
