import { groupBy } from "../../collections.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { formsOf } from "../../skills/forms.js";
import { plural } from "../../text/inert.js";
import { overlap } from "../../text/keywords.js";
import type { AuditFinding } from "./finding.js";
import { cite, repeats, type Said, saidIn } from "./instructions.js";

/** One finding for each pair of files, since a copied section repeats many rules at once. */
function report(pairs: [Said, Said][]): AuditFinding[] {
  const key = ([earlier, later]: [Said, Said]) =>
    earlier.file === later.file ? later : `${earlier.file.path}\n${later.file.path}`;
  return [...groupBy(pairs, key).values()].flatMap(([first, ...more]): AuditFinding[] => {
    if (!first) return [];
    const [earlier, { file, statement }] = first;
    const others = more.length > 0 ? ` That file also has ${plural(more.length, "more rule")} of this one.` : "";
    return [
      {
        path: file.path,
        line: statement.line + 1,
        kind: "duplicate",
        message: `This repeats ${cite(earlier)}.${others} Keep one copy${earlier.file === file ? "" : ", and link to it"}.`,
      },
    ];
  });
}

/** A short sentence in running text, such as "Fix any errors", is repeated for each step that needs it. */
function isCopy(a: Said, b: Said): boolean {
  if (a.statement === b.statement || overlap(a.words, b.words) < 0.9) return false;
  const listed = a.statement.kind === "item" && b.statement.kind === "item";
  const inStep = [a, b].some(({ statement }) =>
    /^(?:step|stage) \d|\b(?:report|read the)\b/i.test(statement.under.at(-1) ?? ""),
  );
  // Each skill is read alone, so its running text may have to say what another's does.
  const apart = a.file !== b.file && [a, b].every(({ file }) => file.kind.name === "skill");
  return !inStep && (listed || (!apart && Math.min(a.words.size, b.words.size) >= 4));
}

export function duplicates(library: Library, files: readonly RuleFile[]): AuditFinding[] {
  const said = saidIn(library, files);
  const rows = said.filter(({ statement, saying }) => statement.kind === "row" && formsOf(saying).wrong.length > 0);
  const sameRows = [
    ...groupBy(rows, ({ file, saying }) => JSON.stringify([file.path, formsOf(saying)])).values(),
  ].flatMap(([first, ...rest]) => (first ? rest.map((row): [Said, Said] => [first, row]) : []));
  return report([...sameRows, ...repeats(said, "same", isCopy)]);
}
