import { wordingOf } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import type { Outcome, RuleOutcome } from "../report/outcome.js";
import type { Draft } from "./draft.js";

const STATUS_OF_CHANGE = { add: "proposed", strengthen: "strengthened", retire: "retired", move: "moved" } as const;

export function outcomeOf(entry: Entry, status: RuleOutcome["status"]): RuleOutcome {
  const { rule, change, held, wording } = entry;
  const evidence = change?.evidence ?? entry.evidence;
  return {
    id: rule.id,
    text: wordingOf(entry),
    status,
    category: rule.category,
    fact: rule.fact,
    target: entry.target ?? null,
    runnerUp: change?.kind === "add" ? entry.runnerUp : undefined,
    pulls: evidence.pulls,
    why: change?.note ?? (wording ? undefined : rule.why),
    example: change?.example ?? rule.example,
    code: rule.code,
    paths: rule.paths,
    evidence,
    replay: change?.kind === "add" ? entry.replay : undefined,
    quote: rule.written?.quote,
    closest: change?.kind === "add" ? entry.closest : undefined,
    adoption: change?.kind === "add" ? entry.adoption : undefined,
    question: held?.reason === "quality" ? held.detail : undefined,
    replaces: change?.kind === "add" ? entry.replaces?.line : undefined,
  };
}

export function changesOf({ skills }: Draft, entries: readonly Entry[]): RuleOutcome[] {
  return entries.flatMap((entry) => {
    const kind = entry.change?.kind === "add" && entry.rule.written ? "strengthen" : entry.change?.kind;
    if (!kind) return [];
    const warnings = entry.target && (kind === "add" || kind === "move") ? skills.warningsAbout(entry.target) : [];
    const hint = entry.rule.written && skills.novelty.hintFor(entry.rule);
    return [
      { ...outcomeOf(entry, STATUS_OF_CHANGE[kind]), ...(hint && { hint }), ...(warnings.length > 0 && { warnings }) },
    ];
  });
}

export function reportDraft(draft: Draft): Outcome {
  const { ledger, workspace, notices, skipped, corrections, tokens, digest } = draft;
  const rules = [
    ...changesOf(
      draft,
      ledger.rules.filter(({ change }) => !change?.written),
    ),
    ...notices,
  ];
  const files = workspace.edits().map(({ path }) => path);
  return {
    rules,
    skipped: [...skipped, ...workspace.skipped],
    files,
    cases: draft.cases,
    corrections,
    tokens,
    digest,
    logs: draft.logs,
  };
}
