import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  describePlace
} from "./chunk-ZCDUUM6D.js";
import {
  describeEvidence,
  describeReplay,
  listSome,
  pullLink
} from "./chunk-6HRMGBIM.js";
import {
  groupBy
} from "./chunk-25KXUFJ6.js";
import {
  code,
  fence,
  plural,
  prose
} from "./chunk-ID5BUN5N.js";

// src/report/records.ts
var describeEvent = ({ date, event, pull, note }, url) => `${date} ${event}${pull ? ` in ${pullLink(pull, url)}` : ""}${note ? ` (${prose(note)})` : ""}`;
var firstLine = (text) => text.split("\n")[0];
function renderStatus(rules, most = Number.POSITIVE_INFINITY) {
  if (rules.length === 0) return "Codify has no rules or candidates yet.";
  const groups = [...groupBy(rules, ({ status }) => status)].map(([status, group]) => {
    const lines = group.slice(0, most).map(({ id, text, held }) => `- ${code(id)} ${text}${held ? ` ${firstLine(held.detail)}` : ""}`);
    const more = group.length > most ? [`- and ${group.length - most} more`] : [];
    return [`${status.replaceAll("_", " ")} (${group.length})`, ...lines, ...more].join("\n");
  });
  return groups.join("\n\n");
}
function renderExplanation(rule, url) {
  const { id, text, why, status, held, target, paths, example, evidence, replay, since, history } = rule;
  const facts = [
    `Status: ${status.replaceAll("_", " ")}${held ? `. ${firstLine(held.detail)}` : ""}`,
    why && `Why: ${why}`,
    target && `Where: ${describePlace(target, rule.quote)}`,
    paths.length > 0 && `Applies to: ${listSome(paths.map(code))}`,
    example && `Example: ${code(example.wrong)} became ${code(example.right)}`,
    (evidence.count > 0 || evidence.by.length > 0) && `Evidence: ${describeEvidence(evidence, url)}`,
    !rule.fact && `Replay: ${replay ? describeReplay(replay) : "not replayed"}`,
    since && `Since its promotion: broken ${plural(since.broken, "time")}, reversed ${plural(since.reversed, "time")}`,
    ...history.map((event) => describeEvent(event, url))
  ];
  const block = rule.code ? [fence(rule.code.text, rule.code.language), ""] : [];
  return [`${code(id)} ${text}`, "", ...block, ...facts.flatMap((fact) => fact ? `- ${fact}` : [])].join("\n");
}
function renderHistory(events) {
  if (events.length === 0) return "No rule has been proposed there yet.";
  return events.map((event) => `${describeEvent(event)}: ${code(event.id)} ${event.text}`).join("\n");
}

export {
  renderStatus,
  renderExplanation,
  renderHistory
};
