import { stringify } from "yaml";
import { compareText, groupBy, unique } from "../collections.js";
import { type Correction, correctionSchema } from "../corrections/correction.js";
import { InputError } from "../errors.js";
import { encode } from "../files/encoding.js";
import { type FileEdit, MODES } from "../files/tree.js";
import { FORMAT_VERSION, readYaml } from "../files/yaml.js";
import { LEDGER_BRANCH, LEDGER_PATH, type Ledger, ledgerSchema } from "./schema.js";

type LedgerFiles = ReadonlyMap<string, Uint8Array>;

const REMEDY = `The ledger is damaged, and was left as it is. Revert the commit that damaged it, or delete the branch ${LEDGER_BRANCH} to start again.`;
const HEADER = "# Codify's evidence and decisions. Codify maintains this branch; never merge it.\n";

export const evidencePath = (month: string): string => `evidence/${month}.jsonl`;

function textOf(files: LedgerFiles, path: string): string {
  const bytes = files.get(path);
  if (!bytes) throw new InputError(`${LEDGER_BRANCH}:${path} is missing. ${REMEDY}`);
  return new TextDecoder().decode(bytes);
}

/** `files` is undefined before the branch exists. */
export function parseLedger(files: LedgerFiles | undefined): Ledger {
  if (!files) return ledgerSchema.parse({ version: FORMAT_VERSION });
  const name = `${LEDGER_BRANCH}:${LEDGER_PATH}`;
  return readYaml(textOf(files, LEDGER_PATH), { name, schema: ledgerSchema, remedy: REMEDY, versioned: true });
}

export function parseEvidence(files: LedgerFiles, months: readonly string[]): Correction[] {
  return months.map(evidencePath).flatMap((path) =>
    textOf(files, path)
      .split("\n")
      .flatMap((line, at) => {
        try {
          return line.trim() ? [correctionSchema.parse(JSON.parse(line))] : [];
        } catch {
          throw new InputError(`${LEDGER_BRANCH}:${path}:${at + 1}: not a correction. ${REMEDY}`);
        }
      }),
  );
}

export const byMonth = (evidence: readonly Correction[]) => groupBy(evidence, ({ date }) => date.slice(0, 7));

/** The same data always gives the same text: the schema orders the keys, and ids the rules. */
function canonical(ledger: Ledger): Ledger {
  return ledgerSchema.parse({ ...ledger, rules: ledger.rules.toSorted((a, b) => compareText(a.rule.id, b.rule.id)) });
}

export const sameLedger = (a: Ledger, b: Ledger): boolean =>
  JSON.stringify(canonical(a)) === JSON.stringify(canonical(b));

const edit = (path: string, text: string): FileEdit => ({ path, mode: MODES.file, bytes: encode(text) });

export const ledgerEdit = (ledger: Ledger): FileEdit =>
  edit(LEDGER_PATH, HEADER + stringify(canonical(ledger), { lineWidth: 0, aliasDuplicateObjects: false }));

/** Vercel builds every branch, whatever its commits say, unless the branch holds this. */
export const NO_DEPLOY = edit("vercel.json", '{ "git": { "deploymentEnabled": false } }\n');

/** What every job reads of the branch. */
export const LEDGER_FILES = [LEDGER_PATH, NO_DEPLOY.path];

/** Only the months that differ. */
export function evidenceEdits(before: readonly Correction[], after: readonly Correction[]): FileEdit[] {
  const [old, fresh] = [byMonth(before), byMonth(after)];
  const linesOf = (month: readonly Correction[] = []) =>
    month.map((one) => `${JSON.stringify(correctionSchema.parse(one))}\n`).join("");
  return unique([...old.keys(), ...fresh.keys()]).flatMap((month): FileEdit[] => {
    const [path, text] = [evidencePath(month), linesOf(fresh.get(month))];
    if (text === linesOf(old.get(month))) return [];
    return [text ? edit(path, text) : { path, deleted: true }];
  });
}
