import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  holdersOf,
  toLocated,
  wordingIn
} from "./chunk-KMIYT7AU.js";
import "./chunk-X4TJKDZ3.js";
import "./chunk-ULZK7BVG.js";
import "./chunk-ID5BUN5N.js";
import "./chunk-DVS7YDOB.js";
export {
  holdersOf,
  toLocated,
  wordingIn
};
