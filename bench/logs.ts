// Prints what each entry of a log would become if it were ready, for a reader to judge.
// Usage: npx tsx bench/logs.ts FOLDER…   Each folder holds logs at the paths that they have in their repository.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { MODES } from "../src/files/tree.js";
import { Workspace } from "../src/files/workspace.js";
import { readLogs } from "../src/learners/logs/read.js";
import { qualityQuestion } from "../src/rules/quality.js";

for (const folder of process.argv.slice(2)) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => !path.startsWith(".git/") && statSync(join(folder, path), { throwIfNoEntry: false })?.isFile(),
  );
  const logs = await readLogs(
    new Workspace({
      entries: paths.map((path) => ({ path, mode: MODES.file })),
      read: async (wanted) => new Map(wanted.map((path) => [path, readFileSync(join(folder, path))])),
    }),
  );
  console.log(`\n${folder}: ${logs.found.map(({ path, entries }) => `${entries} in ${path}`).join(", ")}`);
  const rows = [...logs.ready.map((candidate) => ({ candidate, held: undefined })), ...logs.waiting];
  const lineOf = ({ candidate }: (typeof rows)[number]) => candidate.logs?.[0]?.line ?? 0;
  for (const row of rows.sort((a, b) => lineOf(a) - lineOf(b))) {
    const { rule } = row.candidate;
    const { reason = "pending", detail = "" } = row.held ?? {};
    const question = /\?/.test(detail) ? detail.replace(/^Seen .*? times\. /, "") : qualityQuestion(rule);
    const verdict = reason === "fact" || reason === "no-lesson" ? reason : question ? "question" : "RULE";
    const more = [
      rule.why && `Why: ${rule.why}`,
      rule.code && "(code)",
      rule.procedure && "(steps)",
      verdict === "question" && question,
    ];
    console.log(`  ${lineOf(row)} ${verdict} ${[rule.text, ...more].filter(Boolean).join(" | ")}`);
  }
  for (const { detail } of logs.skipped) console.log(`  skipped ${detail}`);
}
