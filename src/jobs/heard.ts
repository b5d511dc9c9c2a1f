import { compareText } from "../collections.js";
import { InputError } from "../errors.js";
import { wordComments } from "../learners/model/word-comments.js";
import { isWorded } from "../learners/stated/weigh.js";
import { findEntry } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import type { Candidate } from "../rules/candidate.js";
import { code } from "../text/inert.js";
import type { Draft } from "./draft.js";

// A backfill may hear hundreds. The newest are the likeliest to hold still.
const MOST_OFFERS = 200;

const isInOwnWords = ({ remark, basis, rule }: Candidate): boolean =>
  Boolean(remark) && basis === "stated" && !rule.detector;

/** Why an offer waits, with the way to its comment. */
export function whyOffered({ isOffer, remark, rule }: Candidate): string | undefined {
  if (!isOffer || !remark) return undefined;
  const comment = /^https?:\/\/[\w./#:-]+$/.test(remark.url) ? `[A comment](${remark.url})` : "A comment";
  const next = isWorded(rule) ? "confirm" : "word";
  return `${comment} by ${code(remark.by)} sounds like a rule, and waits for a maintainer to ${next} it`;
}

/** An offer may be a reviewer's sentence that makes sense only in its thread. No command puts that in a skill. */
export function requireWorded({ rule, basis, held, wording }: Entry): void {
  if (basis !== "stated" || held?.reason !== "pending" || wording || isWorded(rule)) return;
  throw new InputError(
    `Offer ${rule.id} quotes a comment, and does not stand alone as a rule. Word it yourself with /codify RULE, and then dismiss the offer with /codify reject ${rule.id}.`,
  );
}

/** Settles the words of what comments gave: those that the ledger has already, else the model's, else their own. */
export async function wordHeard(draft: Draft, candidates: readonly Candidate[]): Promise<Candidate[]> {
  const { ledger, model } = draft;
  const offers = candidates.filter(({ isOffer }) => isOffer);
  offers.sort((a, b) => compareText(b.remark?.date ?? "", a.remark?.date ?? ""));
  const dropped = new Set(offers.slice(MOST_OFFERS));
  // An offer must not send back a rule that is ready and only waits for room.
  for (const offer of offers)
    if (findEntry(ledger, offer.rule.id)?.status === "ready_for_promotion") dropped.add(offer);
  const kept = candidates.filter((candidate) => !dropped.has(candidate));
  const worded = new Map<Candidate, Candidate>();
  for (const candidate of kept.filter(isInOwnWords)) {
    const known = findEntry(ledger, candidate.rule.id);
    if (known)
      worded.set(candidate, {
        ...candidate,
        rule: known.rule,
        isOffer: candidate.isOffer && known.status === "pending" && known.rule.text === candidate.rule.text,
      });
  }
  // An offer that still waits in its own words may have met a model that failed.
  const fresh = kept.filter(
    (candidate) => isInOwnWords(candidate) && (!worded.has(candidate) || worded.get(candidate)?.isOffer),
  );
  if (model && fresh.length > 0) {
    const answer = await wordComments(model, draft, fresh);
    draft.skipped.push(...answer.skipped);
    for (const [candidate, better] of answer.worded) worded.set(candidate, better);
  }
  return kept.map((candidate) => worded.get(candidate) ?? candidate);
}
