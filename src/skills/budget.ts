import type { Library, RuleFile } from "./find/library.js";
import { countLearnedLines } from "./learned.js";
import { folderOf } from "./paths.js";

/** The bytes of the longest chain of files of this kind that a reader joins with this one, given its text. */
export function chainBytes(library: Library, file: RuleFile, text: string): number {
  const kin = library.files.filter(({ kind }) => kind === file.kind);
  const bytes = (one: RuleFile) => Buffer.byteLength(one === file ? text : library.text(one));
  const chainTo = (end: RuleFile) =>
    kin.filter(({ path }) => end.path.startsWith(folderOf(path))).reduce((sum, one) => sum + bytes(one), 0);
  return Math.max(bytes(file), ...kin.filter(({ path }) => path.startsWith(folderOf(file.path))).map(chainTo));
}

/** Why a file cannot grow to `text`, as the end of a sentence about it. Sizes that are only advised do not count. */
export function whyFull(library: Library, file: RuleFile, text: string): string | undefined {
  const { cutOffBytes } = file.kind;
  if (cutOffBytes && chainBytes(library, file, text) > cutOffBytes) {
    return `would pass the ${cutOffBytes / 1024} KiB at which its reader cuts it off. Shorten it, or retire a rule`;
  }
  const { linesPerFile } = library.settings.brakes;
  if (countLearnedLines(text) <= linesPerFile) return undefined;
  return `would have more than ${linesPerFile} learned lines. Retire a rule, or raise \`brakes.linesPerFile\``;
}
