import { createHash } from "node:crypto";
import { groupBy } from "../../collections.js";
import type { Api } from "./api.js";
import type { Graphql } from "./graphql.js";

const FOLDER = "040000";

/** GitHub answers 404 for it. */
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

/** Up to this many folders are listed by a request each, which gives all that is below them. */
const FEW_FOLDERS = 10;
const FOLDERS_PER_QUERY = 100;
const LEVELS_PER_QUERY = 4;

export interface Listed {
  path: string;
  mode: string;
  oid: string;
}

type Child = { name: string; mode: string; oid: string };

interface TreeNode {
  entries?: { name: string; mode: number; oid: string; object?: TreeNode | null }[] | null;
}

const treeFields = (levels: number): string =>
  `... on Tree { entries { name mode oid ${levels > 1 ? `object { ${treeFields(levels - 1)} }` : ""} } }`;

/** The id that git gives a folder of these children. */
function treeId(children: readonly Child[]): string {
  const bytes = Buffer.concat(
    children.flatMap(({ name, mode, oid }) => [Buffer.from(`${Number(mode)} ${name}\0`), Buffer.from(oid, "hex")]),
  );
  return createHash("sha1").update(`tree ${bytes.length}\0`).update(bytes).digest("hex");
}

/** The folders of a repository, by id. None is asked for twice, so a second tree costs only what differs. */
export class Folders {
  private readonly known = new Map<string, Child[]>([[EMPTY_TREE, []]]);
  /** The paths whose recursive listing GitHub has cut short. */
  private readonly large = new Set<string>();

  constructor(
    private readonly api: Api,
    private readonly graphql: Graphql,
  ) {}

  /** Every file below a tree. */
  async list(root: string): Promise<Listed[]> {
    for (;;) {
      const [files, missing] = [[] as Listed[], new Map<string, string>()];
      const walk = (oid: string, prefix: string) => {
        const children = this.known.get(oid);
        if (!children) missing.set(oid, prefix);
        for (const { name, mode, oid } of children ?? []) {
          if (mode === FOLDER) walk(oid, `${prefix}${name}/`);
          else files.push({ path: prefix + name, mode, oid });
        }
      };
      walk(root, "");
      if (missing.size === 0) return files;
      if (missing.size > FEW_FOLDERS) await this.byGraphql([...missing.keys()]);
      for (const [oid, prefix] of missing) if (!this.known.has(oid)) await this.byRest(oid, prefix);
    }
  }

  private async byGraphql(oids: readonly string[]): Promise<void> {
    const keep = (oid: string, node: TreeNode | null | undefined) => {
      if (!node?.entries) return;
      const children = node.entries.map(({ name, mode, oid }) => ({
        name,
        mode: mode.toString(8).padStart(6, "0"),
        oid,
      }));
      this.known.set(oid, children);
      for (const entry of node.entries) keep(entry.oid, entry.object);
    };
    const nodes = await this.graphql.each<string, TreeNode>(
      oids,
      FOLDERS_PER_QUERY,
      (oid, bind) => `object(oid: ${bind("GitObjectID", oid)}) { ${treeFields(LEVELS_PER_QUERY)} }`,
    );
    for (const [at, oid] of oids.entries()) keep(oid, nodes[at]);
  }

  private async byRest(tree_sha: string, prefix: string): Promise<void> {
    const deep = !this.large.has(prefix);
    const { tree, truncated } = await this.api.send("GET /git/trees/{tree_sha}", {
      tree_sha,
      ...(deep && { recursive: "1" }),
    });
    if (truncated) this.large.add(prefix);
    const inside = groupBy(tree, ({ path }) => path.slice(0, path.lastIndexOf("/") + 1));
    const below = deep ? tree.filter(({ type }) => type === "tree") : [];
    for (const [folder, id] of [["", tree_sha] as const, ...below.map(({ path, sha }) => [`${path}/`, sha] as const)]) {
      const children = (inside.get(folder) ?? []).map(({ path, mode, sha }) => ({
        name: path.slice(folder.length),
        mode,
        oid: sha,
      }));
      // Of a listing that is cut short, a folder is whole if its children give its id.
      if (!deep || !truncated || treeId(children) === id) this.known.set(id, children);
    }
  }
}
