import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  RULES_PATH
} from "./chunk-25KXUFJ6.js";
import {
  code
} from "./chunk-ID5BUN5N.js";

// src/report/place.ts
function describePlace(target, quote) {
  if (quote !== void 0) return `${code(target)}, where people wrote ${code(quote)}`;
  return target === RULES_PATH ? `${code(target)}, for \`check\` alone` : code(target);
}

export {
  describePlace
};
