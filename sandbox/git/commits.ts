import type { Objects } from "./objects.js";

export interface Signature {
  name: string;
  email: string;
  date: string;
}

export interface GitCommit {
  sha: string;
  tree: string;
  parents: string[];
  author: Signature;
  committer: Signature;
  message: string;
}

/** GitHub gives times in UTC, to the second. */
export const timestamp = (date: Date): string => `${date.toISOString().slice(0, 19)}Z`;

export const subjectOf = (commit: GitCommit): string => commit.message.split("\n", 1)[0] ?? "";

function parseSignature(line = ""): Signature {
  const [, name = "", email = "", seconds = 0] = /^([^<]*)<([^>]*)> (\d+)/.exec(line) ?? [];
  return { name: name.trim(), email, date: timestamp(new Date(Number(seconds) * 1000)) };
}

export async function readCommit(objects: Objects, name: string): Promise<GitCommit | undefined> {
  const object = await objects.read(name, "commit");
  if (!object) return undefined;
  const [head = "", ...paragraphs] = object.bytes.toString().split("\n\n");
  const fields = (key: string) =>
    head.split("\n").flatMap((line) => (line.startsWith(`${key} `) ? [line.slice(key.length + 1)] : []));
  return {
    sha: object.oid,
    tree: fields("tree")[0] ?? "",
    parents: fields("parent"),
    author: parseSignature(fields("author")[0]),
    committer: parseSignature(fields("committer")[0]),
    message: paragraphs.join("\n\n").trimEnd(),
  };
}

export function writeCommit(objects: Objects, commit: Omit<GitCommit, "sha">): string {
  const sign = ({ name, email, date }: Signature) => `${name} <${email}> ${Math.floor(Date.parse(date) / 1000)} +0000`;
  const lines = [
    `tree ${commit.tree}`,
    ...commit.parents.map((parent) => `parent ${parent}`),
    `author ${sign(commit.author)}`,
    `committer ${sign(commit.committer)}`,
    "",
    commit.message.trimEnd(),
    "",
  ];
  return objects.write("commit", Buffer.from(lines.join("\n")));
}
