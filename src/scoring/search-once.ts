import { valueFilter } from "../conventions/find.js";
import { memoize } from "../memoize.js";
import type { Detector } from "../rules/detector.js";
import type { Hit } from "../rules/hit.js";

/**
 * Searches a list once for each convention, however many sets of its values are tried: the learner and the replay
 * gate ask about the same corrections and pages. `narrow` drops the hits of other values from a result.
 */
export function searchOnce<Item, Found>(
  search: (detector: Detector, items: readonly Item[]) => Found[],
  narrow: (found: readonly Found[], keep: (hit: Hit) => boolean) => Found[],
): (detector: Detector, items: readonly Item[]) => Found[] {
  const resultsOf = memoize((_: readonly Item[]) => new Map<string, Found[]>());
  return (detector, items) => {
    if (detector.kind !== "convention") return search(detector, items);
    const { kind, name, values } = detector;
    const found = resultsOf(items).get(name) ?? search({ kind, name }, items);
    resultsOf(items).set(name, found);
    return values ? narrow(found, valueFilter(values)) : found;
  };
}
