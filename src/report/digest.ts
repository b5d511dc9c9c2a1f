import { compareText } from "../collections.js";
import type { readLogs } from "../learners/logs/read.js";
import type { Entry } from "../ledger/schema.js";
import type { Settings } from "../settings/schema.js";
import { code, fence } from "../text/inert.js";
import { describeLogs } from "./logs.js";
import { fitBody, skippedLine } from "./parts.js";
import { brokenLine } from "./unmarked.js";

export const DIGEST_TITLE = "Codify digest: rules that are waiting";
export const DIGEST_MARKER = "<!-- codify-digest -->";

const MOST_ITEMS = 15;
const HEAD =
  "Codify's weekly run keeps this list up to date. On any PR, comment `/codify force ID` to propose one of these rules, or `/codify reject ID` to drop it. To put one in your own words, comment `/codify RULE`.";

export function section(title: string, items: readonly string[]): string {
  if (items.length === 0) return "";
  const more = items.length > MOST_ITEMS ? [`- and ${items.length - MOST_ITEMS} more`] : [];
  return [`## ${title}`, "", ...items.slice(0, MOST_ITEMS), ...more].join("\n");
}

const named = ({ rule }: Entry) => `- ${rule.text} (${code(rule.id)})`;
const explained = (entry: Entry) => `${named(entry)} ${entry.held?.detail}`;
const logged = ({ text, path, line }: { text: string; path: string; line: number }) =>
  `- ${text} (${code(`${path}:${line}`)})`;

/** Empty when there is nothing to say. */
export function renderDigest(
  waiting: readonly Entry[],
  logs: Awaited<ReturnType<typeof readLogs>>,
  settings: Settings,
  more: readonly string[] = [],
): string {
  const entries = waiting.toSorted((a, b) => b.evidence.count - a.evidence.count || compareText(a.rule.id, b.rule.id));
  const heldBy = (...reasons: string[]) => entries.filter(({ held }) => reasons.includes(held?.reason ?? ""));
  const heard = heldBy("pending").filter(({ basis }) => basis === "stated");
  const nearly = heldBy("pending").filter(
    ({ basis, evidence }) => basis !== "stated" && evidence.count >= settings.thresholds.corrections - 1,
  );
  const lessons = (...reasons: string[]) =>
    logs.waiting
      // Most notes in a log were never meant as rules. Only those that would be ready are news.
      .filter(({ held, isReady }) => reasons.includes(held.reason) && (isReady || held.reason === "pending"))
      .map(
        ({ text, candidate, path, line, held }) =>
          `- ${text} (${code(candidate.rule.id)}, ${code(`${path}:${line}`)}) ${held.detail}`,
      );
  const sections = [
    section("Open questions", [...heldBy("quality").map(explained), ...lessons("quality")]),
    section("Your own rules that reviewers still enforce", entries.flatMap(brokenLine)),
    section("Heard in review", heard.map(explained)),
    section("Conflicts", heldBy("conflict").map(explained)),
    ...heldBy("hand-off").map((entry) => `## Hand-off\n\n${named(entry)}\n\n${fence(entry.held?.detail ?? "")}`),
    section("Ready, but out of room", heldBy("full", "brake").map(explained)),
    section("Nearly ready", [...nearly.map(explained), ...lessons("pending")]),
    section("Logged, but no instruction", lessons("fact", "no-lesson")),
    section("Feature requests", logs.requests.map(logged)),
    section(
      "Log entries that could not be read",
      logs.skipped.map((skipped) => `- ${skippedLine(skipped)}`),
    ),
    ...more,
  ];
  return sections.some(Boolean) ? fitBody(HEAD, [...sections, section("Logs", describeLogs(logs.found))]) : "";
}
