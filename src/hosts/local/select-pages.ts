import { statSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../../collections.js";
import type { Skipped } from "../../errors.js";
import { contentPaths } from "../../jobs/pages.js";
import { contentFilter } from "../../settings/content.js";
import type { Checkout } from "./checkout.js";
import { pathInRepository } from "./paths.js";

/** The pages that `check` reads: those in `files`, even if git ignores them, or else the staged or checked-out ones. */
export async function selectPages(
  { repository, workspace, settings, staged }: Checkout,
  files: readonly string[],
  repo: string,
): Promise<{ paths: string[]; skipped: Skipped[] }> {
  const isSparse = (path: string) => !staged && !repository.bare && workspace.entry(path)?.oid !== undefined;
  const pages = () => contentPaths(workspace, settings).filter((path) => !isSparse(path));
  if (files.length === 0) return { paths: pages().filter((path) => staged?.has(path) ?? true), skipped: [] };
  const named = unique(files.map((file) => pathInRepository(repository.root, repo, file)));
  const folders = named.filter((path) => statSync(join(repository.root, path)).isDirectory());
  const single = new Set(named.filter((path) => !folders.includes(path)));
  await workspace.load([...single].filter(contentFilter(settings)));
  const paths = pages().filter(
    (path) => single.has(path) || folders.some((folder) => !folder || path.startsWith(`${folder}/`)),
  );
  // A hook names every file of the commit, and most are not meant as content.
  if (staged) return { paths, skipped: [] };
  for (const path of paths) single.delete(path);
  const detail = (path: string) => `${path} is not content. See the settings include and exclude.`;
  return { paths, skipped: [...single].map((path) => ({ reason: "not-content", detail: detail(path) })) };
}
