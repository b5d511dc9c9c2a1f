import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  painter,
  printable
} from "./chunk-3B2YPT3F.js";
import {
  renderLogs,
  warningsOf
} from "./chunk-7GAOQXC6.js";
import {
  describeBatch,
  describeEvidence,
  describeReplay,
  describeUnmarked
} from "./chunk-6HRMGBIM.js";
import {
  groupBy,
  structuredPatch
} from "./chunk-25KXUFJ6.js";
import {
  plural,
  shorten
} from "./chunk-ID5BUN5N.js";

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
function showRule(rule, paint) {
  const { id, status, text, why, target, runnerUp, evidence, replay, question, closest } = rule;
  const facts = [
    ...rule.code?.text.split("\n").map((line) => `  ${line}`) ?? [],
    describeUnmarked(rule) ?? why,
    target && `In ${target}`,
    runnerUp && `A close second was ${runnerUp}. To put it there: codify move ${id} ${runnerUp} --write`,
    (evidence.count > 0 || evidence.by.length > 0) && `Evidence: ${describeEvidence(evidence)}`,
    replay && `Replay: ${describeReplay(replay)}`,
    closest && `Closest existing rule, at ${closest.path}:${closest.line}: ${shorten(closest.excerpt, 160)}`,
    rule.adoption,
    rule.replaces && `Replaces: ${rule.replaces}`,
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
    ...warningsOf(rules).map((warning) => `${paint("red", "warning")} ${printable(warning)}`),
    ...(result.cases ?? []).map((batch) => `${paint("green", "cases")} ${printable(describeBatch(batch))}`),
    showSkipped(
      skipped.filter(({ rule }) => !shown.has(rule)),
      paint
    ),
    printable(digest || renderLogs(result.logs)),
    digest?.includes("/codify") && "In a clone, these commands are codify force ID, retire ID and add RULE, with --write.",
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
