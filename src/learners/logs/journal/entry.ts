import { oneLine } from "../../../text/inert.js";
import { dateIn, type LogEntry, type Source } from "../entry.js";
import { passagesOf } from "../lesson/passages.js";
import { ITEM, type Line } from "../markdown.js";
import type { JournalPart } from "./parts.js";
import type { Role } from "./roles.js";
import { isBlank, timesIn, titleWords, withoutFiling } from "./title.js";

export interface Place {
  line: Line;
  /** Its own heading, or the bold words that it opens with. */
  title?: string;
  /** The headings above it, the nearest last. */
  headings: readonly string[];
  /** Its box is ticked, or is not. */
  ticked?: boolean;
}

const ERRANDS =
  /^(?:to-?dos?|next(?: steps?| up)?|backlog|(?:\w+ )?(?:options|ideas|proposals|alternatives)$|planned|future work|open (?:\w+ )?(?:items|tasks|questions|issues)|pending|roadmap|action items|follow-ups?|in progress|current (?:tasks?|focus|work))\b(?! [a-z]+ [a-z])/i;
const SETTLED = /^\P{L}{0,9}(?:promoted|archived?|superseded|obsolete|deprecated|rejected|graduated)\b/iu;
const NOT_TO_DO = /^(?:don['’]?ts?|do not|never|(?:things |what )?to avoid|avoid|anti-?patterns?|what not to do)\W*$/i;
const INVERTED = "It stands under a heading of things to avoid. Is it what to do, or what not to do?";

const textOf = (part: JournalPart | undefined): string =>
  oneLine(passagesOf(part?.values ?? [])[0]?.lines.join(" ") ?? "");

/** Where its lesson may stand, the likeliest first. A part that tells the problem is never one. */
export function sourcesIn(parts: readonly JournalPart[], title?: string): Source[] {
  const under = (wanted: Role | undefined, role: Source["role"]): Source[] =>
    parts
      .filter((part) => part.role === wanted && !isBlank(part.values.join(" ")))
      .map(({ values }) => ({ role, lines: values.map((value, at) => (at ? value : withoutFiling(value))) }));
  const [rules, lessons, fixes] = [under("rule", "rule"), under("lesson", "remark"), under("fix", "fix")];
  const titled: Source[] = title ? [{ role: "title", lines: [title] }] : [];
  const isLabelled = rules.length + lessons.length + fixes.length > 0;
  const loose = under(undefined, "remark");
  return isLabelled ? [...rules, ...lessons, ...titled, ...fixes, ...loose] : [...titled, ...loose];
}

/** A number, or a list of the places where it was seen. */
function countIn(value: string): number | undefined {
  const number = /^\d{1,4}(?![\d-])/.exec(value)?.[0];
  return number ? Number(number) : value.split(",").filter((place) => place.trim()).length || undefined;
}

/** None for a template, or for a heading with nothing under it. */
export function journalEntry({ line, title = "", headings, ticked }: Place, parts: readonly JournalPart[]): LogEntry[] {
  const part = (role: Role) => parts.find((one) => one.role === role);
  const told = parts.filter(({ role }) => role !== "record" && role !== "status" && role !== "count");
  const body = told.flatMap(({ values }) => values).join("\n");
  if (told.every(({ values }) => isBlank(withoutFiling(values.join(" "))))) return [];
  const own = titleWords(title, body);
  const topics = headings.map((heading) => titleWords(heading, body));
  const isInverted =
    NOT_TO_DO.test(topics.at(-1) ?? "") && !/\b(?:not|never|avoid|always|instead)\b|n['’]t\b/i.test(body);
  const sources = sourcesIn(parts, own).map((source) => (isInverted ? { ...source, question: INVERTED } : source));
  const status = textOf(part("status"));
  const isSettled = ticked || /^~~/.test(title || body.trim()) || [status, ...topics].some((one) => SETTLED.test(one));
  const date = [line.text, ...parts.filter(({ role }) => role === "record").map(textOf), ...headings.toReversed()]
    .map(dateIn)
    .find(Boolean);
  const summary = [part("why"), part("rule") && part("lesson"), part("problem")]
    .filter((one) => !one?.values.some((value) => ITEM.test(value)))
    .map(textOf)
    .find(Boolean);
  return [
    {
      line: line.number,
      name: date ?? "entry",
      state: isSettled ? "closed" : /^\P{L}{0,9}ready/iu.test(status) ? "ready" : "pending",
      action: body.split("\n"),
      sources,
      title: own,
      summary,
      date,
      isErrand:
        ticked === false ||
        told.every(({ role }) => role === "to-do") ||
        [own, ...topics].some((one) => ERRANDS.test(one)),
      times: countIn(textOf(part("count"))) ?? timesIn(line.text),
      labels: topics.slice(1).filter((topic) => /^[\p{L} &-]+$/u.test(topic) && topic.split(" ").length <= 2),
      subject: "workflow",
    },
  ];
}
