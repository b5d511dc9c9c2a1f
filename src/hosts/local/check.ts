import { statSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../../collections.js";
import type { Skipped } from "../../errors.js";
import { MODES } from "../../files/tree.js";
import { Workspace } from "../../files/workspace.js";
import { checkFiles, fixPage } from "../../jobs/check.js";
import { contentPaths, loadPages } from "../../jobs/pages.js";
import type { Finding } from "../../report/finding.js";
import { RULES_PATH, storedRules } from "../../rules/rules-file.js";
import { type Checkout, finishEdits, inCheckout } from "./checkout.js";
import type { FileChange, WriteOptions } from "./options.js";
import { pathInRepository } from "./paths.js";

export interface CheckOptions extends WriteOptions {
  /** Files or folders. The default is all content. */
  files?: readonly string[];
  /** Plan every replacement that is certain. */
  fix?: boolean;
}

export interface CheckResult {
  /** What the files hold when the command ends. */
  findings: Finding[];
  skipped: Skipped[];
  files: string[];
  changes: FileChange[];
}

/** A file that is named is checked even if git ignores it. */
function select({ repository, tree, workspace, settings }: Checkout, { files = [], repo = "." }: CheckOptions) {
  if (files.length === 0) return { workspace, paths: contentPaths(workspace, settings), skipped: [] };
  const named = unique(files.map((file) => pathInRepository(repository.root, repo, file)));
  const folders = named.filter((path) => statSync(join(repository.root, path)).isDirectory());
  const single = new Set(named.filter((path) => !folders.includes(path)));
  const ignored = [...single].filter((path) => !workspace.has(path)).map((path) => ({ path, mode: MODES.file }));
  const wider = new Workspace({ ...tree, entries: [...tree.entries, ...ignored] });
  const paths = contentPaths(wider, settings).filter(
    (path) => single.has(path) || folders.some((folder) => !folder || path.startsWith(`${folder}/`)),
  );
  for (const path of paths) single.delete(path);
  const skipped = [...single].map(
    (path): Skipped => ({
      reason: "not-content",
      detail: `${path} is not content. See the settings include and exclude.`,
    }),
  );
  return { workspace: wider, paths, skipped };
}

export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return inCheckout(options, async (checkout) => {
    const { workspace, paths, skipped } = select(checkout, options);
    await workspace.load([RULES_PATH]);
    const rules = storedRules(workspace);
    if (rules.length === 0)
      skipped.push({ reason: "no-rules", detail: `${RULES_PATH} holds no rules yet. Run codify backfill --write.` });
    const pages = await loadPages(workspace, rules.length ? paths : []);
    const fixed = options.fix ? pages.map((page) => fixPage(rules, page)) : pages;
    if (options.fix) for (const { path, text } of fixed) workspace.write(path, text);
    const edits = await finishEdits({ ...checkout, workspace }, options.write);
    return {
      findings: checkFiles(rules, options.write ? fixed : pages),
      skipped: [...skipped, ...workspace.skipped],
      ...edits,
    };
  });
}
