import { groupBy } from "../../collections.js";
import { RULES_PATH, type StoredRule } from "../../rules/rules-file.js";
import { isUnmarked, standsUnmarked } from "../../rules/unmarked.js";
import type { Fault } from "../../skills/faults/fault.js";
import { mirrorsOf } from "../../skills/find/copies.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { learnedIn, wordingOf } from "../../skills/learned.js";
import { linesOf } from "../../skills/markdown/lines.js";
import { code } from "../../text/inert.js";

export function lineOfStored(library: Library, id: string): number {
  const lines = linesOf(library.workspace.text(RULES_PATH) ?? "");
  return (
    Math.max(
      0,
      lines.findIndex((line) => line.includes("id:") && line.includes(id)),
    ) + 1
  );
}

/** Markers and `.codify/rules.yml` must name the same rules, each once. */
export function orphans(library: Library, files: readonly RuleFile[], stored: readonly StoredRule[]): Fault[] {
  const markers = files.flatMap((file) => {
    const text = library.text(file);
    return learnedIn(text).map((learned) => ({
      ...learned,
      path: file.path,
      line: learned.statement.first + 1,
      wording: wordingOf(text, learned),
    }));
  });
  const byId = groupBy(markers, ({ id }) => id);
  const ids = new Set(stored.map(({ id }) => id));
  const findings = markers.flatMap(({ id, path, line, wording, form, among }): Fault[] => {
    const at = (kind: Fault["kind"], message: string) => [{ path, line, kind, message }];
    const [first] = byId.get(id) ?? [];
    if (wording === "") return at("orphan", `The marker of ${code(id)} has no rule before it. Remove it.`);
    if (first?.path === path && first.line === line) {
      return ids.has(id)
        ? []
        : at(
            "orphan",
            `The marker of ${code(id)} has no entry in ${RULES_PATH}. Restore the entry, or remove the marker.`,
          );
    }
    // One rule may be several rows of a table.
    if (form === "row" && first?.among === among && first?.wording !== wording) return [];
    const file = library.at(path);
    if (file && mirrorsOf(library, file).some((copy) => copy.path === first?.path)) return [];
    return at("duplicate", `Rule ${code(id)} is also at ${code(`${first?.path}:${first?.line}`)}. Keep one.`);
  });
  const unread = (path: string) =>
    library.workspace.has(path) &&
    !files.some((file) => file.path === path) &&
    library.files.some((file) => file.path === path);
  const stands = (rule: StoredRule) =>
    isUnmarked(rule) ? standsUnmarked(rule, library.workspace.text(rule.target)) : byId.has(rule.id);
  const lost = stored.filter((rule) => !stands(rule) && !unread(rule.target));
  return [
    ...findings,
    ...lost.map(
      ({ id, quote, target }): Fault => ({
        path: RULES_PATH,
        line: lineOfStored(library, id),
        kind: "orphan",
        message: quote
          ? `${code(target)} no longer has the sentence that ${code(id)} quotes. Quote its new words, or remove this entry.`
          : `No rule file has the marker of ${code(id)}. Put the rule back, or remove this entry.`,
      }),
    ),
  ];
}
