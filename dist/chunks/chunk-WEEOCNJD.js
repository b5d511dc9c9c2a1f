import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  runJob
} from "./chunk-AWSS7QGA.js";
import {
  inCheckout,
  reviewComments,
  withComments
} from "./chunk-KPQIYKLK.js";
import {
  learn,
  markSeen,
  promote,
  seenFilter,
  whyIgnored
} from "./chunk-IDTXMQEN.js";
import {
  BACKFILL_PAGES
} from "./chunk-VZGCWONI.js";
import {
  require_parse_diff,
  reviewPulls
} from "./chunk-7GAOQXC6.js";
import {
  decodeLoosely
} from "./chunk-6UAZD7OO.js";
import {
  MODES,
  contentFilter
} from "./chunk-BXZJRZPU.js";
import {
  InputError,
  messageOf
} from "./chunk-JIHDAVLX.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

// src/hosts/local/comments.ts
async function selectPulls(history, numbers, file) {
  const selection = { pulls: [], absent: [] };
  for (const number of [...numbers].sort((a, b) => a - b)) {
    try {
      selection.pulls.push(await history.pull(number));
    } catch (error) {
      if (!(error instanceof InputError) || !file?.byPull.has(number)) throw error;
      selection.absent.push(number);
    }
  }
  return selection;
}
async function absentPulls(history, file, since) {
  const isRecent = ({ date }) => !since || Date.parse(date) >= Date.parse(since);
  const numbers = [...file?.byPull ?? []].filter(([, all]) => all.some(isRecent)).map(([number]) => number);
  return (await selectPulls(history, numbers, file)).absent;
}
async function reviewSelection({ repository, settings }, { pulls, absent }, file, onProgress) {
  const history = withComments(repository.history, file);
  const review = await reviewPulls(history, pulls, settings, onProgress);
  if (!file) return review;
  const read = new Set(review.comments);
  const unread = [...absent, ...pulls.map(({ number }) => number)].map((number) => [number, file.byPull.get(number) ?? []]).filter(
    ([number, all]) => absent.includes(number) || all.some(({ path }) => path) && !all.some((one) => read.has(one))
  );
  const rest = await reviewComments(history, unread, settings);
  return {
    corrections: [...new Map([...rest.corrections, ...review.corrections].map((one) => [one.id, one])).values()],
    comments: [...review.comments, ...rest.comments],
    loneLines: review.loneLines,
    remarks: [...review.remarks ?? [], ...rest.remarks ?? []],
    skipped: [...review.skipped, ...rest.skipped]
  };
}

// src/hosts/local/read-patch.ts
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";

// src/files/patch.ts
var import_parse_diff = __toESM(require_parse_diff(), 1);
import { stripVTControlCharacters } from "node:util";
var LAST_LINE = 5e5;
var ESCAPES = { n: "\n", t: "	", '"': '"', "\\": "\\" };
var fromBytes = (text, codes, radix) => Buffer.from(text.match(codes)?.map((code) => Number.parseInt(code, radix)) ?? []).toString();
function pathOf(written) {
  if (written === "/dev/null") return void 0;
  return written?.replace(/(?:\\[0-7]{3})+|\\([nt"\\])/g, (all, sign) => ESCAPES[sign] ?? fromBytes(all, /\d+/g, 8)).replace(/^\.\//, "");
}
function authorOf(commit) {
  return /^(?:From|Author): +(.*(?:\n .*)*?)\s*<.*>$/m.exec(commit)?.[1]?.replace(/\?=\s+=\?/g, "?==?").replace(
    /=\?UTF-8\?q\?(.*?)\?=/gi,
    (_, word) => word.replace(/(?:=\w\w)+/g, (run) => fromBytes(run, /\w+/g, 16))
  ).replace(/\s+/g, " ").trim().replace(/^"(.*)"$/, "$1");
}
function toHunk(name, path, chunk) {
  const changes = chunk.changes.filter(({ content }) => !content.startsWith("\\"));
  const without = (left) => changes.filter(({ type }) => type !== left).length;
  const isWhole = without("add") === chunk.oldLines && without("del") === chunk.newLines;
  if (!isWhole || changes.some(({ content }) => /^[^ +-]/.test(content)) || chunk.oldStart > LAST_LINE) {
    throw new InputError(
      `${name}: the hunk at line ${chunk.newStart} of ${path} is cut short or damaged. Make the patch again with git diff.`
    );
  }
  return {
    offset: chunk.oldLines === 0 ? chunk.oldStart : chunk.oldStart - 1,
    lines: changes.map(({ type, content }) => ({ type, text: content.slice(1) }))
  };
}
function parseCommit(name, commit) {
  const by = authorOf(commit.slice(0, commit.indexOf("\n\n")));
  const start = Math.max(by ? commit.search(/^diff --git /m) : 0, 0);
  return (0, import_parse_diff.default)(commit.slice(start)).filter(({ from, to, newMode }) => (from ?? to) && newMode !== MODES.symlink).map(({ from, to, index, chunks }) => ({
    from: pathOf(from),
    to: pathOf(to),
    by,
    oids: index?.[0]?.split("..") ?? [],
    hunks: chunks.map((chunk) => toHunk(name, pathOf(to) ?? pathOf(from), chunk))
  }));
}
function parsePatch(name, bytes) {
  const raw = decodeLoosely(bytes);
  const plain = `
${raw}`.includes("\n\x1B[") ? stripVTControlCharacters(raw) : raw;
  const text = plain.replace(plain.includes("\n") ? /\r+\n/g : /\r/g, "\n");
  const commits = text.split(/^(?=(?:From|commit) [0-9a-f]{40,}\b)/m);
  const dateOf = (commit = "") => Date.parse(/^Date: +(.*)/m.exec(commit)?.[1] ?? "");
  const isNewestFirst = text.startsWith("commit ") && !(dateOf(commits[0]) < dateOf(commits.at(-1)));
  const files = (isNewestFirst ? commits.reverse() : commits).flatMap((commit) => parseCommit(name, commit));
  if (files.length === 0 && text.trim())
    throw new InputError(`${name} is not a unified diff. Give the output of git diff or git format-patch.`);
  return files;
}

// src/hosts/local/read-patch.ts
async function readPatch(path) {
  const name = path === "-" ? "Standard input" : path;
  const bytes = await (path === "-" ? buffer(process.stdin) : readFile(path)).catch((error) => {
    throw new InputError(`Cannot read ${path} (${messageOf(error)}). Check the path.`);
  });
  return parsePatch(name, bytes);
}

// src/hosts/local/learning.ts
async function readPulls({ ledger, settings }, checkout, { pulls, absent }, { comments, onProgress } = {}) {
  const ignored = pulls.map((pull) => whyIgnored(pull, ledger, settings));
  const wanted = {
    pulls: pulls.filter((_, at) => !ignored[at]),
    absent: absent.filter((number) => !ledger.ignored.includes(number))
  };
  const review = await reviewSelection(checkout, wanted, comments, onProgress);
  markSeen(
    ledger,
    pulls.filter(({ state }) => state === "merged").map(({ number }) => number)
  );
  const skipped = [...ignored.flatMap((reason) => reason ?? []), ...review.skipped];
  const read = pulls.filter(({ missing }) => !missing);
  return { ...review, pulls: read.map(({ number }) => number), skipped };
}
async function selectionOf({ repository }, { pr, range, comments }) {
  const numbers = pr === void 0 ? range === void 0 && comments?.byPull.keys() : [pr];
  return numbers ? selectPulls(repository.history, numbers, comments) : void 0;
}
async function reviewSource(checkout, source, now) {
  const [{ repository, tree, settings }, { range, diff, comments }] = [checkout, source];
  if (diff !== void 0) return repository.reviewPatch(await readPatch(diff), tree, settings, now);
  const selection = await selectionOf(checkout, source);
  if (selection) return reviewSelection(checkout, selection, comments);
  return range === void 0 ? repository.reviewWorkingTree(settings, now) : repository.reviewRange(range, settings, comments);
}
function assertOneSource({ pr, range, diff, comments }) {
  if (diff !== void 0 && (pr ?? range) !== void 0) throw new InputError("Give --diff without --pr or --range.");
  if (diff !== void 0 && comments)
    throw new InputError("Give --diff without --comments: a diff has no PR that they could be on.");
  if (pr !== void 0 && range !== void 0) throw new InputError("Give --pr or --range, not both.");
}
async function corrections(options = {}) {
  assertOneSource(options);
  const { corrections: corrections2, skipped } = await inCheckout(options, (checkout) => reviewSource(checkout, options, /* @__PURE__ */ new Date()));
  return { corrections: corrections2, skipped };
}
async function learn2(options = {}) {
  assertOneSource(options);
  const { range, proposals } = options;
  return runJob(options, async (draft, checkout) => {
    const selection = await selectionOf(checkout, options);
    const batch = selection ? await readPulls(draft, checkout, selection, options) : { ...await reviewSource(checkout, options, draft.now), pulls: [] };
    await learn(draft, batch, { brake: "none", asked: !selection && range === void 0, proposals });
  });
}
async function backfill(options = {}) {
  let evidence = /* @__PURE__ */ new Map();
  const result = await runJob(options, async (draft, checkout) => {
    const { repository, settings } = checkout;
    const [{ pulls, skipped }, recentLines] = await Promise.all([
      repository.mergedPulls(options.since),
      repository.recentLines(contentFilter(settings))
    ]);
    draft.skipped.push(...skipped);
    const absent = await absentPulls(repository.history, options.comments, options.since);
    const batch = await readPulls(draft, checkout, { pulls, absent }, options);
    const candidates = await learn(draft, batch, {
      brake: "batch",
      wholeHistory: true,
      restartCases: options.cases,
      mostPages: BACKFILL_PAGES,
      recentLines: async () => recentLines
    });
    evidence = new Map(candidates.map(({ rule, corrections: corrections2 }) => [rule.id, corrections2]));
  });
  return { ...result, evidence };
}
function promote2(options = {}) {
  return runJob(options, async (draft, checkout) => {
    const { caughtUp } = draft.ledger;
    const isSeen = seenFilter(draft.ledger);
    const merged = caughtUp ? await checkout.repository.mergedAfter(caughtUp) : [];
    await promote(
      draft,
      await readPulls(draft, checkout, { pulls: merged.filter(({ number }) => !isSeen(number)), absent: [] })
    );
  });
}

export {
  corrections,
  learn2 as learn,
  backfill,
  promote2 as promote
};
