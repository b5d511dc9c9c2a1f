import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  require_token_util
} from "./chunk-AYOBS63L.js";
import "./chunk-DVS7YDOB.js";
export default require_token_util();
