import { chunk } from "../../collections.js";
import type { FileAt } from "../../corrections/history.js";
import { MODES, type Tree } from "../../files/tree.js";
import type { Api } from "./api.js";
import { BLOB_FIELDS, BLOBS_PER_REQUEST, type BlobNode, Blobs } from "./blobs.js";
import { absentOn } from "./failure.js";
import type { Graphql } from "./graphql.js";

/** GitHub answers 404 for it. */
const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

type ListedEntry = { path: string; mode: string; oid: string };

/** Trees and files. They never change, so whatever an answer shows of them is kept. */
export class Objects {
  readonly blobs: Blobs;
  /** The tree of each commit that an answer has shown. */
  readonly treeIds = new Map<string, string>();
  private readonly trees = new Map<string, Tree>();

  constructor(
    private readonly api: Api,
    private readonly graphql: Graphql,
  ) {
    this.blobs = new Blobs(api, graphql);
  }

  async treeId(commit: string): Promise<string> {
    const id =
      this.treeIds.get(commit) ??
      (await this.api.send("GET /git/commits/{commit_sha}", { commit_sha: commit })).tree.sha;
    this.treeIds.set(commit, id);
    return id;
  }

  async tree(commit: string): Promise<Tree> {
    const id = await this.treeId(commit);
    const tree = this.trees.get(id) ?? this.toTree(id === EMPTY_TREE ? [] : await this.entries(id, ""));
    this.trees.set(id, tree);
    return tree;
  }

  async files(wanted: readonly FileAt[]): Promise<(Uint8Array | undefined)[]> {
    const files = [];
    for (const batch of chunk(wanted, BLOBS_PER_REQUEST)) {
      const nodes = await this.graphql.repository<Record<string, BlobNode>>((bind) =>
        batch
          .map(({ commit, path }, at) => `f${at}: object(expression: ${bind("String", `${commit}:${path}`)})`)
          .map((field) => `${field} { ${BLOB_FIELDS} }`)
          .join(" "),
      );
      for (const [at, file] of batch.entries()) {
        files.push(nodes ? await this.blobs.ofNode(nodes[`f${at}`]) : await this.fileByRest(file));
      }
    }
    return files;
  }

  /** Not by the contents API, which follows symlinks. */
  private async fileByRest({ commit, path }: FileAt): Promise<Uint8Array | undefined> {
    const tree = await this.tree(commit).catch(absentOn(404, 422));
    return (await tree?.read([path]))?.get(path);
  }

  /** Where GitHub cuts a listing short, each folder is listed by itself. */
  private async entries(tree_sha: string, prefix: string): Promise<ListedEntry[]> {
    const whole = await this.api.send("GET /git/trees/{tree_sha}", { tree_sha, recursive: "1" });
    const { tree } = whole.truncated ? await this.api.send("GET /git/trees/{tree_sha}", { tree_sha }) : whole;
    const parts = [];
    for (const { path, mode, type, sha } of tree) {
      if (type !== "tree") parts.push([{ path: prefix + path, mode, oid: sha }]);
      else if (whole.truncated) parts.push(await this.entries(sha, `${prefix}${path}/`));
    }
    return parts.flat();
  }

  private toTree(entries: ListedEntry[]): Tree {
    const readable = new Map(entries.filter(({ mode }) => mode !== MODES.submodule).map((each) => [each.path, each]));
    const read = async (paths: readonly string[]) => {
      const present = paths.flatMap((path) => readable.get(path) ?? []);
      const blobs = await this.blobs.many(present.map(({ oid }) => oid));
      return new Map(present.map(({ path }, at) => [path, blobs[at] as Uint8Array]));
    };
    return { entries, read };
  }
}
