import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  require_mod
} from "./chunk-25KXUFJ6.js";
import {
  sortedLetters
} from "./chunk-ID5BUN5N.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

// src/text/nearest.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
function nearest(typed, choices) {
  if (choices.length === 0) return void 0;
  const swapped = choices.find(
    (choice) => (0, import_fastest_levenshtein.distance)(typed, choice) <= 2 && sortedLetters(typed) === sortedLetters(choice)
  );
  const best = swapped ?? (0, import_fastest_levenshtein.closest)(typed, choices);
  return swapped || (0, import_fastest_levenshtein.distance)(typed, best) <= best.length / 4 ? best : void 0;
}

export {
  nearest
};
