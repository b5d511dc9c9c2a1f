import type { CommentsFile } from "../../corrections/comments-file.js";
import { compareTexts, type Origin, type TextChange } from "../../corrections/compare.js";
import type { Review } from "../../corrections/correction.js";
import type { ChangedFile, History, Pull } from "../../corrections/history.js";
import { mailmapOf } from "../../corrections/mailmap.js";
import { reviewPull, reviewPulls } from "../../corrections/review.js";
import { assignRoles } from "../../corrections/roles.js";
import { withComments } from "../../corrections/with-comments.js";
import { InputError, type Skipped } from "../../errors.js";
import { decode } from "../../files/encoding.js";
import { contentFilter } from "../../settings/content.js";
import type { Settings } from "../../settings/schema.js";
import { parseChanges, RAW_DIFF, readChanges } from "./changes.js";
import type { Git } from "./git.js";
import type { LocalHistory } from "./history.js";
import { readBlobs, readCommits } from "./objects.js";
import { readWorkingTree } from "./working-tree.js";

type Reader = (paths: string[]) => Promise<(Uint8Array | undefined)[]>;
type Comparison = { files: readonly ChangedFile[]; before: Reader; after: Reader };

/** `:0` is the index. */
const readerAt =
  (git: Git, revision: string): Reader =>
  (paths) =>
    readBlobs(
      git,
      paths.map((path) => `${revision}:${path}`),
    );

/** Takes every edit between two states as a correction, since a person pointed at them. */
async function reviewAll(
  { files, ...read }: Comparison,
  what: string,
  origin: Origin,
  settings: Settings,
): Promise<Review> {
  const isContent = contentFilter(settings);
  const edited = files.filter(({ path, status }) => isContent(path) && (status === "modified" || status === "renamed"));
  const before = await read.before(edited.map(({ path, previousPath }) => previousPath ?? path));
  const after = await read.after(edited.map(({ path }) => path));
  const skipped: Skipped[] = [];
  const changes = edited.flatMap(({ path }, at): TextChange[] => {
    try {
      return before[at] && after[at]
        ? [{ path, before: decode(path, before[at]).text, after: decode(path, after[at]).text }]
        : [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ reason: "unreadable", detail: error.message });
      return [];
    }
  });
  const found = compareTexts(changes, origin);
  if (edited.length === 0)
    skipped.push({ reason: "no-content", detail: `${what} changes no content file that was there before.` });
  else if (found.corrections.length === 0)
    skipped.push({ reason: "no-corrections", detail: `${what} has no corrections.` });
  return { corrections: found.corrections, comments: [], skipped: [...skipped, ...found.skipped] };
}

/** The working tree against HEAD, else the index against HEAD. Before the first commit, the index stands in for HEAD. */
export async function reviewWorkingTree(git: Git, origin: Origin, settings: Settings): Promise<Review> {
  const head = await git.resolve("HEAD");
  const list = async (...args: string[]) => parseChanges(await git.fields(args))[0] ?? [];
  const after: Reader = async (paths) => {
    const files = await (await readWorkingTree(git)).read(paths);
    return paths.map((path) => files.get(path));
  };
  const before = readerAt(git, head ?? ":0");
  const files = await (head ? list("diff-index", ...RAW_DIFF, head, "--") : list("diff-files", ...RAW_DIFF));
  const working = await reviewAll({ files, before, after }, "The working tree", origin, settings);
  if (!head || working.corrections.length > 0) return working;
  const index = {
    files: await list("diff-index", "--cached", ...RAW_DIFF, head, "--"),
    before,
    after: readerAt(git, ":0"),
  };
  const staged = await reviewAll(index, "The index", origin, settings);
  return staged.corrections.length > 0 ? staged : working;
}

async function resolveRange(git: Git, range: string): Promise<{ from: string; head: string }> {
  const ends = range.split(/\.{2,3}/);
  if (ends.length !== 2) throw new InputError(`"${range}" is not a range. Write it as A..B, such as main..my-branch.`);
  const [from = "", head = ""] = await Promise.all(
    ends.map(async (end) => {
      const sha = await git.resolve(end || "HEAD");
      if (sha) return sha;
      throw new InputError(
        `"${end || "HEAD"}" in the range ${range} is not a commit in ${git.dir}. Check the name, or fetch it.`,
      );
    }),
  );
  return { from, head };
}

/** A range is read as the PRs that were merged in it, else as one PR, else as one person's corrections. */
export async function reviewRange(
  git: Git,
  history: LocalHistory,
  range: string,
  settings: Settings,
  comments?: CommentsFile,
): Promise<Review> {
  const { from, head } = await resolveRange(git, range);
  const commits = await readCommits(git, [head, `^${from}`]);
  const shas = new Set(commits.map(({ sha }) => sha));
  const pulls = await history.merged(({ sha }) => shas.has(sha));
  if (pulls.some(({ missing }) => !missing)) return reviewPulls(withComments(history, comments), pulls, settings);

  const base = (await git.ask(["merge-base", from, head])) ?? from;
  const [files = []] = await readChanges(git, [{ head, base }]);
  const pull: Pull = { number: 0, title: `The range ${range}`, state: "open", head, labels: [] };
  const { steps } = assignRoles(pull, commits.map(await mailmapOf(history)()), settings.agents);
  const last = steps.at(-1)?.commit;
  const said = [...(comments?.byPull.values() ?? [])].flat().filter(({ path, commit }) => path && shas.has(commit));
  if (last && said.length === 0 && steps.length === commits.length && steps.every(({ role }) => role === "author")) {
    const origin = { kind: "local" as const, by: last.author.name, date: last.date, commit: last.sha };
    return reviewAll({ files, before: readerAt(git, base), after: readerAt(git, head) }, pull.title, origin, settings);
  }
  const asPull: History = {
    pull: async () => pull,
    changedFiles: async () => files,
    commits: async () => commits,
    comments: async () => said,
    canWrite: async (login) => !comments?.outsiders.has(login),
    changes: (some) => history.changes(some),
    files: (wanted) => history.files(wanted),
  };
  return reviewPull(asPull, pull, settings);
}
