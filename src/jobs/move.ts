import { dayOf } from "../days.js";
import { InputError } from "../errors.js";
import { isRefused, requireEntry } from "../ledger/entries.js";
import type { Entry } from "../ledger/schema.js";
import { decide, markUnwritten, startChange } from "../ledger/transitions.js";
import { code } from "../text/inert.js";
import { admit } from "./admit.js";
import type { Draft } from "./draft.js";
import { relocate, takeBackMove } from "./relocate.js";
import { outcomeOf } from "./report-draft.js";
import { skipRule } from "./vet.js";

export interface MoveRequest {
  id: string;
  /** A skill's name, or a path from the repository's root. */
  skill: string;
  by: string;
}

function whyFixed(draft: Draft, entry: Entry): string | undefined {
  const { rule, status, change, target } = entry;
  if (isRefused(entry)) return `is ${status}, so it is in no file`;
  if (change?.kind === "retire") return "is being retired";
  if (change?.kind === "strengthen") return "has a new example that is not merged yet. Move it after that";
  if (rule.written) return `is a sentence that people wrote in ${target}. Move it by hand, and Codify will follow`;
  if (draft.skills.locate(rule.id) || status === "ready_for_promotion") return undefined;
  return status === "pending"
    ? "has not been proposed yet, so it is in no file"
    : "is in no rule file of this tree. Check out the branch that has it, and try again";
}

/** Moves a rule to another file, which then draws the next rule like it. */
export async function move(draft: Draft, { id, skill, by }: MoveRequest): Promise<void> {
  const entry = requireEntry(draft.ledger, id);
  const why = whyFixed(draft, entry);
  if (why) throw new InputError(`The rule ${id} ${why}.`);
  await draft.workspace.load([skill]);
  const rule = { ...entry.rule, skill, home: undefined };
  const to = draft.skills.destinationOf(rule);
  draft.mentioned.add(id);
  if (!to) return skipRule(draft, rule, { reason: "already-done", detail: `It is in ${code(entry.target ?? skill)}.` });

  const from = entry.change?.from ?? entry.target;
  entry.rule = rule;
  entry.runnerUp = undefined;
  if (!draft.skills.locate(id)) {
    admit(draft, [entry], "none");
  } else if (entry.change?.kind === "add") {
    relocate(draft, entry, entry.change);
    markUnwritten(entry);
  } else {
    const wasMoving = entry.change !== undefined;
    if (wasMoving) takeBackMove(draft, entry);
    if (wasMoving && !draft.skills.destinationOf(rule)) {
      decide(entry, { date: dayOf(draft.now), event: "declined", note: `${by} moved it back.` });
      draft.notices.push(outcomeOf(entry, "moved"));
    } else {
      const change = {
        kind: "move",
        from,
        date: dayOf(draft.now),
        note: `Moved from ${from} to ${to} by ${by}.`,
      } as const;
      startChange(entry, change);
      relocate(draft, entry, change);
    }
  }
  entry.moved = entry.target;
}
