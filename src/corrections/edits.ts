import { groupBy } from "../collections.js";
import { stableId } from "../ids.js";
import { LIMITS } from "../limits.js";
import { memoize } from "../memoize.js";
import { blockContexts } from "../text/blocks.js";
import { formatOf } from "../text/format.js";
import type { Correction } from "./correction.js";
import { findHunks, type Hunk, type Span } from "./hunks.js";
import type { Omission, Reason } from "./omissions.js";
import { type Pair, pairPassages } from "./pair.js";
import { type Passage, passagesOf } from "./passages.js";
import { flatten, isGenerated, whyTrivial } from "./trivial.js";

/** A correction, before anyone is credited with it. */
export type Edit = Pick<Correction, "id" | "path" | "line" | "before" | "after" | "context">;

type Lines = readonly string[];
type Sides = { before: Lines; after: Lines };

const passageAt = (lines: Lines, { start, end }: Span): Passage => ({
  start,
  end,
  text: lines.slice(start, end).join("\n"),
});

// A slice of a string keeps the whole file alive, and a backfill reads thousands of files.
const detach = (text: string): string => Buffer.from(text).toString();

/** A block's title or attributes, a page attribute or a key of the front matter: a convention may ask for one. */
function isSetting(path: string, lines: Lines, { start, text }: Passage): boolean {
  if (formatOf(path) === "asciidoc") return /^(?:\.[^\s.]|\[[^[\]]*\]$|:[\w-]+:)/.test(text);
  return (
    lines[0] === "---" &&
    /^[\w-]+:/.test(text) &&
    start < lines.lastIndexOf("---", 100) &&
    start < lines.indexOf("---", 1)
  );
}

/** A lone added or removed setting, together with the unchanged line beside it. */
function anchor(path: string, sides: Sides, hunk: Hunk, pair: Pair): Pair | undefined {
  const [own, other] = pair.after ? (["after", "before"] as const) : (["before", "after"] as const);
  const passage = pair[own];
  if (!passage || !isSetting(path, sides[own], passage)) return undefined;
  const below = { start: passage.start, end: hunk[own].end + 1 };
  const above = { start: hunk[own].start - 1, end: passage.end };
  const describesNext = /^[.[]/.test(passage.text) || above.start < 0;
  const at = describesNext ? hunk[other].end : hunk[other].start - 1;
  if (!sides[other][at]?.trim()) return undefined;
  return {
    [own]: passageAt(sides[own], describesNext ? below : above),
    [other]: passageAt(sides[other], { start: at, end: at + 1 }),
  };
}

/** Tells identical edits of one file apart, by how many lines above read as the edit's line did or does. */
function ranker(lines: Lines, edits: readonly { before: Passage; after: Passage }[]) {
  const firstLine = ({ text }: Passage) => text.split("\n", 1)[0] ?? "";
  const wanted = new Set(edits.flatMap(({ before, after }) => [firstLine(before), firstLine(after)]));
  const end = edits.reduce((most, { after }) => Math.max(most, after.start), 0);
  const places = groupBy(
    [...lines.slice(0, end).keys()].filter((at) => wanted.has(lines[at] ?? "")),
    (at) => lines[at],
  );
  return (before: Passage, after: Passage): number =>
    [...new Set([firstLine(before), firstLine(after)])]
      .flatMap((line) => places.get(line) ?? [])
      .filter((at) => at < after.start).length;
}

// One commit's text after is the next one's text before.
const contextsOf = memoize((lines: Lines) => {
  let contexts: string[] | undefined;
  return (path: string) => {
    contexts ??= blockContexts(lines, formatOf(path));
    return contexts;
  };
});

function describe(path: string, sides: Sides, pairs: readonly { before: Passage; after: Passage }[]): Edit[] {
  if (pairs.length === 0) return [];
  const contexts = { before: contextsOf(sides.before)(path), after: contextsOf(sides.after)(path) };
  const rank = ranker(sides.after, pairs);
  return pairs.map(({ before, after }) => ({
    id: stableId([path, before.text, after.text, rank(before, after)], 12),
    path,
    line: after.start + 1,
    before: detach(before.text),
    after: detach(after.text),
    context: { before: detach(contexts.before[before.start] ?? ""), after: detach(contexts.after[after.start] ?? "") },
  }));
}

/** The smallest edits that turn one version of a file into the next, and the changes that teach nothing. */
export function findEdits(path: string, before: Lines, after: Lines): { edits: Edit[]; omissions: Omission[] } {
  const hunks = findHunks(before, after);
  if (hunks?.length === 0) return { edits: [], omissions: [] };
  const whole = !hunks || hunks.length > LIMITS.hunksPerFile ? "too-large" : isGenerated(after) && "generated";
  if (!hunks || whole) return { edits: [], omissions: [{ reason: whole || "too-large", path, line: 1 }] };

  const split = hunks.map((hunk) => ({
    hunk,
    old: passagesOf(before, hunk.before, after.slice(hunk.after.start, hunk.after.end)),
    fresh: passagesOf(after, hunk.after, before.slice(hunk.before.start, hunk.before.end)),
  }));
  const removed = groupBy(
    split.flatMap(({ old }) => old),
    ({ text }) => flatten(text),
  );
  const unchanged = new Map<Passage, Passage>();
  for (const passage of split.flatMap(({ fresh }) => fresh)) {
    const twin = removed.get(flatten(passage.text))?.shift();
    if (twin) unchanged.set(passage, twin).set(twin, passage);
  }

  const kept: { before: Passage; after: Passage }[] = [];
  const omissions: Omission[] = [];
  for (const { hunk, old, fresh } of split) {
    const reasons = new Set<Reason>(old.length + fresh.length ? [] : ["whitespace"]);
    for (const twin of fresh.flatMap((passage) => unchanged.get(passage) ?? [])) {
      reasons.add(twin.start >= hunk.before.start && twin.end <= hunk.before.end ? "whitespace" : "move");
    }
    const changed = (passage: Passage) => !unchanged.has(passage);
    const pairs = pairPassages(old.filter(changed), fresh.filter(changed));
    const rewritten = pairs.some((pair) => !pair.before) && pairs.some((pair) => !pair.after);
    for (const found of pairs) {
      const pair = (old.length + fresh.length === 1 && anchor(path, { before, after }, hunk, found)) || found;
      if (!pair.before || !pair.after) reasons.add(rewritten ? "rewrite" : pair.after ? "addition" : "removal");
      else {
        const reason = whyTrivial(pair.before.text, pair.after.text);
        if (reason) omissions.push({ reason, path, line: pair.after.start + 1 });
        else kept.push({ before: pair.before, after: pair.after });
      }
    }
    for (const reason of reasons) omissions.push({ reason, path, line: hunk.after.start + 1 });
  }
  return { edits: describe(path, { before, after }, kept), omissions };
}
