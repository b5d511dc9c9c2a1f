import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  admit,
  dayOf,
  decide,
  dropEntry,
  findEntry,
  isRefused,
  isWaiting,
  outcomeOf,
  propose,
  release,
  requireEntry,
  skipRule,
  stateRule,
  vet,
  withdraw
} from "./chunk-XTJS62M6.js";
import {
  redact
} from "./chunk-NMYMDI67.js";
import {
  compareText,
  oneLine,
  shorten
} from "./chunk-446RXMA3.js";
import {
  InputError
} from "./chunk-I2YBBVE3.js";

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
var explainRule = ({ ledger }, id) => recordOf(requireEntry(ledger, id));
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

// src/jobs/refuse.ts
async function refuse(draft, { id, by, why, retireUnmerged }) {
  const entry = requireEntry(draft.ledger, id);
  const note = why ? `${by}: ${shorten(oneLine(await redact(why)), 300)}` : `Asked for by ${by}.`;
  const found = draft.skills.locate(id);
  draft.mentioned.add(id);
  if (isRefused(entry) || entry.change?.kind === "retire") {
    skipRule(draft, entry.rule, {
      reason: "already-done",
      detail: `It is already ${entry.change ? "being retired" : entry.status}.`
    });
  } else if (found && (retireUnmerged || entry.status === "promoted")) {
    propose(draft, entry, { kind: "retire", note });
  } else if (entry.status === "promoted") {
    throw new InputError(
      `The rule ${id} is in no rule file of this tree. Check out the branch that has it, and try again.`
    );
  } else {
    if (entry.change) withdraw(draft, entry);
    decide(entry, { date: dayOf(draft.now), event: "rejected", note });
    release(entry);
    draft.notices.push(outcomeOf(entry, "rejected"));
  }
}
async function ignorePull(draft, pull) {
  const { ledger } = draft;
  ledger.ignored = [.../* @__PURE__ */ new Set([...ledger.ignored, pull])].sort((a, b) => a - b);
  await draft.ledgerSession.changeEvidence((evidence) => evidence.filter((correction) => correction.pull !== pull));
  for (const entry of ledger.rules) {
    const { pulls } = entry.evidence;
    const commanded = entry.basis === "stated" && entry.evidence.count === 0;
    if (entry.status === "promoted" || isRefused(entry) || commanded || pulls.length !== 1 || pulls[0] !== pull)
      continue;
    if (entry.change) withdraw(draft, entry);
    dropEntry(ledger, entry.rule.id);
  }
}

// src/jobs/state.ts
async function weighNamed(draft, candidates, { named = true, forced = false } = {}) {
  const inputOf = () => ({ corrections: [], known: [], pages: [], settings: draft.settings });
  return vet(draft, candidates, { inputOf, named, forced });
}
var asCandidate = ({ rule, stated, evidence }) => ({
  rule,
  basis: "stated",
  corrections: [],
  stated,
  logs: evidence.logs
});
var openQuestions = (ledger, pull) => ledger.rules.filter((entry) => isWaiting(entry) && entry.held?.reason === "quality" && entry.stated?.pull === pull);
async function state(draft, { words, forced, ...origin }) {
  const asked = origin.pull === void 0 ? [] : openQuestions(draft.ledger, origin.pull);
  const answered = asked.filter(({ stated }) => stated?.by === origin.by);
  const candidate = stateRule(words, { ...origin, skill: origin.skill ?? answered[0]?.rule.skill });
  admit(draft, await weighNamed(draft, [candidate], { forced }), "none");
  const { id } = candidate.rule;
  if (draft.skipped.some(({ reason, rule }) => reason === "unsafe" && rule === id)) return;
  for (const { rule } of answered) if (rule.id !== id) dropEntry(draft.ledger, rule.id);
}
async function force(draft, entries) {
  const passed = await weighNamed(draft, entries.map(asCandidate), { forced: true });
  for (const { rule, basis, evidence, replay } of entries) {
    Object.assign(findEntry(draft.ledger, rule.id) ?? {}, { basis, evidence, replay });
  }
  admit(draft, passed, "none");
}

export {
  listRules,
  explainRule,
  listHistory,
  refuse,
  ignorePull,
  weighNamed,
  openQuestions,
  state,
  force
};
