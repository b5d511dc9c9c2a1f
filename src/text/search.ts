import MiniSearch from "minisearch";
import { keywords } from "./keywords.js";

export interface Match<Item> {
  item: Item;
  score: number;
  /** The query's stems that the item holds. */
  shared: string[];
}

/** A part of an item's text, and how much a match in it counts. */
export interface Field<Item> {
  text: (item: Item) => string;
  weight?: number;
}

// Most indexes answer a query or two, and entering every stem would be most of their cost.
const MOST_PARTIAL_BUILDS = 2;

/** Ranks items against a text by BM25 over stems. */
export class SearchIndex<Item> {
  private index: MiniSearch<number> | undefined;
  /** The stems that the index holds, until it holds all. A stem's score does not depend on which others are there. */
  private entered: Set<string> | undefined = new Set();
  private builds = 0;
  private readonly boost: Record<string, number>;
  /** For each item, each field's stems. */
  private stems: Record<string, string[]>[];

  constructor(
    private readonly items: readonly Item[],
    fields: Record<string, Field<Item>>,
  ) {
    const named = Object.entries(fields);
    this.boost = Object.fromEntries(named.map(([name, { weight = 1 }]) => [name, weight]));
    this.stems = items.map((item) => Object.fromEntries(named.map(([name, { text }]) => [name, keywords(text(item))])));
  }

  /** The items that share a stem with the query, best first. */
  search(query: string): Match<Item>[] {
    return this.indexFor(keywords(query))
      .search(query)
      .map(({ id, score, queryTerms }) => ({ item: this.items[id] as Item, score, shared: queryTerms }));
  }

  private indexFor(wanted: readonly string[]): MiniSearch<number> {
    if (this.index && wanted.every((stem) => this.entered?.has(stem) ?? true)) return this.index;
    const entered = this.builds++ < MOST_PARTIAL_BUILDS ? new Set([...(this.entered ?? []), ...wanted]) : undefined;
    this.entered = entered;
    this.index = new MiniSearch<number>({
      fields: Object.keys(this.boost),
      // A field's value is its item's place, by which its stems are found.
      extractField: (at) => at,
      tokenize: (at, name = "") => this.stems[Number(at)]?.[name] ?? [],
      processTerm: (stem) => (!entered || entered.has(stem)) && stem,
      searchOptions: { boost: this.boost, tokenize: keywords },
    });
    this.index.addAll(this.items.map((_, at) => at));
    if (!entered) this.stems = [];
    return this.index;
  }
}
