import { suggestedIn } from "../../corrections/suggested.js";
import { InputError } from "../../errors.js";
import { requireEntry } from "../../ledger/entries.js";
import { markSeen } from "../../ledger/seen.js";
import type { Draft } from "../draft.js";
import { learn } from "../learn.js";
import type { Lesson } from "../lesson.js";
import type { Command } from "../parse-command.js";
import type { Comment, Forge } from "../ports.js";
import { ignorePull, refuse } from "../refuse.js";
import { force, openQuestions, state } from "../state.js";
import { readPulls, trustComments } from "./read-pulls.js";

async function lessonOf(forge: Forge, draft: Draft, { pull: number, thread }: Comment): Promise<Lesson> {
  const pull = await forge.history.pull(number);
  const lesson = await readPulls(forge, draft, [pull]);
  if (thread === undefined) {
    if (pull.state === "merged") markSeen(draft.ledger, [number]);
    return lesson;
  }
  if (lesson.skipped.some(({ reason }) => ["own-pull", "skip", "not-merged"].includes(reason))) return lesson;
  const followed = lesson.corrections.filter(({ comment }) => comment?.thread === thread);
  const corrections = followed.length
    ? followed
    : await trustComments(forge, await suggestedIn(forge.history, pull, thread));
  const detail = `This thread has no suggestion, and no edit followed it. State the rule after the command.`;
  return { corrections, pulls: [], skipped: corrections.length ? [] : [{ reason: "no-corrections", detail }] };
}

/** Carries out a command that changes something. The caller has checked that the commenter has write access. */
export async function obey(forge: Forge, draft: Draft, command: Command, comment: Comment): Promise<void> {
  const { by, pull } = comment;
  switch (command.name) {
    case "learn":
      await learn(draft, await lessonOf(forge, draft, comment), { brake: "none", asked: true });
      return;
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
      for (const { rule } of command.id ? [] : forced) draft.touched.add(rule.id);
      return force(draft, entries);
    }
    case "reject":
    case "retire":
      return refuse(draft, { id: command.id, why: command.why, by });
    case "skip":
      return ignorePull(draft, pull);
  }
}
