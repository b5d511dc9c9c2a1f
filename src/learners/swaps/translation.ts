import { unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { isEnglish, isTranslation } from "../../text/language.js";

const LOCALE = /(?:^|[/.])([a-z]{2}(?:[-_][a-z]{2,4})?)(?=(\/)|\.\w+$)/gi;

let names: Intl.DisplayNames | undefined;

function languageNamed(code: string): string | undefined {
  names ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  try {
    return names.of(code.replace("_", "-"));
  } catch {
    // What follows the hyphen is no region or script.
    return undefined;
  }
}

/** The folders and endings of a path that name a language other than English, as globs. */
const localesOf = (path: string): { language: string; glob: string }[] =>
  [...path.matchAll(LOCALE)].flatMap(({ 1: code = "", 2: isFolder }) => {
    const language = /^en\b/i.test(code.replace("_", "-")) ? undefined : languageNamed(code);
    // Any depth matches, since pages move and their locale stays.
    return language ? [{ language, glob: isFolder ? `**/${code}/**` : `**/*.${code}.*` }] : [];
  });

/** The one translation that all these corrections were made in, if there is one. */
export function translationOf(corrections: readonly Correction[]): { language: string; paths: string[] } | undefined {
  const found = corrections.map(({ path }) => localesOf(path));
  const { language } =
    found[0]?.find((one) => found.every((all) => all.some((it) => it.language === one.language))) ?? {};
  if (!language) return undefined;
  // A folder such as `it/` or `id/` may be about something else, so there the words must show it too.
  const isSure =
    corrections.some(({ path }) => isTranslation(path)) || !isEnglish(corrections.map(({ after }) => after).join(" "));
  const paths = unique(found.flat().flatMap((one) => (one.language === language ? one.glob : [])));
  return isSure ? { language, paths: paths.sort() } : undefined;
}
