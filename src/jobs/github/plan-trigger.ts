import { daysBefore } from "../../days.js";
import type { Model } from "../../learners/model/model.js";
import { findEntry } from "../../ledger/entries.js";
import { LEDGER_FILES } from "../../ledger/files.js";
import { LEDGER_BRANCH, type Ledger } from "../../ledger/schema.js";
import { nothingDone, PAUSED } from "../../report/outcome.js";
import { HELP } from "../../report/reply.js";
import { RULES_PATH } from "../../rules/rules-file.js";
import { parseSettings } from "../../settings/parse.js";
import { SETTINGS_PATH } from "../../settings/schema.js";
import { teaches } from "../correction-batch.js";
import type { JobContext } from "../draft.js";
import { learn } from "../learn.js";
import { LedgerSession } from "../ledger-session.js";
import { withLoggedLessons } from "../logged.js";
import { parseCommands } from "../parse-command.js";
import type { Forge } from "../ports.js";
import { promote } from "../promote.js";
import { reconcileLedger } from "../reconcile.js";
import { findOnForge } from "../shared/on-forge.js";
import { readShared } from "../shared/sources.js";
import type { Trigger } from "../trigger.js";
import { readBackfill } from "./backfill/backfill.js";
import { settleCases } from "./case-batches.js";
import { catchUp } from "./catch-up.js";
import { runCommands } from "./command.js";
import { findFollowUp, isUntouched } from "./follow-up.js";
import { lastFollowUp } from "./landed.js";
import { openMerged } from "./merge.js";
import { type ForgePlan, planFollowUp } from "./plan.js";
import { followReopening } from "./reopen.js";
import { isReadOnly, replyTo } from "./reply.js";

function isPromotionDue({ promoted, started }: Ledger, now: Date): boolean {
  return (promoted ?? started ?? "") <= daysBefore(now, 7);
}

/** Reads GitHub and works out what to write. Writes nothing. */
export async function planTrigger(forge: Forge, asked: Trigger, now: Date, model?: Model): Promise<ForgePlan> {
  const comment = asked.kind === "comment" ? asked.comment : undefined;
  const typed = parseCommands(comment?.body ?? "");
  if (typed.length === 1 && typed[0]?.name === "help") return { outcome: nothingDone([]), reply: HELP };
  const [base, ledgerView] = await forge.branches([
    { branch: "HEAD", paths: [SETTINGS_PATH, RULES_PATH] },
    { branch: LEDGER_BRANCH, paths: LEDGER_FILES },
  ]);
  if (!base) return { outcome: nothingDone([{ reason: "empty", detail: "The repository has no commits." }]) };
  const settings = parseSettings(base.files.get(SETTINGS_PATH));
  const paused = { outcome: nothingDone([PAUSED]), reply: PAUSED.detail };
  if (settings.paused && !comment) return paused;

  const ledgerSession = new LedgerSession(forge, ledgerView);
  const { ledger } = ledgerSession;
  const commandsNow = () => parseCommands(comment?.body ?? "", (id) => findEntry(ledger, id) !== undefined);
  if (settings.paused && !commandsNow().every(isReadOnly)) return paused;
  const context: JobContext = { settings, ledgerSession, now, url: forge.url, model };
  const trigger: Trigger =
    asked.kind === "promote" && asked.ifDue && !isPromotionDue(ledger, now) ? { kind: "catch-up" } : asked;
  const backfill =
    trigger.kind === "backfill" ? await readBackfill(forge, context, base.head, trigger.since) : undefined;
  const { batch, recordProgress } = backfill ?? (await catchUp(forge, context, trigger, base.head));

  const superseded = await followReopening(forge, ledger);
  const last = await lastFollowUp(forge, ledger, base);
  const idle =
    !comment &&
    !superseded &&
    !backfill &&
    trigger.kind !== "promote" &&
    !teaches(batch) &&
    ledger.rules.every(({ change }) => change?.written ?? true);
  if (idle && (!ledger.followUp || (await isUntouched(forge, ledger, last, base.head)))) {
    recordProgress();
    const followUp = last && { number: last.number, url: last.url };
    return { outcome: { ...nothingDone(batch.skipped), followUp }, ledger: await ledgerSession.plan() };
  }

  const { followUp, result } = await findFollowUp(forge, ledger, last);
  context.shared = await readShared(settings, findOnForge(forge, base.head));
  const merged = await openMerged(forge, context, base.head, followUp.head);
  const { draft } = merged;
  reconcileLedger(draft, { ...result, committed: base.files.get(RULES_PATH), readFrom: "default-branch" });
  settleCases(draft, result);

  const owed = new Set(ledger.rules.map(({ change }) => change));
  let reply: string | undefined;
  if (comment) {
    // Only now does the ledger know the ids of the rules that it found in the files.
    let commands = typed;
    reply = await withLoggedLessons(draft, async () => {
      commands = commandsNow();
      return replyTo(commands, draft, await runCommands(forge, draft, commands, comment), comment.pull);
    });
    if (commands.every(isReadOnly)) return { outcome: nothingDone([]), reply };
  } else if (trigger.kind === "promote") await promote(draft, batch);
  else if (backfill) await backfill.learnFrom(draft);
  else await learn(draft, batch, { brake: "daily" });
  recordProgress();
  const plan = await planFollowUp(
    merged,
    comment ? { ...followUp, dormant: false } : followUp,
    ledger.rules.some(({ change }) => change && !owed.has(change)),
  );
  if (backfill) plan.outcome.backfill = backfill.progress;
  return { ...plan, reply, superseded };
}
