import type { Skipped } from "../errors.js";
import type { Workspace } from "../files/workspace.js";
import type { Example, Rule } from "../rules/rule.js";
import { RULES_PATH } from "../rules/rules-file.js";
import type { Settings } from "../settings/schema.js";
import { type Added, addTo } from "./add.js";
import { CaseFiles } from "./cases/case-files.js";
import type { Provenance } from "./changelog/entry.js";
import { rewordEntry } from "./changelog/reword.js";
import { warningsAbout } from "./faults/warnings.js";
import { mirrorsOf } from "./find/copies.js";
import { type Library, openLibrary } from "./find/library.js";
import { Scopes } from "./find/scope.js";
import { keep } from "./keep.js";
import { openLinters } from "./linters/linters.js";
import { holdersOf, type Located, toLocated } from "./locate.js";
import { destinationOf, putBack } from "./move.js";
import { type Excerpt, related } from "./novelty/related.js";
import { type AlreadySaid, Novelty } from "./novelty.js";
import { removeOwnExample } from "./own-example.js";
import { type Guidance, guidance } from "./read.js";
import { retire, withdraw } from "./remove.js";
import { requireSkill } from "./require-skill.js";
import { restoreTo } from "./restore.js";
import { choicesFor, type HomeChoice, homeCalled } from "./route/choices.js";
import { route, routeOf, spareHome } from "./route/route.js";
import { dropPointers, tellOthers } from "./route/tell.js";
import { strengthen } from "./strengthen.js";
import { addUnmarked, locateUnmarked, retireUnmarked, writtenIn } from "./unmarked.js";

export type { Provenance };

/** The rules of the repositories that this one extends. */
export interface Inherited {
  /** Why they make a rule needless or wrong. Where the local files speak of it, only a shared detector counts. */
  holdsBack(rule: Rule, hasLocalWord: boolean): Skipped | undefined;
  /** If the rule would start a new skill and they have one for its subject, how to adopt that. */
  adoption(rule: Rule): string | undefined;
}

/** The repository's rule files. Each method sees the edits of those before it. */
export interface Skills {
  cases: CaseFiles;
  novelty: Novelty;
  inherited?: Inherited;
  /** Finds a rule by its marker, wherever people moved it, or by its entry in `rules.yml` if it takes no marker. */
  locate(id: string): Located | undefined;
  /** Whether the rule files that apply already say this, or its opposite. */
  compare(rule: Rule): AlreadySaid | undefined;
  /** The sentence in which people surely wrote this rule themselves. */
  findWritten(rule: Rule): Rule["written"];
  /** Takes back the example that such a sentence was given. */
  removeOwnExample(rule: Rule): void;
  /** Throws unless the name is a skill's. */
  requireSkill(name: string): void;
  related(text: string, most: number): Excerpt[];
  /** The `Improvement Guide` and `Feedback Signals` sections. */
  guidance(): Guidance[];
  /** Changes nothing if the rule is there already, or the answer is not `placed`. */
  add(rule: Rule, provenance: Provenance): Added;
  strengthen(id: string, example: Example, provenance: Provenance): boolean;
  retire(id: string, provenance: Provenance): boolean;
  /** Takes back the unmerged retirement of a rule that stood in `path`. */
  keep(id: string, path: string): void;
  /** Gives a rule's CHANGELOG entry the words that the rule has now. */
  rewordEntry(id: string, keepsExample: boolean): void;
  /** Removes every trace of a rule that was never merged. */
  withdraw(id: string): void;
  choicesFor(rule: Rule): HomeChoice[];
  /** The path of the rule file with this path or name. */
  homeCalled(name: string): string | undefined;
  /** The file that `rule.skill` names, or undefined if the rule is there. Throws if the rule cannot move to it. */
  destinationOf(rule: Rule): string | undefined;
  /** Takes a merged rule out of its file, to move it. `putBack` undoes the move. */
  takeOut(id: string, provenance: Provenance): void;
  putBack(id: string, from: string): void;
  /** Why agents may never see a rule that stands in this file. */
  warningsAbout(path: string): string[];
  /** Whether two rule files are mirrored copies. */
  isCopy(path: string, other: string): boolean;
  /** Like `add`, with `block` as `locate` gave it. If `path` is gone, the rule is routed anew. */
  restore(rule: Rule, block: string, path: string, provenance: Provenance): void;
}

export async function openSkills(
  workspace: Workspace,
  settings: Settings,
  inherit?: (own: { library: Library; scopes: Scopes }) => Inherited,
): Promise<Skills> {
  const library = await openLibrary(workspace, settings);
  const scopes = new Scopes(library);
  const holderOf = (id: string) => holdersOf(library, id)[0];
  const copiesOf = (path: string): string[] => {
    const file = library.at(path);
    return file ? mirrorsOf(library, file).map((copy) => copy.path) : [];
  };
  const addRouted = (rule: Rule, provenance: Provenance): Added => {
    const { file, runnerUp } = routeOf(library, scopes, rule);
    const added = addTo(library, file, rule, provenance);
    // With no learned rule to retire there, it would wait for ever.
    const spare = added.kind === "full" && added.learned.length === 0 ? spareHome(library, file, rule) : undefined;
    const moved = spare && addTo(library, spare, rule, provenance);
    if (moved?.kind === "placed") return moved;
    if (added.kind !== "placed") return added;
    tellOthers(library, file, rule);
    return runnerUp ? { ...added, runnerUp: runnerUp.path } : added;
  };
  const tidied = <T>(result: T): T => {
    dropPointers(library);
    return result;
  };
  const skills: Skills = {
    cases: new CaseFiles(library, scopes),
    novelty: new Novelty(library, scopes, await openLinters(workspace)),
    inherited: inherit?.({ library, scopes }),
    locate(id) {
      const holder = holderOf(id);
      return holder ? toLocated(holder) : locateUnmarked(library, id);
    },
    compare(rule) {
      const holder = holderOf(rule.id);
      if (!holder) return skills.novelty.compare(rule);
      const { path, line, wording } = toLocated(holder);
      return { kind: "duplicate", path, line, excerpt: wording, id: rule.id, sure: true };
    },
    findWritten: (rule) => writtenIn(library, skills.compare(rule)),
    removeOwnExample: (rule) => removeOwnExample(library, rule),
    requireSkill: (name) => requireSkill(library, name),
    related: (text, most) => related(library, text, most),
    guidance: () => guidance(library),
    add(rule, provenance) {
      const holder = holderOf(rule.id);
      if (holder) return { kind: "placed", path: holder.file.path, section: holder.spans[0].section.title };
      return addUnmarked(library, rule, provenance) ?? addRouted(rule, provenance);
    },
    strengthen(id, example, provenance) {
      const holders = holdersOf(library, id);
      return holders.filter((holder) => strengthen(library, holder, example, provenance)).length > 0;
    },
    retire: (id, provenance) => tidied(retire(library, id, provenance)) || retireUnmarked(library, id, provenance),
    keep(id, path) {
      for (const one of [path, ...copiesOf(path)]) keep(library, id, one);
    },
    withdraw: (id) => tidied(withdraw(library, id)),
    choicesFor: (rule) => choicesFor(library, scopes, rule),
    homeCalled: (name) => homeCalled(library, name),
    destinationOf: (rule) => destinationOf(library, rule),
    takeOut: (id, provenance) => void tidied(retire(library, id, provenance, "moved")),
    putBack: (id, from) => tidied(putBack(library, id, from)),
    warningsAbout: (path) => warningsAbout(library, path),
    isCopy: (path, other) => copiesOf(path).includes(other),
    rewordEntry: (id, keepsExample) => rewordEntry(library, id, keepsExample),
    restore(rule, block, path, provenance) {
      if (holderOf(rule.id)) return;
      if ((rule.written || path === RULES_PATH) && addUnmarked(library, rule, provenance)) return;
      const file =
        workspace.text(path) === undefined
          ? route(library, scopes, { ...rule, skill: undefined })
          : library.include(path);
      restoreTo(library, file, rule, block, provenance);
      tellOthers(library, file, rule);
    },
  };
  return skills;
}
