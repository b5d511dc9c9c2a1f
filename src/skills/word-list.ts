import { unique } from "../collections.js";
import type { Rule } from "../rules/rule.js";
import { whyFull } from "./budget.js";
import type { Library, RuleFile } from "./find/library.js";
import { linkTo } from "./find/links.js";
import { REFERENCE } from "./kinds.js";
import { learnedIn, withoutLearned, wordingOf } from "./learned.js";
import { insertBlock, linesOf, removeBlock } from "./markdown/lines.js";
import { endOf, outlineOf } from "./markdown/outline.js";
import { folderOf } from "./paths.js";
import { type PlacedRule, place } from "./place/place.js";
import { openingOf } from "./place/sections.js";
import { isOurs, NEW_WORD_LIST } from "./templates.js";
import { themesIn, themesOf } from "./themes.js";

export function wordListOf(file: RuleFile): RuleFile {
  const folder = file.kind.name === "skill" && folderOf(file.path) ? folderOf(file.path) : ".codify/";
  return { path: `${folder}references/word-list.md`, kind: REFERENCE, owner: file };
}

const pointerIn = (file: RuleFile): string =>
  `Also check the words and names in the [word list](${linkTo(file.path, wordListOf(file).path)}).`;

/** After the file's opening words, where its reader cannot miss it. */
function withPointer(file: RuleFile, text: string): string {
  if (text.includes(pointerIn(file))) return text;
  const opening = openingOf(outlineOf(text));
  return insertBlock(text, endOf({ ...opening, children: [] }), [pointerIn(file)]);
}

export function withoutPointer(file: RuleFile, text: string): string {
  const at = linesOf(text).indexOf(pointerIn(file));
  return at < 0 ? text : removeBlock(text, { first: at, last: at });
}

/** The learned rules of a file that are looked up and not read through, as they now read. */
function lookUpRules(text: string): Rule[] {
  const found = learnedIn(text).filter(
    ({ form, section }) => form === "row" || (form === "item" && themesIn(section.title)[0]?.lookUp),
  );
  return unique(found.map(({ id }) => id)).map((id) => {
    const own = found.filter((one) => one.id === id);
    const wording = own.map((one) => wordingOf(text, one)).join(" ");
    return { id, category: "grammar", text: wording, topics: [own[0]?.section.title ?? ""], paths: [] };
  });
}

/**
 * For a full file whose reader follows links: puts the rule in the linked word list if it is look-up material, or
 * moves such material there until the rule fits. Nothing changes unless that works.
 */
export function makeRoom(library: Library, file: RuleFile, rule: Rule): (PlacedRule & { file: RuleFile }) | undefined {
  const { workspace } = library;
  const list = wordListOf(file);
  let listed = workspace.has(list.path) ? workspace.text(list.path) : NEW_WORD_LIST;
  if (!file.kind.followsLinks || listed === undefined) return undefined;
  let text = withPointer(file, library.text(file));
  const direct = rule.forms || themesOf(rule)[0]?.lookUp ? place(listed, rule, true) : undefined;
  if (
    direct &&
    !whyFull(library, list, direct.text) &&
    (text === library.text(file) || !whyFull(library, file, text))
  ) {
    workspace.write(file.path, text);
    return { ...direct, file: library.include(list.path, REFERENCE, file) };
  }
  for (const moving of lookUpRules(text)) {
    const longer: string | undefined = place(listed, moving, true)?.text;
    if (longer === undefined || whyFull(library, list, longer)) break;
    [listed, text] = [longer, withoutLearned(text, moving.id)];
    const placed = place(text, rule, isOurs(text));
    if (!placed || whyFull(library, file, placed.text)) continue;
    workspace.write(library.include(list.path, REFERENCE, file).path, listed);
    return { ...placed, file };
  }
  return undefined;
}
