import { readFileSync, writeFileSync } from "node:fs";
import { InputError, messageOf } from "../../errors.js";
import { decode } from "../../files/encoding.js";
import * as jobs from "../../hosts/local/learning.js";
import { modelFromEnv } from "../../hosts/model.js";
import { parseProposals } from "../../learners/model/proposals.js";
import { renderBackfillPage } from "../../report/html/page.js";
import { plural } from "../../text/inert.js";
import { type CommonFlags, type Io, painter, progressBar, type Result } from "../io.js";
import { jobResult, paragraphs, showSkipped } from "../terminal.js";

function onFile<T>(path: string, verb: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(`Cannot ${verb} ${path} (${messageOf(error)}). Check the path.`);
  }
}

function readProposals(path: string) {
  const bytes = onFile(path, "read", () => readFileSync(path === "-" ? 0 : path));
  return parseProposals(path, decode(path, bytes).text);
}

export async function learn(io: Io, flags: CommonFlags & jobs.Source & { proposals?: string }): Promise<Result> {
  if (flags.diff === "-" && flags.proposals === "-")
    throw new InputError("--diff and --proposals cannot both be standard input. Put one of them in a file.");
  const proposals = flags.proposals === undefined ? undefined : readProposals(flags.proposals);
  return jobResult(io, flags, await jobs.learn({ ...flags, proposals, model: await modelFromEnv(io.env) }));
}

export async function corrections(io: Io, flags: CommonFlags & jobs.Source): Promise<Result> {
  const json = await jobs.corrections(flags);
  const paint = painter(io);
  const side = (sign: string, text: string) => text.replace(/^/gm, `${sign} `);
  const text = () =>
    paragraphs(
      ...json.corrections.map(({ id, path, line, by, before, after }) =>
        [
          paint("bold", `${path}:${line} by ${by} (${id})`),
          paint("red", side("-", before)),
          paint("green", side("+", after)),
        ].join("\n"),
      ),
      showSkipped(json.skipped, paint),
      `${plural(json.corrections.length, "correction")}.`,
    );
  return { json, text };
}

export async function backfill(io: Io, flags: CommonFlags & { since?: string; report?: string }): Promise<Result> {
  const model = await modelFromEnv(io.env);
  const bar = progressBar(io);
  const { evidence, ...result } = await jobs.backfill({ ...flags, model, onProgress: bar.update }).finally(bar.done);
  const { report } = flags;
  const shown = jobResult(io, flags, result);
  if (report === undefined) return shown;
  const page = renderBackfillPage(result, evidence, result.url);
  onFile(report, "write", () => writeFileSync(report, page));
  return { ...shown, text: () => paragraphs(shown.text(), `The report is in ${report}.`) };
}

export async function promote(io: Io, flags: CommonFlags): Promise<Result> {
  return jobResult(io, flags, await jobs.promote({ ...flags, model: await modelFromEnv(io.env) }));
}
