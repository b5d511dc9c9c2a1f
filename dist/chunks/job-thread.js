import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  WORKFLOW_PATH,
  setUpAt
} from "./chunk-3NYDUKTO.js";
import {
  Octokit,
  createAppAuth,
  legacyRestEndpointMethods,
  paginateRest,
  parseCommand,
  parseCommands
} from "./chunk-5AIZBJYC.js";
import {
  proxyFetch
} from "./chunk-CLN2JR44.js";
import {
  renderExplanation,
  renderStatus
} from "./chunk-NBHYFBFC.js";
import "./chunk-ZCDUUM6D.js";
import {
  toComment
} from "./chunk-TIX4HPLM.js";
import {
  DIGEST_MARKER,
  DIGEST_TITLE,
  TITLE_PREFIX,
  commitMessage,
  countSeen,
  joinBatches,
  learn,
  markSeen,
  notesFor,
  promote,
  renderPull,
  renderSuperseded,
  rulesIn,
  seenFilter,
  teaches,
  whyIgnored
} from "./chunk-IDTXMQEN.js";
import {
  BACKFILL_PAGES,
  contentPaths
} from "./chunk-VZGCWONI.js";
import {
  FOLLOW_UP_PREFIX
} from "./chunk-IBLAORCB.js";
import {
  explainRule,
  force,
  ignorePull,
  listRules,
  move,
  openQuestions,
  refuse,
  restsOn,
  state,
  weighNamed
} from "./chunk-BUGZ6D6B.js";
import "./chunk-BUFUQKIC.js";
import {
  LEDGER_BRANCH,
  LEDGER_FILES,
  LEDGER_MESSAGES,
  LedgerSession,
  admit,
  changesOf,
  openDraft,
  reconcileLedger,
  reportDraft,
  sumOf,
  withLoggedLessons,
  writeLedger
} from "./chunk-PRV5634F.js";
import "./chunk-YTZ6MWTW.js";
import {
  HALF_A_YEAR,
  PAUSED,
  addedLines,
  gatherReviews,
  joinReviews,
  nothingDone,
  reviewPull,
  splitLines,
  suggestedIn,
  warningsOf,
  writerIn
} from "./chunk-7GAOQXC6.js";
import {
  modelFromEnv
} from "./chunk-F6WFK4SN.js";
import "./chunk-4L7O7BQ7.js";
import {
  fitBody,
  pullLink,
  renderSkipped,
  renderWarning,
  skippedLine
} from "./chunk-6HRMGBIM.js";
import {
  asFolder,
  isAddressOf,
  isRepositoryName,
  readShared,
  submodulesIn,
  subtree
} from "./chunk-LMYFHQU4.js";
import "./chunk-VW5URGPC.js";
import {
  Workspace,
  parseSettings,
  textOrNothing
} from "./chunk-6UAZD7OO.js";
import "./chunk-BKGFOKMR.js";
import "./chunk-N7POOD4J.js";
import "./chunk-UAHCN7TT.js";
import {
  SETTINGS_PATH
} from "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-PGAJFMWW.js";
import "./chunk-7A3EUQZS.js";
import {
  findEntry,
  isLive,
  isRefused,
  markUnwritten,
  markWritten,
  provenanceOf,
  register,
  requireEntry,
  undoDecision,
  withChangesWritten,
  withdraw,
  wordingOf
} from "./chunk-MXWSYDUU.js";
import {
  stableId
} from "./chunk-VW2PGQZU.js";
import "./chunk-6U23A2V5.js";
import {
  casesIn
} from "./chunk-NWNSOS2W.js";
import "./chunk-IBYM7GNQ.js";
import {
  MODES,
  commentFilter,
  contentFilter
} from "./chunk-BXZJRZPU.js";
import "./chunk-ETJXH3SZ.js";
import {
  RULES_PATH,
  chunk,
  compareText,
  diffArrays,
  groupBy,
  require_dist,
  storedRules,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  dayOf,
  daysBefore
} from "./chunk-B47MN5HD.js";
import "./chunk-Q524XIYM.js";
import {
  AllowanceError,
  BlockedError,
  InputError,
  LockedError,
  StaleError,
  messageOf
} from "./chunk-JIHDAVLX.js";
import "./chunk-KMIYT7AU.js";
import "./chunk-X4TJKDZ3.js";
import {
  LIMITS,
  countShared,
  keywords
} from "./chunk-ULZK7BVG.js";
import {
  code,
  fence,
  plural,
  prose,
  shorten
} from "./chunk-ID5BUN5N.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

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

// src/hosts/github/allowance.ts
var MOST_REQUESTS = 750;
var LEFT_OVER = 200;
var LONGEST = 15 * 6e4;
var Allowance = class {
  used = 0;
  limits = /* @__PURE__ */ new Map();
  started = Date.now();
  /** Set while work is `within` a share. */
  ceiling;
  /** Call before each request. */
  take() {
    if (this.ceiling !== void 0) this.check(this.ceiling);
    this.used++;
  }
  note(headers) {
    const [remaining, reset] = [Number(headers["x-ratelimit-remaining"]), Number(headers["x-ratelimit-reset"])];
    if (remaining >= 0 && reset > 0) this.limits.set(`${headers["x-ratelimit-resource"]}`, { remaining, reset });
  }
  async within(requests, work) {
    this.ceiling = this.used + requests;
    try {
      return await work();
    } finally {
      this.ceiling = void 0;
    }
  }
  check(ceiling) {
    const low = [...this.limits.values()].filter(({ remaining }) => remaining <= LEFT_OVER);
    if (low.length > 0) throw new AllowanceError(new Date(Math.max(...low.map(({ reset }) => reset)) * 1e3));
    if (this.used >= MOST_REQUESTS || Date.now() - this.started > LONGEST) throw new AllowanceError();
    if (this.used >= ceiling) throw new InputError("Reading it takes too many requests.");
  }
};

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
function permissionStep({ name, level }) {
  const key = `${name.replaceAll("_", "-")}: ${level}`;
  const grant = `${PERMISSION_TITLES[name] ?? name}: ${level === "write" ? "Read and write" : "Read-only"}`;
  return `The token lacks the permission \`${key}\`. Add it under \`permissions:\` in the workflow, or grant "${grant}" to the App or the token.`;
}
var rulesetStep = (reason) => `A ruleset or a branch protection stops Codify from writing its own branches (${reason}). Exclude \`codify/**/*\` from it, under Settings > Rules.`;
var ACTIONS_PULLS_STEP = 'GitHub Actions may not open pull requests here. Turn on "Allow GitHub Actions to create and approve pull requests", under Settings > Actions > General.';
var ISSUES_OFF_STEP = "Issues are turned off here, so the digest has no place. Turn them on, under Settings > General > Features.";
var inTheWayStep = (branch, other) => `Git cannot create the branch \`${branch}\` while a branch \`${other}\` exists. Rename or delete \`${other}\`.`;
var unseenStep = (name) => `The token cannot see the repository ${name}. Give it access, with the permission \`contents: write\`.`;
var needsWorkflows = ({ status, reason, route }) => route.includes("/git/refs") && (/workflow/i.test(reason) || status === 403 && /not accessible/.test(reason));
function stepFor(error, fromFork) {
  const { status, reason, route } = error;
  if (status === 401)
    return `GitHub does not accept the token (${reason}). Replace it: it is wrong, expired or revoked.`;
  if (/not permitted to create or approve pull requests/.test(reason)) {
    return ACTIONS_PULLS_STEP;
  }
  if (/rule violations|protected (branch|ref)/i.test(reason)) return rulesetStep(reason);
  if (needsWorkflows(error)) {
    return route.startsWith("PATCH") ? 'The default branch has changed a workflow, which this token may not merge into the follow-up branch. Press "Update branch" on the follow-up PR.' : 'GitHub wants the `workflows` permission to create this branch, which `permissions:` in a workflow cannot grant. Run again once the default branch is at rest, or use the token of an App that has "Workflows: Read and write".';
  }
  if (status === 410 && route === "POST /issues") {
    return ISSUES_OFF_STEP;
  }
  const hidden = status === 404 && route.startsWith("POST /git/");
  if (!hidden && status !== 403) return void 0;
  if (!hidden && !/not accessible by|must have/i.test(reason)) {
    return `GitHub refuses ${error.request} (${reason}). Lift that restriction.`;
  }
  return fromFork ? "This run has a read-only token, because its pull request comes from a fork. Write `/codify` in a comment on the pull request's Conversation tab, where it runs with full rights." : permissionStep(permissionFor(error));
}
function lockOf({ route, reason }) {
  if (route.includes("/git/refs") && /queued for merging|added to a merge queue/i.test(reason)) {
    return "The follow-up PR is in a merge queue, which locks its branch, so it will merge as it stands. New rules wait until it has left the queue. To change that PR, take it out of the queue.";
  }
  const isLocked = route.includes("/comments") && /\blocked\b/i.test(reason);
  return isLocked ? "The conversation is locked, so Codify cannot reply. Unlock it to get replies." : void 0;
}
function asBlocked(error, fromFork) {
  const lock = lockOf(error);
  if (lock) return new LockedError(lock, { cause: error });
  const step = stepFor(error, fromFork);
  return step ? new BlockedError(step, { cause: error }) : void 0;
}

// src/hosts/github/failure.ts
var GitHubError = class extends Error {
  constructor(route, status, reason, headers = {}, request = route) {
    super(`GitHub ${status ? `answered ${status} to` : "did not answer"} ${request}: ${reason}`);
    this.route = route;
    this.status = status;
    this.reason = reason;
    this.headers = headers;
    this.request = request;
  }
  route;
  status;
  reason;
  headers;
  request;
};
var isOctokitError = (error) => error instanceof Error && error.name === "HttpError";
function fromOctokit(route, params, error) {
  if (!isOctokitError(error)) return error;
  if (error.cause instanceof InputError) return error.cause;
  const request = route.replace(/\{(\w+)\}/g, (_, name) => `${params[name]}`);
  if (!error.response) return new GitHubError(route, 0, error.message, {}, request);
  const { status, headers, data } = error.response;
  const details = (Array.isArray(data?.errors) ? data.errors : []).map(
    (each) => typeof each === "string" ? each : `${each.field ?? ""} ${each.message ?? each.code}`
  );
  const reason = [data?.message ?? "no reason given", ...details].join(": ").replace(/\s+/g, " ").trim();
  return new GitHubError(route, status, reason, headers, request);
}
var hasStatus = (error, ...statuses) => error instanceof GitHubError && statuses.includes(error.status);
var absentOn = (...statuses) => (error) => {
  if (!hasStatus(error, ...statuses)) throw error;
};

// src/hosts/github/retry.ts
var RETRIES = 3;
var LONGEST_WAIT = 300;
var LAG = 2e3;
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
  const response = await proxyFetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT) });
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
  allowance = new Allowance();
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
    this.allowance.take();
    try {
      const response = await this.request(route, params);
      this.allowance.note(response.headers);
      return response;
    } catch (error) {
      throw fromOctokit(name, params, error);
    }
  }
  inRepository(route, params) {
    const { owner, repo } = this.repository;
    return this.raw(route.replace(" ", " /repos/{owner}/{repo}"), { ...params, owner, repo }, route);
  }
};

// src/hosts/github/ancestor.ts
var PROBES = 64;
var DOUBLING = [0, ...Array.from({ length: 24 }, (_, power) => 2 ** power)];
function evenly(after, last) {
  const step = Math.ceil((last - after) / PROBES);
  return Array.from({ length: Math.ceil((last - after) / step) }, (_, at) => Math.min(last, after + (at + 1) * step));
}
async function byRest({ api }, head, seconds) {
  const { committer } = await api.send("GET /git/commits/{commit_sha}", { commit_sha: head });
  const until = new Date(Date.parse(committer.date) - (seconds + 1) * 1e3).toISOString();
  return (await api.send("GET /commits", { sha: head, until, per_page: 1 }))[0]?.sha;
}
async function ancestorBefore(github, head, seconds) {
  let [depths, young, cutOff] = [DOUBLING, 0, Number.NaN];
  for (; ; ) {
    const nodes = await github.graphql.each(
      depths,
      PROBES,
      (depth, bind) => `object(expression: ${bind("String", `${head}~${depth}`)}) { ... on Commit { oid committedDate } }`
    );
    if (Number.isNaN(cutOff)) cutOff = Date.parse(nodes[0]?.committedDate ?? "") - seconds * 1e3;
    if (Number.isNaN(cutOff) || nodes.includes(void 0)) return byRest(github, head, seconds);
    const at = nodes.findIndex((node) => !node || Date.parse(node.committedDate) < cutOff);
    const old = depths[at];
    young = depths[at - 1] ?? young;
    if (old === void 0 || old === young + 1) return nodes[at]?.oid;
    depths = evenly(young, old);
  }
}

// src/hosts/github/graphql.ts
var ROUTE = "POST /graphql";
var TOO_HEAVY = 413;
var UNKNOWN_FIELD = 501;
var STATUSES = {
  RATE_LIMITED: 429,
  RATE_LIMIT: 429,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  RESOURCE_LIMITS_EXCEEDED: TOO_HEAVY,
  MAX_NODE_LIMIT_EXCEEDED: TOO_HEAVY
};
var nodesOf = (list) => (list?.nodes ?? []).filter((node) => node !== null);
var timedOut = (reason) => /result of a timeout|respond to your request in time/i.test(reason);
var Graphql = class {
  constructor(api) {
    this.api = api;
  }
  api;
  absent = false;
  /** The repository's fields that `select` names. */
  repository(select) {
    return this.inRepository(select).catch((error) => this.giveWay(error));
  }
  query(query) {
    return this.send(query, {}).catch((error) => this.giveWay(error));
  }
  /** One field of the repository for each item, `most` in a request. A query that is too heavy is halved. */
  async each(items, most, field) {
    const nodes = [];
    for (let size = most; nodes.length < items.length; ) {
      const batch = items.slice(nodes.length, nodes.length + size);
      try {
        const answer2 = await this.inRepository(
          (bind) => batch.map((item, at) => `c${at}: ${field(item, bind)}`).join(" ")
        );
        nodes.push(...batch.map((_, at) => answer2?.[`c${at}`]));
      } catch (error) {
        if (!hasStatus(error, TOO_HEAVY) || batch.length === 1) {
          this.giveWay(error);
          break;
        }
        size = Math.ceil(batch.length / 2);
      }
    }
    return items.map((_, at) => nodes[at]);
  }
  giveWay(error) {
    if (hasStatus(error, 400, 404, 405)) this.absent = true;
    else if (!hasStatus(error, TOO_HEAVY, UNKNOWN_FIELD)) throw error;
  }
  async inRepository(select) {
    const { owner, repo } = this.api.repository;
    const bound = /* @__PURE__ */ new Map();
    const bind = (type, value) => {
      const variable = bound.get(type + value) ?? { name: `v${bound.size}`, type, value };
      bound.set(type + value, variable);
      return `$${variable.name}`;
    };
    const fields = `repository(owner: ${bind("String", owner)}, name: ${bind("String", repo)}) { ${select(bind)} }`;
    const variables = [...bound.values()];
    const data = await this.send(
      `query(${variables.map(({ name, type }) => `$${name}: ${type}!`).join(", ")}) { ${fields} }`,
      Object.fromEntries(variables.map(({ name, value }) => [name, value]))
    );
    if (data?.repository === null) throw new BlockedError(unseenStep(`${owner}/${repo}`));
    return data?.repository;
  }
  async send(query, variables) {
    if (this.absent) return void 0;
    return this.api.retrying(
      () => this.attempt(query, variables).catch((error) => {
        const late = hasStatus(error, 502, 504) && timedOut(error.reason);
        throw late ? new GitHubError(ROUTE, TOO_HEAVY, error.reason) : error;
      })
    );
  }
  async attempt(query, variables) {
    const { data: reply2, headers } = await this.api.raw(ROUTE, { baseUrl: this.api.root, query, variables });
    const error = reply2.errors?.find(({ type }) => type !== "NOT_FOUND");
    if (!error) return reply2.data ?? void 0;
    const unknownField = !reply2.data && !error.type && /doesn't exist on type|Cannot query field/.test(error.message);
    const status = unknownField ? UNKNOWN_FIELD : STATUSES[error.type ?? ""] ?? 502;
    const onPulls = error.path?.includes("associatedPullRequests");
    throw new GitHubError(onPulls ? `${ROUTE} for pulls` : ROUTE, status, error.message, headers);
  }
};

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
    labels: json.labels.map(({ name }) => name),
    writer: writerIn(json.body)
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
async function isClosedByBot({ api }, issue_number) {
  const { closed_by } = await api.send("GET /issues/{issue_number}", { issue_number });
  return closed_by?.type === "Bot" || /(?:\[bot\]|-bot|-robot)$/i.test(closed_by?.login ?? "");
}
async function pullFrom(github, branch) {
  const head = `${github.api.repository.owner}:${branch}`;
  for await (const page of github.api.pages("GET /pulls", { head, state: "all", sort: "created", direction: "desc" })) {
    const pull = page.map(toFollowUp).find((each) => each.branch === branch);
    if (pull)
      return pull.state === "closed" ? { ...pull, closedByBot: await isClosedByBot(github, pull.number) } : pull;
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
    await github.api.sleep(LAG);
    throw new StaleError(`The branch ${branch} changed before its pull request was opened (${error.reason}).`);
  }
}

// src/hosts/github/associated.ts
var COMMITS_PER_REQUEST = 50;
var ASSOCIATED_FIELDS = `associatedPullRequests(first: 5) { nodes {
  number title body mergedAt baseRefName headRefName headRefOid isCrossRepository
  repository { nameWithOwner } author { __typename login } labels(first: 100) { nodes { name } } } }`;
function restLogin(author) {
  if (author?.__typename !== "Bot") return author?.login ?? "ghost";
  return author.login === "copilot-swe-agent" ? "Copilot" : `${author.login}[bot]`;
}
var isHere = ({ fullName }, repository) => repository.toLowerCase() === fullName.toLowerCase();
var showsPulls = (commit) => commit?.associatedPullRequests?.nodes?.every(Boolean) ?? false;
function mergedOfNode(github, base, commit) {
  return nodesOf(commit?.associatedPullRequests).flatMap((node) => {
    if (!node.mergedAt || node.baseRefName !== base || !isHere(github, node.repository.nameWithOwner)) return [];
    return {
      number: node.number,
      title: node.title,
      state: "merged",
      mergedAt: node.mergedAt,
      head: node.headRefOid,
      branch: node.isCrossRepository ? void 0 : node.headRefName,
      author: restLogin(node.author),
      labels: nodesOf(node.labels).map(({ name }) => name),
      writer: writerIn(node.body)
    };
  });
}
async function mergedByRest(github, branch, commit_sha) {
  const list = await github.api.list("GET /commits/{commit_sha}/pulls", { commit_sha }).catch(absentOn(404, 422));
  return (list ?? []).filter(({ merged_at, base }) => merged_at && base.ref === branch && isHere(github, base.repo.full_name)).map(toPull);
}
async function mergedWith(github, commits) {
  const base = await github.defaultBranch();
  const nodes = await github.graphql.each(
    commits,
    COMMITS_PER_REQUEST,
    (oid, bind) => `object(oid: ${bind("GitObjectID", oid)}) { ... on Commit { ${ASSOCIATED_FIELDS} } }`
  );
  const pulls = [];
  for (const [at, oid] of commits.entries()) {
    const node = nodes[at];
    pulls.push(showsPulls(node) ? mergedOfNode(github, base, node) : await mergedByRest(github, base, oid));
  }
  return pulls;
}

// src/hosts/github/merged.ts
var USUAL_PUSH = 25;
var LATE_PAUSES = [2, 4, 8];
var oldestFirst = (pulls) => [...new Map(pulls.map((pull) => [pull.number, pull])).values()].sort(
  (a, b) => compareText(a.mergedAt ?? "", b.mergedAt ?? "") || a.number - b.number
);
async function* newestMerged(github, since) {
  const base = await github.defaultBranch();
  const reaches = (time) => time !== null && (!since || Date.parse(time) >= Date.parse(since));
  const query = { state: "closed", base, sort: "updated", direction: "desc", per_page: 100 };
  const listed = /* @__PURE__ */ new Set();
  let held = [];
  for await (const page of github.api.pages("GET /pulls", query)) {
    const fresh = page.filter(({ number, merged_at }) => reaches(merged_at) && !listed.has(number));
    for (const { number } of fresh) listed.add(number);
    held = oldestFirst([...held, ...fresh.map(toPull)]);
    if (!page.every(({ updated_at }) => reaches(updated_at))) break;
    const frontier = page.at(-1)?.updated_at ?? "";
    yield held.splice(held.findLastIndex(({ mergedAt = "" }) => mergedAt <= frontier) + 1).reverse();
  }
  yield held.reverse();
}
async function mergedSince(github, since) {
  const pulls = [];
  for await (const some of newestMerged(github, since)) pulls.push(...some);
  return pulls.reverse();
}
async function shortPush(github, before, after) {
  const answer2 = await github.graphql.repository(
    (bind) => `object(oid: ${bind("GitObjectID", after)}) {
      ... on Commit { history(first: ${USUAL_PUSH}) { nodes { oid parents(first: 1) { nodes { oid } } ${ASSOCIATED_FIELDS} } } } }`
  );
  const recent = new Map(nodesOf(answer2?.object?.history).map((node) => [node.oid, node]));
  const line = [];
  const parentOf = ({ parents }) => nodesOf(parents)[0]?.oid ?? "";
  for (let node = recent.get(after); node && showsPulls(node); node = recent.get(parentOf(node))) {
    line.push(node);
    if (parentOf(node) === before) return line;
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
var exists = (commit) => /^[0-9a-f]{40}$/.test(commit) && /[^0]/.test(commit);
async function pullsByCommit(github, before, after) {
  const base = await github.defaultBranch();
  const line = exists(before) && await shortPush(github, before, after);
  if (line) return line.map((node) => mergedOfNode(github, base, node));
  const commits = exists(before) && await pushedCommits(github, before, after).catch(absentOn(404, 422));
  return mergedWith(github, commits ? commits.reverse() : [after]);
}
async function looksMerged({ api }, commit_sha) {
  const commit = await api.send("GET /git/commits/{commit_sha}", { commit_sha }).catch(absentOn(404, 422));
  return /^GitHub\b/.test(commit?.committer.name ?? "") || /^.*#\d/.test(commit?.message ?? "");
}
async function mergedBetween(github, before, after, justArrived = false) {
  if (!exists(after) || before === after) return [];
  let pulls = await pullsByCommit(github, before, after);
  const isLate = () => pulls[0]?.length === 0;
  for (const seconds of justArrived && isLate() && await looksMerged(github, after) ? LATE_PAUSES : []) {
    await github.api.sleep(seconds * 1e3);
    pulls = await pullsByCommit(github, before, after);
    if (!isLate()) break;
  }
  return oldestFirst(pulls.flat());
}

// src/hosts/github/pull-commits.ts
function toPerson(signature, account) {
  return { name: signature?.name ?? account?.login ?? "", email: signature?.email ?? "", login: account?.login };
}
var toCommit = ({ sha, parents, commit, author, committer }, merged) => ({
  sha,
  parents: parents.map((parent) => parent.sha),
  author: toPerson(commit.author, author),
  committer: toPerson(commit.committer, committer),
  date: commit.author?.date ?? commit.committer?.date ?? merged,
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
var isEarlier = (other, { number, mergedAt }) => other.number !== number && (!mergedAt || (other.mergedAt ?? "") < mergedAt);
async function commitsOf(github, { number, head, mergedAt }) {
  const listed = await github.api.list("GET /pulls/{pull_number}/commits", { pull_number: number });
  if (listed.length >= LIMITS.commitsPerPull && !listed.some(({ sha }) => sha === head)) {
    throw new InputError(
      `#${number} has over ${LIMITS.commitsPerPull} commits, which is the limit. Learn from a part of it with \`codify learn --range\`.`
    );
  }
  const commits = inGitOrder(
    listed.map((json) => toCommit(json, mergedAt ?? (/* @__PURE__ */ new Date()).toISOString())),
    head
  );
  if (commits.length < 2) return commits;
  const merges = await mergedWith(
    github,
    commits.map(({ sha }) => sha)
  );
  return commits.filter((_, at) => !merges[at]?.some((other) => isEarlier(other, { number, mergedAt })));
}

// src/hosts/github/review-nodes.ts
function allOf(list) {
  const nodes = list?.nodes?.filter((node) => node !== null);
  return nodes?.length === list?.totalCount ? nodes : void 0;
}
var ifAll = (items) => items?.every((item) => item !== void 0) ? items : void 0;
var PERSON = "name email user { login }";
var SAID = "fullDatabaseId body url state author { __typename login }";
var COMMIT_FIELDS = `oid message authoredDate author { ${PERSON} } committer { ${PERSON} }
  parents(first: 2) { totalCount nodes { oid } }`;
var THREAD_FIELDS = `diffSide startDiffSide comments(first: 20) { totalCount nodes {
  ${SAID} createdAt path diffHunk subjectType originalLine originalStartLine originalCommit { oid } } }`;
var REVIEW_FIELDS = `${SAID} submittedAt commit { oid }`;
var toPerson2 = (node) => node?.name && node.email ? { name: node.name, email: node.email, login: node.user?.login } : void 0;
function commitOfNode(node) {
  const [author, committer] = [toPerson2(node.author), toPerson2(node.committer)];
  const parents = allOf(node.parents)?.map(({ oid }) => oid);
  if (!author || !committer || !parents) return void 0;
  return { sha: node.oid, parents, author, committer, date: node.authoredDate, message: node.message };
}
var saidJson = ({ fullDatabaseId, body, url, author }) => ({
  id: Number(fullDatabaseId),
  body,
  html_url: url,
  user: author && { login: restLogin(author), type: author.__typename }
});
function commentsOfThread({ diffSide, startDiffSide, comments }) {
  const nodes = allOf(comments)?.filter(({ state: state2 }) => state2 !== "PENDING");
  if (!nodes?.every((node) => node.fullDatabaseId && node.originalCommit)) return void 0;
  return nodes.map(
    (node, at) => toComment({
      ...saidJson(node),
      in_reply_to_id: at > 0 ? Number(nodes[0]?.fullDatabaseId) : void 0,
      created_at: node.createdAt,
      path: node.path,
      diff_hunk: node.diffHunk,
      original_commit_id: node.originalCommit?.oid,
      original_line: node.originalLine,
      original_start_line: node.originalStartLine,
      side: diffSide,
      start_side: startDiffSide,
      subject_type: node.subjectType.toLowerCase()
    })
  );
}
var hasSummary = ({ body, state: state2 }) => Boolean(body) && state2 !== "PENDING" && state2 !== "DISMISSED";
var summaryOfNode = (node) => node.fullDatabaseId && node.submittedAt ? toComment({ ...saidJson(node), submitted_at: node.submittedAt, commit_id: node.commit?.oid }) : void 0;

// src/hosts/github/read-ahead.ts
var PULLS_PER_REQUEST = 25;
var PAGE = 100;
var USUAL_SIZE = { commits: 40, threads: 50 };
var MERGES = "associatedPullRequests(first: 5) { nodes { number mergedAt baseRefName repository { nameWithOwner } } }";
function pullField(number, { commits, threads }) {
  const first = (count) => count > PAGE ? 1 : Math.max(1, count);
  return `pullRequest(number: ${number}) {
    commits(first: ${first(commits)}) { totalCount nodes { commit { ${COMMIT_FIELDS} ${commits > 1 ? MERGES : ""} } } }
    reviewThreads(first: ${first(threads)}) { totalCount nodes { ${THREAD_FIELDS} } }
    reviews(first: ${PAGE}) { totalCount nodes { ${REVIEW_FIELDS} } } }`;
}
function ownCommits(github, base, pull, node) {
  const nodes = allOf(node.commits)?.map(({ commit }) => commit) ?? [];
  const commits = ifAll(nodes.map(commitOfNode));
  if (!commits?.some(({ sha }) => sha === pull.head)) return void 0;
  if (commits.length === 1) return commits;
  const mergedEarlier = (other) => other?.mergedAt && other.baseRefName === base && isHere(github, other.repository.nameWithOwner) && isEarlier({ number: other.number, mergedAt: other.mergedAt }, pull);
  const merges = new Map(nodes.map(({ oid, associatedPullRequests }) => [oid, associatedPullRequests?.nodes]));
  if (![...merges.values()].every((others) => others?.every(Boolean))) return void 0;
  return inGitOrder(commits, pull.head).filter(({ sha }) => !merges.get(sha)?.some(mergedEarlier));
}
async function readAhead(github, pulls) {
  const base = await github.defaultBranch();
  const nodes = await github.graphql.each(
    pulls,
    PULLS_PER_REQUEST,
    ({ number }) => pullField(number, github.pullSizes.get(number) ?? USUAL_SIZE)
  ).catch(absentOn(502, 504));
  return pulls.map((pull, at) => {
    const node = nodes?.[at];
    if (!node) return {};
    return {
      commits: ownCommits(github, base, pull, node),
      comments: ifAll(allOf(node.reviewThreads)?.map(commentsOfThread))?.flat().sort((a, b) => a.id - b.id),
      summaries: ifAll(allOf(node.reviews)?.filter(hasSummary).map(summaryOfNode))
    };
  });
}
function partsOf(github, pull) {
  const known = github.pullParts.get(pull);
  if (known) return known;
  const parts = readAhead(github, [pull]).then(([first = {}]) => first);
  github.pullParts.set(pull, parts);
  parts.catch(() => github.pullParts.delete(pull));
  return parts;
}

// src/hosts/github/archive.ts
var createArchive = (github) => ({
  mergedPulls: (since) => newestMerged(github, since),
  within: (requests, work) => github.api.allowance.within(requests, work),
  ancestorBefore: (head, seconds) => ancestorBefore(github, head, seconds),
  async readAhead(pulls) {
    github.objects.blobs.forget();
    github.pullParts.clear();
    const parts = await readAhead(github, pulls);
    for (const [at, pull] of pulls.entries()) github.pullParts.set(pull, Promise.resolve(parts[at] ?? {}));
  }
});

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
  forget() {
    this.known.clear();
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
    const nodes = await this.graphql.each(
      missing,
      BLOBS_PER_REQUEST,
      (oid, bind) => `object(oid: ${bind("GitObjectID", oid)}) { ${BLOB_FIELDS} }`
    );
    for (const node of nodes) await this.ofNode(node);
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
var MAILMAP = ".mailmap";
function refField({ branch, paths }, bind) {
  const ref = branch === "HEAD" ? "defaultBranchRef" : `ref(qualifiedName: ${bind("String", `refs/heads/${branch}`)})`;
  const files = paths.slice(0, BLOBS_PER_REQUEST).map((path, at) => `f${at}: file(path: ${bind("String", path)}) { object { ${BLOB_FIELDS} } }`);
  return `${ref} { name target { oid ... on Commit { tree { oid } ${files.join(" ")} } } }`;
}
var isWhole = (node) => !node || node.target !== null && Object.values(node.target).every((file) => Object(file).object !== null);
async function viewOfNode({ objects }, node, paths) {
  if (!node?.target) return void 0;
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
async function readBranches(github, asked) {
  const takesMailmap = ({ branch, paths }) => branch === "HEAD" && paths.length > 0;
  const wanted = asked.map((each) => takesMailmap(each) ? { ...each, paths: [...each.paths, MAILMAP] } : each);
  const nodes = await github.graphql.repository(
    (bind) => ["defaultBranchRef { name }", ...wanted.map((each, at) => `r${at}: ${refField(each, bind)}`)].join(" ")
  );
  github.defaultBranchName = nodes?.defaultBranchRef?.name ?? github.defaultBranchName;
  const views = [];
  for (const [at, each] of wanted.entries()) {
    const node = nodes?.[`r${at}`];
    const view = nodes && isWhole(node) ? await viewOfNode(github, node, each.paths) : await viewByRest(github, each);
    if (takesMailmap(each)) github.objects.atHead.set(MAILMAP, view?.files.get(MAILMAP));
    views.push(view);
  }
  return views;
}

// src/hosts/github/changes.ts
var LOOK_UPS_PER_REQUEST = 500;
var MOST_PATHS = 100;
var LEAST_COMMITS = 3;
var PULLS_PER_REQUEST2 = 50;
var STATUSES2 = {
  added: "added",
  copied: "added",
  removed: "removed",
  deleted: "removed"
};
function toChangedFile(file) {
  const path = file.filename;
  if (file.status === "renamed") return { path, previousPath: file.previous_filename, status: "renamed" };
  return { path, status: STATUSES2[file.status] ?? "modified" };
}
var PULL_FIELDS = "changedFiles files(first: 100) { nodes { path changeType } } commits { totalCount } reviewThreads { totalCount }";
async function pathsOf({ graphql, pullFiles, pullSizes }, pulls) {
  const nodes = await graphql.each(pulls, PULLS_PER_REQUEST2, ({ number }) => `pullRequest(number: ${number}) { ${PULL_FIELDS} }`).catch(absentOn(502, 504));
  return pulls.map(({ number, state: state2 }, at) => {
    const node = nodes?.[at];
    if (node) pullSizes.set(number, { commits: node.commits.totalCount, threads: node.reviewThreads.totalCount });
    const listed = nodesOf(node?.files);
    if (!node?.files?.nodes || listed.length !== node.changedFiles) return void 0;
    const files = listed.map(({ path, changeType }) => ({
      path,
      status: STATUSES2[changeType.toLowerCase()] ?? "modified"
    }));
    if (state2 === "merged" && listed.every(({ changeType }) => changeType !== "RENAMED")) pullFiles.set(number, files);
    return files.map(({ path }) => path);
  });
}
async function changesOf2({ api }, ref) {
  const files = [];
  for await (const page of api.pages("GET /commits/{ref}", { ref })) files.push(...page.files ?? []);
  return files.map(toChangedFile);
}
async function editsOf({ graphql }, commits, likely) {
  const edits = /* @__PURE__ */ new Map();
  const plain = commits.flatMap(({ sha, parents: [parent, other] }) => {
    const paths = likely.get(sha) ?? [];
    return parent && !other && paths.length > 0 && paths.length <= MOST_PATHS ? { sha, parent, paths } : [];
  });
  if (plain.length < LEAST_COMMITS) return edits;
  const names = unique(
    plain.flatMap(({ sha, parent, paths }) => [
      sha,
      ...paths.flatMap((path) => [`${parent}:${path}`, `${sha}:${path}`])
    ])
  );
  const nodes = await graphql.each(
    names,
    LOOK_UPS_PER_REQUEST,
    (name, bind) => name.includes(":") ? `object(expression: ${bind("String", name)}) { oid }` : `object(oid: ${bind("GitObjectID", name)}) { ... on Commit { count: changedFilesIfAvailable } }`
  ).catch(absentOn(502, 504));
  const found = new Map(names.map((name, at) => [name, nodes?.[at]]));
  for (const { sha, parent, paths } of plain) {
    const edited = paths.filter((path) => {
      const [before, after] = [found.get(`${parent}:${path}`), found.get(`${sha}:${path}`)];
      return before && after && before.oid !== after.oid;
    });
    const files = edited.map((path) => ({ path, status: "modified" }));
    if (files.length === found.get(sha)?.count) edits.set(sha, files);
  }
  return edits;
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
    folder !== branch && await headOf(github, folder) ? inTheWayStep(branch, folder) : rulesetStep(reason)
  );
}
async function isBehindWorkflows(github, { expected, base }, error) {
  const cause = error instanceof BlockedError && error.cause;
  if (expected || !base || !(cause instanceof GitHubError && needsWorkflows(cause))) return false;
  return await headOf(github, await github.defaultBranch()) !== base;
}
async function moveBranch(github, commit, sha) {
  const { api } = github;
  const { branch, expected } = commit;
  const stale = () => new StaleError(`The branch ${branch} moved while Codify was working on it.`);
  const move2 = async () => {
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
    await api.retrying(move2, hasMoved);
  } catch (error) {
    if (await isBehindWorkflows(github, commit, error)) throw stale();
    if (!hasStatus(error, 404, 409, 422)) throw error;
    if (await hasMoved()) return;
    if (/update failed/i.test(error.reason)) throw await whyRefused(github, branch, error.reason);
    if (error.status === 422 && !/fast.forward|already exists|does not exist|cannot be updated/i.test(error.reason))
      throw error;
    await api.sleep(LAG);
    throw stale();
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

// src/hosts/github/folders.ts
import { createHash as createHash2 } from "node:crypto";
var FOLDER = "040000";
var EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
var FEW_FOLDERS = 10;
var FOLDERS_PER_QUERY = 100;
var LEVELS_PER_QUERY = 4;
var treeFields = (levels) => `... on Tree { entries { name mode oid ${levels > 1 ? `object { ${treeFields(levels - 1)} }` : ""} } }`;
function treeId(children) {
  const bytes = Buffer.concat(
    children.flatMap(({ name, mode, oid }) => [Buffer.from(`${Number(mode)} ${name}\0`), Buffer.from(oid, "hex")])
  );
  return createHash2("sha1").update(`tree ${bytes.length}\0`).update(bytes).digest("hex");
}
var Folders = class {
  constructor(api, graphql) {
    this.api = api;
    this.graphql = graphql;
  }
  api;
  graphql;
  known = /* @__PURE__ */ new Map([[EMPTY_TREE, []]]);
  /** The paths whose recursive listing GitHub has cut short. */
  large = /* @__PURE__ */ new Set();
  /** Every file below a tree. */
  async list(root) {
    for (; ; ) {
      const [files, missing] = [[], /* @__PURE__ */ new Map()];
      const walk = (oid, prefix) => {
        const children = this.known.get(oid);
        if (!children) missing.set(oid, prefix);
        for (const { name, mode, oid: oid2 } of children ?? []) {
          if (mode === FOLDER) walk(oid2, `${prefix}${name}/`);
          else files.push({ path: prefix + name, mode, oid: oid2 });
        }
      };
      walk(root, "");
      if (missing.size === 0) return files;
      if (missing.size > FEW_FOLDERS) await this.byGraphql([...missing.keys()]);
      for (const [oid, prefix] of missing) if (!this.known.has(oid)) await this.byRest(oid, prefix);
    }
  }
  async byGraphql(oids) {
    const keep = (oid, node) => {
      if (!node?.entries) return;
      const children = node.entries.map(({ name, mode, oid: oid2 }) => ({
        name,
        mode: mode.toString(8).padStart(6, "0"),
        oid: oid2
      }));
      this.known.set(oid, children);
      for (const entry of node.entries) keep(entry.oid, entry.object);
    };
    const nodes = await this.graphql.each(
      oids,
      FOLDERS_PER_QUERY,
      (oid, bind) => `object(oid: ${bind("GitObjectID", oid)}) { ${treeFields(LEVELS_PER_QUERY)} }`
    );
    for (const [at, oid] of oids.entries()) keep(oid, nodes[at]);
  }
  async byRest(tree_sha, prefix) {
    const deep = !this.large.has(prefix);
    const { tree, truncated } = await this.api.send("GET /git/trees/{tree_sha}", {
      tree_sha,
      ...deep && { recursive: "1" }
    });
    if (truncated) this.large.add(prefix);
    const inside = groupBy(tree, ({ path }) => path.slice(0, path.lastIndexOf("/") + 1));
    const below = deep ? tree.filter(({ type }) => type === "tree") : [];
    for (const [folder, id] of [["", tree_sha], ...below.map(({ path, sha }) => [`${path}/`, sha])]) {
      const children = (inside.get(folder) ?? []).map(({ path, mode, sha }) => ({
        name: path.slice(folder.length),
        mode,
        oid: sha
      }));
      if (!deep || !truncated || treeId(children) === id) this.known.set(id, children);
    }
  }
};

// src/hosts/github/objects.ts
var Objects = class {
  constructor(api, graphql) {
    this.api = api;
    this.graphql = graphql;
    this.blobs = new Blobs(api, graphql);
    this.folders = new Folders(api, graphql);
  }
  api;
  graphql;
  blobs;
  /** The tree of each commit that an answer has shown. */
  treeIds = /* @__PURE__ */ new Map();
  /** Files of the default branch that came along when its head was read. */
  atHead = /* @__PURE__ */ new Map();
  trees = /* @__PURE__ */ new Map();
  folders;
  async treeId(commit) {
    const id = this.treeIds.get(commit) ?? (await this.api.send("GET /git/commits/{commit_sha}", { commit_sha: commit })).tree.sha;
    this.treeIds.set(commit, id);
    return id;
  }
  async tree(commit) {
    const id = await this.treeId(commit);
    const tree = this.trees.get(id) ?? this.toTree(await this.folders.list(id));
    this.trees.set(id, tree);
    return tree;
  }
  async files(wanted) {
    const cameAlong = ({ commit, path }) => commit === "HEAD" && this.atHead.has(path);
    if (wanted.every(cameAlong)) return wanted.map(({ path }) => this.atHead.get(path));
    const nodes = await this.graphql.each(
      wanted,
      BLOBS_PER_REQUEST,
      ({ commit, path }, bind) => `object(expression: ${bind("String", `${commit}:${path}`)}) { ${BLOB_FIELDS} }`
    );
    const files = [];
    for (const [at, file] of wanted.entries()) {
      files.push(nodes[at] === void 0 ? await this.fileByRest(file) : await this.blobs.ofNode(nodes[at]));
    }
    return files;
  }
  /** Not by the contents API, which follows symlinks. */
  async fileByRest({ commit, path }) {
    const tree = await this.tree(commit).catch(absentOn(404, 422));
    return (await tree?.read([path]))?.get(path);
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
  /** The files of merged PRs that were listed together, by number. */
  pullFiles = /* @__PURE__ */ new Map();
  pullSizes = /* @__PURE__ */ new Map();
  pullParts = /* @__PURE__ */ new Map();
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
    const ask2 = () => this.api.raw("GET /user", {});
    const user = await this.api.retrying(ask2).catch((error) => absentOn(403, 404)(error.cause ?? error));
    return user?.data.login;
  }
};

// src/hosts/github/history.ts
function remembering(ask2) {
  const answers = /* @__PURE__ */ new Map();
  return async (pull) => {
    const key = `${pull.number} ${pull.head}`;
    const answer2 = answers.get(key) ?? await ask2(pull);
    answers.set(key, answer2);
    return answer2;
  };
}
function createHistory(github) {
  const { api } = github;
  const changed = /* @__PURE__ */ new Map();
  const pathsByPull = /* @__PURE__ */ new Map();
  const likely = /* @__PURE__ */ new Map();
  return {
    pull: (number) => readPull(github, number),
    files: (wanted) => github.objects.files(wanted),
    commits: remembering(async (pull) => {
      const commits = (await partsOf(github, pull)).commits ?? await commitsOf(github, pull);
      for (const { sha } of commits) likely.set(sha, pathsByPull.get(pull.number) ?? []);
      return commits;
    }),
    changedFiles: remembering(async ({ number }) => {
      const files = github.pullFiles.get(number) ?? (await api.list("GET /pulls/{pull_number}/files", { pull_number: number })).map(toChangedFile);
      pathsByPull.set(
        number,
        files.map(({ path }) => path)
      );
      return files;
    }),
    comments: async (pull) => (await partsOf(github, pull)).comments ?? (await api.list("GET /pulls/{pull_number}/comments", { pull_number: pull.number })).map(toComment),
    summaries: remembering(
      async (pull) => (await partsOf(github, pull)).summaries ?? (await api.list("GET /pulls/{pull_number}/reviews", { pull_number: pull.number })).filter(hasSummary).map(toComment)
    ),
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

// src/hosts/github/other.ts
var ACTION_REMEDY = "A workflow's own token reads no other private repository: give the Action's input `extends-token` one that can read its contents. A run for a fork's PR gets no secrets.";
var isAsClosed = (here, there) => here.private && here.owner.login.toLowerCase() === there.owner.login.toLowerCase() && (here.visibility !== "internal" || there.visibility === "internal");
function explained(error, remedy) {
  const cause = error instanceof BlockedError ? error.cause : error;
  const status = cause instanceof GitHubError ? cause.status : void 0;
  if (status === void 0 && !(error instanceof BlockedError)) return error;
  if (status === 404) return new InputError(`It does not exist, or it is private. Check the name. ${remedy}`);
  const isRefusal = hasStatus(cause, 401, 403) && !/rate limit/i.test(cause.reason);
  if (isRefusal) return new InputError(`GitHub refused the token (${status}). ${remedy}`);
  return new InputError("GitHub did not answer for it, or the token's requests are used up. The next run tries again.");
}
async function openOther(own, client, name, commit) {
  const [owner = "", repo = ""] = name.split("/");
  const { clientFor, remedy = ACTION_REMEDY } = own.repository.others ?? {};
  const fail = (error) => {
    throw explained(error, remedy);
  };
  const open = async () => {
    const api = new Api(await clientFor?.(owner, repo) ?? client, { owner, repo, url: "" }, own.sleep);
    const github = new Connection(api);
    const there = await api.send("GET ", {});
    const head = commit ?? await headOf(github, there.default_branch);
    if (!head) throw new InputError("It has no commits.");
    const tree = await github.objects.tree(head).catch(absentOn(...commit ? [404, 422] : []));
    if (!tree)
      throw new InputError("It lacks the commit that the submodule is at. Push that commit, or update the submodule.");
    const isQuotable = there.private === false || isAsClosed(await own.send("GET ", {}), there);
    return {
      tree: { entries: tree.entries, read: (paths) => tree.read(paths).catch(fail) },
      quotable: isQuotable ? "anywhere" : "nowhere"
    };
  };
  return open().catch(fail);
}

// src/hosts/github/readiness.ts
var import_yaml = __toESM(require_dist(), 1);

// src/hosts/github/reviewers.ts
var isTeam = (name) => name.includes("/");
var teamStep = (team) => `This token cannot see the team ${team}, and a workflow's own token never can. Name people as reviewers, or use the token of an App that has the organization permission "Members: Read-only".`;
async function ask({ api }, pull_number, names) {
  const reviewers = names.filter((name) => !isTeam(name));
  const team_reviewers = names.flatMap((name) => name.split("/").slice(1));
  try {
    await api.send("POST /pulls/{pull_number}/requested_reviewers", { pull_number, reviewers, team_reviewers });
    return void 0;
  } catch (error) {
    const cause = error instanceof BlockedError && team_reviewers.length > 0 ? error.cause : error;
    if (!hasStatus(cause, 403, 404, 422)) throw error;
    return cause;
  }
}
function whyNot(name, number, { status, reason }) {
  const refused = `GitHub would not ask ${name} to review #${number}`;
  if (isTeam(name) && (status !== 422 || /could not resolve/i.test(reason))) return `${refused}. ${teamStep(name)}`;
  const remedy = /author/i.test(reason) ? "The token is theirs: name someone else" : "Give them access, or correct the name";
  return `${refused} (${reason}). ${remedy} in ${SETTINGS_PATH}.`;
}
async function requestReviews(github, number, names) {
  const together = names.length > 0 && await ask(github, number, names);
  if (!together) return;
  const reasons = [];
  for (const name of names) {
    const refusal = names.length > 1 ? await ask(github, number, [name]) : together;
    if (refusal) reasons.push(whyNot(name, number, refusal));
  }
  if (reasons.length > 0) throw new InputError(reasons.join(" "));
}

// src/hosts/github/readiness.ts
var PERMISSIONS = ["contents", "pull_requests", "issues"];
var STOPPING_RULES = /^(?:creation|update|pull_request|merge_queue|required_(?:status_checks|deployments|linear_history))$/;
var ifReadable = (reading) => reading.catch((error) => {
  if (error instanceof GitHubError || error instanceof BlockedError) return void 0;
  throw error;
});
function lackingIn(workflow, job) {
  const document = (0, import_yaml.parseDocument)(workflow);
  const { jobs, permissions } = document.errors.length === 0 && document.toJS() || {};
  const ids = Object.keys(jobs ?? {});
  const id = job ?? (ids.length === 1 ? ids[0] : void 0);
  const granted = id && jobs?.[id] ? jobs[id].permissions ?? permissions : void 0;
  if (!granted) return void 0;
  return PERMISSIONS.filter((name) => granted !== "write-all" && granted[name.replace("_", "-")] !== "write");
}
async function stoppingRules({ api }) {
  const types = /* @__PURE__ */ new Set();
  for (const branch of [LEDGER_BRANCH, `${FOLLOW_UP_PREFIX}1`]) {
    const rules = await ifReadable(api.list("GET /rules/branches/{branch}", { branch }));
    if (!rules) return void 0;
    for (const { type } of rules) if (STOPPING_RULES.test(type)) types.add(type);
  }
  return [...types];
}
async function readiness(github) {
  const { api } = github;
  const { workflow = WORKFLOW_PATH, job } = api.repository;
  const [obstacles, unknown] = [[], []];
  const [base, inTheWay] = await readBranches(github, [
    { branch: "HEAD", paths: [SETTINGS_PATH, workflow] },
    { branch: "codify", paths: [] }
  ]);
  const repository = await ifReadable(api.send("GET ", {}));
  if (repository?.archived) obstacles.push("The repository is archived. Unarchive it, under Settings > General.");
  if (repository?.has_issues === false) obstacles.push(ISSUES_OFF_STEP);
  if (inTheWay) obstacles.push(inTheWayStep(LEDGER_BRANCH, "codify"));
  const rules = await stoppingRules(github);
  if (rules?.length) obstacles.push(rulesetStep(`${rules.join(", ")}; unless the token may bypass it`));
  unknown.push(
    `Whether a ${rules ? "classic branch protection" : "ruleset or a branch protection"} covers \`codify/\`.`
  );
  const login = await ifReadable(github.login());
  const isWorkflowToken = /^github-actions(?:\[bot\])?$/.test(login ?? "");
  const lacking = isWorkflowToken ? lackingIn(textOrNothing(base?.files.get(workflow)) ?? "", job) : void 0;
  obstacles.push(...(lacking ?? []).map((name) => permissionStep({ name, level: "write" })));
  if (login && !isWorkflowToken && !login.endsWith("[bot]") && repository?.permissions?.push === false) {
    obstacles.push(`The token is that of ${login}, who may not write here. Give them write access.`);
  } else if (!lacking) unknown.push("Whether the token may write contents, pull requests and issues.");
  if (!isWorkflowToken) return { obstacles, unknown };
  const { reviewers } = parseSettings(base?.files.get(SETTINGS_PATH)).followUp;
  obstacles.push(...reviewers.filter(isTeam).map(teamStep));
  const actions = await ifReadable(api.send("GET /actions/permissions/workflow", {}));
  if (actions?.can_approve_pull_request_reviews === false) obstacles.push(ACTIONS_PULLS_STEP);
  if (!actions) {
    unknown.push(
      'Whether "Allow GitHub Actions to create and approve pull requests" is on, under Settings > Actions > General. It is off by default.'
    );
  }
  return { obstacles, unknown };
}

// src/hosts/github/forge.ts
function createForge(client, repository, sleep) {
  const api = new Api(client, repository, sleep);
  const github = new Connection(api);
  return {
    url: repository.url,
    history: createHistory(github),
    archive: createArchive(github),
    branches: (wanted) => readBranches(github, wanted),
    readiness: () => readiness(github),
    tree: (commit) => github.objects.tree(commit),
    commit: (commit) => writeCommit(github, commit),
    mergedSince: (since) => mergedSince(github, since),
    mergedBetween: (before, after, justArrived) => mergedBetween(github, before, after, justArrived),
    setUpAt: (head, earliest) => setUpAt(github, head, earliest),
    pathsOf: (pulls) => pathsOf(github, pulls),
    pullFrom: (branch) => pullFrom(github, branch),
    otherRepository: (name, commit) => openOther(api, client, name, commit),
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
| \`/codify RULE\` | States a rule, or one for each item of a list. Start with \`--skill NAME\` to choose its skill. |
| \`/codify force [ID]\` | Proposes a rule as it stands, though Codify held it back. It replaces a rule that says the opposite. |
| \`/codify reject ID [why]\` | Drops a rule. It is not proposed again. |
| \`/codify retire ID [why]\` | Proposes to remove a rule that was merged. |
| \`/codify move ID SKILL\` | Moves a rule to another skill. |
| \`/codify skip\` | Learns nothing from this PR, and withdraws its unmerged rules. |
| \`/codify explain ID\` | Shows a rule's evidence and history. |
| \`/codify status\` | Lists the rules. |
| \`/codify help\` | Shows this table. |`;
var CHANGES = {
  add: "Proposed for",
  strengthen: "Proposed an example for it in",
  retire: "Proposed to remove from",
  move: "Proposed to move to"
};
var MOST_CHOICES = 8;
var STATE_IT = 'To state a rule, comment `/codify` and one sentence, such as `/codify Write "email", not "e-mail".`';
var nameOf = (entry) => `${wordingOf(entry)} (${code(entry.rule.id)})`;
var command = (...words) => code(["/codify", ...words].join(" "));
function describe(entry, conflict) {
  const { rule, change, held, target, status, replaces } = entry;
  const name = nameOf(entry);
  const [force2, reject] = [command("force", rule.id), command("reject", rule.id)];
  const settle = `To replace the old rule with this one, comment ${force2}.`;
  if (held?.reason === "conflict")
    return `Not added: ${name}

${held.detail}

${settle} To drop it, comment ${reject}.`;
  if (conflict) return `Not added: ${skippedLine(conflict)}

${settle}`;
  if (change) {
    const more = change.kind === "retire" ? ` To keep it, comment ${force2}.` : replaces && ` It replaces ${code(replaces.line)}.`;
    return `${CHANGES[change.kind]} ${code(target ?? "")}: ${name}${more ?? ""}`;
  }
  if (isRefused(entry)) return `This rule is ${status}: ${name} To bring it back, comment ${force2}.`;
  if (held?.reason === "duplicate")
    return `Not added: ${name}

${held.detail}

If that is another rule, comment ${force2} to add this one.`;
  if (held?.reason === "hand-off") return `${name}

${fence(held.detail)}`;
  if (held?.reason !== "quality") return void 0;
  return `> ${name}

${held.detail}

Answer with \`/codify\` and the reworded rule. Or comment ${force2} to propose it as it is, or ${reject} to drop it.`;
}
function renderReply(concerned, allSkipped, notes, adds) {
  const lines = /* @__PURE__ */ new Map();
  const settled = ({ status }) => Number(status === "promoted" || status === "rejected" || status === "retired");
  for (const entry of concerned.toSorted((a, b) => settled(a) - settled(b) || compareText(a.rule.id, b.rule.id))) {
    const line = describe(
      entry,
      allSkipped.find(({ reason, rule }) => reason === "conflict" && rule === entry.rule.id)
    );
    if (line) lines.set(entry.rule.id, line);
  }
  const skipped = allSkipped.filter(({ rule }) => !lines.has(rule));
  const rest = skipped.length <= 3 ? skipped.map(skippedLine) : [renderSkipped(skipped)];
  return fitBody(adds && lines.size === 0 ? "No rule was added." : "", [...lines.values(), ...rest, ...notes]);
}
function renderNothingLearned(corrections) {
  if (corrections.length === 0) return STATE_IT;
  const read = corrections.length === 1 ? "The edit fits" : `The ${corrections.length} edits fit`;
  return `${read} no convention that Codify knows, and no swap of one term for another. Codify cannot tell what holds for other pages.

${STATE_IT}`;
}
var renderUnread = () => "The text below the command does not read as an instruction, so it was not taken as a rule.";
function renderSkip(withdrawn, merged) {
  return [
    "Codify will learn nothing from this PR.",
    ...withdrawn.map((entry) => `Withdrawn: ${nameOf(entry)}`),
    ...merged.map(
      (entry) => `Merged already: ${nameOf(entry)} To remove it, comment ${command("retire", entry.rule.id)}.`
    )
  ].join("\n\n");
}
var renderMisspelt = (meant) => `Nothing was changed. Did you mean ${command(shorten(meant, 300))}?`;
function renderChoice(verb, entries) {
  const typed = (id) => command(verb ?? "explain", id, ...verb === "move" ? ["SKILL"] : []);
  const items = entries.slice(0, MOST_CHOICES).map((entry) => `- ${typed(entry.rule.id)}: ${wordingOf(entry)}`);
  if (!verb) {
    const reword = "To reword a rule, edit its line and keep its marker.";
    return [`Nothing was changed. What should Codify do with this rule? ${reword}`, items.join("\n"), HELP].join(
      "\n\n"
    );
  }
  const question = items.length > 0 ? `Did you mean ${items.length > 1 ? "one of these" : "this"}?

${items.join("\n")}

` : `Which rule do you mean? Comment ${typed("ID")}. `;
  return `Nothing was changed. ${question}\`/codify status\` lists the ids. If your words were a new rule, put \`rule:\` before them.`;
}
function finishReply(reply2, { followUp }) {
  return followUp ? `${reply2}

The follow-up PR is ${pullLink(followUp.number, void 0)}.` : reply2;
}
var renderFailure = (message) => `Codify could not do that. ${prose(message)}`;

// src/jobs/shared/on-forge.ts
function nameOnServer(address, own) {
  const [, host, name = ""] = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(address) ?? [];
  return host?.toLowerCase() === new URL(own).hostname && isRepositoryName(name) ? name : void 0;
}
function findOnForge(forge, head) {
  return async (name) => {
    const [tree, folder] = [await forge.tree(head), asFolder(name)];
    const inside = subtree(tree, folder);
    if (inside) return { tree: inside, quotable: "anywhere" };
    const pinned = tree.entries.find(({ path, mode }) => path === folder && mode === MODES.submodule);
    if (pinned) {
      const module = (await submodulesIn(tree, forge.url)).find(({ path }) => path === folder);
      const repository = module && nameOnServer(module.address, forge.url);
      if (repository) return forge.otherRepository(repository, pinned.oid);
      throw new InputError("That submodule is not on this GitHub server, so only the command line can read it.");
    }
    if (isRepositoryName(name)) return isAddressOf(forge.url, name) ? void 0 : forge.otherRepository(name);
    throw new InputError(
      "It is no folder of the default branch, and only the command line reads other folders. In `extends`, name its repository as OWNER/NAME."
    );
  };
}

// src/jobs/github/due.ts
var LOOK_BACK_DAYS = 14;
async function dueOnPush(forge, { before, after }, head, cursor) {
  if (!cursor || after !== head || cursor === head) {
    return { pulls: await forge.mergedBetween(before, after, true), from: cursor ?? before, to: cursor ?? before };
  }
  return { pulls: await forge.mergedBetween(cursor, head, true), from: cursor, to: before };
}
function lookBack({ ledgerSession, now }, { kind }, cursor) {
  const { started } = ledgerSession.ledger;
  const earliest = daysBefore(now, LOOK_BACK_DAYS);
  if (kind === "catch-up" && !cursor) return earliest;
  return kind === "promote" && started ? [daysBefore(new Date(started), -1), earliest].sort(compareText)[1] : void 0;
}
async function findDue(forge, context, trigger, head) {
  const { ledger } = context.ledgerSession;
  const cursor = ledger.caughtUp ?? await forge.setUpAt(head, `${daysBefore(context.now, LOOK_BACK_DAYS)}T00:00:00Z`);
  const from = cursor ?? head;
  if (trigger.kind === "pull") return { pulls: [await forge.history.pull(trigger.pull)], from, to: from };
  if (trigger.kind === "comment") return { pulls: [], from, to: from };
  const due = trigger.kind === "push" ? await dueOnPush(forge, trigger, head, cursor) : { pulls: await forge.mergedBetween(from, head), from, to: head };
  const found = due.pulls;
  const isSeen = seenFilter(ledger);
  if (trigger.kind === "merged" && !isSeen(trigger.pull) && !found.some(({ number }) => number === trigger.pull)) {
    found.push(await forge.history.pull(trigger.pull));
  }
  const since = lookBack(context, trigger, cursor);
  if (since) found.push(...await forge.mergedSince(`${since}T00:00:00Z`));
  const pulls = [...new Map(found.map((pull) => [pull.number, pull])).values()];
  return { ...due, pulls: pulls.filter(({ number }) => !isSeen(number)) };
}

// src/jobs/github/read-pulls.ts
var unread = ({ number }, error) => `#${number} could not be read, and was left out. ${messageOf(error).replace(/\.?$/, ".")} To try it again, comment \`/codify\` on it.`;
async function readPulls(forge, { ledgerSession, settings }, pulls) {
  const history = { ...forge.history, canWrite: (login) => forge.canWrite(login) };
  const batches = [];
  for (const pull of pulls) {
    const ignored = whyIgnored(pull, ledgerSession.ledger, settings);
    try {
      const review = ignored ? { corrections: [], skipped: [ignored] } : await reviewPull(history, pull, settings);
      batches.push({ ...review, pulls: [pull.number] });
    } catch (error) {
      if (error instanceof BlockedError) throw error;
      const detail = error instanceof InputError ? error.message : unread(pull, error);
      batches.push({ corrections: [], pulls: [], skipped: [{ reason: "unreadable", detail }] });
    }
  }
  return joinBatches(batches);
}

// src/jobs/github/backfill/read.ts
var PULLS_AT_ONCE = 50;
var GROUP_SHARE = 120;
var PULL_SHARE = 300;
var Reader = class {
  constructor(forge, archive, context) {
    this.forge = forge;
    this.archive = archive;
    this.context = context;
  }
  forge;
  archive;
  context;
  reading = { parts: [], done: [], reviewed: [], failed: 0 };
  /** `pulls` are newest first. */
  async read(pulls) {
    const { ledgerSession, settings } = this.context;
    const wanted = pulls.filter((pull) => !this.setAside(pull, whyIgnored(pull, ledgerSession.ledger, settings)));
    const groupFailure = await this.attempt(GROUP_SHARE, async () => {
      await this.readAhead(wanted);
      await this.review(wanted);
    });
    for (const pull of groupFailure ? wanted : []) {
      const failure = await this.attempt(PULL_SHARE, () => this.review([pull]));
      if (!failure) continue;
      const skipped = { reason: "unreadable", detail: unread(pull, failure) };
      if (failure instanceof InputError) this.setAside(pull, skipped);
      else {
        this.reading.parts.push({ skipped: [skipped] });
        this.reading.failed++;
      }
    }
  }
  setAside(pull, why) {
    if (!why) return false;
    this.reading.parts.push({ skipped: [why] });
    this.reading.done.push(pull);
    return true;
  }
  async readAhead(pulls) {
    const [paths, isContent] = [await this.forge.pathsOf(pulls), contentFilter(this.context.settings)];
    await this.archive.readAhead(pulls.filter((_, at) => paths[at]?.some(isContent) ?? true));
  }
  async review(pulls) {
    const { forge, reading } = this;
    const history = { ...forge.history, canWrite: (login) => forge.canWrite(login) };
    reading.parts.push(await gatherReviews(history, pulls.toReversed(), this.context.settings));
    reading.done.push(...pulls);
    reading.reviewed.push(...pulls.map(({ number }) => number));
  }
  /** Gives the error, if it is one that leaves other PRs readable. */
  async attempt(requests, work) {
    return this.archive.within(requests, work).catch((error) => {
      if (error instanceof AllowanceError || error instanceof BlockedError) throw error;
      return error;
    });
  }
};
async function readHistory(forge, archive, context, { since, wanted }) {
  const reader = new Reader(forge, archive, context);
  const pages = archive.mergedPulls(since && `${since}T00:00:00Z`);
  const waiting2 = [];
  try {
    for (let more = true; more; ) {
      const page = await archive.within(Number.POSITIVE_INFINITY, () => pages.next());
      more = !page.done;
      if (!page.done) waiting2.push(...page.value.filter(wanted));
      const ready = waiting2.splice(0, waiting2.length - (more ? waiting2.length % PULLS_AT_ONCE : 0));
      for (const group of chunk(ready, PULLS_AT_ONCE)) await reader.read(group);
    }
  } catch (error) {
    if (!(error instanceof AllowanceError)) throw error;
    reader.reading.stop = error;
  }
  return reader.reading;
}

// src/jobs/github/backfill/renames.ts
import { posix } from "node:path";
var LEAST_SHARED = 0.5;
var PIECE = /.{1,64}/gs;
function weigh([path, lines]) {
  const pieces = /* @__PURE__ */ new Map();
  let size = 0;
  for (const piece of lines.flatMap((line) => `${line}
`.match(PIECE) ?? [])) {
    pieces.set(piece, (pieces.get(piece) ?? 0) + piece.length);
    size += piece.length;
  }
  return { path, pieces, size };
}
function findRenames(removed, added) {
  const holders = groupBy(
    [...removed].map(weigh).flatMap((file) => [...file.pieces].map(([piece, weight]) => ({ file, piece, weight }))),
    ({ piece }) => piece
  );
  const pairs = [...added].map(weigh).flatMap(({ path, pieces, size }) => {
    const shared = /* @__PURE__ */ new Map();
    for (const [piece, own] of pieces) {
      for (const { file, weight } of holders.get(piece) ?? []) {
        shared.set(file, (shared.get(file) ?? 0) + Math.min(own, weight));
      }
    }
    return [...shared].map(([file, weight]) => ({ from: file.path, to: path, share: weight / Math.max(size, file.size) })).filter(({ share }) => share >= LEAST_SHARED);
  });
  const keepsName = ({ from, to }) => Number(posix.basename(from) === posix.basename(to));
  const [renames, taken] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
  for (const { from, to } of pairs.sort((a, b) => b.share - a.share || keepsName(b) - keepsName(a))) {
    if (renames.has(to) || taken.has(from)) continue;
    renames.set(to, from);
    taken.add(from);
  }
  return renames;
}

// src/jobs/github/backfill/recent.ts
var MOST_REMOVED = 2e3;
var NO_FILES = { entries: [], read: async () => /* @__PURE__ */ new Map() };
async function linesOf(files, paths) {
  await files.load(paths);
  return new Map(paths.map((path) => [path, splitLines(files.text(path) ?? "")]));
}
async function recentLines(forge, archive, head, paths, settings) {
  const base = await archive.ancestorBefore(head, HALF_A_YEAR);
  const [now, then] = [new Workspace(await forge.tree(head)), new Workspace(base ? await forge.tree(base) : NO_FILES)];
  const idsOf = ({ entries }) => new Map(entries.map(({ path, oid }) => [path, oid]));
  const [ids, oldIds] = [idsOf(now), idsOf(then)];
  const changed = paths.filter((path) => ids.get(path) !== oldIds.get(path));
  const added = changed.filter((path) => !oldIds.has(path));
  const removed = added.length > 0 ? contentPaths(then, settings).filter((path) => !ids.has(path)) : [];
  const addedIds = new Set(added.map((path) => ids.get(path)));
  const sources = removed.filter((path) => removed.length <= MOST_REMOVED || addedIds.has(oldIds.get(path)));
  const after = await linesOf(now, changed);
  const before = await linesOf(then, [...changed.filter((path) => oldIds.has(path)), ...sources]);
  const among = (files, some) => new Map(some.map((path) => [path, files.get(path) ?? []]));
  const renames = findRenames(among(before, sources), among(after, added));
  return new Map(
    [...after].map(([path, lines]) => [path, addedLines(before.get(renames.get(path) ?? path) ?? [], lines)])
  );
}

// src/jobs/github/backfill/backfill.ts
var readings = /* @__PURE__ */ new WeakMap();
function batchOf({ parts, reviewed }, ignored) {
  const { corrections, remarks = [], loneLines = [], skipped } = joinReviews(parts.toReversed());
  const counts = ({ pull = 0 }) => !ignored.includes(pull);
  return {
    corrections: corrections.filter(counts),
    remarks: remarks.filter(counts),
    loneLines: loneLines.filter(counts),
    pulls: reviewed,
    skipped
  };
}
async function readBackfill(forge, context, head, asked) {
  const { archive } = forge;
  if (!archive) throw new InputError("This host cannot read past PRs. Run `codify backfill` in a clone.");
  const { ledgerSession, now } = context;
  const { ledger } = ledgerSession;
  const earlier = ledger.backfill;
  const since = asked ?? (earlier?.finished ? void 0 : earlier?.since);
  const mayOweCases = earlier !== void 0 && ledger.followUp !== void 0 && !ledger.followUp.state;
  const isRead = seenFilter({ seen: earlier?.seen ?? "" });
  const reading = readings.get(forge) ?? await readHistory(forge, archive, context, { since, wanted: ({ number }) => !isRead(number) });
  readings.set(forge, reading);
  const { done, failed, stop } = reading;
  const batch = batchOf(reading, ledger.ignored);
  const days = [earlier?.reached, ...done.map(({ mergedAt }) => mergedAt?.slice(0, 10))];
  const record2 = { since, reached: days.sort()[0], seen: earlier?.seen ?? "", day: dayOf(now), finished: !stop };
  const numbers = done.map(({ number }) => number);
  markSeen(record2, numbers);
  const progress = {
    since,
    reached: record2.reached,
    finished: record2.finished,
    read: done.length,
    readInAll: countSeen(record2),
    failed,
    resetAt: stop?.resetAt?.toISOString()
  };
  const setUp = ledger.caughtUp ?? await forge.setUpAt(head, `${daysBefore(now, LOOK_BACK_DAYS)}T00:00:00Z`);
  return {
    batch,
    progress,
    learnFrom: (draft) => learn(draft, batch, {
      brake: "batch",
      wholeHistory: true,
      weighAll: mayOweCases,
      mostPages: BACKFILL_PAGES,
      recentLines: (paths) => recentLines(forge, archive, head, paths, context.settings)
    }),
    recordProgress() {
      markSeen(ledger, numbers);
      ledger.backfill = record2;
      ledger.started ??= dayOf(now);
      ledger.caughtUp = setUp ?? head;
    }
  };
}

// src/jobs/github/case-batches.ts
function takeBack({ skills, workspace }, batches) {
  for (const batch of batches.toReversed()) {
    skills.cases.unannounce(batch);
    const original = workspace.original(batch.path);
    if (!workspace.has(batch.path)) continue;
    if (original === void 0) workspace.remove(batch.path);
    else workspace.write(batch.path, original);
  }
}
function recounted({ workspace }, batches) {
  return batches.map((batch) => {
    const sameFile = batches.filter(({ path }) => path === batch.path);
    if (batch !== sameFile.at(-1)) return batch;
    const merged = casesIn(workspace.original(batch.path) ?? "");
    const standing = casesIn(workspace.text(batch.path) ?? "");
    const lost = merged.length + sumOf(sameFile, ({ added, removed }) => added - removed) - standing.length;
    const lostOfNew = sumOf(sameFile, ({ added }) => added) - standing.filter((line) => !merged.includes(line)).length;
    return { ...batch, added: batch.added - Math.max(0, Math.min(lost, lostOfNew, batch.added)) };
  });
}
function settleCases(draft, { state: state2, pull }) {
  const { ledger, skills, settings, workspace } = draft;
  const batches = ledger.caseBatches ?? [];
  const closed = state2 === "closed" && pull !== void 0;
  const written = state2 === "open" ? batches.filter((batch) => skills.cases.isAnnounced(batch)) : [];
  const deleted = written.filter(({ path }) => !workspace.has(path));
  ledger.casesRefused = (closed ? batches : deleted).at(-1)?.date ?? ledger.casesRefused;
  const unwanted = settings.cases ? deleted : written;
  takeBack(draft, unwanted);
  const left = written.filter((batch) => !unwanted.includes(batch));
  ledger.caseBatches = left.length > 0 ? recounted(draft, left) : void 0;
}
function noteCases({ ledger, cases = [] }) {
  if (cases.length > 0) ledger.caseBatches = [...ledger.caseBatches ?? [], ...cases];
  return ledger.caseBatches ?? [];
}
function liftCases({ ledger, skills }) {
  const lifted = (ledger.caseBatches ?? []).filter((batch) => skills.cases.isAnnounced(batch));
  for (const batch of lifted.toReversed()) skills.cases.unannounce(batch);
  return lifted;
}

// src/jobs/github/catch-up.ts
var MOST_PULLS = 50;
var RETRY_DAYS = 2;
var NO_MERGES = { reason: "no-merges", detail: "No merged PR is left that Codify has not seen." };
var NO_NEWS = ["no-content", "own-pull", "skip", "not-merged", "unreadable"];
async function withoutContent(forge, { settings }, pulls) {
  if (pulls.length < 2) return [];
  const [paths, isHeard] = [await forge.pathsOf(pulls), commentFilter(settings)];
  return pulls.filter((_, at) => paths[at]?.every((path) => !isHeard(path)));
}
async function catchUp(forge, context, trigger, head) {
  const { ledgerSession, now } = context;
  const due = await findDue(forge, context, trigger, head);
  const bare = await withoutContent(forge, context, due.pulls);
  const wanted = due.pulls.filter((pull) => !bare.includes(pull));
  const tried = wanted.slice(0, MOST_PULLS);
  const batch = await readPulls(forge, context, tried);
  const isYounger = ({ mergedAt = "" }, days) => mergedAt >= daysBefore(now, days);
  const unread2 = tried.filter((pull) => !batch.pulls.includes(pull.number) && isYounger(pull, LOOK_BACK_DAYS));
  const done = [...bare, ...tried].filter((pull) => pull.state === "merged" && !unread2.includes(pull));
  const isOwed = tried.length < wanted.length || unread2.some((pull) => isYounger(pull, RETRY_DAYS));
  const hasNews = tried.length < wanted.length || done.length > 0 && (teaches(batch) || batch.skipped.some(({ reason }) => !NO_NEWS.includes(reason)));
  if (bare.length > 0) {
    batch.skipped.push({ reason: "no-content", detail: `${plural(bare.length, "PR")} changed no content file.` });
  }
  if (due.pulls.length === 0 && trigger.kind !== "comment" && trigger.kind !== "promote") batch.skipped.push(NO_MERGES);
  function recordProgress() {
    const isFirst = !ledgerSession.exists && (trigger.kind === "push" || due.pulls.length > 0);
    if (!hasNews && !isFirst && !ledgerSession.changed) return;
    const { ledger } = ledgerSession;
    markSeen(
      ledger,
      done.map(({ number }) => number)
    );
    ledger.started ??= dayOf(now);
    ledger.caughtUp = isOwed ? due.from : due.to;
  }
  return { batch, recordProgress };
}

// src/jobs/github/learn-now.ts
var learnNow = (draft, batch) => learn(draft, batch, { brake: "none", asked: true });
async function statedIn(forge, pull, thread2) {
  const said = (await forge.history.comments(pull)).filter(
    ({ id, replyTo: replyTo2, bot }) => (replyTo2 ?? id) === thread2 && !bot
  );
  return said.flatMap(
    ({ body, by }) => rulesIn(body).map(
      (rule) => ({ rule, basis: "stated", corrections: [], stated: { by, pull: pull.number } })
    )
  );
}
async function learnFromThread(forge, draft, pull, thread2) {
  const review = await reviewPull(forge.history, pull, draft.settings);
  const followed = review.corrections.filter(({ comment }) => comment?.thread === thread2);
  const corrections = followed.length ? followed : await suggestedIn(forge.history, pull, thread2);
  const learned = await learnNow(draft, { corrections, pulls: [], skipped: [] });
  if (learned.length === 0)
    admit(draft, await weighNamed(draft, await statedIn(forge, pull, thread2), { named: false }), "none");
  return corrections;
}
async function learnFromPull(forge, draft, pull) {
  const batch = await readPulls(forge, draft, [pull]);
  if (pull.state === "merged") markSeen(draft.ledger, batch.pulls);
  await learnNow(draft, batch);
  return batch.corrections;
}
async function learnFromComment(forge, draft, comment) {
  const { thread: thread2 } = comment;
  const pull = await forge.history.pull(comment.pull);
  const ignored = thread2 !== void 0 && whyIgnored(pull, draft.ledger, draft.settings);
  if (ignored) return void draft.skipped.push(ignored);
  const weighed = draft.weighed.size;
  const corrections = await (thread2 === void 0 ? learnFromPull(forge, draft, pull) : learnFromThread(forge, draft, pull, thread2));
  if (draft.weighed.size > weighed) return void 0;
  if (thread2 !== void 0 && corrections.length === 0) {
    const detail = "This thread states no rule, has no suggestion, and led to no change of wording.";
    draft.skipped.push({ reason: "no-corrections", detail });
  }
  return renderNothingLearned(corrections);
}

// src/jobs/github/reply.ts
var READ_ONLY = /* @__PURE__ */ new Set(["status", "explain", "help", "misspelt", "incomplete"]);
var isReadOnly = ({ name }) => READ_ONLY.has(name);
function rulesLike({ ledger }, about, verb) {
  const named = ledger.rules.filter(({ rule }) => about.split(" ").includes(rule.id));
  if (named.length > 0) return named;
  const possible = ledger.rules.filter(
    (entry) => verb === "force" ? !isLive(entry) : verb === "explain" || !isRefused(entry)
  );
  const words = new Set(keywords(about.replace(/\brules?\b/g, "")));
  const shared = possible.map((entry) => countShared(words, new Set(keywords(wordingOf(entry)))));
  const most = Math.max(0, ...shared);
  if (most === 0 && /^[a-z]{6}$/.test(about)) return [requireEntry(ledger, about)];
  return possible.filter((entry, at) => most > 0 ? shared[at] === most : entry.change || entry.stated);
}
function lookUp(command2, draft) {
  switch (command2.name) {
    case "status":
      return renderStatus(listRules(draft), 20);
    case "explain":
      return renderExplanation(explainRule(draft, command2.id), draft.url);
    case "misspelt":
      return renderMisspelt(command2.meant);
    case "incomplete":
      return renderChoice(command2.verb, rulesLike(draft, command2.about, command2.verb));
    default:
      return HELP;
  }
}
function replyTo(commands, draft, notes, pull) {
  const waiting2 = commands.some(({ name }) => name === "state") ? openQuestions(draft.ledger, pull) : [];
  const concerned = draft.ledger.rules.filter((entry) => draft.mentioned.has(entry.rule.id) || waiting2.includes(entry));
  const skipped = draft.skipped.filter(({ reason }) => reason !== "bad-input");
  const adds = commands.some(({ name }) => name === "state" || name === "learn");
  const warnings = warningsOf(changesOf(draft, concerned)).map(renderWarning);
  return renderReply(concerned, commands.every(isReadOnly) ? [] : skipped, [...warnings, ...notes], adds);
}

// src/jobs/github/command.ts
async function forceWaiting(draft, pull) {
  const waiting2 = openQuestions(draft.ledger, pull);
  if (waiting2.length > 1) return renderChoice("force", waiting2);
  if (waiting2[0]) return void await force(draft, waiting2[0]);
  const forced = draft.ledger.rules.filter(({ change, stated }) => change?.kind === "add" && stated?.pull === pull);
  if (forced.length === 0) {
    throw new InputError("No rule on this PR waits for an answer. To propose a rule that is held back, add its id.");
  }
  for (const { rule } of forced) draft.mentioned.add(rule.id);
  return void 0;
}
async function runCommand(forge, draft, command2, comment) {
  const { by, pull } = comment;
  switch (command2.name) {
    case "learn": {
      const notes = [await learnFromComment(forge, draft, comment), command2.unread && renderUnread()];
      return notes.filter(Boolean).join("\n\n");
    }
    case "state":
      return void await state(draft, {
        words: command2.words,
        skill: command2.skill,
        forced: command2.forced,
        by,
        pull
      });
    case "force":
      return command2.id ? void await force(draft, requireEntry(draft.ledger, command2.id)) : forceWaiting(draft, pull);
    case "reject":
    case "retire":
      return void await refuse(draft, { id: command2.id, why: command2.why, by });
    case "move":
      return void await move(draft, { id: command2.id, skill: command2.skill, by });
    case "skip": {
      const withdrawn = await ignorePull(draft, pull);
      return renderSkip(
        withdrawn,
        draft.ledger.rules.filter((entry) => entry.status === "promoted" && restsOn(entry, pull))
      );
    }
    default:
      return lookUp(command2, draft);
  }
}
async function runCommands(forge, draft, commands, comment) {
  const notes = [];
  for (const command2 of commands) {
    try {
      notes.push(await runCommand(forge, draft, command2, comment));
    } catch (error) {
      if (!(error instanceof InputError) || commands.length === 1) throw error;
      draft.skipped.push({ reason: "bad-input", detail: error.message });
      notes.push(renderFailure(error.message));
    }
  }
  return notes.flatMap((note) => note || []);
}

// src/jobs/github/reopen.ts
function noteEnded(ledger, branch, { state: state2 }) {
  const changes = Object.fromEntries(ledger.rules.flatMap(({ rule, change }) => change ? [[rule.id, change]] : []));
  ledger.closed = state2 === "closed" ? { branch, changes, caseBatches: ledger.caseBatches } : void 0;
}
async function followReopening(forge, ledger) {
  const { closed, followUp } = ledger;
  const pull = closed && await forge.pullFrom(closed.branch);
  if (!pull || pull.state === "closed") return void 0;
  const changes = followUp && pull.state === "merged" ? [] : Object.entries(closed.changes);
  for (const [id, change] of changes) {
    const entry = findEntry(ledger, id);
    if (!entry || entry.change || entry.history.at(-1)?.pull !== pull.number) continue;
    undoDecision(entry, change);
    if (followUp) markUnwritten(entry);
  }
  if (closed.caseBatches) ledger.casesRefused = void 0;
  if (followUp && pull.state === "open") return changes.length > 0 ? pull.number : void 0;
  ledger.closed = void 0;
  if (followUp) followUp.state = void 0;
  else {
    ledger.followUp = { branch: closed.branch, announced: true, skipped: [] };
    ledger.caseBatches = closed.caseBatches;
    ledger.followUps--;
  }
  return void 0;
}

// src/jobs/github/follow-up.ts
var hasEnded = (pull) => pull.state !== "open" && !pull.closedByBot;
var fingerprint = (texts) => stableId(
  texts.map((text) => text ?? "\0"),
  10
);
function stateOf(workspace, paths, { rules }) {
  const changed = paths.filter((path) => workspace.text(path) !== workspace.original(path)).sort();
  const targets = unique(rules.filter(isLive).flatMap(({ target }) => target ?? []));
  const watched = targets.filter((path) => !changed.includes(path)).sort();
  return {
    paths: changed,
    watched: watched.length > 0 ? watched : void 0,
    branch: fingerprint([...changed, ...watched].map((path) => workspace.text(path))),
    base: fingerprint([...changed, ...watched].map((path) => workspace.original(path)))
  };
}
async function isUntouched(forge, ledger, pull, base) {
  const state2 = ledger.followUp?.state;
  if (!state2 || !pull || hasEnded(pull)) return false;
  const paths = [...state2.paths, ...state2.watched ?? []];
  const wanted = [pull.head, base].flatMap((commit) => paths.map((path) => ({ commit, path })));
  const texts = (await forge.history.files(wanted)).map(textOrNothing);
  const count = paths.length;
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
  if (ledger.followUp && last && hasEnded(last)) {
    const shown = await shownIn(forge, last, ledger.followUp.branch);
    result = { state: last.state, pull: last.number, date: last.mergedAt?.slice(0, 10), shown };
    noteEnded(ledger, ledger.followUp.branch, last);
    ledger.followUp = void 0;
    ledger.followUps++;
  }
  for (; ; ledger.followUps++) {
    const branch = ledger.followUp?.branch ?? `${FOLLOW_UP_PREFIX}${ledger.followUps + 1}`;
    const pull = ledger.followUp ? last : await forge.pullFrom(branch);
    if (pull && pull.state !== "open" && !ledger.followUp) {
      ledger.closed = pull.state === "closed" ? { branch, changes: {} } : void 0;
      continue;
    }
    const [view] = await forge.branches([{ branch, paths: [] }]);
    if (ledger.followUp || pull && result.state === "none")
      result = view ? { state: "open", pull: pull?.number } : { state: "closed" };
    const dormant = pull?.state === "closed";
    return { followUp: { branch, head: view?.head, pull: dormant && !view ? void 0 : pull, dormant }, result };
  }
}

// src/jobs/github/landed.ts
function mayHaveLanded({ rules }, base) {
  const committed = textOrNothing(base.files.get(RULES_PATH)) ?? "";
  return rules.some(
    ({ rule, change }) => change?.written && (change.kind === "strengthen" || change.kind === "move" || committed.includes(rule.id) === (change.kind === "add"))
  );
}
async function hasLanded(forge, head, base, paths) {
  const ancestor = await forge.mergeBase(base, head);
  if (ancestor === head) return true;
  const files = await forge.history.files(
    paths.flatMap((path) => [ancestor, head, base].map((commit) => ({ commit, path })))
  );
  const lines = files.map((bytes) => new Set(textOrNothing(bytes)?.split("\n")));
  const arrived = paths.flatMap((_, at) => {
    const [before = /* @__PURE__ */ new Set(), proposed = /* @__PURE__ */ new Set(), now = /* @__PURE__ */ new Set()] = lines.slice(at * 3);
    const changed = [...before, ...proposed].filter((line) => before.has(line) !== proposed.has(line));
    return changed.map((line) => now.has(line) === proposed.has(line));
  });
  return arrived.length > 0 && arrived.every(Boolean);
}
async function lastFollowUp(forge, ledger, base) {
  const { followUp } = ledger;
  const pull = followUp && await forge.pullFrom(followUp.branch);
  if (pull?.state !== "open" || !mayHaveLanded(ledger, base)) return pull;
  const paths = followUp?.state?.paths ?? [RULES_PATH];
  return await hasLanded(forge, pull.head, base.head, paths) ? { ...pull, state: "merged" } : pull;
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
var linesOf2 = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
function hunksOf(ancestor, text) {
  const changes = diffArrays(ancestor, linesOf2(text), { maxEditLength: LIMITS.hunksPerFile });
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
  const lines = linesOf2(ancestor);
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
  const texts = (await forge.history.files([ancestor, base, head].flatMap((commit) => paths.map((path) => ({ commit, path }))))).map(textOrNothing);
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
  const conflicted = merge.conflicts.length ? await openDraft(context, branch, paths) : void 0;
  const batches = conflicted ? liftCases(conflicted) : [];
  const lifted = conflicted ? liftRules(conflicted) : [];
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
  for (const batch of batches) draft.skills.cases.announce(batch, draft.url);
  const carried = [...sides.ours].map(([path, entry]) => asEdit(path, entry));
  const parents = ancestor === base ? [head] : [head, base];
  return { draft, base, parents, carried, paths, overdue: sides.contested.length > 0 };
}

// src/jobs/github/plan.ts
var DORMANT = {
  reason: "closed-by-bot",
  detail: "A bot closed the follow-up PR, which rejects nothing. Reopen it, or Codify does so with the next rule."
};
function commitOf({ base, parents, carried }, { branch, head }, edits, outcome) {
  const files = [...new Map([...carried, ...edits].map((edit) => [edit.path, edit])).values()];
  return {
    branch,
    expected: head,
    parents,
    base,
    files,
    message: commitMessage(outcome.rules, parents.length > 1, outcome.cases)
  };
}
async function planFollowUp(merged, followUp, decided) {
  const { draft } = merged;
  const { ledger, workspace, settings, ledgerSession } = draft;
  const outcome = reportDraft(draft);
  const edits = workspace.edits();
  const state2 = stateOf(workspace, [.../* @__PURE__ */ new Set([...merged.paths, ...outcome.files])], ledger);
  const changes = changesOf(draft, ledger.rules);
  const cases = noteCases(draft);
  const empty = state2.paths.length === 0 && !merged.paths.some((path) => workspace.refusal(path));
  const unwanted = ledger.closed && changes.length + cases.length === 0 && !followUp.head;
  if ((empty || unwanted) && !followUp.pull) {
    ledger.followUp = void 0;
    return {
      outcome: { ...outcome, files: [] },
      ledger: await ledgerSession.plan(withChangesWritten),
      digest: draft.digest
    };
  }
  const earlier = ledger.followUp;
  if (earlier && followUp.dormant && !empty && !decided) {
    if (edits.length > 0) earlier.state = void 0;
    const skipped2 = [...outcome.skipped, DORMANT];
    return {
      outcome: { ...outcome, rules: [], files: [], cases: void 0, skipped: skipped2 },
      ledger: await ledgerSession.plan(),
      digest: draft.digest
    };
  }
  const live = new Set(ledger.rules.filter(isLive).map(({ rule }) => rule.id));
  const news = outcome.skipped.filter(({ reason, rule }) => reason !== "duplicate" || !live.has(rule));
  const skipped = notesFor(earlier?.skipped ?? [], decided ? news : [], changes);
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
    ...renderPull(changes, { skipped, conflicts, cases, url: draft.url }),
    close: empty,
    labels,
    reviewers
  };
  return { outcome, ledger: await ledgerSession.plan(finish), commit, pull, digest: draft.digest };
}

// src/jobs/github/plan-trigger.ts
function isPromotionDue({ promoted, started }, now) {
  return (promoted ?? started ?? "") <= daysBefore(now, 7);
}
async function planTrigger(forge, asked, now, model) {
  const comment = asked.kind === "comment" ? asked.comment : void 0;
  const typed = parseCommands(comment?.body ?? "");
  if (typed.length === 1 && typed[0]?.name === "help") return { outcome: nothingDone([]), reply: HELP };
  const [base, ledgerView] = await forge.branches([
    { branch: "HEAD", paths: [SETTINGS_PATH, RULES_PATH] },
    { branch: LEDGER_BRANCH, paths: LEDGER_FILES }
  ]);
  if (!base) return { outcome: nothingDone([{ reason: "empty", detail: "The repository has no commits." }]) };
  const settings = parseSettings(base.files.get(SETTINGS_PATH));
  const paused = { outcome: nothingDone([PAUSED]), reply: PAUSED.detail };
  if (settings.paused && !comment) return paused;
  const ledgerSession = new LedgerSession(forge, ledgerView);
  const { ledger } = ledgerSession;
  const commandsNow = () => parseCommands(comment?.body ?? "", (id) => findEntry(ledger, id) !== void 0);
  if (settings.paused && !commandsNow().every(isReadOnly)) return paused;
  const context = { settings, ledgerSession, now, url: forge.url, model };
  const trigger = asked.kind === "promote" && asked.ifDue && !isPromotionDue(ledger, now) ? { kind: "catch-up" } : asked;
  const backfill = trigger.kind === "backfill" ? await readBackfill(forge, context, base.head, trigger.since) : void 0;
  const { batch, recordProgress } = backfill ?? await catchUp(forge, context, trigger, base.head);
  const superseded = await followReopening(forge, ledger);
  const last = await lastFollowUp(forge, ledger, base);
  const idle = !comment && !superseded && !backfill && trigger.kind !== "promote" && !teaches(batch) && ledger.rules.every(({ change }) => change?.written ?? true);
  if (idle && (!ledger.followUp || await isUntouched(forge, ledger, last, base.head))) {
    recordProgress();
    const followUp2 = last && { number: last.number, url: last.url };
    return { outcome: { ...nothingDone(batch.skipped), followUp: followUp2 }, ledger: await ledgerSession.plan() };
  }
  const { followUp, result } = await findFollowUp(forge, ledger, last);
  context.shared = await readShared(settings, findOnForge(forge, base.head));
  const merged = await openMerged(forge, context, base.head, followUp.head);
  const { draft } = merged;
  reconcileLedger(draft, { ...result, committed: base.files.get(RULES_PATH), readFrom: "default-branch" });
  settleCases(draft, result);
  const owed = new Set(ledger.rules.map(({ change }) => change));
  let reply2;
  if (comment) {
    let commands = typed;
    reply2 = await withLoggedLessons(draft, async () => {
      commands = commandsNow();
      return replyTo(commands, draft, await runCommands(forge, draft, commands, comment), comment.pull);
    });
    if (commands.every(isReadOnly)) return { outcome: nothingDone([]), reply: reply2 };
  } else if (trigger.kind === "promote") await promote(draft, batch);
  else if (backfill) await backfill.learnFrom(draft);
  else await learn(draft, batch, { brake: "daily" });
  recordProgress();
  const plan = await planFollowUp(
    merged,
    comment ? { ...followUp, dormant: false } : followUp,
    ledger.rules.some(({ change }) => change && !owed.has(change))
  );
  if (backfill) plan.outcome.backfill = backfill.progress;
  return { ...plan, reply: reply2, superseded };
}

// src/hosts/apply-plan.ts
var sameText = (a, b) => a.replaceAll("\r\n", "\n").trim() === b.trim();
async function applyPull(forge, plan, outcome) {
  const { branch, body, close, labels, reviewers } = plan;
  const pull = plan.pull ?? await forge.openPull({ branch, title: plan.title, body });
  const title = pull.title.startsWith(TITLE_PREFIX) ? plan.title : pull.title;
  const state2 = close ? "closed" : pull.state === "closed" ? "open" : void 0;
  if (state2 || title !== pull.title || !sameText(pull.body, body)) {
    try {
      await forge.updatePull(pull.number, { title, body, state: state2 });
    } catch (error) {
      if (state2 !== "open" || !hasStatus(error, 422)) throw error;
      return applyPull(forge, { ...plan, pull: void 0 }, outcome);
    }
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
      outcome.skipped.push({ reason: "follow-up-settings", detail: messageOf(error) });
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
function waiting(outcome, plan, lock) {
  return {
    ...outcome,
    rules: outcome.rules.map((rule) => rule.status === "rejected" ? rule : { ...rule, status: "pending" }),
    files: [],
    skipped: [...outcome.skipped, { reason: "locked", detail: lock.message }],
    followUp: plan?.pull && { number: plan.pull.number, url: plan.pull.url }
  };
}
async function applyPlan(forge, plan) {
  const { ledger, commit, pull, digest } = plan;
  const outcome = { ...plan.outcome, skipped: [...plan.outcome.skipped] };
  const head = ledger && await record(forge, ledger);
  try {
    if (commit) await forge.commit(commit);
  } catch (error) {
    if (!(error instanceof LockedError)) throw error;
    return waiting(outcome, pull, error);
  }
  if (pull) await applyPull(forge, pull, outcome);
  if (plan.superseded && outcome.followUp)
    await forge.updatePull(plan.superseded, { body: renderSuperseded(outcome.followUp.number), state: "closed" });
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
  const say = async (body, outcome) => {
    try {
      if (!options.dryRun) await forge.reply(comment, body);
      return outcome;
    } catch (error) {
      if (!(error instanceof LockedError)) throw error;
      const detail = `${error.message} The reply was: ${body}`;
      return { ...outcome, skipped: [...outcome.skipped, { reason: "locked", detail }] };
    }
  };
  if (!options.dryRun) await forge.react(comment).catch(() => {
  });
  try {
    const { outcome, reply: reply2 = "" } = await planAndApply(forge, { kind: "comment", comment }, options);
    const locks = outcome.skipped.filter(({ reason }) => reason === "locked").map(({ detail }) => detail);
    return await say(finishReply([reply2, ...locks].join("\n\n"), outcome), outcome);
  } catch (error) {
    if (error instanceof InputError) {
      return say(renderFailure(error.message), nothingDone([{ reason: "bad-input", detail: error.message }]));
    }
    if (error instanceof BlockedError) await say(renderFailure(error.message), nothingDone([])).catch(() => {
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
function asApp({ baseUrl, ...auth }) {
  const quiet = () => {
  };
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  return new Octokit2({ authStrategy: createAppAuth, auth, baseUrl, log, request: { fetch: proxyFetch } });
}
async function installedAt(access2, { installation }) {
  try {
    return (await asApp(access2).apps.getInstallation({ installation_id: installation })).data.created_at;
  } catch (error) {
    if (!whyRefused2(error)) throw error;
    return void 0;
  }
}
async function tokenFor(access2, { installation, repository }, permissions) {
  const { apps } = asApp(access2);
  try {
    const scope = { installation_id: installation, repositories: [repository.repo], permissions };
    return (await apps.createInstallationAccessToken(scope)).data.token;
  } catch (error) {
    const why = whyRefused2(error);
    throw why ? new BlockedError(why) : error;
  }
}

// src/app/others.ts
function otherAccess(access2, task) {
  return {
    remedy: `The App reads a private repository only if it belongs to ${task.repository.owner} and the App is installed on it.`,
    async clientFor(owner, repo) {
      if (owner.toLowerCase() !== task.repository.owner.toLowerCase()) return void 0;
      try {
        const token = await tokenFor(
          access2,
          { ...task, repository: { ...task.repository, repo } },
          { contents: "read" }
        );
        return createOctokit({ token, baseUrl: access2.baseUrl });
      } catch (error) {
        if (error instanceof BlockedError) return void 0;
        throw new BlockedError("GitHub gave no token for it.");
      }
    }
  };
}

// src/app/job-thread.ts
var access = workerData;
async function run(task) {
  try {
    const octokit = createOctokit({ token: await tokenFor(access, task), baseUrl: access.baseUrl });
    const options = { now: /* @__PURE__ */ new Date(), model: await modelFromEnv(process.env) };
    const forge = createForge(octokit, {
      ...task.repository,
      installed: () => installedAt(access, task),
      others: otherAccess(access, task)
    });
    return { outcome: await runTrigger(forge, task.trigger, options) };
  } catch (error) {
    if (error instanceof BlockedError || error instanceof InputError) return { refused: error.message };
    return { failed: error instanceof Error && error.stack || messageOf(error) };
  }
}
parentPort?.on("message", async ({ id, task }) => {
  parentPort?.postMessage({ id, result: await run(task) });
});
