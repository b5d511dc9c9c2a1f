import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  admit,
  asFact,
  judgeNovelty,
  outcomeOf,
  qualityQuestion,
  relocate,
  requireWorded,
  skipRule,
  stateRuleOrFact,
  summarize,
  takeBackMove,
  vet,
  whyNoTopic
} from "./chunk-PRV5634F.js";
import {
  redact,
  whyUnsafe
} from "./chunk-YTZ6MWTW.js";
import {
  instructs,
  statementsIn
} from "./chunk-4L7O7BQ7.js";
import {
  conflictWith,
  decide,
  dropEntry,
  findEntry,
  isRefused,
  isWaiting,
  keepReplaced,
  keepRule,
  lineToReplace,
  markUnwritten,
  newEntry,
  propose,
  putEntry,
  release,
  requireEntry,
  rivalsOf,
  startChange,
  withOwnId,
  withdraw
} from "./chunk-MXWSYDUU.js";
import {
  compareText,
  unescaped
} from "./chunk-25KXUFJ6.js";
import {
  dayOf
} from "./chunk-B47MN5HD.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  countShared,
  keywords
} from "./chunk-ULZK7BVG.js";
import {
  code,
  oneLine,
  shorten
} from "./chunk-ID5BUN5N.js";

// src/jobs/refuse.ts
function takeOut(draft, entry) {
  if (!entry.change) return;
  keepReplaced(draft, entry);
  withdraw(draft, entry);
}
function reject(draft, entry, note) {
  takeOut(draft, entry);
  decide(entry, { date: dayOf(draft.now), event: "rejected", note });
  release(entry);
  draft.mentioned.add(entry.rule.id);
  draft.notices.push(outcomeOf(entry, "rejected"));
}
function proposeRetirement(draft, entry, why) {
  if (entry.change?.kind === "move") takeBackMove(draft, entry);
  propose(draft, entry, { kind: "retire", ...why });
}
async function refuse(draft, { id, by, why, retireUnmerged }) {
  const entry = requireEntry(draft.ledger, id);
  const note = why ? `${by}: ${shorten(oneLine(await redact(why)), 300)}` : `Asked for by ${by}.`;
  const found = draft.skills.locate(id);
  draft.mentioned.add(id);
  if (isRefused(entry)) delete draft.ledger.closed?.changes[id];
  if (isRefused(entry) || entry.change?.kind === "retire") {
    skipRule(draft, entry.rule, {
      reason: "already-done",
      detail: `It is already ${entry.change ? "being retired" : entry.status}.`
    });
  } else if (found && (retireUnmerged || entry.status === "promoted")) {
    proposeRetirement(draft, entry, { note });
  } else if (entry.status === "promoted") {
    throw new InputError(
      `The rule ${id} is in no rule file of this tree. Check out the branch that has it, and try again.`
    );
  } else {
    reject(draft, entry, note);
  }
}
async function ignorePull(draft, pull) {
  const { ledger } = draft;
  ledger.ignored = [.../* @__PURE__ */ new Set([...ledger.ignored, pull])].sort((a, b) => a - b);
  await draft.ledgerSession.changeEvidence((evidence) => evidence.filter((correction) => correction.pull !== pull));
  const own = ledger.rules.filter((entry) => entry.status !== "promoted" && !isRefused(entry) && restsOn(entry, pull));
  const proposed = own.filter(({ change }) => change);
  for (const entry of own) {
    if (entry.history.some(({ event }) => event === "rejected" || event === "retired")) {
      reject(draft, entry, `PR ${pull} was skipped.`);
    } else {
      takeOut(draft, entry);
      dropEntry(ledger, entry.rule.id);
    }
  }
  return proposed;
}
var restsOn = ({ evidence: { pulls } }, pull) => pulls.length === 1 && pulls[0] === pull;

// src/jobs/state.ts
var NO_INSTRUCTION = "This does not read as an instruction. What should a writer do, and where? Give one sentence that stands alone.";
async function weighNamed(draft, candidates, { named = true, forced = false } = {}) {
  const inputOf = () => ({ corrections: [], known: [], pages: [], settings: draft.settings });
  return vet(draft, candidates, { inputOf, named, forced });
}
var openQuestions = (ledger, pull) => ledger.rules.filter(
  (entry) => isWaiting(entry) && ["quality", "conflict", "duplicate"].includes(entry.held?.reason ?? "") && entry.stated?.pull === pull
);
function hold(draft, candidate, why) {
  const { rule, basis, stated } = candidate;
  const known = findEntry(draft.ledger, rule.id);
  draft.mentioned.add(rule.id);
  skipRule(draft, rule, why);
  if (known && !isWaiting(known)) return;
  const fields = { rule, basis, stated, updated: dayOf(draft.now), evidence: summarize(candidate) };
  const entry = newEntry({ ...fields, history: known?.history ?? [] }, why);
  putEntry(draft.ledger, entry);
  if (why.reason === "quality") draft.notices.push(outcomeOf(entry, "pending"));
}
function displace(draft, { id }, rivals) {
  const note = `Replaced by rule ${id}.`;
  for (const rival of rivals) {
    if (rival.status === "promoted") proposeRetirement(draft, rival, { note, replacedBy: id });
    else reject(draft, rival, note);
  }
}
async function proposeNamed(draft, candidate, forced, earlier) {
  const { rule } = candidate;
  if (draft.skills.locate(rule.id) || await whyUnsafe(candidate)) {
    return admit(draft, await weighNamed(draft, [candidate], { forced }), "none");
  }
  await judgeNovelty(draft, [candidate]);
  const rivals = rivalsOf(draft, rule);
  if (!forced && rivals.length > 0) return hold(draft, candidate, conflictWith(rivals));
  const homeless = !forced && whyNoTopic(draft, rule);
  if (homeless) return hold(draft, candidate, homeless);
  if (!forced && !rule.forms && !rule.fact && !instructs(unescaped(rule.text))) {
    return hold(draft, candidate, { reason: "quality", detail: qualityQuestion(rule) ?? NO_INSTRUCTION });
  }
  const known = findEntry(draft.ledger, rule.id);
  const isRetiring = known?.change?.kind === "retire";
  if (isRetiring) keepRule(draft, known);
  displace(draft, rule, rivals);
  if (isRetiring) return skipRule(draft, rule, { reason: "already-done", detail: "It stays, and is not retired." });
  const passed = await weighNamed(draft, [candidate], { forced });
  for (const entry of passed) {
    if (earlier) Object.assign(entry, { basis: earlier.basis, evidence: earlier.evidence, replay: earlier.replay });
    if (forced) entry.replaces = lineToReplace(draft, rule);
  }
  admit(draft, passed, "none");
  if (passed.some(({ change }) => !change)) keepReplaced(draft, { rule });
}
function answers({ text }, { rule, held }) {
  if (held?.reason !== "quality") return false;
  const asked = new Set(keywords(rule.text));
  return !rule.fact && !instructs(unescaped(rule.text)) || countShared(asked, new Set(keywords(text))) * 3 >= Math.max(1, asked.size);
}
async function state(draft, { words, forced = false, ...origin }) {
  if (origin.skill) draft.skills.requireSkill(origin.skill);
  const stated = statementsIn(words).map((statement) => stateRuleOrFact(draft, statement, origin));
  const asked = (origin.pull === void 0 ? [] : openQuestions(draft.ledger, origin.pull)).filter(
    (entry) => entry.stated?.by === origin.by && !draft.mentioned.has(entry.rule.id)
  );
  for (const one of stated) {
    const answered = asked.filter((entry) => answers(one.rule, entry));
    const skill = origin.skill ?? answered[0]?.rule.skill;
    const candidate = withOwnId(draft, skill ? { ...one, rule: { ...one.rule, skill } } : one);
    await proposeNamed(draft, candidate, forced);
    if (draft.skipped.some(({ reason, rule }) => reason === "unsafe" && rule === candidate.rule.id)) continue;
    for (const { rule } of answered) if (!draft.mentioned.has(rule.id)) dropEntry(draft.ledger, rule.id);
  }
}
function force(draft, entry) {
  requireWorded(entry);
  const { rule, stated, evidence, wording, held } = entry;
  if (held?.reason === "no-lesson") {
    throw new InputError(
      `The log entry ${rule.id} cannot be a rule. ${held.detail} Or state the rule in your own words.`
    );
  }
  const isFact = held?.reason === "fact" && !whyNoTopic(draft, asFact(rule));
  const worded = wording ? { ...rule, text: wording, why: void 0 } : isFact ? asFact(rule) : rule;
  return proposeNamed(
    draft,
    { rule: worded, basis: "stated", corrections: [], stated, logs: evidence.logs },
    true,
    entry
  );
}

// src/jobs/look-up.ts
var ORDER = ["proposed", "ready_for_promotion", "promoted", "pending", "retired", "rejected"];
function recordOf(entry) {
  const { status, held, rule, since, replay, change, history } = entry;
  const proposed = change ? [{ date: change.date, event: "proposed", note: change.note }] : [];
  const outcome = outcomeOf({ ...entry, change: void 0 }, "pending");
  return { ...outcome, status, held, detector: rule.detector, since, replay, history: [...history, ...proposed] };
}
function listRules({ ledger }) {
  return ledger.rules.map(recordOf).sort(
    (a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || b.evidence.count - a.evidence.count || compareText(a.id, b.id)
  );
}
function explainRule({ ledger, shared }, id) {
  const source = shared?.sources.find(({ rules }) => rules.some((rule) => rule.id === id));
  if (source && !ledger.rules.some(({ rule }) => rule.id === id))
    throw new InputError(
      `The rule ${id} belongs to ${source.name}, which this repository extends. Ask about it there.`
    );
  return recordOf(requireEntry(ledger, id));
}
function listHistory(draft, skill) {
  const names = (path) => !skill || `/${path}/`.includes(`/${skill.replace(/^\.\/|\/$/g, "")}/`);
  const rules = listRules(draft).filter(({ target }) => names(target));
  if (skill && rules.length === 0 && !draft.workspace.entries.some(({ path }) => names(path))) {
    throw new InputError(`No skill is called "${skill}". Give a skill's name or its path from the repository's root.`);
  }
  return rules.flatMap(
    ({ id, text, target, pulls, history }) => history.map((event) => ({ ...event, id, text, target, pulls })).reverse()
  ).sort((a, b) => compareText(b.date, a.date));
}

// src/jobs/move.ts
function whyFixed(draft, entry) {
  const { rule, status, change, target } = entry;
  if (isRefused(entry)) return `is ${status}, so it is in no file`;
  if (change?.kind === "retire") return "is being retired";
  if (change?.kind === "strengthen") return "has a new example that is not merged yet. Move it after that";
  if (rule.written) return `is a sentence that people wrote in ${target}. Move it by hand, and Codify will follow`;
  if (draft.skills.locate(rule.id) || status === "ready_for_promotion") return void 0;
  return status === "pending" ? "has not been proposed yet, so it is in no file" : "is in no rule file of this tree. Check out the branch that has it, and try again";
}
async function move(draft, { id, skill, by }) {
  const entry = requireEntry(draft.ledger, id);
  const why = whyFixed(draft, entry);
  if (why) throw new InputError(`The rule ${id} ${why}.`);
  await draft.workspace.load([skill]);
  const rule = { ...entry.rule, skill, home: void 0 };
  const to = draft.skills.destinationOf(rule);
  draft.mentioned.add(id);
  if (!to) return skipRule(draft, rule, { reason: "already-done", detail: `It is in ${code(entry.target ?? skill)}.` });
  const from = entry.change?.from ?? entry.target;
  entry.rule = rule;
  entry.runnerUp = void 0;
  if (!draft.skills.locate(id)) {
    admit(draft, [entry], "none");
  } else if (entry.change?.kind === "add") {
    relocate(draft, entry, entry.change);
    markUnwritten(entry);
  } else {
    const wasMoving = entry.change !== void 0;
    if (wasMoving) takeBackMove(draft, entry);
    if (wasMoving && !draft.skills.destinationOf(rule)) {
      decide(entry, { date: dayOf(draft.now), event: "declined", note: `${by} moved it back.` });
      draft.notices.push(outcomeOf(entry, "moved"));
    } else {
      const change = {
        kind: "move",
        from,
        date: dayOf(draft.now),
        note: `Moved from ${from} to ${to} by ${by}.`
      };
      startChange(entry, change);
      relocate(draft, entry, change);
    }
  }
  entry.moved = entry.target;
}

export {
  refuse,
  ignorePull,
  restsOn,
  weighNamed,
  openQuestions,
  state,
  force,
  listRules,
  explainRule,
  listHistory,
  move
};
