import { type CheckOptions, check as runCheck } from "../../hosts/local/check.js";
import { annotation, describeFinding } from "../../report/annotations.js";
import type { Finding } from "../../report/finding.js";
import { oneLine, plural } from "../../text/inert.js";
import { type Io, painter, printable, type Result } from "../io.js";
import { paragraphs, showPlan, showSkipped } from "../terminal.js";

export async function check(io: Io, files: string[], flags: CheckOptions): Promise<Result> {
  const { changes, ...json } = await runCheck({ ...flags, files });
  const { findings, skipped } = json;
  const found = findings.length > 0;
  if (json.report) {
    // Standard output is the report alone.
    for (const { detail } of skipped) io.stderr.write(`codify: ${printable(detail)}\n`);
    return { json, text: () => JSON.stringify(json.report, null, 2), found };
  }
  const paint = painter(io);
  const asLine = (finding: Finding) => {
    const { path, line, column, rule } = finding;
    return `${paint("bold", `${oneLine(path)}:${line}:${column}`)} ${paint("dim", rule)} ${oneLine(describeFinding(finding))}`;
  };
  const format = flags.format ?? (io.env.GITHUB_ACTIONS === "true" ? "github" : "text");
  const text = () =>
    paragraphs(
      findings.map(format === "github" ? annotation : asLine).join("\n"),
      showSkipped(skipped, paint),
      `${plural(findings.length, "finding")}.`,
      showPlan(changes, flags.write, paint),
    );
  return { json, text, found };
}
