import type { Correction } from "../corrections/correction.js";
import { correctionIds, inputFor, learnCandidates, mergeCandidates } from "../learners/learn.js";
import { isLog } from "../learners/logs/mark.js";
import { learnWithModel } from "../learners/model/learn.js";
import { fromProposals, type Proposal } from "../learners/model/proposals.js";
import { statesAnything } from "../learners/stated/comments.js";
import { isRefused, isWaiting } from "../ledger/entries.js";
import { evidenceToWeigh, mergeEvidence } from "../ledger/evidence.js";
import type { Candidate, LearnerInput, Page } from "../rules/candidate.js";
import { admit, type Brake } from "./admit.js";
import { writeCases } from "./cases.js";
import type { CorrectionBatch } from "./correction-batch.js";
import type { Draft } from "./draft.js";
import { wordHeard } from "./heard.js";
import { isRecord, loadPages, SAMPLE_PAGES, samplePaths } from "./pages.js";
import { vet } from "./vet.js";

export interface LearnOptions {
  brake: Brake;
  asked?: boolean;
  proposals?: readonly Proposal[];
  /** Weighs all the evidence, not only the rules that the batch supports. */
  weighAll?: boolean;
  /** The batch is a backfill, so a learner gains nothing by sparing the rules that it does not support. */
  wholeHistory?: boolean;
  /** A backfill writes cases even if people refused them before. */
  restartCases?: boolean;
  /** Candidates from other sources, weighed with the learned ones. */
  candidates?: readonly Candidate[];
  /** How many pages to replay rules on. The default is a sample that one request can read. */
  mostPages?: number;
  /** The lines added lately to these pages, by path. */
  recentLines?: (paths: readonly string[]) => Promise<ReadonlyMap<string, Page["recent"]>>;
}

/** No learner can derive a model's proposal again, so it is rebuilt from the ledger. */
function remembered({ ledger }: Draft, evidence: readonly Correction[]): Candidate[] {
  const byId = new Map(evidence.map((correction) => [correction.id, correction]));
  return ledger.rules
    .filter((entry) => entry.basis === "model" && isWaiting(entry))
    .map(({ rule, corrections = [] }) => ({
      rule,
      basis: "model",
      corrections: corrections.flatMap((id) => byId.get(id) ?? []),
    }));
}

async function proposed(
  draft: Draft,
  left: Correction[],
  evidence: Correction[],
  pending: Candidate[],
  options: LearnOptions,
) {
  const { model, skills } = draft;
  const rules = pending.map(({ rule }) => rule);
  if (options.proposals) return fromProposals(options.proposals, evidence, rules, skills.homeCalled);
  if (!model || left.length === 0) return { candidates: [], skipped: [] };
  return learnWithModel(model, draft, { corrections: left, pending: rules, skills });
}

/** Adds a batch to the evidence, and proposes the rules that are then ready. Gives the candidates that it weighed. */
export async function learn(draft: Draft, batch: CorrectionBatch, options: LearnOptions): Promise<Candidate[]> {
  const { ledger, workspace, settings } = draft;
  const fresh = batch.corrections.filter(({ path }) => !isRecord(path));
  draft.skipped = draft.skipped.concat(batch.skipped);
  draft.corrections += fresh.length;
  const remarks = batch.remarks?.filter(({ path }) => !isLog(path)) ?? [];
  if (fresh.length === 0 && !remarks.some(statesAnything) && !options.weighAll && !options.proposals) return [];

  const found = [...fresh, ...(batch.loneLines ?? []).filter(({ path }) => !isRecord(path))];
  const evidence = await draft.ledgerSession.changeEvidence((stored) => mergeEvidence(stored, found, batch.pulls));
  const corrections = options.wholeHistory ? evidenceToWeigh(evidence) : evidence;
  if (corrections.length < evidence.length) {
    const detail = `Rules were learned from the newest ${corrections.length} of the ${evidence.length} corrections.`;
    draft.skipped.push({ reason: "too-large", detail });
  }
  const paths = samplePaths(workspace, settings, corrections, options.mostPages ?? SAMPLE_PAGES);
  const pages = corrections.length ? await loadPages(workspace, paths, await options.recentLines?.(paths)) : [];
  const known = ledger.rules.filter((entry) => !isWaiting(entry)).map(({ rule }) => rule);
  const refused = ledger.rules.filter(isRefused).map(({ rule }) => rule);
  const input: LearnerInput = { corrections, remarks, known, refused, pages, settings };
  if (!options.weighAll && !options.wholeHistory) input.fresh = fresh;
  const [content, skills] = [inputFor(input, false), inputFor(input, true)];

  const learned = learnCandidates(content, skills);
  const explained = correctionIds(
    learned.filter(({ basis, corrections }) => basis !== "swap" || corrections.length > 1),
  );
  const pending = remembered(draft, corrections);
  const weighed = new Set(corrections.map(({ id }) => id));
  const left = fresh.filter(({ id }) => weighed.has(id) && !explained.has(id));
  const proposals = await proposed(draft, left, corrections, pending, options);
  draft.skipped.push(...proposals.skipped);

  const freshIds = new Set(fresh.map(({ id }) => id));
  const named = new Set(proposals.candidates.map(({ rule }) => rule.id));
  for (const { rule, remark } of learned) if (remark && remarks.includes(remark)) named.add(rule.id);
  const supported = mergeCandidates([
    ...learned,
    ...pending,
    ...proposals.candidates,
    ...(options.candidates ?? []),
  ]).filter(
    ({ rule, corrections }) => options.weighAll || named.has(rule.id) || corrections.some(({ id }) => freshIds.has(id)),
  );
  const candidates = await wordHeard(draft, supported);
  const inputOf = ({ subject }: Candidate["rule"]) => (subject === "skills" ? skills : content);
  admit(draft, await vet(draft, candidates, { inputOf, asked: options.asked }), options.brake);
  if (options.wholeHistory)
    await writeCases(draft, candidates, { occasion: "backfill", restart: options.restartCases });
  return candidates;
}
