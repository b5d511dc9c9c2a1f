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

/** Ranks items against a text by BM25 over stems. */
export class SearchIndex<Item> {
  private readonly index: MiniSearch<number>;

  constructor(
    private readonly items: readonly Item[],
    fields: Record<string, Field<Item>>,
  ) {
    const boost = Object.fromEntries(Object.entries(fields).map(([name, { weight = 1 }]) => [name, weight]));
    this.index = new MiniSearch<number>({
      fields: Object.keys(fields),
      extractField: (at, name) => (name === "id" ? at : (fields[name]?.text(items[at] as Item) ?? "")),
      tokenize: keywords,
      processTerm: (stem) => stem,
      searchOptions: { boost },
    });
    this.index.addAll(items.map((_, at) => at));
  }

  /** The items that share a stem with the query, best first. */
  search(query: string): Match<Item>[] {
    return this.index
      .search(query)
      .map(({ id, score, queryTerms }) => ({ item: this.items[id] as Item, score, shared: queryTerms }));
  }
}
