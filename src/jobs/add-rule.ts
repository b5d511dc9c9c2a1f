import { InputError } from "../errors.js";
import { findEntry } from "../ledger/entries.js";
import type { Draft } from "./draft.js";
import { interpret } from "./interpret-command.js";
import { type StatedRule, state } from "./state.js";

/** The command line's `add`. Its words may be what a person would have typed in a comment. */
export async function addRule(draft: Draft, stated: StatedRule): Promise<void> {
  const words = stated.words.replace(/^\s*\/codify\b:?/, "");
  const [command] = interpret(words.trim(), (id) => findEntry(draft.ledger, id) !== undefined);
  if (command && !stated.forced && ("id" in command || "about" in command || "meant" in command)) {
    const meant = ["explain", "force", "move"].includes(command.name) ? command.name : "retire";
    const usage = `codify ${meant} ${("id" in command && command.id) || "ID"}${meant === "move" ? " SKILL" : ""}`;
    throw new InputError(`These words read as a command. Did you mean \`${usage}\`? If they are a rule, add --force.`);
  }
  await state(draft, { ...stated, words });
  draft.skipped = draft.skipped.map((skipped) =>
    skipped.reason === "conflict" && skipped.rule
      ? { ...skipped, detail: `${skipped.detail} To replace the old rule, add --force.` }
      : skipped,
  );
}
