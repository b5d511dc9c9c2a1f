import { execFileSync } from "node:child_process";
import { bundleOf, SCORER } from "./corpus.js";
import { CLI } from "./measure.js";

const CUT_OFFS = [
  ["astro-docs", "2023-05-01", "/en/"],
  ["astro-docs", "2023-09-01", "/en/"],
  ["astro-docs", "2024-01-01", "/en/"],
  ["courses", "2025-06-01", "asciidoc/"],
  ["devguide", "2023-12-13", "\\.rst$"],
  ["mintlify", "2026-02-01", "\\.mdx$"],
  ["mintlify", "2026-04-13", "\\.mdx$"],
  ["nginx", "2025-08-01", "^content/"],
  ["nginx", "2025-12-03", "^content/"],
] as const;

/** Learns from the history before each date, and scores the rules on the reviews after it. */
export function benchScore(): object[] {
  return CUT_OFFS.map(([corpus, date, paths]) => {
    const output = execFileSync(SCORER, [bundleOf(corpus), date, paths, "--", process.execPath, CLI], {
      encoding: "utf8",
    });
    return { corpus, date, ...JSON.parse(output.trim().split("\n").at(-1) ?? "") };
  });
}
