import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  jobResult,
  paragraphs,
  showSkipped
} from "./chunk-S2NQVZRH.js";
import {
  painter,
  printable
} from "./chunk-3B2YPT3F.js";
import {
  add,
  audit,
  explain,
  force,
  history,
  move,
  retire,
  status
} from "./chunk-5QUI6OHR.js";
import "./chunk-QPHKXQMU.js";
import "./chunk-O5LAVEIY.js";
import "./chunk-IJKXQ5JI.js";
import "./chunk-7JU7Z7XH.js";
import {
  renderExplanation,
  renderHistory,
  renderStatus
} from "./chunk-D2GDPIXY.js";
import "./chunk-ZCDUUM6D.js";
import "./chunk-YYFCF6U7.js";
import "./chunk-BUFUQKIC.js";
import "./chunk-XAGQI4UD.js";
import "./chunk-CLVSIMV6.js";
import {
  PAUSED
} from "./chunk-AR2CUMK2.js";
import {
  modelFromEnv
} from "./chunk-F6WFK4SN.js";
import "./chunk-KG3M6GLD.js";
import "./chunk-W3VTL2D4.js";
import "./chunk-VVXVT7DU.js";
import "./chunk-VW5URGPC.js";
import "./chunk-6UAZD7OO.js";
import "./chunk-LKOS6KZO.js";
import "./chunk-26SY4QU2.js";
import "./chunk-UAHCN7TT.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-HXE4UR7D.js";
import "./chunk-VW2PGQZU.js";
import "./chunk-AW3UEGJN.js";
import "./chunk-UU2BXP2J.js";
import "./chunk-IBYM7GNQ.js";
import "./chunk-BXZJRZPU.js";
import "./chunk-ETJXH3SZ.js";
import "./chunk-25KXUFJ6.js";
import "./chunk-B47MN5HD.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-KMIYT7AU.js";
import "./chunk-X4TJKDZ3.js";
import "./chunk-ULZK7BVG.js";
import {
  plural
} from "./chunk-ID5BUN5N.js";
import "./chunk-DVS7YDOB.js";

// src/cli/commands/rules.ts
async function add2(io, words, flags) {
  return jobResult(io, flags, await add(words, { ...flags, model: await modelFromEnv(io.env) }));
}
async function retire2(io, id, flags) {
  return jobResult(io, flags, await retire(id, flags));
}
async function force2(io, id, flags) {
  return jobResult(io, flags, await force(id, flags));
}
async function move2(io, id, skill, flags) {
  return jobResult(io, flags, await move(id, skill, flags));
}
async function status2(flags) {
  const json = await status(flags);
  return { json, text: () => printable(paragraphs(json.paused && PAUSED.detail, renderStatus(json.rules))) };
}
async function explain2(id, flags) {
  const json = await explain(id, flags);
  return { json, text: () => printable(renderExplanation(json)) };
}
async function history2(skill, flags) {
  const json = await history({ ...flags, skill });
  return { json, text: () => printable(renderHistory(json.events)) };
}
async function audit2(io, flags) {
  const json = await audit(flags);
  const { findings, notes, skipped } = json;
  const paint = painter(io);
  const list = (faults, colour) => faults.map(
    ({ path, line, kind, message }) => `${paint("bold", `${path}:${line}`)} ${paint(colour, kind)} ${printable(message)}`
  ).join("\n");
  const text = () => paragraphs(
    list(findings, "red"),
    notes.length > 0 && `${paint("dim", "Notes, which do not fail the audit:")}
${list(notes, "cyan")}`,
    showSkipped(skipped, paint),
    `${plural(findings.length, "finding")}${notes.length > 0 ? ` and ${plural(notes.length, "note")}` : ""}.`
  );
  return { json, text, found: findings.length > 0 };
}
export {
  add2 as add,
  audit2 as audit,
  explain2 as explain,
  force2 as force,
  history2 as history,
  move2 as move,
  retire2 as retire,
  status2 as status
};
