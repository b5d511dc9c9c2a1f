import { diffArrays } from "diff";
import type { Workspace } from "../files/workspace.js";
import { RULES_PATH } from "../rules/rules-file.js";
import { markersIn } from "../text/markers.js";
import { sentencesOf } from "../text/sentences.js";
import { mirrorsOf } from "./find/copies.js";
import type { Library } from "./find/library.js";
import { holdersOf } from "./locate.js";
import { insertLines, linesOf, removeLines } from "./markdown/lines.js";
import { statementsOf } from "./markdown/statements.js";
import { withoutRecord } from "./remove.js";

/** Puts back lines that the default branch has and the plan has lost. `choose` picks them from each run of such lines. */
function putBack(workspace: Workspace, path: string, choose: (lost: string[]) => string[]): void {
  const [original, current] = [workspace.original(path), workspace.text(path)];
  if (original === undefined) return;
  let text = current ?? "";
  let at = 0;
  for (const { value, removed } of diffArrays(linesOf(original), linesOf(text))) {
    const lines = removed ? choose(value) : value;
    if (removed) text = insertLines(text, at - 1, lines);
    at += lines.length;
  }
  if (text !== (current ?? "")) workspace.write(path, text);
}

/** Takes back the unmerged retirement of a rule that stood in `path`. */
export function keep(library: Library, id: string, path: string): void {
  const isOwn = (line: string) => markersIn(line).includes(id);
  if (holdersOf(library, id).every(({ file }) => mirrorsOf(library, file).some((copy) => copy.path === path))) {
    putBack(library.workspace, path, (lost) =>
      lost.some(isOwn) ? lost.filter((line) => isOwn(line) || markersIn(line).length === 0) : [],
    );
  }
  withoutRecord(library, id, path !== RULES_PATH && library.workspace.has(path) ? [library.include(path)] : [], true);
}

/** A line that people wrote, if it can go without loss: a row, or an item of one sentence with nothing under it. */
export function removableLine(text: string, line: number): string | undefined {
  const lines = linesOf(text);
  const statement = statementsOf(text).find((one) => one.line === line - 1);
  const depth = (source = "") => source.search(/\S/);
  const isShortItem =
    statement?.kind === "item" &&
    sentencesOf(statement.text).length === 1 &&
    lines[line - 1]?.trimEnd().endsWith(statement.text) &&
    depth(lines.slice(line).find((next) => next.trim())) <= depth(lines[line - 1]);
  const listsSeveral = (statement?.text.split(",").length ?? 0) > 2;
  return (statement?.kind === "row" || isShortItem) && !listsSeveral ? lines[line - 1] : undefined;
}

export function removeLine(workspace: Workspace, path: string, line: string): void {
  const text = workspace.text(path) ?? "";
  const at = linesOf(text).indexOf(line);
  if (at >= 0) workspace.write(path, removeLines(text, { first: at, last: at }));
}

export function restoreLine(workspace: Workspace, path: string, line: string): void {
  if (workspace.text(path) === undefined || linesOf(workspace.text(path) ?? "").includes(line)) return;
  putBack(workspace, path, (lost) => lost.filter((one) => one === line));
}
