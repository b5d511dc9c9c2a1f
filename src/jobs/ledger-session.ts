import { isDeepStrictEqual } from "node:util";
import type { Correction } from "../corrections/correction.js";
import { StaleError } from "../errors.js";
import type { FileEdit } from "../files/tree.js";
import { compactEvidence } from "../ledger/evidence.js";
import {
  byMonth,
  evidenceEdits,
  evidencePath,
  ledgerEdit,
  NO_DEPLOY,
  parseEvidence,
  parseLedger,
  sameLedger,
} from "../ledger/files.js";
import { LEDGER_BRANCH, type Ledger } from "../ledger/schema.js";
import { findSecrets } from "../text/secrets.js";
import type { BranchView, Store } from "./ports.js";

/** Commits for the ledger branch, in order. An empty one is not made. */
export interface LedgerPlan {
  head: string | undefined;
  /** Written first, so that evidence and decisions outlive a failure. */
  before: FileEdit[];
  /** Written once the rule files have been. */
  after: FileEdit[];
}

async function withoutSecrets(corrections: Correction[]): Promise<Correction[]> {
  const textOf = ({ before, after, comment }: Correction) => `${before}\n${after}\n${comment?.body ?? ""}\n`;
  // One pass over all of them, then halves only where it finds something.
  if (corrections.length === 0 || (await findSecrets(corrections.map(textOf).join("\n"))).length === 0)
    return corrections;
  if (corrections.length === 1) return [];
  const half = corrections.length >> 1;
  return [...(await withoutSecrets(corrections.slice(0, half))), ...(await withoutSecrets(corrections.slice(half)))];
}

/** The ledger as one job reads and changes it. Its evidence is read only if the job needs it. */
export class LedgerSession {
  readonly ledger: Ledger;
  private readonly read: Ledger;
  private stored: Correction[] | undefined;
  private current: Correction[] | undefined;

  constructor(
    private readonly store: Store,
    private readonly view: BranchView | undefined,
  ) {
    this.read = parseLedger(view?.files);
    this.ledger = structuredClone(this.read);
  }

  /** What rules are learned from and judged by. */
  async evidence(): Promise<Correction[]> {
    return (await this.allEvidence()).filter(({ under }) => under === undefined);
  }

  /** With the lines that were added or cut whole, which only cases use. */
  async allEvidence(): Promise<Correction[]> {
    if (!this.stored) {
      const { months } = this.read;
      const paths = months.map(evidencePath);
      const [view] = months.length ? await this.store.branches([{ branch: LEDGER_BRANCH, paths }]) : [this.view];
      if (view?.head !== this.view?.head) throw new StaleError("The ledger changed while it was read.");
      this.stored = view ? parseEvidence(view.files, months) : [];
    }
    return this.current ?? this.stored;
  }

  async changeEvidence(change: (evidence: Correction[]) => Correction[]): Promise<Correction[]> {
    this.current = change(await this.allEvidence());
    return this.evidence();
  }

  get exists(): boolean {
    return this.view !== undefined;
  }

  /** Whether the job has anything to record. */
  get changed(): boolean {
    return (
      !sameLedger(this.read, this.ledger) ||
      (this.current !== undefined && !isDeepStrictEqual(this.current, this.stored))
    );
  }

  /** `finish` gives the ledger as it stands once the rule files are written. */
  async plan(finish: (ledger: Ledger) => Ledger = (ledger) => ledger): Promise<LedgerPlan> {
    const evidence = this.current ? await withoutSecrets(compactEvidence(this.current)) : this.stored;
    const ledger = evidence ? { ...this.ledger, months: [...byMonth(evidence).keys()] } : this.ledger;
    const finished = finish(ledger);
    const edit = (from: Ledger, to: Ledger) => (sameLedger(from, to) ? [] : [ledgerEdit(to)]);
    const before = [...edit(this.read, ledger), ...evidenceEdits(this.stored ?? [], evidence ?? [])];
    if (before.length > 0 && !this.view?.files.has(NO_DEPLOY.path)) before.push(NO_DEPLOY);
    return { head: this.view?.head, before, after: edit(ledger, finished) };
  }
}
