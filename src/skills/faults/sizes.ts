import { code } from "../../text/inert.js";
import { chainTo, cutOffOf, RAISE_CUT_OFF } from "../budget.js";
import type { Library, RuleFile } from "../find/library.js";
import { countLearnedLines } from "../learned.js";
import { linesOf } from "../markdown/lines.js";
import type { Fault } from "./fault.js";

// The Agent Skills specification advises under 5,000 tokens, and a token is about four bytes.
const ADVISED_BYTES = 20_000;
const TIMES_ADVISED_THAT_FAILS = 2;

type Excess = Pick<Fault, "message" | "isNote">;

/** By lines or by bytes, whichever is further over. */
function pastAdvice({ kind: { advisedLines } }: RuleFile, text: string): Excess | undefined {
  if (!advisedLines) return undefined;
  const [lines, bytes] = [linesOf(text.trimEnd()).length, Buffer.byteLength(text)];
  const times = Math.max(lines / advisedLines, bytes / ADVISED_BYTES);
  if (times <= 1) return undefined;
  const size =
    times === lines / advisedLines
      ? `${lines} lines; under ${advisedLines} is advised`
      : `${bytes} bytes; under ${ADVISED_BYTES}, or about 5,000 tokens, is advised`;
  return {
    message: `It has ${size}. Move what is only looked up to a linked file.`,
    isNote: times <= TIMES_ADVISED_THAT_FAILS,
  };
}

/** Only the file in which the cut falls is at fault: those above it are read whole. */
function pastCutOff(library: Library, file: RuleFile): Excess | undefined {
  const cutOff = cutOffOf(library, file);
  if (!cutOff) return undefined;
  const bytesOf = (one: RuleFile) => Buffer.byteLength(library.text(one));
  const above = chainTo(library, file).filter((one) => one !== file);
  const [own, before] = [bytesOf(file), above.reduce((sum, one) => sum + bytesOf(one), 0)];
  if (before > cutOff || before + own <= cutOff) return undefined;
  const after = before
    ? ` and is read after the ${before} of ${above.map(({ path }) => code(path)).join(" and ")}`
    : "";
  return {
    message: `It has ${own} bytes${after}, and Codex drops what is past ${cutOff}. Cut ${before + own - cutOff} bytes, or ${RAISE_CUT_OFF}.`,
  };
}

function pastBudget({ settings }: Library, text: string): Excess | undefined {
  const [learned, budget] = [countLearnedLines(text), settings.brakes.linesPerFile];
  const message = `It has ${learned} learned lines, over the budget of ${budget}. Retire a rule, or raise \`brakes.linesPerFile\`.`;
  return learned > budget ? { message } : undefined;
}

export function oversized(library: Library, file: RuleFile): Fault[] {
  const text = library.text(file);
  return [pastAdvice(file, text), pastCutOff(library, file), pastBudget(library, text)].flatMap((excess): Fault[] =>
    excess ? [{ path: file.path, line: 1, kind: "oversized", ...excess }] : [],
  );
}
