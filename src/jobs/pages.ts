import { compareText } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import { MODES } from "../files/tree.js";
import type { Workspace } from "../files/workspace.js";
import { stableId } from "../ids.js";
import { isLog } from "../learners/logs/mark.js";
import type { Page } from "../rules/candidate.js";
import { contentFilter } from "../settings/content.js";
import type { Settings } from "../settings/schema.js";
import { isChangelog, isRuleFile } from "../skills/paths.js";
import { isTranslation } from "../text/language.js";

/** One request's worth on GitHub. The command line reads the same pages, so that both give the same rules. */
export const SAMPLE_PAGES = 150;
export const BACKFILL_PAGES = 3_000;
/** A site in many languages is mostly translations, which few rules apply to. */
const MOST_TRANSLATED = 900;

export const isRecord = (path: string): boolean => isChangelog(path) || isLog(path);

export function contentPaths(workspace: Workspace, settings: Settings): string[] {
  const isContent = contentFilter(settings);
  return workspace.entries
    .filter(
      ({ path, mode }) => mode !== MODES.symlink && mode !== MODES.submodule && isContent(path) && !isRecord(path),
    )
    .map(({ path }) => path);
}

/** Up to a third are the pages corrected last; the rest are spread over the repository, the same on every run. */
function sample(pages: string[], corrections: readonly Correction[], most: number): string[] {
  if (pages.length <= most) return pages;
  const corrected = new Set([...new Set(corrections.map(({ path }) => path).reverse())].slice(0, most / 3));
  return pages
    .map((path) => ({ path, order: corrected.has(path) ? "" : stableId([path], 8) }))
    .sort((a, b) => compareText(a.order, b.order))
    .slice(0, most)
    .map(({ path }) => path)
    .sort(compareText);
}

export function samplePaths(
  workspace: Workspace,
  settings: Settings,
  corrections: readonly Correction[],
  most: number,
): string[] {
  const pages = contentPaths(workspace, settings).filter((path) => !isRuleFile(path));
  const sampled = sample(pages, corrections, most);
  const translated = new Set(sample(sampled.filter(isTranslation), corrections, MOST_TRANSLATED));
  return sampled.filter((path) => !isTranslation(path) || translated.has(path));
}

export async function loadPages(
  workspace: Workspace,
  paths: readonly string[],
  recent?: ReadonlyMap<string, Page["recent"]>,
): Promise<Page[]> {
  await workspace.load(paths);
  return paths.flatMap((path) => {
    const text = workspace.text(path);
    return text === undefined ? [] : [{ path, text, recent: recent && (recent.get(path) ?? []) }];
  });
}
