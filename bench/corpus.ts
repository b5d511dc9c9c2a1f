import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** The folder with `corpus/*.bundle` and `tools/score`. */
const HOME = resolve(process.env.CODIFY_CORPORA ?? "../shared");

export const SCORER = join(HOME, "tools/score");

export const corpusFile = (name: string): string => join(HOME, "corpus", name);

export function bundleOf(name: string): string {
  const bundle = join(HOME, "corpus", `${name}.bundle`);
  if (!existsSync(bundle)) throw new Error(`${bundle} is missing. Set CODIFY_CORPORA; see docs/benchmarks.md.`);
  return bundle;
}

export const git = (dir: string, ...args: string[]): string =>
  execFileSync("git", ["-C", dir, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 }).trim();

/** A clone with its PR refs. */
export function cloneCorpus(name: string, scratch: string): string {
  const dir = join(scratch, name);
  if (existsSync(dir)) return dir;
  git(scratch, "clone", "-q", bundleOf(name), dir);
  git(dir, "fetch", "-q", "origin", "refs/pull/*:refs/pull/*");
  return dir;
}
