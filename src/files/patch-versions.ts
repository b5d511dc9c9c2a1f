import type { FilePatch } from "./patch.js";

/** One line's place in a file, shared by every version that has it. It has no text until something shows it. */
type Slot = { text?: string; fill?: readonly string[] };

/** Each stretch of a version is of lines that the patch shows, or of lines that it does not. */
function stretchesOf(version: readonly Slot[]): Slot[][] {
  const stretches: Slot[][] = [];
  for (const [at, slot] of version.entries()) {
    if (at === 0 || (slot.text === undefined) !== (version[at - 1]?.text === undefined)) stretches.push([]);
    stretches.at(-1)?.push(slot);
  }
  return stretches;
}

/** The match that is nearest to `expected`, and not before `from`. */
function locate(lines: readonly string[], stretch: readonly Slot[], from: number, expected: number) {
  const isAt = (start: number) => start >= from && stretch.every(({ text }, at) => text === lines[start + at]);
  for (let distance = 0; distance <= Math.max(lines.length, expected); distance++) {
    const start = [expected - distance, expected + distance].find(isAt);
    if (start !== undefined) return start;
  }
  return undefined;
}

/** The versions that one file goes through in a patch, rebuilt from the hunks and from a copy of any of them. */
export class PatchVersions {
  readonly steps: FilePatch[] = [];
  private readonly versions: Slot[][] = [[]];
  private tail: readonly string[] = [];

  /** False, with nothing changed, if the step does not start from the version that the last one left. */
  add(step: FilePatch): boolean {
    const old = this.versions.at(-1) ?? [];
    const shown = step.hunks.flatMap(({ offset, lines }) =>
      lines.filter(({ type }) => type !== "add").map(({ text }, at) => ({ text, at: offset + at })),
    );
    if (shown.some(({ text, at }) => (old[at]?.text ?? text) !== text)) return false;
    const length = Math.max(step.hunks.at(-1)?.offset ?? 0, (shown.at(-1)?.at ?? -1) + 1);
    while (old.length < length) {
      const slot = {};
      for (const version of this.versions) version.push(slot);
    }
    for (const { text, at } of shown) Object.assign(old[at] ?? {}, { text });
    let next: Slot[] = [];
    let at = 0;
    for (const { offset, lines } of step.hunks) {
      next = next.concat(old.slice(at, offset));
      at = offset;
      for (const { type, text } of lines) {
        const slot = type === "add" ? { text } : old[at++];
        if (slot && type !== "del") next.push(slot);
      }
    }
    this.versions.push(next.concat(old.slice(at)));
    this.steps.push(step);
    return true;
  }

  /** Takes the lines that the patch does not show from a file, if that holds the hunks of any version, at any offset. */
  fillFrom(lines: readonly string[]): boolean {
    return this.versions.toReversed().some((version) => this.fill(version, lines));
  }

  /** The text after this many steps. A line that nothing shows is blank, so that the others keep their numbers. */
  text(steps: number): string {
    const lines = this.versions[steps]?.flatMap(({ text = "", fill }) => fill ?? text) ?? [];
    return [...lines, ...this.tail].join("\n");
  }

  private fill(version: readonly Slot[], lines: readonly string[]): boolean {
    if (version.length === 0) return false;
    const fills = new Map<Slot, readonly string[]>();
    let gap: Slot[] = [];
    let done = 0;
    const closeGap = (end: number) => {
      const between = lines.slice(done, end);
      for (const [at, slot] of gap.entries())
        fills.set(slot, between.slice(at, at < gap.length - 1 ? at + 1 : undefined));
      gap = [];
    };
    for (const stretch of stretchesOf(version)) {
      if (stretch[0]?.text === undefined) gap = stretch;
      else {
        const start = locate(lines, stretch, done, done + gap.length);
        if (start === undefined) return false;
        closeGap(start);
        done = start + stretch.length;
      }
    }
    const end = done + gap.length;
    closeGap(end);
    this.tail = lines.slice(end);
    for (const [slot, fill] of fills) slot.fill = fill;
    return true;
  }
}

/** Follows each file through the commits of a patch, and through its renames. */
export function followFiles(steps: readonly FilePatch[]): PatchVersions[] {
  const all = new Set<PatchVersions>();
  const byPath = new Map<string | undefined, PatchVersions>();
  for (const step of steps) {
    let file = byPath.get(step.from);
    byPath.delete(step.from);
    if (step.to === undefined) {
      if (file) all.delete(file);
      continue;
    }
    // A series leaves out merge commits, so a file may have changed between two of its steps.
    if (!file?.add(step)) {
      file = new PatchVersions();
      file.add(step);
    }
    all.add(file);
    byPath.set(step.to, file);
  }
  return [...all];
}
