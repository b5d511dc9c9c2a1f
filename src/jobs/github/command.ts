import { InputError } from "../../errors.js";
import { requireEntry } from "../../ledger/entries.js";
import { renderChoice, renderFailure, renderSkip, renderUnread } from "../../report/reply.js";
import type { Draft } from "../draft.js";
import { move } from "../move.js";
import type { Command } from "../parse-command.js";
import type { Comment, Forge } from "../ports.js";
import { ignorePull, refuse, restsOn } from "../refuse.js";
import { force, openQuestions, state } from "../state.js";
import { learnFromComment } from "./learn-now.js";
import { lookUp } from "./reply.js";

async function forceWaiting(draft: Draft, pull: number): Promise<string | undefined> {
  const waiting = openQuestions(draft.ledger, pull);
  if (waiting.length > 1) return renderChoice("force", waiting);
  if (waiting[0]) return void (await force(draft, waiting[0]));
  // On a second delivery the question is gone, and its rule is already proposed.
  const forced = draft.ledger.rules.filter(({ change, stated }) => change?.kind === "add" && stated?.pull === pull);
  if (forced.length === 0) {
    throw new InputError("No rule on this PR waits for an answer. To propose a rule that is held back, add its id.");
  }
  for (const { rule } of forced) draft.mentioned.add(rule.id);
  return undefined;
}

/** Gives what the reply must say besides the state of the rules. */
async function runCommand(forge: Forge, draft: Draft, command: Command, comment: Comment): Promise<string | undefined> {
  const { by, pull } = comment;
  switch (command.name) {
    case "learn": {
      const notes = [await learnFromComment(forge, draft, comment), command.unread && renderUnread()];
      return notes.filter(Boolean).join("\n\n");
    }
    case "state":
      return void (await state(draft, {
        words: command.words,
        skill: command.skill,
        forced: command.forced,
        by,
        pull,
      }));
    case "force":
      return command.id ? void (await force(draft, requireEntry(draft.ledger, command.id))) : forceWaiting(draft, pull);
    case "reject":
    case "retire":
      return void (await refuse(draft, { id: command.id, why: command.why, by }));
    case "move":
      return void (await move(draft, { id: command.id, skill: command.skill, by }));
    case "skip": {
      const withdrawn = await ignorePull(draft, pull);
      return renderSkip(
        withdrawn,
        draft.ledger.rules.filter((entry) => entry.status === "promoted" && restsOn(entry, pull)),
      );
    }
    default:
      return lookUp(command, draft);
  }
}

/** Carries out commands in order, and gives their notes for the reply. The caller has checked for write access. */
export async function runCommands(forge: Forge, draft: Draft, commands: readonly Command[], comment: Comment) {
  const notes: (string | undefined)[] = [];
  for (const command of commands) {
    try {
      notes.push(await runCommand(forge, draft, command, comment));
    } catch (error) {
      // One bad command must not cost the others.
      if (!(error instanceof InputError) || commands.length === 1) throw error;
      draft.skipped.push({ reason: "bad-input", detail: error.message });
      notes.push(renderFailure(error.message));
    }
  }
  return notes.flatMap((note) => note || []);
}
