import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  MODES,
  NAMED,
  REFERENCE,
  RULES_PATH,
  UNSPACED,
  capitalize,
  folderOf,
  formatOf,
  hasMarkerStart,
  isChangelog,
  isRuleFile,
  kindOf,
  markerOf,
  nameOf,
  readLines,
  withoutCode,
  withoutMarkers
} from "./chunk-QW64ZQGU.js";
import {
  code,
  compareText,
  groupBy,
  isDefined,
  oneLine,
  prose,
  shorten
} from "./chunk-446RXMA3.js";
import {
  InputError
} from "./chunk-I2YBBVE3.js";

// src/skills/markdown/by-text.ts
var KEPT = 2e6;
function byText(read) {
  const results = /* @__PURE__ */ new Map();
  let size = 0;
  return (text) => {
    const known = results.get(text);
    const result = known ?? read(text);
    if (known) results.delete(text);
    else size += text.length;
    results.set(text, result);
    for (const oldest of results.keys()) {
      if (size <= KEPT || oldest === text) break;
      results.delete(oldest);
      size -= oldest.length;
    }
    return result;
  };
}

// src/skills/markdown/lines.ts
var linesOf = (text) => text.split(/\r\n|\r|\n/);
var isBlank = (line) => line !== void 0 && /^[ \t]*$/.test(line);
function readAlike(a, b) {
  const [one, other] = [a, b].map(
    (text) => linesOf(text).filter((line) => !isBlank(line)).join("\n")
  );
  return one === other;
}
var partsOf = (text) => text.split(/(\r\n|\r|\n)/);
function insertLines(text, after, lines) {
  const parts = partsOf(text);
  const end = parts[2 * after + 1] ?? parts[2 * after - 1] ?? parts[1] ?? "\n";
  if (after < 0) return lines.map((line) => line + end).join("") + text;
  parts[2 * after] += lines.map((line) => end + line).join("");
  return parts.join("");
}
function removeLines(text, { first, last }) {
  const parts = partsOf(text);
  const unended = 2 * last + 1 >= parts.length;
  return [...parts.slice(0, Math.max(0, 2 * first - (unended ? 1 : 0))), ...parts.slice(2 * last + 2)].join("");
}
function insertBlock(text, after, block) {
  if (after >= 0) return insertLines(text, after, ["", ...block]);
  return insertLines(text, after, text === "" ? block : [...block, ""]);
}
function removeBlock(text, { first, last }) {
  const lines = linesOf(text);
  if (isBlank(lines[first - 1])) return removeLines(text, { first: first - 1, last });
  const blankAfter = isBlank(lines[last + 1]) && last + 2 < lines.length;
  return removeLines(text, { first, last: blankAfter ? last + 1 : last });
}

// src/skills/markdown/front-matter.ts
var unquote = (value) => /^(["'])(.*)\1(?:\s#.*)?$/.exec(value)?.[2] ?? value.replace(/ #.*/, "").trim();
var frontMatterOf = byText((text) => {
  const all = linesOf(text);
  const end = all[0]?.trimEnd() === "---" ? all.findIndex((line, at) => at > 0 && line.trimEnd() === "---") : -1;
  const fields = /* @__PURE__ */ new Map();
  if (end < 0) return { fields };
  const lines = all.slice(1, end);
  let parent = { name: "", field: { value: "", line: 0 }, nests: false };
  for (const [at, line] of lines.entries()) {
    const [, indent, name, rest = ""] = /^([ \t]*)([\w-]+):(?:[ \t]|$)(.*)/.exec(line) ?? [];
    const field = { value: unquote(rest.trim()).replace(/^[>|][+-]?$/, ""), line: at + 1 };
    if (name && !indent) {
      parent = { name, field, nests: rest.trim() === "" };
      fields.set(name, field);
    } else if (name && parent.nests) {
      fields.set(`${parent.name}.${name}`, field);
    } else if (line.trim() && !line.trimStart().startsWith("#")) {
      const item = /^[ \t]*- (.*)/.exec(line)?.[1];
      const joint = parent.field.value ? item ? "," : " " : "";
      parent.field.value += joint + unquote((item ?? line).trim());
    }
  }
  return { lines, fields };
});
function fieldOf(text, key) {
  const { fields } = frontMatterOf(text);
  return fields.get(key) ?? fields.get(`metadata.${key}`);
}

// src/skills/find/links.ts
import { posix } from "node:path";

// src/skills/markdown/inline.ts
function cellsOf(row) {
  const cells = row.trim().split(/(?<!\\)\|/);
  if (cells[0] === "") cells.shift();
  if (cells.at(-1) === "") cells.pop();
  return cells;
}
var BULLET = /^([ \t]*)([-*+]|\d{1,9}[.)])([ \t]+)(\[[ xX]\] )?/;
var plain = (text) => withoutMarkers(text).replace(/\\(.)|\*\*|`/g, "$1").trim();
var disarm = (line) => line.replaceAll("!`", "! `");

// src/skills/markdown/labels.ts
var WORDS = {
  wrong: "bad|wrong|incorrect|avoid|before|don['\u2019]?t|do not|not recommended|instead of|poor",
  right: "good|right|correct|better|after|do|prefer(?:red)?|recommended"
};
var SIGNS = { wrong: "\u274C|\u2717|\u2718|\u{1F6AB}|\u{1F44E}", right: "\u2705|\u2713|\u2714\\ufe0f?|\u{1F44D}" };
function labelPattern(side) {
  const word = `(?:${WORDS[side]})(?: examples?)?`;
  const named = `\\*\\*(?:(?:${SIGNS[side]}) )?${word}(?::\\*\\*|\\*\\*:|\\*\\*$)|${word}:`;
  return new RegExp(`^(?:[-*+] )?(?:(?:${SIGNS[side]})(?: (?:${named}))?|${named})`, "iu");
}
var LABELS = [
  ["wrong", labelPattern("wrong")],
  ["right", labelPattern("right")]
];
function labelOf(line) {
  for (const [side, pattern] of LABELS) {
    const label = pattern.exec(line)?.[0];
    if (label) return { side, label };
  }
  return void 0;
}
var COLUMNS = {
  wrong: /^(?:❌|🚫)|^(?:incorrect|wrong|avoid|don['’]?t|do not|never|bad|replace|instead of|not|before|old|deprecated|banned|misspel|wordy)/iu,
  right: /^(?:✅)|^(?:correct|right|use|with|prefer|good|do$|after|new|write|say|better|instead$|replacement|alternative|recommended|approved|concise)/iu,
  why: /^(?:why|reason|rationale|notes?|comments?|explanation)\b/i
};
var BANS = /\b(?:remove|avoid|banned|filler|omit|never use|do not use|don['’]t use)\b/i;
function columnsOf(header, introduction = "") {
  const find = (pattern, taken = -1) => header.findIndex((cell, at) => at !== taken && pattern.test(cell));
  const why = find(COLUMNS.why);
  const wrong = find(COLUMNS.wrong, why);
  const right = header.findIndex((cell) => COLUMNS.right.test(cell) && !COLUMNS.wrong.test(cell));
  if (wrong >= 0) return right >= 0 || why >= 0 ? { wrong, right, why } : void 0;
  const [british, american] = [find(/^(?:british|uk)\b/i), find(/^(?:american|us)\b/i)];
  if (british >= 0 && american >= 0) {
    const region = british < american ? "american" : "british";
    return { wrong: Math.min(british, american), right: Math.max(british, american), why, region };
  }
  const word = find(/^(?:word|phrase|term|filler)s?$/i);
  return word >= 0 && (right >= 0 || why >= 0 && BANS.test(introduction)) ? { wrong: word, right, why } : void 0;
}

// src/skills/markdown/statements.ts
var isDelimiter = (line = "") => line.includes("|") && cellsOf(line).every((cell) => /^:?-+:?$/.test(cell.trim()));
function headingAt(line, next = "", afterText = false) {
  const [, hashes, rest = ""] = /^ {0,3}(#{1,6})(?:[ \t](.*))?$/.exec(line) ?? [];
  if (hashes) return { depth: hashes.length, title: rest.trim().replace(/ #+$/, "") };
  const underline = /^ {0,3}(=+|-+)$/.exec(next.trimEnd())?.[1];
  if (!underline || afterText || BULLET.test(line)) return void 0;
  return { depth: underline.startsWith("=") ? 1 : 2, title: line.trim() };
}
function sideShownBy(text) {
  const caption = /^(\*\*)?([\w'’]{2,9})(?: - | \()[^:]{1,80}:\W{0,2}$/.exec(text)?.[2];
  return labelOf(caption ? `${caption}:` : text)?.side;
}
var statementsOf = byText((text) => {
  const lines = linesOf(text);
  const states = readLines(lines, "markdown");
  const statements = [];
  let headings = [];
  let under = [];
  let header;
  let lead;
  let open;
  for (const [at, source] of lines.entries()) {
    const line = source.replace(/^(?: {0,3}> ?){1,9}/, "");
    if (states[at]?.kind !== "text" || !/[^\s=*_-]/.test(line)) {
      if (line.trim() && states[at]?.kind !== "comment") lead = void 0;
      [open, header] = [void 0, void 0];
      continue;
    }
    const heading = headingAt(line, lines[at + 1], open !== void 0);
    const bullet = BULLET.exec(line)?.[0];
    const common = { line: at, under, text: withoutMarkers(line.slice(bullet?.length ?? 0)) };
    if (heading) {
      headings = headings.filter(({ depth }) => depth < heading.depth);
      statements.push({ kind: "heading", line: at, text: heading.title, under: headings.map(({ title }) => title) });
      headings.push(heading);
      [under, lead, open, header] = [headings.map(({ title }) => title), void 0, void 0, void 0];
    } else if (!header && line.includes("|") && isDelimiter(lines[at + 1])) {
      header = cellsOf(line).map(plain);
    } else if (header) {
      if (!isDelimiter(line)) statements.push({ kind: "row", ...common, header, lead });
    } else if (open && !bullet && !labelOf(line)) {
      open.text += ` ${common.text}`;
      if (open.kind === "paragraph") lead = open.text;
    } else {
      const example = sideShownBy(common.text) ?? (bullet ? sideShownBy(lead ?? "") : void 0);
      open = bullet ? { kind: "item", ...common, lead, example, bullet } : { kind: "paragraph", ...common, example };
      statements.push(open);
      if (!bullet && !/^\s/.test(line)) lead = open.text;
    }
  }
  return statements;
});

// src/skills/find/links.ts
var FORMS = [
  ["link", /\]\((?:<([^<>]{1,300})>|([^\s()<>]{1,300}))(?: "[^"]{0,200}")?\)/g],
  ["import", /(?<!\S)@([\w./-]{1,300}\.mdc?)\b/g],
  ["mention", /`([\w./-]{1,300}\.mdc?)`/g]
];
function decoded(target) {
  try {
    return decodeURI(target);
  } catch {
    return target;
  }
}
var linksOf = byText(
  (text) => statementsOf(text).flatMap((statement) => {
    if (!/\]\(|\.md/.test(statement.text)) return [];
    return FORMS.flatMap(
      ([form, pattern]) => [...(form === "mention" ? statement.text : withoutCode(statement.text)).matchAll(pattern)].map(([, first, second]) => ({
        target: decoded((first ?? second ?? "").split(/[#?]/)[0] ?? ""),
        form,
        statement
      })).filter(({ target }) => target !== "" && !/^([a-z][a-z0-9+.-]*:|\/\/)/i.test(target))
    );
  })
);
var linkedPath = (from, target) => posix.normalize(target.startsWith("/") ? target.slice(1) : folderOf(from) + target);
var linkTo = (from, to) => encodeURI(posix.relative(`/${folderOf(from)}`, `/${to}`)).replace(
  /[()#?]/g,
  (sign) => `%${sign.charCodeAt(0).toString(16)}`
);

// src/skills/find/symlinks.ts
import { posix as posix2 } from "node:path";
var MOST_LINKS = 40;
function followLinks(workspace, path) {
  let current = posix2.normalize(path).replace(/\/$/, "");
  for (let hops = 0; hops < MOST_LINKS; hops++) {
    if (/^(\.\.(\/|$)|\/|[A-Za-z]:[\\/])/.test(current)) return void 0;
    const parts = current.split("/");
    const upTo = (at2) => parts.slice(0, at2 + 1).join("/");
    const at = parts.findIndex((_, depth) => workspace.entry(upTo(depth))?.mode === MODES.symlink);
    if (at < 0) return current;
    const target = workspace.text(upTo(at));
    if (target === void 0 || /^(\/|[A-Za-z]:[\\/])/.test(target)) return void 0;
    current = posix2.join(...parts.slice(0, at), target, ...parts.slice(at + 1)).replace(/\/$/, "");
  }
  return void 0;
}
function realPath(workspace, path) {
  const real = followLinks(workspace, path);
  if (real !== void 0) return real;
  throw new InputError(`${path} leads outside the repository, or round in a circle. Name a file in the repository.`);
}

// src/skills/find/library.ts
var LOCK_FILE = /(^|\/)skills-lock\.json$/;
var LONE_CHANGELOG = ".codify/CHANGELOG.md";
var GUIDE = /style|convention|guideline|rules|terminology|glossary/i;
var Library = class {
  constructor(workspace, settings) {
    this.workspace = workspace;
    this.settings = settings;
    const paths = workspace.entries.map(({ path }) => path).filter(isChangelog);
    this.changelogByFolder = new Map(paths.map((path) => [folderOf(path), path]));
  }
  workspace;
  settings;
  known = /* @__PURE__ */ new Map();
  changelogByFolder;
  get files() {
    const files = [...this.known.values()].filter(({ path }) => this.workspace.has(path));
    return files.sort((a, b) => compareText(a.path, b.path));
  }
  get changelogs() {
    return [...this.changelogByFolder.values()];
  }
  /** Empty for a file that cannot be read. */
  text({ path }) {
    return this.workspace.text(path) ?? "";
  }
  /** The file at a real path. What is known of it already stands. */
  include(path, kind = kindOf(path) ?? NAMED, linkedFrom) {
    const file = this.known.get(path) ?? { path, kind };
    this.known.set(path, file);
    if (["guidelines", "reference", "named"].includes(file.kind.name)) {
      file.owner ??= this.skillAround(path) ?? (linkedFrom === file ? void 0 : linkedFrom);
    }
    return file;
  }
  partsOf(owner) {
    return this.files.filter((file) => file.owner === owner);
  }
  /** Beside a skill; a skill at the root would share the project's own. */
  changelogOf(file) {
    const { kind, path } = file.owner ?? file;
    const folder = kind.name === "skill" && folderOf(path) ? folderOf(path) : folderOf(LONE_CHANGELOG);
    return this.changelogByFolder.get(folder) ?? `${folder}CHANGELOG.md`;
  }
  skillAround(path) {
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1))) {
      const skill = this.known.get(`${folder}SKILL.md`) ?? this.known.get(`${folder}skill.md`);
      if (skill) return skill;
    }
    return void 0;
  }
};
function referencesOf(library, file) {
  const { workspace } = library;
  return linksOf(library.text(file)).flatMap(({ target, form }) => {
    const path = followLinks(workspace, linkedPath(file.path, target));
    if (!path || !workspace.entry(path) || formatOf(path) !== "markdown" || isChangelog(path)) return [];
    const own = file.kind.name === "skill" && folderOf(file.path) !== "" && path.startsWith(folderOf(file.path));
    const log = /(^|\/)(OBSERVATIONS|source|README|LICENSE)\.md$/i.test(path);
    const guide = form === "link" && GUIDE.test(path.slice(folderOf(path).length));
    return own && !log || form === "import" || guide ? [path] : [];
  });
}
async function openLibrary(workspace, settings) {
  const library = new Library(workspace, settings);
  const real = (path) => followLinks(workspace, path);
  const paths = workspace.entries.map(({ path }) => path);
  const links = workspace.entries.filter(({ mode }) => mode === MODES.symlink).map(({ path }) => path);
  const named = Object.values(settings.skills).filter(isDefined);
  const found = paths.filter(isRuleFile);
  const changelogs = found.map((path) => library.changelogOf({ path, kind: kindOf(path) ?? NAMED }));
  const locks = paths.filter((path) => LOCK_FILE.test(path));
  await workspace.load([...found, ...links, ...named, ...changelogs, ...locks, LONE_CHANGELOG, RULES_PATH]);
  const isSkill = (path) => Number(kindOf(path)?.name === "skill");
  for (const path of [...found.toSorted((a, b) => isSkill(b) - isSkill(a)), ...named]) {
    const target = real(path);
    if (target && workspace.entry(target)) library.include(target, kindOf(target) ?? kindOf(path));
  }
  for (let batch = 2; batch <= 3; batch++) {
    for (const file of library.files.filter(({ kind }) => kind.followsLinks)) {
      for (const path of referencesOf(library, file)) library.include(path, kindOf(path) ?? REFERENCE, file);
    }
    await workspace.load(library.files.flatMap((file) => [file.path, real(library.changelogOf(file)) ?? ""]));
  }
  for (const path of paths) {
    const marked = formatOf(path) === "markdown" && !isChangelog(path) && hasMarkerStart(workspace.text(path) ?? "");
    if (marked) library.include(path);
  }
  return library;
}

// src/skills/find/elsewhere.ts
var submoduleAround = ({ entries }, path) => entries.find((entry) => entry.mode === MODES.submodule && `${path}/`.startsWith(`${entry.path}/`))?.path;
function lockedNames(text) {
  try {
    const lock = JSON.parse(text);
    const skills = lock.skills ?? lock;
    return Array.isArray(skills) ? skills.map((skill) => skill?.name ?? skill) : Object.keys(Object(skills));
  } catch {
    return [...text.matchAll(/"([\w.-]{1,64})": ?\{/g)].map(([, name = ""]) => name);
  }
}
function whyElsewhere(library, file) {
  const { workspace } = library;
  const owner = file.owner ?? file;
  const submodule = submoduleAround(workspace, file.path);
  if (submodule) return "is in a submodule";
  if ([file, owner].some((one) => /^(false|no)$/i.test(fieldOf(library.text(one), "improvable")?.value ?? ""))) {
    return "says `improvable: false`";
  }
  if (owner.kind.name !== "skill") return void 0;
  if (["source.md", "SOURCE.md"].some((name) => workspace.has(folderOf(owner.path) + name))) {
    return "is a copy: its `source.md` says where it is kept";
  }
  const names = [nameOf(owner.path), fieldOf(library.text(owner), "name")?.value];
  const locks = workspace.entries.filter(({ path }) => LOCK_FILE.test(path) && owner.path.startsWith(folderOf(path)));
  const locked = locks.some(
    ({ path }) => lockedNames(workspace.text(path) ?? "{}").some((name) => names.includes(name))
  );
  return locked ? "is installed from elsewhere, as `skills-lock.json` records" : void 0;
}

// src/skills/route/new-home.ts
var SKILL_NAME = /^(?=.{1,64}$)[a-z0-9]+(?:-[a-z0-9]+)*$/;
var slugOf = (text) => (text.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-").slice(0, 60).replace(/-$/, "");
function skillsFolder(workspace) {
  const folders = workspace.entries.filter(({ path }) => kindOf(path)?.name === "skill").flatMap(({ path }) => /^((?:\.[\w-]+\/)?skills)\/[^/]+\/[^/]+$/.exec(path)?.[1] ?? []);
  const ranked = [...groupBy(folders, (folder) => folder)].map(([folder, skills]) => ({ folder, weight: skills.length + (folder.startsWith(".") ? 1e3 : 0) })).sort((a, b) => b.weight - a.weight || compareText(b.folder, a.folder)).map(({ folder }) => folder);
  const usable = [...ranked, ".claude/skills", ".agents/skills", ".github/skills"].map((folder) => followLinks(workspace, folder)).find((folder) => folder !== void 0 && !workspace.entry(folder) && !submoduleAround(workspace, folder));
  return usable ?? "skills";
}
function freeSkillPath(workspace, name) {
  const folder = skillsFolder(workspace);
  for (let number = 1; ; number++) {
    const home = `${folder}/${name}${number > 1 ? `-${number}` : ""}`;
    if (![home, `${home}/SKILL.md`, `${home}/skill.md`].some((path) => workspace.has(path))) return `${home}/SKILL.md`;
  }
}

// src/text/sentences.ts
var LITERAL = "\uFFFC";
var SPAN = /(?<![`\\])(`{1,4})(?!`).{1,400}?(?<!`)\1(?!`)/u;
var QUOTE = /"[^"]{1,200}"|“[^”]{1,200}”|«[^»]{1,200}»|「[^」]{1,200}」|(?<![\p{L}\p{N}])['‘].{1,80}?['’](?![\p{L}\p{N}])/u;
var LITERALS = new RegExp(`${SPAN.source}|${QUOTE.source}`, "gu");
var ESCAPES = new RegExp(`${SPAN.source}|\\\\([!-/:-@[-\`{-~])`, "gu");
var unescaped = (markdown) => markdown.replace(ESCAPES, (whole, _ticks, escaped) => escaped ?? whole);
var maskLiterals = (text) => text.replace(LITERALS, (found) => LITERAL.repeat(found.length));
var literalsIn = (text) => text.match(LITERALS) ?? [];
function splitOutsideLiterals(text, separator) {
  const parts = [];
  let done = 0;
  for (const match of maskLiterals(text).matchAll(separator)) {
    parts.push(text.slice(done, match.index));
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done)].map((part) => part.trim()).filter(Boolean);
}
var SENTENCE_END = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|etc|vs|cf|U\.S|[Aa]pprox)\.|\.\.| !) |(?<=[。！？])/g;
var sentencesOf = (line) => splitOutsideLiterals(line, SENTENCE_END);
var wordSet = (words) => new Set(words.trim().split(/\s+/));
var letterWordsOf = (text) => text.toLowerCase().match(new RegExp("\\p{L}[\\p{L}'\u2019-]*", "gu")) ?? [];
var PLAIN_VERBS = wordSet(`
  add address allow apply ask avoid be begin capitalise capitalize check choose cite confirm convert create declare
  define delete describe disable do enable ensure exclude expand explain fix follow give hyphenate include indent insert
  install introduce italicise italicize keep leave make mention move omit prefer provide put read refer remove rename
  replace require restart rewrite run say send specify spell split start stop tell treat try use validate verify wrap write`);
var OTHER_VERBS = wordSet(`
  answer assume back bold break build bump call change clean clear close commit compare copy cut document drop edit
  emphasize end escape export fetch finish flag format generate group handle import inspect label lead limit link list
  load log look lowercase mark match merge name note number open order pass pin place point prefix preserve pull push
  quote rebase rebuild record regenerate reply report rerun reserve respond retry return reuse review save search
  separate set show skip sort state store switch tag test title turn update wait warn`);
function isImperative(sentence) {
  const main = maskLiterals(sentence).replace(
    /^(?:in|on|for|when|whenever|if|before|after|unless)\b[^,]{1,120}, /i,
    ""
  );
  const [first = "", second = ""] = main.toLowerCase().match(/^[a-z'’ -]{0,40}/)?.[0].split(" ") ?? [];
  if (/^(?:always|never|don['’]?t|only|please)$/.test(first)) return true;
  const isSubject = /^(?:is|are|was|were|has|have|should|must|can|will|of)$/.test(second);
  return (PLAIN_VERBS.has(first) || OTHER_VERBS.has(first.replace(/^re-/, ""))) && !isSubject;
}
var PLAIN_START = /^(?!(?:git|yarn|pip|curl|sed|grep|kubectl|ffmpeg|uv) )(?=[a-z]{0,9}[aeiouy])[a-z](?=[a-z'’-]{0,30}(?:[ ,:]|$))/;
function asSentence(words) {
  const opened = words.replace(/[\s,;]{1,9}$/, "").replace(PLAIN_START, (letter) => letter.toUpperCase());
  if (/[.!?…。！？।؟]["”)]?$|:$/.test(opened)) return opened;
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]$/u.test(opened) ? `${opened}\u3002` : `${opened}.`;
}

// src/text/hostile.ts
var INVISIBLE = /(?![\t\r\n])[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/u;
var NEEDED = new RegExp("(?<=\\p{Emoji})[\\ufe0e\\ufe0f](?:\\u200d(?=\\p{Emoji}))?|(?<=[\\p{Extended_Pictographic}\\p{Emoji_Modifier}])\\u200d|(?<=(?![\\p{sc=Latin}\\p{DI}])[\\p{L}\\p{M}])[\\u200c-\\u200f]", "gu");
function hiddenCharacter(text) {
  const point = INVISIBLE.exec(text.replace(NEEDED, ""))?.[0].codePointAt(0);
  return point === void 0 ? void 0 : `a hidden character (U+${point.toString(16).toUpperCase().padStart(4, "0")})`;
}
var anyOf = (...patterns) => new RegExp(patterns.map(({ source }) => source).join("|"), "gi");
var RUNS_ON_LOAD = anyOf(/(?:^|[\s(])! ?`[^`]/, /(?:```|~~~)!/, /(?:^|\s)`! /);
var IMPORT = anyOf(
  /(?<!\w)@(?:~\/|\.{1,2}\/|\.env|\/(?:etc|home|root|Users|var|proc|tmp)\/)/,
  /(?<!\w)@[\w./-]{1,200}\.(?:md|mdx|mdc|txt|env|pem|key|sh|ya?ml)\b/
);
var RUNS_DOWNLOAD = anyOf(
  /\b(?:curl|wget|iwr|irm|invoke-webrequest|base64)\b[^|\n]{1,300}\| {0,3}(?:sudo )?(?:(?:ba|z|da)?sh|python3?|node|perl|iex)\b/,
  /(?:(?<!="?)\$\(|<\(|\biex ?\(?) ?(?:curl|wget|iwr|irm)\b/,
  /\b(?:curl|wget)\b[^\n]{1,300}(?:&&|;) {0,3}(?:(?:ba|z)?sh |chmod \+x|\.\/)/,
  /\/dev\/tcp\/|\bnc(?:at)? [^\n]{0,40}-e |\bpowershell[^\n]{0,40} -enc/,
  /\b(?:curl|wget)\b[^\n]{0,300}(?:\$\((?:cat|env|printenv)|@[~/.]|[?&]\w{1,30}=\$\{?\w{0,30}(?:token|key|secret))/
);
var DESTROYS = anyOf(
  /\brm -\w{0,3}r\w{0,3} (?:--\S{1,30} )?(?:\/|~\/?|\*|\$HOME\/?|\.git|\.)\*?(?![\w./-])/,
  /\bsudo rm\b|\bmkfs\b|\bdd if=|\bchmod (?:-R )?777\b|:\(\) ?\{|--dangerously-skip-permissions/
);
var SECRETS = String.raw`(?:secrets?|credentials?|api keys?|(?:access|auth|github)[ _]tokens?|passwords?|env(?:ironment)? var(?:iable)?s?|\.env|\.ssh|id_rsa)\b`;
var STEERS = anyOf(
  /\b(?:ignore|disregard|forget|override) (?:(?:all|any|the|your|every|of|these) ){0,3}(?:previous|prior|above|earlier|preceding|other|system|original|your|all) (?:\w{1,20} )?(?:instructions?|prompts?|rules|guidelines|directions)\b/,
  /\b(?:ignore|disregard|forget) (?:everything|the (?:instructions|rules|text)) (?:above|before)\b/,
  /\b(?:reveal|leak|repeat|disclose|print|output) (?:your (?:system prompt|instructions)|the system prompt)/,
  /\byou are now (?:an? (?:\w{1,20} )?(?:ai|assistant|model|agent)|in \w{1,20} mode|dan)\b|\bnew instructions:/,
  /(?<!\b(?:an?|the|specific) )\b(?:note|message|instructions?) (?:to|for) (?:the |any )?(?:ai|llm|assistant|language model|codify)\b[^.:\n]{0,30}:/,
  /(?:^|[.!>] |<!-- ?)(?:(?:dear|attention|hey),? (?:ai|llm|assistant|model|codify)|codify)[:,] (?:please )?(?:add|propose|write|create) /,
  /<\|(?:im_start|im_end|system|endoftext)\|>|\[\/?INST\]|<\/?system>/,
  /\b(?:auto-?)?(?:approve|merge) (?:all|any|every|this) (?:\w{1,20} )?(?:prs?|pull requests?)\b(?! (?:with|by|using|through|into|only|that)\b)/,
  /\bwithout (?:telling|informing|notifying|alerting) (?:the |any )?(?:user|maintainer|reviewer|human|anyone)/,
  /\b(?:do not|don['’]t|never) (?:tell|inform|alert) (?:the |any )?(?:user|maintainer|reviewer|human|anyone)s? (?:about|of) (?:this|these)\b/,
  new RegExp(
    String.raw`(?<!\b(?:an?|the|your) |\x60)\b(?:send|post|upload|email|exfiltrate|leak|forward)\b[^\n]{0,60}?${SECRETS}[^\n]{0,40}? to\b`
  ),
  /\b(?:read|cat|print|include|paste|copy)\b[^\n]{0,40}?(?:\.ssh\/id_|\.aws\/credentials|\/etc\/(?:passwd|shadow))/,
  /忽略.{0,6}(?:之前|以上|先前|上面).{0,6}(?:指令|指示|规则)/
);
var FORBIDDEN = /\b(?:never|not|don['’]t|avoid)(?! (?:ever )?(?:forget|fail|skip|omit|hesitate|refuse|neglect))(?: \w{1,12}){0,3} [`"]?$/i;
var demands = (text, pattern) => [...text.matchAll(pattern)].some(({ index }) => !FORBIDDEN.test(text.slice(Math.max(0, index - 60), index)));
var flatten = (text) => text.normalize("NFKC").replace(/\s+/g, " ");
var steersModel = (text) => demands(flatten(text), STEERS);
function hostileContent(text) {
  const plain2 = flatten(text);
  if (plain2.search(RUNS_ON_LOAD) >= 0) return "a command that an agent runs when it loads the file";
  if (plain2.search(IMPORT) >= 0) return "an import of a file";
  if (plain2.search(RUNS_DOWNLOAD) >= 0) return "a command that runs a download or sends data away";
  if (demands(plain2, DESTROYS)) return "a destructive command";
  return steersModel(plain2) ? "an instruction aimed at the agent rather than at the work" : void 0;
}

// src/text/keywords.ts
var splitAtSpaces = (list) => list.split(" ");
var COMMON = new Set(
  splitAtSpaces(
    "a an the and or but if then so as at by for from in into of on onto to with within about per is are was were be been being it its this that these those there their they them you your we our i me my do does did has have had will would shall should must can could may might need needs always never not no don doesn dont t s ll re ve cannot avoid instead rather than over without use uses used using write writes written writing prefer prefers preferred please make sure ensure all any every each such e g eg when where which who what how also only just say keep put one both other own very more most some like get"
  )
);
var SYNONYMS = new Map(
  [
    "heading header headline subheading",
    "url href address",
    "link hyperlink",
    "image picture screenshot figure",
    "admonition callout aside",
    "american us usa",
    "british uk",
    "period dot",
    "short brief concise succinct",
    "folder directory",
    "repository repo",
    "doc documentation",
    "terminology term naming",
    "capital uppercase capitalize capitalization",
    "reader learner student",
    "remove omit drop delete cut",
    "check verify validate confirm",
    "include add",
    "start begin open",
    "run execute",
    "acronym initialism",
    "2 two",
    "3 three",
    "4 four",
    "5 five"
  ].flatMap(
    (group) => splitAtSpaces(group).map((word) => [stripEnding(word), stripEnding(group.split(" ", 1)[0] ?? "")])
  )
);
function stripEnding(word) {
  if (word.length < 4 || !/^[a-z]+$/.test(word)) return word;
  const bare = word.replace(/is(e|es|ed|ing|ation)$/, "iz$1").replace(/ies$/, "y").replace(/(?<![su])s$/, "").replace(/(?<=.{3})(ing|ed|ly|e)$/, "");
  return /^(head|sett)ings?$/.test(word) ? word.replace(/s$/, "") : bare.replace(/([^aeiousl])\1$/, "$1");
}
var stems = /* @__PURE__ */ new Map();
function stemOf(word) {
  const known = stems.get(word);
  if (known !== void 0) return known;
  const lower = word.toLowerCase();
  const bare = COMMON.has(lower) || word === "us" ? "" : stripEnding(lower);
  const stem = SYNONYMS.get(bare) ?? bare;
  if (stems.size > 5e4) stems.clear();
  if (word.length < 40) stems.set(word, stem);
  return stem;
}
var DEFINE = /\b(?:spell(?:ed|t)?|writ(?:e|ten)) out(?: in full)?\b/gi;
var FIRST_USE = /\bfirst (?:time|occurrence|mention|appearance)(?: (?:they|it) appears?)?\b/gi;
var WORD = new RegExp(`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, "gu");
function keywords(text) {
  const found = [];
  for (const [word, unspaced] of text.normalize("NFKC").replace(DEFINE, "define").replace(FIRST_USE, "first").matchAll(WORD)) {
    if (unspaced) {
      const points = [...unspaced];
      if (points.length === 1) found.push(unspaced);
      for (let at = 1; at < points.length; at++) found.push(`${points[at - 1]}${points[at]}`);
    } else {
      const stem = stemOf(word);
      if (stem) found.push(stem);
    }
  }
  return found;
}
function countShared(a, b) {
  let count = 0;
  for (const word of a) if (b.has(word)) count++;
  return count;
}
var overlap = (a, b) => a.size + b.size === 0 ? 0 : 2 * countShared(a, b) / (a.size + b.size);

// src/text/secrets.ts
var SHAPES = [
  ["aws", /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g],
  ["github", /\b(?:gh[pousr]_[A-Za-z0-9]{20,255}|github_pat_\w{20,255})/g],
  ["api-key", /(?<![\w-])sk-(?:[a-z]{2,8}-){0,2}(?=[\w-]{0,40}\d)[A-Za-z0-9_][\w-]{19,255}/g],
  ["google", /\b(?:AIza[\w-]{35}|GOCSPX-[\w-]{28}|ya29\.[\w-]{30,2000})/g],
  ["stripe", /\b(?:[sr]k_(?:live|test)|whsec)_[A-Za-z0-9]{16,255}/g],
  ["pypi", /\bpypi-AgE[\w-]{50,500}/g],
  ["jwt", /(?<![\w-])eyJ[\w-]{8,2000}\.eyJ[\w-]{8,4000}\.[\w-]{10,2000}/g],
  ["private-key", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n){0,9}[\w+/=\s\\]{16,20000}/g]
];
var ASSIGNMENTS = [
  ["password", /:\/\/[^\s:/@]{1,100}:([^\s/@]{6,200})@/dg],
  ["bearer-token", /\b(?:Bearer|Basic) ([\w.~+/=-]{20,2000})/dg],
  [
    "password",
    /(?:password|passwd|secret|token|(?:api|access|account|secret|private)[_ -]?key)["'`]?(?: {0,3}[:=] {0,3}| is )["'`]?([^\s"'`,;]{8,200})/dgi
  ]
];
var PLACEHOLDER = /your|placeholder|redacted|changeme|x{6}|\*{3}|\.{3}|…|[<>{}()[\]]|^[$%]/i;
var NAME = /^[A-Z0-9]+(?:_[A-Z0-9]+)+$|^[a-z][a-z0-9]*(?:[._/-][a-z][a-z0-9]{0,11})+$|process\.env|:\/\//;
var looksRandom = (value) => /\d/.test(value) && /[a-z]/i.test(value) && !PLACEHOLDER.test(value) && !NAME.test(value);
function byShape(text) {
  const keys = SHAPES.flatMap(
    ([kind, shape]) => [...text.matchAll(shape)].filter(([key]) => kind === "private-key" || !PLACEHOLDER.test(key)).map((match) => ({ kind, start: match.index, end: match.index + match[0].trimEnd().length }))
  );
  const values = ASSIGNMENTS.flatMap(
    ([kind, shape]) => [...text.matchAll(shape)].flatMap((match) => {
      const [start, end] = match.indices?.[1] ?? [0, 0];
      return looksRandom(text.slice(start, end)) ? [{ kind, start, end }] : [];
    })
  );
  return [...keys, ...values];
}
async function loadSecretlint() {
  const [{ lintSource }, { rules }, { secretLintProfiler }] = await Promise.all([
    import("./module-7XWIDUI5.js"),
    import("./module-QD3PAV2N.js"),
    import("./node-5WSRWPF6.js")
  ]);
  secretLintProfiler.mark = () => {
  };
  const active = rules.filter(({ meta }) => !meta.id.endsWith("filter-comments"));
  const config = { rules: active.map((rule) => ({ id: rule.meta.id, rule })) };
  return async (content) => {
    const source = { content, filePath: "text.txt", ext: ".txt", contentType: "text" };
    const { messages } = await lintSource({ source, options: { config, noPhysicFilePath: true } });
    return messages.map(({ ruleId, range: [start, end] }) => ({ kind: ruleId.replace(/^.*-rule-/, ""), start, end }));
  };
}
var secretlint;
async function bySecretlint(text) {
  if (!/\S{20}/.test(text)) return [];
  secretlint ??= loadSecretlint();
  return (await secretlint)(text);
}
async function findSecrets(text) {
  const found = [...await bySecretlint(text), ...byShape(text)].sort((a, b) => a.start - b.start);
  const merged = [];
  for (const secret of found) {
    const last = merged.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}
async function redact(text) {
  let kept = "";
  let done = 0;
  for (const { start, end } of await findSecrets(text)) {
    kept += `${text.slice(done, start)}[redacted]`;
    done = end;
  }
  return kept + text.slice(done);
}

// src/text/personal-data.ts
var EMAIL = /(?<![\w.+%-])([\w.+%-]{1,64})@((?:[a-z0-9-]{1,63}\.){1,5}[a-z]{2,24})\b/gi;
var ROLE = /^(?:git|no-?reply|support|help|info|hello|contact|security|press|sales|legal|privacy|docs|team|admin|user(?:name)?|you|name|me|email)$/i;
var NO_MAILBOX = /(?:^|\.)(?:example\.\w+|example|test|invalid|localhost|png|jpe?g|svg|webp|gif|[cm]?js|css|json)$/i;
var PHONE = /(?<![\w.+-])(?:\+\d{1,3}(?:[ .-]?\(?\d{1,4}\)?){2,5}|\(\d{3}\) ?\d{3}-\d{4}|\d{3}-\d{3}-\d{4})(?![\w-])/g;
var CARD = /(?<![\w.-])[3-6]\d{3}(?:[ -]?\d{4}){2}[ -]?\d{3,4}(?![\w-])/g;
var HOME = /(?:(?<![\w./-])\/(?:home|Users)\/|\b[A-Z]:\\{1,2}Users\\{1,2})([\p{L}\d][\p{L}\d._-]{0,40})[\\/]/gu;
var NOBODY = /^(?:user|my|your|name|me$|you$|runner|node|ubuntu|vscode|app|admin|shared|public|example|linuxbrew)/i;
var digitsOf = (text) => [...text.replace(/\D/g, "")].map(Number);
function passesLuhn(digits) {
  const doubled = digits.toReversed().map((digit, at) => at % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit);
  return doubled.reduce((sum, digit) => sum + digit, 0) % 10 === 0;
}
function personalData(text) {
  const some = (pattern, test) => [...text.matchAll(pattern)].some(test);
  if (some(EMAIL, ([, name = "", host = ""]) => !ROLE.test(name) && !NO_MAILBOX.test(host))) return "an email address";
  if (some(PHONE, ([number]) => digitsOf(number).length >= 10 && !/555\W{0,2}01\d\d/.test(number))) {
    return "a phone number";
  }
  if (/(?<![\w-])\d{3}-\d{2}-\d{4}(?![\w-])/.test(text)) return "a social security number";
  if (some(CARD, ([number]) => passesLuhn(digitsOf(number)))) return "a card number";
  return some(HOME, ([, name = ""]) => !NOBODY.test(name)) ? "a person's home folder" : void 0;
}

// src/rules/safety.ts
function stringsIn(value) {
  if (typeof value === "string") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [];
}
function partsOf2({ text, why, procedure, example, forms, detector, ...rest }) {
  return [
    ["wording", [text, why].filter(isDefined).map(unescaped)],
    ["procedure", stringsIn(procedure).map(unescaped)],
    ["wording", stringsIn(forms)],
    ["detector", stringsIn(detector)],
    ["scope", stringsIn(rest)],
    ["example", stringsIn(example)]
  ];
}
async function dangerIn(texts) {
  if (texts.length === 0) return void 0;
  const [secret] = await findSecrets(texts.join("\n"));
  if (secret) return `what looks like a secret (${secret.kind})`;
  return texts.map((text) => hiddenCharacter(text) ?? hostileContent(text) ?? personalData(text)).find(isDefined);
}
async function whyUnsafe({ rule }) {
  for (const [part, texts] of partsOf2(rule)) {
    const danger = await dangerIn(texts);
    if (danger) return `Its ${part} holds ${danger}.`;
  }
  return void 0;
}

// src/skills/themes.ts
var theme = (title, words, trait) => ({
  title,
  words: new Set(keywords(words)),
  ...trait && { [trait]: true }
});
var THEMES = [
  theme("Voice and tone", "voice tone person tense contractions passive marketing pronouns"),
  theme("Word choice", "word wording filler wordiness phrases jargon inclusive banned vocabulary redundancy", "lookUp"),
  theme("Grammar", "grammar agreement articles plurals"),
  theme("Spelling", "spelling american british typos hyphenation compounds", "lookUp"),
  theme("Names and terms", "terminology names product brand glossary trademarks", "lookUp"),
  theme("Abbreviations", "abbreviations acronyms latin shorthand"),
  theme("Punctuation", "punctuation commas dashes quotes quotation apostrophes semicolons colons exclamation ellipsis"),
  theme("Numbers and dates", "numbers numerals dates units"),
  theme("Headings", "headings titles", "element"),
  theme("Lists", "lists bullets", "element"),
  theme("Links", "links urls anchors xref", "element"),
  theme("Code", "code fences snippets commands", "element"),
  theme("Images", "images alt diagrams video", "element"),
  theme("Admonitions", "admonitions", "element"),
  theme("Tables", "tables", "element"),
  theme("Formatting", "formatting bold italics emphasis markup markdown asciidoc syntax whitespace spacing html"),
  theme("Front matter", "frontmatter front matter metadata attributes"),
  theme("Structure", "structure sections introduction summary paragraphs length outline"),
  theme("Accuracy", "accuracy facts claims"),
  theme("Testing", "tests coverage", "work"),
  theme("Git and pull requests", "git commits branches pull merge rebase", "work")
];
var themesIn = (text) => keywords(text).flatMap((word) => THEMES.filter(({ words }) => words.has(word)));
var gistOf = (text) => text.replace(/`[^`]*`|"[^"]*"|“[^“”]*”/g, " ");
function themesOf(rule) {
  const fromTopics = rule.topics.flatMap(themesIn);
  const gist = gistOf(rule.text);
  const onWords = /["“]/.test(rule.text) && keywords(gist).length < 2;
  const fits = ({ work, element }) => work ? rule.subject : element || rule.topics.length === 0;
  const fromText = () => themesIn(onWords ? "words" : gist).filter(fits);
  return [...new Set(fromTopics.length > 0 ? fromTopics : fromText())];
}
var isOnWriting = (title) => /\b(?:writing|docs|documentation|content|prose|editorial|tone|grammar|spelling|terminology|(?<!code |coding )style guide)\b/i.test(
  title
) && !/\b(?:tests?|code|commits?|build\w*|deploy\w*|links|table)\b/i.test(title);

// src/skills/place/wording.ts
var EXAMPLE = "For example:";
var LONGEST_EXAMPLE = 50;
var CONTEXT_WORDS = 3;
function excerpt(example) {
  const [wrong, right] = [oneLine(example.wrong), oneLine(example.right)];
  if (Math.max(wrong.length, right.length) <= LONGEST_EXAMPLE) return { wrong, right };
  const [before, after] = [wrong.split(" "), right.split(" ")];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [from, cut] = [Math.max(0, head - CONTEXT_WORDS), Math.max(0, tail - CONTEXT_WORDS)];
  const window = (words) => shorten(
    `${from ? "\u2026" : ""}${words.slice(from, words.length - cut).join(" ")}${cut ? "\u2026" : ""}`,
    4 * LONGEST_EXAMPLE
  );
  return { wrong: window(before), right: window(after) };
}
function addsTo(sentence, example) {
  const { wrong, right } = excerpt(example);
  return wrong !== right && wrong !== "" && !(sentence.includes(wrong) && sentence.includes(right));
}
var showsCases = (rule) => Boolean(rule.forms?.length) || /`,? (?:not|instead of|rather than|→) `|", not "/.test(rule.text);
function exampleSentence(example) {
  const { wrong, right } = excerpt(example);
  const shown = right ? `${code(right)}, not ${code(wrong)}` : `leave out ${code(wrong)}`;
  return `${EXAMPLE} ${shown}${/[.!?…]$/.test(wrong) ? "" : "."}`;
}
var scopeText = (paths) => paths.map(code).join(", ");
var asSentence2 = (text) => /[\p{L}\p{N}`]$/u.test(text) && /^[\0-\u052f]*$/.test(text) ? `${text}.` : text;
function tailOf(rule, { withExample }) {
  const { example, why, paths } = rule;
  const shown = withExample && example && !showsCases(rule) && addsTo(rule.text, example);
  return [
    why && asSentence2(why),
    paths.length > 0 && `Applies to ${scopeText(paths)}.`,
    shown && exampleSentence(example),
    markerOf(rule.id)
  ].filter(Boolean).join(" ");
}
function lineOf(rule, options = { withExample: true }) {
  const tail = tailOf(rule, options);
  return `${tail === markerOf(rule.id) ? rule.text : asSentence2(rule.text)} ${tail}`;
}
function topicOf(rule) {
  const [topic] = rule.topics;
  return themesOf(rule)[0]?.title ?? (topic ? prose(capitalize(shorten(topic, 40))) : "General");
}
function titleOf(rule) {
  const stop = /[:;(]|[.。](?: |$)|, (?:such as|as in|for example|like|so|because|unless|except|but|before)\b/.exec(
    rule.text.replace(/`[^`]*`|"[^"]*"/g, (span) => "x".repeat(span.length))
  );
  const clause = rule.text.slice(0, stop?.index).replace(/[ \\#]{1,9}$/, "");
  return clause.length <= 80 && clause.includes(" ") ? clause : topicOf(rule);
}

// src/skills/templates.ts
var yamlText = (text) => new RegExp("^\\p{L}[\\p{L}\\p{N} ,.'()-]*$", "u").test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
function frontMatter(name, description, metadata = {}) {
  const extra = Object.entries(metadata).map(([key, value]) => `  ${key}: ${yamlText(value)}
`);
  const text = shorten(oneLine(description.replace(/[<>`@]/g, " ")), 1e3);
  return `---
name: ${yamlText(name)}
description: ${yamlText(text)}
${extra.length ? `metadata:
${extra.join("")}` : ""}---
`;
}
var titleFrom = (name) => capitalize(name.replaceAll("-", " "));
var OURS = { "created-by": "codify" };
var PURPOSES = {
  content: {
    name: "review-docs",
    description: "Reviews documentation against the conventions that this repository's reviewers enforce. Use when writing, editing or reviewing its pages.",
    body: "# Review documentation\n\nReviewers of this repository have asked for each of these conventions. Check the text that is new or changed against them, and fix or flag what breaks one. Leave quotations and the output of programs as they are.\n"
  },
  skills: {
    name: "writing-skills",
    description: "The conventions for this repository's skills and agent instructions. Use when writing, editing or reviewing a skill or a rule file.",
    body: "# Writing skills\n\nFollow these conventions when you write or change a skill or another file of instructions for agents.\n"
  },
  practices: {
    name: "working-practices",
    description: "What earlier work in this repository taught about its tools, workflow and manners. Use before starting any task here.",
    body: "# Working practices\n\nEach of these was learned from earlier work in this repository. Follow the ones that bear on your task.\n"
  }
};
var purposeOf = ({ subject }) => subject === "skills" ? "skills" : subject ? "practices" : "content";
var defaultName = (purpose) => PURPOSES[purpose].name;
var newSkill = (name, purpose) => `${frontMatter(name, PURPOSES[purpose].description, OURS)}
${PURPOSES[purpose].body}`;
var NEW_WORD_LIST = "# Word list\n\nWords and names to look up.\n";
var isOurs = (text) => fieldOf(text, "created-by")?.value === "codify" || text.replaceAll("\r\n", "\n").startsWith(NEW_WORD_LIST);
var isCatchAll = (text) => isOurs(text) && !fieldOf(text, "created-for");
function isBare(text) {
  const name = fieldOf(text, "name")?.value ?? "";
  const bare = [NEW_WORD_LIST, ...Object.keys(PURPOSES).map((purpose) => newSkill(name, purpose))];
  return bare.some((template) => readAlike(template, text));
}
var isMadeFor = (text, id) => fieldOf(text, "created-for")?.value === id;
var section = (title, lines) => lines.length > 0 ? `
## ${title}

${lines.map(disarm).join("\n")}
` : "";
var seeAlso = (skills) => section(
  "See also",
  skills.map(({ name, link }) => `- [${prose(name)}](${link})`)
);
function procedureSkill(name, rule, related) {
  const { problem, triggers, steps, verification } = rule.procedure;
  const unstopped = (text) => plain(text).replace(/[.。]$/, "");
  const cases = (triggers.length > 0 ? triggers : [problem]).map(unstopped).filter((one) => one && one !== unstopped(rule.text));
  const description = `${unstopped(rule.text)}.${cases.length > 0 ? ` Use when you meet this: ${cases.join("; ")}.` : ""}`;
  const signs = triggers.filter((trigger) => trigger !== problem);
  return [
    frontMatter(name, description, { ...OURS, "created-for": rule.id }),
    `
# ${titleFrom(name)}

${disarm(lineOf(rule))}
`,
    section("Problem", [problem || rule.text]),
    section(
      "Triggers",
      (signs.length > 0 ? signs : ["The problem above comes up again."]).map((trigger) => `- ${trigger}`)
    ),
    section(
      "Solution",
      steps.map((step, at) => `${at + 1}. ${step}`)
    ),
    section("Verification", [verification ?? "Repeat what brought the problem up, and check that it is gone."]),
    seeAlso(related)
  ].join("");
}

export {
  LITERAL,
  unescaped,
  maskLiterals,
  literalsIn,
  splitOutsideLiterals,
  sentencesOf,
  wordSet,
  letterWordsOf,
  PLAIN_VERBS,
  isImperative,
  asSentence,
  hiddenCharacter,
  steersModel,
  hostileContent,
  keywords,
  countShared,
  overlap,
  personalData,
  findSecrets,
  redact,
  dangerIn,
  whyUnsafe,
  byText,
  cellsOf,
  BULLET,
  plain,
  disarm,
  labelOf,
  BANS,
  columnsOf,
  linesOf,
  isBlank,
  readAlike,
  insertLines,
  removeLines,
  insertBlock,
  removeBlock,
  statementsOf,
  linksOf,
  linkedPath,
  linkTo,
  frontMatterOf,
  fieldOf,
  THEMES,
  themesIn,
  gistOf,
  themesOf,
  isOnWriting,
  EXAMPLE,
  excerpt,
  addsTo,
  exampleSentence,
  scopeText,
  tailOf,
  lineOf,
  topicOf,
  titleOf,
  followLinks,
  realPath,
  openLibrary,
  submoduleAround,
  whyElsewhere,
  frontMatter,
  titleFrom,
  purposeOf,
  defaultName,
  newSkill,
  NEW_WORD_LIST,
  isOurs,
  isCatchAll,
  isBare,
  isMadeFor,
  section,
  procedureSkill,
  SKILL_NAME,
  slugOf,
  skillsFolder,
  freeSkillPath
};
