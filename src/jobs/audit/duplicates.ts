import { groupBy } from "../../collections.js";
import type { Fault } from "../../skills/faults/fault.js";
import type { Library } from "../../skills/find/library.js";
import { formsOf } from "../../skills/forms.js";
import { type Statement, statementsOf } from "../../skills/markdown/statements.js";
import { plural } from "../../text/inert.js";
import { keywords, overlap } from "../../text/keywords.js";
import { areCopies, cite, isGeneralRule, type Pair, type Said, shareSubject } from "./instructions.js";

type Repeat = Pick<Pair, "earlier" | "later">;

// Also inside a compound such as `should-not-match`, which a claim reads as one name.
const negations = ({ text }: Said): number => text.match(/\b(?:not?|non|never)\b|n['’]t\b/gi)?.length ?? 0;

const depthOf = ({ bullet = "" }: Statement): number => bullet.length - bullet.trimStart().length;

/** For nested items, under one parent. */
function inOneList(library: Library, { earlier, later }: Repeat): boolean {
  if (earlier.file !== later.file) return false;
  const [first, last] = [earlier.statement, later.statement];
  return statementsOf(library.text(later.file)).every(
    (one) => one.line < first.line || one.line > last.line || (one.kind === last.kind && depthOf(one) >= depthOf(last)),
  );
}

/** Of the whole items, since two items may share one sentence and be about two things. */
const itemOverlap = ({ earlier, later }: Repeat): number =>
  overlap(new Set(keywords(earlier.statement.text)), new Set(keywords(later.statement.text)));

/** Running text repeats itself for each step that needs it, and a skill sums up its references. */
function isNeedless(library: Library, pair: Pair): boolean {
  const { earlier, later, verdict, sure } = pair;
  if (verdict !== "same" || overlap(earlier.words, later.words) < 0.9 || (!sure && earlier.words.size < 3))
    return false;
  if ([earlier, later].some(({ statement }) => statement.kind !== "item")) return false;
  if (earlier.file === later.file && itemOverlap(pair) < 0.9) return false;
  const isFramed = later.frame !== "" || [earlier, later].some(({ statement }) => depthOf(statement) > 0);
  if (negations(earlier) !== negations(later) || (isFramed && !inOneList(library, pair))) return false;
  if (earlier.file === later.file)
    return shareSubject(earlier, later) || isGeneralRule(earlier) || isGeneralRule(later);
  return !earlier.file.owner && !later.file.owner && !areCopies(library, earlier.file, later.file);
}

/** Two whole items or rows with nothing to tell them apart: in one list, or both among a file's general rules. */
function isCertain(library: Library, repeat: Repeat): boolean {
  const { earlier, later } = repeat;
  const areGeneral =
    earlier.file === later.file && [earlier, later].every((one) => isGeneralRule(one) && !one.statement.lead);
  return (areGeneral || inOneList(library, repeat)) && itemOverlap(repeat) === 1;
}

function sameRows(said: readonly Said[]): Repeat[] {
  const rows = said.filter((one) => one.statement.kind === "row" && formsOf(one).wrong.length > 0);
  return [...groupBy(rows, (row) => JSON.stringify([row.file.path, formsOf(row)])).values()].flatMap(
    ([earlier, ...rest]) => (earlier ? rest.map((later) => ({ earlier, later })) : []),
  );
}

/** One for each pair of files, since a copied section repeats many rules at once. */
export function duplicates(library: Library, said: readonly Said[], pairs: readonly Pair[]): Fault[] {
  const all = [...sameRows(said), ...pairs.filter((pair) => isNeedless(library, pair))];
  const repeats = [...groupBy(all, ({ later }) => later.statement).values()].flatMap(
    (some) => some.find((one) => isCertain(library, one)) ?? some.slice(0, 1),
  );
  const key = ({ earlier, later }: Repeat) =>
    earlier.file === later.file ? later : `${earlier.file.path}\n${later.file.path}`;
  return [...groupBy(repeats, key).values()].flatMap(([first, ...more]): Fault[] => {
    if (!first) return [];
    const { earlier, later } = first;
    const others = more.length > 0 ? ` That file also has ${plural(more.length, "more rule")} of this one.` : "";
    return [
      {
        path: later.file.path,
        line: later.statement.line + 1,
        kind: "duplicate",
        message: `This repeats ${cite(earlier)}.${others} Keep one copy${earlier.file === later.file ? "" : ", and link to it"}.`,
        isNote: !isCertain(library, first),
      },
    ];
  });
}
