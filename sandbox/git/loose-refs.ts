import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

// Shortcuts that save a process where each ref is a plain file. Anything less plain is left to git.

const PLAIN_NAME = /^refs(\/\w[\w-]*){2,}$/;

const allLoose = (gitDir: string) =>
  ["packed-refs", "reftable", "commondir"].every((name) => !existsSync(join(gitDir, name)));

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** The ref that HEAD names, or the id of a detached HEAD. */
export const readHead = (gitDir: string): string =>
  readFileSync(join(gitDir, "HEAD"), "utf8").trim().replace("ref: ", "");

/** Undefined if git must be asked. */
export function readLooseRef(gitDir: string, ref: string): string | undefined {
  const file = join(gitDir, ref);
  return isFile(file) ? /^[0-9a-f]{40}(?=\n$)/.exec(readFileSync(file, "utf8"))?.[0] : undefined;
}

/** Every ref, in git's order. Undefined if git must be asked. */
export function readLooseRefs(gitDir: string): Map<string, string> | undefined {
  if (!allLoose(gitDir)) return undefined;
  const namesIn = (folder: string): string[] =>
    readdirSync(join(gitDir, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? namesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );
  try {
    const refs = new Map<string, string>();
    for (const name of namesIn("refs").sort()) {
      const sha = PLAIN_NAME.test(name) && readLooseRef(gitDir, name);
      if (!sha) return undefined;
      refs.set(name, sha);
    }
    return refs;
  } catch {
    return undefined;
  }
}

/** Moves a ref from `old`, which is empty for a new one, under git's own lock. False if git must do it. */
export function moveLooseRef(gitDir: string, ref: string, sha: string, old: string): boolean {
  if (!PLAIN_NAME.test(ref) || !/^[0-9a-f]{40}$/.test(sha) || !allLoose(gitDir)) return false;
  const file = join(gitDir, ref);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.lock`, `${sha}\n`, { flag: "wx" });
  } catch {
    return false;
  }
  const unmoved = old ? readLooseRef(gitDir, ref) === old : !existsSync(file);
  if (unmoved) renameSync(`${file}.lock`, file);
  else rmSync(`${file}.lock`);
  return unmoved;
}
