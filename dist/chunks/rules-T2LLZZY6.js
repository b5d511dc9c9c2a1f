import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  jobResult,
  paragraphs,
  showSkipped
} from "./chunk-KSIGQPIZ.js";
import {
  painter,
  printable
} from "./chunk-3B2YPT3F.js";
import {
  add,
  audit,
  explain,
  history,
  retire,
  status
} from "./chunk-AVTZ7Z4H.js";
import "./chunk-J56TSOYK.js";
import "./chunk-G4DJAUO6.js";
import {
  renderExplanation,
  renderHistory,
  renderStatus
} from "./chunk-DGEX6OMP.js";
import "./chunk-OLFJDVFO.js";
import {
  PAUSED
} from "./chunk-XTJS62M6.js";
import "./chunk-NMYMDI67.js";
import "./chunk-OSVQ3K3E.js";
import "./chunk-QW64ZQGU.js";
import {
  plural
} from "./chunk-446RXMA3.js";
import "./chunk-LQQLMVCS.js";
import "./chunk-I2YBBVE3.js";
import "./chunk-DVS7YDOB.js";

// src/cli/commands/rules.ts
async function add2(io, words, flags) {
  return jobResult(io, flags, await add(words, flags));
}
async function retire2(io, id, flags) {
  return jobResult(io, flags, await retire(id, flags));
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
  const { findings, skipped } = json;
  const paint = painter(io);
  const lines = findings.map(
    ({ path, line, kind, message }) => `${paint("bold", `${path}:${line}`)} ${paint("red", kind)} ${printable(message)}`
  );
  const text = () => paragraphs(lines.join("\n"), showSkipped(skipped, paint), `${plural(findings.length, "finding")}.`);
  return { json, text, found: findings.length > 0 };
}
export {
  add2 as add,
  audit2 as audit,
  explain2 as explain,
  history2 as history,
  retire2 as retire,
  status2 as status
};
