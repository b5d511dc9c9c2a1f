import type { FileAt } from "../../corrections/history.js";
import { MODES, type Tree } from "../../files/tree.js";
import type { Api } from "./api.js";
import { BLOB_FIELDS, BLOBS_PER_REQUEST, type BlobNode, Blobs } from "./blobs.js";
import { absentOn } from "./failure.js";
import { Folders, type Listed } from "./folders.js";
import type { Graphql } from "./graphql.js";

/** Trees and files. They never change, so whatever an answer shows of them is kept. */
export class Objects {
  readonly blobs: Blobs;
  /** The tree of each commit that an answer has shown. */
  readonly treeIds = new Map<string, string>();
  /** Files of the default branch that came along when its head was read. */
  readonly atHead = new Map<string, Uint8Array | undefined>();
  private readonly trees = new Map<string, Tree>();
  private readonly folders: Folders;

  constructor(
    private readonly api: Api,
    private readonly graphql: Graphql,
  ) {
    this.blobs = new Blobs(api, graphql);
    this.folders = new Folders(api, graphql);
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
    const tree = this.trees.get(id) ?? this.toTree(await this.folders.list(id));
    this.trees.set(id, tree);
    return tree;
  }

  async files(wanted: readonly FileAt[]): Promise<(Uint8Array | undefined)[]> {
    const cameAlong = ({ commit, path }: FileAt) => commit === "HEAD" && this.atHead.has(path);
    if (wanted.every(cameAlong)) return wanted.map(({ path }) => this.atHead.get(path));
    const nodes = await this.graphql.each<FileAt, BlobNode>(
      wanted,
      BLOBS_PER_REQUEST,
      ({ commit, path }, bind) => `object(expression: ${bind("String", `${commit}:${path}`)}) { ${BLOB_FIELDS} }`,
    );
    const files = [];
    for (const [at, file] of wanted.entries()) {
      files.push(nodes[at] === undefined ? await this.fileByRest(file) : await this.blobs.ofNode(nodes[at]));
    }
    return files;
  }

  /** Not by the contents API, which follows symlinks. */
  private async fileByRest({ commit, path }: FileAt): Promise<Uint8Array | undefined> {
    const tree = await this.tree(commit).catch(absentOn(404, 422));
    return (await tree?.read([path]))?.get(path);
  }

  private toTree(entries: Listed[]): Tree {
    const readable = new Map(entries.filter(({ mode }) => mode !== MODES.submodule).map((each) => [each.path, each]));
    const read = async (paths: readonly string[]) => {
      const present = paths.flatMap((path) => readable.get(path) ?? []);
      const blobs = await this.blobs.many(present.map(({ oid }) => oid));
      return new Map(present.map(({ path }, at) => [path, blobs[at] as Uint8Array]));
    };
    return { entries, read };
  }
}
