import { groupBy } from "../collections.js";
import { code } from "../text/inert.js";
import type { Corrected } from "./convention.js";

export const list = (items: string[], conjunction: string): string =>
  items.length < 3 ? items.join(` ${conjunction} `) : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;

/** Without those that only repeat an earlier one: `eg` after `e.g.`, `click on` after `click`, `repos` after `repo`. */
function distinct(corrected: Corrected[]): Corrected[] {
  const lettersOf = ({ value }: Corrected) => value.replace(/\.(?!\w\w)/g, "").replace(/(?<=\w{3})s$| (?:on|to)$/, "");
  return [...groupBy(corrected, lettersOf).values()].flatMap(([first]) => first ?? []);
}

/** The corrected values, as `a`, `b` or `c`. */
export const named = (corrected: Corrected[], conjunction = "or", most = 4): string =>
  list(
    distinct(corrected)
      .slice(0, most)
      .map(({ value }) => code(value)),
    conjunction,
  );

/** As they stand inside a sentence: the capital of a sentence's first word is not part of a form. */
function formsOf({ value, found, suggestion, isName }: Corrected): { wrong: string; right: string } {
  if (!suggestion) return { wrong: value, right: "" };
  const [first = "", rest] = [suggestion[0], suggestion.slice(1)];
  const isPlain = found.toLowerCase() === value && /^[A-Z][^A-Z]*$/.test(found) && !/[A-Z]/.test(rest);
  if (!isPlain || found.toLowerCase() === suggestion.toLowerCase()) return { wrong: found, right: suggestion };
  return { wrong: value, right: isName ? suggestion : first.toLowerCase() + rest };
}

/** The commonest corrections as rows for a table, unless some word has no one thing to write instead. */
export function pairsOf(corrected: Corrected[]): { wrong: string; right: string }[] | undefined {
  const commonest = distinct(corrected).slice(0, 6);
  return commonest.every(({ suggestion }) => suggestion !== undefined) ? commonest.map(formsOf) : undefined;
}

/** The commonest corrections, as `right`, not `wrong`; `right`, not `wrong` or `wrong`. Each right form comes once. */
export const contrasted = (corrected: Corrected[], most = 3): string =>
  [...groupBy(distinct(corrected).map(formsOf), ({ right }) => right)]
    .slice(0, most)
    .map(([right, forms]) => {
      const wrong = list(
        forms.slice(0, 3).map((form) => code(form.wrong)),
        "or",
      );
      return right ? `${code(right)}, not ${wrong}` : `cut ${wrong}`;
    })
    .join("; ");
