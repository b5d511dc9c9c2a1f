import type { Correction } from "../../corrections/correction.js";
import type { Pull } from "../../corrections/history.js";
import { reviewPull } from "../../corrections/review.js";
import { suggestedIn } from "../../corrections/suggested.js";
import { rulesIn } from "../../learners/stated/comments.js";
import { markSeen } from "../../ledger/seen.js";
import { renderNothingLearned } from "../../report/reply.js";
import type { Candidate } from "../../rules/candidate.js";
import { admit } from "../admit.js";
import { type CorrectionBatch, whyIgnored } from "../correction-batch.js";
import type { Draft } from "../draft.js";
import { learn } from "../learn.js";
import type { Comment, Forge } from "../ports.js";
import { weighNamed } from "../state.js";
import { readPulls } from "./read-pulls.js";

const learnNow = (draft: Draft, batch: CorrectionBatch) => learn(draft, batch, { brake: "none", asked: true });

async function statedIn(forge: Forge, pull: Pull, thread: number): Promise<Candidate[]> {
  const said = (await forge.history.comments(pull)).filter(
    ({ id, replyTo, bot }) => (replyTo ?? id) === thread && !bot,
  );
  return said.flatMap(({ body, by }) =>
    rulesIn(body).map(
      (rule): Candidate => ({ rule, basis: "stated", corrections: [], stated: { by, pull: pull.number } }),
    ),
  );
}

/** Gives the corrections that it read. The maintainer who gave the command vouches for what the thread says. */
async function learnFromThread(forge: Forge, draft: Draft, pull: Pull, thread: number): Promise<Correction[]> {
  const review = await reviewPull(forge.history, pull, draft.settings);
  const followed = review.corrections.filter(({ comment }) => comment?.thread === thread);
  const corrections = followed.length ? followed : await suggestedIn(forge.history, pull, thread);
  const learned = await learnNow(draft, { corrections, pulls: [], skipped: [] });
  if (learned.length === 0)
    admit(draft, await weighNamed(draft, await statedIn(forge, pull, thread), { named: false }), "none");
  return corrections;
}

async function learnFromPull(forge: Forge, draft: Draft, pull: Pull): Promise<Correction[]> {
  const batch = await readPulls(forge, draft, [pull]);
  if (pull.state === "merged") markSeen(draft.ledger, batch.pulls);
  await learnNow(draft, batch);
  return batch.corrections;
}

/** A bare command. If no rule comes of it, gives the reason. */
export async function learnFromComment(forge: Forge, draft: Draft, comment: Comment): Promise<string | undefined> {
  const { thread } = comment;
  const pull = await forge.history.pull(comment.pull);
  const ignored = thread !== undefined && whyIgnored(pull, draft.ledger, draft.settings);
  if (ignored) return void draft.skipped.push(ignored);
  const weighed = draft.weighed.size;
  const corrections = await (thread === undefined
    ? learnFromPull(forge, draft, pull)
    : learnFromThread(forge, draft, pull, thread));
  if (draft.weighed.size > weighed) return undefined;
  if (thread !== undefined && corrections.length === 0) {
    const detail = "This thread states no rule, has no suggestion, and led to no change of wording.";
    draft.skipped.push({ reason: "no-corrections", detail });
  }
  return renderNothingLearned(corrections);
}
