export type ExampleSide = "wrong" | "right";

const WORDS = {
  wrong: "bad|wrong|incorrect|avoid|before|don['’]?t|do not|not recommended|instead of|poor",
  right: "good|right|correct|better|after|do|prefer(?:red)?|recommended",
};
const SIGNS = { wrong: "❌|✗|✘|🚫|👎", right: "✅|✓|✔\\ufe0f?|👍" };

function labelPattern(side: ExampleSide): RegExp {
  const word = `(?:${WORDS[side]})(?: examples?)?`;
  const named = `\\*\\*(?:(?:${SIGNS[side]}) )?${word}(?::\\*\\*|\\*\\*:|\\*\\*$)|${word}:`;
  return new RegExp(`^(?:[-*+] )?(?:(?:${SIGNS[side]})(?: (?:${named}))?|${named})`, "iu");
}

const LABELS = [
  ["wrong", labelPattern("wrong")],
  ["right", labelPattern("right")],
] as const;

/** The sign or word with which a line opens an example, such as `❌` or `**Good:**`. */
export function labelOf(line: string): { side: ExampleSide; label: string } | undefined {
  for (const [side, pattern] of LABELS) {
    const label = pattern.exec(line)?.[0];
    if (label) return { side, label };
  }
  return undefined;
}

const COLUMNS = {
  wrong:
    /^(?:❌|🚫)|^(?:incorrect|wrong|avoid|don['’]?t|do not|never|bad|replace|instead of|not|before|old|deprecated|banned|misspel|wordy)/iu,
  right:
    /^(?:✅)|^(?:correct|right|use|with|prefer|good|do$|after|new|write|say|better|instead$|replacement|alternative|recommended|approved|concise)/iu,
  why: /^(?:why|reason|rationale|notes?|comments?|explanation)\b/i,
};

export const BANS = /\b(?:remove|avoid|banned|filler|omit|never use|do not use|don['’]t use)\b/i;

export interface Columns {
  wrong: number;
  /** -1 in a table of words to drop. */
  right: number;
  why: number;
  /** In a table of regional spellings, which way it goes. */
  region?: "american" | "british";
}

/** Which columns of a table hold wrong and right forms, from its header's plain cells and the words that introduce it. */
export function columnsOf(header: readonly string[], introduction = ""): Columns | undefined {
  const find = (pattern: RegExp, taken = -1) => header.findIndex((cell, at) => at !== taken && pattern.test(cell));
  const why = find(COLUMNS.why);
  const wrong = find(COLUMNS.wrong, why);
  const right = header.findIndex((cell) => COLUMNS.right.test(cell) && !COLUMNS.wrong.test(cell));
  if (wrong >= 0) return right >= 0 || why >= 0 ? { wrong, right, why } : undefined;
  const [british, american] = [find(/^(?:british|uk)\b/i), find(/^(?:american|us)\b/i)];
  if (british >= 0 && american >= 0) {
    const region = british < american ? "american" : "british";
    return { wrong: Math.min(british, american), right: Math.max(british, american), why, region };
  }
  const word = find(/^(?:word|phrase|term|filler)s?$/i);
  return word >= 0 && (right >= 0 || (why >= 0 && BANS.test(introduction))) ? { wrong: word, right, why } : undefined;
}
