import type { PullItem } from "./state.js";

/** GitHub's reads can lag behind its writes. Here the first reads of a change still give the old answer. */
export class Lag {
  /** How many reads of each change do so. */
  reads = 0;
  private readonly counts = new Map<string, number>();
  private readonly before = new Map<string, string | undefined>();

  /** Counts a read of a change, and says whether it is too early to show it. */
  private hides(change: string): boolean {
    if (this.reads === 0) return false;
    const count = (this.counts.get(change) ?? 0) + 1;
    this.counts.set(change, count);
    return count <= this.reads;
  }

  made(thing: string): void {
    if (this.reads > 0) this.before.set(thing, undefined);
  }

  isNew(thing: string): boolean {
    return this.before.has(thing) && this.hides(thing);
  }

  moved(ref: string, from: string | undefined, to: string | undefined): void {
    if (this.reads > 0) this.before.set(`${ref} ${to}`, from);
  }

  /** Where a ref that was moved through the API seems to be. */
  ref(ref: string, head: string | undefined): string | undefined {
    const change = `${ref} ${head}`;
    return this.isNew(change) ? this.before.get(change) : head;
  }

  /** The PR whose merge is the head of its base still seems open. */
  pull(item: PullItem, baseHead: string | undefined): PullItem {
    const { merge, ...unmerged } = item.pull;
    if (!merge || merge.commit !== baseHead || !this.hides(`merge of ${item.number}`)) return item;
    return { ...item, state: "open", pull: { ...unmerged, baseHead: merge.onto } };
  }
}
