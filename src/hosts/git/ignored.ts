import { type Dirent, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { isForeign } from "../../files/foreign.js";
import { isPlainPath, type TreeEntry } from "../../files/tree.js";
import { isLog } from "../../learners/logs/mark.js";
import { isChangelog, isRuleFile } from "../../skills/paths.js";
import { modeOf, statOf } from "./disk.js";

// Other ignored folders hold builds and downloads, in which a rule file is a copy.
const AGENT_FOLDER = /(?:^|\/)(?:\.(?:agents|claude|codex|codify|cursor|gemini|github|learnings)|skills)(?:\/|$)/;

/** Files that are on disk although git does not list them. */
export class IgnoredFiles {
  private readonly folders = new Map<string, Map<string, Dirent>>();
  private readonly absent = new Set<string>();

  constructor(private readonly root: string) {}

  /** What agents read among `ignored`, in which a whole folder is named with a final slash. */
  forAgents(ignored: readonly string[]): TreeEntry[] {
    return ignored.flatMap((path) => {
      if (isForeign(path)) return [];
      if (path.endsWith("/")) return AGENT_FOLDER.test(path) ? this.forAgents(this.inside(path)) : [];
      const isLink = () => AGENT_FOLDER.test(path) && statOf(join(this.root, path))?.isSymbolicLink();
      return ((isRuleFile(path) || isChangelog(path) || isLog(path) || isLink()) && this.find(path)) || [];
    });
  }

  /** By its exact name, whatever the file system makes of case, and never through a link or in another repository. */
  find(path: string): TreeEntry | undefined {
    // Every folder on the way to every rule file is asked for, to see whether it is a link.
    if (this.absent.has(path)) return undefined;
    const found = isPlainPath(path) && this.direntAt(path);
    const stats = found && (found.isFile() || found.isSymbolicLink()) && statOf(join(this.root, path));
    if (!stats) this.absent.add(path);
    return stats ? { path, mode: modeOf(stats) } : undefined;
  }

  private inside(folder: string): string[] {
    const entries = [...this.list(folder.slice(0, -1)).values()];
    return entries.map((entry) => `${folder}${entry.name}${entry.isDirectory() ? "/" : ""}`);
  }

  private direntAt(path: string): Dirent | undefined {
    return this.list(posix.dirname(path)).get(posix.basename(path));
  }

  private list(folder: string): Map<string, Dirent> {
    const known = this.folders.get(folder);
    if (known) return known;
    const entries = new Map<string, Dirent>();
    try {
      if (folder === "." || this.direntAt(folder)?.isDirectory())
        for (const entry of readdirSync(join(this.root, folder), { withFileTypes: true }))
          entries.set(entry.name, entry);
    } catch {
      // Git also passes over a folder that it cannot open.
    }
    if (folder !== "." && entries.has(".git")) entries.clear();
    this.folders.set(folder, entries);
    return entries;
  }
}
