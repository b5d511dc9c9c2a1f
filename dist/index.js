import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  add,
  audit,
  explain,
  history,
  retire,
  status
} from "./chunks/chunk-CXY6I65E.js";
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
} from "./chunks/chunk-Z5W6IISF.js";
import "./chunks/chunk-FOUMEJGE.js";
import "./chunks/chunk-E2XXKRXQ.js";
import "./chunks/chunk-3VYP6EUD.js";
import "./chunks/chunk-CWHHCAI2.js";
import "./chunks/chunk-LLXLPGDE.js";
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
