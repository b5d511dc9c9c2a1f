import type { Detector } from "../rules/detector.js";
import { sortedLetters } from "../text/words.js";
import { conventionNamed } from "./find.js";
import { wordMeantBy } from "./typos.js";

/** A known slip, or letters out of order inside a word. At a word's end that may be a spelling, as in "centre". */
function isTypo({ from, to }: { from: string; to: string }): boolean {
  if (!/^[a-z]{5,}$/.test(from)) return false;
  return (
    wordMeantBy(from) === to ||
    (sortedLetters(from) === sortedLetters(to) && from[0] === to[0] && !/(?:re|er)s?$/.test(from))
  );
}

/** Whether any reader knows that what a detector finds is wrong. */
export function isObvious(detector: Detector | undefined): boolean {
  if (detector?.kind === "swap") return detector.swaps.every(isTypo);
  return detector?.kind === "convention" && conventionNamed(detector.name).obvious === true;
}
