import { unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Page } from "../../rules/candidate.js";
import { type CaseStamp, caseLine, diffOf, hadTurn } from "../../skills/cases/file.js";
import { changesIn, readWordDiff } from "../../text/word-diff.js";
import { wasReversed, wasRewritten } from "./lasting.js";
import { type Offer, offersIn } from "./offers.js";
import { ranked, sourceOf } from "./rank.js";
import { isSafe, namesSomebody } from "./safety.js";
import { type Checked, goesAgainst, mistypes } from "./slips.js";

export interface Choosing {
  /** The lines that the file has. */
  shown: readonly string[];
  stamp?: Pick<CaseStamp, "from" | "through">;
  /** The bytes to fill, and how many cases are taken even if they need more. */
  bytes: number;
  regardless: number;
  rulesFor: (correction: Correction) => number;
  /** The rules in force, which no case may go against. */
  rules?: readonly Checked[];
  /** Accepted pages, which show whether a sentence lasted, and tell a rare word from a typo. */
  pages?: readonly Page[];
}

export interface Chosen {
  line: string;
  correction: Correction;
}

/** One PR's habits are not the team's. */
const MOST_PER_PULL = 15;
/** Cases that make the same change, or bring in the same name. */
const MOST_ALIKE = 4;
/** The edits of one sweep through the pages, which differ only in their words. */
const MOST_PER_SWEEP = 2;

const changesOf = (diff: string): string[] =>
  unique(changesIn(readWordDiff(diff)).map(({ cut, added }) => `${cut}>${added}`));

/** What an offer counts toward, and the most cases that each of those may have. */
function quotasOf(offer: Offer): [key: string, most: number][] {
  const source = sourceOf(offer);
  const names = offer.traits.flatMap(({ kind, text }) => (kind === "name" ? text : []));
  return [
    [source, MOST_PER_PULL],
    // Each release's notes repeat the last one's, with other numbers.
    [`line ${offer.diff.replace(/\d+/g, "")}`, 1],
    [`${source} ${offer.kinds.filter((kind) => kind.startsWith("shape"))}`, MOST_PER_SWEEP],
    ...[...changesOf(offer.diff), ...names].map((key): [string, number] => [key, MOST_ALIKE]),
  ];
}

/** The best new cases that fit, best first. */
export async function chooseCases(evidence: readonly Correction[], choosing: Choosing): Promise<Chosen[]> {
  const { stamp, regardless, rulesFor, rules = [], pages = [] } = choosing;
  const shown = choosing.shown.map(diffOf);
  const isNew = ({ correction }: Offer) => !hadTurn(correction.date, stamp);
  const all = offersIn(evidence, rulesFor);
  const taken = new Set([...shown, ...all.filter((offer) => !isNew(offer)).map(({ diff }) => diff)]);
  const isNamed = namesSomebody(evidence);
  const isMistyped = mistypes(evidence, pages);
  const [isReversed, isRewritten] = [wasReversed(all), wasRewritten(pages)];
  const counts = new Map<string, number>();
  const count = (key: string) => counts.get(key) ?? 0;
  for (const key of shown.flatMap(changesOf)) counts.set(key, count(key) + 1);

  const chosen: Chosen[] = [];
  let room = choosing.bytes;
  for (const offer of ranked(all.filter(isNew), all, shown)) {
    const { correction, diff, reason } = offer;
    const quotas = quotasOf(offer);
    if (taken.has(diff) || quotas.some(([key, most]) => count(key) >= most)) continue;
    if (isRewritten(offer) || isReversed(offer) || isMistyped(offer) || goesAgainst(rules, offer)) continue;
    if ([diff, correction.before, correction.after].some(isNamed) || !(await isSafe(offer))) continue;
    const line = caseLine(diff, reason && !isNamed(reason) ? reason : undefined);
    if (!line) continue;
    room -= Buffer.byteLength(line) + 1;
    if (room < 0 && chosen.length >= regardless) break;
    chosen.push({ line, correction });
    taken.add(diff);
    for (const [key] of quotas) counts.set(key, count(key) + 1);
  }
  return chosen;
}
