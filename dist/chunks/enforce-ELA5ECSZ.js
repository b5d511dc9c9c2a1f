import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  checkerFor,
  runnable
} from "./chunk-OVJORVYU.js";
import "./chunk-GDJOHVNO.js";
import "./chunk-SIPLHCC5.js";
import "./chunk-SF23JLIH.js";
import "./chunk-MDSKCKTQ.js";
import "./chunk-6LNJOCOR.js";
import "./chunk-OCSK37U6.js";
import "./chunk-XIKTG6QY.js";
import "./chunk-ZGMD4F2D.js";
import "./chunk-5OL3D6MH.js";
import "./chunk-B47MN5HD.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-4E4TRB4Q.js";
import "./chunk-DBXDLH4D.js";
import "./chunk-JOC64IBO.js";
import "./chunk-NU4R2SDW.js";
import "./chunk-DVS7YDOB.js";
export {
  checkerFor,
  runnable
};
