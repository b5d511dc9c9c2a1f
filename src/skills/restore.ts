import type { Rule } from "../rules/rule.js";
import { markerOf, withoutMarkers } from "../text/markers.js";
import { addTo } from "./add.js";
import type { Provenance } from "./changelog/entry.js";
import type { Library, RuleFile } from "./find/library.js";
import { learnedIn, wordingOf } from "./learned.js";
import { BULLET, cellsOf } from "./markdown/inline.js";
import { linesOf } from "./markdown/lines.js";
import type { Placement } from "./place/placement.js";
import { lineOf } from "./place/wording.js";

/** Adds a rule in people's words: their own lines where the new place has the same form, else their sentence. */
export function restoreTo(library: Library, file: RuleFile, rule: Rule, block: string, provenance: Provenance): void {
  const lines = linesOf(block);
  const [first = ""] = lines;
  const isRow = cellsOf(first).length > 1 && (/^\s*\|/.test(first) || Boolean(rule.forms && !BULLET.test(first)));
  const [learned] = isRow ? [] : learnedIn(block);
  const sentence = learned
    ? wordingOf(block, learned)
    : lines
        .map((line) =>
          cellsOf(withoutMarkers(line))
            .map((cell) => cell.trim())
            .join(" → "),
        )
        .join("; ");
  const reworded: Rule = { ...rule, text: sentence, why: undefined, paths: [], forms: isRow ? rule.forms : undefined };
  const plainRule = learned?.form === "section" ? reworded : { ...reworded, example: undefined };
  const adapt = (placement: Placement): Placement => {
    const [own = ""] = placement.lines;
    if (placement.form === "row")
      return cellsOf(own).length === cellsOf(first).length ? { ...placement, lines } : placement;
    if (placement.form === "section" && learned?.form === "section") return { ...placement, lines };
    // Their sentence stands as it is, with no bold or example of ours, and an item keeps the lines under it.
    const at = placement.lines.findIndex((line) => line.endsWith(markerOf(rule.id)));
    const bullet = BULLET.exec(placement.lines[at] ?? "")?.[0] ?? "";
    const theirs =
      learned?.form === "item" && bullet
        ? [first.replace(BULLET, bullet), ...lines.slice(1)]
        : [bullet + lineOf({ ...reworded, example: undefined })];
    return { ...placement, lines: [...placement.lines.slice(0, at), ...theirs] };
  };
  const added = addTo(library, file, plainRule, provenance, { adapt, original: rule });
  // Their lines may be sound only where they stood. Their sentence is sound anywhere.
  if (added.kind !== "placed") addTo(library, file, plainRule, provenance, { adapt: (same) => same, original: rule });
}
