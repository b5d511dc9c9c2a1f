import { splitLines } from "../../../corrections/hunks.js";
import { addedLines, HALF_A_YEAR } from "../../../corrections/recent.js";
import type { Tree } from "../../../files/tree.js";
import { Workspace } from "../../../files/workspace.js";
import type { Settings } from "../../../settings/schema.js";
import { contentPaths } from "../../pages.js";
import type { Forge } from "../../ports.js";
import type { Archive } from "./archive.js";
import { findRenames } from "./renames.js";

/** Git's limit in a local backfill. Past it, only pages that moved unchanged are followed. */
const MOST_REMOVED = 2_000;

const NO_FILES: Tree = { entries: [], read: async () => new Map() };

async function linesOf(files: Workspace, paths: readonly string[]): Promise<Map<string, string[]>> {
  await files.load(paths);
  return new Map(paths.map((path) => [path, splitLines(files.text(path) ?? "")]));
}

/** For those of `paths` that changed in the last half year before `head`, the lines that it added, as a clone gives them. */
export async function recentLines(
  forge: Forge,
  archive: Archive,
  head: string,
  paths: readonly string[],
  settings: Settings,
): Promise<Map<string, [number, number][]>> {
  const base = await archive.ancestorBefore(head, HALF_A_YEAR);
  const [now, then] = [new Workspace(await forge.tree(head)), new Workspace(base ? await forge.tree(base) : NO_FILES)];
  const idsOf = ({ entries }: Workspace) => new Map(entries.map(({ path, oid }) => [path, oid]));
  const [ids, oldIds] = [idsOf(now), idsOf(then)];

  const changed = paths.filter((path) => ids.get(path) !== oldIds.get(path));
  const added = changed.filter((path) => !oldIds.has(path));
  const removed = added.length > 0 ? contentPaths(then, settings).filter((path) => !ids.has(path)) : [];
  const addedIds = new Set(added.map((path) => ids.get(path)));
  const sources = removed.filter((path) => removed.length <= MOST_REMOVED || addedIds.has(oldIds.get(path)));
  const after = await linesOf(now, changed);
  const before = await linesOf(then, [...changed.filter((path) => oldIds.has(path)), ...sources]);

  const among = (files: Map<string, string[]>, some: string[]) =>
    new Map(some.map((path) => [path, files.get(path) ?? []]));
  const renames = findRenames(among(before, sources), among(after, added));
  return new Map(
    [...after].map(([path, lines]) => [path, addedLines(before.get(renames.get(path) ?? path) ?? [], lines)]),
  );
}
