import { unique } from "../collections.js";
import type { Rule } from "../rules/rule.js";
import { fence } from "../text/inert.js";
import { markerOf, withoutMarkers } from "../text/markers.js";
import { whyFull } from "./budget.js";
import type { Provenance } from "./changelog/entry.js";
import type { Library, RuleFile } from "./find/library.js";
import { linkTo } from "./find/links.js";
import { scopeOf } from "./find/scope.js";
import { learnedIn } from "./learned.js";
import { disarm, plain } from "./markdown/inline.js";
import { nameOf } from "./paths.js";
import { itemLines } from "./place/lists.js";
import { type PlacedRule, place } from "./place/place.js";
import type { Placement } from "./place/placement.js";
import { forSkill } from "./place/wording.js";
import { record, whyUneditable } from "./record.js";
import { isPath } from "./route/named.js";
import { skillsAbout } from "./route/route.js";
import { purposeFor } from "./route/subject.js";
import { isOurs, newSkill, procedureSkill, type SeeAlso } from "./templates.js";
import { makeRoom } from "./word-list.js";

export type Added =
  | { kind: "placed"; path: string; section: string }
  | { kind: "hand-off"; path: string; message: string }
  | { kind: "full"; path: string; message: string; learned: string[] };

/** For a rule in people's words: how to change the new lines, and the rule that the CHANGELOG cites. */
interface Restoring {
  adapt(placement: Placement): Placement;
  original: Rule;
}

const seeAlsoFor = (library: Library, path: string, text: string): SeeAlso[] =>
  skillsAbout(library, text, 4)
    .slice(0, 3)
    .map((skill) => ({ name: nameOf(skill.path), link: linkTo(path, skill.path) }));

function handOff(file: RuleFile, rule: Rule, reason: string, placement?: Placement): Added {
  const lines = (placement?.lines ?? itemLines(rule, "- ")).map((line) =>
    disarm(line.replace(` ${markerOf(rule.id)}`, "")),
  );
  const where = placement?.section
    ? `, under "${plain(withoutMarkers(placement.section)).replace(/[^\p{L}\p{N} ,:'-]/gu, "")}"`
    : "";
  return {
    kind: "hand-off",
    path: file.path,
    message: `${reason} Add this by hand${where}:\n\n${fence(lines.join("\n"), "markdown")}`,
  };
}

/** A skill may keep the related section in a file of its own. */
function bestPart(
  library: Library,
  file: RuleFile,
  rule: Rule,
  own?: PlacedRule,
): (PlacedRule & { file: RuleFile }) | undefined {
  let best = own && { ...own, file };
  if (file.kind.name !== "skill" || isOurs(library.text(file)) || isPath(rule.skill ?? "")) return best;
  for (const part of library
    .partsOf(file)
    .filter((one) => !whyUneditable(library, one) && !/report|template|example/i.test(nameOf(one.path)))) {
    const placed = place(library.text(part), rule, isOurs(library.text(part)));
    const margin = part.kind.name === "guidelines" ? -0.01 : 1;
    if (!placed || isOurs(library.text(part)) || whyFull(library, part, placed.text)) continue;
    if (placed.placement.score > (best?.placement.score ?? 0) + margin) best = { ...placed, file: part };
  }
  return best;
}

/** Puts a rule in a file, which is created if need be, and records that. */
export function addTo(
  library: Library,
  target: RuleFile,
  given: Rule,
  provenance: Provenance,
  restoring?: Restoring,
): Added {
  const { workspace } = library;
  const adapt = restoring?.adapt;
  const scope = scopeOf(library, target);
  const paths = scope.length > 0 && scope.every((glob) => given.paths.includes(glob)) ? [] : given.paths;
  const rule = forSkill({ ...given, paths });
  const save = ({ path, kind }: RuleFile, text: string, section: string): Added => {
    workspace.write(path, text);
    const { id, text: sentence, forms, example = forms?.[0] } = restoring?.original ?? given;
    record(
      library,
      library.include(path, kind),
      { tag: "instruction", id, text: sentence, example, section },
      provenance,
    );
    return { kind: "placed", path, section };
  };

  const exists = workspace.has(target.path);
  const text = exists ? library.text(target) : newSkill(nameOf(target.path), purposeFor(rule));
  const reason = whyUneditable(library, target);
  const own = place(text, rule, isOurs(text), adapt);
  if (reason) return handOff(target, rule, reason, workspace.text(target.path) ? own?.placement : undefined);
  if (!exists && rule.procedure) {
    const related = seeAlsoFor(library, target.path, `${rule.procedure.name} ${rule.text}`);
    return save(target, procedureSkill(nameOf(target.path), { ...rule, procedure: rule.procedure }, related), "");
  }
  const best = adapt ? own && { ...own, file: target } : bestPart(library, target, rule, own);
  if (!best) return handOff(target, rule, `${target.path} has no place where a rule would be read as text.`);
  // What people wrote on the follow-up branch is kept, whatever the budget.
  const full = adapt ? undefined : whyFull(library, best.file, best.text);
  const placed = full ? makeRoom(library, target, rule) : best;
  if (placed) return save(placed.file, placed.text, placed.placement.section);
  return {
    kind: "full",
    path: target.path,
    message: `${target.path} ${full}.`,
    learned: unique(learnedIn(text).map(({ id }) => id)),
  };
}
