import { compareTexts, type Origin } from "../../corrections/compare.js";
import type { Correction, Review } from "../../corrections/correction.js";
import { splitLines } from "../../corrections/hunks.js";
import type { Skipped } from "../../errors.js";
import { textOrNothing } from "../../files/encoding.js";
import type { FilePatch } from "../../files/patch.js";
import { followFiles, type PatchVersions } from "../../files/patch-versions.js";
import type { Tree } from "../../files/tree.js";
import type { Git } from "./git.js";

const pathOf = ({ steps }: PatchVersions): string => steps.at(-1)?.to ?? "";

const isGarbled = ({ steps }: PatchVersions): boolean =>
  steps.some(({ hunks }) => hunks.some(({ lines }) => lines.some(({ text }) => /[\0\ufffd]/.test(text))));

/** A hunk does not show whether it is in a code block. The rest of its file does, from git or from the working tree. */
async function complete(git: Git, tree: Tree, file: PatchVersions): Promise<void> {
  const oids = file.steps.flatMap((step) => step.oids).filter((oid) => /^[0-9a-f]{7,}$/.test(oid));
  const paths = file.steps.flatMap(({ from, to }) => [from ?? "", to ?? ""]);
  // A partial clone would ask its remote for an id that it does not know.
  const blobs = git.clone.promisor ? [] : await git.objects(oids);
  const copies = [...blobs.map((blob) => blob?.bytes), ...(await tree.read([...new Set(paths)])).values()];
  for (const text of copies.map(textOrNothing)) if (text !== undefined && file.fillFrom(splitLines(text))) return;
}

/** One person's commits in a row count as one edit. The commit that adds a file corrects nothing in it. */
function compareSteps(file: PatchVersions, origin: Origin): Omit<Review, "comments">[] {
  const final = file.text(file.steps.length);
  const stands = ({ before, after }: Correction) => final.includes(after) || !final.includes(before);
  let start = 0;
  return file.steps.flatMap(({ from, by }, at) => {
    if (from === undefined) start = at + 1;
    if (from === undefined || (at + 1 < file.steps.length && file.steps[at + 1]?.by === by)) return [];
    const change = { path: pathOf(file), before: file.text(start), after: file.text(at + 1) };
    start = at + 1;
    const { corrections, skipped } = compareTexts(change, { ...origin, by: by ?? origin.by });
    return { corrections: corrections.filter(stands), skipped };
  });
}

/** Takes every edit of a patch as a correction, whether or not the patch is applied in `tree`. */
export async function reviewPatch(
  git: Git,
  tree: Tree,
  patch: readonly FilePatch[],
  origin: Origin,
  isContent: (path: string) => boolean,
): Promise<Review> {
  const edited = followFiles(patch).filter(
    (file) => isContent(pathOf(file)) && file.steps.some(({ from, hunks }) => from && hunks.length > 0),
  );
  const readable = edited.filter((file) => !isGarbled(file));
  await Promise.all(readable.map((file) => complete(git, tree, file)));
  const found = readable.flatMap((file) => compareSteps(file, origin));
  const corrections = [...new Map(found.flatMap((one) => one.corrections).map((one) => [one.id, one])).values()];
  const skipped = edited.filter(isGarbled).map(
    (file): Skipped => ({
      reason: "unreadable",
      detail: `The patch's lines of ${pathOf(file)} are not valid UTF-8. Save it as UTF-8, and make the patch again.`,
    }),
  );
  if (edited.length === 0)
    skipped.push({ reason: "no-content", detail: "The patch changes no content file that was there before." });
  else if (corrections.length === 0)
    skipped.push({ reason: "no-corrections", detail: "The patch has no corrections." });
  return { corrections, comments: [], skipped: [...skipped, ...found.flatMap((one) => one.skipped)] };
}
