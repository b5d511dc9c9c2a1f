import { isUtf8 } from "node:buffer";
import { BlockedError, StaleError } from "../../errors.js";
import { type FileEdit, MODES } from "../../files/tree.js";
import type { NewCommit } from "../../jobs/ports.js";
import type { Params } from "./api.js";
import { inTheWayStep, needsWorkflows, rulesetStep } from "./blocked.js";
import { headOf } from "./branches.js";
import type { Connection } from "./connection.js";
import { GitHubError, hasStatus } from "./failure.js";
import { LAG } from "./retry.js";

type NewTreeEntry = Params<"POST /git/trees">["tree"][number];

async function toEntry({ api, objects }: Connection, file: FileEdit): Promise<NewTreeEntry> {
  const { path } = file;
  if ("deleted" in file) return { path, mode: MODES.file, type: "blob", sha: null };
  const entry = {
    path,
    mode: file.mode as NewTreeEntry["mode"],
    type: file.mode === MODES.submodule ? "commit" : "blob",
  } as const;
  if ("oid" in file) return { ...entry, sha: file.oid };
  const bytes = Buffer.from(file.bytes);
  objects.blobs.remember(bytes);
  // Text goes inline, which saves a request for each file.
  if (bytes.length > 0 && isUtf8(bytes) && !bytes.includes(0)) return { ...entry, content: bytes.toString() };
  const { sha } = await api.send("POST /git/blobs", { content: bytes.toString("base64"), encoding: "base64" });
  return { ...entry, sha };
}

async function writeTree(github: Connection, base: string | undefined, files: readonly FileEdit[]): Promise<string> {
  const base_tree = base && (await github.objects.treeId(base));
  if (base_tree && files.length === 0) return base_tree;
  const tree = [];
  for (const file of files) tree.push(await toEntry(github, file));
  try {
    return (await github.api.send("POST /git/trees", { base_tree, tree })).sha;
  } catch (error) {
    // Unlike git, GitHub refuses to remove a file that is not there.
    if (!hasStatus(error, 422)) throw error;
    const present = new Set(base ? (await github.objects.tree(base)).entries.map(({ path }) => path) : []);
    const possible = files.filter((file) => !("deleted" in file) || present.has(file.path));
    if (possible.length === files.length) throw error;
    return writeTree(github, base, possible);
  }
}

/** GitHub gives no reason when it refuses to create a branch. */
async function whyRefused(github: Connection, branch: string, reason: string): Promise<BlockedError> {
  const [folder = ""] = branch.split("/");
  return new BlockedError(
    folder !== branch && (await headOf(github, folder)) ? inTheWayStep(branch, folder) : rulesetStep(reason),
  );
}

/** A new branch that lacks a workflow change which the default branch has just gained counts as undoing it. */
async function isBehindWorkflows(github: Connection, { expected, base }: NewCommit, error: unknown): Promise<boolean> {
  const cause = error instanceof BlockedError && error.cause;
  if (expected || !base || !(cause instanceof GitHubError && needsWorkflows(cause))) return false;
  return (await headOf(github, await github.defaultBranch())) !== base;
}

async function moveBranch(github: Connection, commit: NewCommit, sha: string): Promise<void> {
  const { api } = github;
  const { branch, expected } = commit;
  const stale = () => new StaleError(`The branch ${branch} moved while Codify was working on it.`);
  const move = async () => {
    if (expected) await api.sendOnce("PATCH /git/refs/{ref}", { ref: `heads/${branch}`, sha, force: false });
    else await api.sendOnce("POST /git/refs", { ref: `refs/heads/${branch}`, sha });
    return true;
  };
  const hasMoved = async () => {
    const head = await headOf(github, branch);
    if (head !== sha && head !== expected) throw stale();
    return head === sha || undefined;
  };
  try {
    await api.retrying(move, hasMoved);
  } catch (error) {
    if (await isBehindWorkflows(github, commit, error)) throw stale();
    if (!hasStatus(error, 404, 409, 422)) throw error;
    if (await hasMoved()) return;
    if (/update failed/i.test(error.reason)) throw await whyRefused(github, branch, error.reason);
    if (error.status === 422 && !/fast.forward|already exists|does not exist|cannot be updated/i.test(error.reason))
      throw error;
    // The branch did move, and the read just made lags behind. The next plan must not read the same.
    await api.sleep(LAG);
    throw stale();
  }
}

/** Three requests. Repeating the first two leaves at worst an object that nothing points to. */
export async function writeCommit(github: Connection, commit: NewCommit): Promise<string> {
  const { base, files, message, parents } = commit;
  const tree = await writeTree(github, base, files);
  // With no author or committer, GitHub signs the commit.
  const { sha } = await github.api.send("POST /git/commits", { message, tree, parents });
  github.objects.treeIds.set(sha, tree);
  await moveBranch(github, commit, sha);
  return sha;
}
