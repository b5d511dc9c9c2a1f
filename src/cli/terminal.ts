import { structuredPatch } from "diff";
import { groupBy } from "../collections.js";
import type { Skipped } from "../errors.js";
import type { FileChange, JobResult } from "../hosts/local/options.js";
import { describeBatch } from "../report/cases.js";
import { renderLogs } from "../report/logs.js";
import { type RuleOutcome, warningsOf } from "../report/outcome.js";
import { describeEvidence, describeReplay } from "../report/parts.js";
import { describeUnmarked } from "../report/unmarked.js";
import { plural, shorten } from "../text/inert.js";
import { type CommonFlags, type Io, type Paint, painter, printable, type Result } from "./io.js";

const MOST_SKIPPED = 5;

export const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join("\n\n");

export function showDiff(changes: readonly FileChange[], paint: Paint): string {
  const colour = (line: string) =>
    line[0] === "+" ? paint("green", line) : line[0] === "-" ? paint("red", line) : printable(line);
  const show = ({ path, before, after }: FileChange) => [
    paint("bold", `--- ${before === undefined ? "/dev/null" : `a/${path}`}`),
    paint("bold", `+++ ${after === undefined ? "/dev/null" : `b/${path}`}`),
    ...structuredPatch(path, path, before ?? "", after ?? "", "", "", { context: 2 }).hunks.flatMap((hunk) => [
      paint(
        "cyan",
        `@@ -${hunk.oldLines && hunk.oldStart},${hunk.oldLines} +${hunk.newLines && hunk.newStart},${hunk.newLines} @@`,
      ),
      ...hunk.lines.map(colour),
    ]),
  ];
  return changes.flatMap(show).join("\n");
}

export function showSkipped(skipped: readonly Skipped[], paint: Paint): string {
  const groups = [...groupBy(skipped, ({ reason }) => reason)].flatMap(([reason, items]) => [
    paint("dim", `Skipped, ${reason}:`),
    ...items
      .slice(0, MOST_SKIPPED)
      .map(({ detail }) => `  ${printable(shorten(detail, 600)).replaceAll("\n", "\n  ")}`),
    ...(items.length > MOST_SKIPPED ? [`  and ${items.length - MOST_SKIPPED} more; --json lists them all`] : []),
  ]);
  return groups.join("\n");
}

/** The end of every command that can write. */
export function showPlan(changes: readonly FileChange[], write: boolean | undefined, paint: Paint): string {
  if (changes.length === 0) return "";
  if (write)
    return changes
      .map(({ path, after }) => printable(`${after === undefined ? "Removed" : "Wrote"} ${path}`))
      .join("\n");
  return paragraphs(
    showDiff(changes, paint),
    `Nothing was written. Add --write to change ${changes.length === 1 ? "this file" : `these ${changes.length} files`}.`,
  );
}

function showRule(rule: RuleOutcome, paint: Paint): string {
  const { id, status, text, why, target, runnerUp, evidence, replay, question, closest } = rule;
  const facts = [
    ...(rule.code?.text.split("\n").map((line) => `  ${line}`) ?? []),
    describeUnmarked(rule) ?? why,
    target && `In ${target}`,
    runnerUp && `A close second was ${runnerUp}. To put it there: codify move ${id} ${runnerUp} --write`,
    (evidence.count > 0 || evidence.by.length > 0) && `Evidence: ${describeEvidence(evidence)}`,
    replay && `Replay: ${describeReplay(replay)}`,
    closest && `Closest existing rule, at ${closest.path}:${closest.line}: ${shorten(closest.excerpt, 160)}`,
    rule.adoption,
    rule.replaces && `Replaces: ${rule.replaces}`,
    question && `${question} Add the rule again in new words, or use --force.`,
  ];
  const head = `${paint(status === "proposed" ? "green" : "cyan", status)} ${paint("dim", id)} ${paint("bold", text)}`;
  return [head, ...facts.flatMap((fact) => (fact ? `  ${printable(fact)}` : []))].join("\n");
}

function showJob(result: JobResult, write: boolean | undefined, paint: Paint): string {
  const { rules, skipped, corrections, changes, tokens, digest } = result;
  const shown = new Set<string | undefined>(rules.map(({ id }) => id));
  const found = corrections ? `${plural(corrections, "correction")} found. ` : "";
  return paragraphs(
    rules.length ? found.trim() : `${found}No rule to propose.`,
    ...rules.map((rule) => showRule(rule, paint)),
    ...warningsOf(rules).map((warning) => `${paint("red", "warning")} ${printable(warning)}`),
    ...(result.cases ?? []).map((batch) => `${paint("green", "cases")} ${printable(describeBatch(batch))}`),
    showSkipped(
      skipped.filter(({ rule }) => !shown.has(rule)),
      paint,
    ),
    printable(digest || renderLogs(result.logs)),
    digest?.includes("/codify") &&
      "In a clone, these commands are codify force ID, retire ID and add RULE, with --write.",
    tokens !== undefined && `The model used ${plural(tokens, "token")}.`,
    showPlan(changes, write, paint),
  );
}

export function jobResult(io: Io, { write }: CommonFlags, result: JobResult): Result {
  const { changes: _changes, url: _url, ...json } = result;
  return { json, text: () => showJob(result, write, painter(io)) };
}
