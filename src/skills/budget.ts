import { parse, TomlError } from "smol-toml";
import { memoize } from "../memoize.js";
import { CODEX_SETTINGS, type Library, type RuleFile } from "./find/library.js";
import { countLearnedLines } from "./learned.js";
import { folderOf } from "./paths.js";

const cutOffSetIn = memoize(({ workspace }: Library): number | undefined => {
  try {
    const bytes = parse(workspace.text(CODEX_SETTINGS) ?? "").project_doc_max_bytes;
    return typeof bytes === "number" && bytes > 0 ? bytes : undefined;
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
});

/** The bytes past which a file's reader drops the rest, if it does. */
export const cutOffOf = (library: Library, { kind }: RuleFile): number | undefined =>
  kind.cutOffBytes && (cutOffSetIn(library) ?? kind.cutOffBytes);

export const RAISE_CUT_OFF = `raise \`project_doc_max_bytes\` in \`${CODEX_SETTINGS}\``;

/** A file, and those of its kind in the folders above it, which its reader joins with it. */
export const chainTo = (library: Library, end: RuleFile): RuleFile[] =>
  library.files.filter(({ kind, path }) => kind === end.kind && end.path.startsWith(folderOf(path)));

function whyCutOff(library: Library, file: RuleFile, text: string): string | undefined {
  const cutOff = cutOffOf(library, file);
  if (!cutOff) return undefined;
  const bytes = (one: RuleFile) => Buffer.byteLength(one === file ? text : library.text(one));
  const chain = library.files
    .filter(({ kind, path }) => kind === file.kind && path.startsWith(folderOf(file.path)))
    .map((end) => chainTo(library, end))
    .find((files) => files.reduce((sum, one) => sum + bytes(one), 0) > cutOff);
  const [largest] = chain?.sort((a, b) => bytes(b) - bytes(a)) ?? [];
  if (!largest) return undefined;
  const limit = `the ${Math.round(cutOff / 1024)} KiB at which`;
  return largest === file
    ? `would pass ${limit} its reader cuts it off. Shorten it, retire a rule, or ${RAISE_CUT_OFF}`
    : `is read along with ${largest.path}, which has ${bytes(largest)} bytes, and they would pass ${limit} their reader cuts them off. Shorten ${largest.path}, or ${RAISE_CUT_OFF}`;
}

/** Why a file cannot grow to `text`, as the end of a sentence about it. Sizes that are only advised do not count. */
export function whyFull(library: Library, file: RuleFile, text: string): string | undefined {
  const { linesPerFile } = library.settings.brakes;
  const cutOff = whyCutOff(library, file, text);
  if (cutOff || countLearnedLines(text) <= linesPerFile) return cutOff;
  return `would have more than ${linesPerFile} learned lines. Retire a rule, or raise \`brakes.linesPerFile\``;
}
