import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  paragraphs,
  showPlan,
  showSkipped
} from "./chunk-7PA7XDK5.js";
import {
  painter,
  printable
} from "./chunk-3B2YPT3F.js";
import {
  annotation,
  check,
  describeFinding
} from "./chunk-554JBESK.js";
import "./chunk-KPQIYKLK.js";
import "./chunk-7JU7Z7XH.js";
import "./chunk-4YDBM6PZ.js";
import "./chunk-VZGCWONI.js";
import "./chunk-7GAOQXC6.js";
import "./chunk-6HRMGBIM.js";
import "./chunk-VW5URGPC.js";
import "./chunk-6UAZD7OO.js";
import "./chunk-UAHCN7TT.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-7A3EUQZS.js";
import "./chunk-VW2PGQZU.js";
import "./chunk-IBYM7GNQ.js";
import "./chunk-BXZJRZPU.js";
import "./chunk-25KXUFJ6.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-ULZK7BVG.js";
import {
  oneLine,
  plural
} from "./chunk-ID5BUN5N.js";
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
