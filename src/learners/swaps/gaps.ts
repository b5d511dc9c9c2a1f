import type { Correction } from "../../corrections/correction.js";
import { isUnspaced } from "../../corrections/words.js";
import { scanSides } from "../../scoring/observe.js";
import { isPlain } from "../../text/words.js";
import { ATOMS, tokenize, twinsOf } from "./tokens.js";

/** The signs between two words that a reviewer kept, as they were and as they are. */
export interface Gap {
  correction: Correction;
  left: string;
  from: string;
  to: string;
  right: string;
}

const LONGEST = 4;

/** A single letter before a number is a sign, as the `v` of a version is. */
const atomsOf = (prose: string) =>
  tokenize(prose, ATOMS).filter(({ text, end }) => !/^[a-z]\d/i.test(text + prose[end]));

const isSmall = (gap: string): boolean => gap.length <= LONGEST && !/\n| {2}/.test(gap);

/** The changed gaps of a correction that has a number or an unspaced script. */
export function gapsIn(correction: Correction): Gap[] {
  const { before, after } = scanSides(correction);
  if (before.prose === after.prose || !(/\d/.test(before.prose) || isUnspaced(before.prose))) return [];
  const [old, fresh] = [atomsOf(before.prose), atomsOf(after.prose)];
  const twins = twinsOf(old, fresh) ?? [];
  return twins.flatMap(([at, other], place): Gap[] => {
    const [left, right, start, end] = [old[at], old[at + 1], fresh[other], fresh[other + 1]];
    const [nextAt, nextOther] = twins[place + 1] ?? [];
    if (!left || !right || !start || !end || nextAt !== at + 1 || nextOther !== other + 1) return [];
    const [from, to] = [before.text.slice(left.end, right.start), after.text.slice(start.end, end.start)];
    if (from === to || !isSmall(from) || !isSmall(to)) return [];
    const plain = isPlain(before, { ...left, end: right.end }) && isPlain(after, { ...start, end: end.end });
    return plain ? [{ correction, left: left.text, from, to, right: right.text }] : [];
  });
}
