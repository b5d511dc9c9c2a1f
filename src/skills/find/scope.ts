import { matcher } from "../../files/globs.js";
import { contentFilter } from "../../settings/content.js";
import { frontMatterOf } from "../markdown/front-matter.js";
import { folderOf, isRuleFile } from "../paths.js";
import type { Library, RuleFile } from "./library.js";

const SAMPLE = 300;

/** The globs of the files that a rule file is about. Empty means all. */
export function scopeOf(library: Library, file: RuleFile): string[] {
  const { kind, path } = file.owner ?? file;
  const { fields } = frontMatterOf(library.text(file.owner ?? file));
  const listed = fields.get("alwaysApply")?.value === "true" ? "" : (fields.get(kind.scopeKey ?? "")?.value ?? "");
  const globs = (listed.replace(/^\[(.*)\]$/, "$1").match(/(?:\{[^{}]{0,200}\}|[^,])+/g) ?? [])
    .map((glob) => glob.trim().replace(/^["']|["']$/g, ""))
    .filter((glob) => glob !== "" && glob.length <= 200 && glob.split("*").length <= 12);
  if (globs.length > 0) return globs;
  const folder = kind.coversFolder ? folderOf(path).replace(/\.(cursor|claude|gemini)\/.*/, "") : "";
  return folder ? [`${folder.replace(/[()[\]{}*?!+@]/g, "\\$&")}**`] : [];
}

/** Compares scopes by the repository's own files, since two globs cannot be compared as text. */
export class Scopes {
  private readonly samples = new Map<string, string[]>();
  private readonly shares = new Map<string, number>();

  constructor(private readonly library: Library) {}

  /** Content files that the globs match, evenly spread. With none, paths made up from the globs. */
  sample(globs: readonly string[]): string[] {
    const known = this.samples.get(globs.join("\n"));
    if (known) return known;
    const [isContent, matches] = [contentFilter(this.library.settings), matcher(globs)];
    const all = this.library.workspace.entries
      .map(({ path }) => path)
      .filter((path) => isContent(path) && (globs.length > 0 ? matches(path) : !isRuleFile(path)));
    const spread = all.filter((_, at) => at % Math.ceil(all.length / SAMPLE) === 0);
    const sample = all.length > 0 ? spread : globs.map((glob) => glob.replace(/\*\*$/, "page.md").replaceAll("*", "x"));
    this.samples.set(globs.join("\n"), sample);
    return sample;
  }

  /** How much of what `paths` match the rule file is about, from 0 to 1. */
  share(file: RuleFile, paths: readonly string[]): number {
    const scope = scopeOf(this.library, file);
    if (scope.length === 0) return 1;
    const key = JSON.stringify([scope, paths]);
    const sample = this.sample(paths);
    const share = this.shares.get(key) ?? (sample.length ? sample.filter(matcher(scope)).length / sample.length : 0);
    this.shares.set(key, share);
    return share;
  }
}
