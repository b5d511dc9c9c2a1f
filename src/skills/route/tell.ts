import { isDefined, unique } from "../../collections.js";
import type { Rule } from "../../rules/rule.js";
import { prose } from "../../text/inert.js";
import { markersIn, mayHoldMarker } from "../../text/markers.js";
import { whyFull } from "../budget.js";
import type { Library, RuleFile } from "../find/library.js";
import { linkedPath, linkTo } from "../find/links.js";
import { agentsOf } from "../find/loaders.js";
import { insertBlock, linesOf, removeBlock } from "../markdown/lines.js";
import { endOf, outlineOf } from "../markdown/outline.js";
import { nameOf } from "../paths.js";
import { openingOf } from "../place/sections.js";
import { whyUneditable } from "../record.js";
import { aimOf, coversPaths, narrowingWords } from "./guides.js";
import { skillCalled } from "./named.js";
import { type Picture, pictureOf } from "./picture.js";
import { type Profile, vocabulary } from "./profile.js";

const OPENING = "Also follow the rules that this repository's reviewers enforce, in ";

const pointer = (from: RuleFile, to: RuleFile): string =>
  `${OPENING}[${prose(nameOf(to.path))}](${linkTo(from.path, to.path)}).`;

/** Whether another review is named for what a skill says that it writes, as `review-recipes` is for recipes. */
function hasOtherReview({ profiles }: Picture, writer: Profile, home: Profile): boolean {
  const [written, covered] = [vocabulary(`${writer.name} ${writer.description}`), vocabulary(home.name)];
  return profiles.some(({ does, about, name }) => {
    const words = does === "reviews" && about === "content" ? narrowingWords(name) : [];
    return words.every((word) => written.has(word)) && words.some((word) => !covered.has(word));
  });
}

/** The skills that wrote the corrected text: those that the PRs named, or else the one that writes such pages. */
function writersOf(picture: Picture, { origin, subject }: Rule, home: Profile): Profile[] {
  if (!origin) return [];
  const named = (origin.writers ?? []).flatMap((name) => skillCalled(picture.library, name) ?? []);
  if (named.length > 0 || subject) return named.map((file) => picture.of(file)).filter(isDefined);
  const writing = picture.profiles.filter(
    (one) =>
      one.file.kind.name === "skill" &&
      one.does === "writes" &&
      one.about === "content" &&
      coversPaths(one, origin.paths) &&
      aimOf(one, origin.paths) > 0,
  );
  const particular = writing.filter((one) => one.covers.length > 0 || aimOf(one, origin.paths) > 0.5);
  const fitting = particular.length > 0 ? particular : writing;
  const isSure = fitting.length === 1 && coversPaths(home, origin.paths) && aimOf(home, origin.paths) > -1;
  return isSure ? fitting.filter((writer) => !hasOtherReview(picture, writer, home)) : [];
}

/** For a skill that this run created: the files that are always read by agents which would not load it. */
function leftOut({ library, profiles }: Picture, home: Profile): Profile[] {
  if (library.workspace.original(home.file.path) !== undefined) return [];
  const missing = agentsOf(library.workspace).filter((agent) => !home.loaders.includes(agent));
  return profiles.filter(({ alwaysRead, loaders }) => alwaysRead && missing.some((agent) => loaders.includes(agent)));
}

/** Links to a rule's home from the files whose readers need the rule too, unless they lead there already. */
export function tellOthers(library: Library, holder: RuleFile, rule: Rule): void {
  if (!rule.origin && library.workspace.original(holder.path) !== undefined) return;
  const picture = pictureOf(library);
  const home = picture.of(holder);
  if (!home || home.alwaysRead) return;
  const told = unique([...writersOf(picture, rule, home), ...leftOut(picture, home)]).filter((one) => one !== home);
  const name = home.file.kind.name === "skill" ? nameOf(home.file.path) : (home.file.path.split("/").at(-1) ?? "");
  for (const file of told.flatMap((one) => [one.file, ...one.mirrors])) {
    const text = library.text(file);
    if (["/", "`", "["].some((sign) => text.includes(sign + name)) || whyUneditable(library, file)) continue;
    const longer = insertBlock(text, endOf({ ...openingOf(outlineOf(text)), children: [] }), [
      pointer(file, home.file),
    ]);
    if (!whyFull(library, file, longer)) library.workspace.write(file.path, longer);
  }
}

/** Whether a link still leads to learned rules. One that is not merged yet needs a rule that is not merged yet. */
function isNeeded(library: Library, from: RuleFile, line: string): boolean {
  const { workspace } = library;
  const home = library.files.find((file) => pointer(from, file) === line);
  if (!home) return workspace.has(linkedPath(from.path, /\]\((.*)\)\.$/.exec(line)?.[1] ?? ""));
  const merged = workspace.original(from.path)?.includes(line);
  return [home, ...library.partsOf(home)].some((file) => {
    const [text, original = ""] = [library.text(file), workspace.original(file.path)];
    return mayHoldMarker(text) && markersIn(text).some((id) => merged || !original.includes(id));
  });
}

/** Takes out the links that led to rules which are gone. A link that people reworded stands. */
export function dropPointers(library: Library): void {
  for (const file of library.files.filter((one) => !one.owner && library.text(one).includes(OPENING))) {
    const stale = linesOf(library.text(file)).flatMap((line, at) =>
      line.startsWith(OPENING) && line.endsWith(").") && !isNeeded(library, file, line) ? at : [],
    );
    for (const at of stale.reverse())
      library.workspace.write(file.path, removeBlock(library.text(file), { first: at, last: at }));
  }
}
