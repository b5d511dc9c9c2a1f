import { compareText } from "../collections.js";
import { InputError } from "../errors.js";
import { requireEntry } from "../ledger/entries.js";
import type { Entry, RuleEvent } from "../ledger/schema.js";
import type { HistoryEvent, RuleRecord } from "../report/rule-record.js";
import type { Draft } from "./draft.js";
import { outcomeOf } from "./report-draft.js";

const ORDER = ["proposed", "ready_for_promotion", "promoted", "pending", "retired", "rejected"];

function recordOf(entry: Entry): RuleRecord {
  const { status, held, rule, since, replay, change, history } = entry;
  const proposed: RuleEvent[] = change ? [{ date: change.date, event: "proposed", note: change.note }] : [];
  const outcome = outcomeOf({ ...entry, change: undefined }, "pending");
  return { ...outcome, status, held, detector: rule.detector, since, replay, history: [...history, ...proposed] };
}

export function listRules({ ledger }: Draft): RuleRecord[] {
  return ledger.rules
    .map(recordOf)
    .sort(
      (a, b) =>
        ORDER.indexOf(a.status) - ORDER.indexOf(b.status) ||
        b.evidence.count - a.evidence.count ||
        compareText(a.id, b.id),
    );
}

export function explainRule({ ledger, shared }: Draft, id: string): RuleRecord {
  // `check` shows the ids of shared rules too.
  const source = shared?.sources.find(({ rules }) => rules.some((rule) => rule.id === id));
  if (source && !ledger.rules.some(({ rule }) => rule.id === id))
    throw new InputError(
      `The rule ${id} belongs to ${source.name}, which this repository extends. Ask about it there.`,
    );
  return recordOf(requireEntry(ledger, id));
}

/** Newest first. `skill` is a path, a folder or a skill's name. */
export function listHistory(draft: Draft, skill?: string): HistoryEvent[] {
  const names = (path: string | null) => !skill || `/${path}/`.includes(`/${skill.replace(/^\.\/|\/$/g, "")}/`);
  const rules = listRules(draft).filter(({ target }) => names(target));
  if (skill && rules.length === 0 && !draft.workspace.entries.some(({ path }) => names(path))) {
    throw new InputError(`No skill is called "${skill}". Give a skill's name or its path from the repository's root.`);
  }
  return rules
    .flatMap(({ id, text, target, pulls, history }) =>
      history.map((event) => ({ ...event, id, text, target, pulls })).reverse(),
    )
    .sort((a, b) => compareText(b.date, a.date));
}
