import { InputError } from "../../errors.js";
import { addRule } from "../../jobs/add-rule.js";
import { audit as auditFiles } from "../../jobs/audit/audit.js";
import { withLoggedLessons } from "../../jobs/logged.js";
import { explainRule, listHistory, listRules } from "../../jobs/look-up.js";
import { move as moveRule } from "../../jobs/move.js";
import { refuse } from "../../jobs/refuse.js";
import { force as forceEntry } from "../../jobs/state.js";
import { requireEntry } from "../../ledger/entries.js";
import { inCheckout } from "./checkout.js";
import type { JobOptions, JobResult, RepoOptions } from "./options.js";
import { lookUp, runJob } from "./run-job.js";

export interface AddOptions extends JobOptions {
  /** A skill's name, or a path from the repository's root. */
  skill?: string;
  /** Add it although it is unclear, or goes against another rule. */
  force?: boolean;
}

export function add(words: string, options: AddOptions = {}): Promise<JobResult> {
  const { skill, force: forced } = options;
  return runJob(
    options,
    async (draft, { repository }) => {
      await addRule(draft, { words, by: repository.user, skill, forced });
      const handOff = draft.ledger.rules.find(
        ({ rule, held }) => draft.mentioned.has(rule.id) && held?.reason === "hand-off",
      );
      if (handOff) throw new InputError(handOff.held?.detail);
    },
    skill ? [skill] : [],
  );
}

export const retire = (id: string, options: JobOptions & { why?: string } = {}): Promise<JobResult> =>
  runJob(options, (draft, { repository }) =>
    withLoggedLessons(draft, () => refuse(draft, { id, by: repository.user, why: options.why, retireUnmerged: true })),
  );

/** Proposes a candidate that waits, whatever holds it back. */
export const force = (id: string, options: JobOptions = {}): Promise<JobResult> =>
  runJob(options, (draft) => withLoggedLessons(draft, () => forceEntry(draft, requireEntry(draft.ledger, id))));

export const move = (id: string, skill: string, options: JobOptions = {}): Promise<JobResult> =>
  runJob(options, (draft, { repository }) => moveRule(draft, { id, skill, by: repository.user }), [skill]);

export const status = (options: RepoOptions = {}) =>
  lookUp(options, (draft) => ({ paused: draft.settings.paused, rules: listRules(draft) }));

export const explain = (id: string, options: RepoOptions = {}) => lookUp(options, (draft) => explainRule(draft, id));

export const history = (options: RepoOptions & { skill?: string } = {}) =>
  lookUp(options, (draft) => ({ events: listHistory(draft, options.skill) }));

export const audit = (options: RepoOptions = {}) =>
  inCheckout(options, ({ workspace, settings }) => auditFiles(workspace, settings));
