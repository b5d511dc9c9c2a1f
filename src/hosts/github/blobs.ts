import { createHash } from "node:crypto";
import { unique } from "../../collections.js";
import type { Api } from "./api.js";
import type { Graphql } from "./graphql.js";

/** More in one request risks GitHub's 10 s time-out. */
export const BLOBS_PER_REQUEST = 150;

export const BLOB_FIELDS = "... on Blob { oid text }";

/** Empty for a folder or a submodule. */
export type BlobNode = { oid?: string; text?: string | null } | null | undefined;

const blobId = (bytes: Uint8Array): string =>
  createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");

/** File contents by id. None is fetched twice. */
export class Blobs {
  private readonly known = new Map<string, Uint8Array>();

  constructor(
    private readonly api: Api,
    private readonly graphql: Graphql,
  ) {}

  remember(bytes: Uint8Array): void {
    this.known.set(blobId(bytes), bytes);
  }

  forget(): void {
    this.known.clear();
  }

  /** GraphQL's text may be absent, cut short or converted, so it counts only if it has the blob's id. */
  async ofNode(node: BlobNode): Promise<Uint8Array | undefined> {
    if (!node?.oid) return undefined;
    if (typeof node.text === "string") this.remember(Buffer.from(node.text));
    return this.one(node.oid);
  }

  /** In the order asked. */
  async many(oids: readonly string[]): Promise<Uint8Array[]> {
    const missing = unique(oids).filter((oid) => !this.known.has(oid));
    const nodes = await this.graphql.each<string, BlobNode>(
      missing,
      BLOBS_PER_REQUEST,
      (oid, bind) => `object(oid: ${bind("GitObjectID", oid)}) { ${BLOB_FIELDS} }`,
    );
    for (const node of nodes) await this.ofNode(node);
    const blobs = [];
    for (const oid of oids) blobs.push(await this.one(oid));
    return blobs;
  }

  private async one(oid: string): Promise<Uint8Array> {
    let bytes = this.known.get(oid);
    if (!bytes) {
      const { content, encoding } = await this.api.send("GET /git/blobs/{file_sha}", { file_sha: oid });
      bytes = Buffer.from(content, encoding === "base64" ? "base64" : "utf8");
      this.known.set(oid, bytes);
    }
    return bytes;
  }
}
