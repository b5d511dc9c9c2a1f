import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { MODES } from "../../src/files/tree.js";
import { Workspace } from "../../src/files/workspace.js";
import { settingsSchema } from "../../src/settings/schema.js";
import { openSkills } from "../../src/skills/open.js";

export const link = (target) => ({ mode: MODES.symlink, content: target });
export const SUBMODULE = { mode: MODES.submodule, content: "" };

export function workspaceOf(files, base = undefined) {
  const entries = Object.entries<{ mode; content }>(files).map(([path, file]) => ({
    path,
    mode: file.mode ?? MODES.file,
    bytes: Buffer.from(file.content ?? file),
  }));
  const tree = {
    entries,
    reads: 0,
    async read(paths) {
      tree.reads++;
      return new Map(entries.filter(({ path }) => paths.includes(path)).map(({ path, bytes }) => [path, bytes]));
    },
  };
  return { workspace: new Workspace(tree, base), tree };
}

export async function open(files, settings = {}, base = undefined) {
  const { workspace, tree } = workspaceOf(files, base);
  const skills = await openSkills(workspace, settingsSchema.parse(settings));
  const changed = () => workspace.edits().map(({ path }) => path);
  return { workspace, tree, skills, changed, add: (fields) => skills.add(rule(fields), PROVENANCE) };
}

export const rule = (fields) => ({
  id: "r1",
  category: "grammar",
  text: "Keep it plain.",
  topics: [],
  paths: [],
  ...fields,
});

export const term = (wrong, right, fields = {}) =>
  rule({
    text: `Write \`${right}\`, not \`${wrong}\`.`,
    forms: [{ wrong, right }],
    topics: ["terminology", "product names"],
    ...fields,
  });

export const PROVENANCE = { date: "2026-03-04", evidence: { count: 3, pulls: [12], commits: [], by: ["reviewer"] } };

export const SKILL = ".claude/skills/review-grammar/SKILL.md";
export const CHANGELOG = ".claude/skills/review-grammar/CHANGELOG.md";

export const skill = (body, name = "review-grammar", description = "Reviews the grammar of the docs.", more = "") =>
  `---\nname: ${name}\ndescription: ${description}\n${more}---\n\n${body}`;

const parser = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter);

/** Every node, as a full Markdown parser sees the text. */
export function nodesOf(text) {
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  // remark-frontmatter loses its way after an opening line that is never closed.
  return flatten(parser.parse(/^---\r?\n(?![\s\S]*^---\s*$)/m.exec(text)?.index === 0 ? ` ${text}` : text));
}
