import { compareText, unique } from "../../collections.js";
import { InputError, type Skipped } from "../../errors.js";
import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import { isLog } from "../../learners/logs/mark.js";
import { RULES_PATH, readRulesFile, type StoredRule } from "../../rules/rules-file.js";
import type { Settings } from "../../settings/schema.js";
import { openLibrary, type RuleFile } from "../../skills/find/library.js";
import { linesOf } from "../../skills/markdown/lines.js";
import { whyUnparsed } from "../../skills/markdown/outline.js";
import { findSecrets, redact } from "../../text/secrets.js";
import { contradictions } from "./contradictions.js";
import { duplicates } from "./duplicates.js";
import type { AuditFinding } from "./finding.js";
import { invalidFrontMatter } from "./front-matter.js";
import { brokenLinks, brokenLogLinks, brokenSymlinks } from "./links.js";
import { orphans } from "./orphans.js";
import { oversized } from "./sizes.js";

async function secretsIn(path: string, text: string): Promise<AuditFinding[]> {
  return (await findSecrets(text)).map(({ kind, start }) => ({
    path,
    line: linesOf(text.slice(0, start)).length,
    kind: "secret",
    message: `This looks like a secret (${kind}). Revoke it, then remove it.`,
  }));
}

/** Faults in the rule files, their CHANGELOGs and the learning logs. It changes nothing. */
export async function audit(
  workspace: Workspace,
  settings: Settings,
): Promise<{ findings: AuditFinding[]; skipped: Skipped[] }> {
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

  const faults = [
    ...files.flatMap((file) => [...invalidFrontMatter(library, file), ...brokenLinks(library, file)]),
    ...library.files.flatMap((file) => oversized(library, file)),
    ...brokenSymlinks(workspace),
    ...brokenLogLinks(workspace, logs),
    ...contradictions(library, files, stored ?? []),
    ...duplicates(library, files),
    ...(stored ? orphans(library, files, stored) : []),
  ];
  const findings: AuditFinding[] = [];
  for (const fault of faults) findings.push({ ...fault, message: await redact(fault.message) });
  for (const path of unique([
    ...library.files.flatMap((file) => [file.path, library.changelogOf(file)]),
    ...logs,
    RULES_PATH,
  ])) {
    findings.push(...(await secretsIn(path, workspace.text(path) ?? "")));
  }
  findings.sort((a, b) => compareText(a.path, b.path) || a.line - b.line);
  return { findings, skipped: [...skipped, ...workspace.skipped] };
}
