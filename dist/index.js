import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  newSkill
} from "./chunks/chunk-JOETQKCM.js";
import {
  check
} from "./chunks/chunk-VNDL3XPV.js";
import {
  parseComments
} from "./chunks/chunk-FODTIES7.js";
import {
  backfill,
  corrections,
  learn,
  promote
} from "./chunks/chunk-32YAVJN4.js";
import {
  add,
  audit,
  explain,
  force,
  history,
  move,
  retire,
  status
} from "./chunks/chunk-WIW6B3HB.js";
import "./chunks/chunk-5YTDPPY7.js";
import "./chunks/chunk-BFJF2KRY.js";
import "./chunks/chunk-OTIFV22A.js";
import "./chunks/chunk-7JU7Z7XH.js";
import "./chunks/chunk-4YDBM6PZ.js";
import "./chunks/chunk-TIX4HPLM.js";
import "./chunks/chunk-CFU745TX.js";
import "./chunks/chunk-VZGCWONI.js";
import "./chunks/chunk-IBLAORCB.js";
import "./chunks/chunk-PG3FL4KX.js";
import "./chunks/chunk-BUFUQKIC.js";
import "./chunks/chunk-XSM7RIR3.js";
import "./chunks/chunk-TPMEU6X6.js";
import "./chunks/chunk-N2JMPFU7.js";
import {
  modelFromEnv
} from "./chunks/chunk-F6WFK4SN.js";
import "./chunks/chunk-DSOGCCH3.js";
import "./chunks/chunk-7MLQ3THN.js";
import "./chunks/chunk-6K5K6J7G.js";
import "./chunks/chunk-CGCWE4XY.js";
import "./chunks/chunk-6UAZD7OO.js";
import "./chunks/chunk-3CAPUWBK.js";
import "./chunks/chunk-SMSXLTFH.js";
import "./chunks/chunk-AZF7UNYS.js";
import "./chunks/chunk-M2MEIG3M.js";
import "./chunks/chunk-7JHOJYON.js";
import "./chunks/chunk-Y76PEGI6.js";
import "./chunks/chunk-CZNOEGBI.js";
import "./chunks/chunk-PPHBM644.js";
import "./chunks/chunk-WOBVTMHK.js";
import "./chunks/chunk-VW2PGQZU.js";
import "./chunks/chunk-3ZJBP5KK.js";
import "./chunks/chunk-6JB4DEU3.js";
import "./chunks/chunk-PV7ZIPFO.js";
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
