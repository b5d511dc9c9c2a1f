import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  add,
  audit,
  explain,
  history,
  retire,
  status
} from "./chunks/chunk-3EVQDGX3.js";
import {
  newSkill
} from "./chunks/chunk-LJN7K6UY.js";
import {
  check
} from "./chunks/chunk-DIUS6VH7.js";
import {
  backfill,
  corrections,
  learn,
  promote
} from "./chunks/chunk-EGF2PPOM.js";
import "./chunks/chunk-3YFIHY6W.js";
import "./chunks/chunk-E2XXKRXQ.js";
import "./chunks/chunk-6RBLH2A4.js";
import "./chunks/chunk-HSDQ6TNU.js";
import "./chunks/chunk-UE4SF5DT.js";
import "./chunks/chunk-ILJ3ZCRA.js";
import "./chunks/chunk-3ONCF3IF.js";
import "./chunks/chunk-AUZOYTWZ.js";
import "./chunks/chunk-EEFZGOXC.js";
import "./chunks/chunk-RYY3UC2W.js";
import "./chunks/chunk-T7XRV7KD.js";
import {
  modelFromEnv
} from "./chunks/chunk-27COCZPP.js";
import "./chunks/chunk-IBLAORCB.js";
import "./chunks/chunk-446RXMA3.js";
import "./chunks/chunk-LQQLMVCS.js";
import {
  BlockedError,
  InputError
} from "./chunks/chunk-I2YBBVE3.js";
import "./chunks/chunk-DVS7YDOB.js";
export {
  BlockedError,
  InputError,
  add,
  audit,
  backfill,
  check,
  corrections,
  explain,
  history,
  learn,
  modelFromEnv,
  newSkill,
  promote,
  retire,
  status
};
