import { posix } from "node:path";
import { groupBy } from "../../collections.js";
import { memoize } from "../../memoize.js";
import type { Page } from "../../rules/candidate.js";
import { countReviews } from "../../scoring/agreement.js";
import { changesIn, readWordDiff, type Stretch, sideOf } from "../../text/word-diff.js";
import { isGrammar } from "../swaps/vocabulary.js";
import type { Offer } from "./offers.js";

/** A change and its opposite. `from` is empty for what is brought in, and `to` for what is taken out. */
type Move = [from: string, to: string];

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+(?:['’][\p{L}]+)?/gu) ?? [];
const capitalsIn = (text: string): number => text.match(/\p{Lu}/gu)?.length ?? 0;

function movesOfChange({ kept, cut, added }: Stretch, at: number): Move[] {
  const [from, to] = [cut.trim(), added.trim()];
  if (from + to === ".") return [[from || "no stop", to || "no stop"]];
  if (from.toLowerCase() !== to.toLowerCase()) return from && to ? [[from.toLowerCase(), to.toLowerCase()]] : [];
  // A capital that opens a sentence, or that stands inside a word, says nothing about the case of other words.
  const isStyle = (at > 0 || /\p{L}/u.test(kept)) && !/\p{L}\p{Lu}/u.test(`${from} ${to}`);
  const style: Move = capitalsIn(to) > capitalsIn(from) ? ["lower case", "capitals"] : ["capitals", "lower case"];
  return isStyle ? [[from, to], style] : [[from, to]];
}

/** Each replacement, and each word of substance that comes or goes. */
function movesOf({ diff }: Offer): Move[] {
  const excerpt = readWordDiff(diff);
  const [old = [], fresh = []] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")].map((side) =>
    wordsOf(side.toLowerCase()).filter((word) => !isGrammar(word)),
  );
  return [
    ...changesIn(excerpt).flatMap(movesOfChange),
    ...old.filter((word) => !fresh.includes(word)).map((word): Move => [word, ""]),
    ...fresh.filter((word) => !old.includes(word)).map((word): Move => ["", word]),
  ];
}

/** A word comes and goes for many reasons, so it takes this many more PRs to show that reviewers lean one way. */
const LEAN = 3;

/** The test of whether reviewers went the other way: in more PRs, or in as many since. */
export function wasReversed(offers: readonly Offer[]): (offer: Offer) => boolean {
  const made = groupBy(
    offers.flatMap((offer) => movesOf(offer).map((move) => ({ key: move.join(">"), correction: offer.correction }))),
    ({ key }) => key,
  );
  const pullsSince = (day: string, move: Move) =>
    countReviews((made.get(move.join(">")) ?? []).filter(({ correction }) => correction.date >= day));
  return (offer) =>
    movesOf(offer).some(([from, to]) => {
      const lead = (day: string) => pullsSince(day, [to, from]) - pullsSince(day, [from, to]);
      const { date } = offer.correction;
      return from && to ? lead("") > 0 || lead(date) >= 0 : Math.max(lead(""), lead(date)) >= LEAN;
    });
}

const bare = (text: string): string => wordsOf(text).join(" ");

/**
 * The test of whether people changed a corrected sentence again, as they do with a slip or an old name. Its page may
 * have moved to another folder. Of a page that was not read, nothing is known.
 */
export function wasRewritten(pages: readonly Page[]): (offer: Offer) => boolean {
  const named = groupBy(pages, ({ path }) => posix.basename(path));
  const wordsOn = memoize((page: Page) => bare(page.text));
  return ({ diff, correction }) => {
    const namesakes = named.get(posix.basename(correction.path)) ?? [];
    const own = namesakes.filter(({ path }) => path === correction.path);
    const parts = sideOf(readWordDiff(diff), "added").split("…").map(bare);
    const holds = (page: Page) => !page.text || parts.every((part) => wordsOn(page).includes(part));
    return namesakes.length > 0 && !(own.length > 0 ? own : namesakes).some(holds);
  };
}
