import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  painter,
  printable
} from "./chunk-3B2YPT3F.js";
import {
  describeEvidence,
  describeReplay,
  structuredPatch
} from "./chunk-QW64ZQGU.js";
import {
  groupBy,
  plural,
  shorten
} from "./chunk-446RXMA3.js";

// src/cli/terminal.ts
var MOST_SKIPPED = 5;
var paragraphs = (...parts) => parts.filter(Boolean).join("\n\n");
function showDiff(changes, paint) {
  const colour = (line) => line[0] === "+" ? paint("green", line) : line[0] === "-" ? paint("red", line) : printable(line);
  const show = ({ path, before, after }) => [
    paint("bold", `--- ${before === void 0 ? "/dev/null" : `a/${path}`}`),
    paint("bold", `+++ ${after === void 0 ? "/dev/null" : `b/${path}`}`),
    ...structuredPatch(path, path, before ?? "", after ?? "", "", "", { context: 2 }).hunks.flatMap((hunk) => [
      paint(
        "cyan",
        `@@ -${hunk.oldLines && hunk.oldStart},${hunk.oldLines} +${hunk.newLines && hunk.newStart},${hunk.newLines} @@`
      ),
      ...hunk.lines.map(colour)
    ])
  ];
  return changes.flatMap(show).join("\n");
}
function showSkipped(skipped, paint) {
  const groups = [...groupBy(skipped, ({ reason }) => reason)].flatMap(([reason, items]) => [
    paint("dim", `Skipped, ${reason}:`),
    ...items.slice(0, MOST_SKIPPED).map(({ detail }) => `  ${printable(shorten(detail, 600)).replaceAll("\n", "\n  ")}`),
    ...items.length > MOST_SKIPPED ? [`  and ${items.length - MOST_SKIPPED} more; --json lists them all`] : []
  ]);
  return groups.join("\n");
}
function showPlan(changes, write, paint) {
  if (changes.length === 0) return "";
  if (write)
    return changes.map(({ path, after }) => printable(`${after === void 0 ? "Removed" : "Wrote"} ${path}`)).join("\n");
  return paragraphs(
    showDiff(changes, paint),
    `Nothing was written. Add --write to change ${changes.length === 1 ? "this file" : `these ${changes.length} files`}.`
  );
}
function showRule({ id, status, text, why, target, evidence, replay, question }, paint) {
  const facts = [
    why,
    target && `In ${target}`,
    (evidence.count > 0 || evidence.by.length > 0) && `Evidence: ${describeEvidence(evidence)}`,
    replay && `Replay: ${describeReplay(replay)}`,
    question && `${question} Add the rule again in new words, or use --force.`
  ];
  const head = `${paint(status === "proposed" ? "green" : "cyan", status)} ${paint("dim", id)} ${paint("bold", text)}`;
  return [head, ...facts.flatMap((fact) => fact ? `  ${printable(fact)}` : [])].join("\n");
}
function showJob(result, write, paint) {
  const { rules, skipped, corrections, changes, tokens, digest } = result;
  const shown = new Set(rules.map(({ id }) => id));
  const found = corrections ? `${plural(corrections, "correction")} found. ` : "";
  return paragraphs(
    rules.length ? found.trim() : `${found}No rule to propose.`,
    ...rules.map((rule) => showRule(rule, paint)),
    showSkipped(
      skipped.filter(({ rule }) => !shown.has(rule)),
      paint
    ),
    digest && printable(digest),
    tokens !== void 0 && `The model used ${plural(tokens, "token")}.`,
    showPlan(changes, write, paint)
  );
}
function jobResult(io, { write }, result) {
  const { changes: _changes, url: _url, ...json } = result;
  return { json, text: () => showJob(result, write, painter(io)) };
}

export {
  paragraphs,
  showDiff,
  showSkipped,
  showPlan,
  jobResult
};
