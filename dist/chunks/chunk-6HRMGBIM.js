import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  RULES_PATH,
  groupBy
} from "./chunk-25KXUFJ6.js";
import {
  UNSPACED_WITH_SIGNS,
  code,
  fence,
  plural,
  prose,
  shorten
} from "./chunk-ID5BUN5N.js";

// src/report/unmarked.ts
var howOften = ({ count, pulls }) => plural(count, "time") + (pulls.length > 0 ? ` in ${plural(pulls.length, "PR")}` : "");
var unmarkedTitle = ({ quote, text }) => quote === void 0 ? `For \`check\` alone: ${text}` : `Enforce your rule: ${prose(quote)}`;
function describeUnmarked({ status, quote, target, text, evidence, hint }) {
  if (status === "proposed" && target === RULES_PATH)
    return `A reader needs no telling, so it takes no line in a skill, and holds only where \`codify check\` runs. To reject it, delete its entry in ${code(RULES_PATH)}.`;
  if (status !== "strengthened" || quote === void 0) return void 0;
  const linter = hint ? ` ${hint.tool} has it only as a suggestion (${code(hint.path)}), which fails no run, and reviewers made these fixes by hand.` : "";
  return `You wrote this rule, and it was still broken ${howOften(evidence)}.${linter} Your words stay. \`codify check\` now flags it, and says: ${text}`;
}
function brokenLine({ rule, status, evidence, since, held, change }) {
  if (!rule.written || status === "promoted" && !since?.broken) return [];
  const name = `- ${prose(rule.written.quote)} (${code(rule.written.path)}, ${code(rule.id)})`;
  if (status === "promoted")
    return [`${name} Broken ${plural(since?.broken ?? 0, "time")} since \`check\` learned it.`];
  const detector = change ? "Its detector is in the follow-up PR." : `Its detector waits. ${held?.detail ?? ""}`;
  return [`${name} Broken ${howOften(evidence)}. ${detector}`.trimEnd()];
}

// src/report/parts.ts
var BODY_LIMIT = 6e4;
var MOST_LISTED = 8;
function listSome(items, most = MOST_LISTED) {
  return [...items.slice(0, most), ...items.length > most ? [`and ${items.length - most} more`] : []].join(", ");
}
function pullLink(pull, url) {
  return url ? `[#${pull}](${url.replace("://github.com/", "://redirect.github.com/")}/pull/${pull})` : `#${pull}`;
}
function describeEvidence({ count, pulls, by, logs }, url) {
  if (logs?.length)
    return `from ${listSome(
      logs.map(({ path, line }) => code(`${path}:${line}`)),
      4
    )}`;
  const people = by.length ? ` by ${listSome(by.map(code), 4)}` : "";
  const where = pulls.length ? ` in ${listSome(pulls.toReversed().map((pull) => pullLink(pull, url)))}` : "";
  return `${count ? plural(count, "correction") : "stated"}${people}${where}`;
}
function describeReplay({ fixed, kept, reversed, remaining, pages }) {
  const against = reversed ? `, and went the other way ${plural(reversed, "time")}` : "";
  const left = pages ? `; ${remaining || "none"} ${remaining === 1 ? "remains" : "remain"} in the ${plural(pages, "page")} read` : "";
  return `reviewers fixed ${fixed} of ${plural(fixed + kept, "such case")}${against}${left}`;
}
var VERBS = {
  strengthened: "New example: ",
  retired: "Retire: ",
  moved: "Move: ",
  rejected: "Rejected: "
};
function renderRule(rule, url) {
  const { id, text, status, target, why, example, paths, replay, evidence, question } = rule;
  const shown = status === "proposed" || status === "strengthened";
  const diff = shown && example && fence(`- ${example.wrong.replaceAll("\n", "\n- ")}
+ ${example.right.replaceAll("\n", "\n+ ")}`, "diff");
  const facts = [
    target && `**Where:** ${code(target)}${paths.length ? `, for ${listSome(paths.map(code), 4)}` : ""}`,
    rule.runnerUp && `**Close second:** ${code(rule.runnerUp)}. To put it there, comment ${code(`/codify move ${id} ${rule.runnerUp}`)}`,
    (evidence.count > 0 || evidence.by.length > 0) && `**Evidence:** ${describeEvidence(evidence, url)}`,
    replay ? `**Replay:** ${describeReplay(replay)}` : status === "proposed" && !rule.fact && "**Replay:** not replayed, so read it with care",
    rule.closest && `**Closest existing rule:** ${code(shorten(rule.closest.excerpt, 160))} in ${code(rule.closest.path)}`,
    rule.adoption && `**Shared skill:** ${rule.adoption}`,
    rule.replaces && `**Replaces:** ${code(rule.replaces)}`,
    question && `**Question:** ${question}`,
    `**Id:** ${code(id)}`
  ];
  const unmarked = describeUnmarked(rule);
  const reason = unmarked ?? (why && (status === "proposed" ? why : prose(why)));
  return [
    `### ${unmarked ? unmarkedTitle(rule) : (VERBS[status] ?? "") + text}`,
    rule.code && fence(rule.code.text, rule.code.language),
    reason,
    diff,
    facts.flatMap((fact) => fact ? `- ${fact}` : []).join("\n")
  ].filter(Boolean).join("\n\n");
}
var renderWarning = (markdown) => `> [!WARNING]
> ${markdown}`;
var skippedLine = ({ detail, rule }) => rule ? shorten(detail.split("\n")[0] ?? "", 1e3) : prose(shorten(detail, 400));
function renderSkipped(skipped) {
  if (skipped.length === 0) return "";
  const groups = groupBy(
    skipped.toSorted((a, b) => Number(!a.rule) - Number(!b.rule)),
    ({ reason }) => reason
  );
  const lines = [...groups].flatMap(([reason, items]) => [
    `- **${reason}**`,
    ...items.slice(0, MOST_LISTED).map((item) => `  - ${skippedLine(item)}`),
    ...items.length > MOST_LISTED ? [`  - and ${items.length - MOST_LISTED} more`] : []
  ]);
  return `<details>
<summary>Skipped (${skipped.length})</summary>

${lines.join("\n")}

</details>`;
}
function fitBody(head, sections, foot = "") {
  const all = sections.filter(Boolean);
  let room = BODY_LIMIT - head.length - foot.length;
  const kept = [];
  for (const section of all) {
    room -= section.length + 2;
    if (room < 0) break;
    kept.push(section);
  }
  const note = kept.length < all.length && `_${plural(all.length - kept.length, "more section")} did not fit here._`;
  return [head, ...kept, note, foot].filter(Boolean).join("\n\n");
}

// src/report/cases.ts
var countCases = (batches = []) => batches.reduce((sum, { added }) => sum + added, 0);
function describeBatch({ path, skill, added, removed, pulls }) {
  const replaced = removed ? `, in place of ${removed} older` : "";
  return `${plural(added, "real correction")} from ${plural(pulls.length, "PR")}${replaced}, in ${code(path)}, whose last lines tell the reader of ${code(skill)} how to use them`;
}
function renderCases(batches = [], url) {
  if (batches.length === 0) return "";
  const links = ({ pulls }) => listSome(
    pulls.toReversed().map((pull) => pullLink(pull, url)),
    4
  );
  return [
    "### Cases",
    "Most edits follow no rule. These are quoted as they were made, so that the skill's reader learns to edit as your reviewers do.",
    batches.map((batch) => `- ${describeBatch(batch)}: ${links(batch)}`).join("\n"),
    "**To drop a case**, delete its line; it stays out. **To stop them**, close this PR or set `cases: false`."
  ].join("\n\n");
}

// src/corrections/words.ts
var ANY_UNSPACED = new RegExp(`[${UNSPACED_WITH_SIGNS}]`, "u");
var WORD = /[\p{L}\p{M}\p{N}]+/gu;
var WORD_OR_CHARACTER = new RegExp(
  String.raw`[${UNSPACED_WITH_SIGNS}]|(?:(?![${UNSPACED_WITH_SIGNS}])[\p{L}\p{M}\p{N}])+`,
  "gu"
);
var NOT_ASCII = /[\u0080-\uffff]/;
var isUnspaced = (text) => NOT_ASCII.test(text) && ANY_UNSPACED.test(text);
function wordsOf(text) {
  const pattern = NOT_ASCII.test(text) ? isUnspaced(text) ? WORD_OR_CHARACTER : WORD : /[a-z\d]+/g;
  return text.toLowerCase().match(pattern) ?? [];
}
var squeeze = (text) => text.replace(/\s+/g, " ").trim();
function likeness(a, b) {
  let [shared, total] = [0, 0];
  for (const word of a) {
    const weight = Math.min(word.length, 5);
    total += weight;
    if (b.has(word)) shared += 2 * weight;
  }
  for (const word of b) total += Math.min(word.length, 5);
  return total ? shared / total : 0;
}

export {
  isUnspaced,
  wordsOf,
  squeeze,
  likeness,
  describeUnmarked,
  brokenLine,
  listSome,
  pullLink,
  describeEvidence,
  describeReplay,
  renderRule,
  renderWarning,
  skippedLine,
  renderSkipped,
  fitBody,
  countCases,
  describeBatch,
  renderCases
};
