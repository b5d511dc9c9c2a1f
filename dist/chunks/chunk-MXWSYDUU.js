import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  markPromoted,
  ruleId,
  stableId,
  unmarkPromoted
} from "./chunk-VW2PGQZU.js";
import {
  removableLine,
  removeLine,
  restoreLine
} from "./chunk-6U23A2V5.js";
import {
  detect,
  opposes,
  scan
} from "./chunk-IBYM7GNQ.js";
import {
  memoize
} from "./chunk-BXZJRZPU.js";
import {
  nearest
} from "./chunk-ETJXH3SZ.js";
import {
  RULES_PATH,
  isDefined,
  readRulesFile,
  toStored,
  unique,
  withRule,
  withoutRule
} from "./chunk-25KXUFJ6.js";
import {
  dayOf
} from "./chunk-B47MN5HD.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  code,
  sliceOf
} from "./chunk-ID5BUN5N.js";

// src/detect/breaches.ts
function breachesOf({ detector, example }) {
  const forms = detector?.kind === "swap" ? detector.swaps.map(({ from }) => `Then use ${from} for the task.`) : [];
  return [...forms, example?.wrong].filter(isDefined);
}

// src/gates/contradiction.ts
var obeyed = memoize(
  (rule) => breachesOf(rule).flatMap(
    (text) => (rule.detector ? detect(rule.detector, scan(text, "markdown")) : []).flatMap(({ start, end, suggestion }) => {
      if (!suggestion) return [];
      const scanned = scan(text.slice(0, start) + suggestion + text.slice(end), "markdown");
      return { scanned, start, end: start + suggestion.length };
    })
  )
);
function leadsInto(rule, { detector }) {
  if (!detector) return false;
  return obeyed(rule).some(
    ({ scanned, start, end }) => detect(detector, scanned).some((hit) => {
      const isCapital = hit.suggestion?.toLowerCase() === sliceOf(scanned.text, hit).toLowerCase();
      return hit.start >= start && hit.end <= end && (detector.kind === "swap" || !isCapital);
    })
  );
}
function contradicts(a, b) {
  const sharePages = a.paths.length === 0 || b.paths.length === 0 || a.paths.some((glob) => b.paths.includes(glob));
  return a.subject === b.subject && sharePages && (leadsInto(a, b) || leadsInto(b, a));
}

// src/ledger/entries.ts
var findEntry = (ledger, id) => ledger.rules.find(({ rule }) => rule.id === id);
function requireEntry(ledger, id) {
  const entry = findEntry(ledger, id);
  if (entry) return entry;
  const meant = nearest(
    id,
    ledger.rules.map(({ rule }) => rule.id)
  );
  throw new InputError(
    `No rule has the id "${id}". ${meant ? `Did you mean \`${meant}\`?` : "The status command lists the ids."}`
  );
}
function dropEntry(ledger, id) {
  ledger.rules = ledger.rules.filter(({ rule }) => rule.id !== id);
}
function putEntry(ledger, entry) {
  dropEntry(ledger, entry.rule.id);
  ledger.rules.push(entry);
}
var isLive = ({ status, change }) => status === "promoted" || change?.kind === "add";
var isRefused = (entry) => entry.status === "rejected" || entry.status === "retired";
var isWaiting = (entry) => !entry.change && !isLive(entry) && !isRefused(entry);
var wordingOf = ({ wording, rule }) => wording ?? rule.text;

// src/ledger/transitions.ts
var MOST_EVENTS = 20;
function set(entry, state) {
  Object.assign(entry, state);
}
function newEntry(fields, failed) {
  return { ...fields, status: failed ? "pending" : "ready_for_promotion", held: failed };
}
var adoptedEntry = (fields) => ({ ...fields, status: "pending" });
var sendBack = (entry, why) => set(entry, { status: "pending", held: why });
var postpone = (entry, why) => set(entry, { change: void 0, held: why });
var release = (entry) => set(entry, { held: void 0 });
var startChange = (entry, change) => set(entry, { change: { ...change, written: false } });
function markWritten(entry) {
  if (entry.change) set(entry, { change: { ...entry.change, written: true } });
}
function markUnwritten(entry) {
  if (entry.change) set(entry, { change: { ...entry.change, written: false } });
}
function decide(entry, event) {
  entry.history = [...entry.history, event].slice(-MOST_EVENTS);
  const name = event.event;
  const status = name === "promoted" || name === "rejected" || name === "retired" ? name : entry.status;
  set(entry, { change: void 0, status });
}
function undoDecision(entry, change) {
  entry.history = entry.history.slice(0, -1);
  set(entry, { change, status: change.kind === "add" ? "proposed" : "promoted" });
}
function withChangesWritten(ledger) {
  const rules = ledger.rules.map((entry) => {
    if (!entry.change) return entry;
    const status = entry.change.kind === "add" ? "proposed" : entry.status;
    return { ...entry, status, change: { ...entry.change, written: true } };
  });
  return { ...ledger, rules };
}

// src/jobs/changes.ts
var hashBlock = (block) => stableId([block.replace(/\s+/g, " ").trim()], 8);
function provenanceOf(draft, entry, change) {
  return { date: change.date, evidence: change.evidence ?? entry.evidence, url: draft.url, note: change.note };
}
function removeDetector({ workspace }, id) {
  const source = workspace.text(RULES_PATH);
  if (!source?.includes(id)) return;
  const rest = withoutRule(source, id);
  if (rest === void 0) workspace.remove(RULES_PATH);
  else workspace.write(RULES_PATH, rest);
}
function register({ workspace }, entry, target, stored) {
  entry.target = target;
  const rule = stored ?? toStored({ ...entry.rule, text: wordingOf(entry) }, target);
  workspace.write(RULES_PATH, withRule(workspace.text(RULES_PATH), { ...rule, target }));
  if (entry.evidence.logs) markPromoted(workspace, entry.evidence.logs, target);
}
function withdraw(draft, entry) {
  draft.skills.removeOwnExample(entry.rule);
  draft.skills.withdraw(entry.rule.id);
  removeDetector(draft, entry.rule.id);
  if (entry.evidence.logs) unmarkPromoted(draft.workspace, entry.evidence.logs);
}
function notePlaced({ skills }, entry) {
  entry.placed = unique([...entry.placed ?? [], hashBlock(skills.locate(entry.rule.id)?.block ?? "")]);
}
function writeChange(draft, entry) {
  const { change, rule } = entry;
  if (!change) return void 0;
  const provenance = provenanceOf(draft, entry, change);
  if (change.kind === "retire") {
    draft.skills.removeOwnExample(rule);
    draft.skills.retire(rule.id, provenance);
    removeDetector(draft, rule.id);
  } else if (change.kind === "strengthen") {
    if (change.example) draft.skills.strengthen(rule.id, change.example, provenance);
    if (entry.placed) notePlaced(draft, entry);
  } else if (!draft.skills.locate(rule.id)) {
    const placement = draft.skills.add(
      entry.wording ? { ...rule, text: entry.wording, why: void 0 } : rule,
      provenance
    );
    if (placement.kind !== "placed") {
      postpone(entry, { reason: placement.kind, detail: placement.message });
      return placement;
    }
    if (entry.replaces) removeLine(draft.workspace, entry.replaces.path, entry.replaces.line);
    entry.runnerUp = placement.runnerUp;
    register(draft, entry, placement.path);
    notePlaced(draft, entry);
  }
  return void 0;
}
function propose(draft, entry, change) {
  startChange(entry, { ...change, date: dayOf(draft.now) });
  draft.mentioned.add(entry.rule.id);
  return writeChange(draft, entry);
}

// src/jobs/replace.ts
var KEPT = "a person kept it";
var swapsOf = ({ detector }) => detector?.kind === "swap" ? detector.swaps : [];
function swapsClash(a, b) {
  const exact = [a, b].some(({ detector }) => detector?.kind === "swap" && detector.exactCase);
  const same = (one, other) => exact ? one === other : one.toLowerCase() === other.toLowerCase();
  return swapsOf(a).some(
    (one) => swapsOf(b).some((other) => same(one.from, other.to) || same(one.from, other.from) && !same(one.to, other.to))
  );
}
function withOwnId({ ledger }, candidate) {
  const { rule, stated } = candidate;
  const [wanted] = swapsOf(rule);
  const known = stated && wanted && findEntry(ledger, rule.id);
  const theirs = known ? swapsOf(known.rule) : [];
  if (!wanted || theirs.length === 0 || theirs.some(({ to }) => to === wanted.to)) return candidate;
  return { ...candidate, rule: { ...rule, id: ruleId(`spelling:${rule.id}:${wanted.to}`) } };
}
function opposite({ skills, workspace }, rule) {
  const said = skills.compare(rule);
  return said?.kind === "conflict" ? { ...said, text: workspace.text(said.path) ?? "" } : void 0;
}
function rivalsOf(draft, rule) {
  const said = opposite(draft, rule);
  return draft.ledger.rules.filter(
    (entry) => entry.rule.id !== rule.id && isLive(entry) && entry.change?.kind !== "retire" && (said?.id === entry.rule.id || opposes(entry.rule, rule) || swapsClash(rule, entry.rule))
  );
}
var conflictWith = (rivals) => ({
  reason: "conflict",
  detail: rivals.map((rival) => `It goes against ${code(rival.rule.id)}: ${wordingOf(rival)}`).join(" ")
});
function lineToReplace(draft, rule) {
  const said = opposite(draft, rule);
  if (!said) return void 0;
  const line = said.sure && removableLine(said.text, said.line);
  if (line) return { path: said.path, line };
  const detail = `${code(said.path)} still says ${code(said.excerpt)}, which may hold more than the opposite rule. Edit it by hand.`;
  draft.skipped.push({ reason: "conflict", detail });
  return void 0;
}
function restoreRule(draft, entry) {
  const { rule, target } = entry;
  if (!target) return;
  draft.skills.keep(rule.id, target);
  const stored = readRulesFile(draft.workspace.original(RULES_PATH)).find(({ id }) => id === rule.id);
  register(draft, entry, draft.skills.locate(rule.id)?.path ?? target, stored);
}
function keepRule(draft, entry) {
  decide(entry, { date: dayOf(draft.now), event: "declined", note: KEPT });
  restoreRule(draft, entry);
}
function keepReplaced(draft, { rule, replaces }) {
  if (replaces) restoreLine(draft.workspace, replaces.path, replaces.line);
  for (const old of draft.ledger.rules.filter(({ change }) => change?.replacedBy === rule.id)) keepRule(draft, old);
}
function undoForRefusal(draft, entry) {
  if (entry.status === "rejected") keepReplaced(draft, entry);
  else if (entry.status === "promoted" && !entry.change && entry.history.at(-1)?.note === KEPT)
    restoreRule(draft, entry);
}

// src/jobs/shared/compare.ts
var asRule = (stored) => ({ ...stored, topics: [] });
function flagsAllOf({ detector: wider, subject }, rule) {
  const { detector } = rule;
  if (!wider || !detector || subject !== rule.subject) return false;
  if (wider.kind === "convention" && detector.kind === "convention")
    return wider.name === detector.name && (detector.values ?? []).every((one) => wider.values?.includes(one) ?? true);
  if (wider.kind === "swap" && detector.kind === "swap") {
    const key = ({ from, to }) => wider.exactCase ? `${from}>${to}` : `${from}>${to}`.toLowerCase();
    return detector.swaps.every((swap) => wider.swaps.map(key).includes(key(swap)));
  }
  return JSON.stringify(wider) === JSON.stringify(detector);
}
function goesAgainst(a, b) {
  if (a.subject !== b.subject) return false;
  try {
    return opposes(a, b) || swapsClash(a, b) || contradicts({ ...a, paths: [] }, b);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return false;
  }
}

export {
  breachesOf,
  findEntry,
  requireEntry,
  dropEntry,
  putEntry,
  isLive,
  isRefused,
  isWaiting,
  wordingOf,
  contradicts,
  newEntry,
  adoptedEntry,
  sendBack,
  postpone,
  release,
  startChange,
  markWritten,
  markUnwritten,
  decide,
  undoDecision,
  withChangesWritten,
  hashBlock,
  provenanceOf,
  removeDetector,
  register,
  withdraw,
  notePlaced,
  writeChange,
  propose,
  KEPT,
  withOwnId,
  rivalsOf,
  conflictWith,
  lineToReplace,
  keepRule,
  keepReplaced,
  undoForRefusal,
  asRule,
  flagsAllOf,
  goesAgainst
};
