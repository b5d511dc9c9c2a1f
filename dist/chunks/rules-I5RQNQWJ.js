import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  jobResult,
  paragraphs,
  showSkipped
} from "./chunk-MMWB6A7T.js";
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
} from "./chunk-EJ2BS4AR.js";
import "./chunk-XWZGETY6.js";
import "./chunk-H54574SM.js";
import "./chunk-CMWFG3UH.js";
import "./chunk-7JU7Z7XH.js";
import {
  renderExplanation,
  renderHistory,
  renderStatus
} from "./chunk-CBIHMIV3.js";
import "./chunk-S2PHCW7Z.js";
import "./chunk-WZUUGULM.js";
import "./chunk-ASYUPCKA.js";
import "./chunk-CMRP5JUG.js";
import "./chunk-BWYOVRK7.js";
import {
  PAUSED
} from "./chunk-XAI2FJUJ.js";
import {
  modelFromEnv
} from "./chunk-F6WFK4SN.js";
import "./chunk-B5WKUR3C.js";
import "./chunk-USCZ37KO.js";
import "./chunk-HDFRXMUM.js";
import "./chunk-SXJ2V4TJ.js";
import "./chunk-H4WE4NQB.js";
import "./chunk-DQL26WOU.js";
import "./chunk-W7CJ54O7.js";
import "./chunk-UXDIXCRE.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-SIPLHCC5.js";
import "./chunk-SF23JLIH.js";
import "./chunk-MDSKCKTQ.js";
import "./chunk-6LNJOCOR.js";
import "./chunk-OCSK37U6.js";
import "./chunk-XIKTG6QY.js";
import "./chunk-ZGMD4F2D.js";
import "./chunk-5OL3D6MH.js";
import "./chunk-B47MN5HD.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-4E4TRB4Q.js";
import "./chunk-DBXDLH4D.js";
import "./chunk-JOC64IBO.js";
import {
  plural
} from "./chunk-NU4R2SDW.js";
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
