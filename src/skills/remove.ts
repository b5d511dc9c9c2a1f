import { unique } from "../collections.js";
import { type Provenance, signatureOf } from "./changelog/entry.js";
import { NEW_CHANGELOG } from "./changelog/insert.js";
import { withoutEntries } from "./changelog/remove.js";
import type { Library, RuleFile } from "./find/library.js";
import { followLinks } from "./find/symlinks.js";
import { restoreDates } from "./knowledge/dates.js";
import { learnedIn, withoutLearned } from "./learned.js";
import { holdersOf, toLocated } from "./locate.js";
import { readAlike } from "./markdown/lines.js";
import { withoutEmptySections } from "./prune.js";
import { record, whyUneditable } from "./record.js";
import { isBare, isMadeFor } from "./templates.js";
import { versionOf, withVersion } from "./version.js";
import { withoutPointer, wordListOf } from "./word-list.js";

/** Writes what is left of a file, or removes the file if it was made for rules that are gone. */
export function leave(library: Library, file: RuleFile, text: string, id: string): void {
  const { workspace } = library;
  if (!isBare(text) && !(isMadeFor(text, id) && learnedIn(text).length === 0)) {
    if (text !== library.text(file)) workspace.write(file.path, text);
    return;
  }
  workspace.remove(file.path);
  const { owner } = file;
  if (owner && wordListOf(owner).path === file.path)
    leave(library, owner, withoutPointer(owner, library.text(owner)), id);
}

export function retire(
  library: Library,
  id: string,
  provenance: Provenance,
  tag: "retired" | "moved" = "retired",
): boolean {
  const holders = holdersOf(library, id).filter(({ file }) => !whyUneditable(library, file));
  for (const [at, holder] of holders.entries()) {
    leave(library, holder.file, withoutLearned(holder.text, id), id);
    // Mirrored copies may share a CHANGELOG.
    if (holders.findIndex(({ file }) => library.changelogOf(file) === library.changelogOf(holder.file)) < at) continue;
    record(library, holder.file, { tag, id, text: toLocated(holder).wording }, provenance);
  }
  return holders.length > 0;
}

/** Takes back a version bump, and the gap that a deleted rule left, if nothing else in the skill has changed. */
function unbump(library: Library, owner: RuleFile): void {
  const { workspace } = library;
  const original = workspace.original(owner.path) ?? "";
  const version = versionOf(original);
  const text = version ? withVersion(library.text(owner), version) : library.text(owner);
  if (!workspace.has(owner.path) || library.text(owner) === original || !readAlike(text, original)) return;
  if (library.partsOf(owner).every(({ path }) => workspace.text(path) === workspace.original(path)))
    workspace.write(owner.path, original);
}

export function withdraw(library: Library, id: string): void {
  const { workspace } = library;
  const changelogOf = (file: RuleFile) => followLinks(workspace, library.changelogOf(file)) ?? "";
  const holders = holdersOf(library, id).map(({ file }) => file);
  // People may have deleted the rule, and then only its entry says where it was.
  const cites = (path: string) => workspace.text(path)?.includes(signatureOf(id));
  const changed = (file: RuleFile) => library.text(file) !== workspace.original(file.path);
  const files = library.files.filter((file) => holders.includes(file) || (changed(file) && cites(changelogOf(file))));
  for (const file of files.filter(({ path }) => workspace.text(path) !== undefined)) {
    if (!workspace.has(file.path)) continue;
    const rest = withoutLearned(library.text(file), id);
    leave(library, file, withoutEmptySections(rest, workspace.original(file.path) ?? ""), id);
  }
  withoutRecord(library, id, files);
}

/** Removes what records an unmerged change of a rule in `files`: its CHANGELOG entry, the version bump and the dates. */
export function withoutRecord(library: Library, id: string, files: readonly RuleFile[], keepsRule = false): void {
  const { workspace } = library;
  const count = (text = "") => text.split(signatureOf(id)).length - 1;
  const cites = (path: string) => count(workspace.text(path)) > (keepsRule ? count(workspace.original(path)) : 0);
  const changelogs = files.map((file) => followLinks(workspace, library.changelogOf(file)) ?? "");
  for (const path of unique([...library.changelogs, ...changelogs]).filter(cites)) {
    const original = workspace.original(path);
    const text = withoutEntries(workspace.text(path) ?? "", id, original ?? NEW_CHANGELOG);
    if (text !== original && readAlike(text, NEW_CHANGELOG) && !readAlike(original ?? "", NEW_CHANGELOG))
      workspace.remove(path);
    else if (text !== workspace.text(path))
      workspace.write(path, original !== undefined && readAlike(text, original) ? original : text);
  }
  for (const owner of unique(files.map((file) => file.owner ?? file))) unbump(library, owner);
  for (const { path } of files) restoreDates(workspace, path);
}
