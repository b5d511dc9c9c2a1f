import { type ChangelogChange, entryFor, type Provenance } from "./changelog/entry.js";
import { NEW_CHANGELOG, withEntry } from "./changelog/insert.js";
import { whyElsewhere } from "./find/elsewhere.js";
import type { Library, RuleFile } from "./find/library.js";
import { realPath } from "./find/symlinks.js";
import { moveDates } from "./knowledge/dates.js";
import { whyUnparsed } from "./markdown/outline.js";
import { folderOf } from "./paths.js";
import { bumped, versionOf } from "./version.js";

/** Why Codify cannot change a file and record the change, as a sentence. */
export function whyUneditable(library: Library, file: RuleFile): string | undefined {
  const { workspace } = library;
  const elsewhere = whyElsewhere(library, file);
  if (elsewhere) return `${(file.owner ?? file).path} ${elsewhere}, so Codify does not edit it.`;
  for (const path of [file.path, realPath(workspace, library.changelogOf(file))]) {
    const unparsed = whyUnparsed(workspace.text(path) ?? "");
    const reason = workspace.refusal(path) ?? (unparsed && `${path} ${unparsed}.`);
    if (reason) return reason;
  }
  return undefined;
}

/** Follows each change to a rule file: the skill's version, and the entry in its CHANGELOG. */
export function record(library: Library, file: RuleFile, change: ChangelogChange, provenance: Provenance): void {
  const { workspace } = library;
  const owner = file.owner ?? file;
  const text = bumped(library.text(owner), workspace.original(owner.path) ?? "");
  if (text !== library.text(owner)) workspace.write(owner.path, text);
  moveDates(workspace, file.path, provenance.date);
  const changelog = library.changelogOf(file);
  const beside = file.path.startsWith(folderOf(changelog)) && owner.kind.name === "skill";
  const name = beside ? (file === owner ? undefined : file.path.slice(folderOf(changelog).length)) : file.path;
  const path = realPath(workspace, changelog);
  const entry = entryFor({ ...change, file: name }, provenance);
  const version = beside ? versionOf(text)?.replace(/^v/, "") : undefined;
  workspace.write(path, withEntry(workspace.text(path) ?? NEW_CHANGELOG, entry, version));
}
