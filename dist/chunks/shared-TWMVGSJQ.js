import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  sharedWith
} from "./chunk-OTIFV22A.js";
import "./chunk-7JU7Z7XH.js";
import "./chunk-6K5K6J7G.js";
import "./chunk-CGCWE4XY.js";
import "./chunk-6UAZD7OO.js";
import "./chunk-3CAPUWBK.js";
import "./chunk-SMSXLTFH.js";
import "./chunk-AZF7UNYS.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-3ZJBP5KK.js";
import "./chunk-6JB4DEU3.js";
import "./chunk-PV7ZIPFO.js";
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
  sharedWith
};
