import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  SKILL_NAME,
  freeSkillPath,
  loadedFolder,
  slugOf
} from "./chunk-N7POOD4J.js";
import {
  formsInSentence,
  formsOf,
  holdsQuote,
  isUnmarked
} from "./chunk-UAHCN7TT.js";
import {
  SETTINGS_PATH
} from "./chunk-M2MEIG3M.js";
import {
  NEW_CHANGELOG,
  PROSE,
  RAISE_CUT_OFF,
  Scopes,
  SearchIndex,
  chainTo,
  claimOf,
  compareClaims,
  countThemes,
  cutOffOf,
  entryFor,
  exampleLines,
  headingsIn,
  holderOfRules,
  isFromCorrections,
  isInstruction,
  isLight,
  isNegative,
  itemLines,
  keep,
  leave,
  makeRoom,
  mentions,
  mirrorsOf,
  openingOf,
  parse,
  piecesOf,
  place,
  profilesOf,
  proseLikeness,
  purposeFor,
  rankSections,
  record,
  retire,
  rivalsOf,
  ruleFileSentences,
  scopeOf,
  scoresIn,
  sensesOf,
  signatureOf,
  similarity,
  sourceOf,
  topicFor,
  topicsOf,
  twinsOf,
  vocabulary,
  whyFull,
  whyUneditable,
  widthOf,
  withEntry,
  withdraw,
  withoutRecord,
  wordsFor
} from "./chunk-6U23A2V5.js";
import {
  SKILL_FOLDERS,
  agentsOf,
  casesIn,
  defaultName,
  fieldOf,
  followLinks,
  frontMatterOf,
  isCatchAll,
  isOurs,
  leavesByLink,
  linkTo,
  linkedPath,
  linksOf,
  loadersOf,
  newCaseFile,
  newSkill,
  openLibrary,
  pathsTo,
  procedureSkill,
  realPath,
  stampOf,
  statementsOf,
  submoduleAround,
  withCases
} from "./chunk-NWNSOS2W.js";
import {
  CATALOGUE,
  RE2JS,
  attitude,
  conventionNamed,
  detect,
  isCommonNoun,
  opposes,
  readStatement,
  scan,
  stanceOn,
  wordMeantBy
} from "./chunk-IBYM7GNQ.js";
import {
  CASES_FILE,
  MODES,
  NAMED,
  REFERENCE,
  folderOf,
  isCasesPath,
  isChangelog,
  isForeign,
  kindOf,
  matcher,
  memoize,
  nameOf
} from "./chunk-BXZJRZPU.js";
import {
  nearest
} from "./chunk-ETJXH3SZ.js";
import {
  CATEGORIES,
  LITERAL,
  RULES_PATH,
  asSentence,
  isDefined,
  literalsIn,
  maskLiterals,
  readRulesFile,
  require_dist,
  sentencesOf,
  splitOutsideLiterals,
  unescaped,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  countLearnedLines,
  endOf,
  holdersOf,
  learnedIn,
  outlineOf,
  toLocated,
  whyUnparsed,
  withoutLearned,
  wordingOf
} from "./chunk-KMIYT7AU.js";
import {
  EXAMPLE,
  addsTo,
  byText,
  exampleSentence,
  forSkill,
  insertBlock,
  insertLines,
  isBlank,
  lineOf,
  linesOf,
  removeBlock,
  removeLines
} from "./chunk-X4TJKDZ3.js";
import {
  BULLET,
  cellsOf,
  columnsOf,
  countShared,
  disarm,
  endBeforeMarker,
  gistOf,
  isOnGit,
  keywords,
  labelOf,
  markerOf,
  markersIn,
  mayHoldMarker,
  overlap,
  plain,
  themesIn,
  themesOf,
  withoutMarkers,
  withoutOccasion
} from "./chunk-ULZK7BVG.js";
import {
  code,
  fence,
  oneLine,
  plural,
  prose,
  shorten,
  sortedLetters
} from "./chunk-ID5BUN5N.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

// src/skills/route/named.ts
var isPath = (name) => /[/\\]/.test(name) || NAMED.path.test(name);
function fileAt(library, given) {
  const { workspace } = library;
  const typed = given.replaceAll("\\", "/");
  if (leavesByLink(workspace, typed)) return { path: typed, kind: kindOf(typed) ?? NAMED };
  const real = realPath(workspace, typed);
  if (submoduleAround(workspace, real)) return { path: real, kind: kindOf(real) ?? NAMED };
  const path = [real, `${real}/SKILL.md`, `${real}/skill.md`].map((one) => realPath(workspace, one)).find((one) => workspace.has(one));
  if (path === void 0) return void 0;
  if (!NAMED.path.test(path) || isChangelog(path) || workspace.text(path) === void 0 && !workspace.refusal(path)) {
    throw new InputError(
      `${given} is not a rule file. Name a skill, or a Markdown file of instructions such as AGENTS.md.`
    );
  }
  return sourceOf(library, library.include(path));
}
function skillCalled(library, given) {
  const { workspace } = library;
  const [name = "", plugin] = given.toLowerCase().split(":").reverse();
  const called = (file) => [nameOf(file.path), fieldOf(library.text(file), "name")?.value].some((one) => one?.toLowerCase() === name);
  const rank2 = ({ path, kind }) => Number(kind.name === "skill") * 2 + Number(path.split("/").includes(plugin ?? ""));
  const [found] = library.files.filter((file) => !file.owner && called(file)).sort((a, b) => rank2(b) - rank2(a));
  if (found)
    return library.partsOf(found).find(({ kind }) => kind.name === "guidelines") ?? holderOfRules(library, found);
  const folder = workspace.entries.find(({ path, mode }) => {
    const linked = mode === MODES.symlink && path.endsWith(`skills/${name}`);
    return linked || mode === MODES.submodule && [name, plugin].includes(path.split("/").at(-1));
  });
  return folder && fileAt(library, folder.path);
}

// src/skills/part.ts
var MOST_TRIED = 2;
var HEADINGS = 3e3;
function likelyParts(library, skill, rule) {
  const parts = library.partsOf(skill).filter(({ path }) => path.startsWith(folderOf(skill.path)) && !/report|template|example/i.test(nameOf(path))).filter((part) => !isOurs(library.workspace.opening(part.path, 600).slice(0, 200)));
  const index = new SearchIndex(parts, {
    name: { text: ({ path }) => path.slice(folderOf(skill.path).length), weight: 2 },
    headings: { text: (part) => headingsIn(library.text(part), HEADINGS / parts.length).join("\n") }
  });
  const query = [rule.text, ...rule.topics, ...themesOf(rule).map(({ title }) => title)].join(" ");
  const best = [...scoresIn(index, parts.length, query)].sort((a, b) => b[1] - a[1]).slice(0, MOST_TRIED);
  return parts.filter((part) => part.kind.name === "guidelines" || best.some(([one]) => one === part));
}
function bestPart(library, file, rule, own) {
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

// src/skills/route/picture.ts
var PART_HEADINGS = 150;
var SECTION_LENGTH = 800;
var INDEXED = 16e3;
var WHOLE_NAME = 5;
var WHOLE_HEADING = 3.5;
var IDENTIFIER = 5;
var IN_PURPOSE = 2.3;
var USUAL_LENGTH = 8e3;
var IDENTIFIERS = /`([^`]{3,60})`|\b(\w{0,40}[a-z][A-Z_]\w*|\w{1,40}\.\w{2,4}\b)|(?<=[a-z,] )([A-Z]\w+)/g;
var Picture = class {
  constructor(library) {
    this.library = library;
    this.profiles = profilesOf(library);
    for (const profile of this.profiles) {
      for (const { path } of [profile.file, ...profile.parts, ...profile.mirrors]) this.byFile.set(path, profile);
    }
  }
  library;
  profiles;
  byFile = /* @__PURE__ */ new Map();
  search;
  /** The profile that a file counts with. */
  of(file) {
    return this.byFile.get(file.path) ?? this.byFile.get(file.owner?.path ?? "");
  }
  /** How much each file is about a text, in the order of `profiles`. */
  about(text) {
    this.search ??= this.build();
    const { index, names, headings } = this.search;
    const scores = scoresIn(index, this.profiles.length, text);
    const words = vocabulary(text);
    const isSaid = (title) => title?.size && countShared(title, words) === title.size;
    const titled = headings.map((titles) => titles.some(isSaid));
    const titleShare = WHOLE_HEADING / titled.filter(Boolean).length;
    const named = this.naming(text);
    return this.profiles.map((profile, at) => {
      const found = (scores.get(profile) ?? 0) + (named[at] ?? 0);
      const titles = (isSaid(names[at]) ? WHOLE_NAME : 0) + (titled[at] ? titleShare : 0);
      if (found === 0 || profile.alwaysRead) return { profile, score: found + titles };
      const chance = 1.3 * Math.log(Math.min(INDEXED, profile.text.length) / USUAL_LENGTH + 0.1);
      const purpose = mentions(`${profile.name} ${profile.description}`, words) ? IN_PURPOSE : 0;
      return { profile, score: found + titles + purpose - chance };
    });
  }
  /** Shares out points for each identifier among the files that hold it as it is written, references included. */
  naming(text) {
    const points = this.profiles.map(() => 0);
    for (const [, ...forms] of [...text.matchAll(IDENTIFIERS)].slice(0, 4)) {
      const name = (forms.find(Boolean) ?? "").replace(/\(\)$/, "(");
      const weights = this.profiles.map(({ file, parts }) => {
        const count = [file, ...parts].reduce((sum, one) => sum + this.library.workspace.count(one.path, name), 0);
        return Math.log1p(count) ** 2;
      });
      const total = weights.reduce((sum, weight) => sum + weight, 0.5);
      for (const [at, weight] of weights.entries()) points[at] = (points[at] ?? 0) + IDENTIFIER * weight / total;
    }
    return points;
  }
  build() {
    const { profiles, library } = this;
    const firstHeadings = (part, most) => {
      const early = headingsIn(library.workspace.opening(part.path, Math.ceil(most) * SECTION_LENGTH), most);
      return early.length >= most ? early : headingsIn(library.text(part), most);
    };
    const partTitles = ({ parts }) => parts.flatMap((part) => [nameOf(part.path), ...firstHeadings(part, PART_HEADINGS / parts.length)]);
    const index = new SearchIndex(profiles, {
      name: { text: ({ name }) => name, weight: 3.5 },
      description: { text: ({ description }) => description, weight: 3 },
      headings: { text: ({ headings }) => headings.join("\n"), weight: 1.7 },
      text: { text: ({ text }) => text.slice(0, INDEXED), weight: 2.3 },
      parts: { text: (profile) => partTitles(profile).join("\n"), weight: 1.4 }
    });
    const counts = /* @__PURE__ */ new Map();
    for (const word of profiles.flatMap(({ name }) => [...vocabulary(name)]))
      counts.set(word, (counts.get(word) ?? 0) + 1);
    const tells = (word) => (counts.get(word) ?? 0) < Math.max(2, profiles.length / 3);
    const names = profiles.map(({ name }) => new Set(keywords(name).filter(tells)));
    return { index, names, headings: profiles.map(({ headings }) => headings.map(vocabulary)) };
  }
};
var pictures = /* @__PURE__ */ new WeakMap();
function pictureOf(library) {
  const paths = library.files.map(({ path }) => path).join("\n");
  const known = pictures.get(library);
  if (known?.paths === paths) return known.picture;
  const picture = new Picture(library);
  pictures.set(library, { picture, paths });
  return picture;
}

// src/skills/route/guides.ts
var CATEGORY_WORDS = {
  grammar: vocabulary("grammar style prose language spelling terminology tone voice copy copyedit proofread wording"),
  technical: vocabulary("technical formatting format syntax markup markdown asciidoc mdx links"),
  structure: vocabulary("structure structural pedagogy organization outline layout"),
  facts: vocabulary("facts factual accuracy claims")
};
var BROAD = /* @__PURE__ */ new Set([
  ...Object.values(CATEGORY_WORDS).flatMap((words) => [...words]),
  ...keywords("review reviewer check editor editorial author writer docs content styleguide guidelines conventions"),
  ...keywords("standards rules quality skills creator")
]);
var breadthOf = memoize(
  ({ headings, text }) => Math.min(1, countThemes(headings) / 8) + Math.min(1, countShared(PROSE, vocabulary(text)) / 12)
);
var shareOf = (paths, test) => paths.filter(test).length / Math.max(1, paths.length);
var coverOf = memoize(({ covers }) => covers.length > 0 ? matcher(covers) : () => true);
var pathsOf = (rule, scopes) => rule.origin?.paths.length ? rule.origin.paths : scopes.sample(rule.paths);
function coversPaths(profile, paths, least = 0.75) {
  const { covers, genre } = profile;
  if (genre && shareOf(paths, (path) => path.toLowerCase().includes(genre)) < least) return false;
  return covers.length === 0 || shareOf(paths, coverOf(profile)) >= least;
}
var isAtContentRoot = ({ file, covers }) => file.kind.alwaysRead === true && /^(?:docs?|documentation|content)\/\*\*$/.test(covers.join());
var narrowingWords = (name) => keywords(name).filter((word) => !BROAD.has(word) && !(word === "guid" && /style|writ/i.test(name)));
function aimOf({ name, covers }, paths) {
  const words = narrowingWords(name);
  if (words.length === 0 || covers.join().includes(name)) return 0.5;
  const shares = words.map((word) => shareOf(paths, (path) => path.toLowerCase().includes(word)));
  return Math.max(...shares) + Math.min(...shares) - 1;
}
function guidesFor(picture, scopes, rule) {
  const { library } = picture;
  const about = rule.subject === "skills" ? "skills" : "content";
  const paths = about === "skills" && !rule.origin ? [] : pathsOf(rule, scopes);
  const isFor = ({ name }, category2) => mentions(name, CATEGORY_WORDS[category2]);
  const covering = picture.profiles.filter(
    (profile) => profile.about === about && profile.does !== "chore" && (coversPaths(profile, paths) || !rule.origin && rule.paths.length === 0 && isAtContentRoot(profile))
  );
  const hasOwn = covering.some((profile) => isFor(profile, rule.category) && aimOf(profile, paths) > 0);
  const category = hasOwn ? rule.category : "grammar";
  const agents = agentsOf(library.workspace);
  const weigh = (profile) => {
    const { file, does, description, loaders, covers } = profile;
    const points = [
      [breadthOf(profile), 3],
      [isFor(profile, category), 5],
      [hasOwn && mentions(description, CATEGORY_WORDS[category]), 1],
      [aimOf(profile, paths), 4],
      [does === "reviews" && about === "content", 2],
      [file.kind.name === "skill", 1],
      [(file.kind.alwaysRead ?? profile.alwaysRead) && !isAtContentRoot(profile), -2],
      [covers.length > 0 && rule.paths.length > 0, 1],
      // The rule may hold beyond the pages that happened to be corrected.
      [about === "content" && !isAtContentRoot(profile) && !coversPaths(profile, scopes.sample(rule.paths)), -3],
      [shareOf(agents, (agent) => loaders.some((one) => one === agent)), 2],
      [mayHoldMarker(library.text(file)), 2],
      [!profile.editable, -4]
    ];
    return points.reduce((sum, [earned, more]) => sum + Number(earned) * more, 0);
  };
  const isForOther = (profile) => about === "content" && !isFor(profile, category) && !isFor(profile, "grammar") && CATEGORIES.some((one) => isFor(profile, one));
  const isElsewhere = (profile) => about === "content" && aimOf(profile, paths) === -1 && breadthOf(profile) < 0.8 && !isFor(profile, category);
  return covering.filter((profile) => !isForOther(profile) && !isElsewhere(profile)).map((profile) => ({ profile, score: weigh(profile) })).sort((a, b) => b.score - a.score);
}

// src/skills/route/rank.ts
var ALWAYS_READ = 16;
var ON_GIT = 7;
var ON_REPOSITORY = 3;
var BEST_GUIDE = 17;
var OTHER_GUIDE = 10;
var ON_SKILLS = 8;
var NESTED = 3;
var LEAST = 9;
var KIND_FOR = { behaviour: "soul", tool: "tools" };
function generalHome({ profiles }, { subject }) {
  const [always] = profiles.filter(({ alwaysRead }) => alwaysRead).sort(
    (a, b) => Number(b.editable) - Number(a.editable) || b.loaders.length - a.loaders.length || b.text.length - a.text.length
  );
  return profiles.find(({ file }) => subject && file.kind.name === KIND_FOR[subject]) ?? always;
}
var isStray = ({ file, loaders, name }, all) => file.kind.name === "skill" && loaders.length === 0 && !/(?:^|\/)skills\/[^/]+\/[^/]+$/.test(file.path) && all.some((other) => other.name === name && other.file !== file);
var reviewsAnyCode = ({ name, about, editable }) => editable && !about && /^(?:(?:code|pr)-review(?:er)?|review(?:-code|-pr)?)$/i.test(name);
var generalStart = ({ profiles }, rule) => ALWAYS_READ + 3 * Math.log(Math.min(60, Math.max(3, profiles.length)) / 20) + (isOnGit(rule) ? ON_GIT : 0) + (/\bthis (?:repo|project)/i.test(rule.text) ? ON_REPOSITORY : 0);
function bySubject(picture, scopes, rule) {
  const guides = rule.subject ? [] : guidesFor(picture, scopes, rule).map(({ profile }) => profile);
  const forSkills = /\bskills?\b/i.test(rule.text) ? guidesFor(picture, scopes, { ...rule, subject: "skills" })[0] : void 0;
  const always = generalHome(picture, rule);
  const prose2 = proseLikeness(rule);
  const general = always ?? (purposeFor(rule) === "content" ? guides[0] : void 0) ?? (prose2 === 0 && !rule.subject ? picture.profiles.find(reviewsAnyCode) : void 0);
  const headStart = (profile) => (profile === general ? always ? generalStart(picture, rule) : LEAST : 0) + (guides.includes(profile) && !profile.alwaysRead ? prose2 * (profile === guides[0] ? BEST_GUIDE : OTHER_GUIDE) : 0) + (profile === forSkills?.profile ? ON_SKILLS : 0) + (profile.file.kind.alwaysRead && !profile.alwaysRead ? NESTED : 0);
  const isOtherGenre = ({ genre, about }) => about === "content" && genre && !keywords(rule.text).includes(genre);
  const trust = (profile) => isStray(profile, picture.profiles) ? 0.5 : !profile.editable || isOtherGenre(profile) ? 0.8 : 1;
  return picture.about(withoutOccasion(rule.text)).map(({ profile, score }) => ({
    profile,
    score: (isCatchAll(profile.text) ? 0 : score) * trust(profile) + headStart(profile)
  })).filter(({ score }) => score >= LEAST).sort((a, b) => b.score - a.score);
}
var rankHomes = (picture, scopes, rule) => rule.subject === "skills" || !rule.subject && isFromCorrections(rule) ? guidesFor(picture, scopes, rule) : bySubject(picture, scopes, rule);

// src/skills/route/route.ts
var CLOSE = 0.85;
var SAME_TASK = 30;
var planned = (path) => ({ path, kind: kindOf(path) ?? kindOf("SKILL.md") ?? NAMED });
var newHome = ({ workspace }, name) => planned(freeSkillPath(workspace, name, loadedFolder(workspace)));
var skillsAbout = (library, text, least) => pictureOf(library).about(text).filter(({ profile, score }) => profile.file.kind.name === "skill" && score >= least && !isCatchAll(profile.text)).sort((a, b) => b.score - a.score).map(({ profile }) => profile.file);
function defaultHome(library, rule, purpose = purposeFor(rule)) {
  const name = defaultName(purpose);
  return skillCalled(library, name) ?? newHome(library, name);
}
function fromSettings(library, rule) {
  const key = rule.subject === "skills" ? "skills" : rule.subject ? void 0 : rule.category;
  const given = key && library.settings.skills[key];
  if (!given) return void 0;
  const found = isPath(given) ? fileAt(library, given) : skillCalled(library, given);
  if (found) return found;
  if (SKILL_NAME.test(given)) return newHome(library, given);
  if (kindOf(given)?.name === "skill" && SKILL_NAME.test(nameOf(given))) return planned(given);
  throw new InputError(
    `${SETTINGS_PATH}: skills.${key} names ${given}, which does not exist. Create it, or name another file.`
  );
}
function namedFile(library, { skill }) {
  if (!skill) return void 0;
  if (!isPath(skill)) return skillCalled(library, skill);
  const file = fileAt(library, skill);
  if (file) return file;
  throw new InputError(
    `${skill} does not exist. Give a rule file's path from the repository's root, or a skill's name.`
  );
}
function forProcedure(library, rule, name) {
  const slug = slugOf(name) || `procedure-${rule.id}`;
  const existing = skillCalled(library, slug) ?? skillsAbout(library, `${name} ${rule.text}`, SAME_TASK)[0];
  return existing ?? newHome(library, slug);
}
function forFact(library, { fact, text }) {
  const topic = fact && topicFor(library.workspace, unescaped(text));
  return topic ? library.include(topic.path) : void 0;
}
function routeOf(library, scopes, rule) {
  const given = namedFile(library, rule) ?? forFact(library, rule) ?? (rule.procedure ? forProcedure(library, rule, rule.procedure.name) : void 0) ?? fromSettings(library, rule) ?? library.at(rule.home?.path ?? "");
  if (given) return { file: given, others: [] };
  const [best, ...rest] = rankHomes(pictureOf(library), scopes, rule);
  if (!best) return { file: defaultHome(library, rule), others: [] };
  const others = rest.filter(({ profile }) => profile.editable);
  const close = others.find(({ score }) => score >= CLOSE * best.score);
  return { file: best.profile.file, others: others.map(({ profile }) => profile.file), runnerUp: close?.profile.file };
}
var route = (library, scopes, rule) => routeOf(library, scopes, rule).file;
function spareHome(library, full, rule) {
  if (!full.kind.cutOffBytes || rule.skill || fromSettings(library, rule)) return void 0;
  const isOnWork = !rule.subject && !isFromCorrections(rule) && proseLikeness(rule) < 0.5;
  return defaultHome(library, rule, isOnWork ? "practices" : void 0);
}

// src/skills/add.ts
var seeAlsoFor = (library, path, text) => skillsAbout(library, text, 9).slice(0, 3).map((skill) => ({ name: nameOf(skill.path), link: linkTo(path, skill.path) }));
function handOff(file, rule, reason, placement) {
  const lines = (placement?.lines ?? itemLines(rule, "- ")).map(
    (line) => disarm(line.replace(` ${markerOf(rule.id)}`, ""))
  );
  const where = placement?.section ? `, under "${plain(withoutMarkers(placement.section)).replace(/[^\p{L}\p{N} ,:'-]/gu, "")}"` : "";
  return {
    kind: "hand-off",
    path: file.path,
    message: `${reason} Add this by hand${where}:

${fence(lines.join("\n"), "markdown")}`
  };
}
function addTo(library, target, given, provenance, restoring) {
  const { workspace } = library;
  const adapt = restoring?.adapt;
  const scope = scopeOf(library, target);
  const paths = scope.length > 0 && scope.every((glob) => given.paths.includes(glob)) ? [] : given.paths;
  const rule = forSkill({ ...given, paths });
  const save = ({ path, kind }, text2, section) => {
    workspace.write(path, text2);
    const file = library.include(path, kind);
    const { id, text: sentence, forms, example = forms?.[0] } = restoring?.original ?? given;
    const change = { tag: given.fact ? "fact" : "instruction", id, text: sentence, example, section };
    record(library, file, change, provenance);
    for (const copy of mirrorsOf(library, file).filter((one) => !whyUneditable(library, one))) {
      const placed2 = library.text(copy).includes(markerOf(id)) ? void 0 : place(library.text(copy), rule, isOurs(text2), adapt);
      if (!placed2 || whyFull(library, copy, placed2.text)) continue;
      workspace.write(copy.path, placed2.text);
      if (library.changelogOf(copy) !== library.changelogOf(file)) record(library, copy, change, provenance);
    }
    return { kind: "placed", path, section };
  };
  const exists = workspace.has(target.path);
  const text = exists ? library.text(target) : newSkill(nameOf(target.path), purposeFor(rule));
  const reason = whyUneditable(library, target);
  const own = place(text, rule, isOurs(text), adapt);
  if (reason) return handOff(target, rule, reason, workspace.text(target.path) ? own?.placement : void 0);
  if (!exists && rule.procedure) {
    const related2 = seeAlsoFor(library, target.path, `${rule.procedure.name} ${rule.text}`);
    return save(target, procedureSkill(nameOf(target.path), { ...rule, procedure: rule.procedure }, related2), "");
  }
  const best = adapt ? own && { ...own, file: target } : bestPart(library, target, rule, own);
  if (!best) return handOff(target, rule, `${target.path} has no place where a rule would be read as text.`);
  const full = adapt ? void 0 : whyFull(library, best.file, best.text);
  const placed = full ? makeRoom(library, target, rule) : best;
  if (placed) return save(placed.file, placed.text, placed.placement.section);
  return {
    kind: "full",
    path: target.path,
    message: `${target.path} ${full}.`,
    learned: unique(learnedIn(text).map(({ id }) => id))
  };
}

// src/skills/cases/link.ts
function sentences(from, to) {
  const link = `[real corrections by this repository's reviewers](${linkTo(from, to)})`;
  return {
    ours: `First read the ${link}, and make edits of the same kinds.`,
    theirs: `Before you write or review text, read the ${link}, and edit as they do. The rules here are not the whole job: most of their edits follow no rule.`
  };
}
function withLink(text, from, to) {
  if (linksOf(text).some(({ target }) => linkedPath(from, target) === to)) return text;
  const { ours, theirs } = sentences(from, to);
  const opening2 = openingOf(outlineOf(text));
  return insertBlock(text, endOf({ ...opening2, children: [] }), [isOurs(text) ? ours : theirs]);
}
function withoutLink(text, from, to) {
  const written = Object.values(sentences(from, to));
  const at = linesOf(text).findIndex((line) => written.includes(line));
  return at < 0 ? text : removeBlock(text, { first: at, last: at });
}

// src/skills/cases/case-files.ts
var batchId = ({ date }) => `cases-${date}`;
var probeFor = (subject) => ({
  id: "cases",
  category: "grammar",
  text: "Review the wording, tone and style of the writing.",
  topics: ["style", "tone", "wording"],
  paths: [],
  example: { wrong: "", right: "" },
  ...subject === "skills" && { subject }
});
var pathBeside = ({ kind, path }) => (kind.name === "skill" && folderOf(path) ? folderOf(path) : ".codify/") + CASES_FILE;
var CaseFiles = class {
  constructor(library, scopes) {
    this.library = library;
    this.scopes = scopes;
  }
  library;
  scopes;
  /** Cases stay where they are, whichever skill would get them today. */
  async homeOf(subject) {
    const { library } = this;
    const { workspace } = library;
    await workspace.load(workspace.entries.map(({ path: path2 }) => path2).filter(isCasesPath));
    const stampBeside = (file) => stampOf(workspace.text(pathBeside(file)) ?? "");
    const best = this.readerOf(subject);
    const readers = [best, ...library.files.filter(({ kind }) => kind.followsLinks)];
    const holders = readers.filter((file) => stampBeside(file)?.subject === subject);
    const skill = holders.find((file) => library.text(file).includes(CASES_FILE)) ?? holders[0] ?? best;
    const path = pathBeside(skill);
    const stamp = holders.length > 0 ? stampBeside(skill) : void 0;
    return {
      path,
      skill,
      stamp,
      cases: casesIn(workspace.text(path) ?? ""),
      barred: this.whyBarred(path, skill, stamp)
    };
  }
  /** Whether a file that once had cases was deleted. Its CHANGELOG remembers. */
  wasDeleted({ path, skill }) {
    return !this.library.workspace.has(path) && this.changelogOf(skill).includes("[cases]");
  }
  /** Undefined if people left the file with no list to add to. */
  add(home, cases, stamp, pulls, url) {
    const { workspace } = this.library;
    const { path, skill } = home;
    const text = withCases(workspace.text(path) ?? newCaseFile(stamp), cases, stamp);
    if (text === void 0) return void 0;
    workspace.write(path, text);
    const removed = home.cases.length + cases.length - casesIn(text).length;
    const batch = { path, skill: skill.path, date: stamp.written, added: cases.length, removed, pulls };
    this.announce(batch, url);
    return batch;
  }
  /** Links to a batch's file and records the batch. People who took the link out of a merged skill keep it out. */
  announce(batch, url) {
    const { library } = this;
    const { workspace } = library;
    const { path, date, added, removed, pulls } = batch;
    const subject = stampOf(workspace.text(path) ?? "")?.subject;
    if (!subject) return;
    const text = workspace.text(batch.skill) ?? newSkill(nameOf(batch.skill), subject);
    if (workspace.original(path) === void 0 || !workspace.has(batch.skill))
      workspace.write(batch.skill, withLink(text, batch.skill, path));
    const file = { path, kind: REFERENCE, owner: library.include(batch.skill) };
    const words = `Added ${plural(added, "real correction")}${removed ? `, in place of ${removed} older` : ""}.`;
    const evidence = { count: 0, pulls, commits: [], by: [] };
    record(library, file, { tag: "cases", id: batchId(batch), text: words }, { date, evidence, url });
  }
  isAnnounced(batch) {
    const skill = this.library.files.find(({ path }) => path === batch.skill);
    return skill !== void 0 && this.changelogOf(skill).includes(signatureOf(batchId(batch)));
  }
  /** Undoes `announce` for a batch that was never merged. */
  unannounce(batch) {
    const { workspace } = this.library;
    const text = workspace.text(batch.skill);
    if (text !== void 0 && workspace.original(batch.path) === void 0)
      workspace.write(batch.skill, withoutLink(text, batch.skill, batch.path));
    withdraw(this.library, batchId(batch));
  }
  /** The best guide whose reader follows links, or else a new skill. A file that the settings name is not passed over. */
  readerOf(subject) {
    const { library } = this;
    const probe = probeFor(subject);
    const { file, others } = routeOf(library, this.scopes, probe);
    const guides = [file, ...others].flatMap((one) => [one, ...mirrorsOf(library, one)]).map((one) => one.owner ?? one);
    const fallback = fromSettings(library, probe) ? file.owner ?? file : defaultHome(library, probe);
    return guides.find(({ kind }) => kind.followsLinks) ?? fallback;
  }
  changelogOf(skill) {
    const { workspace } = this.library;
    return workspace.text(realPath(workspace, this.library.changelogOf(skill))) ?? "";
  }
  whyBarred(path, skill, stamp) {
    const { workspace } = this.library;
    if (!skill.kind.followsLinks) return `The reader of ${skill.path} follows no links.`;
    const inTheWay = [folderOf(path).slice(0, -1), path].find((one) => workspace.has(one));
    if (inTheWay && !stamp) return `${inTheWay} is in the way, and is left as it is.`;
    return whyUneditable(this.library, skill);
  }
};

// src/skills/changelog/reword.ts
var TAG = /\[(?:instruction|fact)\] /;
var EXAMPLE2 = /^\s+[-*+] (?:Before|After): /;
function withWording(text, id, wording, keepsExample) {
  const lines = linesOf(text);
  const at = lines.findIndex((line2) => TAG.test(line2) && line2.includes(signatureOf(id)));
  const line = lines[at];
  if (line === void 0) return text;
  const isRow = line.startsWith("|");
  const words = disarm(isRow ? wording.replace(/(?<!\\)\|/g, "\\|") : wording);
  const tail = line.slice(line.lastIndexOf(signatureOf(id)));
  const head = `${line.slice(0, line.search(TAG))}${TAG.exec(line)?.[0]}${words} `;
  let last = at;
  while (/^\s+[-*+] /.test(lines[last + 1] ?? "")) last++;
  const details = lines.slice(at + 1, last + 1).filter((detail) => keepsExample || !EXAMPLE2.test(detail));
  const entry = [head + (keepsExample ? tail : tail.replace(/ · Before: .*(?= \|$)/, "")), ...details];
  return removeLines(insertLines(text, last, entry), { first: at, last });
}
function rewordEntry(library, id, keepsExample) {
  const { workspace } = library;
  const [holder] = holdersOf(library, id);
  const path = holder && followLinks(workspace, library.changelogOf(holder.file));
  const text = path && workspace.text(path);
  if (text) workspace.write(path, withWording(text, id, toLocated(holder).wording, keepsExample));
}

// src/skills/faults/drift.ts
var ONCE_COPIED = 0.6;
var FOR_ONE_AGENT = /\b(?:claude|codex|copilot|cursor|gemini)\b|\.agents\/|\.github\/skills|\bAGENTS\.md/i;
var projectOf = ({ path }) => path.replace(/(?:^|\/)(?:\.\w+\/.*|skills\/.*|[^/]*)$/, "");
function commonLines(text) {
  const frontMatter = frontMatterOf(text).lines;
  const start = frontMatter ? frontMatter.length + 2 : 0;
  const lines = linesOf(text).map((line, at) => [withoutMarkers(line).replace(/\s+/g, " "), at + 1]);
  const mayDiffer = (line) => /^# /.test(line) || FOR_ONE_AGENT.test(line) || line.includes(CASES_FILE);
  return new Map(lines.slice(start).filter(([line]) => new RegExp("\\p{L}", "u").test(line) && !mayDiffer(line)));
}
function drifted(library, file, either = false) {
  if (holderOfRules(library, file) !== file) return [];
  const twins = twinsOf(library, file).filter(
    (twin) => (either || twin.path < file.path) && projectOf(twin) === projectOf(file)
  );
  return twins.flatMap((twin) => {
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
        isNote: ![file, twin].every((one) => /(?:^|\/)\.\w+\/skills\//.test(one.path))
      }
    ];
  });
}

// src/skills/faults/front-matter.ts
var import_yaml = __toESM(require_dist(), 1);
var LONGEST_DESCRIPTION = 1024;
function skillFaults(folder, name, description) {
  const faults = [];
  const shown = code(shorten(String(name), 80));
  if (name === void 0 || name === null)
    faults.push(["name", "The front matter has no `name`. Add the folder's name."]);
  else if (!SKILL_NAME.test(String(name)))
    faults.push(["name", `The name ${shown} is not up to 64 of a-z, 0-9 and single hyphens. Rename it.`]);
  else if (folder && String(name) !== folder)
    faults.push(["name", `The name ${shown} differs from its folder's, ${code(folder)}. Make them equal.`]);
  if (typeof description !== "string" || description.trim() === "") {
    faults.push([
      "description",
      "The front matter has no `description` as text. Say what the skill does and when to use it."
    ]);
  } else if ([...description].length > LONGEST_DESCRIPTION) {
    faults.push([
      "description",
      `The description has ${[...description].length} characters, over ${LONGEST_DESCRIPTION}. Shorten it.`
    ]);
  }
  return faults;
}
function hiddenByEncoding({ workspace }, { path }) {
  const { bom, charset = "utf-8" } = workspace.encoding(path) ?? {};
  if (!bom && charset === "utf-8") return [];
  const fault = charset === "utf-8" ? "starts with a byte-order mark" : "is saved as UTF-16";
  const message = `It ${fault}, which hides its front matter from several loaders. Save it as UTF-8 without a byte-order mark.`;
  return [{ path, line: 1, kind: "front-matter", message }];
}
function invalidFields(library, file) {
  const text = library.text(file);
  const { lines, fields } = frontMatterOf(text);
  const at = (line, message) => ({
    path: file.path,
    line,
    kind: "front-matter",
    message
  });
  const isSkill = file.kind.name === "skill";
  if (!lines && /^---[ \t]*[\r\n]{1,2}[\w-]+:/.test(text))
    return [at(1, "The front matter is never closed. End it with a line of `---`.")];
  if (!lines) {
    const isNote = !/(?:^|\/)skills\/|^[^/]+$/.test(file.path) && loadersOf(library, file).length === 0;
    return isSkill ? [{ ...at(1, "A skill needs front matter with a `name` and a `description`. Add it."), isNote }] : [];
  }
  if (file.kind.name === "cursor") return [];
  const document = (0, import_yaml.parseDocument)(lines.join("\n"));
  const [error] = document.errors;
  if (error) {
    const remedy = "Put quotes around a value that has a colon or starts with a sign.";
    return [
      at(
        (error.linePos?.[0].line ?? 0) + 1,
        `The front matter is not valid YAML, so its reader may ignore the file. ${remedy}`
      )
    ];
  }
  const faults = isSkill ? skillFaults(nameOf(file.path), document.get("name"), document.get("description")) : [];
  const mayOmitName = file.path.includes(".claude/skills/") && !fields.has("name");
  return faults.map(([key, message]) => ({
    ...at((fields.get(key)?.line ?? 0) + 1, message),
    isNote: key === "name" && mayOmitName
  }));
}
function invalidFrontMatter(library, file) {
  const isParsed = file.kind.name === "skill" || file.kind.scopeKey && library.text(file).startsWith("---");
  return isParsed ? [...hiddenByEncoding(library, file), ...invalidFields(library, file)] : [];
}

// src/skills/faults/loading.ts
var MANIFEST = /(?:\.[\w-]+-plugin\/[\w-]+|(?<=^|\/)(?:plugin|marketplace|gemini-extension))\.json$/;
var AGENT_FOLDERS = new Set(Object.keys(SKILL_FOLDERS).map((folder) => folder.replace(/\/.*/, "")));
var FEWEST_IN_COLLECTION = 3;
var publishingFolders = memoize(({ workspace: { entries }, files }) => {
  const plugins = entries.flatMap(({ path }) => MANIFEST.test(path) ? path.replace(MANIFEST, "") : []);
  const skills = files.flatMap(({ kind, path }) => kind.name === "skill" ? folderOf(path) : []);
  const inSkills = entries.filter(({ path }) => skills.some((folder) => path.startsWith(folder)));
  const isCollection = skills.length >= FEWEST_IN_COLLECTION && inSkills.length * 2 > entries.length;
  return isCollection ? [""] : plugins;
});
var isMentioned = (library, place2) => library.files.some((one) => library.text(one).includes(place2) && loadersOf(library, one).length > 0);
function unloadedSkill(library, file) {
  const folder = folderOf(file.path);
  const isLoaded = (one) => loadersOf(library, one).length > 0 && pathsTo(library.workspace, one.path).some((path) => !/skills\/[^/]+$/.test(path));
  if (!folder || isLoaded(file) || mirrorsOf(library, file).some(isLoaded)) return void 0;
  const hidden = folder.split("/").findLast((part) => part.startsWith("."));
  if (hidden && !AGENT_FOLDERS.has(hidden)) return void 0;
  if (isMentioned(library, folder)) return void 0;
  const isPublished = publishingFolders(library).some((root) => folder.startsWith(root));
  const isMisplaced = /(?:^|\/)skills?\/$|^\.\w+\/(?:skill\/[^/]+\/)?$/.test(folder);
  if (hidden && isMisplaced)
    return { message: `No agent loads a skill from here. Move it to ${code(`${hidden}/skills/NAME/SKILL.md`)}.` };
  const parent = folderOf(folder.slice(0, -1));
  if (isPublished || parent && isMentioned(library, `\`${parent}`)) return void 0;
  return {
    message: `No agent looks for skills in ${parent ? code(parent) : "the root folder"}. Unless they are there to be published, move them to \`.claude/skills\` or \`.agents/skills\`, or add symlinks there.`,
    isNote: true
  };
}
function whyUnloaded(library, file) {
  const { path, kind, owner } = file;
  if (owner) return void 0;
  if (kind.name === "skill") return unloadedSkill(library, file);
  const isPlainRule = /\.cursor\/rules\/.*\.md$/.test(path) && !/\/(?:README|RULE)\.md$/i.test(path);
  if (!isPlainRule || loadersOf(library, file).length > 0 || isMentioned(library, path.slice(folderOf(path).length)))
    return void 0;
  return { message: "Cursor reads only the `.mdc` files of this folder. Rename it, and give it front matter." };
}
function notLoaded(library, file) {
  const unloaded = whyUnloaded(library, file);
  return unloaded ? [{ path: file.path, line: 1, kind: "not-loaded", ...unloaded }] : [];
}

// src/skills/faults/sizes.ts
var ADVISED_BYTES = 2e4;
var TIMES_ADVISED_THAT_FAILS = 2;
function pastAdvice({ kind: { advisedLines } }, text) {
  if (!advisedLines) return void 0;
  const [lines, bytes] = [linesOf(text.trimEnd()).length, Buffer.byteLength(text)];
  const times = Math.max(lines / advisedLines, bytes / ADVISED_BYTES);
  if (times <= 1) return void 0;
  const size = times === lines / advisedLines ? `${lines} lines; under ${advisedLines} is advised` : `${bytes} bytes; under ${ADVISED_BYTES}, or about 5,000 tokens, is advised`;
  return {
    message: `It has ${size}. Move what is only looked up to a linked file.`,
    isNote: times <= TIMES_ADVISED_THAT_FAILS
  };
}
function pastCutOff(library, file) {
  const cutOff = cutOffOf(library, file);
  if (!cutOff) return void 0;
  const bytesOf = (one) => Buffer.byteLength(library.text(one));
  const above = chainTo(library, file).filter((one) => one !== file);
  const [own, before] = [bytesOf(file), above.reduce((sum, one) => sum + bytesOf(one), 0)];
  if (before > cutOff || before + own <= cutOff) return void 0;
  const after = before ? ` and is read after the ${before} of ${above.map(({ path }) => code(path)).join(" and ")}` : "";
  return {
    message: `It has ${own} bytes${after}, and Codex drops what is past ${cutOff}. Cut ${before + own - cutOff} bytes, or ${RAISE_CUT_OFF}.`
  };
}
function pastBudget({ settings }, text) {
  const [learned, budget] = [countLearnedLines(text), settings.brakes.linesPerFile];
  const message = `It has ${learned} learned lines, over the budget of ${budget}. Retire a rule, or raise \`brakes.linesPerFile\`.`;
  return learned > budget ? { message } : void 0;
}
function oversized(library, file) {
  const text = library.text(file);
  return [pastAdvice(file, text), pastCutOff(library, file), pastBudget(library, text)].flatMap(
    (excess) => excess ? [{ path: file.path, line: 1, kind: "oversized", ...excess }] : []
  );
}

// src/skills/faults/warnings.ts
function warningsAbout(library, path) {
  const target = library.at(path);
  if (!target) return [];
  return unique([target.owner ?? target, target]).flatMap((file) => [
    ...[...invalidFrontMatter(library, file), ...oversized(library, file)].filter(({ isNote }) => !isNote),
    ...notLoaded(library, file),
    ...drifted(library, file, true)
  ]).map(({ path: path2, message }) => `Agents may miss a rule in ${code(path2)}. ${message}`);
}

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code2 = text.charCodeAt(pos);
    if (isWhiteSpace(code2)) {
      do {
        pos++;
        value += String.fromCharCode(code2);
        code2 = text.charCodeAt(pos);
      } while (isWhiteSpace(code2));
      return token = 15;
    }
    if (isLineBreak(code2)) {
      pos++;
      value += String.fromCharCode(code2);
      if (code2 === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code2) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code2);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code2);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code2)) {
          pos++;
          code2 = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code2);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code2) {
    if (isWhiteSpace(code2) || isLineBreak(code2)) {
      return false;
    }
    switch (code2) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};

// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parse2(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentProperty = null;
  let currentParent = [];
  const previousParents = [];
  function onValue(value) {
    if (Array.isArray(currentParent)) {
      currentParent.push(value);
    } else if (currentProperty !== null) {
      currentParent[currentProperty] = value;
    }
  }
  const visitor = {
    onObjectBegin: () => {
      const object = {};
      onValue(object);
      previousParents.push(currentParent);
      currentParent = object;
      currentProperty = null;
    },
    onObjectProperty: (name) => {
      currentProperty = name;
    },
    onObjectEnd: () => {
      currentParent = previousParents.pop();
    },
    onArrayBegin: () => {
      const array = [];
      onValue(array);
      previousParents.push(currentParent);
      currentParent = array;
      currentProperty = null;
    },
    onArrayEnd: () => {
      currentParent = previousParents.pop();
    },
    onLiteralValue: onValue,
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  return currentParent[0];
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}

// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parse3 = parse2;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));

// src/skills/linters/enforced.ts
var import_yaml2 = __toESM(require_dist(), 1);
var asData = (value) => value && typeof value === "object" ? value : {};
var asStrings = (value) => [value].flat().filter((one) => typeof one === "string");
function dataIn(workspace, path) {
  const text = workspace.text(path);
  if (text === void 0 || /\.[cm]?[jt]s$/.test(path)) return void 0;
  try {
    if (path.endsWith(".toml")) return parse(text);
    const faults = [];
    const isJson = /^\s*(?:\{|\/[/*])/.test(text);
    const data = isJson ? parse3(text, faults, { allowTrailingComma: true }) : (0, import_yaml2.parse)(text, { logLevel: "error" });
    return faults.length === 0 && typeof data === "object" ? asData(data) : void 0;
  } catch {
    return void 0;
  }
}
function lineOf2(workspace, path, key) {
  const text = workspace.text(path) ?? "";
  return text.slice(0, Math.max(0, text.toLowerCase().indexOf(key.toLowerCase()))).split("\n").length;
}
var globMatcher = (globs) => matcher(globs.filter((glob) => glob !== "" && glob.length <= 200 && glob.split("*").length <= 12));
function coverage(workspace, path, endings, ignoreFile, more = []) {
  const folder = folderOf(path);
  const lines = [...(workspace.text(folder + ignoreFile) ?? "").split("\n"), ...more].map((line) => line.trim());
  const globsOf = (listed2) => listed2.map((line) => line.replace(/^!?\/?|\/$/g, "")).flatMap((glob) => [glob, `${glob.includes("/") ? "" : "**/"}${glob}/**`]);
  const isIgnored = globMatcher(globsOf(lines.filter((line) => /^[^#!]/.test(line))));
  const isTakenBack = globMatcher(globsOf(lines.filter((line) => line.startsWith("!"))));
  return (file) => {
    const inner = file.slice(folder.length);
    return file.startsWith(folder) && endings.test(file) && (!isIgnored(inner) || isTakenBack(inner));
  };
}
var asPattern = (words) => words.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
var exactName = (name) => ({ wrong: asPattern(name), right: [name], ignoreCase: true });
function matchesWhole(pattern, ignoreCase, form) {
  try {
    const bare = pattern.slice(0, 500).replace(/\(\?<?[=!](?:\\.|[^()\\])*\)/g, "");
    return RE2JS.compile(bare, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0).matches(form);
  } catch {
    return false;
  }
}

// src/skills/linters/markdownlint.ts
var IGNORE_FILE = ".markdownlintignore";
var plain2 = (says, ...conventions) => () => ({ says, conventions });
var byStyle = (styles) => ({ style }) => typeof style === "string" && Object.hasOwn(styles, style) ? styles[style]?.() : void 0;
var RULES = {
  "MD001 heading-increment headings": plain2("Do not skip heading levels."),
  "MD003 heading-style headings": byStyle({
    atx: plain2("Write headings with `#`, not by underlining."),
    setext: plain2("Underline headings, not `#`.")
  }),
  "MD004 ul-style bullet ul": byStyle({
    dash: plain2("Start bullet list items with a hyphen, not an asterisk.", "bullet:hyphen"),
    asterisk: plain2("Start bullet list items with an asterisk, not a hyphen.", "bullet:asterisk")
  }),
  "MD009 no-trailing-spaces whitespace": plain2("Remove trailing whitespace (spaces) from lines."),
  "MD010 no-hard-tabs whitespace hard_tab": plain2("Indent Markdown with spaces, not tabs."),
  "MD012 no-multiple-blanks whitespace blank_lines": plain2("Do not leave multiple (consecutive) blank lines."),
  "MD013 line-length line_length": ({ line_length: most }) => ({
    says: `Wrap lines of text at ${typeof most === "number" ? most : 80} characters.`
  }),
  "MD014 commands-show-output code": plain2("Do not put a `$` prompt before shell commands.", "shell-prompt"),
  "MD022 blanks-around-headings headings blank_lines": plain2("Put blank lines around headings."),
  "MD024 no-duplicate-heading headings": plain2("Do not repeat a heading."),
  "MD025 single-h1 single-title headings": plain2("Use a single top-level heading (H1) per page."),
  "MD026 no-trailing-punctuation headings": plain2(
    "Do not end headings with punctuation (a period or colon).",
    "heading-punctuation"
  ),
  "MD029 ol-prefix ol": byStyle({ one: plain2("Number every list item `1.`", "automatic-numbers") }),
  "MD031 blanks-around-fences code blank_lines": plain2("Put blank lines around code blocks."),
  "MD032 blanks-around-lists bullet ul ol blank_lines": plain2("Put blank lines around lists."),
  "MD033 no-inline-html html": ({ allowed_elements: allowed }) => ({
    says: "Do not use inline HTML in Markdown.",
    conventions: Object.entries({ a: "html-link", img: "html-image" }).flatMap(
      ([tag, name]) => asStrings(allowed).includes(tag) ? [] : name
    )
  }),
  "MD034 no-bare-urls links url": plain2("Do not use bare URLs.", "bare-url"),
  "MD036 no-emphasis-as-heading headings emphasis": plain2(
    "Do not use bold (emphasis) as a heading.",
    "bold-as-heading"
  ),
  "MD040 fenced-code-language code language": plain2("Give every fenced code block a language.", "fence-language"),
  "MD044 proper-names spelling": ({ names }) => ({
    says: "Capitalize the listed names as listed.",
    words: asStrings(names).map(exactName)
  }),
  "MD045 no-alt-text accessibility images": plain2("Give every image alt text.", "alt-text"),
  "MD047 single-trailing-newline blank_lines": plain2("End each file with a newline."),
  "MD049 emphasis-style emphasis": byStyle({
    underscore: plain2("Mark italics with underscores, not asterisks.", "italics:underscore"),
    asterisk: plain2("Mark italics with asterisks, not underscores.", "italics:asterisk")
  }),
  "MD058 blanks-around-tables table": plain2("Put blank lines around tables.")
};
var MARKDOWNLINT = {
  settings: /(?:^|\/)\.markdownlint(?:rc|(?:-cli2)?\.(?:jsonc?|ya?ml))$/,
  more: (_, path) => [folderOf(path) + IGNORE_FILE],
  read(workspace, path) {
    const file = dataIn(workspace, path);
    if (!file || path.includes("-cli2") && !file.config) return [];
    const config = path.includes("-cli2") ? asData(file.config) : file;
    const covers = coverage(workspace, path, /\.(?:md|markdown)$/, IGNORE_FILE, asStrings(file.ignores));
    const byDefault = config.default ?? !config.extends;
    return Object.entries(RULES).flatMap(([names, meaningOf]) => {
      const key = Object.keys(config).findLast((one) => names.toLowerCase().split(" ").includes(one.toLowerCase()));
      const setting = key === void 0 ? byDefault : config[key];
      const meaning = setting && asData(setting).enabled !== false ? meaningOf(asData(setting)) : void 0;
      return meaning ? [{ tool: "markdownlint", path, line: lineOf2(workspace, path, key ?? ""), covers, ...meaning }] : [];
    });
  }
};

// src/skills/linters/prettier.ts
var IGNORE_FILE2 = ".prettierignore";
var ALWAYS = [
  ["Start bullet list items with a hyphen, not an asterisk.", ["bullet:hyphen"]],
  ["Mark italics with underscores, not asterisks.", ["italics:underscore"]],
  ["Mark bold with asterisks, not underscores."],
  ["Remove trailing whitespace from lines."],
  ["End each file with a newline."]
];
function optionsIn({ semi, singleQuote, useTabs, tabWidth, printWidth, trailingComma, proseWrap }) {
  const either = (value, yes, no) => typeof value === "boolean" && (value ? yes : no);
  const width = typeof printWidth === "number" ? printWidth : 80;
  return Object.entries({
    semi: either(semi, "End statements with a semicolon.", "Do not end statements with a semicolon."),
    singleQuote: either(singleQuote, "Use single quotes for strings.", "Use double quotes for strings."),
    useTabs: either(useTabs, "Indent code with tabs, not spaces.", "Indent code with spaces, not tabs."),
    tabWidth: typeof tabWidth === "number" && !useTabs && `Indent code with ${tabWidth} spaces.`,
    printWidth: typeof printWidth === "number" && `Wrap lines of code at ${width} characters.`,
    trailingComma: typeof trailingComma === "string" && `${trailingComma === "none" ? "Do not use" : "Use"} trailing commas.`,
    proseWrap: proseWrap === "always" ? `Wrap lines of text at ${width} characters.` : proseWrap === "never" && "Do not wrap paragraphs."
  });
}
var PRETTIER = {
  settings: /^package\.json$|(?:^|\/)(?:\.prettierrc(?:\.\w+)?|prettier\.config\.[cm]?[jt]s)$/,
  more: (workspace, path) => isSetUp(dataIn(workspace, path), path) ? [folderOf(path) + IGNORE_FILE2] : [],
  read(workspace, path) {
    const data = dataIn(workspace, path);
    if (!isSetUp(data, path)) return [];
    const inPackage = path === "package.json";
    const covers = coverage(workspace, path, /\.mdx?$/, IGNORE_FILE2);
    const at = (key) => ({ tool: "Prettier", path, line: lineOf2(workspace, path, key) });
    const options = optionsIn(asData(inPackage ? data?.prettier : data)).flatMap(
      ([key, says]) => says ? [{ ...at(key), says, covers: key === "proseWrap" ? covers : (file) => file.startsWith(folderOf(path)) }] : []
    );
    return [
      ...options,
      ...ALWAYS.map(([says, conventions]) => ({ ...at(inPackage ? '"prettier"' : ""), says, conventions, covers }))
    ];
  }
};
var isSetUp = (data, path) => path !== "package.json" || Boolean(data?.prettier);

// src/skills/linters/textlint.ts
import { posix } from "node:path";
var IGNORE_FILE3 = ".textlintignore";
var PLAIN = /* @__PURE__ */ new Map([
  ["no-exclamation-question-mark", ["Do not use exclamation marks.", "exclamation"]],
  ["period-in-list-item", ["End list items with a period.", "item-period:add"]],
  ["no-todo", ["Do not leave TODO notes in text."]],
  ["common-misspellings", ["Correct common misspellings.", "typos"]],
  ["doubled-spaces", ["Do not use double spaces."]],
  ["write-good", ["Use the active voice, not the passive.", "active-voice"]]
]);
var listOf = (value) => Array.isArray(value) ? value : [];
function rulesIn(workspace, path) {
  const rules = Object.entries(asData(dataIn(workspace, path)?.rules)).filter(([, setting]) => setting);
  return new Map(rules.map(([name, setting]) => [name.replace(/^textlint-rule-/, ""), asData(setting)]));
}
var dictionariesOf = (workspace, path) => asStrings(rulesIn(workspace, path).get("prh")?.rulePaths).map((one) => posix.join(folderOf(path), one));
function swapsOf(entry) {
  const { expected, pattern, patterns } = asData(entry);
  if (typeof expected !== "string") return [];
  const wrong = asStrings(pattern ?? patterns).map((one) => {
    const [, source, flags = ""] = /^\/(.+)\/(\w*)$/.exec(one) ?? [];
    return { wrong: source ?? asPattern(one), right: [expected], ignoreCase: flags.includes("i") };
  });
  return wrong.length > 0 ? wrong : [exactName(expected)];
}
function termOf(term) {
  const [wrong, right] = asStrings(term);
  if (wrong === void 0) return [];
  return [right === void 0 ? exactName(wrong) : { wrong, right: [right], ignoreCase: true }];
}
var TEXTLINT = {
  settings: /(?:^|\/)\.textlintrc(?:\.(?:json|ya?ml))?$/,
  more: (workspace, path) => [folderOf(path) + IGNORE_FILE3, ...dictionariesOf(workspace, path)],
  read(workspace, path) {
    const common = { tool: "textlint", covers: coverage(workspace, path, /\.(?:mdx?|markdown|txt)$/, IGNORE_FILE3) };
    const rules = [...rulesIn(workspace, path)].flatMap(([name, options]) => {
      const at = { ...common, path, line: lineOf2(workspace, path, name) };
      if (name === "terminology")
        return [{ ...at, says: "Spell the listed terms as listed.", words: listOf(options.terms).flatMap(termOf) }];
      const [says, ...conventions] = PLAIN.get(name) ?? [];
      return says && options.passive !== false ? [{ ...at, says, conventions }] : [];
    });
    const dictionaries = dictionariesOf(workspace, path).map((one) => ({
      ...common,
      path: one,
      line: 1,
      says: "Spell the listed terms as listed.",
      words: listOf(dataIn(workspace, one)?.rules).flatMap(swapsOf)
    }));
    return [...rules, ...dictionaries];
  }
};

// src/skills/linters/vale-settings.ts
import { posix as posix2 } from "node:path";
var LEVELS = ["suggestion", "warning", "error"];
var listed = (value = "") => value.split(",").map((one) => one.replaceAll('"', "").trim()).filter(Boolean);
function valeSettings(workspace, path) {
  const core = /* @__PURE__ */ new Map();
  const sections = [];
  for (const line of (workspace.text(path) ?? "").replace(/\\\r?\n/g, " ").split("\n").map((one) => one.trim())) {
    const glob = /^\[(.+)\]$/.exec(line)?.[1];
    const [, key, value = ""] = /^([\w.-]+)\s*=(.*)$/.exec(line) ?? [];
    if (glob) sections.push({ matches: globMatcher([glob]), keys: /* @__PURE__ */ new Map() });
    else if (key) (sections.at(-1)?.keys ?? core).set(key, value.split(/\s[#;]/)[0]?.trim() ?? "");
  }
  const folder = folderOf(path);
  const least = LEVELS.indexOf(core.get("MinAlertLevel") ?? "");
  return {
    styles: posix2.join(folder, listed(core.get("StylesPath"))[0] ?? "styles", "/"),
    vocabularies: listed(core.get("Vocab")),
    used: new Set(
      sections.flatMap(({ keys }) => [
        ...listed(keys.get("BasedOnStyles")),
        ...[...keys.keys()].map((key) => key.split(".")[0] ?? "")
      ])
    ),
    isHint(rule, level) {
      const set = sections.map(({ keys }) => keys.get(rule) ?? "").filter((one) => LEVELS.includes(one));
      return (set.length > 0 ? set : [level]).every((one) => one === "suggestion");
    },
    isOn(rule, level, file) {
      const own = file.startsWith(folder) ? sections.filter(({ matches }) => matches(file.slice(folder.length))) : [];
      const last = (key) => own.findLast(({ keys }) => keys.has(key))?.keys.get(key);
      const set = last(rule);
      const isBased = listed(last("BasedOnStyles")).includes(rule.split(".")[0] ?? "");
      const loudness = LEVELS.indexOf(set && LEVELS.includes(set) ? set : String(level ?? "warning"));
      return (set === void 0 ? isBased : set !== "NO") && loudness >= least;
    }
  };
}

// src/skills/linters/vale.ts
var MOST_FILES = 400;
var BY_NAME = new Map(
  Object.entries({
    OxfordComma: "serial-comma:add",
    Latin: "latin",
    Will: "present-tense",
    We: "second-person",
    FirstPerson: "first-person-singular",
    Passive: "active-voice",
    Exclamation: "exclamation",
    HeadingPunctuation: "heading-punctuation",
    LyHyphens: "adverb-hyphen",
    OptionalPlurals: "optional-plural"
  })
);
var HEADING_CASES = /* @__PURE__ */ new Map([
  ["$sentence", "heading-case:sentence"],
  ["$title", "heading-case:title"]
]);
var ruleFiles = (workspace, { styles, used }) => workspace.entries.flatMap(({ path }) => {
  const [, style = "", name] = path.startsWith(styles) && /^([^/]+)\/([^/]+)\.yml$/.exec(path.slice(styles.length)) || [];
  return name && used.has(style) ? [{ path, style, name }] : [];
}).slice(0, MOST_FILES);
var vocabularyFiles = ({ styles, vocabularies }, file) => vocabularies.flatMap((name) => [`${styles}config/vocabularies/${name}/${file}`, `${styles}Vocab/${name}/${file}`]);
function wordsOf(rule) {
  const ignoreCase = rule.ignorecase === true;
  if (rule.extends === "substitution")
    return Object.entries(asData(rule.swap)).map(([wrong, right]) => ({
      wrong,
      right: String(right).split("|"),
      ignoreCase
    }));
  const isWordList = rule.extends === "existence" && !rule.raw && !rule.scope && !rule.nonword;
  return isWordList ? asStrings(rule.tokens).map((wrong) => ({ wrong, ignoreCase })) : [];
}
function vocabulary2(workspace, settings) {
  const listIn = (file, rule, says, toWords) => vocabularyFiles(settings, file).map((path) => {
    const entries = (workspace.text(path) ?? "").split("\n").map((line) => line.trim());
    const words = entries.filter((entry) => /^[^#]/.test(entry)).flatMap(toWords);
    return { tool: "Vale", path, line: 1, says, words, covers: (page) => settings.isOn(rule, "error", page) };
  });
  return [
    // An entry that is a pattern, such as `(?i)name`, allows more than one spelling.
    ...listIn(
      "accept.txt",
      "Vale.Terms",
      "Spell the listed terms as listed.",
      (entry) => /^[\p{L}\p{N} .-]+$/u.test(entry) ? [exactName(entry)] : []
    ),
    ...listIn("reject.txt", "Vale.Avoid", "Avoid the listed terms.", (wrong) => [{ wrong, ignoreCase: false }])
  ].filter(({ words }) => words.length > 0);
}
var VALE = {
  settings: /(?:^|\/)[._]vale\.ini$/,
  more(workspace, path) {
    const settings = valeSettings(workspace, path);
    const lists = ["accept.txt", "reject.txt"].flatMap((file) => vocabularyFiles(settings, file));
    return [...ruleFiles(workspace, settings).map((file) => file.path), ...lists];
  },
  read(workspace, ini) {
    const settings = valeSettings(workspace, ini);
    const rules = ruleFiles(workspace, settings).flatMap(({ path, style, name }) => {
      const rule = dataIn(workspace, path);
      if (typeof rule?.message !== "string") return [];
      const headingCase = asStrings(rule.scope).includes("heading") && HEADING_CASES.get(String(rule.match));
      return [
        {
          tool: "Vale",
          path,
          line: 1,
          says: rule.message.replace(/'?%(?:\[\d\])?s'?/g, "\u2026"),
          advisory: settings.isHint(`${style}.${name}`, rule.level),
          conventions: asStrings(headingCase || BY_NAME.get(name)),
          words: wordsOf(rule),
          covers: (page) => settings.isOn(`${style}.${name}`, rule.level, page)
        }
      ];
    });
    return [...rules, ...vocabulary2(workspace, settings)];
  }
};

// src/skills/linters/linters.ts
var LINTERS = [PRETTIER, MARKDOWNLINT, TEXTLINT, VALE];
var DEEPEST = 2;
var MOST_SETTINGS = 20;
function settingsIn({ entries }) {
  const paths = entries.map(({ path }) => path).filter((path) => path.split("/", DEEPEST + 1).length <= DEEPEST && !isForeign(path));
  return LINTERS.flatMap(
    (linter) => paths.filter((path) => linter.settings.test(path)).slice(0, MOST_SETTINGS).map((path) => ({ linter, path }))
  );
}
var linterPaths = (workspace) => settingsIn(workspace).map(({ path }) => path);
async function openLinters(workspace) {
  const found = settingsIn(workspace);
  await workspace.load(found.map(({ path }) => path));
  await workspace.load(found.flatMap(({ linter, path }) => linter.more?.(workspace, path) ?? []));
  let enforced;
  return () => {
    enforced ??= found.flatMap(({ linter, path }) => linter.read(workspace, path));
    return enforced;
  };
}

// src/skills/require-skill.ts
var MOST_LISTED = 8;
function requireSkill(library, given) {
  if (isPath(given) || skillCalled(library, given)) return;
  const names = unique(library.files.filter(({ kind }) => kind.name === "skill").map(({ path }) => nameOf(path)));
  const typed = given.toLowerCase();
  const meant = nearest(typed, names) ?? names.find((name) => name.includes(typed));
  const known = names.length > 0 && names.length <= MOST_LISTED ? ` The skills are ${names.map(code).join(", ")}.` : "";
  const remedy = meant ? ` Did you mean ${code(meant)}?` : `${known} Give a skill's name or a rule file's path.`;
  throw new InputError(`No skill is called ${code(given)}.${remedy}`);
}

// src/skills/move.ts
function destinationOf(library, rule) {
  const name = rule.skill ?? "";
  requireSkill(library, name);
  const file = namedFile(library, rule);
  if (!file) throw new InputError("Name the skill or the rule file that the rule should move to.");
  const holders = holdersOf(library, rule.id).map((holder) => holder.file);
  const same = (one) => one === file || !isPath(name) && (one.owner ?? one) === (file.owner ?? file);
  if (holders.some(same)) return void 0;
  const [reason] = [file, ...holders].flatMap((one) => whyUneditable(library, one) ?? []);
  if (reason) throw new InputError(`${reason} Move the rule by hand, with its marker.`);
  const placed = place(library.text(file), rule, isOurs(library.text(file)));
  const full = placed ? whyFull(library, file, placed.text) : "has no place where a rule would be read as text";
  if (full) throw new InputError(`${file.path} ${full}.`);
  return file.path;
}
function putBack(library, id, from) {
  const holders = holdersOf(library, id);
  for (const { file, text } of holders) leave(library, file, withoutLearned(text, id), id);
  withoutRecord(
    library,
    id,
    holders.map(({ file }) => file),
    true
  );
  const source = library.include(from);
  for (const { path } of [source, ...mirrorsOf(library, source)]) keep(library, id, path);
}

// src/skills/novelty/shortlist.ts
var MOST_FILES2 = 8;
var MOST_OF_A_FILE = 10;
var MOST_STATEMENTS = 30;
var WINDOW = 200;
var indexOf = byText((source) => new SearchIndex(statementsOf(source), { text: { text: ({ text }) => text } }));
function densest(text, senses) {
  const lastSeen = /* @__PURE__ */ new Map();
  let most = 0;
  for (const match of text.matchAll(senses)) {
    lastSeen.set(match.indexOf(match[0], 1), match.index);
    for (const [sense, at] of lastSeen) if (match.index - at > WINDOW) lastSeen.delete(sense);
    most = Math.max(most, lastSeen.size);
  }
  return most;
}
var opening = (word) => word.replace(/(?<=.{3})[eiy]$/, "").slice(0, 5);
function likeliestFiles(senses, files) {
  const all = senses.filter((sense) => /^[\p{L}\p{N}]+$/u.test(sense));
  const points = all.filter((sense) => !isLight(sense));
  const words = (points.length < 3 ? all : points).slice(0, 20);
  if (files.length <= MOST_FILES2 || words.length === 0) return files.slice(0, MOST_FILES2);
  const groups = words.map((sense) => `(${wordsFor(sense).map(opening).join("|")})`);
  const pattern = new RegExp(`(?<![a-z])(?:${groups.join("|")})`, "gi");
  const ranked = files.map((file) => ({ file, count: densest(file.text, pattern) })).sort((a, b) => b.count - a.count);
  const best = new Set(ranked.slice(0, MOST_FILES2).map(({ file }) => file));
  return files.filter((file) => best.has(file));
}
function shortlist({ terms }, files) {
  const senses = [...terms.keys()];
  const query = senses.flatMap(wordsFor).join(" ");
  const found = likeliestFiles(senses, files).flatMap(
    (file) => indexOf(file.text).search(query).slice(0, MOST_OF_A_FILE).map(({ item, shared }) => ({ file, statement: item, shared: shared.length }))
  );
  const worth = ({ shared, statement }) => shared - Math.log10(statement.text.length);
  const best = new Set(found.toSorted((a, b) => worth(b) - worth(a)).slice(0, MOST_STATEMENTS));
  return found.filter((one) => best.has(one));
}

// src/skills/novelty/related.ts
function related(library, text, most) {
  const files = library.files.map((file) => ({ path: file.path, text: library.text(file) }));
  return shortlist(claimOf(text), files).filter(({ statement }) => !statement.example).flatMap(({ file: { path }, statement }) => {
    const pieces = piecesOf(statement).map((piece) => ({ piece, likeness: similarity(text, piece) }));
    return pieces.map(({ piece, likeness }) => ({
      path,
      line: statement.line + 1,
      text: shorten(piece, 400),
      likeness
    }));
  }).filter(({ likeness }) => likeness >= 0.1).sort((a, b) => b.likeness - a.likeness).slice(0, most).map(({ likeness: _, ...excerpt }) => excerpt);
}

// src/skills/novelty/passages.ts
var MOST_CLAUSES = 12;
var LONGEST_RUN = 3;
var CLAUSE_END = new RegExp(";\\s|\\s[\u2014\u2013-]\\s|\u2014|:\\s|(?<=\\ufffc) (?=\\p{Lu}\\p{Ll})", "gu");
var DEPENDS = /^\W*(?:otherwise|else|but|then|or|except|unless|e\.g|i\.e|for example|not|it|this|that|they)\b/i;
var DESCRIBES = /^(?:the|an?|it|this|you|there)\b/i;
var NEVER = "never|avoid|don['\u2019]?ts?|do not|must not|should not";
var BANNING = new RegExp(
  `^\\W*(?:${NEVER}|forbidden|banned|anti-?patterns?)\\W*$|\\b(?:${NEVER})(?: \\w+){0,2}:\\W*$|\\b(?:not to \\w+|to avoid)\\W*$`,
  "i"
);
var OWN_VERDICT = new RegExp(`^\\W*(?:${NEVER}|no|always|use|prefer)\\b`, "i");
var ORDERS = /avoid|\bdo\b|don['’]?t|prefer|❌|✅/i;
function asInstruction({ kind, text, lead = "", under, header, example }) {
  if (header) {
    const [columns, cells] = [columnsOf(header), cellsOf(text)];
    const words2 = columns ? `Use ${cells[columns.right] ?? ""}, not ${cells[columns.wrong]}` : cells.join(": ");
    return { words: words2, quote: text };
  }
  const own = (text.split(` ${EXAMPLE} `)[0] ?? "").replaceAll("**", "");
  const label = labelOf(own)?.label ?? "";
  if (example && !ORDERS.test(label || lead)) return { words: "" };
  const bare = own.slice(label.length).trim();
  const isBanned = example ? example === "wrong" : kind === "item" && BANNING.test(lead || (under.at(-1) ?? ""));
  if (isBanned && !OWN_VERDICT.test(bare))
    return {
      words: `Avoid ${bare}`,
      quote: label ? own : `${(lead || `${under.at(-1)}:`).replaceAll("**", "")} ${own}`
    };
  const words = bare.replace(/\b(never|avoid|not)( \w+)?: /i, "$1$2 ");
  return words === bare ? { words } : { words, quote: own };
}
var isNoRule = (sentence) => sentence.endsWith("?") || /:$|\b(?:without|missing|lack\w*)\b/i.test(sentence) && !isInstruction(sentence);
var passagesOf = memoize((statement) => {
  const { words: instruction, quote } = asInstruction(statement);
  const clauses = sentencesOf(instruction).flatMap((sentence) => splitOutsideLiterals(sentence, CLAUSE_END).map((text) => ({ text, sentence }))).slice(0, MOST_CLAUSES);
  return clauses.flatMap((first, start) => {
    if (start > 0 && DEPENDS.test(first.text) || isNoRule(first.sentence)) return [];
    return clauses.slice(start, start + LONGEST_RUN).map((_, more) => {
      const run = clauses.slice(start, start + more + 1);
      const words = run.map(({ text }) => text).join("; ");
      const claim = claimOf(words);
      const isLabel = more === 0 && first.sentence.includes(`${first.text}: `);
      const opensItem = start === 0 && statement.kind === "item" && !isLabel && claim.terms.size > 1 && !DESCRIBES.test(words);
      return {
        text: quote ?? [...new Set(run.map(({ sentence }) => sentence))].join(" "),
        claim,
        instructs: opensItem || run.some(({ text }) => isInstruction(text))
      };
    });
  });
});
var contextOf = ({ text, lead = "", under }, path) => new Set(sensesOf([text, lead.slice(-200), ...under, ...path.split("/").slice(-2)].join(" ")));

// src/skills/novelty/said.ts
function idOf(source, { kind, line }) {
  if (!mayHoldMarker(source)) return void 0;
  const [first = "", ...rest] = linesOf(source).slice(
    line,
    kind === "row" || kind === "heading" ? line + 1 : line + 20
  );
  const end = rest.findIndex((next) => !next.trim() || BULLET.test(next) || next.startsWith("#"));
  return markersIn([first, ...rest.slice(0, end < 0 ? void 0 : end)].join("\n"))[0];
}
function placeOf({ path, text }, statement, words) {
  const id = idOf(text, statement);
  return { path, line: statement.line + 1, excerpt: shorten(oneLine(words), 200), ...id && { id } };
}
function describeSaid({ kind, path, line, excerpt, id, tool }) {
  const place2 = `${code(`${path}:${line}`)}${id ? ` (rule ${code(id)})` : ""}`;
  const [same, opposite] = tool ? [`has ${tool} enforce it:`, `has ${tool} enforce the opposite:`] : ["already says:", "says the opposite:"];
  return `${place2} ${kind === "duplicate" ? same : opposite} ${code(shorten(excerpt, 120))}`;
}

// src/skills/knowledge/known.ts
var ALIKE = 0.75;
function alreadyKnown(workspace, { text }) {
  const claim = claimOf(unescaped(text));
  const files = topicsOf(workspace).map(({ path }) => ({ path, text: workspace.text(path) ?? "" }));
  const [best] = shortlist(claim, files).filter(({ statement }) => statement.kind !== "heading").flatMap(
    ({ file, statement }) => passagesOf(statement).map((passage) => ({
      ...compareClaims(claim, passage.claim, contextOf(statement, file.path)),
      place: () => placeOf(file, statement, passage.text)
    }))
  ).filter(({ verdict, likeness }) => verdict && likeness >= ALIKE).sort((a, b) => b.likeness - a.likeness);
  return best && { kind: best.verdict === "same" ? "duplicate" : "conflict", sure: best.sure, ...best.place() };
}

// src/skills/novelty/by-example.ts
var MARKS = { Headings: "## ", Lists: "- " };
var modelsIn = (sentence) => formsOf(sentence).right.filter(
  (form) => new RegExp("^(?:#+ )?\\p{Lu}.* ", "u").test(form) && literalsIn(sentence.text).some((quoted) => quoted.includes(form))
);
function byExample(rule, files) {
  const [{ detector }, [theme]] = [rule, themesOf(rule)];
  if (detector?.kind !== "convention" || !theme) return void 0;
  const isFlagged = (model) => detect(detector, scan((model.startsWith("#") ? "" : MARKS[theme.title] ?? "") + model, "markdown")).length > 0;
  for (const file of files) {
    for (const sentence of ruleFileSentences(file.text)) {
      if (!modelsIn(sentence).some(isFlagged) || !themesIn(gistOf(sentence.text)).includes(theme)) continue;
      const place2 = placeOf(file, sentence.statement, sentence.text);
      if (!place2.id) return { kind: "conflict", sure: false, ...place2 };
    }
  }
  return void 0;
}

// src/skills/novelty/fit.ts
var CLAUSE_END2 = /;\s|\s[—–-]\s|:\s/g;
var CONDITION = /\b(?:when|unless|if|except|sparingly|usually|generally|where possible)\b/i;
var ANYWHERE = new Set(sensesOf("page section lesson document prose sentence level"));
var wordsOf2 = memoize(({ text, why, topics }) => {
  const own = sensesOf([typeof text === "string" ? text : text([]), ...topics].join(" "));
  return { own: new Set(own), all: /* @__PURE__ */ new Set([...own, ...own.flatMap(rivalsOf), ...sensesOf(why)]) };
});
function fitOf(convention, sentence, states) {
  const { own, all } = wordsOf2(convention);
  const clause = splitOutsideLiterals(sentence, CLAUSE_END2).find(states) ?? sentence;
  const prose2 = maskLiterals(clause).replaceAll(LITERAL, " ").toLowerCase();
  const naming = new Set(
    [convention.stated.use, convention.stated.avoid].flatMap(
      (name) => sensesOf(name?.exec(prose2)?.[0].replace(/ .* .* /, " ") ?? "")
    )
  );
  const isForeign2 = (sense) => !all.has(sense) && !isLight(sense) && !ANYWHERE.has(sense);
  const words = prose2.split(/\s/);
  const narrows = (word, at) => {
    const [[modifier], [head]] = [sensesOf(word), sensesOf(words[at + 1] ?? "")];
    return isCommonNoun(word) && modifier && head && own.has(head) && !isLight(head) && isForeign2(modifier);
  };
  if (words.some(narrows)) return "other";
  const terms = [...claimOf(prose2).terms].filter(([, { aside }]) => !aside);
  const options = new Set(terms.filter(([sense]) => naming.has(sense)).map(([, { option }]) => option));
  const foreign = terms.filter(
    ([sense, { option }]) => isForeign2(sense) && !naming.has(sense) && (option === void 0 || options.size === 0 || options.has(option))
  );
  const takesChoice = foreign.some(([sense]) => rivalsOf(sense).length > 0);
  const asksForBoth = [convention.stated.use, convention.stated.avoid].every(
    (name) => attitude(readStatement(clause), name) === "for"
  );
  return foreign.length <= 2 && !takesChoice && !asksForBoth && !CONDITION.test(prose2) ? "exact" : "loose";
}

// src/skills/novelty/by-form.ts
function formsOfRule({ forms, detector, text }) {
  if (forms?.length) return forms;
  if (detector?.kind === "swap") return detector.swaps.map(({ from, to }) => ({ wrong: from, right: to }));
  if (detector) return [];
  const { wrong, right, qualified } = formsInSentence(text);
  return qualified || keywords(gistOf(text)).length > 2 ? [] : wrong.map((one) => ({ wrong: one, right: right[0] ?? "" }));
}
function stanceOnForm({ wrong, right }, said) {
  const byCase = wrong.toLowerCase() === right.toLowerCase();
  const saidByCase = said.wrong.some(
    (one) => said.right.some((other) => one !== other && one.toLowerCase() === other.toLowerCase())
  );
  const key = (form) => (byCase || saidByCase ? form : form.toLowerCase()).replaceAll("\u2019", "'").replace(/^([^.]{5,})\.$/, "$1");
  const among = (forms, form) => form !== "" && forms.some((one) => key(one) === key(form));
  if (among(said.wrong, wrong) && among(said.right, wrong)) return void 0;
  if (among(said.wrong, right) && among(said.right, wrong)) return "opposite";
  if (among(said.wrong, wrong)) return !said.qualified || among(said.right, right) ? "same" : void 0;
  if (byCase && (saidByCase || said.wrong.length === 0)) {
    if (among(said.right, right)) return "same";
    if (among(said.right, wrong)) return "opposite";
  }
  return void 0;
}
var inPassing = ({ statement }) => /^(?:overview|summary)$/i.test(statement.under.at(-1) ?? "");
function forCatalogue({ statement: { header }, text }) {
  const region = header && columnsOf(header)?.region;
  return region ? `Use ${region} spelling` : text.replace(/^(prefer .{1,80}?) over /i, "$1, not ");
}
var SAMPLE = /["“](?=\w)[^"“”]{80,}/g;
function onConvention(rule, name, sentence) {
  const text = forCatalogue(sentence).replace(SAMPLE, "");
  const stance = stanceOn(rule, text);
  if (!stance) return void 0;
  const fit = fitOf(conventionNamed(name), text, (clause) => stanceOn(rule, clause) === stance);
  if (fit === "other") return void 0;
  const { kind } = sentence.statement;
  return { sentence, stance, sure: fit === "exact" && (sentence.instructs || kind === "item") };
}
var headsWords = ({ statement: { text } }, file) => ruleFileSentences(file.text).some(
  (one) => (one.statement.lead === text || one.statement.under.at(-1) === text) && formsOf(one).wrong.length > 0
);
function forWords(finding, forms) {
  const quoted = literalsIn(finding.sentence.text).join(" ").toLowerCase();
  const isNamed = quoted === "" || forms.some(({ wrong }) => quoted.includes(wrong.toLowerCase()));
  return { ...finding, sure: finding.sure && isNamed, ofClass: true };
}
function judgeOf(rule, forms) {
  const covered = /* @__PURE__ */ new Set();
  return (sentence) => {
    const stances = forms.map((form) => stanceOnForm(form, formsOf(sentence)));
    for (const [at, form] of forms.entries()) if (stances[at] === "same") covered.add(form);
    const isSame = stances.includes("same") && covered.size * 2 > forms.length;
    const stance = stances.includes("opposite") ? "opposite" : isSame ? "same" : void 0;
    if (stance) return { sentence, stance, sure: !formsOf(sentence).qualified };
    const finding = rule.detector?.kind === "convention" ? onConvention(rule, rule.detector.name, sentence) : void 0;
    if (finding?.stance !== "same" || forms.length === 0) return finding;
    return forWords(finding, forms);
  };
}
function verdictOf(findings) {
  const weight = ({ sure, sentence }) => inPassing(sentence) ? 0 : 1 + Number(sentence.instructs) + 2 * Number(sure);
  const total = (stance2) => findings.reduce((sum, one) => sum + (one.stance === stance2 ? weight(one) : 0), 0);
  const stance = total("opposite") > total("same") ? "opposite" : "same";
  const [best] = findings.filter((one) => one.stance === stance).sort((a, b) => weight(b) - weight(a));
  return best && {
    ...best,
    sure: best.sure && weight(best) > 0 && !findings.some((one) => one.sure && one.stance !== stance)
  };
}
function byForm(rule, files) {
  const forms = formsOfRule(rule);
  const isConvention = rule.detector?.kind === "convention";
  if (!isConvention && forms.length === 0) return void 0;
  const judge = judgeOf(rule, forms);
  const sought = forms.flatMap(({ wrong, right }) => [wrong, right]).flatMap((form) => form.toLowerCase().split(/['’]/)[0] || []);
  const mayHold = ({ text }) => isConvention || sought.some((form) => text.toLowerCase().includes(form));
  let hasList = false;
  let doubtful;
  for (const file of files.filter(mayHold)) {
    const findings = ruleFileSentences(file.text).filter(mayHold).map(judge).filter(isDefined);
    hasList ||= findings.some(({ ofClass, sentence: sentence2 }) => ofClass && headsWords(sentence2, file));
    const found = verdictOf(findings.filter(({ ofClass }) => !(ofClass && hasList)));
    if (!found) continue;
    const { stance, sure, sentence } = found;
    const said = {
      kind: stance === "same" ? "duplicate" : "conflict",
      sure,
      ...placeOf(file, sentence.statement, sentence.text)
    };
    if (sure) return doubtful && doubtful.kind !== said.kind ? doubtful : said;
    doubtful ??= said;
  }
  return doubtful;
}

// src/skills/novelty/by-linter.ts
function onConvention2(rule, name, { conventions = [], says }) {
  if (conventions.includes(name)) return "same";
  if (conventions.some((other) => opposes(rule, { ...rule, detector: { kind: "convention", name: other } })))
    return "opposite";
  return conventions.length === 0 && stanceOn(rule, says) === "same" ? "same" : void 0;
}
function onForm({ wrong, right }, { words = [] }) {
  const flagging = (form) => words.filter((one) => form !== "" && !one.right?.includes(form) && matchesWhole(one.wrong, one.ignoreCase, form));
  if (flagging(right).some((one) => one.right?.includes(wrong))) return "opposite";
  return flagging(wrong).length > 0 && flagging(right).length === 0 ? "same" : void 0;
}
function byLinter(rule, enforced, pages) {
  const { detector, paths, text } = rule;
  const [forms, claim] = [formsOfRule(rule), claimOf(unescaped(text))];
  const stanceOf = (one) => {
    if (detector?.kind === "convention") return onConvention2(rule, detector.name, one);
    if (forms.length === 0) return compareClaims(claim, claimOf(one.says)).verdict;
    const stances = forms.map((form) => onForm(form, one));
    return stances.includes("opposite") ? "opposite" : stances.includes(void 0) ? void 0 : "same";
  };
  const runsThere = ({ covers }) => {
    const sample = pages().length > 0 ? pages() : ["page.md"];
    return sample.filter(covers).length >= sample.length * (paths.length > 0 ? 0.5 : 0.1);
  };
  for (const one of enforced) {
    const stance = stanceOf(one);
    if (!stance || !runsThere(one)) continue;
    const { tool, path, line, says } = one;
    const [form] = forms.map(({ wrong, right }) => stance === "same" ? wrong : right);
    const excerpt = form && one.words?.length ? `Do not write "${form}".` : says;
    return { kind: stance === "same" ? "duplicate" : "conflict", sure: false, tool, path, line, excerpt };
  }
  return void 0;
}

// src/skills/novelty/by-words.ts
var MOST = 8;
var LEAST_FROM_AFAR = 0.72;
var LEAST_FOR_DESCRIPTION = 0.8;
var rank = ({ verdict, likeness, shared }) => likeness + Math.min(shared, 6) / 15 + (verdict ? 1 : 0) + (verdict === "same" ? 0.03 : 0);
function neighboursOf(rule, ruling, others) {
  const claim = claimOf(unescaped(rule.text));
  const found = shortlist(claim, [...ruling, ...others]).flatMap(({ file, statement }) => {
    const context = contextOf(statement, file.path);
    const judged = passagesOf(statement).flatMap(({ text, claim: said, instructs }) => {
      const comparison = compareClaims(claim, said, context);
      if (!instructs && (comparison.verdict !== "same" || comparison.likeness < LEAST_FOR_DESCRIPTION || comparison.shared < 2))
        return [];
      const holds = ruling.includes(file) || comparison.likeness >= LEAST_FROM_AFAR;
      return { ...comparison, verdict: holds ? comparison.verdict : void 0, text };
    });
    const [best] = judged.sort((a, b) => rank(b) - rank(a));
    return best ? { ...best, file, statement } : [];
  });
  return found.sort((a, b) => rank(b) - rank(a)).slice(0, MOST).map(({ file, statement, text, ...comparison }) => ({ ...comparison, said: placeOf(file, statement, text) }));
}

// src/skills/novelty/through-catalogue.ts
function isAllOf(rule, { text, topics }, excerpt) {
  const known = new Set(sensesOf([typeof text === "string" ? text : "", ...topics, excerpt].join(" ")));
  const isKnown = (sense) => [sense, ...rivalsOf(sense)].some((one) => known.has(one));
  return [...claimOf(rule.text).terms].every(([sense, { aside }]) => aside || isLight(sense) || isKnown(sense));
}
function throughCatalogue(rule, search) {
  if (rule.detector || rule.forms) return void 0;
  for (const convention of CATALOGUE) {
    const asRule = { ...rule, text: "", detector: { kind: "convention", name: convention.name } };
    const stance = stanceOn(asRule, rule.text);
    const said = stance && search(asRule);
    if (said && isAllOf(rule, convention, said.excerpt))
      return { ...said, kind: said.kind === "duplicate" === (stance === "same") ? "duplicate" : "conflict" };
  }
  return void 0;
}

// src/skills/read.ts
function rulingFiles(library, scopes, rule) {
  const picture = pictureOf(library);
  const { file, runnerUp } = routeOf(library, scopes, rule);
  const home = picture.of(file);
  const narrow = rule.subject === "skills" || namedFile(library, rule) !== void 0;
  const paths = pathsOf(rule, scopes);
  const applies = (profile) => {
    const { kind } = profile.file;
    if (profile.file === runnerUp) return true;
    if (profile.about === "skills" || narrow && (kind.name === "skill" || kind.scopeKey)) return false;
    if (profile.does === "writes" && aimOf(profile, paths) < 0) return false;
    return (kind.name !== "skill" || !rule.subject && profile.about === "content") && coversPaths(profile, paths, 0.5);
  };
  const profiles = [...home ? [home] : [], ...picture.profiles.filter((one) => one !== home && applies(one))];
  const named = library.files.filter(({ kind, owner }) => kind.name === "named" && !owner);
  const files = unique([file, ...profiles.flatMap((profile) => [profile.file, ...profile.parts]), ...named]);
  return files.filter(({ path }) => library.workspace.has(path)).map((one) => ({ path: one.path, text: library.text(one) }));
}
function guidance(library) {
  return library.files.flatMap((file) => {
    const text = library.text(file);
    const headings = statementsOf(text).filter(({ kind }) => kind === "heading");
    return headings.flatMap(({ text: heading, line, under }, at) => {
      if (!/^(improvement guide|feedback signals)$/i.test(heading)) return [];
      const next = headings.find((other, place2) => place2 > at && other.under.length <= under.length);
      const body = linesOf(text).slice(line + 1, next?.line).join("\n");
      return [{ path: file.path, heading, text: body.replace(/^[=-]+\n/, "").trim() }];
    });
  });
}

// src/skills/novelty.ts
var NEAR = 0.5;
var keyOf = ({ path, excerpt }) => `${path} ${excerpt}`;
var Novelty = class {
  constructor(library, scopes, enforced) {
    this.library = library;
    this.scopes = scopes;
    this.enforced = enforced;
  }
  library;
  scopes;
  enforced;
  /** By a rule's id, a model's verdict on each of the rules that it was shown. */
  judged = /* @__PURE__ */ new Map();
  /**
   * People's words come before a linter's settings, since a reader of the PR can follow them. But a sentence of
   * theirs would gain the rule's detector, which is needless where a linter does more than hint at it.
   */
  compare(rule) {
    const known = rule.fact && alreadyKnown(this.library.workspace, rule);
    if (known) return known;
    const ruling = rulingFiles(this.library, this.scopes, rule);
    const inFiles = (one) => byForm(one, ruling);
    const inLinters = (one) => this.byLinter(one);
    const said = inFiles(rule) ?? this.byWords(rule, ruling) ?? throughCatalogue(rule, inFiles);
    if (!said) return inLinters(rule) ?? throughCatalogue(rule, inLinters) ?? byExample(rule, ruling);
    const linted = rule.detector && said.kind === "duplicate" && !said.id && this.byLinter(rule, false);
    return linted && linted.kind === "duplicate" ? linted : said;
  }
  /** The linter that has a rule as a suggestion, which fails no run. */
  hintFor(rule) {
    const said = this.byLinter(rule, true);
    return said?.kind === "duplicate" ? said : void 0;
  }
  /** The instructions that are most like a rule: those that repeat or reverse it, and then the closest. */
  neighbours(rule, ruling = rulingFiles(this.library, this.scopes, rule)) {
    const judged = this.judged.get(rule.id);
    return neighboursOf(rule, ruling, this.othersFor(rule, ruling)).map(
      (one) => judged?.has(keyOf(one.said)) && !one.sure ? { ...one, verdict: judged.get(keyOf(one.said)) } : one
    );
  }
  closest(rule) {
    const [first] = this.neighbours(rule);
    return first && first.likeness >= NEAR && first.shared >= (rule.detector ? 3 : 2) ? first.said : void 0;
  }
  isJudged({ id }) {
    return this.judged.has(id);
  }
  /** Takes a model's verdicts in place of those that the words left in doubt. */
  accept({ id }, verdicts) {
    this.judged.set(id, new Map(verdicts.map(([one, verdict]) => [keyOf(one), verdict])));
  }
  byLinter(rule, advisory) {
    if (rule.subject === "skills") return void 0;
    const enforced = this.enforced().filter((one) => advisory === void 0 || Boolean(one.advisory) === advisory);
    return byLinter(rule, enforced, () => this.scopes.sample(rule.paths));
  }
  byWords(rule, ruling) {
    const found = this.neighbours(rule, ruling).find(({ verdict }) => verdict);
    if (!found || rule.detector && !found.sure && !this.judged.get(rule.id)?.has(keyOf(found.said))) return void 0;
    return { kind: found.verdict === "same" ? "duplicate" : "conflict", sure: found.sure, ...found.said };
  }
  /** The rule files that do not apply to a rule as it was routed. One that names no skill and no paths may be in any. */
  othersFor(rule, ruling) {
    if (rule.skill || rule.paths.length > 0 || rule.subject === "skills") return [];
    const taken = new Set(ruling.map(({ path }) => path));
    return this.library.files.filter(({ path, owner }) => !owner && !taken.has(path)).map((file) => ({ path: file.path, text: this.library.text(file) }));
  }
};

// src/skills/own-example.ts
var LONGEST = 60;
var SHOWS_A_CASE = /\b(?:for example|e\.g\.|such as|as in)|→/i;
function additionTo(line, example) {
  const sentence = disarm(exampleSentence(example));
  const isClosed = asSentence(line).endsWith(line.slice(-3)) || /[.!?][*_]+$/.test(line);
  return isClosed ? ` ${sentence}` : ` (${sentence.replace(/^For example:/, "for example:").replace(/\.$/, "")})`;
}
function bareStatement(text, quote) {
  const [statements, lines] = [statementsOf(text), linesOf(text)];
  const at = statements.findIndex((one) => holdsQuote(one.text, quote));
  const [statement, next] = [statements[at], statements[at + 1]];
  if (statement?.kind !== "item" && statement?.kind !== "paragraph") return void 0;
  const line = lines[statement.line] ?? "";
  const indentOf = (one = "") => one.length - one.trimStart().length;
  const below = lines.slice(statement.line + 1).find((one) => !isBlank(one));
  const isFollowed = next?.example || indentOf(below) > indentOf(line) || /^\s*(?:```|~~~|>)/.test(below ?? "");
  const isTitle = statement.kind === "paragraph" && (/^\*\*[^*]+\*\*$/.test(line) || next?.lead === statement.text);
  const showsCase = literalsIn(statement.text).length > 0 || SHOWS_A_CASE.test(statement.text);
  const isLast = holdsQuote(line, statement.text) && holdsQuote(`${line}\u2403`, `${quote}\u2403`) && !/[:\s\\]$/.test(line);
  return isLast && !isTitle && !isFollowed && !showsCase ? statement : void 0;
}
var withLine = (text, at, line) => removeLines(insertLines(text, at, [line]), { first: at, last: at });
function withExample(library, file, quote, example) {
  const before = library.text(file);
  const statement = bareStatement(before, quote);
  if (!statement || whyUneditable(library, file)) return void 0;
  const line = linesOf(before)[statement.line] ?? "";
  const longer = line + additionTo(line, example);
  const text = withLine(before, statement.line, longer);
  const fits = longer.length <= (widthOf(before).width ?? longer.length);
  return fits && !whyFull(library, file, text) ? { file, text, section: statement.under.at(-1) } : void 0;
}
function copiesOf(library, path) {
  const file = library.include(path);
  return [file, ...mirrorsOf(library, file)];
}
function addOwnExample(library, { id, written, example }, provenance) {
  if (!written || !example || !addsTo(written.quote, example)) return false;
  if (Math.max(example.wrong.length, example.right.length) > LONGEST) return false;
  const edits = copiesOf(library, written.path).map((file) => withExample(library, file, written.quote, example));
  if (!edits[0]) return false;
  const recorded = /* @__PURE__ */ new Set();
  for (const { file, text, section } of edits.filter(isDefined)) {
    library.workspace.write(file.path, text);
    if (recorded.has(library.changelogOf(file))) continue;
    recorded.add(library.changelogOf(file));
    record(library, file, { tag: "example", id, text: prose(written.quote), example, section }, provenance);
  }
  return true;
}
function removeOwnExample(library, { written, example }) {
  if (!written || !example) return;
  const additions = ["Closed.", "Open"].map((line) => additionTo(line, example));
  for (const file of copiesOf(library, written.path)) {
    for (const [at, line] of linesOf(library.text(file)).entries()) {
      const added = additions.find((one) => line.endsWith(one));
      if (!added || !holdsQuote(line, written.quote) || whyUneditable(library, file)) continue;
      library.workspace.write(file.path, withLine(library.text(file), at, line.slice(0, -added.length)));
    }
  }
}

// src/skills/restore.ts
function restoreTo(library, file, rule, block, provenance) {
  const lines = linesOf(block);
  const [first = ""] = lines;
  const isRow = cellsOf(first).length > 1 && (/^\s*\|/.test(first) || Boolean(rule.forms && !BULLET.test(first)));
  const [learned] = isRow ? [] : learnedIn(block);
  const sentence = learned ? wordingOf(block, learned) : lines.map(
    (line) => cellsOf(withoutMarkers(line)).map((cell) => cell.trim()).join(" \u2192 ")
  ).join("; ");
  const reworded = { ...rule, text: sentence, why: void 0, paths: [], forms: isRow ? rule.forms : void 0 };
  const plainRule = learned?.form === "section" ? reworded : { ...reworded, example: void 0 };
  const adapt = (placement) => {
    const [own = ""] = placement.lines;
    if (placement.form === "row")
      return cellsOf(own).length === cellsOf(first).length ? { ...placement, lines } : placement;
    if (placement.form === "section" && learned?.form === "section") return { ...placement, lines };
    const at = placement.lines.findIndex((line) => line.endsWith(markerOf(rule.id)));
    const bullet = BULLET.exec(placement.lines[at] ?? "")?.[0] ?? "";
    const theirs = learned?.form === "item" && bullet ? [first.replace(BULLET, bullet), ...lines.slice(1)] : [bullet + lineOf({ ...reworded, example: void 0 })];
    return { ...placement, lines: [...placement.lines.slice(0, at), ...theirs] };
  };
  const added = addTo(library, file, plainRule, provenance, { adapt, original: rule });
  if (added.kind !== "placed") addTo(library, file, plainRule, provenance, { adapt: (same) => same, original: rule });
}

// src/conventions/obvious.ts
function isTypo({ from, to }) {
  if (!/^[a-z]{5,}$/.test(from)) return false;
  return wordMeantBy(from) === to || sortedLetters(from) === sortedLetters(to) && from[0] === to[0] && !/(?:re|er)s?$/.test(from);
}
function isObvious(detector) {
  if (detector?.kind === "swap") return detector.swaps.every(isTypo);
  return detector?.kind === "convention" && conventionNamed(detector.name).obvious === true;
}

// src/skills/unmarked.ts
var isForCheckAlone = ({ detector, skill }) => !skill && isObvious(detector);
var unmarkedIn = byText((source) => readRulesFile(source).filter(isUnmarked));
function storedAs({ workspace }, id) {
  const source = workspace.text(RULES_PATH);
  return source?.includes(id) ? unmarkedIn(source).find((rule) => rule.id === id) : void 0;
}
function locateUnmarked(library, id) {
  const stored = storedAs(library, id);
  if (!stored) return void 0;
  const { target, quote, text: wording } = stored;
  const text = library.workspace.text(target) ?? "";
  if (quote !== void 0 && !holdsQuote(text, quote)) return void 0;
  const line = quote === void 0 ? linesOf(text).findIndex((one) => one.includes(id)) : statementsOf(text).find((one) => holdsQuote(one.text, quote))?.line ?? 0;
  return { path: target, line: line + 1, wording, block: wording };
}
function recordAside(library, change, provenance) {
  const { workspace } = library;
  const path = realPath(workspace, library.changelogOf({ path: RULES_PATH, kind: NAMED }));
  const text = workspace.text(path) ?? NEW_CHANGELOG;
  if (workspace.refusal(path) || whyUnparsed(text)) return;
  workspace.write(path, withEntry(text, entryFor(change, provenance)));
}
function writtenIn({ workspace }, said) {
  if (said?.kind !== "duplicate" || !said.sure || said.id) return void 0;
  const quote = said.excerpt.replace(/…$/, "");
  return holdsQuote(workspace.text(said.path) ?? "", quote) ? { path: said.path, quote } : void 0;
}
function addUnmarked(library, rule, provenance) {
  const { id, text, example, written } = rule;
  if (!written && !isForCheckAlone(rule)) return void 0;
  const path = written?.path ?? RULES_PATH;
  if (written && !holdsQuote(library.workspace.text(path) ?? "", written.quote))
    return { kind: "hand-off", path, message: `${path} no longer has the sentence that stated this rule.` };
  if (!addOwnExample(library, rule, provenance))
    recordAside(library, { tag: "check", id, text, example, file: path }, provenance);
  return { kind: "placed", path, section: "" };
}
function retireUnmarked(library, id, provenance) {
  const stored = storedAs(library, id);
  if (stored) recordAside(library, { tag: "retired", id, text: stored.text, file: RULES_PATH }, provenance);
  return stored !== void 0;
}

// src/skills/route/choices.ts
var MOST_FILES3 = 4;
var MOST_SECTIONS = 6;
function choicesFor(library, scopes, rule) {
  if (rule.skill || rule.home || rule.procedure || rule.written || isForCheckAlone(rule)) return [];
  const picture = pictureOf(library);
  const { file, others } = routeOf(library, scopes, rule);
  return [file, ...others].slice(0, MOST_FILES3).flatMap((one) => {
    const profile = picture.of(one);
    if (profile?.file !== one || !profile.editable) return [];
    const { description, alwaysRead, covers } = profile;
    const ranked = rankSections(outlineOf(library.text(one)), rule).map(({ section }) => section);
    const titles = ranked.filter((section) => section.depth > 1 && !isNegative(section)).map(({ title }) => title);
    return {
      path: one.path,
      purpose: shorten(description, 300),
      alwaysRead,
      covers,
      sections: unique(titles).slice(0, MOST_SECTIONS)
    };
  });
}
function homeCalled(library, given) {
  const { profiles } = pictureOf(library);
  return profiles.find(
    ({ file, mirrors, name }) => name === given || [file, ...mirrors].some(({ path }) => path === given)
  )?.file.path;
}

// src/skills/route/tell.ts
var OPENING = "Also follow the rules that this repository's reviewers enforce, in ";
var pointer = (from, to) => `${OPENING}[${prose(nameOf(to.path))}](${linkTo(from.path, to.path)}).`;
function hasOtherReview({ profiles }, writer, home) {
  const [written, covered] = [vocabulary(`${writer.name} ${writer.description}`), vocabulary(home.name)];
  return profiles.some(({ does, about, name }) => {
    const words = does === "reviews" && about === "content" ? narrowingWords(name) : [];
    return words.every((word) => written.has(word)) && words.some((word) => !covered.has(word));
  });
}
function writersOf(picture, { origin, subject }, home) {
  if (!origin) return [];
  const named = (origin.writers ?? []).flatMap((name) => skillCalled(picture.library, name) ?? []);
  if (named.length > 0 || subject) return named.map((file) => picture.of(file)).filter(isDefined);
  const writing = picture.profiles.filter(
    (one) => one.file.kind.name === "skill" && one.does === "writes" && one.about === "content" && coversPaths(one, origin.paths) && aimOf(one, origin.paths) > 0
  );
  const particular = writing.filter((one) => one.covers.length > 0 || aimOf(one, origin.paths) > 0.5);
  const fitting = particular.length > 0 ? particular : writing;
  const isSure = fitting.length === 1 && coversPaths(home, origin.paths) && aimOf(home, origin.paths) > -1;
  return isSure ? fitting.filter((writer) => !hasOtherReview(picture, writer, home)) : [];
}
function leftOut({ library, profiles }, home) {
  if (library.workspace.original(home.file.path) !== void 0) return [];
  const missing = agentsOf(library.workspace).filter((agent) => !home.loaders.includes(agent));
  return profiles.filter(({ alwaysRead, loaders }) => alwaysRead && missing.some((agent) => loaders.includes(agent)));
}
function tellOthers(library, holder, rule) {
  if (!rule.origin && library.workspace.original(holder.path) !== void 0) return;
  const picture = pictureOf(library);
  const home = picture.of(holder);
  if (!home || home.alwaysRead) return;
  const told = unique([...writersOf(picture, rule, home), ...leftOut(picture, home)]).filter((one) => one !== home);
  const name = home.file.kind.name === "skill" ? nameOf(home.file.path) : home.file.path.split("/").at(-1) ?? "";
  for (const file of told.flatMap((one) => [one.file, ...one.mirrors])) {
    const text = library.text(file);
    if (["/", "`", "["].some((sign) => text.includes(sign + name)) || whyUneditable(library, file)) continue;
    const longer = insertBlock(text, endOf({ ...openingOf(outlineOf(text)), children: [] }), [
      pointer(file, home.file)
    ]);
    if (!whyFull(library, file, longer)) library.workspace.write(file.path, longer);
  }
}
function isNeeded(library, from, line) {
  const { workspace } = library;
  const home = library.files.find((file) => pointer(from, file) === line);
  if (!home) return workspace.has(linkedPath(from.path, /\]\((.*)\)\.$/.exec(line)?.[1] ?? ""));
  const merged = workspace.original(from.path)?.includes(line);
  return [home, ...library.partsOf(home)].some((file) => {
    const [text, original = ""] = [library.text(file), workspace.original(file.path)];
    return mayHoldMarker(text) && markersIn(text).some((id) => merged || !original.includes(id));
  });
}
function dropPointers(library) {
  for (const file of library.files.filter((one) => !one.owner && library.text(one).includes(OPENING))) {
    const stale = linesOf(library.text(file)).flatMap(
      (line, at) => line.startsWith(OPENING) && line.endsWith(").") && !isNeeded(library, file, line) ? at : []
    );
    for (const at of stale.reverse())
      library.workspace.write(file.path, removeBlock(library.text(file), { first: at, last: at }));
  }
}

// src/skills/strengthen.ts
var MOST_EXAMPLES = 3;
function withExample2({ text, spans: [span] }, example) {
  if (span.form === "section") {
    const lines = exampleLines(outlineOf(text), span.section, example).map(disarm);
    return { text: insertBlock(text, span.last, lines), added: lines.join("\n") };
  }
  const added = disarm(exampleSentence(example));
  const { last } = span.statement;
  const line = linesOf(text)[last] ?? "";
  const at = endBeforeMarker(line);
  const longer = `${line.slice(0, at)} ${added}${line.slice(at)}`;
  return { text: removeLines(insertLines(text, last, [longer]), { first: last, last }), added };
}
function strengthen(library, holder, example, provenance) {
  const { file, spans } = holder;
  const [{ id, form, section }] = spans;
  const { block, wording } = toLocated(holder);
  const shown = block.split(EXAMPLE).length - 1 + linesOf(block).filter((line) => labelOf(line)?.side === "wrong").length;
  if (form === "row" || shown >= MOST_EXAMPLES || !addsTo(block, example) || whyUneditable(library, file)) return false;
  const { text, added } = withExample2(holder, example);
  const removable = withoutLearned(text, id) === withoutLearned(holder.text, id);
  if (block.includes(added) || !removable || whyFull(library, file, text)) return false;
  library.workspace.write(file.path, text);
  record(library, file, { tag: "example", id, text: wording, example, section: section.title }, provenance);
  return true;
}

// src/skills/open.ts
async function openSkills(workspace, settings, inherit) {
  const library = await openLibrary(workspace, settings);
  const scopes = new Scopes(library);
  const holderOf = (id) => holdersOf(library, id)[0];
  const copiesOf2 = (path) => {
    const file = library.at(path);
    return file ? mirrorsOf(library, file).map((copy) => copy.path) : [];
  };
  const addRouted = (rule, provenance) => {
    const { file, runnerUp } = routeOf(library, scopes, rule);
    const added = addTo(library, file, rule, provenance);
    const spare = added.kind === "full" && added.learned.length === 0 ? spareHome(library, file, rule) : void 0;
    const moved = spare && addTo(library, spare, rule, provenance);
    if (moved?.kind === "placed") return moved;
    if (added.kind !== "placed") return added;
    tellOthers(library, file, rule);
    return runnerUp ? { ...added, runnerUp: runnerUp.path } : added;
  };
  const tidied = (result) => {
    dropPointers(library);
    return result;
  };
  const skills = {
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
      for (const one of [path, ...copiesOf2(path)]) keep(library, id, one);
    },
    withdraw: (id) => tidied(withdraw(library, id)),
    choicesFor: (rule) => choicesFor(library, scopes, rule),
    homeCalled: (name) => homeCalled(library, name),
    destinationOf: (rule) => destinationOf(library, rule),
    takeOut: (id, provenance) => void tidied(retire(library, id, provenance, "moved")),
    putBack: (id, from) => tidied(putBack(library, id, from)),
    warningsAbout: (path) => warningsAbout(library, path),
    isCopy: (path, other) => copiesOf2(path).includes(other),
    rewordEntry: (id, keepsExample) => rewordEntry(library, id, keepsExample),
    restore(rule, block, path, provenance) {
      if (holderOf(rule.id)) return;
      if ((rule.written || path === RULES_PATH) && addUnmarked(library, rule, provenance)) return;
      const file = workspace.text(path) === void 0 ? route(library, scopes, { ...rule, skill: void 0 }) : library.include(path);
      restoreTo(library, file, rule, block, provenance);
      tellOthers(library, file, rule);
    }
  };
  return skills;
}

export {
  describeSaid,
  isObvious,
  isForCheckAlone,
  pictureOf,
  route,
  linterPaths,
  drifted,
  invalidFrontMatter,
  notLoaded,
  oversized,
  stanceOnForm,
  Novelty,
  openSkills
};
