import type { FileEdit } from "../../files/tree.js";
import type { NewCommit } from "../../jobs/ports.js";
import type { Git } from "./git.js";

// Codify signs its own commits, so that they need no identity from the user and never count as a person's.
export const IDENTITY = { GIT_COMMITTER_NAME: "codify[bot]", GIT_COMMITTER_EMAIL: "codify@codify.invalid" };

// fast-import needs a ref to commit to. This one is reset before it is ever written.
const SCRATCH = "refs/codify/unwritten";

const quoted = (path: string) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
const data = (bytes: Uint8Array) => [`data ${bytes.length}\n`, bytes, "\n"];

function commandsFor(file: FileEdit): (string | Uint8Array)[] {
  if ("deleted" in file) return [`D ${quoted(file.path)}\n`];
  if ("oid" in file) return [`M ${file.mode} ${file.oid} ${quoted(file.path)}\n`];
  return [`M ${file.mode} inline ${quoted(file.path)}\n`, ...data(file.bytes)];
}

/** Writes the blobs, the trees and the commit through one process, with no index, and moves no ref. */
export async function writeCommit(git: Git, { parents, base, files, message }: NewCommit): Promise<string> {
  const [tree] = await git.objects(base ? [`${base}^{tree}`] : []);
  if (base && !tree) throw new Error(`The commit ${base} is not in ${git.dir}.`);
  const stream = [
    `commit ${SCRATCH}\nmark :1\n`,
    `committer ${IDENTITY.GIT_COMMITTER_NAME} <${IDENTITY.GIT_COMMITTER_EMAIL}> now\n`,
    ...data(Buffer.from(message)),
    ...parents.map((parent, at) => `${at === 0 ? "from" : "merge"} ${parent}\n`),
    tree ? `M 040000 ${tree.oid} ""\n` : "deleteall\n",
    ...files.flatMap(commandsFor),
    `\nget-mark :1\nreset ${SCRATCH}\n\ndone\n`,
  ];
  const input = Buffer.concat(stream.map((part) => (typeof part === "string" ? Buffer.from(part) : part)));
  return git.text(["fast-import", "--quiet", "--done", "--date-format=now"], { input });
}
