// usage: npx tsx bench/rst.ts REPOSITORY [tuned|held-out] [--differences]
// Compares the scanner's regions with those of docutils. Every third page is held out. PYTHON names a Python that has docutils.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CATALOGUE } from "../src/conventions/catalogue/index.js";
import { detect } from "../src/detect/detect.js";
import { type Scanned, type Span, sliceOf } from "../src/text/regions.js";
import { scan } from "../src/text/scan.js";
import { git } from "./corpus.js";

interface Parsed extends Record<"headings" | "code" | "literals" | "roles" | "emphases" | "addresses", string[]> {
  prose: string;
}

const [repo = ".", part, differences] = process.argv.slice(2);
const paths = git(repo, "ls-files", "*.rst")
  .split("\n")
  .filter((_, at) => !part || (at % 3 === 2) === (part === "held-out"));
const parsed: Parsed[] = JSON.parse(
  execFileSync(process.env.PYTHON ?? "python3", [new URL("rst-regions.py", import.meta.url).pathname, ...paths], {
    cwd: repo,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  }),
);

const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];
const squeezed = (texts: string[]) => texts.map((text) => text.replace(/\s+/g, "")).filter(Boolean);

/** Each kind of region, as the scanner and as docutils have it. */
function regionsOf(scanned: Scanned, theirs: Parsed): Record<string, [string[], string[]]> {
  const texts = (spans: Span[]) => spans.map((span) => sliceOf(scanned.text, span));
  return {
    "words of prose": [wordsOf(scanned.prose), wordsOf(theirs.prose)],
    headings: [texts(scanned.blocks.filter(({ kind }) => kind === "heading")), theirs.headings],
    "lines of code": [texts(scanned.codeLines), theirs.code],
    "inline literals": [texts(scanned.codeSpans).filter((text) => text.startsWith("``")), theirs.literals],
    emphases: [texts(scanned.emphases), theirs.emphases],
    addresses: [
      texts(scanned.links.map(({ target }) => target)).filter((text) => /^http/.test(text)),
      theirs.addresses,
    ],
  };
}

function without(items: string[], others: string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1);
  return items.filter((item) => (counts.set(item, (counts.get(item) ?? 0) - 1).get(item) ?? 0) < 0);
}

/** Where docutils has a role, a literal or a line of code, and where a directive has an option. */
function shielded(text: string, { code, literals, roles }: Parsed): Span[] {
  const pattern = (source: string) =>
    source
      .trim()
      .replace(/[^\w\s]/g, "\\$&")
      .replace(/\s+/g, "\\s+");
  const sources = [
    ...[...new Set([...literals, ...roles])].map(pattern),
    ...[...new Set(code)].filter((line) => line.trim()).map((line) => `^[ \\t]+${pattern(line)}$`),
    String.raw`(?<=\.\. \S+::.*)(?:\n +:[\w-]+:(?: .*)?$)+`,
  ];
  return sources.flatMap((source) =>
    Array.from(text.matchAll(new RegExp(source, "gm")), ({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
    })),
  );
}

// These are about code, and so belong there.
const ON_CODE = new Set(["shell-prompt", "folder-slash", "function-parentheses", "keyboard-keys"]);
const totals: Record<string, { docutils: number; missed: number; extra: number }> = {};
const hits = { all: 0, "inside code, a role or an option": 0 };
for (const [at, path] of paths.entries()) {
  const scanned = scan(readFileSync(join(repo, path), "utf8"), "rst");
  const page = parsed[at] as Parsed;
  for (const [kind, [found, expected]] of Object.entries(regionsOf(scanned, page))) {
    const [ours, theirs] = [squeezed(found), squeezed(expected)];
    const [missed, extra] = [without(theirs, ours), without(ours, theirs)];
    const sum = totals[kind] ?? { docutils: 0, missed: 0, extra: 0 };
    totals[kind] = {
      docutils: sum.docutils + theirs.length,
      missed: sum.missed + missed.length,
      extra: sum.extra + extra.length,
    };
    if (differences && missed.length + extra.length) console.log(path, kind, JSON.stringify({ missed, extra }));
  }
  const spans = shielded(scanned.text, page);
  for (const { name } of CATALOGUE.filter(({ name }) => !ON_CODE.has(name))) {
    for (const hit of detect({ kind: "convention", name }, scanned)) {
      hits.all++;
      // A hit on a whole heading or on a last word may contain a role.
      if (!spans.some(({ start, end }) => start <= hit.start && hit.end <= end && hit.end - hit.start < end - start))
        continue;
      hits["inside code, a role or an option"]++;
      if (differences) console.log(path, name, JSON.stringify(scanned.text.slice(hit.start - 30, hit.end + 30)));
    }
  }
}
console.log(`${paths.length} pages`);
console.table(totals);
console.table({ "hits of the whole catalogue": hits });
