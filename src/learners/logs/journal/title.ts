const DATE = String.raw`(?:\d{4}|YYYY)[-/.](?:\d\d|MM)[-/.](?:\d\d|DD)(?:[ T]\d\d:\d\d\S{0,9})?`;
const LEADING_DATE = new RegExp(String.raw`^(\*{0,2})[[(]?${DATE}[\])]?[\s:|—–-]{0,5}`);
const TRAILING_DATE = /\s{0,3}(?:[—–-] {0,3}\d{4}-\d\d-\d\d|[[(]\d{4}-\d\d-\d\d[\])])\.?$/;
const NUMBER = /^(?:(?:lesson|learning|rule|entry) ?#?\d{0,4}[.:]|[A-Z]{0,3}-?#?\d{1,4}(?:[.):]| [—–-])) /i;
const TIMES = /\s?[([](?:seen |hit )?(?:[x×](\d{1,3})|(\d{1,3}) ?(?:x|×|times))[)\]]/i;

/** A line without what files it: its date, its count, and tags at either end. */
export function withoutFiling(line: string): string {
  return line
    .trim()
    .replace(LEADING_DATE, "$1")
    .replace(/^\*{4}[\s:—–-]{0,5}|^\*\*\*\*/, "")
    .replace(/^\[[\w -]{1,30}\]:? (?=\S)/, "")
    .replace(TRAILING_DATE, "")
    .replace(TIMES, "")
    .replace(/(?: #[a-z][\w-]{0,30}){1,9}$/i, "");
}

/** "(3x)", "(seen 3 times)". */
export function timesIn(line: string): number | undefined {
  const [, before, after] = TIMES.exec(line) ?? [];
  return Number(before ?? after) || undefined;
}

/** A title's own words. One in title case gets sentence case, but for the names that `body` capitalizes. */
export function titleWords(title: string, body: string): string {
  const bare = withoutFiling(title.replaceAll("**", "").replace(/^[^\p{L}\p{N}`"[(.]+/u, ""))
    .replace(NUMBER, "")
    .replace(/^\[([^\]]+)\]$/, "$1");
  if (/ [a-z]{5}/.test(bare.replace(/`[^`]*`/g, ""))) return bare;
  return bare.replace(/`[^`]*`|(?<=[ -])[A-Z][a-z]+\b(?![.(]\w)/g, (word) =>
    word.startsWith("`") || new RegExp(`[a-z,] ${word}\\b`).test(body) ? word : word.toLowerCase(),
  );
}

/** A blank that a template leaves to be filled in. */
export const isBlank = (value: string): boolean =>
  /^(?:\[[^\]]*\]|<[^>]*>|\{[^}]*\}|[_*(]*(?:n\/?a|none(?: yet\b.*)?|tbd|todo|无|(?:no|nothing) .{0,30}\byet\b.*)[_*)]*|[-.…]*)\.?$/i.test(
    value.trim(),
  );

/** Titles of what tells how to keep the log. */
export const ABOUT_LOG =
  /^\P{L}{0,6}(?:(?:entry |lesson |log )?(?:format|template)(?: entry| for .*| \(.*)?|example entry|how to (?:use|add|maintain|update|write)(?: (?:this|an? |entries|lessons).*)?|about this \w+|(?:table of )?contents|index|usage|purpose|status definitions|categories)\P{L}*$/iu;
