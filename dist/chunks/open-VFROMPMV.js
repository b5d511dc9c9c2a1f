import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  openSkills
} from "./chunk-BKGFOKMR.js";
import "./chunk-N7POOD4J.js";
import "./chunk-UAHCN7TT.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-6U23A2V5.js";
import "./chunk-NWNSOS2W.js";
import "./chunk-IBYM7GNQ.js";
import "./chunk-BXZJRZPU.js";
import "./chunk-ETJXH3SZ.js";
import "./chunk-25KXUFJ6.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-KMIYT7AU.js";
import "./chunk-X4TJKDZ3.js";
import "./chunk-ULZK7BVG.js";
import "./chunk-ID5BUN5N.js";
import "./chunk-DVS7YDOB.js";
export {
  openSkills
};
