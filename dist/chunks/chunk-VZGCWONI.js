import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  isLog,
  stableId
} from "./chunk-VW2PGQZU.js";
import {
  MODES,
  contentFilter,
  isChangelog,
  isRuleFile
} from "./chunk-BXZJRZPU.js";
import {
  compareText,
  isTranslation
} from "./chunk-25KXUFJ6.js";

// src/jobs/pages.ts
var SAMPLE_PAGES = 150;
var BACKFILL_PAGES = 3e3;
var MOST_TRANSLATED = 900;
var isRecord = (path) => isChangelog(path) || isLog(path);
function contentPaths(workspace, settings) {
  const isContent = contentFilter(settings);
  return workspace.entries.filter(
    ({ path, mode }) => mode !== MODES.symlink && mode !== MODES.submodule && isContent(path) && !isRecord(path)
  ).map(({ path }) => path);
}
function sample(pages, corrections, most) {
  if (pages.length <= most) return pages;
  const corrected = new Set([...new Set(corrections.map(({ path }) => path).reverse())].slice(0, most / 3));
  return pages.map((path) => ({ path, order: corrected.has(path) ? "" : stableId([path], 8) })).sort((a, b) => compareText(a.order, b.order)).slice(0, most).map(({ path }) => path).sort(compareText);
}
function samplePaths(workspace, settings, corrections, most) {
  const pages = contentPaths(workspace, settings).filter((path) => !isRuleFile(path));
  const sampled = sample(pages, corrections, most);
  const translated = new Set(sample(sampled.filter(isTranslation), corrections, MOST_TRANSLATED));
  return sampled.filter((path) => !isTranslation(path) || translated.has(path));
}
async function loadPages(workspace, paths, recent) {
  await workspace.load(paths);
  return paths.flatMap((path) => {
    const text = workspace.text(path);
    return text === void 0 ? [] : [{ path, text, recent: recent && (recent.get(path) ?? []) }];
  });
}

export {
  SAMPLE_PAGES,
  BACKFILL_PAGES,
  isRecord,
  contentPaths,
  samplePaths,
  loadPages
};
