import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FIXTURES = fileURLToPath(new URL("../fixtures/released", import.meta.url));

export const readReleased = (name) => readFileSync(join(FIXTURES, name), "utf8");

/** Replaces the history of `repo` with the one that the release left, with the same commit ids and PRs. */
export function restoreReleased(repo) {
  const files = readdirSync(join(FIXTURES, "files")).map((name) => join(FIXTURES, "files", name));
  repo.git("hash-object", "-w", "--no-filters", ...files);
  execFileSync("git", ["fast-import", "--quiet", "--force"], { cwd: repo.dir, input: readReleased("commits.txt") });
  repo.git("reset", "-q", "--hard", "main");
  copyFileSync(join(FIXTURES, "sandbox.json"), join(repo.dir, ".git/sandbox.json"));
  // New commits must be dated after the stored ones.
  repo.minutes = 4 * 24 * 60;
  return repo;
}

/** Every field of a JSON value with its type, such as `rules[].id: string`. A null has no type to keep. */
export function fieldsOf(value, path = ""): string[] {
  if (value === null) return [];
  const own = path ? [`${path}: ${Array.isArray(value) ? "array" : typeof value}`] : [];
  if (typeof value !== "object") return own;
  const inner = Array.isArray(value)
    ? value.flatMap((item) => fieldsOf(item, `${path}[]`))
    : Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key));
  return [...new Set([...own, ...inner])].sort();
}
