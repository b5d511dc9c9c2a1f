import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  sharedWith
} from "./chunk-CMWFG3UH.js";
import "./chunk-7JU7Z7XH.js";
import "./chunk-HDFRXMUM.js";
import "./chunk-SXJ2V4TJ.js";
import "./chunk-H4WE4NQB.js";
import "./chunk-DQL26WOU.js";
import "./chunk-W7CJ54O7.js";
import "./chunk-UXDIXCRE.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-MDSKCKTQ.js";
import "./chunk-6LNJOCOR.js";
import "./chunk-OCSK37U6.js";
import "./chunk-XIKTG6QY.js";
import "./chunk-ZGMD4F2D.js";
import "./chunk-5OL3D6MH.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-4E4TRB4Q.js";
import "./chunk-DBXDLH4D.js";
import "./chunk-JOC64IBO.js";
import "./chunk-NU4R2SDW.js";
import "./chunk-DVS7YDOB.js";
export {
  sharedWith
};
