import type { Page } from "../../rules/candidate.js";
import { scanPage } from "../../scoring/accepted.js";
import type { Scanned } from "../../text/regions.js";
import { UNSPACED_OR_HANGUL } from "../../text/scripts.js";
import { isInName } from "../../text/words.js";
import { adjoinsName, isMidSentence } from "./capitals.js";

// The start of a word, or any character of an unspaced script.
const START = new RegExp(String.raw`[${UNSPACED_OR_HANGUL}]|(?:(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}\p{N}])+`, "gu");
const ASCII_START = /[a-z\d]+/gi;
const SPACED_LETTER = new RegExp(String.raw`^(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}\p{N}]`, "u");

/** Longer than any page. */
const PAGE = 2 ** 32;

const keyOf = (phrase: string): string => phrase.toLowerCase().match(START)?.[0] ?? "";

/** How the accepted pages write a phrase. */
export class Usage {
  readonly pages: readonly Scanned[];
  /** In a backfill, the pages are the whole repository as it stands after every correction. */
  private readonly whole: boolean;
  /** For each first word, each use as `page * PAGE + offset`: there may be millions. */
  private readonly places: Map<string, number[]>;

  /** Only phrases that start with the first word of one of `phrases` can be counted. */
  constructor(pages: readonly Page[], phrases: Iterable<string>) {
    this.pages = pages.map(scanPage);
    this.whole = pages.some(({ recent }) => recent);
    this.places = new Map([...phrases].map((phrase) => [keyOf(phrase), []]));
    for (const [page, { prose }] of this.pages.entries()) {
      for (const { 0: word, index } of prose.matchAll(
        /[\u00c0-\u1fff\u3000-\ud7ff]/.test(prose) ? START : ASCII_START,
      )) {
        this.places.get(word.toLowerCase())?.push(page * PAGE + index);
      }
    }
  }

  /** Whether the repository is known to use none of these any more. */
  lacks(...phrases: string[]): boolean {
    return this.whole && phrases.every((phrase) => this.count(phrase) === 0);
  }

  /** In either case. */
  count(phrase: string): number {
    const lower = phrase.toLowerCase();
    return this.find(phrase, (found) => found.toLowerCase() === lower);
  }

  /** In exactly this case, where neither a sentence, a heading nor a longer name explains its capitals. */
  countExact(phrase: string): number {
    return this.find(phrase, (found, page, start) => {
      const span = { start, end: start + found.length };
      const joined = /[-/]/.test(`${page.prose[start - 1]}${page.prose[span.end]}`);
      return found === phrase && !joined && isMidSentence(page, span) && !adjoinsName(page, span);
    });
  }

  private find(phrase: string, accept: (found: string, page: Scanned, start: number) => boolean): number {
    const places = this.places.get(keyOf(phrase)) ?? [];
    const endsInWord = SPACED_LETTER.test(phrase.slice(-1));
    let count = 0;
    for (const place of places) {
      const page = this.pages[Math.floor(place / PAGE)];
      const start = place % PAGE;
      const end = start + phrase.length;
      if (!page || !accept(page.prose.slice(start, end).replaceAll("\n", " "), page, start)) continue;
      if (!(endsInWord && SPACED_LETTER.test(page.prose[end] ?? "")) && !isInName(page.prose, { start, end })) count++;
    }
    return count;
  }
}
