import { compareText } from "../../collections.js";
import type { Skipped } from "../../errors.js";
import { matcher } from "../../files/globs.js";
import { MODES } from "../../files/tree.js";
import type { Workspace } from "../../files/workspace.js";
import type { Settings } from "../../settings/schema.js";
import type { SkipReason } from "../../skip-reasons.js";
import { hiddenCharacter } from "../../text/hostile.js";
import { code } from "../../text/inert.js";
import { journal } from "./formats/journal.js";
import { formatsOf } from "./formats.js";
import type { LocatedLogEntry } from "./group.js";
import { labelled } from "./labels.js";
import { type Lesson, lessonOf } from "./lesson/lesson.js";
import { keyWordsOf } from "./wording.js";

const LONGEST_ENTRY = 10_000;
// Agents note their logins in their memory, in no form that a scanner of tokens knows.
const CREDENTIAL =
  /(?<![\w-])(?:password|passphrase|secret|token|key)[*` ]{0,4}[:=][*`" ]{0,5}(?=[\w.!@#+-]{0,80}\d)(?=[\w.!@#+-]{0,80}[a-z])[\w.!@#+-]{12}/i;
const NO_LESSON: Lesson = { mood: "story", words: "" };

export type LogSettings = Pick<Settings, "logs" | "exclude">;

export const skip = (reason: SkipReason, { path, line }: { path: string; line: number }, message: string): Skipped => ({
  reason,
  detail: `${path}:${line}: ${message}`,
});

/** The logs of the repository. A glob of the setting that finds none is reported. */
export function logPaths(workspace: Workspace, { logs, exclude }: LogSettings, skipped: Skipped[]): string[] {
  const files = workspace.entries.filter(({ mode }) => mode === MODES.file || mode === MODES.executable);
  for (const glob of logs) {
    const matches = matcher([glob]);
    if (files.some(({ path }) => matches(path))) continue;
    skipped.push({
      reason: "bad-input",
      detail: `No file matches ${code(glob)} of the setting \`logs\`. Correct it or remove it.`,
    });
  }
  const [isNamed, isExcluded] = [matcher(logs), matcher(exclude)];
  const isKnown = (path: string) => formatsOf(path).length > 0 && !isExcluded(path);
  return files
    .map(({ path }) => path)
    .filter((path) => isNamed(path) || isKnown(path))
    .sort(compareText);
}

/** The entries of one log, each with its lesson. What cannot be read or repeated goes to `skipped`. */
export function entriesIn(workspace: Workspace, path: string, isNamed: boolean, skipped: Skipped[]): LocatedLogEntry[] {
  const damaged = workspace.damagedText(path);
  const text = workspace.text(path) ?? damaged ?? "";
  return formatsOf(path, isNamed).flatMap((format) => {
    const { entries, problems } = format.read(text, { path, has: (other) => workspace.has(other) });
    for (const { line, message } of problems) {
      const problem = skip("unreadable", { path, line }, message);
      if (!skipped.some(({ detail }) => detail === problem.detail)) skipped.push(problem);
    }
    return labelled(entries).flatMap((entry) => {
      const isJournal = format === journal;
      const placed = { ...entry, path, countsWords: format.countsWords, isJournal, words: "", lesson: NO_LESSON };
      if (entry.state === "closed") return [placed];
      const lines = entry.sources?.flatMap((source) => source.lines) ?? entry.action;
      const raw = [entry.summary, ...new Set(lines)].join("\n");
      const hidden = hiddenCharacter(raw);
      if (hidden) skipped.push(skip("unsafe", placed, `This entry holds ${hidden}. Remove it.`));
      else if (CREDENTIAL.test(raw))
        skipped.push(skip("unsafe", placed, "This entry holds what looks like a password or a key. Remove it."));
      else if (damaged && raw.includes("\ufffd"))
        skipped.push(skip("unreadable", placed, "This entry holds a byte that is not UTF-8. Save the file as UTF-8."));
      else if (raw.length > LONGEST_ENTRY)
        skipped.push(skip("too-large", placed, `This entry has over ${LONGEST_ENTRY} characters. Shorten it.`));
      else {
        const lesson = lessonOf(entry);
        const words = isJournal ? (lesson.gist ?? lesson.words) : keyWordsOf(entry);
        return [{ ...placed, lesson, words }];
      }
      return [];
    });
  });
}
