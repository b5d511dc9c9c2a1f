import * as jobs from "../../hosts/local/rules.js";
import { modelFromEnv } from "../../hosts/model.js";
import { PAUSED } from "../../report/outcome.js";
import { renderExplanation, renderHistory, renderStatus } from "../../report/records.js";
import { plural } from "../../text/inert.js";
import { type CommonFlags, type Io, painter, printable, type Result } from "../io.js";
import { jobResult, paragraphs, showSkipped } from "../terminal.js";

export async function add(io: Io, words: string, flags: jobs.AddOptions): Promise<Result> {
  return jobResult(io, flags, await jobs.add(words, { ...flags, model: await modelFromEnv(io.env) }));
}

export async function retire(io: Io, id: string, flags: CommonFlags & { why?: string }): Promise<Result> {
  return jobResult(io, flags, await jobs.retire(id, flags));
}

export async function force(io: Io, id: string, flags: CommonFlags): Promise<Result> {
  return jobResult(io, flags, await jobs.force(id, flags));
}

export async function move(io: Io, id: string, skill: string, flags: CommonFlags): Promise<Result> {
  return jobResult(io, flags, await jobs.move(id, skill, flags));
}

export async function status(flags: CommonFlags): Promise<Result> {
  const json = await jobs.status(flags);
  return { json, text: () => printable(paragraphs(json.paused && PAUSED.detail, renderStatus(json.rules))) };
}

export async function explain(id: string, flags: CommonFlags): Promise<Result> {
  const json = await jobs.explain(id, flags);
  return { json, text: () => printable(renderExplanation(json)) };
}

export async function history(skill: string | undefined, flags: CommonFlags): Promise<Result> {
  const json = await jobs.history({ ...flags, skill });
  return { json, text: () => printable(renderHistory(json.events)) };
}

export async function audit(io: Io, flags: CommonFlags): Promise<Result> {
  const json = await jobs.audit(flags);
  const { findings, notes, skipped } = json;
  const paint = painter(io);
  const list = (faults: typeof findings, colour: "red" | "cyan") =>
    faults
      .map(
        ({ path, line, kind, message }) =>
          `${paint("bold", `${path}:${line}`)} ${paint(colour, kind)} ${printable(message)}`,
      )
      .join("\n");
  const text = () =>
    paragraphs(
      list(findings, "red"),
      notes.length > 0 && `${paint("dim", "Notes, which do not fail the audit:")}\n${list(notes, "cyan")}`,
      showSkipped(skipped, paint),
      `${plural(findings.length, "finding")}${notes.length > 0 ? ` and ${plural(notes.length, "note")}` : ""}.`,
    );
  return { json, text, found: findings.length > 0 };
}
