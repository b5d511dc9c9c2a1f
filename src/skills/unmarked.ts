import { isObvious } from "../conventions/obvious.js";
import type { Rule } from "../rules/rule.js";
import { RULES_PATH, readRulesFile } from "../rules/rules-file.js";
import { holdsQuote, isUnmarked } from "../rules/unmarked.js";
import type { Added } from "./add.js";
import { type ChangelogChange, entryFor, type Provenance } from "./changelog/entry.js";
import { NEW_CHANGELOG, withEntry } from "./changelog/insert.js";
import type { Library } from "./find/library.js";
import { realPath } from "./find/symlinks.js";
import { NAMED } from "./kinds.js";
import type { Located } from "./locate.js";
import { byText } from "./markdown/by-text.js";
import { linesOf } from "./markdown/lines.js";
import { whyUnparsed } from "./markdown/outline.js";
import { statementsOf } from "./markdown/statements.js";
import type { AlreadySaid } from "./novelty.js";
import { addOwnExample } from "./own-example.js";

/** A skill's lines are for what its reader could not guess. A maintainer who names a skill still gets one. */
export const isForCheckAlone = ({ detector, skill }: Rule): boolean => !skill && isObvious(detector);

const unmarkedIn = byText((source) => readRulesFile(source).filter(isUnmarked));

function storedAs({ workspace }: Library, id: string) {
  const source = workspace.text(RULES_PATH);
  return source?.includes(id) ? unmarkedIn(source).find((rule) => rule.id === id) : undefined;
}

/** The entry of a rule for `check` alone, or the sentence in which people wrote a rule. */
export function locateUnmarked(library: Library, id: string): Located | undefined {
  const stored = storedAs(library, id);
  if (!stored) return undefined;
  const { target, quote, text: wording } = stored;
  const text = library.workspace.text(target) ?? "";
  if (quote !== undefined && !holdsQuote(text, quote)) return undefined;
  const line =
    quote === undefined
      ? linesOf(text).findIndex((one) => one.includes(id))
      : (statementsOf(text).find((one) => holdsQuote(one.text, quote))?.line ?? 0);
  return { path: target, line: line + 1, wording, block: wording };
}

/** The CHANGELOG beside `rules.yml` records these rules, since no rule file changes. */
function recordAside(library: Library, change: ChangelogChange, provenance: Provenance): void {
  const { workspace } = library;
  const path = realPath(workspace, library.changelogOf({ path: RULES_PATH, kind: NAMED }));
  const text = workspace.text(path) ?? NEW_CHANGELOG;
  if (workspace.refusal(path) || whyUnparsed(text)) return;
  workspace.write(path, withEntry(text, entryFor(change, provenance)));
}

/** The sentence in which people surely wrote a rule, given what the rule files say about it. */
export function writtenIn({ workspace }: Library, said?: AlreadySaid): Rule["written"] {
  if (said?.kind !== "duplicate" || !said.sure || said.id) return undefined;
  const quote = said.excerpt.replace(/…$/, "");
  return holdsQuote(workspace.text(said.path) ?? "", quote) ? { path: said.path, quote } : undefined;
}

/** Records a rule that takes no line of its own, and gives its target. Undefined for any other rule. */
export function addUnmarked(library: Library, rule: Rule, provenance: Provenance): Added | undefined {
  const { id, text, example, written } = rule;
  if (!written && !isForCheckAlone(rule)) return undefined;
  const path = written?.path ?? RULES_PATH;
  if (written && !holdsQuote(library.workspace.text(path) ?? "", written.quote))
    return { kind: "hand-off", path, message: `${path} no longer has the sentence that stated this rule.` };
  if (!addOwnExample(library, rule, provenance))
    recordAside(library, { tag: "check", id, text, example, file: path }, provenance);
  return { kind: "placed", path, section: "" };
}

/** Only the detector goes. People's sentence stays. */
export function retireUnmarked(library: Library, id: string, provenance: Provenance): boolean {
  const stored = storedAs(library, id);
  if (stored) recordAside(library, { tag: "retired", id, text: stored.text, file: RULES_PATH }, provenance);
  return stored !== undefined;
}
