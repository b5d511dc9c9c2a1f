import type { Workspace } from "../../files/workspace.js";
import type { Evidence } from "../../rules/rule.js";
import { code } from "../../text/inert.js";
import type { LogEntry } from "./entry.js";
import { learningSections, learnings, statusOf } from "./formats/learnings.js";
import { formatsOf } from "./formats.js";
import { entriesLabelled } from "./labels.js";
import type { Line, LogSection } from "./markdown.js";
import { partsOf } from "./parts.js";

type LogReferences = NonNullable<Evidence["logs"]>;

export const isLog = (path: string): boolean => formatsOf(path).length > 0;

const PROMOTED = "**Promoted**: ";

/** Rewrites the entries that `logs` name. Only one format has a status; logs of the others are never edited. */
function edit(
  workspace: Workspace,
  logs: LogReferences,
  applies: (entry: LogEntry) => boolean,
  change: (text: string, section: LogSection, log: LogReferences[number]) => string,
): void {
  for (const log of logs) {
    const text = workspace.text(log.path);
    if (text === undefined || !learnings.path.test(log.path)) continue;
    const { entries } = learnings.read(text, { path: log.path, has: (path) => workspace.has(path) });
    const fitting = entries.filter(({ status }) => status === log.status || status === "promoted");
    const entry = entriesLabelled(fitting, log.entry, log.line).find(applies);
    const section = learningSections(text).sections.find(({ heading }) => heading.number === entry?.line);
    if (section) workspace.write(log.path, change(text, section, log));
  }
}

/** New lines take the line end of the line that they follow. */
function insertAfter(text: string, line: Line, added: string[]): string {
  const ending = /\r\n?|\n/;
  const eol = (ending.exec(text.slice(line.end)) ?? ending.exec(text))?.[0] ?? "\n";
  return text.slice(0, line.end) + added.map((words) => eol + words).join("") + text.slice(line.end);
}

/** Sets `**Status**: promoted` and adds `**Promoted**: FILE`. Every other byte stays. */
export function markPromoted(workspace: Workspace, logs: LogReferences, target: string): void {
  const note = PROMOTED + (/^[\w./-]+$/.test(target) ? target : code(target));
  edit(
    workspace,
    logs,
    ({ status }) => status !== "promoted",
    (text, { heading, body }) => {
      const part = partsOf(body).status;
      const status = part && statusOf(part);
      if (!status) return insertAfter(text, heading, ["**Status**: promoted", note]);
      const marker = /^[ \t]*(?:[-*+] )?/.exec(part.line.text)?.[0];
      const noted = insertAfter(text, part.line, [`${marker}${note}`]);
      return `${noted.slice(0, status.start)}promoted${noted.slice(status.start + status.word.length)}`;
    },
  );
}

/** Undoes `markPromoted`, byte for byte. */
export function unmarkPromoted(workspace: Workspace, logs: LogReferences): void {
  edit(
    workspace,
    logs,
    ({ status }) => status === "promoted",
    (text, { heading, body }, log) => {
      const part = partsOf(body).status;
      const status = part && statusOf(part);
      if (!status) return text;
      const next = body[body.indexOf(part.line) + 1];
      const rest = text.slice(next?.text.includes(PROMOTED) ? next.end : part.line.end);
      if (log.status === undefined && body[0] === part.line) return text.slice(0, heading.end) + rest;
      const tail = text.slice(status.start + status.word.length, part.line.end);
      return `${text.slice(0, status.start)}${log.status ?? "pending"}${tail}${rest}`;
    },
  );
}
