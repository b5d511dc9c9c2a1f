import { unique } from "../collections.js";
import type { Rule } from "../rules/rule.js";
import { fence } from "../text/inert.js";
import { markerOf, withoutMarkers } from "../text/markers.js";
import { whyFull } from "./budget.js";
import type { Provenance } from "./changelog/entry.js";
import { mirrorsOf } from "./find/copies.js";
import type { Library, RuleFile } from "./find/library.js";
import { linkTo } from "./find/links.js";
import { scopeOf } from "./find/scope.js";
import { learnedIn } from "./learned.js";
import { disarm, plain } from "./markdown/inline.js";
import { bestPart } from "./part.js";
import { nameOf } from "./paths.js";
import { itemLines } from "./place/lists.js";
import { place } from "./place/place.js";
import type { Placement } from "./place/placement.js";
import { forSkill } from "./place/wording.js";
import { record, whyUneditable } from "./record.js";
import { skillsAbout } from "./route/route.js";
import { purposeFor } from "./route/subject.js";
import { isOurs, newSkill, procedureSkill, type SeeAlso } from "./templates.js";
import { makeRoom } from "./word-list.js";

export type Added =
  | { kind: "placed"; path: string; section: string; runnerUp?: string }
  | { kind: "hand-off"; path: string; message: string }
  | { kind: "full"; path: string; message: string; learned: string[] };

/** For a rule in people's words: how to change the new lines, and the rule that the CHANGELOG cites. */
interface Restoring {
  adapt(placement: Placement): Placement;
  original: Rule;
}

const seeAlsoFor = (library: Library, path: string, text: string): SeeAlso[] =>
  skillsAbout(library, text, 9)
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
    const file = library.include(path, kind);
    const { id, text: sentence, forms, example = forms?.[0] } = restoring?.original ?? given;
    const change = { tag: given.fact ? "fact" : "instruction", id, text: sentence, example, section } as const;
    record(library, file, change, provenance);
    for (const copy of mirrorsOf(library, file).filter((one) => !whyUneditable(library, one))) {
      const placed = library.text(copy).includes(markerOf(id))
        ? undefined
        : place(library.text(copy), rule, isOurs(text), adapt);
      if (!placed || whyFull(library, copy, placed.text)) continue;
      workspace.write(copy.path, placed.text);
      if (library.changelogOf(copy) !== library.changelogOf(file)) record(library, copy, change, provenance);
    }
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
