import { readFileSync, writeFileSync } from "node:fs";
import { parseComments } from "../../corrections/comments-file.js";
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

type SourceFlags = Omit<jobs.Source, "comments"> & { comments?: string };

function readComments({ comments: path }: SourceFlags) {
  if (path === undefined) return undefined;
  const bytes = onFile(path, "read", () => readFileSync(path === "-" ? 0 : path));
  // Not `decode`, which refuses a file of this size. PowerShell's `>` writes UTF-16.
  return parseComments(path, bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8"));
}

export async function learn(io: Io, flags: CommonFlags & SourceFlags & { proposals?: string }): Promise<Result> {
  const piped = (["diff", "comments", "proposals"] as const).filter((flag) => flags[flag] === "-");
  if (piped.length > 1)
    throw new InputError(`--${piped[0]} and --${piped[1]} cannot both be standard input. Put one of them in a file.`);
  const proposals = flags.proposals === undefined ? undefined : readProposals(flags.proposals);
  return jobResult(
    io,
    flags,
    await jobs.learn({ ...flags, proposals, comments: readComments(flags), model: await modelFromEnv(io.env) }),
  );
}

export async function corrections(io: Io, flags: CommonFlags & SourceFlags): Promise<Result> {
  const json = await jobs.corrections({ ...flags, comments: readComments(flags) });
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

export async function backfill(
  io: Io,
  flags: CommonFlags & { since?: string; report?: string; comments?: string },
): Promise<Result> {
  const model = await modelFromEnv(io.env);
  const bar = progressBar(io);
  const { evidence, ...result } = await jobs
    .backfill({ ...flags, comments: readComments(flags), model, onProgress: bar.update })
    .finally(bar.done);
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
