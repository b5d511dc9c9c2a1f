import { CATALOGUE, SECTIONS } from "../src/conventions/catalogue/index.js";
import type { Convention } from "../src/conventions/convention.js";
import type { Correction } from "../src/corrections/correction.js";
import { learnConventions } from "../src/learners/conventions/learn.js";
import { DEFAULT_SETTINGS } from "../src/settings/schema.js";
import { code } from "../src/text/inert.js";

const EXTENSIONS = { markdown: "md", mdx: "mdx", asciidoc: "adoc", rst: "rst", plain: "txt" };

/** What the learner makes of a convention's own examples. */
export function learnFromExamples({ name, examples }: Convention) {
  const corrections = examples.map(([before, after, format = "markdown"], at): Correction => {
    const [id, path, context] = [String(at), `a.${EXTENSIONS[format]}`, { before: "", after: "" }];
    return { id, kind: "commit", pull: 1, date: "2026-01-05", by: "reviewer", path, line: 1, before, after, context };
  });
  const input = { corrections, known: [], pages: [], settings: DEFAULT_SETTINGS };
  const candidate = learnConventions(input).find(
    ({ rule: { detector } }) => detector?.kind === "convention" && detector.name === name,
  );
  return { input, candidate };
}

const shown = (text: string): string => code(text.replaceAll("\n", " ↵ "));

function row(convention: Convention): string {
  const { name, anyLanguage, why, examples } = convention;
  const [wrong = "", right = ""] = examples[0] ?? [];
  const text = learnFromExamples(convention).candidate?.rule.text;
  const cells = [
    `\`${name}\`${anyLanguage ? " †" : ""}${convention.obvious ? " ‡" : ""}${convention.rst === false ? " §" : ""}`,
    `${text} ${why}`,
    shown(wrong),
    shown(right),
  ];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

const section = ([title, conventions]: [string, Convention[]]): string =>
  [`## ${title}`, "", "| Name | Rule | Wrong | Right |", "| --- | --- | --- | --- |", ...conventions.map(row)].join(
    "\n",
  );

export const renderCatalogue = (): string =>
  `<!-- Generated from src/conventions/catalogue/ by \`npx tsx scripts/conventions.ts\`. -->

# Conventions

Codify recognizes these ${CATALOGUE.length} conventions without a model. None is on by default: one becomes a rule only when a
repository's reviewers make that correction. [Learning](learning.md) says how that is decided.

- The name is what \`.codify/rules.yml\` stores. Names that differ only after the colon are the two directions of one choice.
- † marks a convention that applies in any language. The rest apply to English text only.
- ‡ marks what any reader knows, or sees in the source nearby. It becomes [a rule for \`check\` alone](detectors.md), with no line in a skill.
- § marks a convention that stays off [reStructuredText](rst.md).
- Where a rule names words or hosts, they are the ones that reviewers corrected. Here they come from the examples.

${Object.entries(SECTIONS).map(section).join("\n\n")}
`;
