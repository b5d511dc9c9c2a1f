// Shows that the scanner and every convention take linear time on hostile text: npx tsx bench/linear.ts
import { CATALOGUE } from "../src/conventions/catalogue/index.js";
import { detect } from "../src/detect/detect.js";
import type { Detector } from "../src/rules/detector.js";
import type { Format } from "../src/text/format.js";
import { scan } from "../src/text/scan.js";

const PIECES = [
  ...[
    " ",
    "\n",
    "\t",
    "a",
    "a ",
    "A",
    "Aa ",
    "aA",
    "a.",
    "a_",
    "a/",
    "a-",
    "1",
    "1.",
    ".",
    "中a",
    ", a",
    "a, b and ",
    "If a ",
  ],
  ...[
    "`",
    "`` `",
    "`a` ",
    "*",
    "**a ",
    "**a** ",
    "_a ",
    "[",
    "![",
    "](",
    "[a](",
    "[a][",
    "[a](/b) ",
    "(",
    ")",
    '"',
    "\\",
    "|",
  ],
  ...[
    "<",
    "<a ",
    '<a href="x">',
    "<code>",
    "<!--",
    "{",
    "{{<",
    "#",
    "# a\n",
    "> ",
    "- ",
    "link:",
    "link:a[",
    "http://",
    "<<",
    ":a",
    ":a:`b ",
    ".. ",
    "= ",
    "-a, ",
  ],
];

/** Where a repeated piece stands: alone, in a heading, in a link's text, in its address, in front matter. */
const PLACES: [Format, before: string, after: string][] = [
  ["markdown", "", ""],
  ["asciidoc", "", ""],
  ["rst", "", ""],
  ["rst", "== ==\n", "\n"],
  ["mdx", "# x", "x"],
  ["mdx", "- x [", "](/a)."],
  ["mdx", "x [a](/", "x) b"],
  ["mdx", "---\ntitle: a", "x"],
];

const detectors = CATALOGUE.map(({ name }): Detector => ({ kind: "convention", name }));

/** Milliseconds of processor time for a scan and all detectors. */
function time(text: string, format: Format): number {
  const started = process.cpuUsage();
  const scanned = scan(text, format);
  for (const detector of detectors) detect(detector, scanned);
  return process.cpuUsage(started).user / 1000;
}

for (const length of [15_000, 150_000]) {
  const runs = PIECES.flatMap((piece) =>
    PLACES.map(([format, before, after]) => ({
      input: `${format} ${JSON.stringify(before + piece)}`,
      ms: time(before + piece.repeat(length / piece.length) + after, format),
    })),
  ).sort((a, b) => b.ms - a.ms);
  const total = runs.reduce((sum, { ms }) => sum + ms, 0);
  console.log(`${runs.length} inputs of ${length} characters: ${total.toFixed(0)} ms in all. The slowest:`);
  for (const { input, ms } of runs.slice(0, 5)) console.log(`  ${ms.toFixed(0)} ms  ${input}`);
}
