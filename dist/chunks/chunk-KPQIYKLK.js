import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  GitError,
  asInput,
  openClone
} from "./chunk-7JU7Z7XH.js";
import {
  FinalText,
  HALF_A_YEAR,
  Omissions,
  Versions,
  addedLines,
  assignRoles,
  commentedLines,
  findEdits,
  loadBatch,
  mailmapOf,
  noteOutsiders,
  pullMergedBy,
  remarksOf,
  reviewPull,
  reviewPulls,
  reviewThreads,
  sortVoices,
  splitLines,
  subjectOf,
  suggestedBy
} from "./chunk-7GAOQXC6.js";
import {
  Workspace,
  decode,
  parseSettings,
  textOrNothing
} from "./chunk-6UAZD7OO.js";
import {
  SETTINGS_PATH
} from "./chunk-M2MEIG3M.js";
import {
  isLog
} from "./chunk-VW2PGQZU.js";
import {
  MODES,
  commentFilter,
  contentFilter,
  formatOf,
  isChangelog,
  isForeign,
  isPlainPath,
  isRuleFile
} from "./chunk-BXZJRZPU.js";
import {
  chunk,
  compareText,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  InputError,
  StaleError,
  messageOf
} from "./chunk-JIHDAVLX.js";
import {
  plural
} from "./chunk-ID5BUN5N.js";

// src/hosts/git/changes.ts
import { extname } from "node:path";

// src/hosts/git/partial.ts
var LIST_PRESENT = ["rev-list", "--objects", "--filter=tree:0", "--missing=allow-any", "--ignore-missing", "--stdin"];
var FETCH = [
  "fetch",
  "--no-tags",
  "--no-write-fetch-head",
  "--recurse-submodules=no",
  "--filter=blob:none",
  "--stdin"
];
async function fetchMissing(git, oids) {
  const { promisor } = git.clone;
  if (!promisor || oids.length === 0 || process.env.GIT_NO_LAZY_FETCH === "1") return;
  const present = new Set((await git.text(LIST_PRESENT, { input: asInput(unique(oids)) })).match(/^\w+/gm));
  const missing = unique(oids).filter((oid) => !present.has(oid));
  if (missing.length === 0) return;
  try {
    await git.bytes([...FETCH, "--", promisor], { input: asInput(missing) });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    throw new InputError(
      `This partial clone lacks files that Codify needs. Run again when ${promisor} can be reached. ${error.message}`
    );
  }
}
async function fetchTrees(git, commits) {
  const found = await git.objects(unique(commits));
  await fetchMissing(
    git,
    found.flatMap((commit) => /^tree (\w+)/.exec(commit?.bytes.toString("latin1", 0, 80) ?? "")?.[1] ?? [])
  );
}
function oidIn({ oid, bytes }, name) {
  for (let at = 0; at < bytes.length; ) {
    const space = bytes.indexOf(32, at);
    const end = bytes.indexOf(0, space);
    const isFile = /^1[02]0/.test(bytes.toString("latin1", at, space));
    at = end + 1 + oid.length / 2;
    if (isFile && bytes.toString("utf8", space + 1, end) === name) return bytes.toString("hex", end + 1, at);
  }
  return void 0;
}
async function fetchBlobs(git, names) {
  const files = names.flatMap((name) => {
    const [, commit = "", folder = "", file] = /^(\w+):(?:(.*)\/)?([^/]+)$/.exec(name) ?? [];
    return file ? [{ commit, folder: `${commit}:${folder}`, file }] : [];
  });
  await fetchTrees(
    git,
    files.map(({ commit }) => commit)
  );
  const folders = unique(files.map(({ folder }) => folder));
  const trees = new Map((await git.objects(folders)).map((tree, at) => [folders[at], tree]));
  const oids = files.flatMap(({ folder, file }) => {
    const tree = trees.get(folder);
    return tree?.type === "tree" && oidIn(tree, file) || [];
  });
  await fetchMissing(git, [...names.filter((name) => /^[0-9a-f]{40,}$/.test(name)), ...oids]);
}

// src/hosts/git/changes.ts
var RAW_DIFF = ["--raw", "-z", "-M", "-l2000", "--no-abbrev", "--ignore-submodules"];
var STATUSES = { A: "added", D: "removed", R: "renamed" };
function parseChanges(fields) {
  const lists = [];
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at] ?? "";
    if (!field.startsWith(":") || lists.length === 0) lists.push([]);
    if (!field.startsWith(":")) continue;
    const [, mode, , , letter = ""] = field.split(" ");
    const status = STATUSES[letter.charAt(0)] ?? "modified";
    const previous = status === "renamed" ? { previousPath: fields[++at] } : {};
    const path = fields[++at] ?? "";
    if (mode !== MODES.symlink) lists.at(-1)?.push({ path, status, ...previous });
  }
  return lists;
}
function diffTrees(git, pairs, ...options) {
  const input = asInput(pairs.map(({ head, base }) => base ? `${head} ${base}` : head));
  return git.fields(["diff-tree", "--stdin", "--always", "--root", "-r", ...RAW_DIFF, ...options], { input });
}
async function readChangesSparingly(git, pairs) {
  await fetchTrees(
    git,
    pairs.flatMap(({ head, base }) => [head, base ?? `${head}^`])
  );
  const lists = parseChanges(await diffTrees(git, pairs, "-M100%"));
  const isPage = ({ path }) => formatOf(path) !== "plain";
  const has = (files, status) => files.some((file) => file.status === status && isPage(file));
  const unsure = [...lists.keys()].filter((at) => has(lists[at] ?? [], "added") && has(lists[at] ?? [], "removed"));
  if (unsure.length === 0) return lists;
  const again = unsure.flatMap((at) => pairs[at] ?? []);
  const globs = unique(unsure.flatMap((at) => lists[at]?.filter(isPage) ?? []).map(({ path }) => `*${extname(path)}`));
  const rows = await diffTrees(git, again, "--no-renames", "--diff-filter=AD", "--", ...globs);
  await fetchMissing(
    git,
    rows.flatMap((row) => row.startsWith(":") && row.match(/\b(?!0+\b)[0-9a-f]{40,}/g) || [])
  );
  const pages = parseChanges(await diffTrees(git, again, "--", ...globs));
  const found = new Map(unsure.map((at, place) => [at, pages[place] ?? []]));
  return lists.map((files, at) => found.get(at)?.concat(files.filter((file) => !isPage(file))) ?? files);
}
var WORTH_SHARING = 500;
async function readChanges(git, pairs) {
  if (git.clone.promisor) return readChangesSparingly(git, pairs);
  const shares = chunk(pairs, Math.max(WORTH_SHARING, Math.ceil(pairs.length / 2))).map(
    (share) => diffTrees(git, share).then(parseChanges, (error) => {
      if (error instanceof GitError) return readChangesSparingly(git, share);
      throw error;
    })
  );
  return (await Promise.all(shares)).flat();
}

// src/hosts/git/graph.ts
var fingerprint = (commit) => `${commit.date} ${commit.author.email} ${subjectOf(commit)}`;
var Graph = class {
  /** `commits` come parents first. */
  constructor(commits, tip) {
    this.commits = commits;
    this.places = new Map(commits.map(({ sha }, at) => [sha, at]));
    const line = [];
    for (let commit = this.get(tip); commit; commit = this.get(commit.parents[0])) line.push(commit.sha);
    this.steps = line.reverse().map((sha, step) => {
      const brought = this.walk(sha, (other) => this.arrivals.has(other));
      for (const commit of brought) {
        this.arrivals.set(commit.sha, step);
        const key = fingerprint(commit);
        if (!this.originals.has(key)) this.originals.set(key, commit);
      }
      return brought;
    });
  }
  commits;
  /** For each commit of the default branch's first-parent line, oldest first: what it brought in, itself last. */
  steps;
  places;
  arrivals = /* @__PURE__ */ new Map();
  originals = /* @__PURE__ */ new Map();
  get(sha = "") {
    return this.commits[this.places.get(sha) ?? -1];
  }
  /** The step that brought a commit in. Infinite if none did. */
  arrivalOf(sha = "") {
    return this.arrivals.get(sha) ?? Infinity;
  }
  /** The first commit of the default branch that is this one, or a copy of it. */
  originalOf(commit) {
    return this.originals.get(fingerprint(commit));
  }
  newest(shas) {
    return shas.toSorted((a, b) => this.arrivalOf(a) - this.arrivalOf(b) || this.compare(a, b)).at(-1);
  }
  /** `start` and its ancestors, oldest first. */
  walk(start, stopAt) {
    const found = [];
    const queue = /* @__PURE__ */ new Set([start]);
    for (const sha of queue) {
      const commit = this.get(sha);
      if (!commit || stopAt(sha)) continue;
      found.push(commit);
      for (const parent of commit.parents) queue.add(parent);
    }
    return found.sort((a, b) => this.compare(a.sha, b.sha));
  }
  compare(a, b) {
    return (this.places.get(a) ?? 0) - (this.places.get(b) ?? 0);
  }
};

// src/hosts/git/landings.ts
var Landings = class {
  /** `heads` are the clone's `refs/pull/N/head`. */
  constructor(graph, heads, shallow = false) {
    this.graph = graph;
    this.heads = heads;
    this.shallow = shallow;
    const unnamed = this.unnamedLandings();
    for (const brought of graph.steps) {
      for (const commit of brought) {
        const number = pullMergedBy(commit) ?? unnamed.get(commit);
        if (!number || this.merged.has(number)) continue;
        const landing = commit.sha === heads.get(number) ? brought.at(-1) ?? commit : commit;
        this.merged.set(number, this.land(number, landing));
      }
    }
  }
  graph;
  heads;
  shallow;
  /** Oldest first. */
  merged = /* @__PURE__ */ new Map();
  /** Commits that an earlier PR holds, with that PR's base. */
  claimed = /* @__PURE__ */ new Map();
  find(number) {
    const head = this.heads.get(number);
    if (!head || this.merged.has(number)) return this.merged.get(number);
    const { own, base } = this.split(head, (sha) => this.graph.arrivalOf(sha) < Infinity);
    if (this.isCutOff(own)) return { head, diff: { head }, commits: [], cutOff: true };
    return { head, diff: { head, base }, commits: own.filter((commit) => !this.graph.originalOf(commit)) };
  }
  /** A rebase merge has no number in any subject. It shows as a copy of the PR's last commit. */
  unnamedLandings() {
    const { graph } = this;
    const named = new Set(graph.steps.flat().map(pullMergedBy));
    const landings = /* @__PURE__ */ new Map();
    for (const [number, head] of this.heads) {
      let last = named.has(number) ? void 0 : graph.get(head);
      while (last && last.parents.length > 1 && !graph.originalOf(last)) last = graph.get(last.parents[0]);
      const copy = last && graph.originalOf(last);
      if (copy) landings.set(copy, number);
    }
    return landings;
  }
  land(number, landing) {
    const { graph } = this;
    const [parent, merged] = landing.parents;
    const named = pullMergedBy(landing) === number;
    const whole = { head: landing.sha, base: parent };
    const head = named && merged || this.heads.get(number);
    if (!head || head === landing.sha) return { head: landing.sha, landing, diff: whole, commits: [] };
    const isOlder = (sha) => graph.arrivalOf(sha) < graph.arrivalOf(landing.sha);
    const sameStep = new Set(merged && parent ? graph.walk(parent, isOlder).map(({ sha }) => sha) : []);
    const { own, base = parent } = this.split(head, (sha) => isOlder(sha) || sameStep.has(sha));
    if (this.isCutOff(own)) return { head, landing, diff: whole, commits: [], cutOff: true };
    for (const { sha } of own) this.claimed.set(sha, base);
    const commits = named ? own.filter((commit) => !isOlder(graph.originalOf(commit)?.sha)) : own;
    return { head, landing, diff: commits.length < own.length ? whole : { head, base }, commits };
  }
  isCutOff(own) {
    return this.shallow && own.some(({ parents }) => parents.length === 0);
  }
  /** The commits of a branch that neither its base nor an earlier PR holds, and the newest commit of its base. */
  split(head, inBase) {
    const bases = [];
    const own = this.graph.walk(head, (sha) => {
      const base = inBase(sha) ? sha : this.claimed.get(sha);
      if (base) bases.push(base);
      return inBase(sha) || this.claimed.has(sha);
    });
    return { own, base: this.graph.newest(bases) };
  }
};

// src/hosts/git/objects.ts
var UNSHALLOW = "Run `git fetch --unshallow`, then try again.";
async function readBlobs(git, names) {
  if (git.clone.promisor) await fetchBlobs(git, names);
  const objects = await git.objects(names);
  const byId = new Map(objects.map((object) => [object?.oid, object]));
  return objects.map((object) => object?.type === "blob" ? byId.get(object.oid)?.bytes : void 0);
}
var timeOf = (seconds) => `${new Date(seconds * 1e3).toISOString().slice(0, 19)}Z`;
var FORMAT = "--format=%P%n%an%n%ae%n%cn%n%ce%n%at%n%ct%n%B%x00";
var HEADER = /^\s*commit (\w+)\n([^\n]*)\n([^\n]*\n[^\n]*)\n([^\n]*\n[^\n]*)\n([^\n]*)\n([^\n]*)\n/;
function commitReader() {
  const people = /* @__PURE__ */ new Map();
  const personOf = (lines) => {
    const known = people.get(lines);
    if (known) return known;
    const [name = "", email = ""] = lines.split("\n");
    const person = { name, email };
    people.set(lines, person);
    return person;
  };
  return (record) => {
    const [header = "", sha = "", parents, author = "", committer = "", date, committed] = HEADER.exec(record) ?? [];
    return {
      sha,
      parents: parents ? parents.split(" ") : [],
      author: personOf(author),
      committer: personOf(committer),
      date: timeOf(Number(date)),
      committed: Number(committed),
      message: record.slice(header.length).trimEnd()
    };
  };
}
async function readCommits(git, revisions) {
  const commits = await git.records(["rev-list", "--stdin", "--topo-order", "--reverse", FORMAT], commitReader(), {
    input: asInput(revisions)
  });
  const isRange = revisions.some((revision) => revision.startsWith("^"));
  if (git.clone.shallow && isRange && commits.some(({ parents }) => parents.length === 0))
    throw new InputError(`The clone is shallow, and does not show where this range starts. ${UNSHALLOW}`);
  return commits;
}

// src/hosts/git/history.ts
var PIPEFUL = 24;
var fetchRefs = ({ clone }, pull) => `git fetch ${clone.remote} '+refs/pull/${pull}/head:refs/pull/${pull}/head'`;
function titleOf({ landing, commits }) {
  const commit = landing ?? commits[0];
  if (!commit) return "";
  const merge = /^Merge pull request .*\n+(.+)/.exec(commit.message);
  return merge?.[1] ?? subjectOf(commit).replace(/ ?\(#\d+\)$/, "");
}
function toPull(git, number, branch) {
  const { head, landing, commits } = branch;
  const missing = `The clone does not show its own commits. Run \`${fetchRefs(git, number)}\`, or name them with --range.`;
  return {
    number,
    title: titleOf(branch),
    head,
    labels: [],
    ...landing ? { state: "merged", mergedAt: timeOf(landing.committed) } : { state: "open" },
    ...commits.length ? {} : { missing }
  };
}
var LocalHistory = class {
  constructor(git) {
    this.git = git;
    if (!git.clone.promisor) this.filesAtOnce = PIPEFUL;
  }
  git;
  landings;
  changed = /* @__PURE__ */ new Map();
  filesAtOnce;
  async pull(number) {
    return toPull(this.git, number, await this.branch(number));
  }
  async changedFiles({ number }) {
    return this.changed.get(number) ?? (await readChanges(this.git, [(await this.branch(number)).diff]))[0] ?? [];
  }
  async commits({ number }) {
    return (await this.branch(number)).commits;
  }
  async comments() {
    return [];
  }
  changes(commits) {
    return readChanges(
      this.git,
      commits.map(({ sha, parents }) => ({ head: sha, base: parents[0] }))
    );
  }
  files(wanted) {
    return readBlobs(
      this.git,
      wanted.map(({ commit, path }) => `${commit}:${path}`)
    );
  }
  /** The merged PRs whose merge passes `wanted`, oldest first, with their changed files read in one go. */
  async merged(wanted) {
    const branches = [...(await this.load()).merged].filter(
      ([, { landing, cutOff }]) => landing && !cutOff && wanted(landing)
    );
    const reading = readChanges(
      this.git,
      branches.map(([, { diff }]) => diff)
    );
    const pulls = branches.map(([number, branch]) => toPull(this.git, number, branch));
    const changes = await reading;
    for (const [at, [number]] of branches.entries()) this.changed.set(number, changes[at] ?? []);
    return pulls;
  }
  async mergedAfter(commit) {
    const sha = await this.git.resolve(commit);
    if (!sha) return [];
    const held = new Set((await this.git.text(["rev-list", sha])).split("\n"));
    return this.merged((landing) => !held.has(landing.sha));
  }
  async mergedSince(since) {
    const from = since === void 0 ? -Infinity : Date.parse(since);
    if (Number.isNaN(from)) throw new InputError(`"${since}" is not a date. Write it as 2026-01-31.`);
    const pulls = await this.merged(({ committed }) => committed * 1e3 >= from);
    const skipped = [];
    const { heads } = await this.load();
    const unseen = pulls.filter(({ missing, number }) => missing && !heads.has(number)).length;
    if (unseen > 0 || pulls.length === 0) {
      const what = unseen ? `The clone lacks the commits of ${plural(unseen, "merged PR")}` : "No merged PR was found";
      skipped.push({ reason: "no-pull-refs", detail: `${what}. Run \`${fetchRefs(this.git, "*")}\`, then try again.` });
    }
    if (this.git.clone.shallow) {
      const detail = `The clone is shallow, so older PRs are missing. ${UNSHALLOW}`;
      skipped.push({ reason: "shallow-clone", detail });
    }
    return { pulls, skipped };
  }
  async branch(number) {
    const branch = (await this.load()).find(number);
    if (branch && !branch.cutOff) return branch;
    if (branch)
      throw new InputError(
        `The clone is shallow, and does not show which commits are PR #${number}'s own. ${UNSHALLOW}`
      );
    throw new InputError(
      `PR #${number} is not in ${this.git.dir}: no commit merges it, and it has no ref. Run \`${fetchRefs(this.git, number)}\`.`
    );
  }
  load() {
    this.landings ??= readLandings(this.git);
    return this.landings;
  }
};
async function readLandings(git) {
  let [refs, tip] = await Promise.all([
    git.text(["for-each-ref", "--format=%(objectname) %(refname)", "refs/pull"]),
    git.resolve("HEAD")
  ]);
  const heads = new Map(
    [...refs.matchAll(/^(\w+) refs\/pull\/(\d+)\/head$/gm)].map(([, sha = "", n]) => [Number(n), sha])
  );
  if (tip && new Set(heads.values()).has(tip)) {
    const defaults = await Promise.all(
      [`${git.clone.remote}/HEAD`, "origin/HEAD", "heads/main", "heads/master"].map((name) => git.resolve(name))
    );
    tip = defaults.find(Boolean) ?? tip;
  }
  const commits = await readCommits(git, [...tip ? [tip] : [], ...heads.values()]);
  return new Landings(new Graph(commits, tip), heads, git.clone.shallow);
}

// src/corrections/compare.ts
function compareTexts(changes, origin) {
  const found = [changes].flat().map(({ path, before, after }) => findEdits(path, splitLines(before), splitLines(after)));
  return {
    corrections: found.flatMap(({ edits }) => edits.map((edit) => ({ ...edit, ...origin }))),
    skipped: new Omissions().add(found.flatMap(({ omissions }) => omissions)).skipped
  };
}

// src/corrections/with-comments.ts
function withComments(history, file) {
  if (!file) return history;
  const on = (pull, inline) => (file.byPull.get(pull) ?? []).filter(({ path }) => Boolean(path) === inline);
  return {
    pull: (number) => history.pull(number),
    changedFiles: (pull) => history.changedFiles(pull),
    commits: (pull) => history.commits(pull),
    changes: (commits) => history.changes(commits),
    filesAtOnce: history.filesAtOnce,
    files: (wanted) => history.files(wanted),
    comments: async ({ number }) => on(number, true),
    summaries: async ({ number }) => on(number, false),
    canWrite: async (login) => !file.outsiders.has(login)
  };
}
async function reviewComments(history, byPull, settings) {
  const [isContent, isHeard] = [contentFilter(settings), commentFilter(settings)];
  const pulls = await Promise.all(
    byPull.map(async ([pull, all]) => {
      const comments = all.filter(({ path }) => !path || isHeard(path));
      const voices = await sortVoices(history, comments);
      const threads = reviewThreads(comments, voices.reviewers).filter(
        ({ root, suggestion }) => suggestion && isContent(root.path)
      );
      return { pull, comments, threads, ...voices };
    })
  );
  const today = ({ path }) => ({ commit: "HEAD", path });
  const wanted = pulls.flatMap(({ threads }) => threads.map(({ root }) => today(root)));
  const versions = new Versions(await loadBatch(history, wanted));
  const corrections = pulls.flatMap(
    ({ pull, threads }) => threads.flatMap((thread) => {
      const page = new FinalText(versions.lines(today(thread.root)) ?? []);
      const lines = commentedLines(thread.root, void 0);
      return lines.length ? suggestedBy(thread, pull).filter(({ before }) => !page.has(before)) : [];
    })
  ).sort((a, b) => compareText(a.date, b.date));
  return {
    corrections,
    comments: pulls.flatMap(({ comments }) => comments),
    remarks: pulls.flatMap(({ pull, reviewers }) => remarksOf(pull, reviewers)),
    skipped: noteOutsiders(pulls.flatMap(({ outsiders }) => outsiders))
  };
}

// src/hosts/git/working-tree.ts
import { readFileSync, readlinkSync } from "node:fs";
import { join as join3 } from "node:path";

// src/hosts/git/disk.ts
import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
function statOf(file) {
  try {
    return lstatSync(file, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function modeOf(stats) {
  if (stats.isSymbolicLink()) return MODES.symlink;
  if (!stats.isFile()) return MODES.submodule;
  return stats.mode & 64 ? MODES.executable : MODES.file;
}
function isDirect(root, path, known = /* @__PURE__ */ new Map()) {
  const folder = dirname(path);
  if (folder === ".") return true;
  const direct = known.get(folder) ?? (isDirect(root, folder, known) && (statOf(join(root, folder))?.isDirectory() ?? true));
  known.set(folder, direct);
  return direct;
}

// src/hosts/git/ignored.ts
import { readdirSync } from "node:fs";
import { join as join2, posix } from "node:path";
var AGENT_FOLDER = /(?:^|\/)(?:\.(?:agents|claude|codex|codify|cursor|gemini|github|learnings)|skills)(?:\/|$)/;
var IgnoredFiles = class {
  constructor(root) {
    this.root = root;
  }
  root;
  folders = /* @__PURE__ */ new Map();
  absent = /* @__PURE__ */ new Set();
  /** What agents read among `ignored`, in which a whole folder is named with a final slash. */
  forAgents(ignored) {
    return ignored.flatMap((path) => {
      if (isForeign(path)) return [];
      if (path.endsWith("/")) return AGENT_FOLDER.test(path) ? this.forAgents(this.inside(path)) : [];
      const isLink = () => AGENT_FOLDER.test(path) && statOf(join2(this.root, path))?.isSymbolicLink();
      return (isRuleFile(path) || isChangelog(path) || isLog(path) || isLink()) && this.find(path) || [];
    });
  }
  /** By its exact name, whatever the file system makes of case, and never through a link or in another repository. */
  find(path) {
    if (this.absent.has(path)) return void 0;
    const found = isPlainPath(path) && this.direntAt(path);
    const stats = found && (found.isFile() || found.isSymbolicLink()) && statOf(join2(this.root, path));
    if (!stats) this.absent.add(path);
    return stats ? { path, mode: modeOf(stats) } : void 0;
  }
  inside(folder) {
    const entries = [...this.list(folder.slice(0, -1)).values()];
    return entries.map((entry) => `${folder}${entry.name}${entry.isDirectory() ? "/" : ""}`);
  }
  direntAt(path) {
    return this.list(posix.dirname(path)).get(posix.basename(path));
  }
  list(folder) {
    const known = this.folders.get(folder);
    if (known) return known;
    const entries = /* @__PURE__ */ new Map();
    try {
      if (folder === "." || this.direntAt(folder)?.isDirectory())
        for (const entry of readdirSync(join2(this.root, folder), { withFileTypes: true }))
          entries.set(entry.name, entry);
    } catch {
    }
    if (folder !== "." && entries.has(".git")) entries.clear();
    this.folders.set(folder, entries);
    return entries;
  }
};

// src/hosts/git/working-tree.ts
var OTHERS = ["ls-files", "-z", "--others", "--exclude-standard"];
function entryOf(git, row, folders) {
  const start = row.startsWith("?") ? 2 : row.indexOf("	") + 1;
  const [tag, mode = "", oid] = row.slice(0, start).split(" ");
  const path = row.slice(start).replace(/\/$/, "");
  const stats = isDirect(git.dir, path, folders) && statOf(`${git.dir}/${path}`);
  if (!stats) return tag === "S" ? { path, mode, oid } : void 0;
  const isLinkAsFile = mode === MODES.symlink && stats.isFile() && !git.clone.symlinks;
  return { path, mode: isLinkAsFile ? mode : modeOf(stats) };
}
function readFromDisk(root, { path, mode }) {
  const file = join3(root, path);
  try {
    return mode === MODES.symlink && statOf(file)?.isSymbolicLink() ? readlinkSync(file, "buffer") : readFileSync(file);
  } catch (error) {
    if (!statOf(file)) return void 0;
    throw new InputError(`Cannot read ${path}: ${messageOf(error)}. Check its permissions.`);
  }
}
function treeOf(git, listed, unlisted) {
  const index = new Map(listed.map((entry) => [entry.path, entry]));
  return {
    entries: [...index.values()].sort((a, b) => compareText(a.path, b.path)),
    unlisted,
    async read(paths) {
      const entries = paths.flatMap((path) => index.get(path) ?? unlisted?.(path) ?? []).filter(({ mode }) => mode !== MODES.submodule);
      const oids = entries.flatMap(({ oid }) => oid ?? []);
      const blobs = new Map((await readBlobs(git, oids)).map((bytes, at) => [oids[at], bytes]));
      return new Map(
        entries.flatMap((entry) => {
          const bytes = entry.oid ? blobs.get(entry.oid) : readFromDisk(git.dir, entry);
          return bytes ? [[entry.path, bytes]] : [];
        })
      );
    }
  };
}
async function readWorkingTree(git) {
  const [rows, ignored] = await Promise.all([
    git.fields([...OTHERS, "--cached", "--stage", "-t"]),
    git.fields([...OTHERS, "--ignored", "--directory"])
  ]);
  const folders = /* @__PURE__ */ new Map();
  const hidden = new IgnoredFiles(git.dir);
  const entries = [...hidden.forAgents(ignored), ...rows.flatMap((row) => entryOf(git, row, folders) ?? [])];
  return treeOf(git, entries, (path) => hidden.find(path));
}
async function ignoredAmong(git, paths) {
  if (paths.length === 0) return [];
  try {
    return await git.fields(["check-ignore", "-z", "--stdin"], { input: paths.join("\0") });
  } catch (error) {
    if (error instanceof GitError) return [];
    throw error;
  }
}

// src/hosts/git/local-review.ts
var readerAt = (git, revision) => (paths) => readBlobs(
  git,
  paths.map((path) => `${revision}:${path}`)
);
async function reviewAll({ files, ...read }, what, origin, settings) {
  const isContent = contentFilter(settings);
  const edited = files.filter(({ path, status }) => isContent(path) && (status === "modified" || status === "renamed"));
  const before = await read.before(edited.map(({ path, previousPath }) => previousPath ?? path));
  const after = await read.after(edited.map(({ path }) => path));
  const skipped = [];
  const changes = edited.flatMap(({ path }, at) => {
    try {
      return before[at] && after[at] ? [{ path, before: decode(path, before[at]).text, after: decode(path, after[at]).text }] : [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ reason: "unreadable", detail: error.message });
      return [];
    }
  });
  const found = compareTexts(changes, origin);
  if (edited.length === 0)
    skipped.push({ reason: "no-content", detail: `${what} changes no content file that was there before.` });
  else if (found.corrections.length === 0)
    skipped.push({ reason: "no-corrections", detail: `${what} has no corrections.` });
  return { corrections: found.corrections, comments: [], skipped: [...skipped, ...found.skipped] };
}
async function reviewWorkingTree(git, origin, settings) {
  const head = await git.resolve("HEAD");
  const list = async (...args) => parseChanges(await git.fields(args))[0] ?? [];
  const after = async (paths) => {
    const files2 = await (await readWorkingTree(git)).read(paths);
    return paths.map((path) => files2.get(path));
  };
  const before = readerAt(git, head ?? ":0");
  const files = await (head ? list("diff-index", ...RAW_DIFF, head, "--") : list("diff-files", ...RAW_DIFF));
  const working = await reviewAll({ files, before, after }, "The working tree", origin, settings);
  if (!head || working.corrections.length > 0) return working;
  const index = {
    files: await list("diff-index", "--cached", ...RAW_DIFF, head, "--"),
    before,
    after: readerAt(git, ":0")
  };
  const staged = await reviewAll(index, "The index", origin, settings);
  return staged.corrections.length > 0 ? staged : working;
}
async function resolveRange(git, range) {
  const ends = range.split(/\.{2,3}/);
  if (ends.length !== 2) throw new InputError(`"${range}" is not a range. Write it as A..B, such as main..my-branch.`);
  const [from = "", head = ""] = await Promise.all(
    ends.map(async (end) => {
      const sha = await git.resolve(end || "HEAD");
      if (sha) return sha;
      throw new InputError(
        `"${end || "HEAD"}" in the range ${range} is not a commit in ${git.dir}. Check the name, or fetch it.`
      );
    })
  );
  return { from, head };
}
async function reviewRange(git, history, range, settings, comments) {
  const { from, head } = await resolveRange(git, range);
  const commits = await readCommits(git, [head, `^${from}`]);
  const shas = new Set(commits.map(({ sha }) => sha));
  const pulls = await history.merged(({ sha }) => shas.has(sha));
  if (pulls.some(({ missing }) => !missing)) return reviewPulls(withComments(history, comments), pulls, settings);
  const base = await git.ask(["merge-base", from, head]) ?? from;
  const [files = []] = await readChanges(git, [{ head, base }]);
  const pull = { number: 0, title: `The range ${range}`, state: "open", head, labels: [] };
  const { steps } = assignRoles(pull, commits.map(await mailmapOf(history)()), settings.agents);
  const last = steps.at(-1)?.commit;
  const said = [...comments?.byPull.values() ?? []].flat().filter(({ path, commit }) => path && shas.has(commit));
  if (last && said.length === 0 && steps.length === commits.length && steps.every(({ role }) => role === "author")) {
    const origin = { kind: "local", by: last.author.name, date: last.date, commit: last.sha };
    return reviewAll({ files, before: readerAt(git, base), after: readerAt(git, head) }, pull.title, origin, settings);
  }
  const asPull = {
    pull: async () => pull,
    changedFiles: async () => files,
    commits: async () => commits,
    comments: async () => said,
    canWrite: async (login) => !comments?.outsiders.has(login),
    changes: (some) => history.changes(some),
    files: (wanted) => history.files(wanted)
  };
  return reviewPull(asPull, pull, settings);
}

// src/hosts/git/recent.ts
var BATCH_FILES = 200;
async function startOf(git, head) {
  const rows = (await git.text(["rev-list", "--first-parent", "--timestamp", head])).split("\n").map((row) => row.split(" "));
  const cutOff = Number(rows[0]?.[0]) - HALF_A_YEAR;
  const old = rows.find(([time]) => Number(time) < cutOff);
  return { base: (old ?? rows.at(-1))?.[1] ?? head, young: !old };
}
async function recentLines(git, history, wanted) {
  const recent = /* @__PURE__ */ new Map();
  const head = await git.resolve("HEAD");
  if (!head) return recent;
  const { base, young } = await startOf(git, head);
  const changed = young ? (await git.fields(["ls-tree", "-r", "-z", "--name-only", head])).map((path) => ({
    path,
    previousPath: void 0
  })) : (await readChanges(git, [{ head, base }]))[0] ?? [];
  const pairs = changed.filter(({ path }) => wanted(path)).map(({ path, previousPath = path }) => ({
    before: { commit: base, path: previousPath },
    after: { commit: head, path }
  }));
  for (const some of chunk(pairs, BATCH_FILES)) {
    const batch = await loadBatch(
      history,
      some.flatMap(({ before, after }) => young ? [after] : [before, after])
    );
    for (const { before, after } of some) {
      const versions = new Versions(batch);
      const lines = versions.lines(after);
      if (lines) recent.set(after.path, addedLines(!young && versions.lines(before) || [], lines));
    }
  }
  return recent;
}

// src/files/patch-versions.ts
function stretchesOf(version) {
  const stretches = [];
  for (const [at, slot] of version.entries()) {
    if (at === 0 || slot.text === void 0 !== (version[at - 1]?.text === void 0)) stretches.push([]);
    stretches.at(-1)?.push(slot);
  }
  return stretches;
}
function locate(lines, stretch, from, expected) {
  const isAt = (start) => start >= from && stretch.every(({ text }, at) => text === lines[start + at]);
  for (let distance = 0; distance <= Math.max(lines.length, expected); distance++) {
    const start = [expected - distance, expected + distance].find(isAt);
    if (start !== void 0) return start;
  }
  return void 0;
}
var PatchVersions = class {
  steps = [];
  versions = [[]];
  tail = [];
  /** False, with nothing changed, if the step does not start from the version that the last one left. */
  add(step) {
    const old = this.versions.at(-1) ?? [];
    const shown = step.hunks.flatMap(
      ({ offset, lines }) => lines.filter(({ type }) => type !== "add").map(({ text }, at2) => ({ text, at: offset + at2 }))
    );
    if (shown.some(({ text, at: at2 }) => (old[at2]?.text ?? text) !== text)) return false;
    const length = Math.max(step.hunks.at(-1)?.offset ?? 0, (shown.at(-1)?.at ?? -1) + 1);
    while (old.length < length) {
      const slot = {};
      for (const version of this.versions) version.push(slot);
    }
    for (const { text, at: at2 } of shown) Object.assign(old[at2] ?? {}, { text });
    let next = [];
    let at = 0;
    for (const { offset, lines } of step.hunks) {
      next = next.concat(old.slice(at, offset));
      at = offset;
      for (const { type, text } of lines) {
        const slot = type === "add" ? { text } : old[at++];
        if (slot && type !== "del") next.push(slot);
      }
    }
    this.versions.push(next.concat(old.slice(at)));
    this.steps.push(step);
    return true;
  }
  /** Takes the lines that the patch does not show from a file, if that holds the hunks of any version, at any offset. */
  fillFrom(lines) {
    return this.versions.toReversed().some((version) => this.fill(version, lines));
  }
  /** The text after this many steps. A line that nothing shows is blank, so that the others keep their numbers. */
  text(steps) {
    const lines = this.versions[steps]?.flatMap(({ text = "", fill }) => fill ?? text) ?? [];
    return [...lines, ...this.tail].join("\n");
  }
  fill(version, lines) {
    if (version.length === 0) return false;
    const fills = /* @__PURE__ */ new Map();
    let gap = [];
    let done = 0;
    const closeGap = (end2) => {
      const between = lines.slice(done, end2);
      for (const [at, slot] of gap.entries())
        fills.set(slot, between.slice(at, at < gap.length - 1 ? at + 1 : void 0));
      gap = [];
    };
    for (const stretch of stretchesOf(version)) {
      if (stretch[0]?.text === void 0) gap = stretch;
      else {
        const start = locate(lines, stretch, done, done + gap.length);
        if (start === void 0) return false;
        closeGap(start);
        done = start + stretch.length;
      }
    }
    const end = done + gap.length;
    closeGap(end);
    this.tail = lines.slice(end);
    for (const [slot, fill] of fills) slot.fill = fill;
    return true;
  }
};
function followFiles(steps) {
  const all = /* @__PURE__ */ new Set();
  const byPath = /* @__PURE__ */ new Map();
  for (const step of steps) {
    let file = byPath.get(step.from);
    byPath.delete(step.from);
    if (step.to === void 0) {
      if (file) all.delete(file);
      continue;
    }
    if (!file?.add(step)) {
      file = new PatchVersions();
      file.add(step);
    }
    all.add(file);
    byPath.set(step.to, file);
  }
  return [...all];
}

// src/hosts/git/review-patch.ts
var pathOf = ({ steps }) => steps.at(-1)?.to ?? "";
var isGarbled = ({ steps }) => steps.some(({ hunks }) => hunks.some(({ lines }) => lines.some(({ text }) => /[\0\ufffd]/.test(text))));
async function complete(git, tree, file) {
  const oids = file.steps.flatMap((step) => step.oids).filter((oid) => /^[0-9a-f]{7,}$/.test(oid));
  const paths = file.steps.flatMap(({ from, to }) => [from ?? "", to ?? ""]);
  const blobs = git.clone.promisor ? [] : await git.objects(oids);
  const copies = [...blobs.map((blob) => blob?.bytes), ...(await tree.read([...new Set(paths)])).values()];
  for (const text of copies.map(textOrNothing)) if (text !== void 0 && file.fillFrom(splitLines(text))) return;
}
function compareSteps(file, origin) {
  const final = file.text(file.steps.length);
  const stands = ({ before, after }) => final.includes(after) || !final.includes(before);
  let start = 0;
  return file.steps.flatMap(({ from, by }, at) => {
    if (from === void 0) start = at + 1;
    if (from === void 0 || at + 1 < file.steps.length && file.steps[at + 1]?.by === by) return [];
    const change = { path: pathOf(file), before: file.text(start), after: file.text(at + 1) };
    start = at + 1;
    const { corrections, skipped } = compareTexts(change, { ...origin, by: by ?? origin.by });
    return { corrections: corrections.filter(stands), skipped };
  });
}
async function reviewPatch(git, tree, patch, origin, isContent) {
  const edited = followFiles(patch).filter(
    (file) => isContent(pathOf(file)) && file.steps.some(({ from, hunks }) => from && hunks.length > 0)
  );
  const readable = edited.filter((file) => !isGarbled(file));
  await Promise.all(readable.map((file) => complete(git, tree, file)));
  const found = readable.flatMap((file) => compareSteps(file, origin));
  const corrections = [...new Map(found.flatMap((one) => one.corrections).map((one) => [one.id, one])).values()];
  const skipped = edited.filter(isGarbled).map(
    (file) => ({
      reason: "unreadable",
      detail: `The patch's lines of ${pathOf(file)} are not valid UTF-8. Save it as UTF-8, and make the patch again.`
    })
  );
  if (edited.length === 0)
    skipped.push({ reason: "no-content", detail: "The patch changes no content file that was there before." });
  else if (corrections.length === 0)
    skipped.push({ reason: "no-corrections", detail: "The patch has no corrections." });
  return { corrections, comments: [], skipped: [...skipped, ...found.flatMap((one) => one.skipped)] };
}

// src/hosts/git/staged.ts
import { existsSync, realpathSync } from "node:fs";
import { dirname as dirname2, resolve } from "node:path";
function indexOfHook({ dir, clone }) {
  const named = process.env.GIT_INDEX_FILE;
  const file = named && resolve(dir, named);
  const isOurs = file && clone.gitDir && existsSync(file) && realpathSync(dirname2(file)) === realpathSync(clone.gitDir);
  return isOurs ? { GIT_INDEX_FILE: file } : {};
}
async function readStaged(git) {
  const env = indexOfHook(git);
  const base = await git.resolve("HEAD") ?? await git.text(["hash-object", "-t", "tree", "--stdin"]);
  const [rows, changed] = await Promise.all([
    git.fields(["ls-files", "-z", "--stage"], { env }),
    git.fields(["diff-index", "--cached", "-z", "--name-only", "--diff-filter=AMT", base, "--"], { env })
  ]);
  const entries = rows.map((row) => {
    const [mode = "", oid] = row.split(" ", 2);
    return { path: row.slice(row.indexOf("	") + 1), mode, oid };
  });
  const untracked = new IgnoredFiles(git.dir);
  return { tree: treeOf(git, entries, (path) => untracked.find(path)), changed: new Set(changed) };
}

// src/hosts/git/write-commit.ts
var IDENTITY = { GIT_COMMITTER_NAME: "codify[bot]", GIT_COMMITTER_EMAIL: "codify@codify.invalid" };
var SCRATCH = "refs/codify/unwritten";
var quoted = (path) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
var data = (bytes) => [`data ${bytes.length}
`, bytes, "\n"];
function commandsFor(file) {
  if ("deleted" in file) return [`D ${quoted(file.path)}
`];
  if ("oid" in file) return [`M ${file.mode} ${file.oid} ${quoted(file.path)}
`];
  return [`M ${file.mode} inline ${quoted(file.path)}
`, ...data(file.bytes)];
}
async function writeCommit(git, { parents, base, files, message }) {
  const [tree] = await git.objects(base ? [`${base}^{tree}`] : []);
  if (base && !tree) throw new Error(`The commit ${base} is not in ${git.dir}.`);
  const stream = [
    `commit ${SCRATCH}
mark :1
`,
    `committer ${IDENTITY.GIT_COMMITTER_NAME} <${IDENTITY.GIT_COMMITTER_EMAIL}> now
`,
    ...data(Buffer.from(message)),
    ...parents.map((parent, at) => `${at === 0 ? "from" : "merge"} ${parent}
`),
    tree ? `M 040000 ${tree.oid} ""
` : "deleteall\n",
    ...files.flatMap(commandsFor),
    `
get-mark :1
reset ${SCRATCH}

done
`
  ];
  const input = Buffer.concat(stream.map((part) => typeof part === "string" ? Buffer.from(part) : part));
  return git.text(["fast-import", "--quiet", "--done", "--date-format=now"], { input });
}

// src/hosts/git/store.ts
var LocalStore = class {
  constructor(git) {
    this.git = git;
  }
  git;
  branches(wanted) {
    return Promise.all(
      wanted.map(async ({ branch, paths }) => {
        const head = await this.headOf(branch);
        return head ? { head, files: await this.read(head, paths) } : void 0;
      })
    );
  }
  async tree(commit) {
    const rows = await this.git.fields(["ls-tree", "-r", "-z", "--full-tree", "--end-of-options", commit]);
    const entries = rows.map((row) => {
      const tab = row.indexOf("	");
      const [mode = "", , oid] = row.slice(0, tab).split(" ");
      return { path: row.slice(tab + 1), mode, oid };
    });
    return { entries, read: (paths) => this.read(commit, paths) };
  }
  async commit(commit) {
    const { branch, expected, parents } = commit;
    const ref = `refs/heads/${branch}`;
    const stale = () => new StaleError(`${branch} moved while Codify was working on it.`);
    const checkout = await this.git.text(["for-each-ref", "--format=%(worktreepath)", ref]);
    if (checkout)
      throw new InputError(`${branch} is checked out in ${checkout}. Switch to another branch there, then run again.`);
    const local = await this.git.resolve(ref);
    if (await this.headOf(branch) !== expected) throw stale();
    const sha = await writeCommit(this.git, commit);
    if (expected && !parents.includes(expected) && !await this.contains(sha, expected)) throw stale();
    try {
      await this.git.text(["update-ref", ref, sha, local ?? ""], { env: IDENTITY });
    } catch (error) {
      throw await this.git.resolve(ref) === local ? error : stale();
    }
    return sha;
  }
  /** The local branch or the remote's, whichever is ahead. */
  async headOf(branch) {
    if (branch === "HEAD") return this.git.resolve("HEAD");
    const names = unique([this.git.clone.remote, "origin"]).map((remote2) => `${remote2}/${branch}`);
    const refs = [`refs/heads/${branch}`, ...names.map((name) => `refs/remotes/${name}`)];
    const [local, ...remotes] = await Promise.all(refs.map((ref) => this.git.resolve(ref)));
    const remote = remotes.find(Boolean);
    if (!local || !remote || local === remote) return local ?? remote;
    const base = await this.git.ask(["merge-base", local, remote]);
    if (base === local || base === remote) return base === local ? remote : local;
    throw new InputError(
      `${branch} and ${names[remotes.indexOf(remote)]} have diverged: each records something that the other lacks. Run \`git branch -m ${branch} ${branch}-${local.slice(0, 7)}\` to set yours aside and go on from the remote's. The rules in your files stay, and \`codify backfill --write\` gathers their evidence again.`
    );
  }
  async contains(commit, ancestor) {
    return await this.git.ask(["merge-base", "--is-ancestor", ancestor, commit]) !== void 0;
  }
  async read(commit, paths) {
    const blobs = await readBlobs(
      this.git,
      paths.map((path) => `${commit}:${path}`)
    );
    return new Map(paths.flatMap((path, at) => blobs[at] ? [[path, blobs[at]]] : []));
  }
};

// src/hosts/git/write-files.ts
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname as dirname4, join as join5 } from "node:path";

// src/hosts/git/write-guard.ts
import { accessSync, constants, readFileSync as readFileSync2 } from "node:fs";
import { dirname as dirname3, join as join4 } from "node:path";
function holds(file, bytes) {
  const stats = statOf(file);
  return stats && bytes ? stats.isFile() && readFileSync2(file).equals(bytes) : !stats && !bytes;
}
var CHANGED = "it changed after Codify read it. Run the command again.";
var nearestFolder = (file) => statOf(dirname3(file)) ? dirname3(file) : nearestFolder(dirname3(file));
function obstacleTo(root, { path, before }) {
  if (!isPlainPath(path)) return "it is outside the repository's files. Give a path from its root.";
  const file = join4(root, path);
  const stats = statOf(file);
  if (!isDirect(root, path) || stats?.isFile() === false)
    return "a link, a folder or a file is in the way. Move it first.";
  if (stats && !before) return "a file that Codify has not read is there. Run the command again, or move that file.";
  if (!holds(file, before)) return CHANGED;
  if (stats && !(stats.mode & 146)) return "it is read-only. Make it writable, then run again.";
  if (stats) accessSync(file, constants.W_OK);
  accessSync(nearestFolder(file), constants.W_OK);
  return void 0;
}
function refusal(path, error) {
  if (error instanceof InputError) return error;
  return new InputError(
    `Cannot write ${path}: ${messageOf(error)}. Check its permissions and the disk, then run again.`
  );
}
function assertCheckedOut(replacements) {
  const paths = replacements.filter(({ sparse }) => sparse).map(({ path }) => path);
  if (paths.length === 0) return;
  const folders = unique(paths.map((path) => dirname3(path)));
  const command = folders.every((folder) => /^\.?\w[\w./-]*$/.test(folder)) ? `add ${folders.join(" ")}` : "disable";
  throw new InputError(
    `Cannot write ${paths.join(", ")}: left out of this sparse checkout. Run \`git sparse-checkout ${command}\`, then run again.`
  );
}
function assertReplaceable(root, replacements) {
  assertCheckedOut(replacements);
  for (const replacement of replacements) {
    try {
      const obstacle = obstacleTo(root, replacement);
      if (obstacle) throw new InputError(`Cannot write ${replacement.path}: ${obstacle}`);
    } catch (error) {
      throw refusal(replacement.path, error);
    }
  }
}

// src/hosts/git/write-files.ts
function swapFor(root, replacement) {
  const file = join5(root, replacement.path);
  const beside = join5(dirname4(file), `.codify-${randomUUID()}`);
  return { ...replacement, file, draft: `${beside}.new`, backup: `${beside}.old` };
}
function prepare({ file, draft, after }) {
  if (!after) return;
  const existing = statOf(file);
  fs.mkdirSync(dirname4(file), { recursive: true });
  fs.writeFileSync(draft, after, { flag: "wx", mode: existing?.mode ?? 438, flush: existing !== void 0 });
  if (!existing) return;
  try {
    fs.chownSync(draft, existing.uid, existing.gid);
  } catch {
  }
  fs.chmodSync(draft, existing.mode);
}
function linkOrCopy(from, to) {
  try {
    fs.linkSync(from, to);
  } catch {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL);
  }
}
function assertUnchanged({ path, before }, file) {
  if (!holds(file, before)) throw new InputError(`Cannot write ${path}: ${CHANGED}`);
}
function put(swap) {
  const { file, draft, backup, before, after } = swap;
  if (before && after) linkOrCopy(file, backup);
  assertUnchanged(swap, file);
  if (!before) linkOrCopy(draft, file);
  else if (after) fs.renameSync(draft, file);
  else fs.renameSync(file, backup);
}
function undo({ file, backup, before, after }) {
  if (!holds(file, after)) return;
  if (before) fs.renameSync(backup, file);
  else fs.rmSync(file);
}
function tidy(root, { path, draft, backup }) {
  try {
    for (const file of [draft, backup]) fs.rmSync(file, { force: true });
    for (let folder = dirname4(path); folder !== "."; folder = dirname4(folder)) fs.rmdirSync(join5(root, folder));
  } catch {
  }
}
function each(swaps, step) {
  for (const swap of swaps) {
    try {
      step(swap);
    } catch (error) {
      throw refusal(swap.path, error);
    }
  }
}
function writeFiles(root, replacements) {
  assertReplaceable(root, replacements);
  const swaps = replacements.map((replacement) => swapFor(root, replacement));
  const done = [];
  try {
    each(swaps, prepare);
    each(swaps, (swap) => {
      put(swap);
      done.push(swap);
    });
    each(swaps, (swap) => assertUnchanged(swap, swap.backup));
  } catch (error) {
    each(done.reverse(), undo);
    for (const swap of swaps) tidy(root, swap);
    throw error;
  }
  for (const swap of swaps) tidy(root, swap);
}

// src/hosts/git/open.ts
async function openRepository(dir) {
  const git = await openClone(dir);
  const root = git.dir;
  const { bare = false, url } = git.clone;
  const user = git.clone.user || "local";
  const store = new LocalStore(git);
  const history = new LocalHistory(git);
  const byUser = (now) => ({ kind: "local", by: user, date: `${now.toISOString().slice(0, 19)}Z` });
  const needWorkingTree = (remedy) => {
    if (bare) throw new InputError(`${root} is a bare repository, with no working tree. ${remedy}`);
  };
  return {
    root,
    bare,
    store,
    history,
    url,
    user,
    async workingTree() {
      if (!bare) return readWorkingTree(git);
      const head = await git.resolve("HEAD");
      return head ? store.tree(head) : { entries: [], read: async () => /* @__PURE__ */ new Map() };
    },
    async staged() {
      needWorkingTree("Use --staged in a clone of it.");
      return readStaged(git);
    },
    ignored: async (paths) => bare ? [] : ignoredAmong(git, paths),
    async write(replacements) {
      needWorkingTree("Use --write in a clone of it.");
      writeFiles(root, replacements);
    },
    mergedPulls: (since) => history.mergedSince(since),
    mergedAfter: (commit) => history.mergedAfter(commit),
    recentLines: (wanted = (path) => formatOf(path) !== "plain") => recentLines(git, history, wanted),
    reviewRange: (range, settings, comments) => reviewRange(git, history, range, settings, comments),
    async reviewWorkingTree(settings, now) {
      needWorkingTree("Name a PR with --pr, or commits with --range.");
      return reviewWorkingTree(git, byUser(now), settings);
    },
    reviewPatch: (patch, tree, settings, now) => reviewPatch(git, tree, patch, byUser(now), contentFilter(settings)),
    close: () => git.close()
  };
}

// src/hosts/local/checkout.ts
async function inCheckout({ repo = ".", staged }, work) {
  const repository = await openRepository(repo);
  try {
    const index = staged ? await repository.staged() : void 0;
    const tree = index?.tree ?? await repository.workingTree();
    const settings = parseSettings((await tree.read([SETTINGS_PATH])).get(SETTINGS_PATH));
    return await work({ repository, tree, workspace: new Workspace(tree), settings, staged: index?.changed });
  } finally {
    repository.close();
  }
}
function changesIn(workspace) {
  return workspace.edits().map(({ path }) => ({ path, before: workspace.original(path), after: workspace.text(path) }));
}
function assertWritable({ bare, root }) {
  if (bare) throw new InputError(`${root} is a bare repository, with no working tree. Use --write in a clone of it.`);
}
async function finishEdits({ repository, workspace }, write = false) {
  const changes = changesIn(workspace);
  if (write && changes.length) await repository.write(workspace.replacements());
  return { files: changes.map(({ path }) => path), changes };
}

export {
  withComments,
  reviewComments,
  assertReplaceable,
  inCheckout,
  changesIn,
  assertWritable,
  finishEdits
};
