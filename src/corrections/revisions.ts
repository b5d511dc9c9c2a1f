import { FinalFiles } from "./final-files.js";
import type { ChangedFile, FileAt } from "./history.js";
import type { PullOutline } from "./outline.js";
import type { PullCommit } from "./roles.js";

/** One commit's change to one file. A new file has no `before`. */
interface Revision {
  step: PullCommit;
  before?: FileAt;
  after: FileAt;
}

/** A PR's outline, with the changes to compare and every file that comparing them needs. */
export interface ReadingPlan extends PullOutline {
  revisions: Revision[];
  finals: FinalFiles;
  wanted: FileAt[];
}

function revisionsOf(step: PullCommit, changes: readonly ChangedFile[]): Revision[] {
  const { sha, parents } = step.commit;
  return changes.flatMap(({ path, previousPath = path, status }) => {
    const after = { commit: sha, path };
    if (status === "removed") return [];
    if (status === "added" || !parents[0]) return step.role === "agent" ? [{ step, after }] : [];
    return [{ step, before: { commit: parents[0], path: previousPath }, after }];
  });
}

/** `changesOf` gives the content files that one of the outline's steps changes. */
export function planReading(
  outline: PullOutline,
  changesOf: (step: PullCommit) => readonly ChangedFile[],
): ReadingPlan {
  const finals = new FinalFiles(outline.pull.head, outline.files);
  const revisions = outline.steps.flatMap((step) => revisionsOf(step, changesOf(step)));
  const wanted = [
    ...revisions.flatMap(({ before, after }) => [...(before ? [before] : []), after, ...finals.wanted(after.path)]),
    ...outline.threads.flatMap(({ root: { commit, path } }) => [{ commit, path }, ...finals.wanted(path)]),
  ];
  return { ...outline, revisions, finals, wanted };
}
