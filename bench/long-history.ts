import { execFileSync } from "node:child_process";
import { git } from "./corpus.js";

const LANGUAGES = ["en", "de", "es", "fr", "it", "ja", "ko", "pl", "pt-br", "ru", "zh-cn"];
const PAGES = 280;
const PARAGRAPHS = 40;
/** The first letter of a language's words, where it is not Latin. */
const SCRIPTS: Record<string, number> = { ja: 0x3042, ko: 0xac00, ru: 0x430, "zh-cn": 0x4e00 };
const SLIPS = [
  ["Github", "GitHub"],
  ["in order to", "to"],
  ["e.g.", "for example"],
  ["simply click", "select"],
];

let seed = 1;
function below(count: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % count;
}

function word(language: string): string {
  const rank = below(1 + below(5_000));
  const letters = [...(rank + 400).toString(20)].map((digit) => Number.parseInt(digit, 20));
  return String.fromCharCode(...letters.map((letter) => (SCRIPTS[language] ?? 97) + letter));
}

function paragraph(language: string): string {
  const words = (count: number) => Array.from({ length: count }, () => word(language)).join(" ");
  const slip = language === "en" ? `the ${SLIPS[below(SLIPS.length * 2)]?.[0] ?? "and"} ` : "";
  return `A ${words(10)} ${slip}\`${word("en")}\` ${words(8)}. See [${words(2)}](/${word("en")}/) ${words(8)}.`;
}

function corrected(line: string, language: string): string {
  const [wrong = "", right = ""] = SLIPS.find(([slip = ""]) => line.includes(slip)) ?? [];
  return line
    .replace(wrong, right)
    .split(" ")
    .with(1 + below(10), word(language))
    .join(" ");
}

/** Makes a site of 3,080 pages in eleven languages. In every second PR, a reviewer corrects six new paragraphs. */
export function makeLongHistory(dir: string, pulls: number): void {
  seed = 1;
  const pages = LANGUAGES.flatMap((language) =>
    Array.from({ length: PAGES }, (_, at) => ({
      language,
      path: `docs/${language}/page-${at}.md`,
      lines: Array.from({ length: PARAGRAPHS }, () => paragraph(language)),
    })),
  );
  const stream: Buffer[] = [];
  const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  let marks = 0;
  const commit = (ref: string, by: string, message: string, parent: number, changed: typeof pages) => {
    const who = `${by} <${by}@example.com> ${1_600_000_000 + ++marks * 4_000} +0000`;
    const files = changed.map(({ path, lines }) => `M 100644 inline ${path}\n${data(`${lines.join("\n\n")}\n`)}`);
    const from = parent ? `from :${parent}\n` : "";
    stream.push(
      Buffer.from(`commit ${ref}\nmark :${marks}\ncommitter ${who}\n${data(message)}${from}${files.join("")}`),
    );
    return marks;
  };

  let tip = commit("refs/heads/main", "author", "Start", 0, pages);
  for (let pull = 1; pull <= pulls; pull++) {
    const [ref, author, at] = [`refs/pull/${pull}/head`, `author-${below(300)}`, below(pages.length)];
    const changed = pages.slice(at, at + 1);
    const first = below(PARAGRAPHS - 6);
    const edit = (change: (line: string, language: string) => string) => {
      for (const page of changed)
        page.lines = page.lines.map((line, at) => (at >= first && at < first + 6 ? change(line, page.language) : line));
    };
    edit((_, language) => paragraph(language));
    const head = commit(ref, author, "Write", tip, changed);
    if (pull % 2 === 0) {
      edit(corrected);
      commit(ref, `reviewer-${below(20)}`, "Edit", head, changed);
    }
    tip = commit("refs/heads/main", author, `Write (#${pull})`, tip, changed);
  }
  git(".", "init", "-q", "-b", "main", dir);
  execFileSync("git", ["-C", dir, "fast-import", "--quiet"], { input: Buffer.concat(stream) });
  git(dir, "reset", "-q", "--hard");
}
