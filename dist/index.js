import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  add,
  audit,
  explain,
  history,
  retire,
  status
} from "./chunks/chunk-AVTZ7Z4H.js";
import {
  newSkill
} from "./chunks/chunk-LS55CSEM.js";
import {
  check
} from "./chunks/chunk-WALQHVNA.js";
import {
  backfill,
  corrections,
  learn,
  promote
} from "./chunks/chunk-DOSIVCT7.js";
import "./chunks/chunk-J56TSOYK.js";
import "./chunks/chunk-G4DJAUO6.js";
import "./chunks/chunk-OLFJDVFO.js";
import "./chunks/chunk-JVZY7HXU.js";
import "./chunks/chunk-XTJS62M6.js";
import "./chunks/chunk-2AGP2SA4.js";
import "./chunks/chunk-3ONCF3IF.js";
import "./chunks/chunk-NMYMDI67.js";
import "./chunks/chunk-TVRSDWUV.js";
import "./chunks/chunk-OSVQ3K3E.js";
import "./chunks/chunk-QW64ZQGU.js";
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
