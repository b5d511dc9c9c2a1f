import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  paragraphs,
  showPlan,
  showSkipped
} from "./chunk-KSIGQPIZ.js";
import {
  painter
} from "./chunk-3B2YPT3F.js";
import {
  check
} from "./chunk-WALQHVNA.js";
import "./chunk-G4DJAUO6.js";
import "./chunk-TVRSDWUV.js";
import "./chunk-OSVQ3K3E.js";
import "./chunk-QW64ZQGU.js";
import {
  oneLine,
  plural
} from "./chunk-446RXMA3.js";
import "./chunk-LQQLMVCS.js";
import "./chunk-I2YBBVE3.js";
import "./chunk-DVS7YDOB.js";

// src/report/annotations.ts
var escapeData = (text) => text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A");
var escapeProperty = (text) => escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
var describeFinding = ({ message, found, suggestion }) => `${message} Found "${found}"${suggestion === null ? "" : suggestion ? `, try "${suggestion}"` : ", try removing it"}.`;
function annotation(finding) {
  const { path, line, column, rule } = finding;
  const title = escapeProperty(`Codify ${rule}`);
  return `::warning file=${escapeProperty(path)},line=${line},col=${column},title=${title}::${escapeData(describeFinding(finding))}`;
}

// src/cli/commands/check.ts
async function check2(io, files, flags) {
  const { changes, ...json } = await check({ ...flags, files });
  const { findings, skipped } = json;
  const paint = painter(io);
  const asLine = (finding) => {
    const { path, line, column, rule } = finding;
    return `${paint("bold", `${oneLine(path)}:${line}:${column}`)} ${paint("dim", rule)} ${oneLine(describeFinding(finding))}`;
  };
  const format = flags.format ?? (io.env.GITHUB_ACTIONS === "true" ? "github" : "text");
  const text = () => paragraphs(
    findings.map(format === "github" ? annotation : asLine).join("\n"),
    showSkipped(skipped, paint),
    `${plural(findings.length, "finding")}.`,
    showPlan(changes, flags.write, paint)
  );
  return { json, text, found: findings.length > 0 };
}
export {
  check2 as check
};
