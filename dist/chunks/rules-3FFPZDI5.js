import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  jobResult,
  paragraphs,
  showSkipped
} from "./chunk-7PA7XDK5.js";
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
} from "./chunk-V3IMS7X4.js";
import "./chunk-AWSS7QGA.js";
import "./chunk-KPQIYKLK.js";
import "./chunk-RAA7HPCB.js";
import "./chunk-7JU7Z7XH.js";
import {
  renderExplanation,
  renderHistory,
  renderStatus
} from "./chunk-NBHYFBFC.js";
import "./chunk-ZCDUUM6D.js";
import "./chunk-BUGZ6D6B.js";
import "./chunk-BUFUQKIC.js";
import "./chunk-PRV5634F.js";
import "./chunk-YTZ6MWTW.js";
import {
  PAUSED
} from "./chunk-7GAOQXC6.js";
import {
  modelFromEnv
} from "./chunk-F6WFK4SN.js";
import "./chunk-4L7O7BQ7.js";
import "./chunk-6HRMGBIM.js";
import "./chunk-LMYFHQU4.js";
import "./chunk-VW5URGPC.js";
import "./chunk-6UAZD7OO.js";
import "./chunk-BKGFOKMR.js";
import "./chunk-N7POOD4J.js";
import "./chunk-UAHCN7TT.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-MXWSYDUU.js";
import "./chunk-VW2PGQZU.js";
import "./chunk-6U23A2V5.js";
import "./chunk-NWNSOS2W.js";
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
