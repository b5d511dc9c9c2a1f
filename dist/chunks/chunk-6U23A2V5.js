import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  CODEX_SETTINGS,
  NEW_WORD_LIST,
  fieldOf,
  followLinks,
  frontMatterOf,
  generatedFrom,
  isBare,
  isMadeFor,
  isOurs,
  isStyleGuide,
  linkTo,
  linkedPath,
  loadersOf,
  markdownLinksOf,
  pathsTo,
  purposeOf,
  realPath,
  standsFor,
  statementsOf,
  whyElsewhere,
  withoutFrontMatter
} from "./chunk-NWNSOS2W.js";
import {
  partsOf
} from "./chunk-IBYM7GNQ.js";
import {
  MODES,
  REFERENCE,
  contentFilter,
  folderOf,
  isChangelog,
  isRuleFile,
  matcher,
  memoize,
  nameOf,
  readLines
} from "./chunk-BXZJRZPU.js";
import {
  LITERAL,
  RULES_PATH,
  compareText,
  diffArrays,
  groupBy,
  isDefined,
  isImperative,
  isTalk,
  literalsIn,
  maskLiterals,
  sentencesOf,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  ancestorsOf,
  bodyOf,
  countExamples,
  countLearnedLines,
  dividerOf,
  endOf,
  holdersOf,
  learnedIn,
  outlineOf,
  removeItem,
  sourceOf,
  toLocated,
  whyUnparsed,
  withoutLearned,
  wordingOf
} from "./chunk-KMIYT7AU.js";
import {
  EXAMPLE,
  byText,
  excerpt,
  insertBlock,
  insertLines,
  isBlank,
  lineOf,
  linesOf,
  readAlike,
  removeBlock,
  removeLines,
  scopeText,
  tailOf,
  titleOf,
  topicOf
} from "./chunk-X4TJKDZ3.js";
import {
  BULLET,
  THEMES,
  cellsOf,
  columnsOf,
  countShared,
  disarm,
  gistOf,
  isOnGit,
  isOnWriting,
  keywords,
  labelOf,
  markerOf,
  markersIn,
  overlap,
  plain,
  themesIn,
  themesOf
} from "./chunk-ULZK7BVG.js";
import {
  code,
  fence,
  plural,
  prose,
  shorten
} from "./chunk-ID5BUN5N.js";

// src/skills/find/scope.ts
var SAMPLE = 300;
function scopeOf(library, file) {
  const { kind, path } = file.owner ?? file;
  const { fields } = frontMatterOf(library.text(file.owner ?? file));
  const listed = fields.get("alwaysApply")?.value === "true" ? "" : fields.get(kind.scopeKey ?? "")?.value ?? "";
  const globs = (listed.replace(/^\[(.*)\]$/, "$1").match(/(?:\{[^{}]{0,200}\}|[^,])+/g) ?? []).map((glob) => glob.trim().replace(/^["']|["']$/g, "")).filter((glob) => glob !== "" && glob.length <= 200 && glob.split("*").length <= 12);
  if (globs.length > 0) return globs;
  const folder = kind.coversFolder ? folderOf(path).replace(/\.(cursor|claude|gemini)\/.*/, "") : "";
  return folder ? [`${folder.replace(/[()[\]{}*?!+@]/g, "\\$&")}**`] : [];
}
var Scopes = class {
  constructor(library) {
    this.library = library;
  }
  library;
  samples = /* @__PURE__ */ new Map();
  shares = /* @__PURE__ */ new Map();
  /** Content files that the globs match, evenly spread. With none, paths made up from the globs. */
  sample(globs) {
    const known = this.samples.get(globs.join("\n"));
    if (known) return known;
    const [isContent, matches] = [contentFilter(this.library.settings), matcher(globs)];
    const all = this.library.workspace.entries.map(({ path }) => path).filter((path) => isContent(path) && (globs.length > 0 ? matches(path) : !isRuleFile(path)));
    const spread = all.filter((_, at) => at % Math.ceil(all.length / SAMPLE) === 0);
    const sample = all.length > 0 ? spread : globs.map((glob) => glob.replace(/\*\*$/, "page.md").replaceAll("*", "x"));
    this.samples.set(globs.join("\n"), sample);
    return sample;
  }
  /** How much of what `paths` match the rule file is about, from 0 to 1. */
  share(file, paths) {
    const scope = scopeOf(this.library, file);
    if (scope.length === 0) return 1;
    const key = JSON.stringify([scope, paths]);
    const sample = this.sample(paths);
    const share = this.shares.get(key) ?? (sample.length ? sample.filter(matcher(scope)).length / sample.length : 0);
    this.shares.set(key, share);
    return share;
  }
};

// src/skills/find/copies.ts
var MIRRORED = 0.85;
function sourceOf2(library, file) {
  return library.at(generatedFrom(library.workspace, file.path, library.text(file))?.source ?? "") ?? file;
}
function holderOfRules(library, file) {
  const source = sourceOf2(library, file);
  return library.at(standsFor(library.workspace, source.path, library.text(source)) ?? "") ?? source;
}
var jobOf = (library, file) => file.kind.alwaysRead ? `in ${scopeOf(library, file)}` : nameOf(file.path).replace(/\.instructions$/, "");
var groupsOf = memoize(
  (library) => groupBy(
    library.files.filter(({ owner }) => !owner),
    (file) => jobOf(library, file)
  )
);
var linesIn = (text) => new Set(
  withoutFrontMatter(text).match(/\S.*/g)?.filter((line) => !line.includes("<!-- codify:"))
);
function partsLike(library, file, owner, copies) {
  if (!file.path.startsWith(folderOf(owner.path))) return [];
  const inner = file.path.slice(folderOf(owner.path).length);
  return copies.flatMap(({ path }) => library.at(folderOf(path) + inner) ?? []).filter((twin) => twin !== file);
}
function twinsOf(library, file) {
  if (file.owner) return partsLike(library, file, file.owner, twinsOf(library, file.owner));
  return (groupsOf(library).get(jobOf(library, file)) ?? []).filter(
    (other) => other.path !== file.path && library.workspace.has(other.path) && holderOfRules(library, other) === other
  );
}
function mirrorsOf(library, file) {
  if (file.owner) return partsLike(library, file, file.owner, mirrorsOf(library, file.owner));
  const lines = (one) => linesIn(library.workspace.original(one.path) ?? "");
  return twinsOf(library, file).filter(
    (other) => lines(other).size > 1 && overlap(lines(other), lines(file)) >= MIRRORED
  );
}

// src/skills/changelog/entry.ts
function some(items, most, show) {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).map(show).join(", ") + more;
}
function sourceOf3({ evidence, url }) {
  const base = url && /^https?:\/\/[\w.:/-]+$/.test(url) ? url.replace(/\/$/, "") : void 0;
  const linked = (text, path) => base ? `[${text}](${base}/${path})` : text;
  const { count, pulls, commits, by, logs = [] } = evidence;
  const shas = commits.filter((sha) => /^[0-9a-f]+$/.test(sha));
  const parts = [
    some(pulls, 8, (pull) => linked(`#${pull}`, `pull/${pull}`)),
    shas.length > 0 && `${shas.length > 1 ? "commits" : "commit"} ${some(shas, 3, (sha) => linked(code(sha.slice(0, 7)), `commit/${sha}`))}`,
    some(logs, 3, ({ path, line }) => code(`${path}:${line}`)),
    count > 0 && logs.length === 0 && plural(count, "correction"),
    by.length > 0 && `${count > 0 || logs.length > 0 ? "by" : "stated by"} ${some(by, 5, (name) => prose(shorten(name, 60)))}`
  ];
  return parts.filter(Boolean).join("; ");
}
var signatureOf = (id) => `(${id.includes("-") ? "batch" : "rule"} \`${id}\`)`;
function entryFor({ tag, id, text, example, file, section }, provenance) {
  const where = [file && code(file), section && prose(shorten(section.replace(/[*`\\]/g, ""), 80))].filter(Boolean).join(", ");
  const { wrong, right } = example ? excerpt(example) : { wrong: "", right: "" };
  const details = [
    ["Where", where],
    ["Reason", prose(shorten(provenance.note ?? "", 300))],
    ["Source", sourceOf3(provenance)],
    ["Before", wrong && code(wrong)],
    ["After", wrong && (right ? code(right) : "removed")]
  ].flatMap(([name, value]) => value ? [disarm(`${name}: ${value}`)] : []);
  return { tag, id, date: provenance.date, summary: disarm(`[${tag}] ${text} ${signatureOf(id)}`), details };
}

// src/skills/changelog/insert.ts
var NEW_CHANGELOG = "# Changelog\n\nWhere each learned rule came from, newest first.\n";
var DATE = /\d{4}-\d\d-\d\d/;
var VERSION = /(?<![\d.])\d{1,9}\.\d{1,9}(?:\.\d{1,9})?/;
var UNRELEASED = /unreleased/i;
var GROUPS = {
  instruction: "Added",
  fact: "Added",
  check: "Added",
  example: "Changed",
  retired: "Removed",
  moved: "Changed",
  cases: "Changed"
};
var GROUP = /^(Added|Changed|Deprecated|Removed|Fixed|Security)$/;
var isRelease = ({ title }) => [DATE, VERSION, UNRELEASED].some((pattern) => pattern.test(title));
function releaseTitle(titles, date, version) {
  const [newest] = titles;
  if (newest === void 0) return date;
  if (UNRELEASED.test(newest)) return newest;
  if (VERSION.test(newest) && !version) return newest.startsWith("[") ? "[Unreleased]" : "Unreleased";
  if (version && VERSION.exec(newest)?.[0] === version) return newest;
  const bare = newest.replace(/\]\([^()]*\)/, "]");
  const ends = [DATE, VERSION].map((pattern) => pattern.exec(bare)).map((found) => found ? found.index + found[0].length : 0);
  const end = Math.max(...ends);
  return (bare.slice(0, end) + (/^[\])*]*/.exec(bare.slice(end))?.[0] ?? "")).replace(DATE, date).replace(VERSION, version ?? "");
}
function headingLike(model, title) {
  if (!model?.heading || model.heading.first === model.heading.last)
    return [`${"#".repeat(model?.depth ?? 2)} ${title}`];
  return [title, (model.depth === 1 ? "=" : "-").repeat(title.length)];
}
function rowFor(header, entry, version) {
  const names = cellsOf(header).map(plain);
  const values = names.map(
    (name) => /date|when/i.test(name) ? entry.date : /version/i.test(name) ? version ?? "" : ""
  );
  const text = names.findLastIndex((name) => /change|description|summary|what|rule|note/i.test(name));
  values.splice(text, 1, [entry.summary, ...entry.details].join(" \xB7 ").replace(/(?<!\\)\|/g, "\\|"));
  return `| ${values.join(" | ")} |`;
}
function atTop(outline, section, item, gap) {
  const list = section.blocks.find(({ type }) => type === "list");
  const [first, second] = list?.children ?? [];
  if (first)
    return insertLines(outline.text, first.first - 1, second && second.first > first.last + 1 ? [...item, ""] : item);
  const last2 = bodyOf(section).at(-1)?.last;
  const top = last2 === void 0 ? section.heading : void 0;
  return top ? below(outline, top.last, [...gap, ...item]) : below(outline, last2 ?? -1, ["", ...item]);
}
function below({ text, lines }, after, entry) {
  if (after < 0) return insertBlock(text, after, entry.slice(1));
  return insertLines(text, after, /^(#|\s*$)/.test(lines[after + 1] ?? "") ? entry : [...entry, ""]);
}
function above(outline, heading, lines) {
  const spaced = heading.first === 0 || isBlank(outline.lines[heading.first - 1]) || heading.last > heading.first;
  return insertLines(outline.text, heading.first - 1, spaced ? [...lines, ""] : lines);
}
function withEntry(text, entry, version) {
  const outline = outlineOf(text);
  const { sections, lines } = outline;
  const blocks = sections.flatMap((section) => section.blocks);
  const releases = sections.filter(isRelease);
  const [newest] = releases;
  const list = blocks.find(({ type }) => type === "list");
  const table = blocks.find(({ type }) => type === "table");
  if (!newest && !list && table)
    return insertLines(text, table.first + 1, [rowFor(lines[table.first] ?? "", entry, version)]);
  const mark = /^[*+]/.exec(BULLET.exec(lines[list?.first ?? -1] ?? "")?.[2] ?? "")?.[0] ?? "-";
  const itemUnder = (title2) => [
    `${mark} ${title2.includes(entry.date) ? "" : `${entry.date} `}${entry.summary}`,
    ...entry.details.map((detail) => `  ${mark} ${detail}`)
  ];
  const flat = newest ? void 0 : sections.find((section) => list && section.blocks.includes(list));
  if (flat) return atTop(outline, flat, itemUnder(""), [""]);
  const keepsAChangelog = /keepachangelog\.com|keep a changelog/i.test(text) || sections.some(({ title: title2 }) => GROUP.test(title2));
  const titles = releases.map(({ title: title2 }) => title2);
  const title = releaseTitle(keepsAChangelog && !newest ? ["[Unreleased]"] : titles, entry.date, version);
  const item = itemUnder(title);
  const model = sections.find((section) => section.heading && list && section.blocks[0] === list)?.heading;
  const gap = model && model.last + 1 === list?.first ? [] : [""];
  const grouped = [`${"#".repeat(Math.min(6, (newest?.depth ?? 2) + 1))} ${GROUPS[entry.tag]}`, ...gap, ...item];
  if (newest?.title !== title) {
    const release = [...headingLike(newest, title), ...keepsAChangelog ? ["", ...grouped] : [...gap, ...item]];
    return newest?.heading ? above(outline, newest.heading, release) : below(outline, endOf(sections[0]), ["", ...release]);
  }
  if (!keepsAChangelog) return atTop(outline, newest, item, gap);
  const group = newest.children.find((child) => child.title === GROUPS[entry.tag]);
  if (group) return atTop(outline, group, item, gap);
  const later = entry.tag === "instruction" ? newest.children[0]?.heading : void 0;
  return later ? above(outline, later, grouped) : below(outline, endOf(newest), ["", ...grouped]);
}

// src/skills/prune.ts
function withoutEmptySections(text, original) {
  const outline = outlineOf(text);
  const count = (source, { title, parent }) => outlineOf(source).sections.filter((one) => one.title === title && one.parent?.title === parent?.title).length;
  const empty = outline.sections.find(
    (section) => (section.depth > 1 || section !== outline.sections[1]) && section.heading && section.children.length === 0 && countExamples(outline, bodyOf(section), 0) === bodyOf(section).length && count(text, section) > count(original, section)
  );
  if (!empty?.heading) return text;
  const span = { first: empty.heading.first, last: endOf(empty) };
  const remove2 = /^[^#\s]/.test(outline.lines[span.last + 1] ?? "") ? removeLines : removeBlock;
  return withoutEmptySections(remove2(text, span), original);
}

// src/skills/changelog/remove.ts
function withoutNewest(text, id, wanted) {
  const { sections, lines } = outlineOf(text);
  for (const block of sections.flatMap((section) => section.blocks)) {
    const entry = block.children.find(({ first }) => lines[first]?.includes(signatureOf(id)));
    if (!entry) continue;
    if (!wanted(lines[entry.first] ?? "")) break;
    return block.type === "list" ? removeItem(text, block, entry) : removeLines(text, entry);
  }
  return text;
}
function withoutEntries(text, id, original) {
  const count = (source) => source.split(signatureOf(id)).length;
  const rest = withoutNewest(
    text,
    id,
    (line) => count(text) > count(original) || /\[(?:instruction|fact|check)\]/.test(line)
  );
  if (rest === text) return text;
  const pruned = withoutEmptySections(rest, count(text) > count(original) ? original : "");
  return count(pruned) > count(original) ? withoutEntries(pruned, id, original) : pruned;
}

// src/rules/fact.ts
var ORDERS = /\b(?:must|should(?:n['’]t)?|shall|ought|(?:has|have|needs?) to|prefer(?:s|red)?|instead of|rather than|(?:is|are) (?:not )?(?:required|banned|forbidden|mandatory|allowed))\b/i;
var SUBORDINATE = /\b(?:that|which|who|when|whenever|where|if|unless|until|before|after|because)\b/i;
var LABEL = /[(:—→]| [-–] /;
var DESCRIBES = /(?<=\S )(?:is|are|has|have|does|can(?:not)?|(?:is|are|has|does|ca)n['’]t|do not|(?:runs?|lives?|expires?|times? out|defaults?|depends?|resets?|happens?)(?= (?:on|in|at|to|after|under|every)\b)|uses|returns|holds|stores|keeps|takes|lasts|accepts|allows|supports|sends|reads|writes|serves|owns|needs|requires|retries|ignores|drops|rejects|contains|comes|goes|means)\b/i;
function subjectOfFact(words) {
  const [first = "", ...rest] = sentencesOf(words);
  const masked = maskLiterals(first);
  if ([first, ...rest].some(isImperative) || ORDERS.test(maskLiterals(words)) || /\?$/.test(masked) || isTalk(masked))
    return void 0;
  const hasSubject = new RegExp(`^(?:(?:the|our|each|every) \\S+|${LITERAL}+(?= [a-z]+s )) \\S+ \\S`, "i").test(masked);
  const verb = DESCRIBES.exec(masked)?.index ?? (hasSubject ? masked.split(" ", 3).join(" ").length : void 0);
  return verb === void 0 || [SUBORDINATE, LABEL].some((one) => one.test(masked.slice(0, verb))) ? void 0 : first.slice(0, verb).trim();
}
var aboutOf = (fact) => subjectOfFact(fact) ?? fact.split(" ", 2).join(" ");

// node_modules/minisearch/dist/es/index.js
var ENTRIES = "ENTRIES";
var KEYS = "KEYS";
var VALUES = "VALUES";
var LEAF = "";
var TreeIterator = class {
  constructor(set, type) {
    const node = set._tree;
    const keys = Array.from(node.keys());
    this.set = set;
    this._type = type;
    this._path = keys.length > 0 ? [{ node, keys }] : [];
  }
  next() {
    const value = this.dive();
    this.backtrack();
    return value;
  }
  dive() {
    if (this._path.length === 0) {
      return { done: true, value: void 0 };
    }
    const { node, keys } = last$1(this._path);
    if (last$1(keys) === LEAF) {
      return { done: false, value: this.result() };
    }
    const child = node.get(last$1(keys));
    this._path.push({ node: child, keys: Array.from(child.keys()) });
    return this.dive();
  }
  backtrack() {
    if (this._path.length === 0) {
      return;
    }
    const keys = last$1(this._path).keys;
    keys.pop();
    if (keys.length > 0) {
      return;
    }
    this._path.pop();
    this.backtrack();
  }
  key() {
    return this.set._prefix + this._path.map(({ keys }) => last$1(keys)).filter((key) => key !== LEAF).join("");
  }
  value() {
    return last$1(this._path).node.get(LEAF);
  }
  result() {
    switch (this._type) {
      case VALUES:
        return this.value();
      case KEYS:
        return this.key();
      default:
        return [this.key(), this.value()];
    }
  }
  [Symbol.iterator]() {
    return this;
  }
};
var last$1 = (array) => {
  return array[array.length - 1];
};
var fuzzySearch = (node, query, maxDistance) => {
  const results = /* @__PURE__ */ new Map();
  if (query === void 0)
    return results;
  const n = query.length + 1;
  const m = n + maxDistance;
  const matrix = new Uint8Array(m * n).fill(maxDistance + 1);
  for (let j = 0; j < n; ++j)
    matrix[j] = j;
  for (let i = 1; i < m; ++i)
    matrix[i * n] = i;
  recurse(node, query, maxDistance, results, matrix, 1, n, "");
  return results;
};
var recurse = (node, query, maxDistance, results, matrix, m, n, prefix) => {
  const offset = m * n;
  key: for (const key of node.keys()) {
    if (key === LEAF) {
      const distance = matrix[offset - 1];
      if (distance <= maxDistance) {
        results.set(prefix, [node.get(key), distance]);
      }
    } else {
      let i = m;
      for (let pos = 0; pos < key.length; ++pos, ++i) {
        const char = key[pos];
        const thisRowOffset = n * i;
        const prevRowOffset = thisRowOffset - n;
        let minDistance = matrix[thisRowOffset];
        const jmin = Math.max(0, i - maxDistance - 1);
        const jmax = Math.min(n - 1, i + maxDistance);
        for (let j = jmin; j < jmax; ++j) {
          const different = char !== query[j];
          const rpl = matrix[prevRowOffset + j] + +different;
          const del = matrix[prevRowOffset + j + 1] + 1;
          const ins = matrix[thisRowOffset + j] + 1;
          const dist = matrix[thisRowOffset + j + 1] = Math.min(rpl, del, ins);
          if (dist < minDistance)
            minDistance = dist;
        }
        if (minDistance > maxDistance) {
          continue key;
        }
      }
      recurse(node.get(key), query, maxDistance, results, matrix, i, n, prefix + key);
    }
  }
};
var SearchableMap = class _SearchableMap {
  /**
   * The constructor is normally called without arguments, creating an empty
   * map. In order to create a {@link SearchableMap} from an iterable or from an
   * object, check {@link SearchableMap.from} and {@link
   * SearchableMap.fromObject}.
   *
   * The constructor arguments are for internal use, when creating derived
   * mutable views of a map at a prefix.
   */
  constructor(tree = /* @__PURE__ */ new Map(), prefix = "") {
    this._size = void 0;
    this._tree = tree;
    this._prefix = prefix;
  }
  /**
   * Creates and returns a mutable view of this {@link SearchableMap},
   * containing only entries that share the given prefix.
   *
   * ### Usage:
   *
   * ```javascript
   * let map = new SearchableMap()
   * map.set("unicorn", 1)
   * map.set("universe", 2)
   * map.set("university", 3)
   * map.set("unique", 4)
   * map.set("hello", 5)
   *
   * let uni = map.atPrefix("uni")
   * uni.get("unique") // => 4
   * uni.get("unicorn") // => 1
   * uni.get("hello") // => undefined
   *
   * let univer = map.atPrefix("univer")
   * univer.get("unique") // => undefined
   * univer.get("universe") // => 2
   * univer.get("university") // => 3
   * ```
   *
   * @param prefix  The prefix
   * @return A {@link SearchableMap} representing a mutable view of the original
   * Map at the given prefix
   */
  atPrefix(prefix) {
    if (!prefix.startsWith(this._prefix)) {
      throw new Error("Mismatched prefix");
    }
    const [node, path] = trackDown(this._tree, prefix.slice(this._prefix.length));
    if (node === void 0) {
      const [parentNode, key] = last(path);
      for (const k of parentNode.keys()) {
        if (k !== LEAF && k.startsWith(key)) {
          const node2 = /* @__PURE__ */ new Map();
          node2.set(k.slice(key.length), parentNode.get(k));
          return new _SearchableMap(node2, prefix);
        }
      }
    }
    return new _SearchableMap(node, prefix);
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/clear
   */
  clear() {
    this._size = void 0;
    this._tree.clear();
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/delete
   * @param key  Key to delete
   */
  delete(key) {
    this._size = void 0;
    return remove(this._tree, key);
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/entries
   * @return An iterator iterating through `[key, value]` entries.
   */
  entries() {
    return new TreeIterator(this, ENTRIES);
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/forEach
   * @param fn  Iteration function
   */
  forEach(fn) {
    for (const [key, value] of this) {
      fn(key, value, this);
    }
  }
  /**
   * Returns a Map of all the entries that have a key within the given edit
   * distance from the search key. The keys of the returned Map are the matching
   * keys, while the values are two-element arrays where the first element is
   * the value associated to the key, and the second is the edit distance of the
   * key to the search key.
   *
   * ### Usage:
   *
   * ```javascript
   * let map = new SearchableMap()
   * map.set('hello', 'world')
   * map.set('hell', 'yeah')
   * map.set('ciao', 'mondo')
   *
   * // Get all entries that match the key 'hallo' with a maximum edit distance of 2
   * map.fuzzyGet('hallo', 2)
   * // => Map(2) { 'hello' => ['world', 1], 'hell' => ['yeah', 2] }
   *
   * // In the example, the "hello" key has value "world" and edit distance of 1
   * // (change "e" to "a"), the key "hell" has value "yeah" and edit distance of 2
   * // (change "e" to "a", delete "o")
   * ```
   *
   * @param key  The search key
   * @param maxEditDistance  The maximum edit distance (Levenshtein)
   * @return A Map of the matching keys to their value and edit distance
   */
  fuzzyGet(key, maxEditDistance) {
    return fuzzySearch(this._tree, key, maxEditDistance);
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/get
   * @param key  Key to get
   * @return Value associated to the key, or `undefined` if the key is not
   * found.
   */
  get(key) {
    const node = lookup(this._tree, key);
    return node !== void 0 ? node.get(LEAF) : void 0;
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/has
   * @param key  Key
   * @return True if the key is in the map, false otherwise
   */
  has(key) {
    const node = lookup(this._tree, key);
    return node !== void 0 && node.has(LEAF);
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/keys
   * @return An `Iterable` iterating through keys
   */
  keys() {
    return new TreeIterator(this, KEYS);
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/set
   * @param key  Key to set
   * @param value  Value to associate to the key
   * @return The {@link SearchableMap} itself, to allow chaining
   */
  set(key, value) {
    if (typeof key !== "string") {
      throw new Error("key must be a string");
    }
    this._size = void 0;
    const node = createPath(this._tree, key);
    node.set(LEAF, value);
    return this;
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/size
   */
  get size() {
    if (this._size) {
      return this._size;
    }
    this._size = 0;
    const iter = this.entries();
    while (!iter.next().done)
      this._size += 1;
    return this._size;
  }
  /**
   * Updates the value at the given key using the provided function. The function
   * is called with the current value at the key, and its return value is used as
   * the new value to be set.
   *
   * ### Example:
   *
   * ```javascript
   * // Increment the current value by one
   * searchableMap.update('somekey', (currentValue) => currentValue == null ? 0 : currentValue + 1)
   * ```
   *
   * If the value at the given key is or will be an object, it might not require
   * re-assignment. In that case it is better to use `fetch()`, because it is
   * faster.
   *
   * @param key  The key to update
   * @param fn  The function used to compute the new value from the current one
   * @return The {@link SearchableMap} itself, to allow chaining
   */
  update(key, fn) {
    if (typeof key !== "string") {
      throw new Error("key must be a string");
    }
    this._size = void 0;
    const node = createPath(this._tree, key);
    node.set(LEAF, fn(node.get(LEAF)));
    return this;
  }
  /**
   * Fetches the value of the given key. If the value does not exist, calls the
   * given function to create a new value, which is inserted at the given key
   * and subsequently returned.
   *
   * ### Example:
   *
   * ```javascript
   * const map = searchableMap.fetch('somekey', () => new Map())
   * map.set('foo', 'bar')
   * ```
   *
   * @param key  The key to update
   * @param initial  A function that creates a new value if the key does not exist
   * @return The existing or new value at the given key
   */
  fetch(key, initial) {
    if (typeof key !== "string") {
      throw new Error("key must be a string");
    }
    this._size = void 0;
    const node = createPath(this._tree, key);
    let value = node.get(LEAF);
    if (value === void 0) {
      node.set(LEAF, value = initial());
    }
    return value;
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/values
   * @return An `Iterable` iterating through values.
   */
  values() {
    return new TreeIterator(this, VALUES);
  }
  /**
   * @see https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Map/@@iterator
   */
  [Symbol.iterator]() {
    return this.entries();
  }
  /**
   * Creates a {@link SearchableMap} from an `Iterable` of entries
   *
   * @param entries  Entries to be inserted in the {@link SearchableMap}
   * @return A new {@link SearchableMap} with the given entries
   */
  static from(entries) {
    const tree = new _SearchableMap();
    for (const [key, value] of entries) {
      tree.set(key, value);
    }
    return tree;
  }
  /**
   * Creates a {@link SearchableMap} from the iterable properties of a JavaScript object
   *
   * @param object  Object of entries for the {@link SearchableMap}
   * @return A new {@link SearchableMap} with the given entries
   */
  static fromObject(object) {
    return _SearchableMap.from(Object.entries(object));
  }
};
var trackDown = (tree, key, path = []) => {
  if (key.length === 0 || tree == null) {
    return [tree, path];
  }
  for (const k of tree.keys()) {
    if (k !== LEAF && key.startsWith(k)) {
      path.push([tree, k]);
      return trackDown(tree.get(k), key.slice(k.length), path);
    }
  }
  path.push([tree, key]);
  return trackDown(void 0, "", path);
};
var lookup = (tree, key) => {
  if (key.length === 0 || tree == null) {
    return tree;
  }
  for (const k of tree.keys()) {
    if (k !== LEAF && key.startsWith(k)) {
      return lookup(tree.get(k), key.slice(k.length));
    }
  }
};
var createPath = (node, key) => {
  const keyLength = key.length;
  outer: for (let pos = 0; node && pos < keyLength; ) {
    for (const k of node.keys()) {
      if (k !== LEAF && key[pos] === k[0]) {
        const len = Math.min(keyLength - pos, k.length);
        let offset = 1;
        while (offset < len && key[pos + offset] === k[offset])
          ++offset;
        const child2 = node.get(k);
        if (offset === k.length) {
          node = child2;
        } else {
          const intermediate = /* @__PURE__ */ new Map();
          intermediate.set(k.slice(offset), child2);
          node.set(key.slice(pos, pos + offset), intermediate);
          node.delete(k);
          node = intermediate;
        }
        pos += offset;
        continue outer;
      }
    }
    const child = /* @__PURE__ */ new Map();
    node.set(key.slice(pos), child);
    return child;
  }
  return node;
};
var remove = (tree, key) => {
  const [node, path] = trackDown(tree, key);
  if (node === void 0) {
    return;
  }
  node.delete(LEAF);
  if (node.size === 0) {
    cleanup(path);
  } else if (node.size === 1) {
    const [key2, value] = node.entries().next().value;
    merge(path, key2, value);
  }
};
var cleanup = (path) => {
  if (path.length === 0) {
    return;
  }
  const [node, key] = last(path);
  node.delete(key);
  if (node.size === 0) {
    cleanup(path.slice(0, -1));
  } else if (node.size === 1) {
    const [key2, value] = node.entries().next().value;
    if (key2 !== LEAF) {
      merge(path.slice(0, -1), key2, value);
    }
  }
};
var merge = (path, key, value) => {
  if (path.length === 0) {
    return;
  }
  const [node, nodeKey] = last(path);
  node.set(nodeKey + key, value);
  node.delete(nodeKey);
};
var last = (array) => {
  return array[array.length - 1];
};
var OR = "or";
var AND = "and";
var AND_NOT = "and_not";
var MiniSearch = class _MiniSearch {
  /**
   * @param options  Configuration options
   *
   * ### Examples:
   *
   * ```javascript
   * // Create a search engine that indexes the 'title' and 'text' fields of your
   * // documents:
   * const miniSearch = new MiniSearch({ fields: ['title', 'text'] })
   * ```
   *
   * ### ID Field:
   *
   * ```javascript
   * // Your documents are assumed to include a unique 'id' field, but if you want
   * // to use a different field for document identification, you can set the
   * // 'idField' option:
   * const miniSearch = new MiniSearch({ idField: 'key', fields: ['title', 'text'] })
   * ```
   *
   * ### Options and defaults:
   *
   * ```javascript
   * // The full set of options (here with their default value) is:
   * const miniSearch = new MiniSearch({
   *   // idField: field that uniquely identifies a document
   *   idField: 'id',
   *
   *   // extractField: function used to get the value of a field in a document.
   *   // By default, it assumes the document is a flat object with field names as
   *   // property keys and field values as string property values, but custom logic
   *   // can be implemented by setting this option to a custom extractor function.
   *   extractField: (document, fieldName) => document[fieldName],
   *
   *   // tokenize: function used to split fields into individual terms. By
   *   // default, it is also used to tokenize search queries, unless a specific
   *   // `tokenize` search option is supplied. When tokenizing an indexed field,
   *   // the field name is passed as the second argument.
   *   tokenize: (string, _fieldName) => string.split(SPACE_OR_PUNCTUATION),
   *
   *   // processTerm: function used to process each tokenized term before
   *   // indexing. It can be used for stemming and normalization. Return a falsy
   *   // value in order to discard a term. By default, it is also used to process
   *   // search queries, unless a specific `processTerm` option is supplied as a
   *   // search option. When processing a term from a indexed field, the field
   *   // name is passed as the second argument.
   *   processTerm: (term, _fieldName) => term.toLowerCase(),
   *
   *   // searchOptions: default search options, see the `search` method for
   *   // details
   *   searchOptions: undefined,
   *
   *   // fields: document fields to be indexed. Mandatory, but not set by default
   *   fields: undefined
   *
   *   // storeFields: document fields to be stored and returned as part of the
   *   // search results.
   *   storeFields: []
   * })
   * ```
   */
  constructor(options) {
    if ((options === null || options === void 0 ? void 0 : options.fields) == null) {
      throw new Error('MiniSearch: option "fields" must be provided');
    }
    const autoVacuum = options.autoVacuum == null || options.autoVacuum === true ? defaultAutoVacuumOptions : options.autoVacuum;
    this._options = {
      ...defaultOptions,
      ...options,
      autoVacuum,
      searchOptions: { ...defaultSearchOptions, ...options.searchOptions || {} },
      autoSuggestOptions: { ...defaultAutoSuggestOptions, ...options.autoSuggestOptions || {} }
    };
    this._index = new SearchableMap();
    this._documentCount = 0;
    this._documentIds = /* @__PURE__ */ new Map();
    this._idToShortId = /* @__PURE__ */ new Map();
    this._fieldIds = {};
    this._fieldLength = /* @__PURE__ */ new Map();
    this._avgFieldLength = [];
    this._nextId = 0;
    this._storedFields = /* @__PURE__ */ new Map();
    this._dirtCount = 0;
    this._currentVacuum = null;
    this._enqueuedVacuum = null;
    this._enqueuedVacuumConditions = defaultVacuumConditions;
    this.addFields(this._options.fields);
  }
  /**
   * Adds a document to the index
   *
   * @param document  The document to be indexed
   */
  add(document) {
    const { extractField, stringifyField, tokenize, processTerm, fields, idField } = this._options;
    const id = extractField(document, idField);
    if (id == null) {
      throw new Error(`MiniSearch: document does not have ID field "${idField}"`);
    }
    if (this._idToShortId.has(id)) {
      throw new Error(`MiniSearch: duplicate ID ${id}`);
    }
    const shortDocumentId = this.addDocumentId(id);
    this.saveStoredFields(shortDocumentId, document);
    for (const field of fields) {
      const fieldValue = extractField(document, field);
      if (fieldValue == null)
        continue;
      const tokens = tokenize(stringifyField(fieldValue, field), field);
      const fieldId = this._fieldIds[field];
      const uniqueTerms = new Set(tokens).size;
      this.addFieldLength(shortDocumentId, fieldId, this._documentCount - 1, uniqueTerms);
      for (const term of tokens) {
        const processedTerm = processTerm(term, field);
        if (Array.isArray(processedTerm)) {
          for (const t of processedTerm) {
            this.addTerm(fieldId, shortDocumentId, t);
          }
        } else if (processedTerm) {
          this.addTerm(fieldId, shortDocumentId, processedTerm);
        }
      }
    }
  }
  /**
   * Adds all the given documents to the index
   *
   * @param documents  An array of documents to be indexed
   */
  addAll(documents) {
    for (const document of documents)
      this.add(document);
  }
  /**
   * Adds all the given documents to the index asynchronously.
   *
   * Returns a promise that resolves (to `undefined`) when the indexing is done.
   * This method is useful when index many documents, to avoid blocking the main
   * thread. The indexing is performed asynchronously and in chunks.
   *
   * @param documents  An array of documents to be indexed
   * @param options  Configuration options
   * @return A promise resolving to `undefined` when the indexing is done
   */
  addAllAsync(documents, options = {}) {
    const { chunkSize = 10 } = options;
    const acc = { chunk: [], promise: Promise.resolve() };
    const { chunk, promise } = documents.reduce(({ chunk: chunk2, promise: promise2 }, document, i) => {
      chunk2.push(document);
      if ((i + 1) % chunkSize === 0) {
        return {
          chunk: [],
          promise: promise2.then(() => new Promise((resolve) => setTimeout(resolve, 0))).then(() => this.addAll(chunk2))
        };
      } else {
        return { chunk: chunk2, promise: promise2 };
      }
    }, acc);
    return promise.then(() => this.addAll(chunk));
  }
  /**
   * Removes the given document from the index.
   *
   * The document to remove must NOT have changed between indexing and removal,
   * otherwise the index will be corrupted.
   *
   * This method requires passing the full document to be removed (not just the
   * ID), and immediately removes the document from the inverted index, allowing
   * memory to be released. A convenient alternative is {@link
   * MiniSearch#discard}, which needs only the document ID, and has the same
   * visible effect, but delays cleaning up the index until the next vacuuming.
   *
   * @param document  The document to be removed
   */
  remove(document) {
    const { tokenize, processTerm, extractField, stringifyField, fields, idField } = this._options;
    const id = extractField(document, idField);
    if (id == null) {
      throw new Error(`MiniSearch: document does not have ID field "${idField}"`);
    }
    const shortId = this._idToShortId.get(id);
    if (shortId == null) {
      throw new Error(`MiniSearch: cannot remove document with ID ${id}: it is not in the index`);
    }
    for (const field of fields) {
      const fieldValue = extractField(document, field);
      if (fieldValue == null)
        continue;
      const tokens = tokenize(stringifyField(fieldValue, field), field);
      const fieldId = this._fieldIds[field];
      const uniqueTerms = new Set(tokens).size;
      this.removeFieldLength(shortId, fieldId, this._documentCount, uniqueTerms);
      for (const term of tokens) {
        const processedTerm = processTerm(term, field);
        if (Array.isArray(processedTerm)) {
          for (const t of processedTerm) {
            this.removeTerm(fieldId, shortId, t);
          }
        } else if (processedTerm) {
          this.removeTerm(fieldId, shortId, processedTerm);
        }
      }
    }
    this._storedFields.delete(shortId);
    this._documentIds.delete(shortId);
    this._idToShortId.delete(id);
    this._fieldLength.delete(shortId);
    this._documentCount -= 1;
  }
  /**
   * Removes all the given documents from the index. If called with no arguments,
   * it removes _all_ documents from the index.
   *
   * @param documents  The documents to be removed. If this argument is omitted,
   * all documents are removed. Note that, for removing all documents, it is
   * more efficient to call this method with no arguments than to pass all
   * documents.
   */
  removeAll(documents) {
    if (documents) {
      for (const document of documents)
        this.remove(document);
    } else if (arguments.length > 0) {
      throw new Error("Expected documents to be present. Omit the argument to remove all documents.");
    } else {
      this._index = new SearchableMap();
      this._documentCount = 0;
      this._documentIds = /* @__PURE__ */ new Map();
      this._idToShortId = /* @__PURE__ */ new Map();
      this._fieldLength = /* @__PURE__ */ new Map();
      this._avgFieldLength = [];
      this._storedFields = /* @__PURE__ */ new Map();
      this._nextId = 0;
    }
  }
  /**
   * Discards the document with the given ID, so it won't appear in search results
   *
   * It has the same visible effect of {@link MiniSearch.remove} (both cause the
   * document to stop appearing in searches), but a different effect on the
   * internal data structures:
   *
   *   - {@link MiniSearch#remove} requires passing the full document to be
   *   removed as argument, and removes it from the inverted index immediately.
   *
   *   - {@link MiniSearch#discard} instead only needs the document ID, and
   *   works by marking the current version of the document as discarded, so it
   *   is immediately ignored by searches. This is faster and more convenient
   *   than {@link MiniSearch#remove}, but the index is not immediately
   *   modified. To take care of that, vacuuming is performed after a certain
   *   number of documents are discarded, cleaning up the index and allowing
   *   memory to be released.
   *
   * After discarding a document, it is possible to re-add a new version, and
   * only the new version will appear in searches. In other words, discarding
   * and re-adding a document works exactly like removing and re-adding it. The
   * {@link MiniSearch.replace} method can also be used to replace a document
   * with a new version.
   *
   * #### Details about vacuuming
   *
   * Repetite calls to this method would leave obsolete document references in
   * the index, invisible to searches. Two mechanisms take care of cleaning up:
   * clean up during search, and vacuuming.
   *
   *   - Upon search, whenever a discarded ID is found (and ignored for the
   *   results), references to the discarded document are removed from the
   *   inverted index entries for the search terms. This ensures that subsequent
   *   searches for the same terms do not need to skip these obsolete references
   *   again.
   *
   *   - In addition, vacuuming is performed automatically by default (see the
   *   `autoVacuum` field in {@link Options}) after a certain number of
   *   documents are discarded. Vacuuming traverses all terms in the index,
   *   cleaning up all references to discarded documents. Vacuuming can also be
   *   triggered manually by calling {@link MiniSearch#vacuum}.
   *
   * @param id  The ID of the document to be discarded
   */
  discard(id) {
    const shortId = this._idToShortId.get(id);
    if (shortId == null) {
      throw new Error(`MiniSearch: cannot discard document with ID ${id}: it is not in the index`);
    }
    this._idToShortId.delete(id);
    this._documentIds.delete(shortId);
    this._storedFields.delete(shortId);
    (this._fieldLength.get(shortId) || []).forEach((fieldLength, fieldId) => {
      this.removeFieldLength(shortId, fieldId, this._documentCount, fieldLength);
    });
    this._fieldLength.delete(shortId);
    this._documentCount -= 1;
    this._dirtCount += 1;
    this.maybeAutoVacuum();
  }
  maybeAutoVacuum() {
    if (this._options.autoVacuum === false) {
      return;
    }
    const { minDirtFactor, minDirtCount, batchSize, batchWait } = this._options.autoVacuum;
    this.conditionalVacuum({ batchSize, batchWait }, { minDirtCount, minDirtFactor });
  }
  /**
   * Discards the documents with the given IDs, so they won't appear in search
   * results
   *
   * It is equivalent to calling {@link MiniSearch#discard} for all the given
   * IDs, but with the optimization of triggering at most one automatic
   * vacuuming at the end.
   *
   * Note: to remove all documents from the index, it is faster and more
   * convenient to call {@link MiniSearch.removeAll} with no argument, instead
   * of passing all IDs to this method.
   */
  discardAll(ids) {
    const autoVacuum = this._options.autoVacuum;
    try {
      this._options.autoVacuum = false;
      for (const id of ids) {
        this.discard(id);
      }
    } finally {
      this._options.autoVacuum = autoVacuum;
    }
    this.maybeAutoVacuum();
  }
  /**
   * It replaces an existing document with the given updated version
   *
   * It works by discarding the current version and adding the updated one, so
   * it is functionally equivalent to calling {@link MiniSearch#discard}
   * followed by {@link MiniSearch#add}. The ID of the updated document should
   * be the same as the original one.
   *
   * Since it uses {@link MiniSearch#discard} internally, this method relies on
   * vacuuming to clean up obsolete document references from the index, allowing
   * memory to be released (see {@link MiniSearch#discard}).
   *
   * @param updatedDocument  The updated document to replace the old version
   * with
   */
  replace(updatedDocument) {
    const { idField, extractField } = this._options;
    const id = extractField(updatedDocument, idField);
    this.discard(id);
    this.add(updatedDocument);
  }
  /**
   * Triggers a manual vacuuming, cleaning up references to discarded documents
   * from the inverted index
   *
   * Vacuuming is only useful for applications that use the {@link
   * MiniSearch#discard} or {@link MiniSearch#replace} methods.
   *
   * By default, vacuuming is performed automatically when needed (controlled by
   * the `autoVacuum` field in {@link Options}), so there is usually no need to
   * call this method, unless one wants to make sure to perform vacuuming at a
   * specific moment.
   *
   * Vacuuming traverses all terms in the inverted index in batches, and cleans
   * up references to discarded documents from the posting list, allowing memory
   * to be released.
   *
   * The method takes an optional object as argument with the following keys:
   *
   *   - `batchSize`: the size of each batch (1000 by default)
   *
   *   - `batchWait`: the number of milliseconds to wait between batches (10 by
   *   default)
   *
   * On large indexes, vacuuming could have a non-negligible cost: batching
   * avoids blocking the thread for long, diluting this cost so that it is not
   * negatively affecting the application. Nonetheless, this method should only
   * be called when necessary, and relying on automatic vacuuming is usually
   * better.
   *
   * It returns a promise that resolves (to undefined) when the clean up is
   * completed. If vacuuming is already ongoing at the time this method is
   * called, a new one is enqueued immediately after the ongoing one, and a
   * corresponding promise is returned. However, no more than one vacuuming is
   * enqueued on top of the ongoing one, even if this method is called more
   * times (enqueuing multiple ones would be useless).
   *
   * @param options  Configuration options for the batch size and delay. See
   * {@link VacuumOptions}.
   */
  vacuum(options = {}) {
    return this.conditionalVacuum(options);
  }
  conditionalVacuum(options, conditions) {
    if (this._currentVacuum) {
      this._enqueuedVacuumConditions = this._enqueuedVacuumConditions && conditions;
      if (this._enqueuedVacuum != null) {
        return this._enqueuedVacuum;
      }
      this._enqueuedVacuum = this._currentVacuum.then(() => {
        const conditions2 = this._enqueuedVacuumConditions;
        this._enqueuedVacuumConditions = defaultVacuumConditions;
        return this.performVacuuming(options, conditions2);
      });
      return this._enqueuedVacuum;
    }
    if (this.vacuumConditionsMet(conditions) === false) {
      return Promise.resolve();
    }
    this._currentVacuum = this.performVacuuming(options);
    return this._currentVacuum;
  }
  async performVacuuming(options, conditions) {
    const initialDirtCount = this._dirtCount;
    if (this.vacuumConditionsMet(conditions)) {
      const batchSize = options.batchSize || defaultVacuumOptions.batchSize;
      const batchWait = options.batchWait || defaultVacuumOptions.batchWait;
      let i = 1;
      for (const [term, fieldsData] of this._index) {
        for (const [fieldId, fieldIndex] of fieldsData) {
          for (const [shortId] of fieldIndex) {
            if (this._documentIds.has(shortId)) {
              continue;
            }
            if (fieldIndex.size <= 1) {
              fieldsData.delete(fieldId);
            } else {
              fieldIndex.delete(shortId);
            }
          }
        }
        if (this._index.get(term).size === 0) {
          this._index.delete(term);
        }
        if (i % batchSize === 0) {
          await new Promise((resolve) => setTimeout(resolve, batchWait));
        }
        i += 1;
      }
      this._dirtCount -= initialDirtCount;
    }
    await null;
    this._currentVacuum = this._enqueuedVacuum;
    this._enqueuedVacuum = null;
  }
  vacuumConditionsMet(conditions) {
    if (conditions == null) {
      return true;
    }
    let { minDirtCount, minDirtFactor } = conditions;
    minDirtCount = minDirtCount || defaultAutoVacuumOptions.minDirtCount;
    minDirtFactor = minDirtFactor || defaultAutoVacuumOptions.minDirtFactor;
    return this.dirtCount >= minDirtCount && this.dirtFactor >= minDirtFactor;
  }
  /**
   * Is `true` if a vacuuming operation is ongoing, `false` otherwise
   */
  get isVacuuming() {
    return this._currentVacuum != null;
  }
  /**
   * The number of documents discarded since the most recent vacuuming
   */
  get dirtCount() {
    return this._dirtCount;
  }
  /**
   * A number between 0 and 1 giving an indication about the proportion of
   * documents that are discarded, and can therefore be cleaned up by vacuuming.
   * A value close to 0 means that the index is relatively clean, while a higher
   * value means that the index is relatively dirty, and vacuuming could release
   * memory.
   */
  get dirtFactor() {
    return this._dirtCount / (1 + this._documentCount + this._dirtCount);
  }
  /**
   * Returns `true` if a document with the given ID is present in the index and
   * available for search, `false` otherwise
   *
   * @param id  The document ID
   */
  has(id) {
    return this._idToShortId.has(id);
  }
  /**
   * Returns the stored fields (as configured in the `storeFields` constructor
   * option) for the given document ID. Returns `undefined` if the document is
   * not present in the index.
   *
   * @param id  The document ID
   */
  getStoredFields(id) {
    const shortId = this._idToShortId.get(id);
    if (shortId == null) {
      return void 0;
    }
    return this._storedFields.get(shortId);
  }
  /**
   * Search for documents matching the given search query.
   *
   * The result is a list of scored document IDs matching the query, sorted by
   * descending score, and each including data about which terms were matched and
   * in which fields.
   *
   * ### Basic usage:
   *
   * ```javascript
   * // Search for "zen art motorcycle" with default options: terms have to match
   * // exactly, and individual terms are joined with OR
   * miniSearch.search('zen art motorcycle')
   * // => [ { id: 2, score: 2.77258, match: { ... } }, { id: 4, score: 1.38629, match: { ... } } ]
   * ```
   *
   * ### Restrict search to specific fields:
   *
   * ```javascript
   * // Search only in the 'title' field
   * miniSearch.search('zen', { fields: ['title'] })
   * ```
   *
   * ### Field boosting:
   *
   * ```javascript
   * // Boost a field
   * miniSearch.search('zen', { boost: { title: 2 } })
   * ```
   *
   * ### Prefix search:
   *
   * ```javascript
   * // Search for "moto" with prefix search (it will match documents
   * // containing terms that start with "moto" or "neuro")
   * miniSearch.search('moto neuro', { prefix: true })
   * ```
   *
   * ### Fuzzy search:
   *
   * ```javascript
   * // Search for "ismael" with fuzzy search (it will match documents containing
   * // terms similar to "ismael", with a maximum edit distance of 0.2 term.length
   * // (rounded to nearest integer)
   * miniSearch.search('ismael', { fuzzy: 0.2 })
   * ```
   *
   * ### Combining strategies:
   *
   * ```javascript
   * // Mix of exact match, prefix search, and fuzzy search
   * miniSearch.search('ismael mob', {
   *  prefix: true,
   *  fuzzy: 0.2
   * })
   * ```
   *
   * ### Advanced prefix and fuzzy search:
   *
   * ```javascript
   * // Perform fuzzy and prefix search depending on the search term. Here
   * // performing prefix and fuzzy search only on terms longer than 3 characters
   * miniSearch.search('ismael mob', {
   *  prefix: term => term.length > 3
   *  fuzzy: term => term.length > 3 ? 0.2 : null
   * })
   * ```
   *
   * ### Combine with AND:
   *
   * ```javascript
   * // Combine search terms with AND (to match only documents that contain both
   * // "motorcycle" and "art")
   * miniSearch.search('motorcycle art', { combineWith: 'AND' })
   * ```
   *
   * ### Combine with AND_NOT:
   *
   * There is also an AND_NOT combinator, that finds documents that match the
   * first term, but do not match any of the other terms. This combinator is
   * rarely useful with simple queries, and is meant to be used with advanced
   * query combinations (see later for more details).
   *
   * ### Filtering results:
   *
   * ```javascript
   * // Filter only results in the 'fiction' category (assuming that 'category'
   * // is a stored field)
   * miniSearch.search('motorcycle art', {
   *   filter: (result) => result.category === 'fiction'
   * })
   * ```
   *
   * ### Wildcard query
   *
   * Searching for an empty string (assuming the default tokenizer) returns no
   * results. Sometimes though, one needs to match all documents, like in a
   * "wildcard" search. This is possible by passing the special value
   * {@link MiniSearch.wildcard} as the query:
   *
   * ```javascript
   * // Return search results for all documents
   * miniSearch.search(MiniSearch.wildcard)
   * ```
   *
   * Note that search options such as `filter` and `boostDocument` are still
   * applied, influencing which results are returned, and their order:
   *
   * ```javascript
   * // Return search results for all documents in the 'fiction' category
   * miniSearch.search(MiniSearch.wildcard, {
   *   filter: (result) => result.category === 'fiction'
   * })
   * ```
   *
   * ### Advanced combination of queries:
   *
   * It is possible to combine different subqueries with OR, AND, and AND_NOT,
   * and even with different search options, by passing a query expression
   * tree object as the first argument, instead of a string.
   *
   * ```javascript
   * // Search for documents that contain "zen" and ("motorcycle" or "archery")
   * miniSearch.search({
   *   combineWith: 'AND',
   *   queries: [
   *     'zen',
   *     {
   *       combineWith: 'OR',
   *       queries: ['motorcycle', 'archery']
   *     }
   *   ]
   * })
   *
   * // Search for documents that contain ("apple" or "pear") but not "juice" and
   * // not "tree"
   * miniSearch.search({
   *   combineWith: 'AND_NOT',
   *   queries: [
   *     {
   *       combineWith: 'OR',
   *       queries: ['apple', 'pear']
   *     },
   *     'juice',
   *     'tree'
   *   ]
   * })
   * ```
   *
   * Each node in the expression tree can be either a string, or an object that
   * supports all {@link SearchOptions} fields, plus a `queries` array field for
   * subqueries.
   *
   * Note that, while this can become complicated to do by hand for complex or
   * deeply nested queries, it provides a formalized expression tree API for
   * external libraries that implement a parser for custom query languages.
   *
   * @param query  Search query
   * @param searchOptions  Search options. Each option, if not given, defaults to the corresponding value of `searchOptions` given to the constructor, or to the library default.
   */
  search(query, searchOptions = {}) {
    const { searchOptions: globalSearchOptions } = this._options;
    const searchOptionsWithDefaults = { ...globalSearchOptions, ...searchOptions };
    const rawResults = this.executeQuery(query, searchOptions);
    const results = [];
    for (const [docId, { score, terms, match }] of rawResults) {
      const quality = terms.length || 1;
      const result = {
        id: this._documentIds.get(docId),
        score: score * quality,
        terms: Object.keys(match),
        queryTerms: terms,
        match
      };
      Object.assign(result, this._storedFields.get(docId));
      if (searchOptionsWithDefaults.filter == null || searchOptionsWithDefaults.filter(result)) {
        results.push(result);
      }
    }
    if (query === _MiniSearch.wildcard && searchOptionsWithDefaults.boostDocument == null) {
      return results;
    }
    results.sort(byScore);
    return results;
  }
  /**
   * Provide suggestions for the given search query
   *
   * The result is a list of suggested modified search queries, derived from the
   * given search query, each with a relevance score, sorted by descending score.
   *
   * By default, it uses the same options used for search, except that by
   * default it performs prefix search on the last term of the query, and
   * combine terms with `'AND'` (requiring all query terms to match). Custom
   * options can be passed as a second argument. Defaults can be changed upon
   * calling the {@link MiniSearch} constructor, by passing a
   * `autoSuggestOptions` option.
   *
   * ### Basic usage:
   *
   * ```javascript
   * // Get suggestions for 'neuro':
   * miniSearch.autoSuggest('neuro')
   * // => [ { suggestion: 'neuromancer', terms: [ 'neuromancer' ], score: 0.46240 } ]
   * ```
   *
   * ### Multiple words:
   *
   * ```javascript
   * // Get suggestions for 'zen ar':
   * miniSearch.autoSuggest('zen ar')
   * // => [
   * //  { suggestion: 'zen archery art', terms: [ 'zen', 'archery', 'art' ], score: 1.73332 },
   * //  { suggestion: 'zen art', terms: [ 'zen', 'art' ], score: 1.21313 }
   * // ]
   * ```
   *
   * ### Fuzzy suggestions:
   *
   * ```javascript
   * // Correct spelling mistakes using fuzzy search:
   * miniSearch.autoSuggest('neromancer', { fuzzy: 0.2 })
   * // => [ { suggestion: 'neuromancer', terms: [ 'neuromancer' ], score: 1.03998 } ]
   * ```
   *
   * ### Filtering:
   *
   * ```javascript
   * // Get suggestions for 'zen ar', but only within the 'fiction' category
   * // (assuming that 'category' is a stored field):
   * miniSearch.autoSuggest('zen ar', {
   *   filter: (result) => result.category === 'fiction'
   * })
   * // => [
   * //  { suggestion: 'zen archery art', terms: [ 'zen', 'archery', 'art' ], score: 1.73332 },
   * //  { suggestion: 'zen art', terms: [ 'zen', 'art' ], score: 1.21313 }
   * // ]
   * ```
   *
   * @param queryString  Query string to be expanded into suggestions
   * @param options  Search options. The supported options and default values
   * are the same as for the {@link MiniSearch#search} method, except that by
   * default prefix search is performed on the last term in the query, and terms
   * are combined with `'AND'`.
   * @return  A sorted array of suggestions sorted by relevance score.
   */
  autoSuggest(queryString, options = {}) {
    options = { ...this._options.autoSuggestOptions, ...options };
    const suggestions = /* @__PURE__ */ new Map();
    for (const { score, terms } of this.search(queryString, options)) {
      const phrase = terms.join(" ");
      const suggestion = suggestions.get(phrase);
      if (suggestion != null) {
        suggestion.score += score;
        suggestion.count += 1;
      } else {
        suggestions.set(phrase, { score, terms, count: 1 });
      }
    }
    const results = [];
    for (const [suggestion, { score, terms, count }] of suggestions) {
      results.push({ suggestion, terms, score: score / count });
    }
    results.sort(byScore);
    return results;
  }
  /**
   * Total number of documents available to search
   */
  get documentCount() {
    return this._documentCount;
  }
  /**
   * Number of terms in the index
   */
  get termCount() {
    return this._index.size;
  }
  /**
   * Deserializes a JSON index (serialized with `JSON.stringify(miniSearch)`)
   * and instantiates a MiniSearch instance. It should be given the same options
   * originally used when serializing the index.
   *
   * ### Usage:
   *
   * ```javascript
   * // If the index was serialized with:
   * let miniSearch = new MiniSearch({ fields: ['title', 'text'] })
   * miniSearch.addAll(documents)
   *
   * const json = JSON.stringify(miniSearch)
   * // It can later be deserialized like this:
   * miniSearch = MiniSearch.loadJSON(json, { fields: ['title', 'text'] })
   * ```
   *
   * @param json  JSON-serialized index
   * @param options  configuration options, same as the constructor
   * @return An instance of MiniSearch deserialized from the given JSON.
   */
  static loadJSON(json, options) {
    if (options == null) {
      throw new Error("MiniSearch: loadJSON should be given the same options used when serializing the index");
    }
    return this.loadJS(JSON.parse(json), options);
  }
  /**
   * Async equivalent of {@link MiniSearch.loadJSON}
   *
   * This function is an alternative to {@link MiniSearch.loadJSON} that returns
   * a promise, and loads the index in batches, leaving pauses between them to avoid
   * blocking the main thread. It tends to be slower than the synchronous
   * version, but does not block the main thread, so it can be a better choice
   * when deserializing very large indexes.
   *
   * @param json  JSON-serialized index
   * @param options  configuration options, same as the constructor
   * @return A Promise that will resolve to an instance of MiniSearch deserialized from the given JSON.
   */
  static async loadJSONAsync(json, options) {
    if (options == null) {
      throw new Error("MiniSearch: loadJSON should be given the same options used when serializing the index");
    }
    return this.loadJSAsync(JSON.parse(json), options);
  }
  /**
   * Returns the default value of an option. It will throw an error if no option
   * with the given name exists.
   *
   * @param optionName  Name of the option
   * @return The default value of the given option
   *
   * ### Usage:
   *
   * ```javascript
   * // Get default tokenizer
   * MiniSearch.getDefault('tokenize')
   *
   * // Get default term processor
   * MiniSearch.getDefault('processTerm')
   *
   * // Unknown options will throw an error
   * MiniSearch.getDefault('notExisting')
   * // => throws 'MiniSearch: unknown option "notExisting"'
   * ```
   */
  static getDefault(optionName) {
    if (defaultOptions.hasOwnProperty(optionName)) {
      return getOwnProperty(defaultOptions, optionName);
    } else {
      throw new Error(`MiniSearch: unknown option "${optionName}"`);
    }
  }
  /**
   * @ignore
   */
  static loadJS(js, options) {
    const { index, documentIds, fieldLength, storedFields, serializationVersion } = js;
    const miniSearch = this.instantiateMiniSearch(js, options);
    miniSearch._documentIds = objectToNumericMap(documentIds);
    miniSearch._fieldLength = objectToNumericMap(fieldLength);
    miniSearch._storedFields = objectToNumericMap(storedFields);
    for (const [shortId, id] of miniSearch._documentIds) {
      miniSearch._idToShortId.set(id, shortId);
    }
    for (const [term, data] of index) {
      const dataMap = /* @__PURE__ */ new Map();
      for (const fieldId of Object.keys(data)) {
        let indexEntry = data[fieldId];
        if (serializationVersion === 1) {
          indexEntry = indexEntry.ds;
        }
        dataMap.set(parseInt(fieldId, 10), objectToNumericMap(indexEntry));
      }
      miniSearch._index.set(term, dataMap);
    }
    return miniSearch;
  }
  /**
   * @ignore
   */
  static async loadJSAsync(js, options) {
    const { index, documentIds, fieldLength, storedFields, serializationVersion } = js;
    const miniSearch = this.instantiateMiniSearch(js, options);
    miniSearch._documentIds = await objectToNumericMapAsync(documentIds);
    miniSearch._fieldLength = await objectToNumericMapAsync(fieldLength);
    miniSearch._storedFields = await objectToNumericMapAsync(storedFields);
    for (const [shortId, id] of miniSearch._documentIds) {
      miniSearch._idToShortId.set(id, shortId);
    }
    let count = 0;
    for (const [term, data] of index) {
      const dataMap = /* @__PURE__ */ new Map();
      for (const fieldId of Object.keys(data)) {
        let indexEntry = data[fieldId];
        if (serializationVersion === 1) {
          indexEntry = indexEntry.ds;
        }
        dataMap.set(parseInt(fieldId, 10), await objectToNumericMapAsync(indexEntry));
      }
      if (++count % 1e3 === 0)
        await wait(0);
      miniSearch._index.set(term, dataMap);
    }
    return miniSearch;
  }
  /**
   * @ignore
   */
  static instantiateMiniSearch(js, options) {
    const { documentCount, nextId, fieldIds, averageFieldLength, dirtCount, serializationVersion } = js;
    if (serializationVersion !== 1 && serializationVersion !== 2) {
      throw new Error("MiniSearch: cannot deserialize an index created with an incompatible version");
    }
    const miniSearch = new _MiniSearch(options);
    miniSearch._documentCount = documentCount;
    miniSearch._nextId = nextId;
    miniSearch._idToShortId = /* @__PURE__ */ new Map();
    miniSearch._fieldIds = fieldIds;
    miniSearch._avgFieldLength = averageFieldLength;
    miniSearch._dirtCount = dirtCount || 0;
    miniSearch._index = new SearchableMap();
    return miniSearch;
  }
  /**
   * @ignore
   */
  executeQuery(query, searchOptions = {}) {
    if (query === _MiniSearch.wildcard) {
      return this.executeWildcardQuery(searchOptions);
    }
    if (typeof query !== "string") {
      const options2 = { ...searchOptions, ...query, queries: void 0 };
      const results2 = query.queries.map((subquery) => this.executeQuery(subquery, options2));
      return this.combineResults(results2, options2.combineWith);
    }
    const { tokenize, processTerm, searchOptions: globalSearchOptions } = this._options;
    const options = { tokenize, processTerm, ...globalSearchOptions, ...searchOptions };
    const { tokenize: searchTokenize, processTerm: searchProcessTerm } = options;
    const terms = searchTokenize(query).flatMap((term) => searchProcessTerm(term)).filter((term) => !!term);
    const queries = terms.map(termToQuerySpec(options));
    const results = queries.map((query2) => this.executeQuerySpec(query2, options));
    return this.combineResults(results, options.combineWith);
  }
  /**
   * @ignore
   */
  executeQuerySpec(query, searchOptions) {
    const options = { ...this._options.searchOptions, ...searchOptions };
    const boosts = (options.fields || this._options.fields).reduce((boosts2, field) => ({ ...boosts2, [field]: getOwnProperty(options.boost, field) || 1 }), {});
    const { boostDocument, weights, maxFuzzy, bm25: bm25params } = options;
    const { fuzzy: fuzzyWeight, prefix: prefixWeight } = { ...defaultSearchOptions.weights, ...weights };
    const data = this._index.get(query.term);
    const results = this.termResults(query.term, query.term, 1, query.termBoost, data, boosts, boostDocument, bm25params);
    let prefixMatches;
    let fuzzyMatches;
    if (query.prefix) {
      prefixMatches = this._index.atPrefix(query.term);
    }
    if (query.fuzzy) {
      const fuzzy = query.fuzzy === true ? 0.2 : query.fuzzy;
      const maxDistance = fuzzy < 1 ? Math.min(maxFuzzy, Math.round(query.term.length * fuzzy)) : fuzzy;
      if (maxDistance)
        fuzzyMatches = this._index.fuzzyGet(query.term, maxDistance);
    }
    if (prefixMatches) {
      for (const [term, data2] of prefixMatches) {
        const distance = term.length - query.term.length;
        if (!distance) {
          continue;
        }
        fuzzyMatches === null || fuzzyMatches === void 0 ? void 0 : fuzzyMatches.delete(term);
        const weight = prefixWeight * term.length / (term.length + 0.3 * distance);
        this.termResults(query.term, term, weight, query.termBoost, data2, boosts, boostDocument, bm25params, results);
      }
    }
    if (fuzzyMatches) {
      for (const term of fuzzyMatches.keys()) {
        const [data2, distance] = fuzzyMatches.get(term);
        if (!distance) {
          continue;
        }
        const weight = fuzzyWeight * term.length / (term.length + distance);
        this.termResults(query.term, term, weight, query.termBoost, data2, boosts, boostDocument, bm25params, results);
      }
    }
    return results;
  }
  /**
   * @ignore
   */
  executeWildcardQuery(searchOptions) {
    const results = /* @__PURE__ */ new Map();
    const options = { ...this._options.searchOptions, ...searchOptions };
    for (const [shortId, id] of this._documentIds) {
      const score = options.boostDocument ? options.boostDocument(id, "", this._storedFields.get(shortId)) : 1;
      results.set(shortId, {
        score,
        terms: [],
        match: {}
      });
    }
    return results;
  }
  /**
   * @ignore
   */
  combineResults(results, combineWith = OR) {
    if (results.length === 0) {
      return /* @__PURE__ */ new Map();
    }
    const operator = combineWith.toLowerCase();
    const combinator = combinators[operator];
    if (!combinator) {
      throw new Error(`Invalid combination operator: ${combineWith}`);
    }
    return results.reduce(combinator) || /* @__PURE__ */ new Map();
  }
  /**
   * Allows serialization of the index to JSON, to possibly store it and later
   * deserialize it with {@link MiniSearch.loadJSON}.
   *
   * Normally one does not directly call this method, but rather call the
   * standard JavaScript `JSON.stringify()` passing the {@link MiniSearch}
   * instance, and JavaScript will internally call this method. Upon
   * deserialization, one must pass to {@link MiniSearch.loadJSON} the same
   * options used to create the original instance that was serialized.
   *
   * ### Usage:
   *
   * ```javascript
   * // Serialize the index:
   * let miniSearch = new MiniSearch({ fields: ['title', 'text'] })
   * miniSearch.addAll(documents)
   * const json = JSON.stringify(miniSearch)
   *
   * // Later, to deserialize it:
   * miniSearch = MiniSearch.loadJSON(json, { fields: ['title', 'text'] })
   * ```
   *
   * @return A plain-object serializable representation of the search index.
   */
  toJSON() {
    const index = [];
    for (const [term, fieldIndex] of this._index) {
      const data = {};
      for (const [fieldId, freqs] of fieldIndex) {
        data[fieldId] = Object.fromEntries(freqs);
      }
      index.push([term, data]);
    }
    return {
      documentCount: this._documentCount,
      nextId: this._nextId,
      documentIds: Object.fromEntries(this._documentIds),
      fieldIds: this._fieldIds,
      fieldLength: Object.fromEntries(this._fieldLength),
      averageFieldLength: this._avgFieldLength,
      storedFields: Object.fromEntries(this._storedFields),
      dirtCount: this._dirtCount,
      index,
      serializationVersion: 2
    };
  }
  /**
   * @ignore
   */
  termResults(sourceTerm, derivedTerm, termWeight, termBoost, fieldTermData, fieldBoosts, boostDocumentFn, bm25params, results = /* @__PURE__ */ new Map()) {
    if (fieldTermData == null)
      return results;
    for (const field of Object.keys(fieldBoosts)) {
      const fieldBoost = fieldBoosts[field];
      const fieldId = this._fieldIds[field];
      const fieldTermFreqs = fieldTermData.get(fieldId);
      if (fieldTermFreqs == null)
        continue;
      let matchingFields = fieldTermFreqs.size;
      const avgFieldLength = this._avgFieldLength[fieldId];
      for (const docId of fieldTermFreqs.keys()) {
        if (!this._documentIds.has(docId)) {
          this.removeTerm(fieldId, docId, derivedTerm);
          matchingFields -= 1;
          continue;
        }
        const docBoost = boostDocumentFn ? boostDocumentFn(this._documentIds.get(docId), derivedTerm, this._storedFields.get(docId)) : 1;
        if (!docBoost)
          continue;
        const termFreq = fieldTermFreqs.get(docId);
        const fieldLength = this._fieldLength.get(docId)[fieldId];
        const rawScore = calcBM25Score(termFreq, matchingFields, this._documentCount, fieldLength, avgFieldLength, bm25params);
        const weightedScore = termWeight * termBoost * fieldBoost * docBoost * rawScore;
        const result = results.get(docId);
        if (result) {
          result.score += weightedScore;
          assignUniqueTerm(result.terms, sourceTerm);
          const match = getOwnProperty(result.match, derivedTerm);
          if (match) {
            match.push(field);
          } else {
            result.match[derivedTerm] = [field];
          }
        } else {
          results.set(docId, {
            score: weightedScore,
            terms: [sourceTerm],
            match: { [derivedTerm]: [field] }
          });
        }
      }
    }
    return results;
  }
  /**
   * @ignore
   */
  addTerm(fieldId, documentId, term) {
    const indexData = this._index.fetch(term, createMap);
    let fieldIndex = indexData.get(fieldId);
    if (fieldIndex == null) {
      fieldIndex = /* @__PURE__ */ new Map();
      fieldIndex.set(documentId, 1);
      indexData.set(fieldId, fieldIndex);
    } else {
      const docs = fieldIndex.get(documentId);
      fieldIndex.set(documentId, (docs || 0) + 1);
    }
  }
  /**
   * @ignore
   */
  removeTerm(fieldId, documentId, term) {
    if (!this._index.has(term)) {
      this.warnDocumentChanged(documentId, fieldId, term);
      return;
    }
    const indexData = this._index.fetch(term, createMap);
    const fieldIndex = indexData.get(fieldId);
    if (fieldIndex == null || fieldIndex.get(documentId) == null) {
      this.warnDocumentChanged(documentId, fieldId, term);
    } else if (fieldIndex.get(documentId) <= 1) {
      if (fieldIndex.size <= 1) {
        indexData.delete(fieldId);
      } else {
        fieldIndex.delete(documentId);
      }
    } else {
      fieldIndex.set(documentId, fieldIndex.get(documentId) - 1);
    }
    if (this._index.get(term).size === 0) {
      this._index.delete(term);
    }
  }
  /**
   * @ignore
   */
  warnDocumentChanged(shortDocumentId, fieldId, term) {
    for (const fieldName of Object.keys(this._fieldIds)) {
      if (this._fieldIds[fieldName] === fieldId) {
        this._options.logger("warn", `MiniSearch: document with ID ${this._documentIds.get(shortDocumentId)} has changed before removal: term "${term}" was not present in field "${fieldName}". Removing a document after it has changed can corrupt the index!`, "version_conflict");
        return;
      }
    }
  }
  /**
   * @ignore
   */
  addDocumentId(documentId) {
    const shortDocumentId = this._nextId;
    this._idToShortId.set(documentId, shortDocumentId);
    this._documentIds.set(shortDocumentId, documentId);
    this._documentCount += 1;
    this._nextId += 1;
    return shortDocumentId;
  }
  /**
   * @ignore
   */
  addFields(fields) {
    for (let i = 0; i < fields.length; i++) {
      this._fieldIds[fields[i]] = i;
    }
  }
  /**
   * @ignore
   */
  addFieldLength(documentId, fieldId, count, length) {
    let fieldLengths = this._fieldLength.get(documentId);
    if (fieldLengths == null)
      this._fieldLength.set(documentId, fieldLengths = []);
    fieldLengths[fieldId] = length;
    const averageFieldLength = this._avgFieldLength[fieldId] || 0;
    const totalFieldLength = averageFieldLength * count + length;
    this._avgFieldLength[fieldId] = totalFieldLength / (count + 1);
  }
  /**
   * @ignore
   */
  removeFieldLength(documentId, fieldId, count, length) {
    if (count === 1) {
      this._avgFieldLength[fieldId] = 0;
      return;
    }
    const totalFieldLength = this._avgFieldLength[fieldId] * count - length;
    this._avgFieldLength[fieldId] = totalFieldLength / (count - 1);
  }
  /**
   * @ignore
   */
  saveStoredFields(documentId, doc) {
    const { storeFields, extractField } = this._options;
    if (storeFields == null || storeFields.length === 0) {
      return;
    }
    let documentFields = this._storedFields.get(documentId);
    if (documentFields == null)
      this._storedFields.set(documentId, documentFields = {});
    for (const fieldName of storeFields) {
      const fieldValue = extractField(doc, fieldName);
      if (fieldValue !== void 0)
        documentFields[fieldName] = fieldValue;
    }
  }
};
MiniSearch.wildcard = /* @__PURE__ */ Symbol("*");
var getOwnProperty = (object, property) => Object.prototype.hasOwnProperty.call(object, property) ? object[property] : void 0;
var combinators = {
  [OR]: (a, b) => {
    for (const docId of b.keys()) {
      const existing = a.get(docId);
      if (existing == null) {
        a.set(docId, b.get(docId));
      } else {
        const { score, terms, match } = b.get(docId);
        existing.score = existing.score + score;
        existing.match = Object.assign(existing.match, match);
        assignUniqueTerms(existing.terms, terms);
      }
    }
    return a;
  },
  [AND]: (a, b) => {
    const combined = /* @__PURE__ */ new Map();
    for (const docId of b.keys()) {
      const existing = a.get(docId);
      if (existing == null)
        continue;
      const { score, terms, match } = b.get(docId);
      assignUniqueTerms(existing.terms, terms);
      combined.set(docId, {
        score: existing.score + score,
        terms: existing.terms,
        match: Object.assign(existing.match, match)
      });
    }
    return combined;
  },
  [AND_NOT]: (a, b) => {
    for (const docId of b.keys())
      a.delete(docId);
    return a;
  }
};
var defaultBM25params = { k: 1.2, b: 0.7, d: 0.5 };
var calcBM25Score = (termFreq, matchingCount, totalCount, fieldLength, avgFieldLength, bm25params) => {
  const { k, b, d } = bm25params;
  const invDocFreq = Math.log(1 + (totalCount - matchingCount + 0.5) / (matchingCount + 0.5));
  return invDocFreq * (d + termFreq * (k + 1) / (termFreq + k * (1 - b + b * fieldLength / avgFieldLength)));
};
var termToQuerySpec = (options) => (term, i, terms) => {
  const fuzzy = typeof options.fuzzy === "function" ? options.fuzzy(term, i, terms) : options.fuzzy || false;
  const prefix = typeof options.prefix === "function" ? options.prefix(term, i, terms) : options.prefix === true;
  const termBoost = typeof options.boostTerm === "function" ? options.boostTerm(term, i, terms) : 1;
  return { term, fuzzy, prefix, termBoost };
};
var defaultOptions = {
  idField: "id",
  extractField: (document, fieldName) => document[fieldName],
  stringifyField: (fieldValue, fieldName) => fieldValue.toString(),
  tokenize: (text) => text.split(SPACE_OR_PUNCTUATION),
  processTerm: (term) => term.toLowerCase(),
  fields: void 0,
  searchOptions: void 0,
  storeFields: [],
  logger: (level, message) => {
    if (typeof (console === null || console === void 0 ? void 0 : console[level]) === "function")
      console[level](message);
  },
  autoVacuum: true
};
var defaultSearchOptions = {
  combineWith: OR,
  prefix: false,
  fuzzy: false,
  maxFuzzy: 6,
  boost: {},
  weights: { fuzzy: 0.45, prefix: 0.375 },
  bm25: defaultBM25params
};
var defaultAutoSuggestOptions = {
  combineWith: AND,
  prefix: (term, i, terms) => i === terms.length - 1
};
var defaultVacuumOptions = { batchSize: 1e3, batchWait: 10 };
var defaultVacuumConditions = { minDirtFactor: 0.1, minDirtCount: 20 };
var defaultAutoVacuumOptions = { ...defaultVacuumOptions, ...defaultVacuumConditions };
var assignUniqueTerm = (target, term) => {
  if (!target.includes(term))
    target.push(term);
};
var assignUniqueTerms = (target, source) => {
  for (const term of source) {
    if (!target.includes(term))
      target.push(term);
  }
};
var byScore = ({ score: a }, { score: b }) => b - a;
var createMap = () => /* @__PURE__ */ new Map();
var objectToNumericMap = (object) => {
  const map = /* @__PURE__ */ new Map();
  for (const key of Object.keys(object)) {
    map.set(parseInt(key, 10), object[key]);
  }
  return map;
};
var objectToNumericMapAsync = async (object) => {
  const map = /* @__PURE__ */ new Map();
  let count = 0;
  for (const key of Object.keys(object)) {
    map.set(parseInt(key, 10), object[key]);
    if (++count % 1e3 === 0) {
      await wait(0);
    }
  }
  return map;
};
var wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
var SPACE_OR_PUNCTUATION = /[\n\r\p{Z}\p{P}]+/u;

// src/text/search.ts
var MOST_PARTIAL_BUILDS = 2;
var SearchIndex = class {
  constructor(items, fields) {
    this.items = items;
    const named = Object.entries(fields);
    this.boost = Object.fromEntries(named.map(([name, { weight = 1 }]) => [name, weight]));
    this.stems = items.map((item) => Object.fromEntries(named.map(([name, { text }]) => [name, keywords(text(item))])));
  }
  items;
  index;
  /** The stems that the index holds, until it holds all. A stem's score does not depend on which others are there. */
  entered = /* @__PURE__ */ new Set();
  builds = 0;
  boost;
  /** For each item, each field's stems. */
  stems;
  /** The items that share a stem with the query, best first. */
  search(query) {
    return this.indexFor(keywords(query)).search(query).map(({ id, score, queryTerms }) => ({ item: this.items[id], score, shared: queryTerms }));
  }
  indexFor(wanted) {
    if (this.index && wanted.every((stem) => this.entered?.has(stem) ?? true)) return this.index;
    const entered = this.builds++ < MOST_PARTIAL_BUILDS ? /* @__PURE__ */ new Set([...this.entered ?? [], ...wanted]) : void 0;
    this.entered = entered;
    this.index = new MiniSearch({
      fields: Object.keys(this.boost),
      // A field's value is its item's place, by which its stems are found.
      extractField: (at) => at,
      tokenize: (at, name = "") => this.stems[Number(at)]?.[name] ?? [],
      processTerm: (stem) => (!entered || entered.has(stem)) && stem,
      searchOptions: { boost: this.boost, tokenize: keywords }
    });
    this.index.addAll(this.items.map((_, at) => at));
    if (!entered) this.stems = [];
    return this.index;
  }
};

// src/skills/scores.ts
var USUAL_WORDS = 8;
function scoresIn(index, size, text) {
  const words = new Map(text.split(/[^\p{L}\p{M}\p{N}]+/u).map((word) => [keywords(word).join(), word]));
  words.delete("");
  const unit = Math.log(1 + (size - 0.5) / 1.5) * Math.sqrt(Math.max(1, words.size / USUAL_WORDS));
  const matches = index.search([...words.values()].join(" "));
  return new Map(matches.map(({ item, score, shared }) => [item, score / shared.length / unit]));
}

// src/skills/knowledge/topics.ts
var INDEX_PATH = "context/knowledge/index.md";
var FOLDER = folderOf(INDEX_PATH);
var LEAST_SHARED = 2;
var LEAST_COVERED = 0.7;
var LEAST_COVERED_IF_NAMED = 0.45;
var hasKnowledge = (workspace) => workspace.entry(INDEX_PATH) !== void 0 && workspace.entry(INDEX_PATH)?.mode !== MODES.symlink;
var isTopicPath = (path) => path.startsWith(FOLDER) && path.endsWith(".md") && !/\/(?:index|readme|_[^/]*|template)\.md$|\/archived?\//i.test(path) && !isChangelog(path) && !isRuleFile(path);
function knowledgePaths(workspace) {
  if (!hasKnowledge(workspace)) return [];
  const topics = workspace.entries.filter(({ path, mode }) => isTopicPath(path) && mode !== MODES.symlink);
  return [INDEX_PATH, ...topics.map(({ path }) => path)];
}
function namedOn(line) {
  const links = markdownLinksOf(line).map(({ target }) => target);
  const wiki = [...line.matchAll(/\[\[([^\]|#]{1,200})/g)].map(([, name = ""]) => `${name.replace(/\.md$/, "")}.md`);
  const names = links.length > 0 ? links : [...wiki, ...line.match(/[\p{L}\p{N}_./-]{1,200}\.md\b/gu) ?? []];
  return names.map((name) => name.startsWith(FOLDER) ? name : linkedPath(INDEX_PATH, name));
}
var topicsOf = memoize((workspace) => {
  const lines = linesOf(workspace.text(INDEX_PATH) ?? "").map((line) => ({ line, named: namedOn(line) }));
  return knowledgePaths(workspace).filter((path) => path !== INDEX_PATH && workspace.text(path) !== void 0).map((path) => {
    const text = workspace.text(path) ?? "";
    const [title = "", ...headings] = text.match(/^#{1,6} .*/gm) ?? [];
    const listing = lines.find(({ named }) => named.includes(path))?.line.replace(/\]\([^)]*\)/g, "]") ?? "";
    const name = `${nameOf(path)} ${title}`;
    return { path, name, listing, headings: headings.join("\n"), text };
  });
});
var indexOf = memoize(
  (workspace) => new SearchIndex(topicsOf(workspace), {
    name: { text: ({ name }) => name, weight: 3 },
    listing: { text: ({ listing }) => listing, weight: 2 },
    headings: { text: ({ headings }) => headings, weight: 1.5 },
    text: { text: ({ text }) => text }
  })
);
var stems = (text) => new Set(keywords(text));
var stemsOf = memoize(({ path, name, listing, headings, text }) => ({
  file: stems(nameOf(path)),
  named: stems(`${name} ${listing}`),
  titled: stems(`${name} ${listing} ${headings}`),
  all: stems(`${name} ${listing} ${text}`),
  sections: text.split(/^#{1,6} /m).map((section) => stems(`${name} ${listing} ${section}`))
}));
function isAbout(topic, fact) {
  const { file, named, titled, all, sections } = stemsOf(topic);
  const [words, subject] = [stems(fact), stems(aboutOf(fact))];
  const isIn = (some2, others) => some2.size > 0 && countShared(some2, others) === some2.size;
  if (isIn(file, subject) || isIn(subject, named)) return true;
  if (subject.size > 1 && isIn(subject, all) && countShared(subject, titled) > 0) return true;
  const shared = Math.max(...sections.map((section) => countShared(words, section)));
  const least = countShared(words, named) > 0 ? LEAST_COVERED_IF_NAMED : LEAST_COVERED;
  return shared >= Math.max(LEAST_SHARED, least * words.size);
}
function topicFor(workspace, fact) {
  return [...scoresIn(indexOf(workspace), topicsOf(workspace).length, fact)].sort((a, b) => b[1] - a[1]).slice(0, 3).map(([topic]) => topic).find((topic) => isAbout(topic, fact));
}

// src/skills/knowledge/dates.ts
var DATE2 = /(?<=\| *)\d{4}-\d\d-\d\d(?= *(?:\||\r?$))|(?<=(?:updated|modified)(?:[ _](?:on|at))?[\W_]{1,6})\d{4}-\d\d-\d\d/gi;
var dateOn = (line) => [...line.matchAll(DATE2)].at(-1);
var lineFor = (lines, path) => lines.findIndex((line) => dateOn(line) && (path ? namedOn(line)[0] === path : !/\||\.md\b|\[\[/.test(line)));
function setDate(workspace, path, date) {
  const lines = (workspace.text(INDEX_PATH) ?? "").split("\n");
  const at = lineFor(lines, path);
  const line = lines[at] ?? "";
  const old = dateOn(line);
  if (!old || !date || old[0] === date) return;
  lines[at] = line.slice(0, old.index) + date + line.slice(old.index + old[0].length);
  workspace.write(INDEX_PATH, lines.join("\n"));
}
function moveDates(workspace, path, date) {
  if (!isTopicPath(path) || !hasKnowledge(workspace)) return;
  for (const dated of [path, void 0]) setDate(workspace, dated, date);
}
function restoreDates(workspace, path) {
  const isAsItWas = (one) => workspace.text(one) === workspace.original(one);
  if (!isTopicPath(path) || !hasKnowledge(workspace) || !isAsItWas(path)) return;
  const before = (workspace.original(INDEX_PATH) ?? "").split("\n");
  const restore = (dated) => setDate(workspace, dated, dateOn(before[lineFor(before, dated)] ?? "")?.[0]);
  restore(path);
  if (knowledgePaths(workspace).filter(isTopicPath).every(isAsItWas)) restore();
}

// src/skills/version.ts
var VERSION2 = /^(v?\d+\.\d+)(?:\.(\d{1,9}))?$/;
var versionOf = (text) => VERSION2.exec(fieldOf(text, "version")?.value ?? "")?.[0];
function withVersion(text, version) {
  const field = fieldOf(text, "version");
  if (!field) return text;
  return text.split(/(?<=\n|\r(?!\n))/).map((line, at) => at === field.line ? line.replace(field.value, version) : line).join("");
}
function bumped(text, original) {
  const [version, minor, patch = "0"] = VERSION2.exec(versionOf(text) ?? "") ?? [];
  return version && version === versionOf(original) ? withVersion(text, `${minor}.${Number(patch) + 1}`) : text;
}

// src/skills/record.ts
function whyUneditable(library, file) {
  const { workspace } = library;
  const elsewhere = whyElsewhere(library, file);
  if (elsewhere) return `${(file.owner ?? file).path} ${elsewhere}, so Codify does not edit it.`;
  for (const path of [file.path, realPath(workspace, library.changelogOf(file))]) {
    const unparsed = whyUnparsed(workspace.text(path) ?? "");
    const reason = workspace.refusal(path) ?? (unparsed && `${path} ${unparsed}.`);
    if (reason) return reason;
  }
  return void 0;
}
function record(library, file, change, provenance) {
  const { workspace } = library;
  const owner = file.owner ?? file;
  const text = bumped(library.text(owner), workspace.original(owner.path) ?? "");
  if (text !== library.text(owner)) workspace.write(owner.path, text);
  moveDates(workspace, file.path, provenance.date);
  const changelog = library.changelogOf(file);
  const beside = file.path.startsWith(folderOf(changelog)) && owner.kind.name === "skill";
  const name = beside ? file === owner ? void 0 : file.path.slice(folderOf(changelog).length) : file.path;
  const path = realPath(workspace, changelog);
  const entry = entryFor({ ...change, file: name }, provenance);
  const version = beside ? versionOf(text)?.replace(/^v/, "") : void 0;
  workspace.write(path, withEntry(workspace.text(path) ?? NEW_CHANGELOG, entry, version));
}

// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
  let lines = string.slice(0, ptr).split(/\r?\n/);
  return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
  let lines = string.split(/\r?\n/);
  let codeblock = "";
  let numberLen = (Math.log10(line + 1) | 0) + 1;
  for (let i = line - 1; i <= line + 1; i++) {
    let l = lines[i - 1];
    if (!l)
      continue;
    codeblock += i.toString().padEnd(numberLen, " ");
    codeblock += ":  ";
    codeblock += l;
    codeblock += "\n";
    if (i === line) {
      codeblock += " ".repeat(numberLen + column + 2);
      codeblock += "^\n";
    }
  }
  return codeblock;
}
var TomlError = class _TomlError extends Error {
  line;
  column;
  codeblock;
  constructor(message, options) {
    const [line, column] = getLineColFromPtr(options.toml, options.ptr);
    const codeblock = makeCodeBlock(options.toml, line, column);
    super(`Invalid TOML document: ${message}

${codeblock}`, options);
    this.line = line;
    this.column = column;
    this.codeblock = codeblock;
  }
  /** @internal */
  static x(message, ctx, ptr) {
    throw new _TomlError(message, { toml: ctx.s, ptr: ptr ?? ctx.p });
  }
};

// node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
  let startPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p++);
  let first = c;
  let isLiteral = c === 39;
  let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
  if (isMultiline) {
    if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10)
      ctx.p++;
    else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)
      ctx.p += 2;
  }
  let parsed = "";
  let sliceStart = ctx.p;
  let state = 0;
  for (; ctx.p < ctx.s.length; ctx.p++) {
    c = ctx.s.charCodeAt(ctx.p);
    if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) {
      state = state && 3;
    } else if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in strings", ctx);
    } else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
      if (isMultiline) {
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
        if (ctx.s.charCodeAt(ctx.p + 3) === first)
          ctx.p++;
      }
      if (!state) {
        let s = ctx.s.slice(sliceStart, ctx.p);
        parsed = parsed ? parsed + s : s;
      }
      ctx.p += isMultiline ? 3 : 1;
      return parsed;
    } else if (!state) {
      if (!isLiteral && c === 92) {
        parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
        state = 1;
      }
    } else if (state === 1) {
      if (c === 120 || c === 117 || c === 85) {
        let errPtr = ctx.p++ - 1;
        let value = 0;
        let len = c === 120 ? 2 : c === 117 ? 4 : 8;
        for (let j = 0; j < len; j++, ctx.p++) {
          let hex = ctx.s.charCodeAt(ctx.p);
          let digit = (
            /* 0-9 */
            hex >= 48 && hex <= 57 ? hex - 48 : (
              /* A-F */
              hex >= 65 && hex <= 70 ? hex - 65 + 10 : (
                /* a-f */
                hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1
              )
            )
          );
          if (digit < 0)
            TomlError.x("invalid non-hex character in unicode escape", ctx);
          value = value << 4 | digit;
        }
        if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) {
          TomlError.x("invalid unicode escape", ctx, errPtr);
        }
        parsed += String.fromCodePoint(value);
        sliceStart = ctx.p--;
        state = 0;
      } else if (isMultiline && (c === 32 || c === 9)) {
        state = 2;
      } else {
        if (c === 98)
          parsed += "\b";
        else if (c === 116)
          parsed += "	";
        else if (c === 110)
          parsed += "\n";
        else if (c === 102)
          parsed += "\f";
        else if (c === 114)
          parsed += "\r";
        else if (c === 101)
          parsed += "\x1B";
        else if (c === 34)
          parsed += '"';
        else if (c === 92)
          parsed += "\\";
        else
          TomlError.x("unrecognised escape sequence", ctx);
        sliceStart = ctx.p + 1;
        state = 0;
      }
    } else if (c !== 32 && c !== 9) {
      if (state === 2)
        TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
      state = !isLiteral && c === 92 ? 1 : 0;
      sliceStart = ctx.p;
    }
  }
  TomlError.x("unfinished string", ctx, startPtr);
}

// node_modules/smol-toml/dist/date.js
var DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class _TomlDate extends Date {
  #hasDate = false;
  #hasTime = false;
  #offset = null;
  constructor(date, fasttype, unsafeDelim) {
    let hasDate = true;
    let hasTime = true;
    let offset = "Z";
    let c;
    if (typeof date === "string") {
      if (fasttype)
        prep: {
          if (fasttype < 3) {
            if (+date.slice(11, 13) > 23) {
              date = "";
              break prep;
            }
            if (fasttype === 2) {
              offset = null;
              date += "Z";
            } else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) {
              offset = date.slice(date.length - 6);
            }
            if (unsafeDelim)
              date = date.slice(0, 10) + "T" + date.slice(11);
          } else if (fasttype === 4) {
            date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
          }
          hasDate = fasttype !== 4;
          hasTime = fasttype !== 3;
        }
      else {
        let match = date.match(DATE_TIME_RE);
        if (match) {
          if (!match[1]) {
            hasDate = false;
            date = `0000-01-01T${date}`;
          }
          hasTime = !!match[2];
          hasTime && date[10] === " " && (date = date.replace(" ", "T"));
          if (match[2] && +match[2] > 23) {
            date = "";
          } else {
            offset = match[3] || null;
            if (!offset && hasTime)
              date += "Z";
          }
        } else {
          date = "";
        }
      }
    }
    super(date);
    if (!isNaN(this.getTime())) {
      this.#hasDate = hasDate;
      this.#hasTime = hasTime;
      this.#offset = offset;
    }
  }
  isDateTime() {
    return this.#hasDate && this.#hasTime;
  }
  isLocal() {
    return !this.#hasDate || !this.#hasTime || !this.#offset;
  }
  isDate() {
    return this.#hasDate && !this.#hasTime;
  }
  isTime() {
    return this.#hasTime && !this.#hasDate;
  }
  isValid() {
    return this.#hasDate || this.#hasTime;
  }
  toISOString() {
    let iso = super.toISOString();
    if (this.isDate())
      return iso.slice(0, 10);
    if (this.isTime())
      return iso.slice(11, 23);
    if (this.#offset === null)
      return iso.slice(0, -1);
    if (this.#offset === "Z" || this.#offset === "z")
      return iso;
    let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
    offset = this.#offset[0] === "-" ? offset : -offset;
    let offsetDate = new Date(this.getTime() - offset * 6e4);
    return offsetDate.toISOString().slice(0, -1) + this.#offset;
  }
  static wrapAsOffsetDateTime(jsDate, offset = "Z") {
    let date = new _TomlDate(jsDate);
    date.#offset = offset;
    return date;
  }
  static wrapAsLocalDateTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#offset = null;
    return date;
  }
  static wrapAsLocalDate(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasTime = false;
    date.#offset = null;
    return date;
  }
  static wrapAsLocalTime(jsDate) {
    let date = new _TomlDate(jsDate);
    date.#hasDate = false;
    date.#offset = null;
    return date;
  }
};

// node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
  return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
  return char === 32 || char === 9 || char === 10 || char === 13 || // Structure end or next value delimiter
  delim && (char === delim || char === 44) || // Comment
  char === 35;
}
function extractValue(ctx, end) {
  let errPtr = ctx.p;
  let c = ctx.s.charCodeAt(ctx.p);
  if (c === 91 || c === 123) {
    ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
    let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
    ctx.d++;
    return value;
  }
  if (c === 34 || c === 39) {
    return parseString(ctx);
  }
  if (c === 116) {
    if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, true;
  }
  if (c === 102) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101)
      TomlError.x("invalid value", ctx, errPtr);
    return ctx.p++, false;
  }
  if (c === 43 || c === 45) {
    return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) {
    return parseDate(ctx, c, end);
  }
  if (ctx.s.charCodeAt(ctx.p + 2) === 58) {
    return parseTime(ctx, c, end);
  }
  return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
  let c = startChr;
  let state = 0;
  let hasUnderscores = false;
  if (c === 105) {
    if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, (sign || 1) / 0;
  }
  if (c === 110) {
    if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110)
      TomlError.x("invalid value", ctx, startPtr);
    return ctx.p++, NaN;
  }
  if (c === 48) {
    if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr))
      return ctx.bi === true ? 0n : 0;
    if (!sign) {
      if (c === 120)
        return parseIntegerBaseN(ctx, startPtr, 16, endChr);
      else if (c === 98)
        return parseIntegerBaseN(ctx, startPtr, 2, endChr);
      else if (c === 111)
        return parseIntegerBaseN(ctx, startPtr, 8, endChr);
    }
    if (c === 46)
      state = 2;
    else if (c === 101 || c === 69)
      state = 4;
    else
      TomlError.x("illegal leading zero", ctx, startPtr);
  } else if (!isDigit(c))
    TomlError.x("invalid value", ctx, startPtr);
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (!state)
      state = 1;
    if (c === 95) {
      if (!(state & 1))
        TomlError.x("illegal underscore", ctx);
      state += 11;
      hasUnderscores = true;
    } else if (state === 1 && c === 46)
      state = 2;
    else if ((state === 1 || state === 3) && (c === 101 || c === 69))
      state = 4;
    else if (state === 4 && (c === 43 || c === 45)) {
      state = 6;
    } else if (!isDigit(c))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (state > 9)
      state -= 11;
    else if (!(state & 1))
      state++;
  }
  if (!state) {
    let val = (startChr - 48) * (sign || 1);
    return ctx.bi === true ? BigInt(val) : val;
  }
  if (!(state & 1))
    TomlError.x("unfinished numeric value", ctx, startPtr);
  let str = ctx.s.slice(startPtr, ctx.p);
  if (hasUnderscores)
    str = str.replaceAll("_", "");
  return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
  let c, underscore = 1;
  while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
    if (c === 95) {
      if (underscore & 1)
        TomlError.x("illegal underscore", ctx);
      underscore = 3;
    } else if (!isDigit(c, base))
      TomlError.x(`illegal character in numeric literal`, ctx);
    else if (underscore & 1)
      underscore--;
  }
  if (underscore & 1)
    TomlError.x("unfinished numeric value", ctx);
  let str = ctx.s.slice(startPtr + 2, ctx.p);
  if (underscore)
    str = str.replaceAll("_", "");
  return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
  if (ctx.bi !== true)
    int: {
      let val = parseInt(str, base);
      if (!Number.isSafeInteger(val)) {
        if (ctx.bi)
          break int;
        TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
      }
      return val;
    }
  return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
  let startPtr = ctx.p++, unsafeSeparator;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) {
    return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
  }
  ctx.p += 5;
  if (!isDigit(ctx.s.charCodeAt(ctx.p++)))
    TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
  if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) {
    let t2 = ctx.s.slice(startPtr, ctx.p);
    return readDate(ctx, t2, 3, false, startPtr);
  }
  if (ctx.s.charCodeAt(ctx.p += 3) !== 58)
    TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
  if (ctx.s.charCodeAt(ctx.p += 3) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  if (c = ctx.s.charCodeAt(ctx.p)) {
    if (c === 90 || c === 122) {
      let t2 = ctx.s.slice(startPtr, ++ctx.p);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, "[+00:00]");
    }
    if (c === 43 || c === 45) {
      let t2 = ctx.s.slice(startPtr, ctx.p += 6);
      return readDate(ctx, t2, 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
    }
  }
  let t = ctx.s.slice(startPtr, ctx.p);
  return readDate(ctx, t, 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
  let start = ctx.p;
  if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) {
    return parseNumber(ctx, --ctx.p, c, 0, endChr);
  }
  if (ctx.s.charCodeAt(ctx.p += 4) === 58)
    ctx.p += 3;
  if (ctx.s.charCodeAt(ctx.p) === 46)
    while (isDigit(ctx.s.charCodeAt(++ctx.p)))
      ;
  let t = ctx.s.slice(start, ctx.p);
  return readDate(ctx, t, 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
  if (ctx.ld) {
    let date = new TomlDate(str, type, unsafeDelim);
    if (!date.isValid())
      TomlError.x("invalid date", ctx, errPtr);
    return date;
  }
  try {
    if (temporalSuffix)
      str += temporalSuffix;
    switch (type) {
      case 1:
        return Temporal.ZonedDateTime.from(str);
      case 2:
        return Temporal.PlainDateTime.from(str);
      case 3:
        return Temporal.PlainDate.from(str);
      case 4:
        return Temporal.PlainTime.from(str);
    }
  } catch (e) {
    TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
  }
}

// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
  for (; ctx.p < ctx.s.length; ctx.p++) {
    let c = ctx.s.charCodeAt(ctx.p);
    if (c === 10)
      break;
    if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
      ctx.p++;
      break;
    }
    if (c < 32 && c !== 9 || c === 127) {
      TomlError.x("control characters are not allowed in comments", ctx);
    }
  }
}
function skipVoid(ctx, banNewLines, banComments) {
  let c;
  while (ctx.p < ctx.s.length) {
    while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)))
      ctx.p++;
    if (banComments || c !== 35)
      break;
    skipComment(ctx);
  }
}

// node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
  let startPtr;
  let state = 0;
  let parsed = [];
  let sliceStart;
  let c = ctx.s.charCodeAt(startPtr = ctx.p);
  do {
    if (c === end) {
      if (!state)
        TomlError.x("unexpected end of key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      return ctx.p++, parsed;
    } else if (c === 46) {
      if (!state)
        TomlError.x("illegal empty bare key", ctx);
      if (state === 1)
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
      state = 0;
    } else if (!state && (c === 34 || c === 39)) {
      if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2))
        TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
      parsed.push(parseString(ctx));
      state = 2;
      ctx.p--;
    } else if (c === 32 || c === 9) {
      if (state === 1) {
        parsed.push(ctx.s.slice(sliceStart, ctx.p));
        state = 2;
      }
    } else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) {
      TomlError.x("illegal character in key", ctx);
    } else if (!state) {
      state = 1;
      sliceStart = ctx.p;
    }
  } while (c = ctx.s.charCodeAt(++ctx.p));
  TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
  let startPtr = ctx.p++;
  let res = /* @__PURE__ */ Object.create(null);
  let seen = /* @__PURE__ */ new Set();
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
      ctx.p++;
      return res;
    }
    let k;
    let t = res;
    let hasOwn = false;
    let errPtr = ctx.p;
    let key = parseKey(ctx);
    for (let i = 0; i < key.length; i++) {
      if (i)
        t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      k = key[i];
      if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) {
        TomlError.x("trying to redefine an already defined value", ctx, errPtr);
      }
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor")) {
        t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
        break;
      }
      if (!hasOwn && unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
      }
    }
    if (hasOwn) {
      TomlError.x("trying to redefine an already defined value", ctx, errPtr);
    }
    skipVoid(ctx, true, true);
    let value = extractValue(
      ctx,
      125
      /* } */
    );
    if (t && typeof (t[k] = value) === "object")
      seen.add(value);
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
  let startPtr = ctx.p++;
  let res = [];
  let c;
  while (ctx.p < ctx.s.length) {
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
      ctx.p++;
      return res;
    }
    res.push(extractValue(
      ctx,
      93
      /* ] */
    ));
    skipVoid(ctx);
    if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) {
      return res;
    }
    if (c !== 44)
      TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
  }
  TomlError.x("unfinished array", ctx, startPtr);
}

// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table, meta, type) {
  let t = table;
  let m = meta;
  let k;
  let hasOwn = false;
  let state;
  for (let i = 0; i < key.length; i++) {
    if (i) {
      t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
      m = (state = m[k]).c;
      if (type === 0 && (state.t === 1 || state.t === 2)) {
        return null;
      }
      if (state.t === 2) {
        let l = t.length - 1;
        t = t[l];
        m = m[l].c;
      }
    }
    k = key[i];
    if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) {
      return null;
    }
    if (!hasOwn) {
      let unsafe = k === "__proto__";
      if (ctx.uk && (unsafe || k === "constructor"))
        return false;
      if (unsafe) {
        Object.defineProperty(t, k, { enumerable: true, configurable: true, writable: true });
        Object.defineProperty(m, k, { enumerable: true, configurable: true, writable: true });
      }
      m[k] = {
        t: i < key.length - 1 && type === 2 ? 3 : type,
        d: false,
        i: 0,
        c: /* @__PURE__ */ Object.create(null)
      };
    }
  }
  state = m[k];
  if (state.t !== type && !(type === 1 && state.t === 3)) {
    return null;
  }
  if (type === 2) {
    if (!state.d) {
      state.d = true;
      t[k] = [];
    }
    t[k].push(t = /* @__PURE__ */ Object.create(null));
    state.c[state.i++] = state = { t: 1, d: false, i: 0, c: /* @__PURE__ */ Object.create(null) };
  }
  if (state.d) {
    return null;
  }
  state.d = true;
  if (type === 1) {
    t = hasOwn ? t[k] : t[k] = /* @__PURE__ */ Object.create(null);
  } else if (type === 0 && hasOwn) {
    return null;
  }
  return [k, t, state.c];
}
function validateTablePeek(ctx, peek, ptr) {
  if (peek === null || ctx.uk === 2)
    TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
  let ctx = {
    s: toml,
    p: 0,
    d: options.maxDepth ?? 1e3,
    bi: options.integersAsBigInt ?? false,
    ld: options.useLegacyDate ?? true,
    uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
  };
  let res = /* @__PURE__ */ Object.create(null);
  let meta = /* @__PURE__ */ Object.create(null);
  let tmp;
  let skipping = false;
  let tbl = res;
  let m = meta;
  if (toml.charCodeAt(0) === 65279)
    ctx.p++;
  skipVoid(ctx);
  while (ctx.p < toml.length) {
    if (toml.charCodeAt(ctx.p) === 91) {
      let isTableArray = toml.charCodeAt(++ctx.p) === 91;
      tmp = ctx.p += +isTableArray;
      skipping = false;
      let k = parseKey(
        ctx,
        93
        /* ] */
      );
      if (isTableArray) {
        if (toml.charCodeAt(ctx.p) !== 93) {
          TomlError.x("expected end of table array declaration", ctx);
        }
        ctx.p++;
      }
      let p = peekTable(
        ctx,
        k,
        res,
        meta,
        isTableArray ? 2 : 1
        /* Type.EXPLICIT */
      );
      if (!p) {
        validateTablePeek(ctx, p, tmp);
        skipping = true;
      } else {
        m = p[2];
        tbl = p[1];
      }
    } else {
      tmp = ctx.p;
      let k = parseKey(ctx);
      let p = peekTable(
        ctx,
        k,
        tbl,
        m,
        0
        /* Type.DOTTED */
      );
      if (!p && !skipping)
        validateTablePeek(ctx, p, tmp);
      skipVoid(ctx, true, true);
      let v = extractValue(ctx, void 0);
      if (p && !skipping)
        p[1][p[0]] = v;
    }
    skipVoid(ctx, true);
    if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) {
      TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
    }
    skipVoid(ctx);
  }
  return res;
}

// node_modules/smol-toml/dist/stringify.js
var HAS_WELLFORMED = !!"".isWellFormed;

// src/skills/budget.ts
var cutOffSetIn = memoize(({ workspace }) => {
  try {
    const bytes = parse(workspace.text(CODEX_SETTINGS) ?? "").project_doc_max_bytes;
    return typeof bytes === "number" && bytes > 0 ? bytes : void 0;
  } catch (error) {
    if (error instanceof TomlError) return void 0;
    throw error;
  }
});
var cutOffOf = (library, { kind }) => kind.cutOffBytes && (cutOffSetIn(library) ?? kind.cutOffBytes);
var RAISE_CUT_OFF = `raise \`project_doc_max_bytes\` in \`${CODEX_SETTINGS}\``;
var chainTo = (library, end) => library.files.filter(({ kind, path }) => kind === end.kind && end.path.startsWith(folderOf(path)));
function whyCutOff(library, file, text) {
  const cutOff = cutOffOf(library, file);
  if (!cutOff) return void 0;
  const bytes = (one) => Buffer.byteLength(one === file ? text : library.text(one));
  const chain = library.files.filter(({ kind, path }) => kind === file.kind && path.startsWith(folderOf(file.path))).map((end) => chainTo(library, end)).find((files) => files.reduce((sum2, one) => sum2 + bytes(one), 0) > cutOff);
  const [largest] = chain?.sort((a, b) => bytes(b) - bytes(a)) ?? [];
  if (!largest) return void 0;
  const limit = `the ${Math.round(cutOff / 1024)} KiB at which`;
  return largest === file ? `would pass ${limit} its reader cuts it off. Shorten it, retire a rule, or ${RAISE_CUT_OFF}` : `is read along with ${largest.path}, which has ${bytes(largest)} bytes, and they would pass ${limit} their reader cuts them off. Shorten ${largest.path}, or ${RAISE_CUT_OFF}`;
}
function whyFull(library, file, text) {
  const { linesPerFile } = library.settings.brakes;
  const cutOff = whyCutOff(library, file, text);
  if (cutOff || countLearnedLines(text) <= linesPerFile) return cutOff;
  return `would have more than ${linesPerFile} learned lines. Retire a rule, or raise \`brakes.linesPerFile\``;
}

// src/text/paraphrases.ts
var PHRASES = [
  [/\b(?:pull|merge)[- ]requests?\b|\bPRs\b/gi, "PR"],
  [/\b(?:at the same time|at once|side by side|together|in (?:a single|one) (?:batch|go)|in bulk)\b/gi, "parallel"],
  [/\bone (?:at a time|by one|after (?:an|the )other)\b/gi, "sequential"],
  [/\bone (\w+(?: \w+)?) at a time\b/gi, "$1 sequential"],
  [/\bones\b/gi, ""],
  [/\bmore than one\b/gi, "multiple"],
  [/\b(?:just |only |exactly )?one\b(?! another|-)/gi, "single"],
  [/\bby hand\b|\bhand(?=-)/gi, "manual"],
  [/\b(?:ahead of|prior to)\b/gi, "before"],
  [/\b(?:at most|no (?:more|longer) than|up to|(?:fewer|less|shorter) than|under(?= ~?\d))\b/gi, "maximum"],
  [/\b(?:at least|no (?:fewer|less) than)\b/gi, "minimum"],
  [/\bhold (?:up|back)\b/gi, "block"],
  [/\bfull stops?\b/gi, "period"],
  [/必须|应该|应当|务必/g, ""],
  [/\bfront[- ]matter\b/gi, "frontmatter"],
  [/\bfile[- ]names?\b/gi, "filename"],
  [/\b(sentence|title|snake|camel|kebab|pascal|lower|upper)[-_ ]?case[ds]?\b/gi, "$1case"],
  [/\b(first|second|third)[- ]person\b/gi, "$1person"],
  [/\b(single|double)[- ]quot\w+/gi, "$1quote"]
];
var withPlainPhrases = (text) => PHRASES.reduce((done, [phrase, plain2]) => done.replace(phrase, plain2), text);
var GROUPS2 = `
  run launch invoke call dispatch spawn | change modify edit alter update touch | multiple several many
  parallel concurrent simultaneous | sequential serial | consent permission approval | real actual realistic genuine
  style stylistic | italic italicize | config configuration | param parameter argument arg | example sample snippet
  error exception | bug defect | function method | test spec | dependency dep package library | whole entire full
  copy duplicate paste repeat | show display present demonstrate expose reveal | explain describe | create generate introduce
  fix repair correct | secret credential | long lengthy | big large huge | small tiny | simple plain | specific concrete
  differentiate distinguish | maximum max limit | minimum min | manual manually | helper utility util | page article
  language wording | ask request | promotional marketing | environment env | app application | comment remark
  old outdated obsolete legacy | unused dead | message msg | bottom end | top beginning | existing current
  mix combine bundle | short shortest`.split(/[|\n]/).map((group) => group.trim().split(" "));
var stemOf = (word) => keywords(word)[0] ?? "";
var GROUP_OF = new Map(GROUPS2.flatMap((group) => group.map((word) => [stemOf(word), group])));
var SENSES = new Map([...GROUP_OF].map(([stem, [first = ""]]) => [stem, stemOf(first)]));
var senseOf = (stem) => SENSES.get(stem) ?? stem;
var CHOICES = `
  top bottom | first last | above below | left right center | active passive | absolute relative | single multiple
  parallel sequential | synchronous asynchronous | sync async | sentencecase titlecase | lowercase uppercase
  snakecase camelcase kebabcase pascalcase | firstperson secondperson thirdperson | singlequote doublequote
  american british | singular plural | ascending descending | enable disable | inside outside | explicit implicit
  manual automatic | same different | mix separate | short long | formal informal | tab space | past future imperative`.split(/[|\n]/).map((choice) => choice.trim().split(" ").map(stemOf).map(senseOf));
var RIVALS = new Map(CHOICES.flatMap((all) => all.map((one) => [one, all.filter((other) => other !== one)])));
var rivalsOf = (sense) => RIVALS.get(sense) ?? [];
var wordsFor = (sense) => [sense, ...rivalsOf(sense)].flatMap((one) => GROUP_OF.get(one) ?? [one]);
var LIGHT = new Set(
  keywords(`include place give go belong live stay hold contain appear provide set take come let want try choose pick
    mention state tell list show run create start follow apply treat handle work spell define declare specify mark
    require allow thing way matter reason case kind form part piece something anything everything anywhere everywhere
    someone whenever whatever while through via out up back off down still already again even ever well much few
    directly properly new good proper appropriate possible necessary available existing another
    before after then first per like file code text content word language style doc user reader project value`).map(
    senseOf
  )
);
var isLight = (sense) => LIGHT.has(sense);

// src/text/claim.ts
var LONGEST = 600;
var LIGHT_WEIGHT = 0.3;
var IDENTIFIER = /(?<![\w.\ufffc])(?:[\w-]*\.[a-z]\w{1,30}|[a-z]+_\w+|[a-z]{2,}[A-Z]\w*|--\w[\w-]*)(?:\.\w+)*/gi;
var isIdentifier = (word) => /[._]|^--|[a-z][A-Z][a-z]/.test(word) && !/^(?:e\.g|i\.e)/.test(word);
var REASON = /,?\s(?:because|since|so that|so (?=the|it|they|we|you)|as (?=it|they|this)|to (?:avoid|prevent|ensure|keep)|which)\s?\b.*/i;
var ASIDE = /(\([^()]*\)?|\b(?:such as|e\.g\.|for example|like)[ ,].*)/i;
var PRONOUN_ALONE = /^ (?:use|add|write|include) (?:it|them)\W*$/i;
var OPTION_END = /, (?=\S)|\s(?:or|and)\s|\//;
var STAND_IN = new RegExp(`${LITERAL}(\\d+)${LITERAL}`, "g");
var sensesOf = (text) => keywords(withPlainPhrases(text)).map(senseOf);
function contrastEnd(text) {
  const saysSomething = (part) => part.includes(LITERAL) || sensesOf(part).some((sense) => !isLight(sense));
  const ends = [...text.matchAll(/ (?:in|for|when|if|on|at|to) \S/g)];
  return ends.find(({ index }) => saysSomething(text.slice(0, index)))?.index ?? text.length;
}
function sensesOfName(name) {
  const senses = sensesOf(name.replace(/<\w+>/g, (tag) => tag.length + 2 < name.length ? "" : tag));
  return senses.length > 0 ? senses : [name.replace(/^[`"“'‘]+|[`"”'’]+$/g, "").toLowerCase()];
}
function withStandIns(text) {
  const names = literalsIn(text);
  let count = 0;
  const masked = maskLiterals(text).replace(new RegExp(`${LITERAL}+`, "g"), () => `${LITERAL}${count++}${LITERAL}`).replace(IDENTIFIER, (word) => isIdentifier(word) ? `${LITERAL}${names.push(word) - 1}${LITERAL}` : word);
  return { masked: withPlainPhrases(masked), names };
}
function orderOf(text) {
  const [, fronted, condition = "", main = ""] = /^(before|after) ([^,]+),(.*)/i.exec(text) ?? [];
  const [first = "", word, second = ""] = fronted ? [main, fronted, condition] : text.split(/\b(before|after)\b/i);
  const [a, b] = [new Set(sensesOf(first)), new Set(sensesOf(second))];
  return word ? word.toLowerCase() === "before" ? [a, b] : [b, a] : void 0;
}
function addSpellings(terms, spellings) {
  for (const [at, side] of spellings.entries()) {
    const others = [...spellings[1 - at] ?? []];
    for (const word of side) {
      const isRespelled = others.some((other) => other.toLowerCase() === word.toLowerCase()) && !others.includes(word);
      const term = { sign: at ? -1 : 1, weight: 1, aside: false, contrast: at === 1, conditional: false };
      if (isRespelled && new RegExp("^.\\p{L}*\\p{Lu}", "u").test(word + (others.find((one) => one.toLowerCase() === word.toLowerCase()) ?? "").slice(1)))
        terms.set(`=${word}`, term);
    }
  }
}
function claimOf(sentence) {
  const { masked, names } = withStandIns(sentence.slice(0, LONGEST).replaceAll("**", ""));
  const restore = (text) => text.replace(STAND_IN, (_, at) => names[Number(at)] ?? "");
  const claim = { terms: /* @__PURE__ */ new Map(), names: [], numbers: [], order: orderOf(restore(masked)) };
  const spellings = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const named = /* @__PURE__ */ new Set();
  let options = 0;
  const note = (sense, term, isName) => {
    const known = claim.terms.get(sense);
    if (!known || known.aside && !term.aside || isName && !term.aside && !named.has(sense))
      claim.terms.set(sense, term);
    else if (!term.aside && known.sign * term.sign < 0 && isName === named.has(sense)) known.sign = 0;
    if (isName && !term.aside) named.add(sense);
  };
  const read = (text, kind) => {
    for (const [at, piece] of text.split(STAND_IN).entries()) {
      const isName = at % 2 === 1;
      const senses = isName ? sensesOfName(names[Number(piece)] ?? "") : keywords(piece).map(senseOf);
      if (isName && !kind.aside) claim.names.push(senses);
      for (const sense of senses) {
        const weight = isName ? Math.min(1, 2 / senses.length) : isLight(sense) ? LIGHT_WEIGHT : 1;
        if (isName || !/^\d+$/.test(sense)) note(sense, { ...kind, weight }, isName);
        else if (!kind.aside || claim.numbers.length === 0) claim.numbers.push(sense);
      }
    }
  };
  const reason = REASON.exec(masked)?.[0] ?? "";
  for (const { text, wanted, contrast = false, conditional = false } of partsOf(masked.replace(reason, ""))) {
    for (const word of restore(text.replace(/\([^()]*\)/g, "")).match(/[\p{L}\p{N}]+/gu) ?? [])
      spellings[wanted ? 0 : 1].add(word);
    const [subject] = claim.terms.values();
    if (!wanted && subject && PRONOUN_ALONE.test(text)) subject.sign = -1;
    const end = contrast ? contrastEnd(text) : text.length;
    const isList = OPTION_END.test(
      text.slice(0, end).split(ASIDE).filter((_, at) => at % 2 === 0).join("")
    );
    for (const [at, piece] of text.slice(0, end).split(ASIDE).entries()) {
      const kind = { sign: wanted ? 1 : -1, aside: at % 2 === 1, contrast, conditional };
      for (const one of piece.split(OPTION_END)) read(one, { ...kind, option: isList ? options++ : void 0 });
    }
    read(text.slice(end), { sign: 0, aside: false, contrast: false, conditional });
  }
  read(reason, { sign: 0, aside: true, contrast: false, conditional: false });
  addSpellings(claim.terms, spellings);
  return claim;
}

// src/text/claim-match.ts
var IN_CONTEXT = 0.8;
var UNSAID = 0.25;
var PARTLY_SAID_CONTRAST = 0.6;
var sum = (numbers) => numbers.reduce((total, one) => total + one, 0);
var weightOf = (pairs) => sum(pairs.map(({ terms: [a, b] }) => Math.max(a.weight, b.weight)));
var isPoint = ({ weight, aside }) => weight > 0.5 && !aside;
function pairsOf(a, b) {
  return [...a.terms].flatMap(([sense, term]) => {
    const isOnlyRival = (one) => b.terms.get(one)?.aside === false && !a.terms.has(one) && !term.aside;
    const other = b.terms.has(sense) ? sense : rivalsOf(sense).find(isOnlyRival);
    const partner = b.terms.get(other ?? "");
    return other && partner ? [{ senses: [sense, other], terms: [term, partner] }] : [];
  });
}
function narrowedTo(claim, met) {
  const taken = new Set(
    [...claim.terms].flatMap(([sense, term]) => met.has(sense) && term.weight > 0.5 ? term.option ?? [] : [])
  );
  const isLeft = (term) => term?.option !== void 0 && taken.size > 0 && !taken.has(term.option);
  const left = new Set([...claim.terms.values()].filter(isLeft).map(({ option }) => option));
  const terms = [...claim.terms].map(([sense, term]) => [
    sense,
    isLeft(term) ? { ...term, weight: term.weight * UNSAID / left.size } : term
  ]);
  return {
    ...claim,
    terms: new Map(terms),
    names: claim.names.filter(([sense = ""]) => !isLeft(claim.terms.get(sense)))
  };
}
var ClaimMatch = class {
  /** `context` holds the senses around what is said: its item and its headings. */
  constructor(rule, said, context) {
    this.context = context;
    this.pairs = pairsOf(rule, said);
    const metOn = (side) => new Set(this.pairs.map(({ senses }) => senses[side]));
    this.met = [metOn(0), metOn(1)];
    this.claims = [rule, narrowedTo(said, this.met[1])];
  }
  context;
  pairs;
  claims;
  met;
  /** Whether the other claim has nothing for one of this side's senses. */
  lacks(side, sense) {
    return !this.met[side].has(sense) && (side === 1 || !this.context.has(sense));
  }
  /** The share of some of one side's terms that the other holds. */
  cover(side, counts = (_) => true) {
    const met = this.met[side];
    const terms = [...this.claims[side].terms].filter(
      ([sense, term]) => counts(term) && (!term.aside || met.has(sense))
    );
    const ofContrast = terms.some(([sense, { contrast }]) => contrast && met.has(sense)) ? PARTLY_SAID_CONTRAST : UNSAID;
    const weights = terms.map(
      ([sense, { contrast, weight }]) => weight * (contrast && !met.has(sense) ? ofContrast : 1)
    );
    const held = terms.map(
      ([sense], at) => (weights[at] ?? 0) * (met.has(sense) ? 1 : this.lacks(side, sense) ? 0 : IN_CONTEXT)
    );
    return sum(held) / (sum(weights) || 1);
  }
  /** Whether one side quotes or names something that the other does not. */
  hasOwnName(side, counts = (_) => true) {
    const { names, terms } = this.claims[side];
    return names.flat().some((sense) => {
      const term = terms.get(sense);
      return term && counts(term) && this.lacks(side, sense);
    });
  }
  /** One sentence with other words in one place is about those words: `no emoji in labels`, `no periods in labels`. */
  get differsInOnePlace() {
    const gaps = (side) => {
      const points = [...this.claims[side].terms].filter(([, term]) => isPoint(term));
      const marks = points.flatMap(
        ([sense]) => this.met[side].has(sense) ? sense : this.lacks(side, sense) ? "?" : []
      );
      const row = ["^", ...marks.filter((mark, at) => mark !== "?" || marks[at - 1] !== "?"), "$"];
      return row.flatMap((mark, at) => mark === "?" ? `${row[at - 1]} ${row[at + 1]}` : []);
    };
    const opensVaguely = (side) => {
      const [[sense = "", term] = []] = this.claims[side].terms;
      return term !== void 0 && !isPoint(term) && this.lacks(side, sense);
    };
    const isVerb = (gap) => gap.startsWith("^") && opensVaguely(0) !== opensVaguely(1);
    const others = gaps(1);
    return gaps(0).some((gap) => others.includes(gap) && !isVerb(gap));
  }
};

// src/text/compare-claims.ts
var ALIKE = 0.64;
var ALIKE_WITH_ONE_CONTRAST = 0.55;
var ALIKE_BUT_FOR_FIGURE = 0.8;
var SURE = 0.85;
var [SINGLE] = keywords("single");
var SIDES = [0, 1];
var isRival = ({ senses: [a, b] }) => a !== b;
var isRuledOut = ({ sign }) => sign < 0;
function wantsMore(match) {
  const [rule, said] = match.claims;
  const points = [...rule.terms].filter(([, term]) => isPoint(term));
  const wanted = points.filter(([, { sign }]) => sign > 0).map(([sense]) => sense);
  const banned = points.filter(([, term]) => isRuledOut(term) && !term.contrast && !term.conditional);
  const agreed = banned.filter(([sense]) => (said.terms.get(sense)?.sign ?? 1) <= 0);
  const saysAllWanted = wanted.length > 0 && wanted.every((sense) => said.terms.has(sense));
  const bans = match.pairs.some(({ terms }) => isRuledOut(terms[1]));
  const isOwnChoice = (sense) => !said.terms.has(sense) && rivalsOf(sense).some(
    (rival) => said.terms.get(rival)?.sign === 1 || sense !== SINGLE && !bans && match.lacks(0, sense)
  );
  return agreed.length * 2 < banned.length && !saysAllWanted || wanted.some(isOwnChoice);
}
function isReversedOrder({ order: a }, { order: b }) {
  if (!a || !b) return false;
  return countShared(a[0], b[1]) + countShared(a[1], b[0]) > countShared(a[0], b[0]) + countShared(a[1], b[1]);
}
function refusers({ pairs: all, claims }) {
  const pairs = all.filter((pair) => !isRival(pair));
  const meetsCondition = SIDES.map(
    (side) => [...claims[side].terms.values()].some(({ conditional }) => conditional) && pairs.some(({ terms }) => terms[side].sign > 0 && terms[1 - side]?.sign !== -1 && terms[side].weight >= 1)
  );
  const signOf = ({ terms }, side) => terms[side].conditional && meetsCondition[side] ? 0 : terms[side].sign;
  const both = weightOf(pairs.filter((pair) => signOf(pair, 0) < 0 && signOf(pair, 1) < 0));
  const crossed = SIDES.map(
    (side) => weightOf(pairs.filter((pair) => signOf(pair, side) < 0 && signOf(pair, side ? 0 : 1) > 0))
  );
  const sides = SIDES.filter((side) => (crossed[side] ?? 0) > 0);
  const outweighs = sides.length === 2 ? sum(crossed) >= both : both <= 0.5 && sum(crossed) > both;
  return outweighs ? sides : [];
}
function isBanned(match, by) {
  const isWhole = match.cover(by, isRuledOut) >= (by ? 0.7 : SURE);
  return isWhole && !match.hasOwnName(by, isRuledOut) && !match.differsInOnePlace;
}
function verdictOf(match, likeness, least) {
  const {
    pairs,
    claims: [rule, said]
  } = match;
  const [rivals, against] = [pairs.filter(isRival), refusers(match)];
  const sharesContrast = pairs.some(({ terms }) => terms.every((term) => term.contrast && isRuledOut(term)));
  const isAlike = least >= 0.5 && !match.hasOwnName(0) && (sharesContrast ? likeness >= ALIKE_WITH_ONE_CONTRAST : likeness >= ALIKE && !match.differsInOnePlace);
  const when = (holds, isOpposite) => !holds ? void 0 : isOpposite ? "opposite" : "same";
  if (rule.numbers.some((number) => !said.numbers.includes(number) && match.lacks(0, number))) {
    const isOneFigure = said.numbers.length > 0 && rule.terms.has("minimum") === said.terms.has("minimum");
    return when(
      isAlike && likeness >= ALIKE_BUT_FOR_FIGURE && isOneFigure && rivals.length + against.length === 0,
      true
    );
  }
  if (rivals.length > 1) return void 0;
  if (rivals[0] && against.length < 2) {
    const bans = rivals[0].terms.filter(isRuledOut).length;
    return when(isAlike && bans < 2, bans === 0);
  }
  if (isReversedOrder(rule, said)) {
    return when(isAlike, against.length !== 1 || pairs.some(({ terms }) => terms.some(({ contrast }) => contrast)));
  }
  const [refuser] = against;
  if (refuser === void 0) return when(isAlike && !wantsMore(match), false);
  if (against.length === 2)
    return when(likeness >= 0.5 && SIDES.every((side) => match.cover(side, isRuledOut) >= 0.4), true);
  return when(least >= 0.45 && likeness >= 0.62 && isBanned(match, refuser), true);
}
var NOWHERE = /* @__PURE__ */ new Set();
function compareClaims(rule, said, context = NOWHERE) {
  const match = new ClaimMatch(rule, said, context);
  const [ofRule, ofSaid] = [match.cover(0), match.cover(1)];
  const shared = weightOf(match.pairs.filter(({ terms }) => !terms[1].aside));
  const [likeness, least] = [Math.sqrt(ofRule * ofSaid), Math.min(ofRule, ofSaid)];
  if (shared < 1 || shared < 2 && least < 0.75) return { likeness: likeness * shared / 2, shared, sure: false };
  const verdict = verdictOf(match, likeness, least);
  return { verdict, likeness, shared, sure: verdict !== void 0 && least >= SURE && shared >= 2 };
}

// src/text/similarity.ts
function similarity(a, b) {
  return a === b ? 1 : overlap(new Set(keywords(a)), new Set(keywords(b)));
}
function compareSentences(a, b) {
  if (a.trim() === b.trim()) return { verdict: "same", likeness: 1, shared: keywords(a).length, sure: true };
  const [one, other] = [claimOf(a), claimOf(b)];
  const [there, back] = [compareClaims(one, other), compareClaims(other, one)];
  if (there.verdict !== back.verdict) return { ...there, verdict: void 0, sure: false };
  return { ...there, sure: there.sure && back.sure };
}
var relation = (a, b) => compareSentences(a, b).verdict;
var saysTheSame = (a, b) => relation(a, b) === "same";

// src/skills/sentences.ts
var DIRECTIVE = new RegExp("\\b(?:must|should|never|always|avoid|prefer\\w{0,3}|use[sd]?|don['\u2019]t|do not|instead of|needs?|required|maximum|minimum|forbidden|banned|remove|omit)\\b|^\\W{0,4}no\\b|[\"`,] not\\b|\u2192|\\P{ASCII}{4}", "iu");
var isInstruction = (text) => DIRECTIVE.test(text) || isImperative(text.replace(/^\W{1,3}/, ""));
var piecesOf = ({ kind, text }) => kind === "row" || kind === "heading" ? [text] : sentencesOf(text.replaceAll("**", "").split(` ${EXAMPLE} `)[0] ?? "");
var ruleFileSentences = byText(
  (source) => statementsOf(source).filter(({ example }) => !example).flatMap(
    (statement) => piecesOf(statement).map(
      (text) => ({ statement, text, instructs: statement.kind === "row" || isInstruction(text) })
    )
  )
);

// src/skills/place/sections.ts
var NOT_FOR_RULES = [
  /\b(?:overview|report(?:ing|s)?|templates?|table of contents|changelog|history|licen[sc]e|installation|see also)\b/i,
  /\b(?:when to use|further reading|improvement guide|feedback signals|next steps|output format|quick start)\b/i,
  /^(?!code examples)(?:\w+ )?(?:references?|resources|examples?|inputs?|outputs?|usage|triggers?|purpose|steps|contents|sources)$/i,
  /\breference files$/i,
  /^(?:related|example|sample)\b|^(?:problem|solution|verification|setup|read the \w+)$/i
];
var NEGATIVE = /^\W{0,4}(?:don['’]?ts?|do not|never|avoid|bad|wrong|incorrect|anti-?patterns?|what not to do|(?:common )?mistakes)(?: to avoid)?\W{0,3}$/i;
var GENERAL = new Set(
  keywords(
    "rules guidelines conventions style principles standards practices checklist general instructions constraints requirements \u89C4\u5219 \u89C4\u8303"
  )
);
var VAGUE = new Set(
  keywords(
    "key core additional other important best content docs guide review project house team quality notes universal global common critical basic shared essential mandatory hard ground golden"
  )
);
var bareTitle = ({ title }) => title.replace(/^(?:(?:phase|step|part|stage) )?\d[\w.]{0,5}[:.)]? /i, "").trim();
var isTitle = (section) => section.depth === 1 && section.parent?.children[0] === section;
var OF_WORK = new Set(keywords("code coding development engineering contribution contributing working"));
function isGeneral(section, forWork = false) {
  const words = keywords(bareTitle(section)).filter((word) => !forWork || !OF_WORK.has(word));
  return words.some((word) => GENERAL.has(word)) && words.every((word) => GENERAL.has(word) || VAGUE.has(word));
}
function openingOf({ sections: [root] }) {
  const [first, second] = root.children;
  return first && (first.depth === 1 || !second && bodyOf(root).every(({ type }) => type === "yaml")) ? first : root;
}
var CATEGORY_TITLES = {
  grammar: /^grammar\b/i,
  technical: /^(?:\w+ )?(?:syntax|formatting)$/i,
  structure: /^structure\b/i,
  facts: /^(?:facts|accuracy)\b/i
};
var isOfCategory = (section, rule) => !rule.subject && (CATEGORY_TITLES[rule.category].test(bareTitle(section)) || /^(?:writing|docs|documentation)(?: docs| documentation)?$/i.test(section.title));
var isNegative = (section) => NEGATIVE.test(bareTitle(section));
function takesRules(section) {
  const titles = [section, ...ancestorsOf(section)].filter((one) => !isTitle(one)).map(bareTitle);
  return !titles.some((title) => NOT_FOR_RULES.some((pattern) => pattern.test(title)));
}
function listsLinks({ lines }, section) {
  const [list, more] = bodyOf(section);
  return !more && list?.type === "list" && list.children.every(({ first }) => /^\S+ +(?:\[[^\]]{2}|<?https?:)/.test(lines[first] ?? ""));
}
var hasExamples = (outline, section) => section.blocks.some((block) => sourceOf(outline, block).some((line) => block.type !== "code" && labelOf(line)));

// src/skills/place/lists.ts
var POINTER = /^(?:\*\*)?(?:\[|<?https?:|@|`[^` ]*[./][^` ]*`(?:$|\*\*|:| [—–-]))/;
var LEADS_OTHER = /\b(?:examples?|steps?|exceptions?|outputs?|inputs?|in (?:this )?order|see also|files|e\.g)\b|^\W{0,3}(?:never|do not|don['’]t|always)\W{0,3}$/i;
var LEADS_CASE = /^(?:\*\*|(?:if|when|for|unless|after|before)\b)/i;
var LEADS_RULES = /\b(?:rules?|guidelines?|conventions?|principles?|practices|check|verify|remember|in mind)\b/i;
var textOf = (outline, item) => (outline.lines[item.first] ?? "").replace(BULLET, "");
var mostly = (items, test) => items.filter(test).length * 2 > items.length;
function holdsRules(outline, section, list) {
  const items = list.children.map((item) => textOf(outline, item));
  if (items.some((item) => markersIn(item).length > 0)) return true;
  const before = section.blocks[section.blocks.indexOf(list) - 1];
  const lead = before?.type === "paragraph" ? (outline.lines[before.last] ?? "").trim() : "";
  const introduced = /[:：]\W{0,2}$/.test(lead);
  if (labelOf(lead) || introduced && LEADS_OTHER.test(lead)) return false;
  if (mostly(items, (item) => POINTER.test(item) || labelOf(item) || /^["“].*["”]$/.test(item))) return false;
  const ticked = BULLET.exec(outline.lines[list.first] ?? "")?.[4] !== void 0;
  const instructs = ticked || mostly(items, isInstruction);
  if (/^\s*\d/.test(outline.lines[list.first] ?? "")) {
    return /\b(?:rules|conventions|principles|guidelines)\b/i.test(section.title) && !/\b(?:step|phase)/i.test(section.title);
  }
  if (introduced)
    return LEADS_CASE.test(lead) ? LEADS_RULES.test(lead) && lead.length < 30 : instructs || LEADS_RULES.test(lead);
  return instructs || isGeneral(section) || mostly(items, (item) => item.length > 20 || item.endsWith(".") || new RegExp("\\P{ASCII}", "u").test(item));
}
function inManner(rule, neighbours) {
  const bold = neighbours.map((item) => /^\*\*([^*]{1,200})\*\*(:| [—–-])?/.exec(item));
  if (!mostly(bold, Boolean) || rule.text.includes("*")) return lineOf(rule);
  const [, label = "", joint] = bold.find(Boolean) ?? [];
  if (label.endsWith(":")) return `**${topicOf(rule)}:** ${lineOf(rule)}`;
  if (joint) return `**${topicOf(rule)}**${joint} ${lineOf(rule)}`;
  return `**${rule.text}** ${tailOf(rule, { withExample: true })}`;
}
function itemLines(rule, bullet, text = lineOf(rule)) {
  const indent = bullet.replace(/\[.\] $/, "").replace(/\S/g, " ");
  const steps = (rule.procedure?.steps ?? []).map((step, at) => `${at + 1}. ${step}`);
  const code2 = rule.code ? ["", ...fence(rule.code.text, rule.code.language).split("\n")] : [];
  return [bullet + text, ...[...steps, ...code2].map((line) => line && indent + line)];
}
function inList(outline, section, rule, score) {
  const lists = section.blocks.filter((block) => block.type === "list" && holdsRules(outline, section, block));
  const items = lists.flatMap(
    (list2) => list2.children.map((item2) => ({ list: list2, item: item2, likeness: similarity(rule.text, textOf(outline, item2)) }))
  );
  const related = items.filter(({ likeness }) => likeness >= 0.2).sort((a, b) => a.likeness - b.likeness);
  const { list, item: nearest } = related.at(-1) ?? items.at(-1) ?? {};
  if (!list || !nearest) return void 0;
  const numbered = /^\s*\d/.test(outline.lines[list.first] ?? "");
  const last2 = list.children.at(-1) ?? nearest;
  const unended = nearest.last === outline.lines.length - 1;
  const item = numbered ? last2 : unended ? list.children.at(-2) ?? nearest : nearest;
  const [, indent = "", mark = "-", gap = " ", box] = BULLET.exec(outline.lines[item.first] ?? "") ?? [];
  const counts = list.children.length === 1 || !outline.lines[list.first]?.startsWith(indent + mark);
  const next = numbered && counts ? mark.replace(/\d+/, (number) => String(Number(number) + 1)) : mark;
  const text = inManner(
    rule,
    list.children.map((one) => textOf(outline, one))
  );
  const [first, second] = list.children;
  const apart = first !== void 0 && second !== void 0 && second.first > first.last + 1;
  const lines = itemLines(rule, `${indent}${next}${gap}${box ? "[ ] " : ""}`, text);
  return { form: "item", after: item.last, lines, apart, section: section.title, score };
}

// src/skills/place/paragraphs.ts
function frontMatterEnd({ sections: [root] }) {
  return root.blocks.find(({ type }) => /^(yaml|toml)$/.test(type))?.last ?? -1;
}
function gapsIn(outline, section) {
  const body = bodyOf(section);
  const gaps = body.filter((block, at) => {
    const next = body[at + 1];
    if (block.type === "yaml") return next === void 0;
    if (!next) return block.type !== "paragraph" || !/:\W{0,2}$/.test(outline.lines[block.last] ?? "");
    return block.type === "paragraph" && /[.!?。]\W{0,2}$/.test(outline.lines[block.last] ?? "") && !labelOf(outline.lines[block.first] ?? "");
  }).map(({ last: last2 }) => last2).reverse();
  const top = section.heading?.last ?? frontMatterEnd(outline);
  const ended = (line) => Number(line < outline.lines.length - 1);
  return [.../* @__PURE__ */ new Set([...gaps, top])].sort((a, b) => ended(b) - ended(a)).slice(0, 3);
}
function inText(outline, section, rule, score) {
  const body = bodyOf(section).filter(({ type }) => type !== "yaml");
  const open = body.length === 0 && (section.children.length > 0 || section.depth < 2);
  const touchesList = (after) => [body.find(({ last: last2 }) => last2 === after), body.find(({ first }) => first > after)].some(
    (one) => one?.type === "list"
  );
  const gaps = gapsIn(outline, section).filter((after) => !rule.forms || !touchesList(after));
  return gaps.map((after) => {
    const before = body.find(({ last: last2 }) => last2 === after)?.type;
    const asItem = open || rule.forms !== void 0 || rule.code !== void 0 || before === "table" || before === "code" || rule.procedure !== void 0 && body.length > 0;
    const lines = asItem ? itemLines(rule, "- ") : [[lineOf(rule), ...rule.procedure?.steps ?? []].join(" ")];
    return { form: asItem ? "item" : "paragraph", after, lines, apart: true, section: section.title, score };
  });
}
function atTop2(outline, rule) {
  return {
    form: "item",
    after: frontMatterEnd(outline),
    lines: itemLines(rule, "- "),
    apart: true,
    section: "",
    score: 0
  };
}

// src/skills/knowledge/place.ts
var OF_LINKS = /^(?:see also|related\b|references|sources|links|contents|table of contents|history|changelog)/i;
function inBullets(outline, section, rule) {
  const list = section.blocks.findLast(
    ({ type, first: first2 }) => type === "list" && /^[-*+] +(?!\[.\])/.test(outline.lines[first2] ?? "")
  );
  const [first, second] = list?.children ?? [];
  const last2 = list?.children.at(-1);
  if (!first || !last2) return [];
  const bullet = BULLET.exec(outline.lines[first.first] ?? "")?.[0] ?? "- ";
  const apart = second !== void 0 && second.first > first.last + 1;
  return [{ form: "item", after: last2.last, lines: [bullet + lineOf(rule)], apart, section: section.title, score: 0 }];
}
function placementsOfFact(outline, rule) {
  const opening = openingOf(outline);
  const open = outline.sections.filter(
    (one) => (one.heading || one === opening) && bodyOf(one).length > 0 && !isNegative(one) && !OF_LINKS.test(one.title)
  );
  const index = new SearchIndex(open, {
    title: { text: (section) => section === opening ? "" : section.title, weight: 3 },
    body: { text: ({ blocks }) => blocks.flatMap((block) => sourceOf(outline, block)).join("\n") }
  });
  const closest = index.search(rule.text).slice(0, 1).map(({ item }) => item);
  return [
    ...[...closest, opening].flatMap((section) => [
      ...inBullets(outline, section, rule),
      ...inText(outline, section, rule, 0)
    ]),
    atTop2(outline, rule)
  ];
}

// src/skills/route/role.ts
var REVIEWS = /\b(?:review|proofread|copy-?edit|fact-?check)/i;
var WRITES = /\b(?:writ|author|draft|edit|creat|generat)/i;
var GUIDES = /\b(?:style|voice|tone|guidelines?|conventions?|standards?|rules|practices|word choice|terminology)\b/i;
var ON_SKILLS = /\b(?:writ|creat|author|review|edit|improv)\w{0,5} (?:\w+ ){0,2}(?:skills|an? (?:new )?(?:agent )?skill|SKILL\.md)/i;
var GENRE = /\b(?:blog|changelog|release(?=[ -]notes?)|announcement|newsletter|email|commit|readme|(?:pull[ -]request|pr)(?=s?[ -](?:desc|writ|title)))/i;
var CONTENT = new Set(keywords("docs content prose articles lessons blog tutorials facts markdown asciidoc mdx"));
var PROSE = new Set(
  keywords(
    "grammar spelling punctuation prose wording tone voice tense passive contractions pronouns jargon filler comma apostrophe exclamation capitalization caption abbreviation acronym english editorial copyedit proofread sentence paragraph"
  )
);
var WRITING_THEMES = THEMES.filter(({ work }) => !work);
function countThemes(headings) {
  const words = new Set(keywords(headings.join("\n")));
  return WRITING_THEMES.filter((theme) => countShared(theme.words, words) > 0).length;
}
function doing({ kind, name, description }) {
  if (kind.reviews || REVIEWS.test(name)) return "reviews";
  if (kind.alwaysRead || GUIDES.test(name)) return "guides";
  if (/\b(?:writ|author|creator)/i.test(name)) return "writes";
  const opening = description.replace(/^use (?:this )?(?:skill )?(?:when|for|to) /i, "").split(" ", 2).join(" ");
  if (REVIEWS.test(opening)) return "reviews";
  if (WRITES.test(opening)) return "writes";
  return kind.name !== "skill" || GUIDES.test(description.split(". ")[0] ?? "") ? "guides" : "chore";
}
function roleOf(face) {
  const { kind, name, description, headings, text } = face;
  const does = doing(face);
  if (kind.alwaysRead) {
    const onContent2 = headings.some(isOnWriting) || countShared(new Set(keywords(name)), CONTENT) > 0;
    return { does, about: onContent2 ? "content" : void 0 };
  }
  if (/\bskills?\b|\b(?:agents|claude)[-.]md\b/i.test(name) || ON_SKILLS.test(description.slice(0, 120)))
    return { does, about: "skills" };
  const said = new Set(keywords(`${name} ${description.slice(0, 200)}`));
  const bare = kind.reviews || /^(?:review|style(?:[-_]?guide)?)$/i.test(name);
  const onContent = countShared(said, PROSE) > 0 || does !== "chore" && countShared(said, CONTENT) > 0;
  const purpose = description.split(". ")[0] ?? "";
  const genre = GENRE.exec(/\b(?:docs|documentation)\b/i.test(purpose) ? name : `${name} ${purpose}`)?.[0];
  return {
    does,
    genre: genre && keywords(genre)[0],
    about: onContent || bare && !/\b(?:code|bugs?)\b/i.test(text.slice(0, 1500)) ? "content" : void 0
  };
}

// src/skills/route/profile.ts
var vocabulary = (words) => new Set(keywords(words));
var mentions = (text, words) => countShared(vocabulary(text), words) > 0;
function headingsIn(text, most = Number.POSITIVE_INFINITY) {
  const titles = [];
  for (const [, title = ""] of text.matchAll(/^#{1,4} (.{1,200})/gm)) if (titles.push(title) >= most) break;
  return titles;
}
function describe(text) {
  const body = withoutFrontMatter(text);
  const opening = /^# (.*)\s+([^#\s].{0,200}?(?:\.\s|$))?/m.exec(body.slice(0, 600));
  return fieldOf(text, "description")?.value || [opening?.[1], opening?.[2]].filter(Boolean).join(". ");
}
function foldersIn(description, folders) {
  const named = description.match(/(?<=\b(?:in|under|for) `?)(?:[\w.-]+\/)+/g) ?? [];
  return named.filter((folder) => folders.has(folder)).map((folder) => `${folder}**`);
}
function foldersOf({ workspace }) {
  const folders = /* @__PURE__ */ new Set();
  for (const { path } of workspace.entries) {
    for (let folder = folderOf(path); folder && !folders.has(folder); folder = folderOf(folder.slice(0, -1)))
      folders.add(folder);
  }
  return folders;
}
var standsAlone = ({ path, owner, kind }) => owner ? isStyleGuide(path) && (owner.kind.name !== "skill" || !path.startsWith(folderOf(owner.path))) : kind.name !== "named";
function profilesOf(library) {
  const { files, workspace } = library;
  const folders = foldersOf(library);
  const parts = groupBy(files, (file) => standsAlone(file) ? void 0 : file.owner);
  const holders = groupBy(files.filter(standsAlone), (file) => holderOfRules(library, file));
  const profiles = [...holders].map(([file, faces]) => {
    const text = library.text(file);
    const face = faces.find(({ kind }) => kind.name === "skill") ?? faces.find((one) => one === file) ?? faces[0] ?? file;
    const scope = face.owner ? [] : scopeOf(library, face);
    const name = face.kind.alwaysRead ? scope.join(" ") : nameOf(face.path).replace(/\.instructions$/, "");
    const description = describe(library.text(face));
    const own = unique([file, ...faces].flatMap((one) => parts.get(one) ?? [])).filter((part) => part !== file);
    const headings = headingsIn(text);
    const atRoot = ({ path, kind }) => kind.alwaysRead && pathsTo(workspace, path).some((one) => /^(?:\.(?:claude|gemini|github)\/)?[^/]+$/.test(one));
    const alwaysRead = faces.some(atRoot);
    const mirrors = mirrorsOf(library, file);
    return {
      ...roleOf({ kind: face.kind, name: alwaysRead ? "" : name, description, headings, text }),
      file,
      name: alwaysRead ? "" : name.replace(/\/\*\*$/, "").split("/").at(-1) ?? "",
      description,
      headings,
      text,
      parts: own,
      covers: alwaysRead ? [] : scope.length > 0 ? scope : foldersIn(description, folders),
      alwaysRead,
      loaders: unique([...faces, ...mirrors].flatMap((one) => loadersOf(library, one))),
      mirrors,
      editable: !whyElsewhere(library, file)
    };
  });
  const hidden = /* @__PURE__ */ new Set();
  const reach = ({ file, editable }) => editable ? 1 + loadersOf(library, file).length : 0;
  for (const { file, mirrors } of profiles.filter((one) => one.mirrors.length > 0).sort((a, b) => reach(b) - reach(a)))
    if (!hidden.has(file)) for (const mirror of mirrors) hidden.add(mirror);
  return profiles.filter(({ file }) => !hidden.has(file));
}

// src/skills/route/subject.ts
var ON_PAGES = /\b(?:headings?|readers?|words?|alt text|screenshots?|admonitions?|(?<!stored )procedures?|(?:sentence|title)[ -]case)\b/i;
var ON_CODE = /\b(?:tests?|functions?|variables?|helpers?|class(?:es)?|dependenc\w+|builds?|deploy\w*|lint\w*|commit\w*|push\w*)\b/i;
var isFromCorrections = ({ origin, example, detector, paths }) => Boolean(origin || example) || paths.length > 0 || detector?.kind === "convention";
function proseLikeness(rule) {
  if (rule.subject) return 0;
  const gist = gistOf(rule.text);
  if (rule.forms && rule.category === "grammar" || mentions(gist, PROSE) || ON_PAGES.test(gist))
    return /\b(?:variable|function|method|identifier)s?\b/i.test(gist) ? 0.5 : 1;
  if (/\b(?:docs|documentation)\b/i.test(gist)) return 0.5;
  return themesOf(rule).some(({ element, title }) => element && title !== "Code") ? 0.25 : 0;
}
function purposeFor(rule) {
  const onWork = isOnGit(rule) || ON_CODE.test(gistOf(rule.text));
  return !rule.subject && !isFromCorrections(rule) && proseLikeness(rule) === 0 && onWork ? "practices" : purposeOf(rule);
}

// src/skills/place/headings.ts
function headingLines(outline, depth, title) {
  const model = outline.sections.find((section) => section.depth === depth)?.heading;
  if (model && model.last > model.first) return [title, "-".repeat(Math.max(3, title.length))];
  const hashes = "#".repeat(depth);
  return [
    `${hashes} ${title}${model && outline.lines[model.first]?.endsWith(" #".padEnd(depth + 1, "#")) ? ` ${hashes}` : ""}`
  ];
}
function sideLines(outline, section, side, example) {
  const lines = outline.lines.slice(section.blocks[0]?.first, (section.blocks.at(-1)?.last ?? 0) + 1);
  const at = lines.findIndex((line) => labelOf(line)?.side === side);
  const label = labelOf(lines[at] ?? "")?.label ?? (side === "wrong" ? "\u274C" : "\u2705");
  const gap = isBlank(lines[at + 1]) ? [""] : [];
  const next = lines[at]?.trim() === label ? lines[at + 1 + gap.length] ?? "" : "";
  const short = excerpt(example)[side];
  const language = /^(?:```|~~~)([\w-]*)/.exec(next)?.[1];
  const fenced = language !== void 0 || `${example.wrong}${example.right}`.trim().includes("\n");
  if (short === "") return [`${label} Leave it out.`];
  if (fenced && !BULLET.test(label)) {
    const block = fence(example[side].replace(/<!--\s*codify/gi, "<!-- \u2039codify\u203A"), language);
    return [label, ...language === void 0 ? [""] : gap, ...block.split("\n")];
  }
  const bullet = BULLET.exec(next)?.[0];
  return bullet ? [label, ...gap, bullet + code(short)] : [`${label} ${code(short)}`];
}
function exampleLines(outline, model, example) {
  const [wrong, right] = [sideLines(outline, model, "wrong", example), sideLines(outline, model, "right", example)];
  return [...wrong, ...wrong.length > 1 || right.length > 1 ? [""] : [], ...right];
}
function underOwnHeading(outline, ranked, { section, score }, rule) {
  if (!rule.example || rule.procedure || excerpt(rule.example).wrong === excerpt(rule.example).right) return void 0;
  const parent = section.children.length > 0 ? section : section.parent;
  const siblings = parent?.children.filter(takesRules) ?? [];
  const models = siblings.filter((one) => one.depth > 1 && one.children.length === 0 && hasExamples(outline, one));
  const among = ranked.filter((one) => siblings.includes(one.section));
  const nearest = among.findLast((one) => one.score === among[0]?.score)?.section;
  const model = ranked.find((one) => models.includes(one.section))?.section;
  if (!parent || !nearest || !model || models.length * 3 < siblings.length) return void 0;
  if (parent.depth < 2 && !models.includes(nearest)) return void 0;
  const title = titleOf(rule);
  const lines = [...headingLines(outline, model.depth, title), "", lineOf(rule, { withExample: false }), ""];
  lines.push(...exampleLines(outline, model, rule.example));
  return {
    form: "section",
    after: endOf(nearest),
    lines,
    apart: true,
    section: parent.depth > 1 ? parent.title : title,
    score
  };
}
function inNewSection(outline, rule, title = topicOf(rule)) {
  const [root] = outline.sections;
  const top = root.children.length === 1 && root.children[0]?.depth === 1 ? root.children[0] : root;
  const order = (theme = themesOf(rule)[0]) => theme ? THEMES.indexOf(theme) : THEMES.length;
  const topical = top.children.filter(takesRules);
  const orders = topical.map((one) => THEMES.findIndex((theme) => theme.title === one.title && !theme.work));
  const later = topical[orders.findIndex((one) => one > order())];
  const before = later ? top.children[top.children.indexOf(later) - 1] : topical.at(-1) ?? top.children.at(-1);
  const after = endOf(before ?? { ...top, children: [] });
  const divider = before && dividerOf(before);
  const depth = Math.max(2, (later ?? before)?.depth ?? 2);
  const bullet = outline.sections.flatMap(({ blocks }) => blocks).find(({ type }) => type === "list");
  const mark = /^[*+]/.exec(outline.lines[bullet?.first ?? -1] ?? "")?.[0] ?? "-";
  const lines = [...headingLines(outline, depth, title), "", ...itemLines(rule, `${mark} `)];
  if (divider) lines.push("", ...sourceOf(outline, divider));
  return { form: "item", after: divider?.last ?? after, lines, apart: true, section: title, score: 0 };
}
function sectionOnTopic(outline, rule) {
  const [theme] = themesOf(rule);
  const sections = outline.sections.filter((section) => section.depth > 1 && takesRules(section));
  return sections.find(({ title }) => title === topicOf(rule)) ?? sections.find(({ title }) => theme && themesIn(title)[0] === theme);
}

// src/skills/place/rank.ts
var RELATED = 1.5;
var WELL_FOUND = 2;
var NAMED = 6;
var isCode = (section) => /^`[^`]+`$/.test(bareTitle(section));
var titleOf2 = (section) => isTitle(section) || isCode(section) ? "" : bareTitle(section);
var indexOf2 = memoize((outline) => {
  const prose2 = ({ blocks }) => blocks.flatMap((block) => block.type === "code" || block.type === "yaml" ? [] : sourceOf(outline, block));
  return new SearchIndex(outline.sections, {
    title: { text: titleOf2, weight: 0.8 },
    text: { text: (section) => prose2(section).join("\n"), weight: 0.5 }
  });
});
function rankSections(outline, rule) {
  const themes = themesOf(rule);
  const [main] = themes;
  const topics = rule.topics.map((topic) => new Set(keywords(topic))).filter(({ size }) => size > 0);
  const gist = new Set(keywords(gistOf(rule.text)));
  const isLearned = Boolean(rule.example || rule.forms);
  const query = isLearned ? gistOf(rule.text) : rule.text;
  const scores = scoresIn(indexOf2(outline), Math.max(4, outline.sections.length), query);
  const isNamed = (section) => section.title === rule.home?.section || isCode(section) && rule.text.includes(bareTitle(section));
  const headingScore = memoize((section) => {
    const title = new Set(keywords(titleOf2(section)));
    const theme = themes.findIndex((one) => themesIn(titleOf2(section)).includes(one));
    const byTopic = topics.map((topic, at) => countShared(topic, title) === topic.size ? 2 / (1 + at / 2) : 0);
    return byTopic.reduce((a, b) => a + b, 0) + (theme < 0 ? 0 : 2 / (1 + theme / 2)) + 2 * overlap(gist, title);
  });
  const namesSubject = (section) => {
    const title = new Set(keywords(titleOf2(section)));
    const byTopic = topics[0] !== void 0 && countShared(topics[0], title) === topics[0].size;
    const shared = countShared(gist, title);
    const byWords = main ? overlap(gist, title) >= 0.5 && (shared > 1 || !isLearned) : shared > 0 && (title.size < 3 || overlap(gist, title) >= 0.5);
    const byTheme = main !== void 0 && themesIn(titleOf2(section)).includes(main);
    const inPassing = title.size > 3 && (main?.element || !byTheme);
    return byWords || !inPassing && (byTopic || byTheme);
  };
  const isAboutOther = (section) => {
    const about = themesIn(titleOf2(section));
    return about.length > 0 && about.every((theme) => theme.element && !themes.includes(theme));
  };
  const rank = (section) => {
    const found = scores.get(section) ?? 0;
    const heading = headingScore(section) + (isNamed(section) ? NAMED : 0);
    const inherited = Math.max(0, ...ancestorsOf(section).map(headingScore));
    const wellFound = found >= (isLearned ? 2 : 1) * WELL_FOUND;
    const fits2 = wellFound || [section, ...ancestorsOf(section)].some(namesSubject);
    const onSubject = isNamed(section) || fits2 && !ancestorsOf(section).some(isAboutOther);
    return { section, heading, wellFound, onSubject, score: heading + 0.6 * inherited + found };
  };
  return outline.sections.filter((section) => takesRules(section) && !listsLinks(outline, section)).map(rank).sort((a, b) => Number(isNamed(b.section)) - Number(isNamed(a.section)) || b.score - a.score);
}

// src/skills/place/tables.ts
var MOST_ROWS = 6;
var cutsWithCare = ({ detector, forms = [] }) => detector?.kind === "convention" && forms.some(({ right }) => right === "");
function fits(rule, columns, width) {
  const forms = rule.forms ?? [];
  if (forms.length === 0 || forms.some(({ wrong, right }) => /\\/.test(wrong + right)) || width > 4) return false;
  if (columns.right < 0) return forms.every(({ right }) => right === "");
  if (!columns.region) return !cutsWithCare(rule);
  const named = /\b(american|british|US|UK)\b/i.exec([rule.text, ...rule.topics].join(" "))?.[1] ?? "";
  return (columns.region === "american" ? /^(american|us)$/i : /^(british|uk)$/i).test(named);
}
function layOut(cells, header, delimiter) {
  const [heads, dashes] = [cellsOf(header), cellsOf(delimiter)];
  const [opens, closes] = [header.trimStart().startsWith("|"), header.trimEnd().endsWith("|")];
  const aligned = heads.every((head, at) => head.length === dashes[at]?.length || !closes && at === heads.length - 1);
  const gap = / \||\| /.test(header) ? " " : "";
  const padded = cells.map(
    (cell, at) => `${at > 0 || opens ? gap : ""}${cell}${gap}`.padEnd(aligned ? heads[at]?.length ?? 0 : 0)
  );
  const indent = /^[ \t]*/.exec(header)?.[0] ?? "";
  return `${indent}${opens ? "|" : ""}${padded.join("|")}${closes || !cells.at(-1) ? "|" : ""}`.trimEnd();
}
function rowsFor(rule, columns, [header = "", delimiter = "", ...rows]) {
  const spansIn = (column) => rows.filter((row) => cellsOf(row)[column]?.trim().startsWith("`")).length;
  const show = (column) => {
    const isCode2 = spansIn(column) * 2 > rows.length || spansIn(column) > 0 && spansIn(columns.wrong) * 2 > rows.length;
    return (text) => isCode2 || new RegExp("[^\\p{L}\\p{M}\\p{N} '\u2019./-]|^\\P{L}| $", "u").test(text) ? code(text) : prose(text);
  };
  const listed = new Set(
    rows.flatMap(
      (row) => plain(cellsOf(row)[columns.wrong] ?? "").trim().split(/, | \/ /)
    )
  );
  const unlisted = (rule.forms ?? []).filter(({ wrong }) => !listed.has(wrong));
  return [...groupBy(unlisted.length > 0 ? unlisted : rule.forms ?? [], ({ right }) => right)].map(
    ([right, forms]) => {
      const cells = cellsOf(header).map(() => "");
      cells[columns.wrong] = forms.map(({ wrong }) => show(columns.wrong)(wrong)).join(", ");
      if (columns.right >= 0) cells[columns.right] = right ? show(columns.right)(right) : "omit";
      const why = cutsWithCare(rule) ? "Cut it where it adds nothing" : rule.why;
      if (columns.why >= 0) cells[columns.why] = why ?? (right ? "" : "Leave it out");
      const last2 = Math.max(columns.wrong, columns.right, columns.why);
      const scope = rule.paths.length > 0 ? `(in ${scopeText(rule.paths)})` : "";
      cells[last2] = [cells[last2], scope, markerOf(rule.id)].filter(Boolean).join(" ");
      return layOut(
        cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")),
        header,
        delimiter
      );
    }
  );
}
function rowBefore(outline, table, rule, column) {
  const rows = table.children.slice(1).map(({ first }) => ({ line: first, text: outline.lines[first] ?? "" }));
  const keys = rows.map(({ text }) => plain(cellsOf(text)[column] ?? "").toLowerCase());
  const { wrong = "", right = "" } = rule.forms?.[0] ?? {};
  if (rows.length >= 4 && keys.every((key, at) => compareText(keys[at - 1] ?? "", key) <= 0)) {
    return rows[keys.findLastIndex((key) => key <= wrong.toLowerCase())]?.line ?? table.first + 1;
  }
  const likeness = rows.map(({ text }) => similarity(plain(text), `${wrong} ${right}`));
  const most = likeness.reduce((a, b) => Math.max(a, b), 0);
  return rows[likeness.lastIndexOf(most)]?.line ?? table.last;
}
function inTables(outline, ranked, rule) {
  const placements = ranked.flatMap(
    ({ section, score }) => section.blocks.flatMap((table) => {
      if (table.type !== "table") return [];
      const source = outline.lines.slice(table.first, table.last + 1);
      const header = cellsOf(source[0] ?? "").map(plain);
      const lead = outline.lines[table.first - 2] ?? "";
      const columns = columnsOf(header, `${section.title} ${lead}`);
      if (!columns || !fits(rule, columns, header.length)) return [];
      const isOfNames = /\bnames\b/i.test(section.title) && !/\b(?:term|word)/i.test(section.title);
      if (isOfNames && rule.forms?.every(({ wrong, right }) => !new RegExp("\\p{Lu}", "u").test(wrong + right)) && score < RELATED)
        return [];
      const about = themesIn(section.title);
      const open = (themesOf(rule)[0] ?? { lookUp: true }).lookUp && (about.length === 0 ? score > 0 || ranked.length < 6 : about.some(({ title }) => /^(Word|Names)/.test(title)));
      const drops = columns.right < 0 ? 1 : 0;
      const lines = rowsFor(rule, columns, source);
      const named = lead.length < 80 && keywords(rule.topics[0] ?? "").some((word) => keywords(lead).includes(word));
      if (lines.length > MOST_ROWS || score < RELATED && !open && !named) return [];
      const after = rowBefore(outline, table, rule, columns.wrong);
      const unended = after === outline.lines.length - 1 && after > table.first + 1;
      return [
        {
          form: "row",
          after: unended ? after - 1 : after,
          lines,
          apart: false,
          section: section.title,
          score: score + 1 + drops
        }
      ];
    })
  );
  return placements.sort((a, b) => b.score - a.score).slice(0, 3);
}

// src/skills/place/writing-part.ts
var WRITING = "Writing style";
var ON_CODE2 = /\b(?:build|testing|tests|commands|code style|architecture|project structure|development|deploy\w*)\b/i;
var ON_STYLE = /^(?:writing|editorial|prose)(?: (?:style|standards|guidelines|rules|conventions))?$/i;
var isInside = (section, part) => [section, ...ancestorsOf(section)].includes(part);
function writingPart(outline, rule) {
  if (rule.subject || !(isFromCorrections(rule) || rule.forms)) return { allows: () => true };
  const children = openingOf(outline).children.filter(takesRules);
  const style = children.find((section) => ON_STYLE.test(bareTitle(section)));
  const onCode = children.filter(({ title }) => ON_CODE2.test(title));
  if (onCode.length === 0) return { allows: () => true, part: style };
  const [only, other] = children.filter(({ title }) => isOnWriting(title));
  if (only && !other && (only.title !== WRITING || only.children.length > 0))
    return { allows: (section) => isInside(section, only), part: only };
  return { allows: (section) => !onCode.some((one) => isInside(section, one)), part: style, newTitle: WRITING };
}

// src/skills/place/choose.ts
function within(outline, section, rule, score) {
  const taken = learnedIn(outline.text).some((one) => one.form === "section" && one.first === section.heading?.first);
  if (taken) return section.parent ? within(outline, section.parent, rule, score) : [];
  return [inList(outline, section, rule, score), ...inText(outline, section, rule, score)].filter(isDefined);
}
function nearRelated(outline, ranked, best, rule) {
  const { section, score, wellFound, heading } = best;
  const parent = ranked.find((one) => one.section === section.parent && one.heading >= RELATED);
  const home = parent && !wellFound && (heading <= parent.heading || hasExamples(outline, section)) ? parent.section : section;
  const isTopic = heading > 0 && home === section && !hasExamples(outline, section);
  const listed = isTopic ? inList(outline, section, rule, score) : void 0;
  return [listed, underOwnHeading(outline, ranked, best, rule), ...within(outline, home, rule, score)].filter(
    isDefined
  );
}
function* placementsFor(outline, rule, ours) {
  const { allows, part, newTitle } = writingPart(outline, rule);
  const all = rankSections(outline, rule).filter(({ section }) => allows(section));
  yield* inTables(outline, all, rule);
  const ranked = all.filter(({ section }) => !isNegative(section));
  const newSection = [inNewSection(outline, rule, ours ? void 0 : newTitle)];
  if (ours) {
    const section = all.find((one) => one.section.title === rule.home?.section)?.section ?? sectionOnTopic(outline, rule);
    yield* section ? within(outline, section, rule, RELATED) : newSection;
  }
  const related = ranked.filter(({ score }) => score >= RELATED);
  const mayTake = ({ section }, at) => !rule.forms || at === 0 || section.title === topicOf(rule);
  for (const best of related.filter(({ onSubject }) => onSubject).filter(mayTake).slice(0, 3))
    yield* nearRelated(outline, ranked, best, rule);
  const forWork = !isFromCorrections(rule) && proseLikeness(rule) < 1;
  const general = ranked.map(({ section }) => section).filter(
    (section) => [section, ...ancestorsOf(section)].every((one) => one !== section && one.depth < 2 || isGeneral(one, forWork))
  );
  const lists = (sections) => sections.flatMap((section) => inList(outline, section, rule, 0) ?? []).slice(0, 3);
  if (part) {
    const broad2 = outline.sections.filter(
      (one) => isInside(one, part) && takesRules(one) && !isNegative(one) && !themesIn(one.title).some(({ element }) => element)
    );
    yield* lists([...broad2.filter((one) => isGeneral(one)), ...broad2]);
  }
  yield* lists(general);
  const broad = ranked.find(({ section }) => section.depth === 2 && isOfCategory(section, rule));
  if (broad) yield* nearRelated(outline, ranked, { ...broad, score: 0 }, rule);
  if (part) yield* within(outline, part, rule, 0);
  if (rule.example || newTitle) yield* newSection;
  const asProse = { ...rule, forms: void 0 };
  if (related[0]) yield* nearRelated(outline, ranked, related[0], asProse);
  const opening = openingOf(outline);
  const [only, second] = opening.children;
  const sole = only && !second && takesRules(only) && !isNegative(only) ? inList(outline, only, rule, 0) : void 0;
  if (sole) yield sole;
  const listed = inList(outline, opening, rule, 0);
  if (listed) yield listed;
  if (second && general.length === 0) yield* newSection;
  for (const section of unique([general[0] ?? opening, opening, outline.sections[0]]))
    yield* [...within(outline, section, rule, 0), ...within(outline, section, asProse, 0)];
  yield atTop2(outline, rule);
}

// src/skills/place/wrap.ts
var USUAL_WIDTHS = [72, 80, 100, 120];
var NARROWEST = 55;
var NOT_PROSE = /^\s*(?:[|#<]|$)/;
var OPENS_BLOCK = /^(?:[-+*=_#~:]+$|\d+[.)]$|[<>|!@]|```|~~~|\[[^\]]*\]:)/;
var WORD = /(?:(`+)[^`].{0,400}?\1|\[[^\]]{0,200}\]\(\S*\)|<!--.{0,80}?-->|\S)+/g;
var widthOf = byText((text) => {
  const lines = linesOf(text);
  const states = readLines(lines, "markdown");
  const isProse = (at) => states[at]?.kind === "text" && !NOT_PROSE.test(lines[at] ?? "");
  const prose2 = lines.flatMap((line, at) => isProse(at) ? [{ line, at }] : []);
  const broken = prose2.filter(
    ({ line, at }) => isProse(at + 1) && !BULLET.test(lines[at + 1] ?? "") && !/(?:[.!?:。]\W{0,2}| {2}|\\)$/.test(line)
  ).map(({ line }) => line.length).filter((length) => length >= NARROWEST).sort((a, b) => a - b);
  const longest = broken[Math.ceil(broken.length * 0.9) - 1];
  if (longest === void 0 || broken.length < 2) return {};
  const width = USUAL_WIDTHS.find((usual) => usual >= longest && usual - longest < 8) ?? longest;
  const overlong = prose2.filter(({ line }) => line.includes(" ", width + 5)).length;
  return overlong * 3 <= broken.length ? { width } : {};
});
function wrap(line, width) {
  const bullet = BULLET.exec(line)?.[0] ?? "";
  const indent = bullet.replace(/\[.\] $/, "").replace(/\S/g, " ");
  const words = [];
  for (const [word] of line.slice(bullet.length).matchAll(WORD)) {
    const glued = words.length > 0 && (OPENS_BLOCK.test(word) || words.at(-1)?.endsWith("\\"));
    words.push(glued ? `${words.pop()} ${word}` : word);
  }
  const lines = [bullet + (words.shift() ?? "")];
  for (const word of words) {
    const last2 = lines.pop() ?? "";
    lines.push(...last2.length + 1 + word.length <= width ? [`${last2} ${word}`] : [last2, indent + word]);
  }
  return lines;
}
function wrappedAs(text, placement) {
  const { width } = widthOf(text);
  if (!width || placement.form === "row") return placement;
  const isLong = (line) => line.length > width && line.includes("<!-- codify:") && !line.startsWith("#");
  return { ...placement, lines: placement.lines.flatMap((line) => isLong(line) ? wrap(line, width) : line) };
}

// src/skills/place/place.ts
function* splices(text, { after, lines, apart }) {
  const safe = lines.map(disarm);
  yield apart ? insertBlock(text, after, safe) : insertLines(text, after, safe);
  if (apart) yield insertLines(text, after, [...safe, ""]);
}
function isSound(before, after, id) {
  const learned = learnedIn(after).find((one) => one.id === id);
  if (!learned || withoutLearned(after, id) !== before) return false;
  const [old, now] = [outlineOf(before).sections, outlineOf(after).sections];
  const titles = (sections) => sections.map(({ depth, title }) => `${depth} ${title}`).join("\n");
  const { first } = learned.section.heading ?? {};
  return titles(now.length > old.length ? now.filter(({ heading }) => heading?.first !== first) : now) === titles(old);
}
var fittedTo = (text, rule) => rule.why && text.includes(rule.why) ? { ...rule, why: void 0 } : rule;
function place(text, rule, ours, adapt = (placement) => wrappedAs(text, placement)) {
  const placements = rule.fact ? placementsOfFact : placementsFor;
  for (const placement of placements(outlineOf(text), fittedTo(text, rule), ours)) {
    if (rule.code && placement.form !== "item") continue;
    const adapted = adapt(placement);
    for (const result of splices(text, adapted))
      if (isSound(text, result, rule.id)) return { text: result, placement: adapted };
  }
  return void 0;
}

// src/skills/word-list.ts
function wordListOf(file) {
  const folder = file.kind.name === "skill" && folderOf(file.path) ? folderOf(file.path) : ".codify/";
  return { path: `${folder}references/word-list.md`, kind: REFERENCE, owner: file };
}
var pointerIn = (file) => `Also check the words and names in the [word list](${linkTo(file.path, wordListOf(file).path)}).`;
function withPointer(file, text) {
  if (text.includes(pointerIn(file))) return text;
  const opening = openingOf(outlineOf(text));
  return insertBlock(text, endOf({ ...opening, children: [] }), [pointerIn(file)]);
}
function withoutPointer(file, text) {
  const at = linesOf(text).indexOf(pointerIn(file));
  return at < 0 ? text : removeBlock(text, { first: at, last: at });
}
function lookUpRules(text) {
  const found = learnedIn(text).filter(
    ({ form, section }) => form === "row" || form === "item" && themesIn(section.title)[0]?.lookUp
  );
  return unique(found.map(({ id }) => id)).map((id) => {
    const own = found.filter((one) => one.id === id);
    const wording = own.map((one) => wordingOf(text, one)).join(" ");
    return { id, category: "grammar", text: wording, topics: [own[0]?.section.title ?? ""], paths: [] };
  });
}
function makeRoom(library, file, rule) {
  const { workspace } = library;
  const list = wordListOf(file);
  let listed = workspace.has(list.path) ? workspace.text(list.path) : NEW_WORD_LIST;
  if (!file.kind.followsLinks || listed === void 0) return void 0;
  let text = withPointer(file, library.text(file));
  const direct = rule.forms || themesOf(rule)[0]?.lookUp ? place(listed, rule, true) : void 0;
  if (direct && !whyFull(library, list, direct.text) && (text === library.text(file) || !whyFull(library, file, text))) {
    workspace.write(file.path, text);
    return { ...direct, file: library.include(list.path, REFERENCE, file) };
  }
  for (const moving of lookUpRules(text)) {
    const longer = place(listed, moving, true)?.text;
    if (longer === void 0 || whyFull(library, list, longer)) break;
    [listed, text] = [longer, withoutLearned(text, moving.id)];
    const placed = place(text, rule, isOurs(text));
    if (!placed || whyFull(library, file, placed.text)) continue;
    workspace.write(library.include(list.path, REFERENCE, file).path, listed);
    return { ...placed, file };
  }
  return void 0;
}

// src/skills/remove.ts
function leave(library, file, text, id) {
  const { workspace } = library;
  if (!isBare(text) && !(isMadeFor(text, id) && learnedIn(text).length === 0)) {
    if (text !== library.text(file)) workspace.write(file.path, text);
    return;
  }
  workspace.remove(file.path);
  const { owner } = file;
  if (owner && wordListOf(owner).path === file.path)
    leave(library, owner, withoutPointer(owner, library.text(owner)), id);
}
function retire(library, id, provenance, tag = "retired") {
  const holders = holdersOf(library, id).filter(({ file }) => !whyUneditable(library, file));
  for (const [at, holder] of holders.entries()) {
    leave(library, holder.file, withoutLearned(holder.text, id), id);
    if (holders.findIndex(({ file }) => library.changelogOf(file) === library.changelogOf(holder.file)) < at) continue;
    record(library, holder.file, { tag, id, text: toLocated(holder).wording }, provenance);
  }
  return holders.length > 0;
}
function unbump(library, owner) {
  const { workspace } = library;
  const original = workspace.original(owner.path) ?? "";
  const version = versionOf(original);
  const text = version ? withVersion(library.text(owner), version) : library.text(owner);
  if (!workspace.has(owner.path) || library.text(owner) === original || !readAlike(text, original)) return;
  if (library.partsOf(owner).every(({ path }) => workspace.text(path) === workspace.original(path)))
    workspace.write(owner.path, original);
}
function withdraw(library, id) {
  const { workspace } = library;
  const changelogOf = (file) => followLinks(workspace, library.changelogOf(file)) ?? "";
  const holders = holdersOf(library, id).map(({ file }) => file);
  const cites = (path) => workspace.text(path)?.includes(signatureOf(id));
  const changed = (file) => library.text(file) !== workspace.original(file.path);
  const files = library.files.filter((file) => holders.includes(file) || changed(file) && cites(changelogOf(file)));
  for (const file of files.filter(({ path }) => workspace.text(path) !== void 0)) {
    if (!workspace.has(file.path)) continue;
    const rest = withoutLearned(library.text(file), id);
    leave(library, file, withoutEmptySections(rest, workspace.original(file.path) ?? ""), id);
  }
  withoutRecord(library, id, files);
}
function withoutRecord(library, id, files, keepsRule = false) {
  const { workspace } = library;
  const count = (text = "") => text.split(signatureOf(id)).length - 1;
  const cites = (path) => count(workspace.text(path)) > (keepsRule ? count(workspace.original(path)) : 0);
  const changelogs = files.map((file) => followLinks(workspace, library.changelogOf(file)) ?? "");
  for (const path of unique([...library.changelogs, ...changelogs]).filter(cites)) {
    const original = workspace.original(path);
    const text = withoutEntries(workspace.text(path) ?? "", id, original ?? NEW_CHANGELOG);
    if (text !== original && readAlike(text, NEW_CHANGELOG) && !readAlike(original ?? "", NEW_CHANGELOG))
      workspace.remove(path);
    else if (text !== workspace.text(path))
      workspace.write(path, original !== void 0 && readAlike(text, original) ? original : text);
  }
  for (const owner of unique(files.map((file) => file.owner ?? file))) unbump(library, owner);
  for (const { path } of files) restoreDates(workspace, path);
}

// src/skills/keep.ts
function putBack(workspace, path, choose) {
  const [original, current] = [workspace.original(path), workspace.text(path)];
  if (original === void 0) return;
  let text = current ?? "";
  let at = 0;
  for (const { value, removed } of diffArrays(linesOf(original), linesOf(text))) {
    const lines = removed ? choose(value) : value;
    if (removed) text = insertLines(text, at - 1, lines);
    at += lines.length;
  }
  if (text !== (current ?? "")) workspace.write(path, text);
}
function keep(library, id, path) {
  const isOwn = (line) => markersIn(line).includes(id);
  if (holdersOf(library, id).every(({ file }) => mirrorsOf(library, file).some((copy) => copy.path === path))) {
    putBack(
      library.workspace,
      path,
      (lost) => lost.some(isOwn) ? lost.filter((line) => isOwn(line) || markersIn(line).length === 0) : []
    );
  }
  withoutRecord(library, id, path !== RULES_PATH && library.workspace.has(path) ? [library.include(path)] : [], true);
}
function removableLine(text, line) {
  const lines = linesOf(text);
  const statement = statementsOf(text).find((one) => one.line === line - 1);
  const depth = (source = "") => source.search(/\S/);
  const isShortItem = statement?.kind === "item" && sentencesOf(statement.text).length === 1 && lines[line - 1]?.trimEnd().endsWith(statement.text) && depth(lines.slice(line).find((next) => next.trim())) <= depth(lines[line - 1]);
  const listsSeveral = (statement?.text.split(",").length ?? 0) > 2;
  return (statement?.kind === "row" || isShortItem) && !listsSeveral ? lines[line - 1] : void 0;
}
function removeLine(workspace, path, line) {
  const text = workspace.text(path) ?? "";
  const at = linesOf(text).indexOf(line);
  if (at >= 0) workspace.write(path, removeLines(text, { first: at, last: at }));
}
function restoreLine(workspace, path, line) {
  if (workspace.text(path) === void 0 || linesOf(workspace.text(path) ?? "").includes(line)) return;
  putBack(workspace, path, (lost) => lost.filter((one) => one === line));
}

export {
  rivalsOf,
  wordsFor,
  isLight,
  sensesOf,
  claimOf,
  compareClaims,
  similarity,
  compareSentences,
  relation,
  saysTheSame,
  signatureOf,
  entryFor,
  NEW_CHANGELOG,
  withEntry,
  parse,
  cutOffOf,
  RAISE_CUT_OFF,
  chainTo,
  whyFull,
  scopeOf,
  Scopes,
  sourceOf2 as sourceOf,
  holderOfRules,
  twinsOf,
  mirrorsOf,
  widthOf,
  subjectOfFact,
  aboutOf,
  SearchIndex,
  scoresIn,
  INDEX_PATH,
  hasKnowledge,
  isTopicPath,
  knowledgePaths,
  topicsOf,
  topicFor,
  whyUneditable,
  record,
  isInstruction,
  piecesOf,
  ruleFileSentences,
  isGeneral,
  openingOf,
  isNegative,
  itemLines,
  PROSE,
  countThemes,
  vocabulary,
  mentions,
  headingsIn,
  profilesOf,
  isFromCorrections,
  proseLikeness,
  purposeFor,
  exampleLines,
  rankSections,
  place,
  makeRoom,
  leave,
  retire,
  withdraw,
  withoutRecord,
  keep,
  removableLine,
  removeLine,
  restoreLine
};
/*! Bundled license information:

smol-toml/dist/error.js:
smol-toml/dist/primitive.js:
smol-toml/dist/date.js:
smol-toml/dist/extract.js:
smol-toml/dist/util.js:
smol-toml/dist/struct.js:
smol-toml/dist/parse.js:
smol-toml/dist/stringify.js:
smol-toml/dist/index.js:
  (*!
   * Copyright (c) Squirrel Chat et al., All rights reserved.
   * SPDX-License-Identifier: BSD-3-Clause
   *
   * Redistribution and use in source and binary forms, with or without
   * modification, are permitted provided that the following conditions are met:
   *
   * 1. Redistributions of source code must retain the above copyright notice, this
   *    list of conditions and the following disclaimer.
   * 2. Redistributions in binary form must reproduce the above copyright notice,
   *    this list of conditions and the following disclaimer in the
   *    documentation and/or other materials provided with the distribution.
   * 3. Neither the name of the copyright holder nor the names of its contributors
   *    may be used to endorse or promote products derived from this software without
   *    specific prior written permission.
   *
   * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
   * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
   * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
   * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
   * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
   * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
   * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
   * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
   * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
   * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
   *)
*/
