import { posix } from "node:path";
import { unique } from "../collections.js";
import type { ChangedFile, FileAt } from "./history.js";
import { FinalText } from "./survival.js";
import type { Versions } from "./versions.js";

/** How many of a PR's new files are searched for one that was renamed along the way. */
const MOST_HEIRS = 20;

/** Follows a path in one of a PR's commits to the file that it became. */
export class FinalFiles {
  private readonly paths: Map<string, string>;
  private readonly arrivals: string[];

  constructor(
    private readonly head: string,
    files: readonly ChangedFile[],
  ) {
    const kept = files.filter(({ status }) => status !== "removed");
    this.paths = new Map([
      ...kept.map(({ path, previousPath }) => [previousPath ?? path, path] as const),
      ...kept.map(({ path }) => [path, path] as const),
    ]);
    this.arrivals = kept.filter(({ status }) => status !== "modified").map(({ path }) => path);
  }

  /** The files to read in order to follow `path`. */
  wanted(path: string): FileAt[] {
    const known = this.paths.get(path);
    return (known ? [known] : [path, ...this.heirs(path)]).map((each) => ({ commit: this.head, path: each }));
  }

  /** Gives a function from a path, and lines that it once held, to the final file. */
  reader(versions: Versions) {
    const texts = new Map<string, FinalText>();
    const read = (path: string) => {
      const lines = versions.lines({ commit: this.head, path });
      if (!lines) return undefined;
      const text = texts.get(path) ?? new FinalText(lines);
      texts.set(path, text);
      return { path, text };
    };
    return (path: string, lines: readonly string[]) => {
      const known = this.paths.get(path);
      if (known) return read(known);
      // A file that is still there, yet is no part of the PR, was put back or came from the base.
      if (read(path)) return undefined;
      const written = lines.filter((line) => line.trim());
      const heirs = this.heirs(path).flatMap((heir) => read(heir) ?? []);
      return heirs.find(({ text }) => 2 * written.filter((line) => text.has(line)).length >= written.length);
    };
  }

  private heirs(path: string): string[] {
    const namesakes = this.arrivals.filter((other) => posix.basename(other) === posix.basename(path));
    return unique([...namesakes, ...this.arrivals]).slice(0, MOST_HEIRS);
  }
}
