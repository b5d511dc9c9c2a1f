import type { Pull } from "../../corrections/history.js";
import { dayOf, daysBefore } from "../../days.js";
import type { Skipped } from "../../errors.js";
import { markSeen } from "../../ledger/seen.js";
import { commentFilter } from "../../settings/content.js";
import { plural } from "../../text/inert.js";
import { teaches } from "../correction-batch.js";
import type { JobContext } from "../draft.js";
import type { Forge } from "../ports.js";
import type { Trigger } from "../trigger.js";
import { findDue, LOOK_BACK_DAYS } from "./due.js";
import { readPulls } from "./read-pulls.js";

// Keeps a run well inside a workflow token's hourly allowance. The next run goes on from there.
const MOST_PULLS = 50;

/** For this long after its merge, every run tries a PR that could not be read. Then only the weekly run does. */
const RETRY_DAYS = 2;

const NO_MERGES: Skipped = { reason: "no-merges", detail: "No merged PR is left that Codify has not seen." };

/** PRs that are skipped for these are cheap to skip again, so they are no reason to write. */
const NO_NEWS: Skipped["reason"][] = ["no-content", "own-pull", "skip", "not-merged", "unreadable"];

/** Merges with no content are not recorded by themselves, so they pile up. One request sets them aside. */
async function withoutContent(forge: Forge, { settings }: JobContext, pulls: readonly Pull[]): Promise<Pull[]> {
  if (pulls.length < 2) return [];
  const [paths, isHeard] = [await forge.pathsOf(pulls), commentFilter(settings)];
  return pulls.filter((_, at) => paths[at]?.every((path) => !isHeard(path)));
}

/** Reads the merges that are due. Call `recordProgress` when the job has changed all else in the ledger. */
export async function catchUp(forge: Forge, context: JobContext, trigger: Trigger, head: string) {
  const { ledgerSession, now } = context;
  const due = await findDue(forge, context, trigger, head);
  const bare = await withoutContent(forge, context, due.pulls);
  const wanted = due.pulls.filter((pull) => !bare.includes(pull));
  const tried = wanted.slice(0, MOST_PULLS);
  const batch = await readPulls(forge, context, tried);

  const isYounger = ({ mergedAt = "" }: Pull, days: number) => mergedAt >= daysBefore(now, days);
  const unread = tried.filter((pull) => !batch.pulls.includes(pull.number) && isYounger(pull, LOOK_BACK_DAYS));
  const done = [...bare, ...tried].filter((pull) => pull.state === "merged" && !unread.includes(pull));
  const isOwed = tried.length < wanted.length || unread.some((pull) => isYounger(pull, RETRY_DAYS));
  const hasNews =
    tried.length < wanted.length ||
    (done.length > 0 && (teaches(batch) || batch.skipped.some(({ reason }) => !NO_NEWS.includes(reason))));

  if (bare.length > 0) {
    batch.skipped.push({ reason: "no-content", detail: `${plural(bare.length, "PR")} changed no content file.` });
  }
  if (due.pulls.length === 0 && trigger.kind !== "comment" && trigger.kind !== "promote") batch.skipped.push(NO_MERGES);

  function recordProgress(): void {
    const isFirst = !ledgerSession.exists && (trigger.kind === "push" || due.pulls.length > 0);
    if (!hasNews && !isFirst && !ledgerSession.changed) return;
    const { ledger } = ledgerSession;
    markSeen(
      ledger,
      done.map(({ number }) => number),
    );
    ledger.started ??= dayOf(now);
    ledger.caughtUp = isOwed ? due.from : due.to;
  }
  return { batch, recordProgress };
}
