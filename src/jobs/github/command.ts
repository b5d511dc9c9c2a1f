import type { Pull } from "../../corrections/history.js";
import { reviewPull } from "../../corrections/review.js";
import { suggestedIn } from "../../corrections/suggested.js";
import { InputError, type Skipped } from "../../errors.js";
import { rulesIn } from "../../learners/stated/comments.js";
import { requireEntry } from "../../ledger/entries.js";
import { markSeen } from "../../ledger/seen.js";
import type { Candidate } from "../../rules/candidate.js";
import { admit } from "../admit.js";
import { type CorrectionBatch, whyIgnored } from "../correction-batch.js";
import type { Draft } from "../draft.js";
import { learn } from "../learn.js";
import type { Command } from "../parse-command.js";
import type { Comment, Forge } from "../ports.js";
import { ignorePull, refuse } from "../refuse.js";
import { force, openQuestions, state, weighNamed } from "../state.js";
import { readPulls } from "./read-pulls.js";

const NOTHING_IN_THREAD: Skipped = {
  reason: "no-corrections",
  detail: "This thread states no rule, has no suggestion, and led to no edit. Write the rule after the command.",
};

const learnNow = (draft: Draft, batch: CorrectionBatch) => learn(draft, batch, { brake: "none", asked: true });

async function learnFromThread(forge: Forge, draft: Draft, pull: Pull, thread: number): Promise<void> {
  const ignored = whyIgnored(pull, draft.ledger, draft.settings);
  if (ignored) return void draft.skipped.push(ignored);
  const review = await reviewPull(forge.history, pull, draft.settings);
  const followed = review.corrections.filter(({ comment }) => comment?.thread === thread);
  const corrections = followed.length ? followed : await suggestedIn(forge.history, pull, thread);
  // The maintainer who gave the command vouches for what the thread says.
  if (corrections.length) return void (await learnNow(draft, { corrections, pulls: [], skipped: [] }));

  const said = (await forge.history.comments(pull)).filter(
    ({ id, replyTo, bot }) => (replyTo ?? id) === thread && !bot,
  );
  const stated = said.flatMap(({ body, by }) =>
    rulesIn(body).map(
      (rule): Candidate => ({ rule, basis: "stated", corrections: [], stated: { by, pull: pull.number } }),
    ),
  );
  if (stated.length === 0) draft.skipped.push(NOTHING_IN_THREAD);
  admit(draft, await weighNamed(draft, stated, { named: false }), "none");
}

async function learnFromPull(forge: Forge, draft: Draft, { pull: number, thread }: Comment): Promise<void> {
  const pull = await forge.history.pull(number);
  if (thread !== undefined) return learnFromThread(forge, draft, pull, thread);
  if (pull.state === "merged") markSeen(draft.ledger, [number]);
  await learnNow(draft, await readPulls(forge, draft, [pull]));
}

/** Carries out a command that changes something. The caller has checked that the commenter has write access. */
export async function runCommand(forge: Forge, draft: Draft, command: Command, comment: Comment): Promise<void> {
  const { by, pull } = comment;
  switch (command.name) {
    case "learn":
      return learnFromPull(forge, draft, comment);
    case "state":
      return state(draft, { words: command.words, skill: command.skill, by, pull });
    case "force": {
      const entries = command.id ? [requireEntry(draft.ledger, command.id)] : openQuestions(draft.ledger, pull);
      // On a second delivery the question is gone, and its rule is already proposed.
      const forced = draft.ledger.rules.filter(({ change, stated }) => change?.kind === "add" && stated?.pull === pull);
      if (entries.length + forced.length === 0) {
        throw new InputError(
          "No rule on this PR waits for an answer. To propose a rule that is held back, add its id.",
        );
      }
      for (const { rule } of command.id ? [] : forced) draft.mentioned.add(rule.id);
      return force(draft, entries);
    }
    case "reject":
    case "retire":
      return refuse(draft, { id: command.id, why: command.why, by });
    case "skip":
      return ignorePull(draft, pull);
  }
}
