import { CASES_FILE } from "../../settings/content.js";
import { code, plural } from "../../text/inert.js";
import { overlap } from "../../text/keywords.js";
import { withoutMarkers } from "../../text/markers.js";
import { holderOfRules, twinsOf } from "../find/copies.js";
import type { Library, RuleFile } from "../find/library.js";
import { frontMatterOf } from "../markdown/front-matter.js";
import { linesOf } from "../markdown/lines.js";
import type { Fault } from "./fault.js";

// Files with less in common were written apart.
const ONCE_COPIED = 0.6;
const FOR_ONE_AGENT = /\b(?:claude|codex|copilot|cursor|gemini)\b|\.agents\/|\.github\/skills|\bAGENTS\.md/i;

/** The folder that an agent is started in to load the file. Packages may each have their own skill of one name. */
const projectOf = ({ path }: RuleFile): string => path.replace(/(?:^|\/)(?:\.\w+\/.*|skills\/.*|[^/]*)$/, "");

/** Each line that copies should share, with its number. A title, an agent's name or a link to cases is meant to differ. */
function commonLines(text: string): Map<string, number> {
  const frontMatter = frontMatterOf(text).lines;
  const start = frontMatter ? frontMatter.length + 2 : 0;
  const lines = linesOf(text).map((line, at) => [withoutMarkers(line).replace(/\s+/g, " "), at + 1] as const);
  const mayDiffer = (line: string) => /^# /.test(line) || FOR_ONE_AGENT.test(line) || line.includes(CASES_FILE);
  return new Map(lines.slice(start).filter(([line]) => /\p{L}/u.test(line) && !mayDiffer(line)));
}

/** One fault for each pair of copies that differ, on the one that comes later. `either` gives it on both. */
export function drifted(library: Library, file: RuleFile, either = false): Fault[] {
  if (holderOfRules(library, file) !== file) return [];
  const twins = twinsOf(library, file).filter(
    (twin) => (either || twin.path < file.path) && projectOf(twin) === projectOf(file),
  );
  return twins.flatMap((twin): Fault[] => {
    const [here, there] = [commonLines(library.text(file)), commonLines(library.text(twin))];
    const onlyHere = [...here].filter(([line]) => !there.has(line));
    const onlyThere = [...there].filter(([line]) => !here.has(line));
    const shared = here.size - onlyHere.length;
    if (onlyHere.length + onlyThere.length === 0 || shared < 2) return [];
    if (overlap(new Set(here.keys()), new Set(there.keys())) < ONCE_COPIED) return [];
    const other = code(onlyThere[0] ? `${twin.path}:${onlyThere[0][1]}` : twin.path);
    return [
      {
        path: file.path,
        line: onlyHere[0]?.[1] ?? 1,
        kind: "drift",
        message: `This and its copy, ${other}, have drifted apart: ${plural(onlyHere.length, "line")} only here, ${onlyThere.length} only there. Merge them, and make one a symlink to the other.`,
        // Each agent's own file may well add to what they share, and so may a published skill.
        isNote: ![file, twin].every((one) => /(?:^|\/)\.\w+\/skills\//.test(one.path)),
      },
    ];
  });
}
