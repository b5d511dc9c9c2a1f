import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  paragraphs,
  showPlan,
  showSkipped
} from "./chunk-MMWB6A7T.js";
import {
  painter,
  printable
} from "./chunk-3B2YPT3F.js";
import {
  annotation,
  check,
  describeFinding
} from "./chunk-QY2VJ3YV.js";
import "./chunk-H54574SM.js";
import "./chunk-7JU7Z7XH.js";
import "./chunk-4YDBM6PZ.js";
import "./chunk-OKBMBHOY.js";
import "./chunk-XAI2FJUJ.js";
import "./chunk-USCZ37KO.js";
import "./chunk-SXJ2V4TJ.js";
import "./chunk-H4WE4NQB.js";
import "./chunk-UXDIXCRE.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-GDJOHVNO.js";
import "./chunk-SF23JLIH.js";
import "./chunk-OCSK37U6.js";
import "./chunk-XIKTG6QY.js";
import "./chunk-5OL3D6MH.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-JOC64IBO.js";
import {
  oneLine,
  plural
} from "./chunk-NU4R2SDW.js";
import "./chunk-DVS7YDOB.js";

// src/cli/commands/check.ts
async function check2(io, files, flags) {
  const { changes, ...json } = await check({ ...flags, files });
  const { findings, skipped } = json;
  const found = findings.length > 0;
  if (json.report) {
    for (const { detail } of skipped) io.stderr.write(`codify: ${printable(detail)}
`);
    return { json, text: () => JSON.stringify(json.report, null, 2), found };
  }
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
  return { json, text, found };
}
export {
  check2 as check
};
