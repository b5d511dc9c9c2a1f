import type { Rule } from "../rules/rule.js";
import { SearchIndex } from "../text/search.js";
import { whyFull } from "./budget.js";
import type { Library, RuleFile } from "./find/library.js";
import { folderOf, nameOf } from "./paths.js";
import { type PlacedRule, place } from "./place/place.js";
import { whyUneditable } from "./record.js";
import { isPath } from "./route/named.js";
import { headingsIn } from "./route/profile.js";
import { scoresIn } from "./scores.js";
import { isOurs } from "./templates.js";
import { themesOf } from "./themes.js";

const MOST_TRIED = 2;
const HEADINGS = 3_000;

/** The parts of a skill whose names and headings are most about a rule. Only these are worth parsing. */
function likelyParts(library: Library, skill: RuleFile, rule: Rule): RuleFile[] {
  const parts = library
    .partsOf(skill)
    .filter(({ path }) => path.startsWith(folderOf(skill.path)) && !/report|template|example/i.test(nameOf(path)))
    .filter((part) => !isOurs(library.workspace.opening(part.path, 600).slice(0, 200)));
  const index = new SearchIndex(parts, {
    name: { text: ({ path }) => path.slice(folderOf(skill.path).length), weight: 2 },
    headings: { text: (part) => headingsIn(library.text(part), HEADINGS / parts.length).join("\n") },
  });
  const query = [rule.text, ...rule.topics, ...themesOf(rule).map(({ title }) => title)].join(" ");
  const best = [...scoresIn(index, parts.length, query)].sort((a, b) => b[1] - a[1]).slice(0, MOST_TRIED);
  return parts.filter((part) => part.kind.name === "guidelines" || best.some(([one]) => one === part));
}

/** A skill may keep the related section in a file of its own. `own` is the best place in the file itself. */
export function bestPart(
  library: Library,
  file: RuleFile,
  rule: Rule,
  own?: PlacedRule,
): (PlacedRule & { file: RuleFile }) | undefined {
  let best = own && { ...own, file };
  if (file.kind.name !== "skill" || isOurs(library.text(file)) || isPath(rule.skill ?? "") || rule.home?.section)
    return best;
  for (const part of likelyParts(library, file, rule).filter((one) => !whyUneditable(library, one))) {
    const placed = place(library.text(part), rule, false);
    const margin = part.kind.name === "guidelines" ? -0.01 : 1;
    if (!placed || whyFull(library, part, placed.text)) continue;
    if (placed.placement.score > (best?.placement.score ?? 0) + margin) best = { ...placed, file: part };
  }
  return best;
}
