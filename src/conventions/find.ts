import { InputError } from "../errors.js";
import { memoize } from "../memoize.js";
import type { Detector } from "../rules/detector.js";
import type { Hit } from "../rules/hit.js";
import { isEnglish } from "../text/language.js";
import type { Scanned } from "../text/regions.js";
import { CATALOGUE } from "./catalogue/index.js";
import type { Convention, Finder } from "./convention.js";

const BY_NAME = new Map(CATALOGUE.map((convention) => [convention.name, convention]));

export function conventionNamed(name: string): Convention {
  const convention = BY_NAME.get(name);
  if (convention) return convention;
  throw new InputError(
    `There is no convention named ${JSON.stringify(name)}. Take a name from docs/conventions.md, or upgrade Codify.`,
  );
}

/** `values` lists the only values that are wrong, or with a leading `!` those that are not. */
export function valueFilter(values: readonly string[] = []): (hit: Hit) => boolean {
  const listed = new Set(values.map((value) => value.toLowerCase()));
  const open = values.every((value) => value.startsWith("!"));
  return ({ value }) => value === undefined || listed.has(value) || (open && !listed.has(`!${value}`));
}

export const isEnglishOnly = (detector: Detector): boolean =>
  detector.kind === "convention" && !conventionNamed(detector.name).anyLanguage;

export const inEnglish = memoize((scanned: Scanned) => isEnglish(scanned.prose));

export function conventionFinder({ name, values }: Extract<Detector, { kind: "convention" }>): Finder {
  const { find, anyLanguage, rst } = conventionNamed(name);
  const isWrong = valueFilter(values);
  return (scanned) => {
    const hits = rst === false && scanned.format === "rst" ? [] : find(scanned);
    if (hits.length === 0) return hits;
    return anyLanguage || inEnglish(scanned) ? hits.filter(isWrong) : [];
  };
}
