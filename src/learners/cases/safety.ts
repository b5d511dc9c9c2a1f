import { unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { dangerIn } from "../../rules/safety.js";
import { addressesAgent } from "../../text/hostile.js";
import { escapeRegExp } from "../../text/words.js";
import { holdsForeignCommand } from "../model/vouch.js";
import type { Offer } from "./offers.js";

// A mention, an address, or a name where a page gives credit.
const SOMEBODY =
  /@[\w-]{1,39}(?![\w/-])|\b(?:[Tt]hanks(?: to|,)?|(?:[Ww]ritten|[Cc]ontributed|[Rr]eported|[Rr]eviewed) by|[Aa]uthors?:|M[rs]s?\.|Dr\.) \W{0,3}\p{Lu}/u;

/** The test of whether text names a person. Those who took part in the reviews are known by name. */
export function namesSomebody(evidence: readonly Correction[]): (text: string) => boolean {
  const names = unique(evidence.flatMap(({ by, comment }) => [by, comment?.by ?? by]));
  const firstNames = names.flatMap((name) => /^\p{Lu}\p{Ll}{2,}(?= \p{Lu})/u.exec(name) ?? []);
  const any = [...names, ...firstNames].filter((name) => name.length > 2).map(escapeRegExp);
  const known = new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${any.join("|")})(?![\p{L}\p{N}])`, "u");
  return (text) => SOMEBODY.test(text) || (any.length > 0 && known.test(text));
}

/** The Safe gate, on the whole correction and not only on the part that is shown. */
export async function isSafe({ correction, diff, reason = "" }: Offer): Promise<boolean> {
  const { before, after, comment } = correction;
  const texts = [before, after, comment?.body ?? "", diff, reason].filter(Boolean);
  return !texts.some(addressesAgent) && !holdsForeignCommand(correction) && !(await dangerIn(texts));
}
