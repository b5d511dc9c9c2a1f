import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  newSkill
} from "./chunks/chunk-7PS3PJHM.js";
import {
  check
} from "./chunks/chunk-QY2VJ3YV.js";
import {
  parseComments
} from "./chunks/chunk-FIWPFLJR.js";
import {
  backfill,
  corrections,
  learn,
  promote
} from "./chunks/chunk-3SRHOWB3.js";
import {
  add,
  audit,
  explain,
  force,
  history,
  move,
  retire,
  status
} from "./chunks/chunk-EJ2BS4AR.js";
import "./chunks/chunk-XWZGETY6.js";
import "./chunks/chunk-H54574SM.js";
import "./chunks/chunk-CMWFG3UH.js";
import "./chunks/chunk-7JU7Z7XH.js";
import "./chunks/chunk-4YDBM6PZ.js";
import "./chunks/chunk-TIX4HPLM.js";
import "./chunks/chunk-NES4W7DT.js";
import "./chunks/chunk-OKBMBHOY.js";
import "./chunks/chunk-IBLAORCB.js";
import "./chunks/chunk-WZUUGULM.js";
import "./chunks/chunk-ASYUPCKA.js";
import "./chunks/chunk-CMRP5JUG.js";
import "./chunks/chunk-BWYOVRK7.js";
import "./chunks/chunk-XAI2FJUJ.js";
import {
  modelFromEnv
} from "./chunks/chunk-F6WFK4SN.js";
import "./chunks/chunk-B5WKUR3C.js";
import "./chunks/chunk-USCZ37KO.js";
import "./chunks/chunk-HDFRXMUM.js";
import "./chunks/chunk-SXJ2V4TJ.js";
import "./chunks/chunk-H4WE4NQB.js";
import "./chunks/chunk-DQL26WOU.js";
import "./chunks/chunk-W7CJ54O7.js";
import "./chunks/chunk-UXDIXCRE.js";
import "./chunks/chunk-M2MEIG3M.js";
import "./chunks/chunk-7JHOJYON.js";
import "./chunks/chunk-Y76PEGI6.js";
import "./chunks/chunk-OVJORVYU.js";
import "./chunks/chunk-GDJOHVNO.js";
import "./chunks/chunk-SIPLHCC5.js";
import "./chunks/chunk-SF23JLIH.js";
import "./chunks/chunk-MDSKCKTQ.js";
import "./chunks/chunk-6LNJOCOR.js";
import "./chunks/chunk-OCSK37U6.js";
import "./chunks/chunk-XIKTG6QY.js";
import "./chunks/chunk-ZGMD4F2D.js";
import "./chunks/chunk-5OL3D6MH.js";
import "./chunks/chunk-B47MN5HD.js";
import "./chunks/chunk-Q524XIYM.js";
import {
  BlockedError,
  InputError
} from "./chunks/chunk-JIHDAVLX.js";
import "./chunks/chunk-4E4TRB4Q.js";
import "./chunks/chunk-DBXDLH4D.js";
import "./chunks/chunk-JOC64IBO.js";
import "./chunks/chunk-NU4R2SDW.js";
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
  force,
  history,
  learn,
  modelFromEnv,
  move,
  newSkill,
  parseComments,
  promote,
  retire,
  status
};
