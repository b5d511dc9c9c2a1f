import { unique } from "../../collections.js";
import { textOrNothing } from "../../files/encoding.js";
import type { Workspace } from "../../files/workspace.js";
import { stableId } from "../../ids.js";
import { isLive } from "../../ledger/entries.js";
import type { Entry, FollowUpState, Ledger } from "../../ledger/schema.js";
import { RULES_PATH } from "../../rules/rules-file.js";
import type { FollowUpPull, Forge } from "../ports.js";
import type { FollowUpResult } from "../reconcile.js";
import { FOLLOW_UP_PREFIX } from "../trigger.js";
import { noteEnded } from "./reopen.js";

/** The branch that rules go to now. It has no head until its first commit, and no PR until one is opened. */
export interface FollowUp {
  branch: string;
  head?: string;
  pull?: FollowUpPull;
  /** A bot closed its PR, which decides nothing. It waits for a person to reopen it, or for news. */
  dormant?: boolean;
}

const hasEnded = (pull: FollowUpPull): boolean => pull.state !== "open" && !pull.closedByBot;

const fingerprint = (texts: readonly (string | undefined)[]) =>
  stableId(
    texts.map((text) => text ?? "\0"),
    10,
  );

export function stateOf(workspace: Workspace, paths: readonly string[], { rules }: Ledger): FollowUpState {
  const changed = paths.filter((path) => workspace.text(path) !== workspace.original(path)).sort();
  const targets = unique(rules.filter(isLive).flatMap(({ target }) => target ?? []));
  const watched = targets.filter((path) => !changed.includes(path)).sort();
  return {
    paths: changed,
    watched: watched.length > 0 ? watched : undefined,
    branch: fingerprint([...changed, ...watched].map((path) => workspace.text(path))),
    base: fingerprint([...changed, ...watched].map((path) => workspace.original(path))),
  };
}

/** True if the follow-up PR is as the last run left it, and the default branch has not touched its files. */
export async function isUntouched(
  forge: Forge,
  ledger: Ledger,
  pull: FollowUpPull | undefined,
  base: string,
): Promise<boolean> {
  const state = ledger.followUp?.state;
  if (!state || !pull || hasEnded(pull)) return false;
  const paths = [...state.paths, ...(state.watched ?? [])];
  const wanted = [pull.head, base].flatMap((commit) => paths.map((path) => ({ commit, path })));
  const texts = (await forge.history.files(wanted)).map(textOrNothing);
  const count = paths.length;
  return fingerprint(texts.slice(0, count)) === state.branch && fingerprint(texts.slice(count)) === state.base;
}

/** A run can write to the branch just after its PR has ended. Nobody saw what it wrote, so nobody refused it. */
async function shownIn(forge: Forge, pull: FollowUpPull, branch: string): Promise<(entry: Entry) => boolean> {
  const [[view], [bytes]] = await Promise.all([
    forge.branches([{ branch, paths: [RULES_PATH] }]),
    forge.history.files([{ commit: pull.head, path: RULES_PATH }]),
  ]);
  const [inPull = "", onBranch = ""] = [bytes, view?.files.get(RULES_PATH)].map(textOrNothing);
  return ({ rule: { id }, change }) => {
    if (change?.kind !== "add") return change?.written ?? false;
    return inPull.includes(id) || (change.written && !onBranch.includes(id));
  };
}

/** Where rules go now, and what became of the last follow-up PR. One that has ended is never used again. */
export async function findFollowUp(
  forge: Forge,
  ledger: Ledger,
  last: FollowUpPull | undefined,
): Promise<{ followUp: FollowUp; result: Omit<FollowUpResult, "committed" | "readFrom"> }> {
  let result: Omit<FollowUpResult, "committed" | "readFrom"> = { state: "none" };
  if (ledger.followUp && last && hasEnded(last)) {
    const shown = await shownIn(forge, last, ledger.followUp.branch);
    result = { state: last.state, pull: last.number, date: last.mergedAt?.slice(0, 10), shown };
    noteEnded(ledger, ledger.followUp.branch, last);
    ledger.followUp = undefined;
    ledger.followUps++;
  }
  for (; ; ledger.followUps++) {
    const branch = ledger.followUp?.branch ?? `${FOLLOW_UP_PREFIX}${ledger.followUps + 1}`;
    // A ledger that was started again knows nothing of the names used before it.
    const pull = ledger.followUp ? last : await forge.pullFrom(branch);
    if (pull && pull.state !== "open" && !ledger.followUp) {
      ledger.closed = pull.state === "closed" ? { branch, changes: {} } : undefined;
      continue;
    }
    const [view] = await forge.branches([{ branch, paths: [] }]);
    if (ledger.followUp || (pull && result.state === "none"))
      result = view ? { state: "open", pull: pull?.number } : { state: "closed" };
    const dormant = pull?.state === "closed";
    // A PR whose branch was deleted cannot be reopened.
    return { followUp: { branch, head: view?.head, pull: dormant && !view ? undefined : pull, dormant }, result };
  }
}
