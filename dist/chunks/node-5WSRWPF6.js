import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  SecretLintProfiler,
  secretLintProfiler
} from "./chunk-5E5WGTCU.js";
import "./chunk-DVS7YDOB.js";
export {
  SecretLintProfiler,
  secretLintProfiler
};
