import { chunk } from "../../collections.js";
import type { History } from "../../corrections/history.js";
import { addedLines, HALF_A_YEAR } from "../../corrections/recent.js";
import { loadBatch, Versions } from "../../corrections/versions.js";
import { readChanges } from "./changes.js";
import type { Git } from "./git.js";

const BATCH_FILES = 200;

/** The last commit before HEAD's final half year, or the first commit of a younger history. */
async function startOf(git: Git, head: string): Promise<{ base: string; young: boolean }> {
  const rows = (await git.text(["rev-list", "--first-parent", "--timestamp", head]))
    .split("\n")
    .map((row) => row.split(" "));
  const cutOff = Number(rows[0]?.[0]) - HALF_A_YEAR;
  const old = rows.find(([time]) => Number(time) < cutOff);
  return { base: (old ?? rows.at(-1))?.[1] ?? head, young: !old };
}

/** For each wanted file of HEAD, the ranges of lines (from 1, inclusive) that its last half year added. */
export async function recentLines(
  git: Git,
  history: History,
  wanted: (path: string) => boolean,
): Promise<Map<string, [number, number][]>> {
  const recent = new Map<string, [number, number][]>();
  const head = await git.resolve("HEAD");
  if (!head) return recent;
  const { base, young } = await startOf(git, head);
  const changed = young
    ? (await git.fields(["ls-tree", "-r", "-z", "--name-only", head])).map((path) => ({
        path,
        previousPath: undefined,
      }))
    : ((await readChanges(git, [{ head, base }]))[0] ?? []);
  const pairs = changed
    .filter(({ path }) => wanted(path))
    .map(({ path, previousPath = path }) => ({
      before: { commit: base, path: previousPath },
      after: { commit: head, path },
    }));
  for (const some of chunk(pairs, BATCH_FILES)) {
    const batch = await loadBatch(
      history,
      some.flatMap(({ before, after }) => (young ? [after] : [before, after])),
    );
    for (const { before, after } of some) {
      const versions = new Versions(batch);
      const lines = versions.lines(after);
      if (lines) recent.set(after.path, addedLines((!young && versions.lines(before)) || [], lines));
    }
  }
  return recent;
}
