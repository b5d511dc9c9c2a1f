import type { FileEdit, Tree, TreeEntry } from "./tree.js";

const indexOf = (tree: Tree) => new Map(tree.entries.map((entry) => [entry.path, entry]));

/** Each path at which `to` differs from `from`, with its entry in `to`, or undefined if it is gone. */
export function differences(from: Tree, to: Tree): Map<string, TreeEntry | undefined> {
  const [before, after] = [indexOf(from), indexOf(to)];
  const paths = [...new Set([...before.keys(), ...after.keys()])].filter((path) => {
    const [a, b] = [before.get(path), after.get(path)];
    return a?.oid !== b?.oid || a?.mode !== b?.mode;
  });
  return new Map(paths.map((path) => [path, after.get(path)]));
}

/** `under` with `changes` made, whose contents are in `over`. */
export function overlay(under: Tree, over: Tree, changes: ReadonlyMap<string, TreeEntry | undefined>): Tree {
  const readFrom = async (tree: Tree, paths: string[]) => (paths.length ? [...(await tree.read(paths))] : []);
  return {
    entries: [
      ...under.entries.filter(({ path }) => !changes.has(path)),
      ...[...changes.values()].flatMap((entry) => entry ?? []),
    ],
    async read(paths) {
      const lower = await readFrom(
        under,
        paths.filter((path) => !changes.has(path)),
      );
      return new Map([
        ...lower,
        ...(await readFrom(
          over,
          paths.filter((path) => changes.get(path)),
        )),
      ]);
    },
  };
}

export const asEdit = (path: string, entry: TreeEntry | undefined): FileEdit =>
  entry?.oid ? { path, mode: entry.mode, oid: entry.oid } : { path, deleted: true };
