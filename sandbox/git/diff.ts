import { CAPS } from "../caps.js";
import type { Git } from "./git.js";
import { EMPTY_TREE } from "./trees.js";

const STATUS: Record<string, string> = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" };

/** The hunks of each file, by `OLD..NEW` blob ids. */
function hunksByBlobs(text: string): Map<string, string> {
  const patches = new Map<string, string>();
  for (const part of text.split("\ndiff --git ")) {
    const blobs = /\nindex (\w+\.\.\w+)/.exec(part)?.[1];
    const start = part.indexOf("\n@@ ");
    if (blobs && start >= 0) patches.set(blobs, part.slice(start + 1).replace(/\n$/, ""));
  }
  return patches;
}

/** What changed between two commits, as GitHub lists it. */
export async function diffFiles(git: Git, from: string | undefined, to: string) {
  const flags = ["-r", "-M", "-z", "--raw", "--patch", "--full-index"];
  const output = await git.remembered("diff-tree", ...flags, from ?? EMPTY_TREE, to);
  const split = output.indexOf("\0\0");
  const patches = hunksByBlobs(output.slice(split + 2));
  const fields = split < 0 ? [] : output.slice(0, split).split("\0").reverse();
  const files = [];
  while (fields.length > 0) {
    const [, , before, after, code = ""] = (fields.pop() ?? "").split(" ");
    const status = STATUS[code.charAt(0)];
    const previous = status === "renamed" ? fields.pop() : undefined;
    const patch = patches.get(`${before}..${after}`);
    const lines = patch?.split("\n") ?? [];
    const count = (sign: string) => lines.filter((line) => line.startsWith(sign)).length;
    const tooLarge = lines.length > CAPS.patchLines || (patch?.length ?? 0) > CAPS.patchBytes;
    files.push({
      sha: status === "removed" ? before : after,
      filename: fields.pop() ?? "",
      previous_filename: previous,
      status,
      additions: count("+"),
      deletions: count("-"),
      changes: count("+") + count("-"),
      patch: tooLarge ? undefined : patch,
    });
  }
  return files;
}
