import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  newSkill
} from "./chunks/chunk-4FG7PXOS.js";
import {
  check
} from "./chunks/chunk-554JBESK.js";
import {
  parseComments
} from "./chunks/chunk-6DINOUEY.js";
import {
  backfill,
  corrections,
  learn,
  promote
} from "./chunks/chunk-WEEOCNJD.js";
import {
  add,
  audit,
  explain,
  force,
  history,
  move,
  retire,
  status
} from "./chunks/chunk-V3IMS7X4.js";
import "./chunks/chunk-AWSS7QGA.js";
import "./chunks/chunk-KPQIYKLK.js";
import "./chunks/chunk-RAA7HPCB.js";
import "./chunks/chunk-7JU7Z7XH.js";
import "./chunks/chunk-4YDBM6PZ.js";
import "./chunks/chunk-TIX4HPLM.js";
import "./chunks/chunk-IDTXMQEN.js";
import "./chunks/chunk-VZGCWONI.js";
import "./chunks/chunk-IBLAORCB.js";
import "./chunks/chunk-BUGZ6D6B.js";
import "./chunks/chunk-BUFUQKIC.js";
import "./chunks/chunk-PRV5634F.js";
import "./chunks/chunk-YTZ6MWTW.js";
import "./chunks/chunk-7GAOQXC6.js";
import {
  modelFromEnv
} from "./chunks/chunk-F6WFK4SN.js";
import "./chunks/chunk-4L7O7BQ7.js";
import "./chunks/chunk-6HRMGBIM.js";
import "./chunks/chunk-LMYFHQU4.js";
import "./chunks/chunk-VW5URGPC.js";
import "./chunks/chunk-6UAZD7OO.js";
import "./chunks/chunk-BKGFOKMR.js";
import "./chunks/chunk-N7POOD4J.js";
import "./chunks/chunk-UAHCN7TT.js";
import "./chunks/chunk-M2MEIG3M.js";
import "./chunks/chunk-7JHOJYON.js";
import "./chunks/chunk-Y76PEGI6.js";
import "./chunks/chunk-PGAJFMWW.js";
import "./chunks/chunk-7A3EUQZS.js";
import "./chunks/chunk-MXWSYDUU.js";
import "./chunks/chunk-VW2PGQZU.js";
import "./chunks/chunk-6U23A2V5.js";
import "./chunks/chunk-NWNSOS2W.js";
import "./chunks/chunk-IBYM7GNQ.js";
import "./chunks/chunk-BXZJRZPU.js";
import "./chunks/chunk-ETJXH3SZ.js";
import "./chunks/chunk-25KXUFJ6.js";
import "./chunks/chunk-B47MN5HD.js";
import "./chunks/chunk-Q524XIYM.js";
import {
  BlockedError,
  InputError
} from "./chunks/chunk-JIHDAVLX.js";
import "./chunks/chunk-KMIYT7AU.js";
import "./chunks/chunk-X4TJKDZ3.js";
import "./chunks/chunk-ULZK7BVG.js";
import "./chunks/chunk-ID5BUN5N.js";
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
