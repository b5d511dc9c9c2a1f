import { unique } from "../../collections.js";
import { code } from "../../text/inert.js";
import type { Library } from "../find/library.js";
import { drifted } from "./drift.js";
import { invalidFrontMatter } from "./front-matter.js";
import { notLoaded } from "./loading.js";
import { oversized } from "./sizes.js";

/** Why agents may never see a rule that stands in this file, as Markdown. */
export function warningsAbout(library: Library, path: string): string[] {
  const target = library.at(path);
  if (!target) return [];
  return unique([target.owner ?? target, target])
    .flatMap((file) => [
      ...[...invalidFrontMatter(library, file), ...oversized(library, file)].filter(({ isNote }) => !isNote),
      ...notLoaded(library, file),
      ...drifted(library, file, true),
    ])
    .map(({ path, message }) => `Agents may miss a rule in ${code(path)}. ${message}`);
}
