/** The comment that ties a rule in a rule file to its id. */
export const markerOf = (id: string): string => `<!-- codify:${id} -->`;

// The one reader of markers. People and formatters space a comment in their own ways.
const MARKER = /<!--\s{0,40}codify ?: ?([a-z0-9]+)\s{0,40}-->/g;

/** The same length of text, with code spans and escaped characters blanked. */
export function withoutCode(text: string): string {
  const lastRun = new Map([...text.matchAll(/`+/g)].map((run) => [run[0].length, run.index]));
  const token = /\\[^\n]|`+/g;
  const run = /`+/g;
  let result = "";
  for (let found = token.exec(text); found; found = token.exec(text)) {
    if (found[0].startsWith("`")) {
      if ((lastRun.get(found[0].length) ?? 0) <= found.index) continue;
      run.lastIndex = token.lastIndex;
      while ((run.exec(text)?.[0].length ?? found[0].length) !== found[0].length);
      token.lastIndex = Math.max(run.lastIndex, token.lastIndex);
    }
    result += text.slice(result.length, found.index) + text.slice(found.index, token.lastIndex).replace(/[^\n]/g, " ");
  }
  return result + text.slice(result.length);
}

/** A quick test that spares parsing. It is also true of a marker that is only shown as code. */
export const mayHoldMarker = (text: string): boolean => text.search(MARKER) >= 0;

/** Whether the text has any comment addressed to Codify: a marker, or a directive such as `codify-disable`. */
export const hasCodifyComment = (text: string): boolean =>
  mayHoldMarker(text) || /(?:<!--|\/\*|\/\/|^ *\.\.) ?codify[:-]/m.test(text);

/** The offset at which a line's words end: before its closing marker, if it has one. */
export function endBeforeMarker(line: string): number {
  const last = [...line.matchAll(MARKER)].at(-1);
  if (!last || line.slice(last.index + last[0].length).trim()) return line.length;
  return line[last.index - 1] === " " ? last.index - 1 : last.index;
}

/** The ids of the markers in running text. One that is shown as code is no marker. */
export function markersIn(text: string): string[] {
  return mayHoldMarker(text) ? [...withoutCode(text).matchAll(MARKER)].map(([, id = ""]) => id) : [];
}

export const withoutMarkers = (text: string): string => text.replace(MARKER, "").trim();
