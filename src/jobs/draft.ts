import type { Skipped } from "../errors.js";
import type { Workspace } from "../files/workspace.js";
import type { Model } from "../learners/model/model.js";
import type { Ledger } from "../ledger/schema.js";
import type { Outcome, RuleOutcome } from "../report/outcome.js";
import { RULES_PATH, storedRules } from "../rules/rules-file.js";
import type { Settings } from "../settings/schema.js";
import type { CaseBatch } from "../skills/cases/case-files.js";
import { knowledgePaths } from "../skills/knowledge/topics.js";
import { linterPaths } from "../skills/linters/linters.js";
import { openSkills, type Skills } from "../skills/open.js";
import type { LedgerSession } from "./ledger-session.js";
import { inherit } from "./shared/inherited.js";
import type { Shared } from "./shared/sources.js";

/** What every job starts from. */
export interface JobContext {
  settings: Settings;
  ledgerSession: LedgerSession;
  now: Date;
  /** The repository's web address, for links. */
  url?: string;
  model?: Model;
  /** What `extends` names. */
  shared?: Shared;
}

/** A plan in the making. Jobs edit its workspace and its ledger, both of which are only memory. */
export interface Draft extends JobContext {
  ledger: Ledger;
  workspace: Workspace;
  skills: Skills;
  skipped: Skipped[];
  /** Rules to report besides those that the plan writes. */
  notices: RuleOutcome[];
  /** Ids of the rules whose evidence this run weighed. */
  weighed: Set<string>;
  /** Ids of the rules that a reply speaks of. */
  mentioned: Set<string>;
  /** The cases that this run wrote. */
  cases?: CaseBatch[];
  corrections: number;
  tokens?: number;
  digest?: string;
  logs?: Outcome["logs"];
}

/** `paths` are other files that the job will need, loaded in the same batch. */
export async function openDraft(
  context: JobContext,
  workspace: Workspace,
  paths: readonly string[] = [],
): Promise<Draft> {
  const { ledger } = context.ledgerSession;
  const cited = ledger.rules.flatMap(({ target, evidence }) => [
    target ?? "",
    ...(evidence.logs ?? []).map(({ path }) => path),
  ]);
  await workspace.load([RULES_PATH, ...cited, ...linterPaths(workspace), ...knowledgePaths(workspace), ...paths]);
  await workspace.load(storedRules(workspace).map(({ target }) => target));
  const { sources = [], unread = [] } = context.shared ?? {};
  const skills = await openSkills(
    workspace,
    context.settings,
    sources.length > 0 ? (own) => inherit(sources, own) : undefined,
  );
  return {
    ...context,
    ledger,
    workspace,
    skills,
    skipped: [...unread],
    notices: [],
    weighed: new Set(),
    mentioned: new Set(),
    corrections: 0,
  };
}
