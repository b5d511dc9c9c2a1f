import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  renderExplanation,
  renderStatus
} from "./chunk-DGEX6OMP.js";
import {
  Octokit,
  createAppAuth,
  legacyRestEndpointMethods,
  paginateRest,
  parseCommand
} from "./chunk-4ZSPVJTZ.js";
import {
  explainRule,
  force,
  ignorePull,
  listRules,
  openQuestions,
  refuse,
  state,
  weighNamed
} from "./chunk-OLFJDVFO.js";
import {
  DIGEST_MARKER,
  DIGEST_TITLE,
  TITLE_PREFIX,
  commitMessage,
  joinBatches,
  learn,
  markSeen,
  notesFor,
  promote,
  renderPull,
  rulesIn,
  seenFilter,
  whyIgnored
} from "./chunk-JVZY7HXU.js";
import {
  LEDGER_BRANCH,
  LEDGER_MESSAGES,
  LEDGER_PATH,
  LedgerSession,
  PAUSED,
  admit,
  changesOf,
  dayOf,
  daysBefore,
  isRefused,
  markWritten,
  nothingDone,
  openDraft,
  provenanceOf,
  reconcileLedger,
  register,
  reportDraft,
  requireEntry,
  withChangesWritten,
  withdraw,
  wordingOf,
  writeLedger
} from "./chunk-XTJS62M6.js";
import "./chunk-2AGP2SA4.js";
import "./chunk-3ONCF3IF.js";
import "./chunk-NMYMDI67.js";
import "./chunk-TVRSDWUV.js";
import "./chunk-OSVQ3K3E.js";
import {
  LIMITS,
  MODES,
  RULES_PATH,
  SETTINGS_PATH,
  Versions,
  Workspace,
  commentedLines,
  diffArrays,
  findEdits,
  fitBody,
  loadBatch,
  parseSettings,
  pullLink,
  renderSkipped,
  reviewPull,
  reviewThreads,
  skippedLine,
  stableId,
  storedRules,
  textOrNothing
} from "./chunk-QW64ZQGU.js";
import {
  modelFromEnv
} from "./chunk-27COCZPP.js";
import {
  FOLLOW_UP_PREFIX
} from "./chunk-IBLAORCB.js";
import {
  chunk,
  code,
  compareText,
  fence,
  prose,
  unique
} from "./chunk-446RXMA3.js";
import "./chunk-LQQLMVCS.js";
import {
  BlockedError,
  InputError,
  StaleError,
  messageOf
} from "./chunk-I2YBBVE3.js";
import "./chunk-DVS7YDOB.js";

// src/app/job-thread.ts
import { parentPort, workerData } from "node:worker_threads";

// node_modules/@octokit/plugin-request-log/dist-src/version.js
var VERSION = "6.0.0";

// node_modules/@octokit/plugin-request-log/dist-src/index.js
function requestLog(octokit) {
  octokit.hook.wrap("request", (request, options) => {
    octokit.log.debug("request", options);
    const start = Date.now();
    const requestOptions = octokit.request.endpoint.parse(options);
    const path = requestOptions.url.replace(options.baseUrl, "");
    return request(options).then((response) => {
      const requestId = response.headers["x-github-request-id"];
      octokit.log.info(
        `${requestOptions.method} ${path} - ${response.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      return response;
    }).catch((error) => {
      const requestId = error.response?.headers["x-github-request-id"] || "UNKNOWN";
      octokit.log.error(
        `${requestOptions.method} ${path} - ${error.status} with id ${requestId} in ${Date.now() - start}ms`
      );
      throw error;
    });
  });
}
requestLog.VERSION = VERSION;

// node_modules/@octokit/rest/dist-src/version.js
var VERSION2 = "22.0.1";

// node_modules/@octokit/rest/dist-src/index.js
var Octokit2 = Octokit.plugin(requestLog, legacyRestEndpointMethods, paginateRest).defaults(
  {
    userAgent: `octokit-rest.js/${VERSION2}`
  }
);

// src/hosts/github/client.ts
function createOctokit({ token, baseUrl }) {
  return new Octokit2({ auth: token, userAgent: "codify", ...baseUrl && { baseUrl: baseUrl.replace(/\/$/, "") } });
}

// src/hosts/github/api.ts
import { setTimeout } from "node:timers/promises";

// src/hosts/github/blocked.ts
var ACCEPTED = "x-accepted-github-permissions";
var PERMISSION_TITLES = {
  contents: "Contents",
  pull_requests: "Pull requests",
  issues: "Issues"
};
function permissionFor({ route, headers }) {
  const accepted = [...`${headers[ACCEPTED]}`.matchAll(/(\w{1,50})=(read|write)/g)];
  const onPull = /pulls|labels|comments/.test(route);
  const usual = onPull ? "pull_requests" : route.includes("/issues") ? "issues" : "contents";
  const [, name = usual, level = /^GET |\/graphql/.test(route) ? "read" : "write"] = accepted.find((each) => each[1] === usual) ?? accepted[0] ?? [];
  return { name, level };
}
function missingPermission(error) {
  const { name, level } = permissionFor(error);
  const key = `${name.replaceAll("_", "-")}: ${level}`;
  const grant = `${PERMISSION_TITLES[name] ?? name}: ${level === "write" ? "Read and write" : "Read-only"}`;
  return `The token lacks the permission \`${key}\`. Add it under \`permissions:\` in the workflow, or grant "${grant}" to the App or the token.`;
}
var rulesetStep = (reason) => `A ruleset or a branch protection stops Codify from writing its own branches (${reason}). Exclude \`codify/**/*\` from it, under Settings > Rules.`;
var unseenStep = (name) => `The token cannot see the repository ${name}. Give it access, with the permission \`contents: write\`.`;
var needsWorkflows = ({ status, reason, route, headers }) => route.startsWith("PATCH /git/refs") && (/workflow/i.test(reason) || status === 403 && /not accessible/.test(reason) && /workflows=/.test(`${headers[ACCEPTED]}`));
function stepFor(error, fromFork) {
  const { status, reason, route } = error;
  if (status === 401)
    return `GitHub does not accept the token (${reason}). Replace it: it is wrong, expired or revoked.`;
  if (/not permitted to create or approve pull requests/.test(reason)) {
    return 'GitHub Actions may not open pull requests here. Turn on "Allow GitHub Actions to create and approve pull requests", under Settings > Actions > General.';
  }
  if (/rule violations|protected (branch|ref)/i.test(reason)) return rulesetStep(reason);
  if (needsWorkflows(error)) {
    return 'The default branch has changed a workflow, which this token may not merge into the follow-up branch. Press "Update branch" on the follow-up PR.';
  }
  if (status === 410 && route === "POST /issues") {
    return "Issues are turned off here, so the digest has no place. Turn them on, under Settings > General > Features.";
  }
  const hidden = status === 404 && route.startsWith("POST /git/");
  if (!hidden && status !== 403) return void 0;
  if (!hidden && !/not accessible by|must have/i.test(reason)) {
    return `GitHub refuses ${route} (${reason}). Lift that restriction.`;
  }
  return fromFork ? "This run has a read-only token, because its pull request comes from a fork. Write `/codify` in a comment on the pull request's Conversation tab, where it runs with full rights." : missingPermission(error);
}
function asBlocked(error, fromFork) {
  const step = stepFor(error, fromFork);
  return step ? new BlockedError(step, { cause: error }) : void 0;
}

// src/hosts/github/failure.ts
var GitHubError = class extends Error {
  constructor(route, status, reason, headers = {}) {
    super(`GitHub ${status ? `answered ${status} to` : "did not answer"} ${route}: ${reason}`);
    this.route = route;
    this.status = status;
    this.reason = reason;
    this.headers = headers;
  }
  route;
  status;
  reason;
  headers;
};
var isOctokitError = (error) => error instanceof Error && error.name === "HttpError";
function fromOctokit(route, error) {
  if (!isOctokitError(error)) return error;
  if (!error.response) return new GitHubError(route, 0, error.message);
  const { status, headers, data } = error.response;
  const details = (Array.isArray(data?.errors) ? data.errors : []).map(
    (each) => typeof each === "string" ? each : `${each.field ?? ""} ${each.message ?? each.code}`
  );
  const reason = [data?.message ?? "no reason given", ...details].join(": ").replace(/\s+/g, " ").trim();
  return new GitHubError(route, status, reason, headers);
}
var hasStatus = (error, ...statuses) => error instanceof GitHubError && statuses.includes(error.status);
var absentOn = (...statuses) => (error) => {
  if (!hasStatus(error, ...statuses)) throw error;
};

// src/hosts/github/retry.ts
var RETRIES = 3;
var LONGEST_WAIT = 300;
var isRateLimit = ({ status, reason, headers }) => status === 429 || status === 403 && (/rate limit|abuse/i.test(reason) || "retry-after" in headers);
var isUnanswered = ({ status }) => status === 0 || status === 408 || status >= 500 && status !== 501;
function secondsToWait(error, retry) {
  const { headers } = error;
  const asked = Number(headers["retry-after"]);
  if (asked >= 0) return asked;
  if (!isRateLimit(error)) return 2 ** retry;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (headers["x-ratelimit-remaining"] !== "0" || !reset) return 60 * 2 ** retry;
  const now = Date.parse(headers.date ?? "") || Date.now();
  return Math.max(0, reset - now / 1e3) + 1;
}
async function withRetries(attempt, sleep, look) {
  for (let retry = 0; ; retry++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      const tooNew = error.status === 401 && retry === 0;
      if (!(isRateLimit(error) || isUnanswered(error) || tooNew)) throw error;
      const seconds = secondsToWait(error, retry);
      const last = retry === RETRIES || seconds > LONGEST_WAIT;
      if (last && isRateLimit(error)) {
        throw new BlockedError(`GitHub's rate limit is reached. Run again in ${Math.ceil(seconds / 60)} min.`);
      }
      if (!last) await sleep(seconds * 1e3);
      const made = isUnanswered(error) ? await look?.() : void 0;
      if (made !== void 0) return made;
      if (last) throw error;
    }
  }
}

// src/hosts/github/api.ts
var API_VERSION = "2022-11-28";
var TIMEOUT = 6e4;
async function fetchWhole(url, init) {
  const response = await fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT) });
  await response.clone().arrayBuffer();
  return response;
}
var Api = class {
  constructor(client, repository, sleep = setTimeout) {
    this.repository = repository;
    this.sleep = sleep;
    const hook = "hook" in client.auth ? { hook: client.auth.hook } : {};
    this.request = client.request.defaults({
      headers: { accept: "application/vnd.github+json", "x-github-api-version": API_VERSION },
      request: { ...hook, fetch: fetchWhole, retries: 0 }
    });
  }
  repository;
  sleep;
  request;
  /** GitHub Enterprise Server has REST at /api/v3, and GraphQL at /api/graphql. */
  get root() {
    return this.request.endpoint.DEFAULTS.baseUrl.replace(/\/api\/v3\/?$/, "/api");
  }
  /** For a read, or a write that does no harm when it is repeated. */
  send(route, params) {
    return this.retrying(() => this.sendOnce(route, params));
  }
  /** One attempt, for use inside `retrying`. */
  async sendOnce(route, params) {
    return (await this.inRepository(route, params)).data;
  }
  /** Asks for each page only when it is needed. */
  async *pages(route, params) {
    for (let page = 1, more = true; more; page++) {
      const { data, headers } = await this.retrying(() => this.inRepository(route, { ...params, page }));
      yield data;
      more = headers.link?.includes('rel="next"') ?? false;
    }
  }
  async list(route, params) {
    const pages = [];
    for await (const page of this.pages(route, { ...params, per_page: 100 })) pages.push(page);
    return pages.flat();
  }
  async retrying(attempt, look) {
    try {
      return await withRetries(attempt, this.sleep, look);
    } catch (error) {
      throw error instanceof GitHubError && asBlocked(error, this.repository.fromFork ?? false) || error;
    }
  }
  /** One attempt at any route. */
  async raw(route, params, name = route) {
    try {
      return await this.request(route, params);
    } catch (error) {
      throw fromOctokit(name, error);
    }
  }
  inRepository(route, params) {
    const { owner, repo } = this.repository;
    return this.raw(route.replace(" ", " /repos/{owner}/{repo}"), { ...params, owner, repo }, route);
  }
};

// src/hosts/github/blobs.ts
import { createHash } from "node:crypto";
var BLOBS_PER_REQUEST = 150;
var BLOB_FIELDS = "... on Blob { oid text }";
var blobId = (bytes) => createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
var Blobs = class {
  constructor(api, graphql) {
    this.api = api;
    this.graphql = graphql;
  }
  api;
  graphql;
  known = /* @__PURE__ */ new Map();
  remember(bytes) {
    this.known.set(blobId(bytes), bytes);
  }
  /** GraphQL's text may be absent, cut short or converted, so it counts only if it has the blob's id. */
  async ofNode(node) {
    if (!node?.oid) return void 0;
    if (typeof node.text === "string") this.remember(Buffer.from(node.text));
    return this.one(node.oid);
  }
  /** In the order asked. */
  async many(oids) {
    const missing = unique(oids).filter((oid) => !this.known.has(oid));
    for (const batch of chunk(missing, BLOBS_PER_REQUEST)) {
      const nodes = await this.graphql.repository(
        (bind) => batch.map((oid, at) => `b${at}: object(oid: ${bind("GitObjectID", oid)}) { ${BLOB_FIELDS} }`).join(" ")
      );
      for (const node of Object.values(nodes ?? {})) await this.ofNode(node);
    }
    const blobs = [];
    for (const oid of oids) blobs.push(await this.one(oid));
    return blobs;
  }
  async one(oid) {
    let bytes = this.known.get(oid);
    if (!bytes) {
      const { content, encoding } = await this.api.send("GET /git/blobs/{file_sha}", { file_sha: oid });
      bytes = Buffer.from(content, encoding === "base64" ? "base64" : "utf8");
      this.known.set(oid, bytes);
    }
    return bytes;
  }
};

// src/hosts/github/branches.ts
function refField({ branch, paths }, bind) {
  const ref = branch === "HEAD" ? "defaultBranchRef" : `ref(qualifiedName: ${bind("String", `refs/heads/${branch}`)})`;
  const files = paths.slice(0, BLOBS_PER_REQUEST).map((path, at) => `f${at}: file(path: ${bind("String", path)}) { object { ${BLOB_FIELDS} } }`);
  return `${ref} { name target { oid ... on Commit { tree { oid } ${files.join(" ")} } } }`;
}
async function viewOfNode({ objects }, node, paths) {
  if (!node) return void 0;
  const head = node.target.oid;
  objects.treeIds.set(head, node.target.tree.oid);
  const rest = await objects.files(paths.slice(BLOBS_PER_REQUEST).map((path) => ({ commit: head, path })));
  const files = /* @__PURE__ */ new Map();
  for (const [at, path] of paths.entries()) {
    const bytes = rest[at - BLOBS_PER_REQUEST] ?? await objects.blobs.ofNode(node.target[`f${at}`]?.object);
    if (bytes) files.set(path, bytes);
  }
  return { head, files };
}
async function headOf({ api }, branch) {
  return (await api.send("GET /git/ref/{ref}", { ref: `heads/${branch}` }).catch(absentOn(404, 409)))?.object.sha;
}
async function viewByRest(github, { branch, paths }) {
  const head = await headOf(github, branch === "HEAD" ? await github.defaultBranch() : branch);
  if (!head) return void 0;
  return { head, files: paths.length > 0 ? await (await github.objects.tree(head)).read(paths) : /* @__PURE__ */ new Map() };
}
async function readBranches(github, wanted) {
  const nodes = await github.graphql.repository(
    (bind) => ["defaultBranchRef { name }", ...wanted.map((each, at) => `r${at}: ${refField(each, bind)}`)].join(" ")
  );
  github.defaultBranchName = nodes?.defaultBranchRef?.name ?? github.defaultBranchName;
  const views = [];
  for (const [at, each] of wanted.entries()) {
    views.push(nodes ? await viewOfNode(github, nodes[`r${at}`], each.paths) : await viewByRest(github, each));
  }
  return views;
}

// src/hosts/github/comments.ts
var MARKER = "<!-- codify-reply -->";
var conversation = ({ api }, issue_number) => ({
  list: () => api.list("GET /issues/{issue_number}/comments", { issue_number }),
  post: (body) => api.sendOnce("POST /issues/{issue_number}/comments", { issue_number, body }),
  edit: (comment_id, body) => api.send("PATCH /issues/comments/{comment_id}", { comment_id, body })
});
var thread = ({ api }, pull_number, first) => ({
  list: async () => (await api.list("GET /pulls/{pull_number}/comments", { pull_number })).filter(
    (each) => each.in_reply_to_id === first
  ),
  post: (body) => api.sendOnce("POST /pulls/{pull_number}/comments/{comment_id}/replies", { pull_number, comment_id: first, body }),
  edit: (comment_id, body) => api.send("PATCH /pulls/comments/{comment_id}", { comment_id, body })
});
async function ourReply(github, place) {
  const marked = (await place.list()).filter(({ body }) => body?.startsWith(MARKER));
  if (marked.length === 0) return void 0;
  const login = await github.login();
  return marked.find(
    ({ user }) => login ? [login, `${login}[bot]`].includes(user?.login ?? "") : user?.type === "Bot"
  );
}
async function keepReply(github, place, body) {
  const old = await ourReply(github, place);
  if (old?.body?.trimEnd() === body) return old;
  const edited = old && await place.edit(Number(old.id), body).catch(absentOn(404));
  const look = () => ourReply(github, place);
  return edited ?? github.api.retrying(() => place.post(body), look);
}
async function reply(github, comment, text) {
  const body = `${MARKER}

${text}`.trimEnd();
  const inline = comment.thread && thread(github, comment.pull, comment.thread);
  const posted = inline && await keepReply(github, inline, body).catch(absentOn(404, 422));
  if (!posted) await keepReply(github, conversation(github, comment.pull), body);
}
async function react({ api }, { id, thread: thread2 }) {
  const route = `POST /${thread2 ? "pulls" : "issues"}/comments/{comment_id}/reactions`;
  await api.send(route, { comment_id: id, content: "eyes" }).catch(absentOn(404));
}

// src/hosts/github/commit.ts
import { isUtf8 } from "node:buffer";
async function toEntry({ api, objects }, file) {
  const { path } = file;
  if ("deleted" in file) return { path, mode: MODES.file, type: "blob", sha: null };
  const entry = {
    path,
    mode: file.mode,
    type: file.mode === MODES.submodule ? "commit" : "blob"
  };
  if ("oid" in file) return { ...entry, sha: file.oid };
  const bytes = Buffer.from(file.bytes);
  objects.blobs.remember(bytes);
  if (bytes.length > 0 && isUtf8(bytes) && !bytes.includes(0)) return { ...entry, content: bytes.toString() };
  const { sha } = await api.send("POST /git/blobs", { content: bytes.toString("base64"), encoding: "base64" });
  return { ...entry, sha };
}
async function writeTree(github, base, files) {
  const base_tree = base && await github.objects.treeId(base);
  if (base_tree && files.length === 0) return base_tree;
  const tree = [];
  for (const file of files) tree.push(await toEntry(github, file));
  try {
    return (await github.api.send("POST /git/trees", { base_tree, tree })).sha;
  } catch (error) {
    if (!hasStatus(error, 422)) throw error;
    const present = new Set(base ? (await github.objects.tree(base)).entries.map(({ path }) => path) : []);
    const possible = files.filter((file) => !("deleted" in file) || present.has(file.path));
    if (possible.length === files.length) throw error;
    return writeTree(github, base, possible);
  }
}
async function whyRefused(github, branch, reason) {
  const [folder = ""] = branch.split("/");
  return new BlockedError(
    folder !== branch && await headOf(github, folder) ? `Git cannot create the branch \`${branch}\` while a branch \`${folder}\` exists. Rename or delete \`${folder}\`.` : rulesetStep(reason)
  );
}
async function moveBranch(github, { branch, expected }, sha) {
  const { api } = github;
  const stale = () => new StaleError(`The branch ${branch} moved while Codify was working on it.`);
  const move = async () => {
    if (expected) await api.sendOnce("PATCH /git/refs/{ref}", { ref: `heads/${branch}`, sha, force: false });
    else await api.sendOnce("POST /git/refs", { ref: `refs/heads/${branch}`, sha });
    return true;
  };
  const hasMoved = async () => {
    const head = await headOf(github, branch);
    if (head !== sha && head !== expected) throw stale();
    return head === sha || void 0;
  };
  try {
    await api.retrying(move, hasMoved);
  } catch (error) {
    if (!hasStatus(error, 404, 409, 422)) throw error;
    if (await hasMoved()) return;
    throw /update failed/i.test(error.reason) ? await whyRefused(github, branch, error.reason) : stale();
  }
}
async function writeCommit(github, commit) {
  const { base, files, message, parents } = commit;
  const tree = await writeTree(github, base, files);
  const { sha } = await github.api.send("POST /git/commits", { message, tree, parents });
  github.objects.treeIds.set(sha, tree);
  await moveBranch(github, commit, sha);
  return sha;
}

// src/hosts/github/graphql.ts
var ROUTE = "POST /graphql";
var STATUSES = {
  RATE_LIMITED: 429,
  RATE_LIMIT: 429,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403
};
var Graphql = class {
  constructor(api) {
    this.api = api;
  }
  api;
  absent = false;
  /** The repository's fields that `select` names. */
  async repository(select) {
    const { owner, repo } = this.api.repository;
    const bound = /* @__PURE__ */ new Map();
    const bind = (type, value) => {
      const variable = bound.get(type + value) ?? { name: `v${bound.size}`, type, value };
      bound.set(type + value, variable);
      return `$${variable.name}`;
    };
    const fields = `repository(owner: ${bind("String", owner)}, name: ${bind("String", repo)}) { ${select(bind)} }`;
    const variables = [...bound.values()];
    const data = await this.query(
      `query(${variables.map(({ name, type }) => `$${name}: ${type}!`).join(", ")}) { ${fields} }`,
      Object.fromEntries(variables.map(({ name, value }) => [name, value]))
    );
    if (data?.repository === null) throw new BlockedError(unseenStep(`${owner}/${repo}`));
    return data?.repository;
  }
  async query(query, variables = {}) {
    if (this.absent) return void 0;
    const data = await this.api.retrying(() => this.attempt(query, variables)).catch(absentOn(400, 404, 405, 501));
    this.absent = data === void 0;
    return data;
  }
  async attempt(query, variables) {
    const { data: reply2, headers } = await this.api.raw(ROUTE, { baseUrl: this.api.root, query, variables });
    const error = reply2.errors?.find(({ type }) => type !== "NOT_FOUND");
    if (!error) return reply2.data ?? void 0;
    const unknownField = !reply2.data && !error.type && /doesn't exist on type|Cannot query field/.test(error.message);
    const status = unknownField ? 501 : STATUSES[error.type ?? ""] ?? 502;
    const onPulls = error.path?.includes("associatedPullRequests");
    throw new GitHubError(onPulls ? `${ROUTE} for pulls` : ROUTE, status, error.message, headers);
  }
};

// src/hosts/github/objects.ts
var EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
var Objects = class {
  constructor(api, graphql) {
    this.api = api;
    this.graphql = graphql;
    this.blobs = new Blobs(api, graphql);
  }
  api;
  graphql;
  blobs;
  /** The tree of each commit that an answer has shown. */
  treeIds = /* @__PURE__ */ new Map();
  trees = /* @__PURE__ */ new Map();
  async treeId(commit) {
    const id = this.treeIds.get(commit) ?? (await this.api.send("GET /git/commits/{commit_sha}", { commit_sha: commit })).tree.sha;
    this.treeIds.set(commit, id);
    return id;
  }
  async tree(commit) {
    const id = await this.treeId(commit);
    const tree = this.trees.get(id) ?? this.toTree(id === EMPTY_TREE ? [] : await this.entries(id, ""));
    this.trees.set(id, tree);
    return tree;
  }
  async files(wanted) {
    const files = [];
    for (const batch of chunk(wanted, BLOBS_PER_REQUEST)) {
      const nodes = await this.graphql.repository(
        (bind) => batch.map(({ commit, path }, at) => `f${at}: object(expression: ${bind("String", `${commit}:${path}`)})`).map((field) => `${field} { ${BLOB_FIELDS} }`).join(" ")
      );
      for (const [at, file] of batch.entries()) {
        files.push(nodes ? await this.blobs.ofNode(nodes[`f${at}`]) : await this.fileByRest(file));
      }
    }
    return files;
  }
  /** Not by the contents API, which follows symlinks. */
  async fileByRest({ commit, path }) {
    const tree = await this.tree(commit).catch(absentOn(404, 422));
    return (await tree?.read([path]))?.get(path);
  }
  /** Where GitHub cuts a listing short, each folder is listed by itself. */
  async entries(tree_sha, prefix) {
    const whole = await this.api.send("GET /git/trees/{tree_sha}", { tree_sha, recursive: "1" });
    const { tree } = whole.truncated ? await this.api.send("GET /git/trees/{tree_sha}", { tree_sha }) : whole;
    const parts = [];
    for (const { path, mode, type, sha } of tree) {
      if (type !== "tree") parts.push([{ path: prefix + path, mode, oid: sha }]);
      else if (whole.truncated) parts.push(await this.entries(sha, `${prefix}${path}/`));
    }
    return parts.flat();
  }
  toTree(entries) {
    const readable = new Map(entries.filter(({ mode }) => mode !== MODES.submodule).map((each) => [each.path, each]));
    const read = async (paths) => {
      const present = paths.flatMap((path) => readable.get(path) ?? []);
      const blobs = await this.blobs.many(present.map(({ oid }) => oid));
      return new Map(present.map(({ path }, at) => [path, blobs[at]]));
    };
    return { entries, read };
  }
};

// src/hosts/github/connection.ts
var Connection = class {
  constructor(api) {
    this.api = api;
    this.graphql = new Graphql(api);
    this.objects = new Objects(api, this.graphql);
    this.defaultBranchName = api.repository.defaultBranch;
  }
  api;
  graphql;
  objects;
  writers = /* @__PURE__ */ new Map();
  defaultBranchName;
  self;
  get fullName() {
    return `${this.api.repository.owner}/${this.api.repository.repo}`;
  }
  async defaultBranch() {
    this.defaultBranchName ??= (await this.api.send("GET ", {}).catch(absentOn(404)))?.default_branch;
    if (!this.defaultBranchName) throw new BlockedError(unseenStep(this.fullName));
    return this.defaultBranchName;
  }
  /** The login that the token writes as. Undefined for a bot on a server with no GraphQL, where nothing tells. */
  login() {
    this.self ??= this.askLogin();
    return this.self;
  }
  async askLogin() {
    const data = await this.graphql.query("query { viewer { login } }");
    if (data) return data.viewer.login;
    const ask = () => this.api.raw("GET /user", {});
    const user = await this.api.retrying(ask).catch((error) => absentOn(403, 404)(error.cause ?? error));
    return user?.data.login;
  }
};

// src/hosts/github/changes.ts
var MOST_LOOK_UPS = 500;
var LEAST_COMMITS = 3;
var STATUSES2 = { added: "added", copied: "added", removed: "removed" };
function toChangedFile(file) {
  const path = file.filename;
  if (file.status === "renamed") return { path, previousPath: file.previous_filename, status: "renamed" };
  return { path, status: STATUSES2[file.status] ?? "modified" };
}
async function changesOf2({ api }, ref) {
  const files = [];
  for await (const page of api.pages("GET /commits/{ref}", { ref })) files.push(...page.files ?? []);
  return files.map(toChangedFile);
}
async function editsOf({ graphql }, commits, paths) {
  const edits = /* @__PURE__ */ new Map();
  const plain = commits.filter(({ parents }) => parents.length === 1);
  const versions = unique(plain.flatMap(({ sha, parents }) => [sha, ...parents]));
  if (plain.length < LEAST_COMMITS || paths.length === 0 || versions.length * paths.length > MOST_LOOK_UPS)
    return edits;
  const alias = (sha, file) => `f${versions.indexOf(sha)}_${file}`;
  const nodes = await graphql.repository((bind) => {
    const count = "... on Commit { count: changedFilesIfAvailable }";
    const counts = plain.map(({ sha }, at) => `c${at}: object(oid: ${bind("GitObjectID", sha)}) { ${count} }`);
    const ids = versions.flatMap(
      (sha) => paths.map((path, at) => `${alias(sha, at)}: object(expression: ${bind("String", `${sha}:${path}`)}) { oid }`)
    );
    return [...counts, ...ids].join(" ");
  }).catch(absentOn(502, 504));
  for (const [
    at,
    {
      sha,
      parents: [parent = ""]
    }
  ] of plain.entries()) {
    const edited = paths.filter((_, file) => {
      const [before, after] = [nodes?.[alias(parent, file)], nodes?.[alias(sha, file)]];
      return before && after && before.oid !== after.oid;
    });
    const files = edited.map((path) => ({ path, status: "modified" }));
    if (files.length === nodes?.[`c${at}`]?.count) edits.set(sha, files);
  }
  return edits;
}

// src/hosts/github/pulls.ts
function toPull(json) {
  const { number, title, head, base, merged_at } = json;
  return {
    number,
    title,
    state: merged_at ? "merged" : json.state === "open" ? "open" : "closed",
    mergedAt: merged_at ?? void 0,
    head: head.sha,
    // A deleted fork has no repository.
    branch: head.repo && head.repo.id === base.repo.id ? head.ref : void 0,
    author: json.user?.login ?? "ghost",
    labels: json.labels.map(({ name }) => name)
  };
}
function toFollowUp(json) {
  const logins = json.requested_reviewers?.map(({ login }) => login) ?? [];
  const teams = json.requested_teams?.map(({ slug }) => slug) ?? [];
  return { ...toPull(json), body: json.body ?? "", url: json.html_url, reviewers: [...logins, ...teams] };
}
async function readPull(github, number) {
  const json = await github.api.send("GET /pulls/{pull_number}", { pull_number: number }).catch(absentOn(404));
  if (!json) throw new InputError(`${github.fullName} has no pull request #${number}. Check the number.`);
  return toPull(json);
}
async function pullFrom(github, branch) {
  const head = `${github.api.repository.owner}:${branch}`;
  for await (const page of github.api.pages("GET /pulls", { head, state: "all", sort: "created", direction: "desc" })) {
    const pull = page.map(toFollowUp).find((each) => each.branch === branch);
    if (pull) return pull;
  }
  return void 0;
}
async function openPull(github, { branch, title, body }) {
  const base = await github.defaultBranch();
  const open = async () => toFollowUp(await github.api.sendOnce("POST /pulls", { head: branch, base, title, body }));
  const look = async () => {
    const pull = await pullFrom(github, branch);
    return pull?.state === "open" ? pull : void 0;
  };
  try {
    return await github.api.retrying(open, look);
  } catch (error) {
    if (!hasStatus(error, 422) || !/already exists|No commits between|head invalid/.test(error.reason)) throw error;
    throw new StaleError(`The branch ${branch} changed before its pull request was opened (${error.reason}).`);
  }
}
async function requestReviews({ api }, number, names) {
  if (names.length === 0) return;
  const reviewers = names.filter((name) => !name.includes("/"));
  const team_reviewers = names.flatMap((name) => name.split("/").slice(1));
  try {
    await api.send("POST /pulls/{pull_number}/requested_reviewers", { pull_number: number, reviewers, team_reviewers });
  } catch (error) {
    if (!hasStatus(error, 422)) throw error;
    throw new InputError(
      `GitHub would not ask ${names.join(", ")} to review #${number} (${error.reason}). Correct the reviewers in .github/codify.yml.`
    );
  }
}

// src/hosts/github/associated.ts
var COMMITS_PER_REQUEST = 50;
var ASSOCIATED_FIELDS = `associatedPullRequests(first: 5) { nodes {
  number title mergedAt baseRefName headRefName headRefOid isCrossRepository
  repository { nameWithOwner } author { __typename login } labels(first: 100) { nodes { name } } } }`;
function restLogin(author) {
  if (author?.__typename !== "Bot") return author?.login ?? "ghost";
  return author.login === "copilot-swe-agent" ? "Copilot" : `${author.login}[bot]`;
}
var isHere = ({ fullName }, repository) => repository.toLowerCase() === fullName.toLowerCase();
function mergedOfNode(github, base, commit) {
  return (commit?.associatedPullRequests?.nodes ?? []).flatMap((node) => {
    if (!node?.mergedAt || node.baseRefName !== base || !isHere(github, node.repository.nameWithOwner)) return [];
    return {
      number: node.number,
      title: node.title,
      state: "merged",
      mergedAt: node.mergedAt,
      head: node.headRefOid,
      branch: node.isCrossRepository ? void 0 : node.headRefName,
      author: restLogin(node.author),
      labels: node.labels?.nodes.map(({ name }) => name) ?? []
    };
  });
}
async function mergedByRest(github, branch, commit_sha) {
  const list = await github.api.list("GET /commits/{commit_sha}/pulls", { commit_sha }).catch(absentOn(404, 422));
  return (list ?? []).filter(({ merged_at, base }) => merged_at && base.ref === branch && isHere(github, base.repo.full_name)).map(toPull);
}
async function mergedWith(github, commits) {
  const base = await github.defaultBranch();
  const pulls = [];
  for (const batch of chunk(commits, COMMITS_PER_REQUEST)) {
    const nodes = await github.graphql.repository(
      (bind) => batch.map((oid, at) => `c${at}: object(oid: ${bind("GitObjectID", oid)}) { ... on Commit { ${ASSOCIATED_FIELDS} } }`).join(" ")
    );
    for (const [at, oid] of batch.entries()) {
      pulls.push(nodes ? mergedOfNode(github, base, nodes[`c${at}`]) : await mergedByRest(github, base, oid));
    }
  }
  return pulls;
}

// src/hosts/github/pull-commits.ts
function toPerson(signature, account) {
  return { name: signature?.name ?? "", email: signature?.email ?? "", login: account?.login };
}
var toCommit = ({ sha, parents, commit, author, committer }) => ({
  sha,
  parents: parents.map((parent) => parent.sha),
  author: toPerson(commit.author, author),
  committer: toPerson(commit.committer, committer),
  date: commit.author?.date ?? "",
  message: commit.message
});
function inGitOrder(commits, head) {
  const left = new Map(commits.map((commit) => [commit.sha, commit]));
  function withAncestors(sha) {
    const commit = left.get(sha);
    left.delete(sha);
    return commit ? [...commit.parents.flatMap(withAncestors), commit] : [];
  }
  return [head, ...left.keys()].flatMap(withAncestors);
}
async function commitsOf(github, { number, head, mergedAt }) {
  const listed = await github.api.list("GET /pulls/{pull_number}/commits", { pull_number: number });
  if (listed.length >= LIMITS.commitsPerPull && !listed.some(({ sha }) => sha === head)) {
    throw new InputError(
      `#${number} has over ${LIMITS.commitsPerPull} commits, which is the limit. Learn from a part of it with \`codify learn --range\`.`
    );
  }
  const commits = inGitOrder(listed.map(toCommit), head);
  if (commits.length < 2) return commits;
  const merges = await mergedWith(
    github,
    commits.map(({ sha }) => sha)
  );
  const isEarlier = (other) => other.number !== number && (!mergedAt || (other.mergedAt ?? "") < mergedAt);
  return commits.filter((_, at) => !merges[at]?.some(isEarlier));
}

// src/hosts/github/history.ts
function toComment(json) {
  const last = json.subject_type === "file" || json.side === "LEFT" ? void 0 : json.original_line;
  const first = json.start_side === "LEFT" ? void 0 : json.original_start_line;
  return {
    id: Number(json.id),
    replyTo: json.in_reply_to_id ?? void 0,
    by: json.user?.login ?? "ghost",
    bot: json.user?.type === "Bot",
    body: json.body,
    date: json.created_at,
    url: json.html_url,
    path: json.path,
    commit: json.original_commit_id,
    lines: last ? { first: first ?? last, last } : void 0,
    diffHunk: json.diff_hunk
  };
}
function remembering(ask) {
  const answers = /* @__PURE__ */ new Map();
  return async (pull) => {
    const key = `${pull.number} ${pull.head}`;
    const answer2 = answers.get(key) ?? await ask(pull);
    answers.set(key, answer2);
    return answer2;
  };
}
function createHistory(github) {
  const { api } = github;
  const changed = /* @__PURE__ */ new Map();
  let likely = [];
  return {
    pull: (number) => readPull(github, number),
    commits: remembering((pull) => commitsOf(github, pull)),
    files: (wanted) => github.objects.files(wanted),
    changedFiles: remembering(async ({ number }) => {
      const files = (await api.list("GET /pulls/{pull_number}/files", { pull_number: number })).map(toChangedFile);
      likely = files.map(({ path }) => path);
      return files;
    }),
    async comments({ number }) {
      return (await api.list("GET /pulls/{pull_number}/comments", { pull_number: number })).map(toComment);
    },
    async changes(commits) {
      const unknown = commits.filter(({ sha }) => !changed.has(sha));
      const edits = await editsOf(github, unknown, likely);
      for (const { sha } of unknown) changed.set(sha, edits.get(sha) ?? await changesOf2(github, sha));
      return commits.map(({ sha }) => changed.get(sha) ?? []);
    }
  };
}

// src/hosts/github/issues.ts
var NEWEST_FIRST = { state: "all", sort: "created", direction: "desc", per_page: 100 };
var toIssue = ({ number, body, state: state2 }) => ({ number, body: body ?? "", open: state2 === "open" });
async function canWrite({ api, writers }, username) {
  if (!writers.has(username)) {
    const access2 = await api.send("GET /collaborators/{username}/permission", { username }).catch(absentOn(404));
    writers.set(username, access2?.permission === "write" || access2?.permission === "admin");
  }
  return writers.get(username) ?? false;
}
async function firstTrusted(github, marker, issues) {
  for (const issue of issues) {
    const { user, body, pull_request } = issue;
    if (pull_request || !user || !body?.includes(marker)) continue;
    if (user.type === "Bot" || await canWrite(github, user.login)) return toIssue(issue);
  }
  return void 0;
}
var newestIssues = async ({ api }) => await api.send("GET /issues", NEWEST_FIRST).catch(absentOn(410)) ?? [];
async function findIssue(github, marker) {
  const { api } = github;
  const newest = await newestIssues(github);
  const recent = await firstTrusted(github, marker, newest);
  const creator = !recent && newest.length === NEWEST_FIRST.per_page && await github.login();
  if (!creator) return recent;
  for await (const page of api.pages("GET /issues", { ...NEWEST_FIRST, creator })) {
    const own = await firstTrusted(github, marker, page);
    if (own) return own;
  }
  return void 0;
}
function openIssue(github, issue) {
  const { title, marker } = issue;
  const body = issue.body.includes(marker) ? issue.body : `${issue.body}

${marker}`;
  const look = async () => {
    const open = (await newestIssues(github)).filter(({ state: state2 }) => state2 === "open");
    return firstTrusted(github, marker, open);
  };
  return github.api.retrying(async () => toIssue(await github.api.sendOnce("POST /issues", { title, body })), look);
}

// src/hosts/github/merged.ts
var USUAL_PUSH = 25;
var oldestFirst = (pulls) => [...new Map(pulls.map((pull) => [pull.number, pull])).values()].sort(
  (a, b) => compareText(a.mergedAt ?? "", b.mergedAt ?? "") || a.number - b.number
);
async function mergedSince(github, since) {
  const base = await github.defaultBranch();
  const reaches = (time) => time !== null && Date.parse(time) >= Date.parse(since);
  const pulls = [];
  const query = { state: "closed", base, sort: "updated", direction: "desc", per_page: 100 };
  for await (const page of github.api.pages("GET /pulls", query)) {
    pulls.push(...page.filter(({ merged_at }) => reaches(merged_at)).map(toPull));
    if (!page.every(({ updated_at }) => reaches(updated_at))) break;
  }
  return oldestFirst(pulls);
}
async function shortPush(github, before, after) {
  const answer2 = await github.graphql.repository(
    (bind) => `object(oid: ${bind("GitObjectID", after)}) {
      ... on Commit { history(first: ${USUAL_PUSH}) { nodes { oid parents(first: 1) { nodes { oid } } ${ASSOCIATED_FIELDS} } } } }`
  );
  const recent = new Map(answer2?.object?.history.nodes.map((node) => [node.oid, node]));
  const line = [];
  for (let node = recent.get(after); node; node = recent.get(node.parents.nodes[0]?.oid ?? "")) {
    line.push(node);
    if (node.parents.nodes[0]?.oid === before) return line;
  }
  return void 0;
}
async function pushedCommits({ api }, before, after) {
  const commits = [];
  for await (const page of api.pages("GET /compare/{basehead}", { basehead: `${before}...${after}`, per_page: 100 })) {
    commits.push(...page.commits.map(({ sha }) => sha));
  }
  return commits;
}
async function mergedBetween(github, before, after) {
  const exists = (commit) => /^[0-9a-f]{40}$/.test(commit) && /[^0]/.test(commit);
  if (!exists(after) || before === after) return [];
  const base = await github.defaultBranch();
  const line = exists(before) && await shortPush(github, before, after);
  if (line) return oldestFirst(line.flatMap((node) => mergedOfNode(github, base, node)));
  const commits = exists(before) && await pushedCommits(github, before, after).catch(absentOn(404, 422));
  return oldestFirst((await mergedWith(github, commits || [after])).flat());
}

// src/hosts/github/forge.ts
function createForge(client, repository, sleep) {
  const api = new Api(client, repository, sleep);
  const github = new Connection(api);
  return {
    url: repository.url,
    history: createHistory(github),
    branches: (wanted) => readBranches(github, wanted),
    tree: (commit) => github.objects.tree(commit),
    commit: (commit) => writeCommit(github, commit),
    mergedSince: (since) => mergedSince(github, since),
    mergedBetween: (before, after) => mergedBetween(github, before, after),
    pullFrom: (branch) => pullFrom(github, branch),
    canWrite: (login) => canWrite(github, login),
    findIssue: (marker) => findIssue(github, marker),
    openPull: (pull) => openPull(github, pull),
    requestReviews: (number, reviewers) => requestReviews(github, number, reviewers),
    react: (comment) => react(github, comment),
    reply: (comment, body) => reply(github, comment, body),
    openIssue: (issue) => openIssue(github, issue),
    async mergeBase(a, b) {
      const { merge_base_commit } = await api.send("GET /compare/{basehead}", { basehead: `${a}...${b}`, per_page: 1 });
      github.objects.treeIds.set(merge_base_commit.sha, merge_base_commit.commit.tree.sha);
      return merge_base_commit.sha;
    },
    async updatePull(pull_number, change) {
      await api.send("PATCH /pulls/{pull_number}", { pull_number, ...change });
    },
    async addLabels(issue_number, labels) {
      if (labels.length > 0)
        await api.send("POST /issues/{issue_number}/labels", { issue_number, labels: [...labels] });
    },
    async updateIssue(issue_number, change) {
      await api.send("PATCH /issues/{issue_number}", { issue_number, ...change });
    }
  };
}

// src/report/reply.ts
var HELP = `| Command | Does |
| --- | --- |
| \`/codify\` | Learns from this PR now. In a review thread, learns from that thread. |
| \`/codify RULE\` | States a rule. Start with \`--skill NAME\` to choose its skill. |
| \`/codify force [ID]\` | Proposes a rule as it stands, though Codify asked a question or held it back. |
| \`/codify reject ID [why]\` | Drops a rule. It is not proposed again. |
| \`/codify retire ID [why]\` | Proposes to remove a rule that was merged. |
| \`/codify skip\` | Learns nothing from this PR. |
| \`/codify explain ID\` | Shows a rule's evidence and history. |
| \`/codify status\` | Lists the rules. |
| \`/codify help\` | Shows this table. |`;
var CHANGES = { add: "Proposed for", strengthen: "Proposed an example for it in", retire: "Proposed to remove from" };
function describe(entry) {
  const { rule, change, held, target, status } = entry;
  const name = `${wordingOf(entry)} (${code(rule.id)})`;
  if (change) return `${CHANGES[change.kind]} ${code(target ?? "")}: ${name}`;
  if (isRefused(entry))
    return `This rule is ${status}: ${name} To bring it back, comment ${code(`/codify force ${rule.id}`)}.`;
  if (held?.reason === "hand-off") return `${name}

${fence(held.detail)}`;
  if (held?.reason !== "quality") return void 0;
  return `> ${name}

${held.detail}

Answer with \`/codify\` and the reworded rule, or comment \`/codify force\` to propose it as it is.`;
}
function renderReply(concerned, allSkipped) {
  const lines = /* @__PURE__ */ new Map();
  for (const entry of concerned.toSorted((a, b) => compareText(a.rule.id, b.rule.id))) {
    const line = describe(entry);
    if (line) lines.set(entry.rule.id, line);
  }
  const skipped = allSkipped.filter(({ rule }) => !lines.has(rule));
  const [only] = skipped;
  const rest = only && skipped.length === 1 && lines.size === 0 ? skippedLine(only) : renderSkipped(skipped);
  return fitBody(lines.size ? "" : "No rule was added.", [...lines.values(), rest]);
}
function finishReply(reply2, { followUp }) {
  return followUp ? `${reply2}

The follow-up PR is ${pullLink(followUp.number, void 0)}.` : reply2;
}
var renderFailure = (message) => `Codify could not do that. ${prose(message)}`;

// src/corrections/suggested.ts
async function suggestedIn(history, pull, id) {
  const thread2 = reviewThreads(await history.comments(pull), /* @__PURE__ */ new Set()).find(({ comment: comment2 }) => comment2.thread === id);
  if (!thread2?.suggestion || !thread2.root.lines) return [];
  const { root, comment, date, suggestion } = thread2;
  const file = new Versions(await loadBatch(history, [root])).lines(root);
  const lines = commentedLines(root, file);
  const after = file ? file.toSpliced(thread2.root.lines.first - 1, lines.length, ...suggestion.lines) : suggestion.lines;
  const origin = { kind: "suggestion", by: suggestion.by, pull: pull.number, date, comment };
  return findEdits(root.path, file ?? lines, after).edits.map((edit) => ({ ...edit, ...origin }));
}

// src/jobs/github/read-pulls.ts
var MOST_PULLS = 50;
var LOOK_BACK_DAYS = 14;
async function findDue(forge, { ledgerSession, now }, trigger, head) {
  const { caughtUp, started } = ledgerSession.ledger;
  if (trigger.kind === "pull") return { pulls: [await forge.history.pull(trigger.pull)], caughtUp: caughtUp ?? head };
  if (trigger.kind === "comment") return { pulls: [], caughtUp: caughtUp ?? head };
  const alone = trigger.kind === "push" && (trigger.after !== head || !caughtUp);
  const [from, to] = alone ? [trigger.before, trigger.after] : [caughtUp ?? head, head];
  const found = from === to ? [] : await forge.mergedBetween(from, to);
  if (trigger.kind === "push" && !alone && caughtUp === head && trigger.before !== head) {
    found.push(...await forge.mergedBetween(trigger.before, head));
  }
  const isSeen = seenFilter(ledgerSession.ledger);
  if (trigger.kind === "merged" && !isSeen(trigger.pull) && !found.some(({ number }) => number === trigger.pull)) {
    found.push(await forge.history.pull(trigger.pull));
  }
  if (trigger.kind === "promote" && started) {
    const since = [daysBefore(new Date(started), -1), daysBefore(now, LOOK_BACK_DAYS)].sort(compareText)[1];
    found.push(...await forge.mergedSince(`${since}T00:00:00Z`));
  }
  const pulls = [...new Map(found.map((pull) => [pull.number, pull])).values()].filter(({ number }) => !isSeen(number));
  const complete = pulls.length <= MOST_PULLS;
  return { pulls: pulls.slice(0, MOST_PULLS), caughtUp: alone && caughtUp ? caughtUp : complete ? to : from };
}
async function trustComments(forge, corrections) {
  const trusted = /* @__PURE__ */ new Set();
  for (const login of unique(corrections.flatMap(({ comment }) => comment?.body ? [comment.by] : []))) {
    if (await forge.canWrite(login)) trusted.add(login);
  }
  return corrections.map((correction) => {
    const { comment } = correction;
    const keeps = !comment || trusted.has(comment.by) && !parseCommand(comment.body);
    return keeps ? correction : { ...correction, comment: { ...comment, body: "" } };
  });
}
async function readPulls(forge, { ledgerSession, settings }, pulls) {
  const batches = [];
  for (const pull of pulls) {
    const ignored = whyIgnored(pull, ledgerSession.ledger, settings);
    try {
      const review = ignored ? { corrections: [], skipped: [ignored] } : await reviewPull(forge.history, pull, settings);
      batches.push({ ...review, pulls: [pull.number] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      batches.push({ corrections: [], pulls: [], skipped: [{ reason: "unreadable", detail: error.message }] });
    }
  }
  const batch = joinBatches(batches);
  return { ...batch, corrections: await trustComments(forge, batch.corrections) };
}

// src/jobs/github/command.ts
var NOTHING_IN_THREAD = {
  reason: "no-corrections",
  detail: "This thread states no rule, has no suggestion, and led to no edit. Write the rule after the command."
};
var learnNow = (draft, batch) => learn(draft, batch, { brake: "none", asked: true });
async function learnFromThread(forge, draft, pull, thread2) {
  const ignored = whyIgnored(pull, draft.ledger, draft.settings);
  if (ignored) return void draft.skipped.push(ignored);
  const review = await reviewPull(forge.history, pull, draft.settings);
  const followed = review.corrections.filter(({ comment }) => comment?.thread === thread2);
  const corrections = followed.length ? followed : await suggestedIn(forge.history, pull, thread2);
  if (corrections.length) return void await learnNow(draft, { corrections, pulls: [], skipped: [] });
  const said = (await forge.history.comments(pull)).filter(
    ({ id, replyTo: replyTo2, bot }) => (replyTo2 ?? id) === thread2 && !bot
  );
  const stated = said.flatMap(
    ({ body, by }) => rulesIn(body).map(
      (rule) => ({ rule, basis: "stated", corrections: [], stated: { by, pull: pull.number } })
    )
  );
  if (stated.length === 0) draft.skipped.push(NOTHING_IN_THREAD);
  admit(draft, await weighNamed(draft, stated, { named: false }), "none");
}
async function learnFromPull(forge, draft, { pull: number, thread: thread2 }) {
  const pull = await forge.history.pull(number);
  if (thread2 !== void 0) return learnFromThread(forge, draft, pull, thread2);
  if (pull.state === "merged") markSeen(draft.ledger, [number]);
  await learnNow(draft, await readPulls(forge, draft, [pull]));
}
async function runCommand(forge, draft, command, comment) {
  const { by, pull } = comment;
  switch (command.name) {
    case "learn":
      return learnFromPull(forge, draft, comment);
    case "state":
      return state(draft, { words: command.words, skill: command.skill, by, pull });
    case "force": {
      const entries = command.id ? [requireEntry(draft.ledger, command.id)] : openQuestions(draft.ledger, pull);
      const forced = draft.ledger.rules.filter(({ change, stated }) => change?.kind === "add" && stated?.pull === pull);
      if (entries.length + forced.length === 0) {
        throw new InputError(
          "No rule on this PR waits for an answer. To propose a rule that is held back, add its id."
        );
      }
      for (const { rule } of command.id ? [] : forced) draft.mentioned.add(rule.id);
      return force(draft, entries);
    }
    case "reject":
    case "retire":
      return refuse(draft, { id: command.id, why: command.why, by });
    case "skip":
      return ignorePull(draft, pull);
  }
}

// src/jobs/github/follow-up.ts
var fingerprint = (texts) => stableId(
  texts.map((text) => text ?? "\0"),
  10
);
function stateOf(workspace, paths) {
  const changed = paths.filter((path) => workspace.text(path) !== workspace.original(path)).sort();
  return {
    paths: changed,
    branch: fingerprint(changed.map((path) => workspace.text(path))),
    base: fingerprint(changed.map((path) => workspace.original(path)))
  };
}
async function isUntouched(forge, ledger, pull, base) {
  const state2 = ledger.followUp?.state;
  if (!state2 || pull?.state !== "open") return false;
  const wanted = [pull.head, base].flatMap((commit) => state2.paths.map((path) => ({ commit, path })));
  const texts = (await forge.history.files(wanted)).map(textOrNothing);
  const count = state2.paths.length;
  return fingerprint(texts.slice(0, count)) === state2.branch && fingerprint(texts.slice(count)) === state2.base;
}
async function shownIn(forge, pull, branch) {
  const [[view], [bytes]] = await Promise.all([
    forge.branches([{ branch, paths: [RULES_PATH] }]),
    forge.history.files([{ commit: pull.head, path: RULES_PATH }])
  ]);
  const [inPull = "", onBranch = ""] = [bytes, view?.files.get(RULES_PATH)].map(textOrNothing);
  return ({ rule: { id }, change }) => {
    if (change?.kind !== "add") return change?.written ?? false;
    return inPull.includes(id) || change.written && !onBranch.includes(id);
  };
}
async function findFollowUp(forge, ledger, last) {
  let result = { state: "none" };
  if (ledger.followUp && last && last.state !== "open") {
    const shown = await shownIn(forge, last, ledger.followUp.branch);
    result = { state: last.state, pull: last.number, date: last.mergedAt?.slice(0, 10), shown };
    ledger.followUp = void 0;
    ledger.followUps++;
  }
  for (; ; ledger.followUps++) {
    const branch = ledger.followUp?.branch ?? `${FOLLOW_UP_PREFIX}${ledger.followUps + 1}`;
    const pull = ledger.followUp ? last : await forge.pullFrom(branch);
    if (pull && pull.state !== "open") continue;
    const [view] = await forge.branches([{ branch, paths: [] }]);
    if (ledger.followUp) result = view ? { state: "open", pull: pull?.number } : { state: "closed" };
    return { followUp: { branch, head: view?.head, pull }, result };
  }
}

// src/files/overlay.ts
var indexOf = (tree) => new Map(tree.entries.map((entry) => [entry.path, entry]));
function differences(from, to) {
  const [before, after] = [indexOf(from), indexOf(to)];
  const paths = [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].filter((path) => {
    const [a, b] = [before.get(path), after.get(path)];
    return a?.oid !== b?.oid || a?.mode !== b?.mode;
  });
  return new Map(paths.map((path) => [path, after.get(path)]));
}
function overlay(under, over, changes) {
  const readFrom = async (tree, paths) => paths.length ? [...await tree.read(paths)] : [];
  return {
    entries: [
      ...under.entries.filter(({ path }) => !changes.has(path)),
      ...[...changes.values()].flatMap((entry) => entry ?? [])
    ],
    async read(paths) {
      const lower = await readFrom(
        under,
        paths.filter((path) => !changes.has(path))
      );
      return new Map([
        ...lower,
        ...await readFrom(
          over,
          paths.filter((path) => changes.get(path))
        )
      ]);
    }
  };
}
var asEdit = (path, entry) => entry?.oid ? { path, mode: entry.mode, oid: entry.oid } : { path, deleted: true };

// src/text/merge.ts
var linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
function hunksOf(ancestor, text) {
  const changes = diffArrays(ancestor, linesOf(text), { maxEditLength: LIMITS.hunksPerFile });
  if (!changes) return void 0;
  const hunks = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const previous = hunks.at(-1);
    const hunk = previous?.end === at ? previous : { start: at, end: at, lines: [] };
    if (!added) at += value.length;
    if (!added && !removed) continue;
    if (hunk !== previous) hunks.push(hunk);
    if (added) hunk.lines = value;
    else hunk.end = at;
  }
  return hunks;
}
var reshapes = ({ start, end, lines }) => end > start && end - start !== lines.length;
function mergeText(ancestor, ours, theirs) {
  const lines = linesOf(ancestor);
  const [mine, others] = [hunksOf(lines, ours), hunksOf(lines, theirs)];
  if (!mine || !others) return void 0;
  const parts = [];
  let previous;
  for (const hunk of [...mine, ...others].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (previous?.start === hunk.start && previous.end === hunk.end && previous.lines.join("") === hunk.lines.join(""))
      continue;
    const done = previous?.end ?? 0;
    if (hunk.start < done || previous && hunk.start === done && (reshapes(previous) || reshapes(hunk)))
      return void 0;
    parts.push(lines.slice(done, hunk.start), hunk.lines);
    previous = hunk;
  }
  const merged = [...parts, lines.slice(previous?.end ?? 0)].flat();
  return merged.slice(0, -1).every((line) => line.endsWith("\n")) ? merged.join("") : void 0;
}

// src/jobs/github/merge.ts
async function readSides(forge, base, head, ancestor) {
  const [baseTree, branchTree] = [await forge.tree(base), await forge.tree(head)];
  const ancestorTree = ancestor === base ? baseTree : await forge.tree(ancestor);
  const apart = differences(baseTree, branchTree);
  const ours = new Map([...differences(ancestorTree, branchTree)].filter(([path]) => apart.has(path)));
  const theirs = differences(ancestorTree, baseTree);
  const paths = [...ours.keys()];
  const texts = (await forge.history.files([ancestor, base].flatMap((commit) => paths.map((path) => ({ commit, path }))))).map(textOrNothing);
  const side = (offset) => new Map(paths.map((path, at) => [path, texts[offset + at]]));
  return {
    baseTree,
    branchTree,
    ours,
    contested: paths.filter((path) => theirs.has(path)),
    ancestor: side(0),
    base: side(paths.length)
  };
}
function mergeFile(sides, branch, path) {
  const [ancestor, ours, theirs] = [sides.ancestor.get(path), branch.text(path), sides.base.get(path)];
  const isTheirsUnreadable = theirs === void 0 && sides.baseTree.entries.some((entry) => entry.path === path);
  if (branch.refusal(path) || isTheirsUnreadable) return "conflict";
  if (ours === ancestor || ours === theirs) return { text: theirs };
  if (ancestor === void 0 || ours === void 0 || theirs === void 0) return "conflict";
  const text = mergeText(ancestor, ours, theirs);
  return text === void 0 ? "conflict" : { text };
}
function mergeFiles(sides, branch) {
  const texts = /* @__PURE__ */ new Map();
  const conflicts = [];
  for (const path of sides.contested) {
    const merged = mergeFile(sides, branch, path);
    if (merged === "conflict") conflicts.push(path);
    else texts.set(path, merged.text);
  }
  return { texts, conflicts };
}
function liftRules(branch) {
  const stored = new Map(storedRules(branch.workspace).map((rule) => [rule.id, rule]));
  return branch.ledger.rules.flatMap((entry) => {
    if (entry.change?.kind !== "add") return [];
    const found = branch.skills.locate(entry.rule.id);
    const lifted = found && { entry, change: entry.change, found, stored: stored.get(entry.rule.id) };
    if (found || stored.has(entry.rule.id)) markWritten(entry);
    withdraw(branch, entry);
    return lifted ?? [];
  });
}
async function openMerged(forge, context, base, head) {
  if (!head) {
    const draft2 = await openDraft(context, new Workspace(await forge.tree(base)));
    return { draft: draft2, base, parents: [base], carried: [], paths: [], overdue: false };
  }
  const ancestor = await forge.mergeBase(base, head);
  const sides = await readSides(forge, base, head, ancestor);
  const paths = [...sides.ours.keys()];
  const branch = new Workspace(sides.branchTree, sides.ancestor);
  await branch.load(sides.contested);
  let merge = mergeFiles(sides, branch);
  const lifted = merge.conflicts.length ? liftRules(await openDraft(context, branch, paths)) : [];
  if (merge.conflicts.length) merge = mergeFiles(sides, branch);
  if (merge.conflicts.length) {
    const draft2 = await openDraft(context, new Workspace(sides.branchTree, sides.ancestor), paths);
    const detail = `People's edits to ${merge.conflicts.map(code).join(", ")} conflict with the default branch. Resolve the conflict on the follow-up PR.`;
    draft2.skipped.push({ reason: "merge-conflict", detail });
    return { draft: draft2, base: head, parents: [head], carried: [], paths, overdue: false };
  }
  const workspace = new Workspace(overlay(sides.baseTree, sides.branchTree, sides.ours), sides.base);
  const texts = new Map([
    ...branch.edits().map(({ path }) => [path, branch.text(path)]),
    ...merge.texts
  ]);
  await workspace.load([RULES_PATH, ...paths, ...texts.keys()]);
  for (const [path, text] of texts) {
    if (text === void 0) workspace.remove(path);
    else workspace.write(path, text);
  }
  const draft = await openDraft(context, workspace);
  for (const { entry, change, found, stored } of lifted) {
    draft.skills.restore(entry.rule, found.block, found.path, provenanceOf(draft, entry, change));
    register(draft, entry, draft.skills.locate(entry.rule.id)?.path ?? found.path, stored);
  }
  const carried = [...sides.ours].map(([path, entry]) => asEdit(path, entry));
  const parents = ancestor === base ? [head] : [head, base];
  return { draft, base, parents, carried, paths, overdue: sides.contested.length > 0 };
}

// src/jobs/github/plan.ts
function commitOf({ base, parents, carried }, { branch, head }, edits, outcome) {
  const files = [...new Map([...carried, ...edits].map((edit) => [edit.path, edit])).values()];
  return { branch, expected: head, parents, base, files, message: commitMessage(outcome.rules, parents.length > 1) };
}
async function planFollowUp(merged, followUp, decided) {
  const { draft } = merged;
  const { ledger, workspace, settings, ledgerSession } = draft;
  const outcome = reportDraft(draft);
  const edits = workspace.edits();
  const state2 = stateOf(workspace, [.../* @__PURE__ */ new Set([...merged.paths, ...outcome.files])]);
  const changes = changesOf(ledger.rules);
  const empty = state2.paths.length === 0 && !merged.paths.some((path) => workspace.refusal(path));
  if (empty && !followUp.pull) {
    ledger.followUp = void 0;
    return { outcome, ledger: await ledgerSession.plan(withChangesWritten), digest: draft.digest };
  }
  const earlier = ledger.followUp;
  const skipped = notesFor(earlier?.skipped ?? [], decided ? outcome.skipped : [], changes);
  const record2 = { branch: followUp.branch, announced: earlier?.announced ?? false, skipped };
  const commit = edits.length || merged.overdue ? commitOf(merged, followUp, edits, outcome) : void 0;
  ledger.followUp = { ...record2, state: commit ? void 0 : earlier?.state };
  const finish = (before) => ({
    ...withChangesWritten(before),
    followUps: before.followUps + Number(empty),
    followUp: empty ? void 0 : { ...record2, announced: true, state: state2 }
  });
  const conflicts = outcome.skipped.filter(({ reason }) => reason === "merge-conflict");
  const { labels, reviewers } = record2.announced || empty ? { labels: [], reviewers: [] } : settings.followUp;
  const pull = {
    ...followUp,
    ...renderPull(changes, { skipped, conflicts, url: draft.url }),
    close: empty,
    labels,
    reviewers
  };
  return { outcome, ledger: await ledgerSession.plan(finish), commit, pull, digest: draft.digest };
}

// src/jobs/github/reply.ts
function replyTo(command, draft) {
  if (command.name === "status") return fitBody("", [renderStatus(listRules(draft), 20)]);
  if (command.name === "explain") return fitBody("", [renderExplanation(explainRule(draft, command.id), draft.url)]);
  if (command.name === "skip") return "Codify will learn nothing from this PR.";
  const concerned = draft.ledger.rules.filter(({ rule }) => draft.mentioned.has(rule.id));
  return renderReply(concerned, draft.skipped);
}

// src/jobs/github/plan-trigger.ts
var NO_MERGES = { reason: "no-merges", detail: "No merged PR is left that Codify has not seen." };
function isPromotionDue({ promoted, started }, now) {
  return (promoted ?? started ?? "") <= daysBefore(now, 7);
}
async function planTrigger(forge, asked, now, model) {
  const command = asked.kind === "comment" ? parseCommand(asked.comment.body) : void 0;
  if (command?.name === "help") return { outcome: nothingDone([]), reply: HELP };
  const [base, ledgerView] = await forge.branches([
    { branch: "HEAD", paths: [SETTINGS_PATH, RULES_PATH] },
    { branch: LEDGER_BRANCH, paths: [LEDGER_PATH] }
  ]);
  if (!base) return { outcome: nothingDone([{ reason: "empty", detail: "The repository has no commits." }]) };
  const settings = parseSettings(base.files.get(SETTINGS_PATH));
  const readOnly = command?.name === "status" || command?.name === "explain";
  if (settings.paused && !readOnly) return { outcome: nothingDone([PAUSED]), reply: PAUSED.detail };
  const ledgerSession = new LedgerSession(forge, ledgerView);
  const { ledger } = ledgerSession;
  const context = { settings, ledgerSession, now, url: forge.url, model };
  const trigger = asked.kind === "promote" && asked.ifDue && !isPromotionDue(ledger, now) ? { kind: "catch-up" } : asked;
  const due = await findDue(forge, context, trigger, base.head);
  const batch = await readPulls(forge, context, due.pulls);
  if (due.pulls.length === 0 && trigger.kind !== "comment" && trigger.kind !== "promote") batch.skipped.push(NO_MERGES);
  markSeen(
    ledger,
    due.pulls.filter(({ state: state2 }) => state2 === "merged").map(({ number }) => number)
  );
  const moveCursor = () => {
    if (!ledgerSession.changed && (ledgerSession.exists || trigger.kind !== "push")) return;
    ledger.started ??= dayOf(now);
    ledger.caughtUp = due.caughtUp;
  };
  const last = ledger.followUp && await forge.pullFrom(ledger.followUp.branch);
  const idle = !command && trigger.kind !== "promote" && batch.corrections.length === 0 && ledger.rules.every(({ change }) => change?.written ?? true);
  if (idle && (!ledger.followUp || await isUntouched(forge, ledger, last, base.head))) {
    moveCursor();
    const followUp2 = last && { number: last.number, url: last.url };
    return { outcome: { ...nothingDone(batch.skipped), followUp: followUp2 }, ledger: await ledgerSession.plan() };
  }
  const { followUp, result } = await findFollowUp(forge, ledger, last);
  const merged = await openMerged(forge, context, base.head, followUp.head);
  const { draft } = merged;
  reconcileLedger(draft, { ...result, committed: base.files.get(RULES_PATH), readFrom: "default-branch" });
  if (command && readOnly) return { outcome: nothingDone([]), reply: replyTo(command, draft) };
  const owed = new Set(ledger.rules.map(({ change }) => change));
  if (command && trigger.kind === "comment") await runCommand(forge, draft, command, trigger.comment);
  else if (trigger.kind === "promote") await promote(draft, batch);
  else await learn(draft, batch, { brake: "daily" });
  moveCursor();
  const plan = await planFollowUp(
    merged,
    followUp,
    ledger.rules.some(({ change }) => change && !owed.has(change))
  );
  return { ...plan, reply: command && replyTo(command, draft) };
}

// src/hosts/apply-plan.ts
var sameText = (a, b) => a.replaceAll("\r\n", "\n").trim() === b.trim();
async function applyPull(forge, plan, outcome) {
  const { branch, body, close, labels, reviewers } = plan;
  const pull = plan.pull ?? await forge.openPull({ branch, title: plan.title, body });
  const title = pull.title.startsWith(TITLE_PREFIX) ? plan.title : pull.title;
  if (close || title !== pull.title || !sameText(pull.body, body)) {
    await forge.updatePull(pull.number, { title, body, state: close ? "closed" : void 0 });
  }
  outcome.followUp = close ? void 0 : { number: pull.number, url: pull.url };
  const trimmings = [
    () => labels.length > 0 && forge.addLabels(pull.number, labels),
    () => reviewers.length > 0 && forge.requestReviews(pull.number, reviewers)
  ];
  for (const set of trimmings) {
    try {
      await set();
    } catch (error) {
      if (!(error instanceof InputError || error instanceof BlockedError)) throw error;
      outcome.skipped.push({ reason: "follow-up-settings", detail: error.message });
    }
  }
}
async function applyDigest(forge, digest) {
  const issue = await forge.findIssue(DIGEST_MARKER);
  const body = `${digest}

${DIGEST_MARKER}`;
  if (!issue) {
    if (digest) await forge.openIssue({ title: DIGEST_TITLE, body, marker: DIGEST_MARKER });
  } else if (!digest) {
    if (issue.open)
      await forge.updateIssue(issue.number, { body: `Nothing is waiting.

${DIGEST_MARKER}`, state: "closed" });
  } else if (!sameText(issue.body, body)) {
    await forge.updateIssue(issue.number, { body, state: "open" });
  }
}
async function record(forge, { head, before }) {
  try {
    return await writeLedger(forge, head, before, LEDGER_MESSAGES.before);
  } catch (error) {
    if (head || !(error instanceof BlockedError)) throw error;
    throw new BlockedError(`${error.message} Then run this job again.`);
  }
}
async function applyPlan(forge, plan) {
  const { ledger, commit, pull, digest } = plan;
  const outcome = { ...plan.outcome, skipped: [...plan.outcome.skipped] };
  const head = ledger && await record(forge, ledger);
  if (commit) await forge.commit(commit);
  if (pull) await applyPull(forge, pull, outcome);
  if (ledger) await writeLedger(forge, head, ledger.after, LEDGER_MESSAGES.after);
  if (digest !== void 0) await applyDigest(forge, digest);
  return outcome;
}

// src/hosts/run-trigger.ts
var MOST_PLANS = 8;
function remembering2(model) {
  const answers = /* @__PURE__ */ new Map();
  return {
    ...model,
    ask(request) {
      const answer2 = answers.get(request.input) ?? model.ask(request);
      answers.set(request.input, answer2);
      return answer2;
    }
  };
}
async function planAndApply(forge, trigger, { now, dryRun, model }) {
  const once = model && remembering2(model);
  for (let attempt = 1; ; attempt++) {
    try {
      const plan = await planTrigger(forge, trigger, now, once);
      return { outcome: dryRun ? plan.outcome : await applyPlan(forge, plan), reply: plan.reply };
    } catch (error) {
      if (!(error instanceof StaleError) || attempt === MOST_PLANS) throw error;
    }
  }
}
async function answer(forge, comment, options) {
  if (comment.bot || !parseCommand(comment.body)) {
    return nothingDone([{ reason: "no-command", detail: "The comment holds no command from a person." }]);
  }
  if (!await forge.canWrite(comment.by)) {
    return nothingDone([{ reason: "no-write-access", detail: "Only people with write access can give commands." }]);
  }
  const say = async (body) => options.dryRun || forge.reply(comment, body);
  if (!options.dryRun) await forge.react(comment);
  try {
    const { outcome, reply: reply2 = "" } = await planAndApply(forge, { kind: "comment", comment }, options);
    await say(finishReply(reply2, outcome));
    return outcome;
  } catch (error) {
    if (error instanceof InputError) {
      await say(renderFailure(error.message));
      return nothingDone([{ reason: "bad-input", detail: error.message }]);
    }
    if (error instanceof BlockedError) await say(renderFailure(error.message)).catch(() => {
    });
    throw error;
  }
}
async function runTrigger(forge, trigger, options) {
  if (trigger.kind === "comment") return answer(forge, trigger.comment, options);
  return (await planAndApply(forge, trigger, options)).outcome;
}

// src/app/token.ts
var UNINSTALLED = "The App is suspended or no longer installed here, or the repository was renamed.";
var REFUSALS = {
  401: "GitHub does not accept the App's credentials. Check APP_ID, the private key and this machine's clock.",
  403: UNINSTALLED,
  404: UNINSTALLED,
  422: UNINSTALLED
};
function whyRefused2(error) {
  return /rate limit/i.test(messageOf(error)) ? void 0 : REFUSALS[error.status ?? 0];
}
async function tokenFor({ baseUrl, ...auth }, { installation, repository }) {
  const quiet = () => {
  };
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  const { apps } = new Octokit2({ authStrategy: createAppAuth, auth, baseUrl, log });
  try {
    const scope = { installation_id: installation, repositories: [repository.repo] };
    return (await apps.createInstallationAccessToken(scope)).data.token;
  } catch (error) {
    const why = whyRefused2(error);
    throw why ? new BlockedError(why) : error;
  }
}

// src/app/job-thread.ts
var access = workerData;
async function run(task) {
  try {
    const octokit = createOctokit({ token: await tokenFor(access, task), baseUrl: access.baseUrl });
    const options = { now: /* @__PURE__ */ new Date(), model: await modelFromEnv(process.env) };
    return { outcome: await runTrigger(createForge(octokit, task.repository), task.trigger, options) };
  } catch (error) {
    if (error instanceof BlockedError || error instanceof InputError) return { refused: error.message };
    return { failed: error instanceof Error && error.stack || messageOf(error) };
  }
}
parentPort?.on("message", async ({ id, task }) => {
  parentPort?.postMessage({ id, result: await run(task) });
});
