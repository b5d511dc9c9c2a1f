import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { git } from "./corpus.js";
import { CLI, measure } from "./measure.js";

const SKILL = ".claude/skills/review-docs/SKILL.md";

const times = (count: number, line: (at: string) => string) =>
  Array.from({ length: count }, (_, at) =>
    line(at.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[Number(digit)] ?? "")),
  ).join("");

/** Each shape gives a repository's files at a size, with `name` where a reviewer will correct it. */
const SHAPES: Record<string, (size: number, name: string) => Record<string, string>> = {
  "paragraphs in a page (x 900)": (size, name) => ({
    "a.md":
      times(900 * size, (at) => `Paragraph ${at} has a [link](/${at}/), some \`code\` and plain words in it.\n\n`) +
      `Use ${name} here.\n`,
  }),
  "edits in a page (x 90)": (size, name) => ({
    "a.md": times(90 * size, (at) => `Send part ${at} to ${name} today.\n\n`),
  }),
  "characters in a line (x 4,000)": (size, name) => ({
    "a.md": `Use ${name} ${"with *[a `b (c ".repeat(265 * size)}here.\n`,
  }),
  "pages (x 100)": (size, name) =>
    Object.fromEntries(
      Array.from({ length: 100 * size }, (_, at) => [`docs/${at}.md`, `# Page\n\nSend it to ${name} today.\n`]),
    ),
  "rules in a skill (x 300)": (size, name) => ({
    "a.md": `Use ${name} here.\n`,
    [SKILL]: `---\nname: review-docs\ndescription: Review docs.\n---\n\n${times(30 * size, (topic) => `## Topic ${topic}\n\n${times(10, (at) => `- Check item ${at} of ${topic}.\n`)}\n`)}`,
  }),
};

function write(dir: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
}

/** `learn --write` and then `check`, at a usual size and at ten times that. */
export function benchGrowth(scratch: string): object[] {
  return Object.entries(SHAPES).flatMap(([shape, files], at) =>
    [1, 10].map((size) => {
      const dir = join(scratch, `growth-${at}-${size}`);
      write(dir, files(size, "Github"));
      git(dir, "init", "-q");
      git(dir, "add", "-A");
      git(dir, "-c", "user.name=author", "-c", "user.email=author@example.com", "commit", "-qm", "Start");
      write(dir, files(size, "GitHub"));
      const { seconds, megabytes, stdout } = measure([CLI, "learn", "--write", "--json"], dir);
      const { corrections, rules } = JSON.parse(stdout);
      return {
        shape,
        size,
        corrections,
        rules: rules.length,
        learn: seconds,
        megabytes,
        check: measure([CLI, "check"], dir).seconds,
      };
    }),
  );
}
