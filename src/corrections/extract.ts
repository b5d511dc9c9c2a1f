import type { Skipped } from "../errors.js";
import type { Correction } from "./correction.js";
import { creditFor } from "./credit.js";
import { findEdits } from "./edits.js";
import { FinalFiles } from "./final-files.js";
import type { ChangedFile, FileAt, Pull } from "./history.js";
import type { Omission } from "./omissions.js";
import type { Outline } from "./outline.js";
import { recoverEdits } from "./recover.js";
import type { Step } from "./roles.js";
import { commentedLines, machineSuggestions } from "./threads.js";
import { type Batch, Versions } from "./versions.js";

export interface Extracted {
  corrections: Correction[];
  omissions: Omission[];
  skipped: Skipped[];
}

/** The files that one PR needs, and how to get its corrections once they are read. */
export interface Extraction {
  pull: Pull;
  wanted: FileAt[];
  run(batch: Batch): Extracted;
}

type Revision = { step: Step; before?: FileAt; after: FileAt };

function revisionsOf(step: Step, changes: readonly ChangedFile[]): Revision[] {
  const { sha, parents } = step.commit;
  return changes.flatMap(({ path, previousPath = path, status }) => {
    const after = { commit: sha, path };
    if (status === "removed") return [];
    if (status === "added" || !parents[0]) return step.role === "agent" ? [{ step, after }] : [];
    return [{ step, before: { commit: parents[0], path: previousPath }, after }];
  });
}

function extract(outline: Outline, revisions: readonly Revision[], files: FinalFiles, batch: Batch): Extracted {
  const { order } = outline;
  const pull = outline.pull.number ? { pull: outline.pull.number } : {};
  const versions = new Versions(batch);
  const finalOf = files.reader(versions);
  const threads = outline.threads.map((thread) => {
    const lines = commentedLines(thread.root, versions.lines(thread.root));
    return { ...thread, lines, final: finalOf(thread.root.path, versions.lines(thread.root) ?? []) };
  });
  const agentLines = new Set<string>();
  const machineLines = machineSuggestions(outline.comments);
  const corrections: Correction[] = [];
  const omissions: Omission[] = [];
  const undone = new Set<string>();

  for (const { step, ...revision } of revisions) {
    const before = revision.before && versions.lines(revision.before);
    const after = versions.lines(revision.after);
    if (!after) continue;
    const final = finalOf(revision.after.path, after);
    const path = final?.path ?? revision.after.path;
    const { sha, date } = step.commit;
    const open = threads.filter(
      ({ root, final }) => final?.path === path && (order.get(root.commit) ?? 0) < (order.get(sha) ?? 0),
    );
    const found = before ? findEdits(path, before, after) : { edits: [], omissions: [] };
    if (step.role === "reviewer" || step.role === "suggestion") omissions.push(...found.omissions);
    for (const edit of found.edits) {
      const touched = edit.before.split("\n").filter((line) => line.trim());
      const [thread] = open
        .filter(({ lines }) => touched.some((line) => lines.includes(line)))
        .sort(
          (a, b) => Math.abs((a.root.lines?.first ?? 0) - edit.line) - Math.abs((b.root.lines?.first ?? 0) - edit.line),
        );
      const credit = creditFor(edit, step, { thread, agentLines, machineLines });
      // The edit that takes a correction back is no correction either.
      if (!credit || undone.has([path, edit.after, edit.before].join("\0"))) continue;
      if (final?.text.keeps(edit)) corrections.push({ ...edit, ...credit, ...pull, commit: sha, date });
      else {
        undone.add([path, edit.before, edit.after].join("\0"));
        omissions.push({ reason: "undone", path, line: edit.line });
      }
    }
    if (step.role === "agent") {
      const old = new Set(before);
      for (const line of after) if (!old.has(line) && line.trim()) agentLines.add(line);
    }
  }

  const answered = new Set(corrections.map(({ comment }) => comment?.thread));
  for (const { root, comment, date, suggestion, lines, final } of threads) {
    if (!final || order.has(root.commit) || answered.has(comment.thread)) continue;
    const commented = { lines, first: root.lines?.first ?? 1, suggested: suggestion?.lines };
    const { edits, suggested } = recoverEdits(final.path, final.text, commented);
    const credit =
      suggested && suggestion
        ? { kind: "suggestion" as const, by: suggestion.by }
        : { kind: "comment" as const, by: comment.by };
    corrections.push(...edits.map((edit) => ({ ...edit, ...credit, ...pull, date, comment })));
  }
  return { corrections, omissions, skipped: versions.skipped };
}

/** `changesOf` gives the content files that one of the outline's steps changes. */
export function planExtraction(outline: Outline, changesOf: (step: Step) => readonly ChangedFile[]): Extraction {
  const files = new FinalFiles(outline.pull.head, outline.files);
  const revisions = outline.steps.flatMap((step) => revisionsOf(step, changesOf(step)));
  const wanted = [
    ...revisions.flatMap(({ before, after }) => [...(before ? [before] : []), after, ...files.wanted(after.path)]),
    ...outline.threads.flatMap(({ root: { commit, path } }) => [{ commit, path }, ...files.wanted(path)]),
  ];
  return { pull: outline.pull, wanted, run: (batch) => extract(outline, revisions, files, batch) };
}
