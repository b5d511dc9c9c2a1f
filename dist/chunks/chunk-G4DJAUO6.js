import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  MODES,
  Omissions,
  SETTINGS_PATH,
  Versions,
  Workspace,
  assignRoles,
  contentFilter,
  decode,
  findEdits,
  findHunks,
  formatOf,
  loadBatch,
  parseSettings,
  pullMergedBy,
  reviewPull,
  reviewPulls,
  splitLines,
  subjectOf
} from "./chunk-QW64ZQGU.js";
import {
  chunk,
  compareText,
  plural,
  unique
} from "./chunk-446RXMA3.js";
import {
  InputError,
  StaleError,
  messageOf
} from "./chunk-I2YBBVE3.js";

// src/hosts/git/git.ts
import { spawn } from "node:child_process";
var SETTINGS = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=false",
  "core.splitIndex=false",
  "core.sparseCheckout=false",
  "core.warnAmbiguousRefs=false",
  "i18n.commitEncoding=UTF-8",
  "i18n.logOutputEncoding=UTF-8"
].flatMap((setting) => ["-c", setting]);
var INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|NAMESPACE|DIFF_OPTS|\w+_PATHSPECS)$/;
var GitError = class extends InputError {
};
var Git = class {
  constructor(dir) {
    this.dir = dir;
  }
  dir;
  stopper = new AbortController();
  bytes(args, { input = "", env } = {}) {
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
    const child = spawn("git", ["-C", this.dir, "--no-replace-objects", ...SETTINGS, ...args], {
      env: { ...inherited, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", GIT_FLUSH: "0", ...env },
      signal: this.stopper.signal
    });
    const output = [];
    const complaints = [];
    child.stdout.on("data", (data) => output.push(data));
    child.stderr.on("data", (data) => complaints.push(data));
    child.stdin.on("error", () => {
    }).end(input);
    return new Promise((resolve2, reject) => {
      child.on("error", (error) => {
        reject(
          error.code === "ENOENT" ? new InputError("git was not found. Install it, and put it on the PATH.") : error
        );
      });
      child.on("close", (code) => {
        if (code === 0) resolve2(Buffer.concat(output));
        else
          reject(new GitError(`git ${args[0]} failed in ${this.dir}: ${Buffer.concat(complaints).toString().trim()}`));
      });
    });
  }
  /** Without the last line end. */
  async text(args, options) {
    return (await this.bytes(args, options)).toString().replace(/\n$/, "");
  }
  /** The parts of an answer that was asked for with `-z`. */
  async fields(args, options) {
    return (await this.bytes(args, options)).toString().split("\0").slice(0, -1);
  }
  /** For a question that git answers with no by failing. */
  async ask(args) {
    try {
      return await this.text(args);
    } catch (error) {
      if (error instanceof GitError) return void 0;
      throw error;
    }
  }
  /** The commit that a revision names. A revision is never taken for an option. */
  resolve(revision) {
    if (/^[-^]|\0/.test(revision)) return Promise.resolve(void 0);
    return this.ask(["rev-parse", "--quiet", "--verify", `${revision}^{commit}`]);
  }
  /** Ends the processes that are still running. */
  close() {
    this.stopper.abort();
  }
};

// src/hosts/git/open.ts
import { resolve } from "node:path";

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
        if (!this.originalOf(commit)) this.originals.set(fingerprint(commit), commit);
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
  constructor(graph, heads) {
    this.graph = graph;
    this.heads = heads;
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
  /** Oldest first. */
  merged = /* @__PURE__ */ new Map();
  /** Commits that an earlier PR holds, with that PR's base. */
  claimed = /* @__PURE__ */ new Map();
  find(number) {
    const head = this.heads.get(number);
    if (!head || this.merged.has(number)) return this.merged.get(number);
    const { own, base } = this.split(head, (sha) => this.graph.arrivalOf(sha) < Infinity);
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
    for (const { sha } of own) this.claimed.set(sha, base);
    const commits = named ? own.filter((commit) => !isOlder(graph.originalOf(commit)?.sha)) : own;
    return { head, landing, diff: commits.length < own.length ? whole : { head, base }, commits };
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
var asInput = (lines) => lines.map((line) => `${line}
`).join("");
async function readBlobs(git, names) {
  if (names.length === 0) return [];
  const input = asInput(names.map((name) => /[\r\n]/.test(name) ? "-" : name));
  const output = await git.bytes(["cat-file", "--batch", "--buffer"], { input });
  let at = 0;
  return names.map(() => {
    const start = output.indexOf("\n", at) + 1;
    const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)\n$/.exec(output.toString("latin1", at, start)) ?? [];
    at = size ? start + Number(size) + 1 : start;
    return type === "blob" ? output.subarray(start, at - 1) : void 0;
  });
}
var timeOf = (seconds = "") => `${new Date(Number(seconds) * 1e3).toISOString().slice(0, 19)}Z`;
async function readCommits(git, revisions) {
  const format = "--format=%P%n%an%n%ae%n%cn%n%ce%n%at%n%ct%n%B%x00";
  const records = await git.fields(["rev-list", "--stdin", "--topo-order", "--reverse", format], {
    input: asInput(revisions)
  });
  return records.map((record) => {
    const [header = "", parents, name = "", email = "", committer = "", address = "", date, committed, ...message] = record.trimStart().split("\n");
    return {
      sha: header.slice("commit ".length),
      parents: parents ? parents.split(" ") : [],
      author: { name, email },
      committer: { name: committer, email: address },
      date: timeOf(date),
      committed: timeOf(committed),
      message: message.join("\n").trimEnd()
    };
  });
}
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
var WORTH_SHARING = 500;
async function readChanges(git, pairs) {
  const shares = chunk(pairs, Math.max(WORTH_SHARING, Math.ceil(pairs.length / 2))).map(async (share) => {
    const input = asInput(share.map(({ head, base }) => base ? `${head} ${base}` : head));
    return parseChanges(await git.fields(["diff-tree", "--stdin", "--always", "--root", "-r", ...RAW_DIFF], { input }));
  });
  return (await Promise.all(shares)).flat();
}

// src/hosts/git/history.ts
var fetchRefs = (pull) => `git fetch origin '+refs/pull/${pull}/head:refs/pull/${pull}/head'`;
function titleOf({ landing, commits }) {
  const commit = landing ?? commits[0];
  if (!commit) return "";
  const merge = /^Merge pull request .*\n+(.+)/.exec(commit.message);
  return merge?.[1] ?? subjectOf(commit).replace(/ ?\(#\d+\)$/, "");
}
function toPull(number, branch) {
  const { head, landing, commits } = branch;
  const missing = `The clone does not show its own commits. Run \`${fetchRefs(number)}\`, or name them with --range.`;
  return {
    number,
    title: titleOf(branch),
    head,
    labels: [],
    ...landing ? { state: "merged", mergedAt: landing.committed } : { state: "open" },
    ...commits.length ? {} : { missing }
  };
}
var LocalHistory = class {
  constructor(git) {
    this.git = git;
  }
  git;
  landings;
  changed = /* @__PURE__ */ new Map();
  async pull(number) {
    return toPull(number, await this.branch(number));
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
    const branches = [...(await this.load()).merged].filter(([, { landing }]) => landing && wanted(landing));
    const changes = await readChanges(
      this.git,
      branches.map(([, { diff }]) => diff)
    );
    for (const [at, [number]] of branches.entries()) this.changed.set(number, changes[at] ?? []);
    return branches.map(([number, branch]) => toPull(number, branch));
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
    const pulls = await this.merged(({ committed }) => Date.parse(committed) >= from);
    const skipped = [];
    const { heads } = await this.load();
    const unseen = pulls.filter(({ missing, number }) => missing && !heads.has(number)).length;
    if (unseen > 0 || pulls.length === 0) {
      const what = unseen ? `The clone lacks the commits of ${plural(unseen, "merged PR")}` : "No merged PR was found";
      skipped.push({ reason: "no-pull-refs", detail: `${what}. Run \`${fetchRefs("*")}\`, then try again.` });
    }
    if (await this.git.text(["rev-parse", "--is-shallow-repository"]) === "true") {
      const detail = "The clone is shallow, so older PRs are missing. Run `git fetch --unshallow`, then try again.";
      skipped.push({ reason: "shallow-clone", detail });
    }
    return { pulls, skipped };
  }
  async branch(number) {
    const branch = (await this.load()).find(number);
    if (branch) return branch;
    throw new InputError(
      `PR #${number} is not in ${this.git.dir}: no commit merges it, and it has no ref. Run \`${fetchRefs(number)}\`.`
    );
  }
  load() {
    this.landings ??= readLandings(this.git);
    return this.landings;
  }
};
async function readLandings(git) {
  const refs = await git.text(["for-each-ref", "--format=%(objectname) %(refname)", "refs/pull"]);
  const heads = new Map(
    [...refs.matchAll(/^(\w+) refs\/pull\/(\d+)\/head$/gm)].map(([, sha = "", n]) => [Number(n), sha])
  );
  let tip = await git.resolve("HEAD");
  if (tip && new Set(heads.values()).has(tip)) {
    const defaults = await Promise.all(["origin/HEAD", "heads/main", "heads/master"].map((name) => git.resolve(name)));
    tip = defaults.find(Boolean) ?? tip;
  }
  const commits = await readCommits(git, [...tip ? [tip] : [], ...heads.values()]);
  return new Landings(new Graph(commits, tip), heads);
}

// src/corrections/compare.ts
function compareTexts(changes, origin) {
  const found = [changes].flat().map(({ path, before, after }) => findEdits(path, splitLines(before), splitLines(after)));
  return {
    corrections: found.flatMap(({ edits }) => edits.map((edit) => ({ ...edit, ...origin }))),
    skipped: new Omissions().add(found.flatMap(({ omissions }) => omissions)).skipped
  };
}

// src/hosts/git/working-tree.ts
import { randomUUID } from "node:crypto";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync
} from "node:fs";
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
async function readWorkingTree(git) {
  const listed = await git.fields(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  const folders = /* @__PURE__ */ new Map();
  const entries = unique(listed.map((path) => path.replace(/\/$/, ""))).sort(compareText).flatMap((path) => {
    const stats = isDirect(git.dir, path, folders) && statOf(join(git.dir, path));
    return stats ? [{ path, mode: modeOf(stats) }] : [];
  });
  const modes = new Map(entries.map(({ path, mode }) => [path, mode]));
  const read = (path) => {
    const mode = modes.get(path);
    if (!mode || mode === MODES.submodule) return [];
    const file = join(git.dir, path);
    try {
      return [[path, mode === MODES.symlink ? readlinkSync(file, "buffer") : readFileSync(file)]];
    } catch (error) {
      if (!statOf(file)) return [];
      throw new InputError(`Cannot read ${path}: ${messageOf(error)}. Check its permissions.`);
    }
  };
  return { entries, read: async (paths) => new Map(paths.flatMap(read)) };
}
function assertWritable(root, path) {
  if (path.split(/[\\/]/).some((part) => ["", ".", "..", ".git"].includes(part.toLowerCase()))) {
    throw new InputError(`Cannot write ${path}: it is outside the repository's files. Give a path from its root.`);
  }
  if (!isDirect(root, path) || statOf(join(root, path))?.isFile() === false) {
    throw new InputError(`Cannot write ${path}: a link, a folder or a file is in the way. Move it first.`);
  }
}
function replace(file, bytes, mode) {
  const draft = join(dirname(file), `.codify-${randomUUID()}`);
  const existing = statOf(file);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, bytes, { flag: "wx", mode: mode === MODES.executable ? 511 : 438 });
    if (existing) chmodSync(draft, existing.mode);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
function remove(root, path) {
  if (!statOf(join(root, path))) return;
  rmSync(join(root, path));
  for (let folder = dirname(path); folder !== "." && readdirSync(join(root, folder)).length === 0; folder = dirname(folder)) {
    rmdirSync(join(root, folder));
  }
}
async function writeWorkingTree(git, edits) {
  for (const { path } of edits) assertWritable(git.dir, path);
  for (const edit of edits) {
    try {
      if ("deleted" in edit) remove(git.dir, edit.path);
      else {
        const [bytes] = "oid" in edit ? await readBlobs(git, [edit.oid]) : [edit.bytes];
        if (!bytes) throw new Error("its content is not in the repository");
        replace(join(git.dir, edit.path), bytes, edit.mode);
      }
    } catch (error) {
      throw new InputError(`Cannot write ${edit.path}: ${messageOf(error)}. Check its permissions, then run again.`);
    }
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
async function reviewRange(git, history, range, settings) {
  const { from, head } = await resolveRange(git, range);
  const commits = await readCommits(git, [head, `^${from}`]);
  const shas = new Set(commits.map(({ sha }) => sha));
  const pulls = await history.merged(({ sha }) => shas.has(sha));
  if (pulls.some(({ missing }) => !missing)) return reviewPulls(history, pulls, settings);
  const base = await git.ask(["merge-base", from, head]) ?? from;
  const [files = []] = await readChanges(git, [{ head, base }]);
  const pull = { number: 0, title: `The range ${range}`, state: "open", head, labels: [] };
  const { steps } = assignRoles(pull, commits, settings.agents);
  const last = steps.at(-1)?.commit;
  if (last && steps.length === commits.length && steps.every(({ role }) => role === "author")) {
    const origin = { kind: "local", by: last.author.name, date: last.date, commit: last.sha };
    return reviewAll({ files, before: readerAt(git, base), after: readerAt(git, head) }, pull.title, origin, settings);
  }
  const asPull = {
    pull: async () => pull,
    changedFiles: async () => files,
    commits: async () => commits,
    comments: async () => [],
    changes: (some) => history.changes(some),
    files: (wanted) => history.files(wanted)
  };
  return reviewPull(asPull, pull, settings);
}

// src/hosts/git/recent.ts
var HALF_A_YEAR = 183 * 24 * 60 * 60;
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
      if (!lines) continue;
      const hunks = findHunks(!young && versions.lines(before) || [], lines);
      const spans = hunks?.map((hunk) => hunk.after) ?? [{ start: 0, end: lines.length }];
      recent.set(
        after.path,
        spans.filter(({ start, end }) => end > start).map(({ start, end }) => [start + 1, end])
      );
    }
  }
  return recent;
}

// src/hosts/git/store.ts
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join as join2 } from "node:path";
var IDENTITY = Object.fromEntries(
  ["AUTHOR", "COMMITTER"].flatMap((role) => [
    [`GIT_${role}_NAME`, "codify[bot]"],
    [`GIT_${role}_EMAIL`, "codify@codify.invalid"]
  ])
);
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
  async commit({ branch, expected, parents, base, files, message }) {
    const ref = `refs/heads/${branch}`;
    const stale = () => new StaleError(`${branch} moved while Codify was working on it.`);
    const checkout = await this.git.text(["for-each-ref", "--format=%(worktreepath)", ref]);
    if (checkout)
      throw new InputError(`${branch} is checked out in ${checkout}. Switch to another branch there, then run again.`);
    const local = await this.git.resolve(ref);
    if (await this.headOf(branch) !== expected) throw stale();
    const tree = await this.writeTree(base, files);
    const args = ["commit-tree", "--no-gpg-sign", ...parents.flatMap((parent) => ["-p", parent]), tree];
    const sha = await this.git.text(args, { input: message, env: IDENTITY });
    if (expected && !await this.contains(sha, expected)) throw stale();
    try {
      await this.git.text(["update-ref", ref, sha, local ?? ""], { env: IDENTITY });
    } catch (error) {
      throw await this.git.resolve(ref) === local ? error : stale();
    }
    return sha;
  }
  /** The local branch, unless there is none or it has fallen behind origin's. */
  async headOf(branch) {
    if (branch === "HEAD") return this.git.resolve("HEAD");
    const [local, remote] = await Promise.all(
      ["heads", "remotes/origin"].map((kind) => this.git.resolve(`refs/${kind}/${branch}`))
    );
    return local && remote && await this.contains(remote, local) ? remote : local ?? remote;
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
  /** In an index of its own, so that the user's is untouched. */
  async writeTree(base, files) {
    const folder = await mkdtemp(join2(tmpdir(), "codify-"));
    const env = { GIT_INDEX_FILE: join2(folder, "index") };
    try {
      const empty = await this.git.text(["mktree"]);
      await this.git.text(["read-tree", base ?? empty], { env });
      let input = "";
      for (const file of files) {
        if ("deleted" in file) input += `0 ${"0".repeat(empty.length)}	${file.path}\0`;
        else input += `${file.mode} ${"oid" in file ? file.oid : await this.writeBlob(file.bytes)}	${file.path}\0`;
      }
      await this.git.text(["update-index", "-z", "--index-info"], { input, env });
      return await this.git.text(["write-tree"], { env });
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
  writeBlob(input) {
    return this.git.text(["hash-object", "-w", "--no-filters", "--stdin"], { input });
  }
};

// src/hosts/git/open.ts
function webAddress(remote = "") {
  const match = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote);
  const host = match?.[1]?.replace(/^ssh\./, "").replace(/^github\.com-.*/, "github.com") ?? "";
  return /^github\.|\.ghe\.com$/.test(host) ? `https://${host}/${match?.[2]}` : void 0;
}
async function locate(dir) {
  const git = new Git(dir);
  try {
    const bare = await git.text(["rev-parse", "--is-bare-repository"]) === "true";
    return { bare, root: await git.text(["rev-parse", bare ? "--absolute-git-dir" : "--show-toplevel"]) };
  } catch (error) {
    if (!(error instanceof GitError) || !/not a git repository|cannot change to|work tree/.test(error.message))
      throw error;
    throw new InputError(`${dir} is not in a git repository. Run Codify in one, or name one with --repo.`);
  }
}
async function openRepository(dir) {
  const { root, bare } = await locate(resolve(dir));
  const git = new Git(root);
  const [remote, name] = await Promise.all(
    ["remote.origin.url", "user.name"].map((key) => git.ask(["config", "--get", key]))
  );
  const user = name || "local";
  const store = new LocalStore(git);
  const history = new LocalHistory(git);
  const needWorkingTree = (remedy) => {
    if (bare) throw new InputError(`${root} is a bare repository, with no working tree. ${remedy}`);
  };
  return {
    root,
    bare,
    store,
    history,
    url: webAddress(remote),
    user,
    async workingTree() {
      if (!bare) return readWorkingTree(git);
      const head = await git.resolve("HEAD");
      return head ? store.tree(head) : { entries: [], read: async () => /* @__PURE__ */ new Map() };
    },
    async write(edits) {
      needWorkingTree("Use --write in a clone of it.");
      await writeWorkingTree(git, edits);
    },
    mergedPulls: (since) => history.mergedSince(since),
    mergedAfter: (commit) => history.mergedAfter(commit),
    recentLines: (wanted = (path) => formatOf(path) !== "plain") => recentLines(git, history, wanted),
    reviewRange: (range, settings) => reviewRange(git, history, range, settings),
    async reviewWorkingTree(settings, now) {
      needWorkingTree("Name a PR with --pr, or commits with --range.");
      return reviewWorkingTree(git, { kind: "local", by: user, date: `${now.toISOString().slice(0, 19)}Z` }, settings);
    },
    close: () => git.close()
  };
}

// src/hosts/local/checkout.ts
async function inCheckout({ repo = "." }, work) {
  const repository = await openRepository(repo);
  try {
    const tree = await repository.workingTree();
    const settings = parseSettings((await tree.read([SETTINGS_PATH])).get(SETTINGS_PATH));
    return await work({ repository, tree, workspace: new Workspace(tree), settings });
  } finally {
    repository.close();
  }
}
function changesIn(workspace) {
  return workspace.edits().map(({ path }) => ({ path, before: workspace.original(path), after: workspace.text(path) }));
}
function assertWritable2({ bare, root }) {
  if (bare) throw new InputError(`${root} is a bare repository, with no working tree. Use --write in a clone of it.`);
}
async function finishEdits({ repository, workspace }, write = false) {
  const changes = changesIn(workspace);
  if (write && changes.length) await repository.write(workspace.edits());
  return { files: changes.map(({ path }) => path), changes };
}

export {
  Git,
  inCheckout,
  changesIn,
  assertWritable2 as assertWritable,
  finishEdits
};
