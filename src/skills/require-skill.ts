import { unique } from "../collections.js";
import { InputError } from "../errors.js";
import { code } from "../text/inert.js";
import { nearest } from "../text/nearest.js";
import type { Library } from "./find/library.js";
import { nameOf } from "./paths.js";
import { isPath, skillCalled } from "./route/named.js";

const MOST_LISTED = 8;

/** A name that a person typed must be a skill's: their rule must not go elsewhere unnoticed. Routing checks a path. */
export function requireSkill(library: Library, given: string): void {
  if (isPath(given) || skillCalled(library, given)) return;
  const names = unique(library.files.filter(({ kind }) => kind.name === "skill").map(({ path }) => nameOf(path)));
  const typed = given.toLowerCase();
  const meant = nearest(typed, names) ?? names.find((name) => name.includes(typed));
  const known = names.length > 0 && names.length <= MOST_LISTED ? ` The skills are ${names.map(code).join(", ")}.` : "";
  const remedy = meant ? ` Did you mean ${code(meant)}?` : `${known} Give a skill's name or a rule file's path.`;
  throw new InputError(`No skill is called ${code(given)}.${remedy}`);
}
