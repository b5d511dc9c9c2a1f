import { dateIn, type LogEntry, type LogFormat, type LogReading, type Source } from "../entry.js";
import { sourcesIn } from "../journal/entry.js";
import { journalParts, openingRole } from "../journal/parts.js";
import { isBlank } from "../journal/title.js";
import { type LogSection, logLines, sectionsOf } from "../markdown.js";
import { firstParagraphOf, itemsOf, type Part, partsOf } from "../parts.js";

const ID = /\b(?:LRN|ERR|FEAT)-[A-Z0-9][\w-]{0,40}/gi;
const TITLE = new RegExp(`^[^\\p{L}\\p{N}]{0,6}(${ID.source})\\]?[\\s*:—–-]{0,9}(.*)`, "iu");
// What templates leave to be filled in. Real words may hold `YYYY` too, so a lesson is read from `sourcesOf`.
const BLANK = /YYYY|^(?:\(?(?:n\/?a|none|tbd|todo|无)\)?|-)\.?$/i;

const STATES: [LogEntry["state"], RegExp][] = [
  ["ready", /ready(?:[ _-]?(?:for[ _-]?promotion|to[ _-]promote))?|待晋升/i],
  ["pending", /pending|open|new|active|unresolved|learned|noted|logged|recorded|待处理|待定|未解决/i],
  [
    "closed",
    /promoted\w*|resolved|fixed|done|closed|completed?|applied|implemented|archived|superseded|duplicate|rejected|won['’]?t[ _-]?fix|in[ _-]?progress|已\p{L}+|进行中/iu,
  ],
];

/** The word that gives an entry's state, and where it stands in the file. */
export function statusOf(part: Part): { state: LogEntry["state"]; word: string; start: number } | undefined {
  const [value = ""] = part.values;
  const at = value.search(/\p{L}/u);
  for (const [state, pattern] of STATES) {
    const match = pattern.exec(value);
    const whole = match?.index === at && !/[a-z]/i.test(value[at + match[0].length] ?? "");
    if (whole) return { state, word: match[0], start: part.start + at };
  }
  return undefined;
}

function isLow(confidence = ""): boolean {
  const number = Number.parseFloat(confidence);
  if (Number.isNaN(number)) return /^\P{L}{0,9}(?:(?:very )?low|低)/iu.test(confidence);
  return number < (confidence.includes("/10") ? 5 : number > 1 || confidence.includes("%") ? 50 : 0.5);
}

const filled = (value: string | undefined): string | undefined => (value && !BLANK.test(value) ? value : undefined);

/** Its action, a part that another label marks as advice, then its summary, unless that is labelled as the problem. */
function sourcesOf(parts: ReturnType<typeof partsOf>, body: LogSection["body"], caption: string | undefined): Source[] {
  const isFilled = (part: Part | undefined): part is Part => part !== undefined && !isBlank(part.values.join(" "));
  const action = [parts.rule, parts.remedy].find(isFilled);
  const labelled = action
    ? []
    : sourcesIn(journalParts(body).filter(({ role }) => role)).filter(({ role }) => role !== "remark");
  const { summary } = parts;
  const told = isFilled(summary)
    ? openingRole(summary.line) === "problem"
      ? undefined
      : firstParagraphOf(summary)
    : caption;
  return [
    ...(action ? [{ role: "rule", lines: action.values } as const] : labelled),
    ...(told ? [{ role: "remark", lines: [told] } satisfies Source] : []),
  ];
}

function entryOf({ heading, title, body }: LogSection, problems: LogReading["problems"]): LogEntry[] {
  const [, id = "", caption = ""] = TITLE.exec(title) ?? [];
  if (BLANK.test(id)) return [];
  const name = id.toUpperCase();
  const parts = partsOf(body);
  const status = parts.status && statusOf(parts.status);
  if (parts.status && !status) {
    const message = `${name} has a status that Codify does not know. Use pending, ready_for_promotion, promoted or resolved.`;
    problems.push({ line: parts.status.line.number, message });
    return [];
  }
  const state = status?.state ?? "pending";
  const action = [parts.rule, parts.remedy].find((part) => filled(firstParagraphOf(part)))?.values ?? [];
  // A caption is a category (`correction`), a slug, or sometimes the lesson itself.
  const worded = / .* |[^\0-\u024f]/.test(caption) ? caption : undefined;
  const summary = filled(firstParagraphOf(parts.summary)) ?? worded;
  const sources = sourcesOf(parts, body, worded);
  const isRequest = name.startsWith("FEAT");
  if (!summary && sources.length === 0 && !isRequest && state !== "closed") {
    problems.push({ line: heading.number, message: `${name} has no Summary and no Suggested Action. Add one.` });
    return [];
  }
  const files = itemsOf(parts.files);
  const skill = [...itemsOf(parts.skill), ...files].map((file) => /(?:^|\/)skills\/([\w-]+)(?:\/|$)/.exec(file)?.[1]);
  const entry: LogEntry = {
    line: heading.number,
    name,
    state: isRequest && state !== "closed" ? "request" : state,
    status: status?.word,
    hold: isLow(firstParagraphOf(parts.confidence)) ? "Its confidence is low." : undefined,
    action,
    sources,
    summary: summary ?? (isRequest ? caption || name : undefined),
    date: dateIn(id) ?? dateIn(firstParagraphOf(parts.logged)),
    times: Number(/\d{1,6}/.exec(firstParagraphOf(parts.times) ?? "")?.[0] ?? 1),
    links: parts.links?.values.join(" ").toUpperCase().match(ID)?.filter(filled),
    key: filled(itemsOf(parts.key)[0])?.toLowerCase(),
    skill: skill.find(Boolean) ?? filled(itemsOf(parts.skill)[0]),
    labels: [...itemsOf(parts.area), ...itemsOf(parts.tags), caption, ...files],
    subject: name.startsWith("ERR") ? "tool" : "workflow",
    triggers: [
      firstParagraphOf(parts.triggers) ?? parts.error?.values.find((line) => /^(?!```|~~~)\S/.test(line.trim())),
    ].flatMap((trigger) => trigger ?? []),
    verification: firstParagraphOf(parts.verification),
  };
  return [entry];
}

/** The sections that are entries, with the file's faults. `all` has those with a broken id too. */
export function learningSections(text: string): {
  sections: LogSection[];
  all: LogSection[];
  problems: LogReading["problems"];
} {
  const { lines, problems } = logLines(text);
  const sections = sectionsOf(lines, (title) => TITLE.test(title) || /^\[(?:LRN|ERR|FEAT)/i.test(title));
  for (const { heading } of sections.filter(({ title }) => !TITLE.test(title))) {
    problems.push({ line: heading.number, message: "This entry's id cannot be read. Write it as [LRN-20260204-001]." });
  }
  return { sections: sections.filter(({ title }) => TITLE.test(title)), all: sections, problems };
}

/** `## [LRN-20260204-001] correction`, with fields and sections. */
export const learnings: LogFormat = {
  path: /(?:^|\/)\.learnings\/(?:LEARNINGS|ERRORS|FEATURE_REQUESTS)\.md$|^(?:\.[^/]+\/|workspace\/)*memory\/core\/[^/]+\.md$/i,
  countsWords: true,
  read(text) {
    const { sections, problems } = learningSections(text);
    return { entries: sections.flatMap((section) => entryOf(section, problems)), problems };
  },
};
