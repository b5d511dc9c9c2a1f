import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  newSkill
} from "./chunks/chunk-3TRBXIJQ.js";
import {
  check
} from "./chunks/chunk-TC4TL3UO.js";
import {
  parseComments
} from "./chunks/chunk-BWZRDOIX.js";
import {
  backfill,
  corrections,
  learn,
  promote
} from "./chunks/chunk-E7TC7IJZ.js";
import {
  add,
  audit,
  explain,
  force,
  history,
  move,
  retire,
  status
} from "./chunks/chunk-5QUI6OHR.js";
import "./chunks/chunk-QPHKXQMU.js";
import "./chunks/chunk-O5LAVEIY.js";
import "./chunks/chunk-IJKXQ5JI.js";
import "./chunks/chunk-7JU7Z7XH.js";
import "./chunks/chunk-4YDBM6PZ.js";
import "./chunks/chunk-TIX4HPLM.js";
import "./chunks/chunk-LSXCGFKA.js";
import "./chunks/chunk-VZGCWONI.js";
import "./chunks/chunk-IBLAORCB.js";
import "./chunks/chunk-YYFCF6U7.js";
import "./chunks/chunk-BUFUQKIC.js";
import "./chunks/chunk-XAGQI4UD.js";
import "./chunks/chunk-CLVSIMV6.js";
import "./chunks/chunk-AR2CUMK2.js";
import {
  modelFromEnv
} from "./chunks/chunk-F6WFK4SN.js";
import "./chunks/chunk-KG3M6GLD.js";
import "./chunks/chunk-W3VTL2D4.js";
import "./chunks/chunk-VVXVT7DU.js";
import "./chunks/chunk-VW5URGPC.js";
import "./chunks/chunk-6UAZD7OO.js";
import "./chunks/chunk-LKOS6KZO.js";
import "./chunks/chunk-26SY4QU2.js";
import "./chunks/chunk-UAHCN7TT.js";
import "./chunks/chunk-M2MEIG3M.js";
import "./chunks/chunk-7JHOJYON.js";
import "./chunks/chunk-Y76PEGI6.js";
import "./chunks/chunk-CLGHAJPE.js";
import "./chunks/chunk-7A3EUQZS.js";
import "./chunks/chunk-HXE4UR7D.js";
import "./chunks/chunk-VW2PGQZU.js";
import "./chunks/chunk-AW3UEGJN.js";
import "./chunks/chunk-UU2BXP2J.js";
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
