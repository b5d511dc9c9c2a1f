import { closest, distance } from "fastest-levenshtein";
import { sortedLetters } from "./words.js";

/** The choice that `typed` is a slip for: a letter wrong in each four, or two letters changed round. */
export function nearest(typed: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0) return undefined;
  const swapped = choices.find(
    (choice) => distance(typed, choice) <= 2 && sortedLetters(typed) === sortedLetters(choice),
  );
  const best = swapped ?? closest(typed, choices);
  return swapped || distance(typed, best) <= best.length / 4 ? best : undefined;
}
