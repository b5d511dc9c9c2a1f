import { z } from "zod";
import { invalid } from "../http.js";
import { filesOf } from "./pulls.js";
import type { Repository } from "./repository.js";
import type { Place, PullItem } from "./state.js";

export const placeFields = z.object({
  path: z.string(),
  line: z.int().positive().optional(),
  start_line: z.int().positive().optional(),
  side: z.enum(["LEFT", "RIGHT"]).default("RIGHT"),
  subject_type: z.enum(["line", "file"]).default("line"),
});

/** The hunk that holds a line, from its header down to that line. */
function hunkTo(patch: string, side: Place["side"], line: number | undefined): string | undefined {
  let hunk: string[] = [];
  let next = 0;
  for (const row of patch.split("\n")) {
    const header = /^@@ -(\d+)\S* \+(\d+)/.exec(row);
    if (header) [hunk, next] = [[], Number(header[side === "LEFT" ? 1 : 2])];
    hunk.push(row);
    if ((row.startsWith(" ") || row.startsWith(side === "LEFT" ? "-" : "+")) && next++ === line) return hunk.join("\n");
  }
  return undefined;
}

/** Where a new review comment goes. It must be on a line of the PR's diff at that commit. */
export async function placeIn(
  repo: Repository,
  item: PullItem,
  commitId: string,
  { path, line, start_line, side, subject_type }: z.infer<typeof placeFields>,
): Promise<Place> {
  const unresolved = (field: string) =>
    invalid("PullRequestReviewComment", "could not be resolved", `pull_request_review_thread.${field}`);
  const commit = (await repo.objects.read(commitId, "commit"))?.oid;
  if (!commit) throw unresolved("commit_id");
  const file = (await filesOf(repo, item, commit)).find(({ filename }) => filename === path);
  if (!file) throw unresolved("path");
  if (subject_type === "file") return { path, commit, side, diffHunk: "" };
  const diffHunk = hunkTo(file.patch ?? "", side, line);
  if (!diffHunk) throw unresolved("line");
  const start = start_line && hunkTo(diffHunk, side, start_line);
  if (start_line && (!start || start === diffHunk)) throw unresolved("start_line");
  return { path, commit, side, line, startLine: start_line, diffHunk };
}
