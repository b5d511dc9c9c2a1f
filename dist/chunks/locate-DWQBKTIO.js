import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  holdersOf,
  toLocated,
  wordingIn
} from "./chunk-4E4TRB4Q.js";
import "./chunk-DBXDLH4D.js";
import "./chunk-JOC64IBO.js";
import "./chunk-NU4R2SDW.js";
import "./chunk-DVS7YDOB.js";
export {
  holdersOf,
  toLocated,
  wordingIn
};
