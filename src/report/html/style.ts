import { html } from "./markup.js";

export const STYLE = html`<style>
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
