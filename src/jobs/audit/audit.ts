import { compareText, unique } from "../../collections.js";
import { InputError, type Skipped } from "../../errors.js";
import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import { isLog } from "../../learners/logs/mark.js";
import { RULES_PATH, readRulesFile, type StoredRule } from "../../rules/rules-file.js";
import type { Settings } from "../../settings/schema.js";
import { drifted } from "../../skills/faults/drift.js";
import type { AuditFinding, Fault } from "../../skills/faults/fault.js";
import { invalidFrontMatter } from "../../skills/faults/front-matter.js";
import { notLoaded } from "../../skills/faults/loading.js";
import { oversized } from "../../skills/faults/sizes.js";
import { openLibrary, type RuleFile } from "../../skills/find/library.js";
import { whyUnparsed } from "../../skills/markdown/outline.js";
import { redact } from "../../text/secrets.js";
import { contradictions } from "./contradictions.js";
import { duplicates } from "./duplicates.js";
import { pairsIn, saidIn } from "./instructions.js";
import { brokenLinks, brokenLogLinks, brokenSymlinks } from "./links.js";
import { orphans } from "./orphans.js";
import { secretsIn } from "./secrets.js";

export interface Audit {
  /** What is certain. Any of these fails the run. */
  findings: AuditFinding[];
  /** What is only likely, or only goes against advice. */
  notes: AuditFinding[];
  skipped: Skipped[];
}

/** The skills of one folder are left unloaded for one reason, which is said once. */
const oncePerFolder = (faults: readonly Fault[]): Fault[] =>
  faults.filter(({ isNote, message }, at) => !isNote || faults.findIndex((one) => one.message === message) === at);

/** Faults in the rule files, their CHANGELOGs and the learning logs. It changes nothing. */
export async function audit(workspace: Workspace, settings: Settings): Promise<Audit> {
  const logs = workspace.entries
    .filter(({ path, mode }) => isLog(path) && mode !== MODES.symlink)
    .map(({ path }) => path);
  const skipped: Skipped[] = [];
  let stored: StoredRule[] | undefined;
  await workspace.load([RULES_PATH, ...logs]);
  try {
    stored = workspace.refusal(RULES_PATH) ? undefined : readRulesFile(workspace.text(RULES_PATH));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    skipped.push({ reason: "unreadable", detail: error.message });
  }
  await workspace.load(stored?.map(({ target }) => target) ?? []);
  const library = await openLibrary(workspace, settings);
  const files: RuleFile[] = [];
  for (const file of library.files) {
    const reason = whyUnparsed(library.text(file));
    if (reason) skipped.push({ reason: "too-large", detail: `${file.path} ${reason}.` });
    else if (workspace.text(file.path) !== undefined) files.push(file);
  }

  const said = saidIn(library, files);
  const pairs = pairsIn(said);
  const faults = [
    ...files.flatMap((file) => [
      ...invalidFrontMatter(library, file),
      ...brokenLinks(library, file),
      ...drifted(library, file),
    ]),
    ...oncePerFolder(files.flatMap((file) => notLoaded(library, file))),
    ...library.files.flatMap((file) => oversized(library, file)),
    ...brokenSymlinks(workspace),
    ...brokenLogLinks(workspace, logs),
    ...contradictions(library, said, pairs, stored ?? []),
    ...duplicates(library, said, pairs),
    ...(stored ? orphans(library, files, stored) : []),
  ];
  for (const fault of faults) fault.message = await redact(fault.message);
  for (const path of unique([
    ...library.files.flatMap((file) => [file.path, library.changelogOf(file)]),
    ...logs,
    RULES_PATH,
  ])) {
    faults.push(...(await secretsIn(path, workspace.text(path) ?? "")));
  }
  faults.sort((a, b) => compareText(a.path, b.path) || a.line - b.line);
  const those = (notes: boolean) =>
    faults.flatMap(({ isNote = false, ...finding }) => (isNote === notes ? finding : []));
  return { findings: those(false), notes: those(true), skipped: [...skipped, ...workspace.skipped] };
}
