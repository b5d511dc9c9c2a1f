import { stripVTControlCharacters } from "node:util";
import parseDiff from "parse-diff";
import { InputError } from "../errors.js";
import { decodeLoosely } from "./encoding.js";
import { MODES } from "./tree.js";

export interface PatchHunk {
  /** How many lines of the old file come before it. */
  offset: number;
  lines: { type: "add" | "del" | "normal"; text: string }[];
}

/** What one commit of a patch does to one file. A side has no path where there is no file. */
export interface FilePatch {
  from?: string;
  to?: string;
  /** The commit's author, if the patch names one. */
  by?: string;
  /** The abbreviated ids of the file's two versions, if the patch has them. */
  oids: string[];
  hunks: PatchHunk[];
}

const LAST_LINE = 500_000;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", '"': '"', "\\": "\\" };

const fromBytes = (text: string, codes: RegExp, radix: number) =>
  Buffer.from(text.match(codes)?.map((code) => Number.parseInt(code, radix)) ?? []).toString();

/** Git writes the unusual characters of a path as C escapes. */
function pathOf(written: string | undefined): string | undefined {
  if (written === "/dev/null") return undefined;
  return written
    ?.replace(/(?:\\[0-7]{3})+|\\([nt"\\])/g, (all, sign) => ESCAPES[sign] ?? fromBytes(all, /\d+/g, 8))
    .replace(/^\.\//, "");
}

/** A mail's header may be folded, quoted or encoded. */
function authorOf(commit: string): string | undefined {
  return /^(?:From|Author): +(.*(?:\n .*)*?)\s*<.*>$/m
    .exec(commit)?.[1]
    ?.replace(/\?=\s+=\?/g, "?==?")
    .replace(/=\?UTF-8\?q\?(.*?)\?=/gi, (_, word) =>
      word.replace(/(?:=\w\w)+/g, (run: string) => fromBytes(run, /\w+/g, 16)),
    )
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^"(.*)"$/, "$1");
}

function toHunk(name: string, path: string | undefined, chunk: parseDiff.Chunk): PatchHunk {
  const changes = chunk.changes.filter(({ content }) => !content.startsWith("\\"));
  const without = (left: string) => changes.filter(({ type }) => type !== left).length;
  const isWhole = without("add") === chunk.oldLines && without("del") === chunk.newLines;
  if (!isWhole || changes.some(({ content }) => /^[^ +-]/.test(content)) || chunk.oldStart > LAST_LINE) {
    throw new InputError(
      `${name}: the hunk at line ${chunk.newStart} of ${path} is cut short or damaged. Make the patch again with git diff.`,
    );
  }
  return {
    offset: chunk.oldLines === 0 ? chunk.oldStart : chunk.oldStart - 1,
    lines: changes.map(({ type, content }) => ({ type, text: content.slice(1) })),
  };
}

function parseCommit(name: string, commit: string): FilePatch[] {
  const by = authorOf(commit.slice(0, commit.indexOf("\n\n")));
  // A commit's message may quote a diff of its own.
  const start = Math.max(by ? commit.search(/^diff --git /m) : 0, 0);
  return parseDiff(commit.slice(start))
    .filter(({ from, to, newMode }) => (from ?? to) && newMode !== MODES.symlink)
    .map(({ from, to, index, chunks }) => ({
      from: pathOf(from),
      to: pathOf(to),
      by,
      oids: index?.[0]?.split("..") ?? [],
      hunks: chunks.map((chunk) => toHunk(name, pathOf(to) ?? pathOf(from), chunk)),
    }));
}

/** The output of `git diff`, `git format-patch`, `git show`, `git log -p` or `diff -u`, oldest commit first. */
export function parsePatch(name: string, bytes: Uint8Array): FilePatch[] {
  const raw = decodeLoosely(bytes);
  const plain = `\n${raw}`.includes("\n\x1b[") ? stripVTControlCharacters(raw) : raw;
  // Git does not end a line at a lone CR, so one does only in a patch that has no other line ends.
  const text = plain.replace(plain.includes("\n") ? /\r+\n/g : /\r/g, "\n");
  const commits = text.split(/^(?=(?:From|commit) [0-9a-f]{40,}\b)/m);
  const dateOf = (commit = "") => Date.parse(/^Date: +(.*)/m.exec(commit)?.[1] ?? "");
  const isNewestFirst = text.startsWith("commit ") && !(dateOf(commits[0]) < dateOf(commits.at(-1)));
  const files = (isNewestFirst ? commits.reverse() : commits).flatMap((commit) => parseCommit(name, commit));
  if (files.length === 0 && text.trim())
    throw new InputError(`${name} is not a unified diff. Give the output of git diff or git format-patch.`);
  return files;
}
