// Controls, zero-width and direction marks, and tag characters: each can hide text from a reviewer.
// The two joiners stay, since Persian, Indic scripts and emoji need them.
const HIDDEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}]/gu;

export const oneLine = (text: string): string =>
  text
    .replace(/[\s\u0085]+/g, " ")
    .replace(HIDDEN, "")
    .trim();

export function shorten(text: string, length: number): string {
  const points = [...text];
  return points.length > length ? `${points.slice(0, length - 1).join("")}…` : text;
}

const ticksAround = (text: string, least: number): string =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

/** Raw text as a Markdown code span. In a table cell, the caller also escapes `|`. */
export function code(text: string): string {
  // A marker inside a span would still be found by a search for markers.
  const line = oneLine(text).replace(/<!--\s*codify/gi, "<!-- ‹codify›") || " ";
  const ticks = ticksAround(line, 1);
  return line.includes("`") ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}

/** Raw lines as a fenced block that they cannot close. */
export function fence(text: string, language = ""): string {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.replaceAll("\t", "  ").replace(HIDDEN, ""));
  const ticks = ticksAround(lines.join("\n"), 3);
  return [`${ticks}${language}`, ...lines, ticks].join("\n");
}

// What GitHub or an agent acts on in running text: mentions, imports, references to issues, and addresses.
const LIVE = /@[\w~./]|#\d|\bGH-\d|:\/\/|\bwww\./i;

/** Splits text so that the odd parts are its live words, without the punctuation around them. */
function splitAtLive(text: string): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const { 0: word, index } of text.matchAll(/[!-~]+/g)) {
    if (!LIVE.test(word)) continue;
    const start = index + (/^[("']{1,2}/.exec(word)?.[0].length ?? 0);
    const end = index + word.length - (/[.,;:!?)"']{1,3}$/.exec(word)?.[0].length ?? 0);
    parts.push(text.slice(done, start), text.slice(start, end));
    done = end;
  }
  return [...parts, text.slice(done)];
}

const escapeMarkup = (text: string): string => text.replace(/[\\`*_[\]<>~|]|&(?=#?\w+;)/g, "\\$&");

/** Splits one line of Markdown at its code spans. Odd parts are the spans' contents. */
function splitAtSpans(line: string): string[] {
  const runs = [...line.matchAll(/`+/g)];
  const closers = new Map<number, number>();
  const next = new Map<number, number>();
  for (let at = runs.length - 1; at >= 0; at--) {
    const length = runs[at]?.[0].length ?? 0;
    closers.set(at, next.get(length) ?? -1);
    next.set(length, at);
  }
  const parts: string[] = [];
  let done = 0;
  for (let at = 0; at < runs.length; at++) {
    const closer = closers.get(at) ?? -1;
    const [open, close] = [runs[at], runs[closer]];
    if (!open || !close) continue;
    parts.push(line.slice(done, open.index), line.slice(open.index + open[0].length, close.index));
    done = close.index + close[0].length;
    at = closer;
  }
  return [...parts, line.slice(done)];
}

/**
 * A person's words as one line of Markdown that only shows them. Their code spans stay; nothing else is markup,
 * and nothing mentions, links, imports or runs.
 */
export function prose(text: string): string {
  const parts = splitAtSpans(oneLine(text)).flatMap((part, at) => {
    if (at % 2) return [{ span: true, text: part }];
    const pieces = splitAtLive(part);
    return pieces.map((piece, place) => ({ span: place % 2 === 1, text: piece })).filter((piece) => piece.text);
  });
  let line = "";
  let touching = false;
  for (const part of parts) {
    // A span must not touch another span, nor a `!`, which would run it as a command in a skill.
    line += part.span ? `${touching ? " " : ""}${code(part.text)}` : escapeMarkup(part.text);
    touching = part.span || /[!`]$/.test(part.text);
  }
  return line.replace(/^(\d+)([.)])/, "$1\\$2").replace(/^[#+=-]/, "\\$&");
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
