import { code } from "../text/inert.js";
import type { Corrected } from "./convention.js";

export const list = (items: string[], conjunction: string): string =>
  items.length < 3 ? items.join(` ${conjunction} `) : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;

/** The corrected values, as `a`, `b` or `c`. */
export const named = (corrected: Corrected[], conjunction = "or", most = 4): string =>
  list(
    corrected.slice(0, most).map(({ value }) => code(value)),
    conjunction,
  );

/** The commonest corrections, as `right`, not `wrong`; `right`, not `wrong`. */
export const contrasted = (corrected: Corrected[], most = 3): string =>
  corrected
    .slice(0, most)
    .map(({ value, found, suggestion }) => {
      if (!suggestion) return `cut ${code(value)}`;
      const [first = "", rest] = [suggestion[0], suggestion.slice(1)];
      // The capital of a sentence's first word is not part of the form.
      const plain = found.toLowerCase() === value && /^[A-Z][^A-Z]*$/.test(found) && !/[A-Z]/.test(rest);
      const caseOnly = found.toLowerCase() === suggestion.toLowerCase();
      return plain && !caseOnly
        ? `${code(first.toLowerCase() + rest)}, not ${code(value)}`
        : `${code(suggestion)}, not ${code(found)}`;
    })
    .join("; ");
