import { unique } from "../../collections.js";
import type { Skipped } from "../../errors.js";
import { checkFiles, fixPage } from "../../jobs/check.js";
import { loadPages } from "../../jobs/pages.js";
import type { Checker } from "../../jobs/shared/enforce.js";
import { standingRules } from "../../jobs/standing.js";
import { toRdjson, toSarif } from "../../report/diagnostics.js";
import type { Finding } from "../../report/finding.js";
import { RULES_PATH, type StoredRule, storedRules } from "../../rules/rules-file.js";
import { type Checkout, finishEdits, inCheckout } from "./checkout.js";
import type { FileChange, WriteOptions } from "./options.js";
import { selectPages } from "./select-pages.js";

export interface CheckOptions extends WriteOptions {
  /** Files or folders. The default is all content. */
  files?: readonly string[];
  /** Plan every replacement that is certain. */
  fix?: boolean;
  /** Read the index. The default is then the pages that the next commit changes. */
  staged?: boolean;
  /** `sarif` and `rdjson` give a `report`. */
  format?: "text" | "github" | "sarif" | "rdjson";
}

export interface CheckResult {
  /** What the files hold when the command ends. */
  findings: Finding[];
  skipped: Skipped[];
  files: string[];
  changes: FileChange[];
  report?: object;
}

/** The index is the person's to change, so the fixes go into the working tree's copies of the pages. */
async function fixStaged({ repository }: Checkout, findings: readonly Finding[]) {
  const paths = unique(findings.map(({ path }) => path));
  if (paths.length === 0) return { files: [], changes: [] };
  const { files, changes } = await check({ repo: repository.root, files: paths, fix: true, write: true });
  return { files, changes };
}

function reportOf({ workspace }: Checkout, findings: readonly Finding[], { format, write, staged }: CheckOptions) {
  if (format === "sarif") return { report: toSarif(findings) };
  if (format !== "rdjson") return {};
  const textOf = (path: string) => (write && !staged ? workspace.text(path) : workspace.original(path)) ?? "";
  return {
    report: toRdjson(findings, (path) => ({ text: textOf(path), bom: workspace.encoding(path)?.bom ?? false })),
  };
}

const ownChecker = (rules: readonly StoredRule[]): Checker => ({
  check: (page) => checkFiles(rules, [page]),
  fix: (page) => fixPage(rules, page),
  skipped: [],
});

export function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { files = [], repo = ".", fix, write, staged } = options;
  return inCheckout({ repo, staged }, async (checkout) => {
    const { workspace } = checkout;
    const { paths, skipped } = await selectPages(checkout, files, repo);
    await workspace.load([RULES_PATH]);
    const stored = storedRules(workspace);
    await workspace.load(stored.map(({ target }) => target));
    // Most checks need no skill and no shared rule, and so do not load the parser and the search.
    const skills = async () => (await import("../../skills/open.js")).openSkills(workspace, checkout.settings);
    const { rules, skipped: deleted } = await standingRules(stored, (path) => workspace.text(path), skills);
    skipped.push(...deleted);
    const shared = checkout.settings.extends.length
      ? await (await import("./shared.js")).sharedWith(checkout)
      : undefined;
    const inherits = shared?.sources.some((source) => source.rules.length > 0);
    if (stored.length === 0 && !inherits)
      skipped.push({ reason: "no-rules", detail: `${RULES_PATH} holds no rules yet. Run codify backfill --write.` });
    const pages = await loadPages(workspace, rules.length || inherits ? paths : []);
    const checker = shared
      ? await (await import("../../jobs/shared/enforce.js")).checkerFor(rules, shared, pages, skills)
      : ownChecker(rules);
    const fixed = fix ? pages.map(checker.fix) : pages;
    if (fix) for (const { path, text } of fixed) workspace.write(path, text);
    const findings = (write && !staged ? fixed : pages).flatMap(checker.check);
    return {
      findings,
      skipped: [...skipped, ...checker.skipped, ...workspace.skipped],
      ...(await (staged && fix && write ? fixStaged(checkout, findings) : finishEdits(checkout, write))),
      ...reportOf(checkout, findings, options),
    };
  });
}
