import { groupBy } from "../../collections.js";
import { memoize } from "../../memoize.js";
import { overlap } from "../../text/keywords.js";
import { withoutFrontMatter } from "../markdown/front-matter.js";
import { folderOf, nameOf } from "../paths.js";
import type { Library, RuleFile } from "./library.js";
import { generatedFrom, standsFor } from "./pointers.js";
import { scopeOf } from "./scope.js";

// Copies for two agents often differ in an opening that addresses each.
const MIRRORED = 0.85;

/** The file from which a generated one is made, or else the file itself. */
export function sourceOf(library: Library, file: RuleFile): RuleFile {
  return library.at(generatedFrom(library.workspace, file.path, library.text(file))?.source ?? "") ?? file;
}

/** The file that holds a file's rules: the source of a generated one, the target of a thin one, or else itself. */
export function holderOfRules(library: Library, file: RuleFile): RuleFile {
  const source = sourceOf(library, file);
  return library.at(standsFor(library.workspace, source.path, library.text(source)) ?? "") ?? source;
}

/** Only files that do one job for different agents can be copies of each other. */
const jobOf = (library: Library, file: RuleFile): string =>
  file.kind.alwaysRead ? `in ${scopeOf(library, file)}` : nameOf(file.path).replace(/\.instructions$/, "");

const groupsOf = memoize((library: Library) =>
  groupBy(
    library.files.filter(({ owner }) => !owner),
    (file) => jobOf(library, file),
  ),
);

const linesIn = (text: string): Set<string> =>
  new Set(
    withoutFrontMatter(text)
      .match(/\S.*/g)
      ?.filter((line) => !line.includes("<!-- codify:")),
  );

/** The same file of a skill, in each of the skill's other copies. */
function partsLike(library: Library, file: RuleFile, owner: RuleFile, copies: readonly RuleFile[]): RuleFile[] {
  if (!file.path.startsWith(folderOf(owner.path))) return [];
  const inner = file.path.slice(folderOf(owner.path).length);
  return copies.flatMap(({ path }) => library.at(folderOf(path) + inner) ?? []).filter((twin) => twin !== file);
}

/** The files that do the same job for other agents, whatever they say. */
export function twinsOf(library: Library, file: RuleFile): RuleFile[] {
  if (file.owner) return partsLike(library, file, file.owner, twinsOf(library, file.owner));
  return (groupsOf(library).get(jobOf(library, file)) ?? []).filter(
    (other) => other.path !== file.path && library.workspace.has(other.path) && holderOfRules(library, other) === other,
  );
}

/** The other copies of a file that people keep in step by hand. */
export function mirrorsOf(library: Library, file: RuleFile): RuleFile[] {
  if (file.owner) return partsLike(library, file, file.owner, mirrorsOf(library, file.owner));
  const lines = (one: RuleFile) => linesIn(library.workspace.original(one.path) ?? "");
  return twinsOf(library, file).filter(
    (other) => lines(other).size > 1 && overlap(lines(other), lines(file)) >= MIRRORED,
  );
}
