import { statSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../../collections.js";
import type { Skipped } from "../../errors.js";
import { checkFiles, fixPage } from "../../jobs/check.js";
import { contentPaths, loadPages } from "../../jobs/pages.js";
import type { Finding } from "../../report/finding.js";
import { RULES_PATH, storedRules } from "../../rules/rules-file.js";
import { contentFilter } from "../../settings/content.js";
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
async function select({ repository, workspace, settings }: Checkout, { files = [], repo = "." }: CheckOptions) {
  const checkedOut = () =>
    contentPaths(workspace, settings).filter((path) => repository.bare || !workspace.entry(path)?.oid);
  if (files.length === 0) return { paths: checkedOut(), skipped: [] };
  const named = unique(files.map((file) => pathInRepository(repository.root, repo, file)));
  const folders = named.filter((path) => statSync(join(repository.root, path)).isDirectory());
  const single = new Set(named.filter((path) => !folders.includes(path)));
  await workspace.load([...single].filter(contentFilter(settings)));
  const paths = checkedOut().filter(
    (path) => single.has(path) || folders.some((folder) => !folder || path.startsWith(`${folder}/`)),
  );
  for (const path of paths) single.delete(path);
  const skipped = [...single].map(
    (path): Skipped => ({
      reason: "not-content",
      detail: `${path} is not content. See the settings include and exclude.`,
    }),
  );
  return { paths, skipped };
}

export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return inCheckout(options, async (checkout) => {
    const { workspace } = checkout;
    const { paths, skipped } = await select(checkout, options);
    await workspace.load([RULES_PATH]);
    const rules = storedRules(workspace);
    if (rules.length === 0)
      skipped.push({ reason: "no-rules", detail: `${RULES_PATH} holds no rules yet. Run codify backfill --write.` });
    const pages = await loadPages(workspace, rules.length ? paths : []);
    const fixed = options.fix ? pages.map((page) => fixPage(rules, page)) : pages;
    if (options.fix) for (const { path, text } of fixed) workspace.write(path, text);
    const edits = await finishEdits(checkout, options.write);
    return {
      findings: checkFiles(rules, options.write ? fixed : pages),
      skipped: [...skipped, ...workspace.skipped],
      ...edits,
    };
  });
}
