import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/errors.js";
import { encode } from "../../src/files/encoding.js";
import { compactEvidence, mergeEvidence } from "../../src/ledger/evidence.js";
import { evidenceEdits, ledgerEdit, parseEvidence, parseLedger } from "../../src/ledger/files.js";
import { markSeen, seenFilter } from "../../src/ledger/seen.js";

const SEEDED = { seed: 7, numRuns: 100 };

const correction = (pull, line, after = "new") => ({
  id: `${pull}-${line}`,
  kind: "commit",
  pull,
  date: `2026-0${1 + (pull % 3)}-01T00:00:00Z`,
  by: "reviewer",
  path: "a.md",
  line,
  before: "old",
  after,
  context: { before: "", after: "" },
});
const correctionsOf = (pull, count) => Array.from({ length: count }, (_, line) => correction(pull, line));

function arrive(pulls) {
  const ledger = parseLedger(undefined);
  let evidence = [];
  for (const pull of pulls) {
    evidence = compactEvidence(mergeEvidence(evidence, correctionsOf(pull, pull * 25), [pull]));
    markSeen(ledger, [pull]);
  }
  return { seen: ledger.seen, evidence };
}

test("neither the order of PRs nor a second delivery changes the evidence", () => {
  const pulls = Array.from({ length: 16 }, (_, at) => at + 1);
  const expected = arrive(pulls);
  expect([expected.seen, expected.evidence.length]).toEqual(["1-16", 2000]);
  const orders = fc.shuffledSubarray([...pulls, ...pulls], { minLength: 32 });
  fc.assert(
    fc.property(orders, (order) => void expect(arrive(order)).toEqual(expected)),
    { ...SEEDED, numRuns: 5 },
  );
});

test("a PR read again replaces its corrections, and an edit belongs to its first PR", () => {
  expect(mergeEvidence(correctionsOf(1, 2), [correction(1, 1)], [1])).toEqual([correction(1, 1)]);
  const copies = [undefined, 5, 2].map((pull) => ({ ...correction(1, 1), pull }));
  expect(mergeEvidence([], copies, [])).toEqual([copies[2]]);
});

test("seen PRs are stored as ranges", () => {
  const ledger = parseLedger(undefined);
  markSeen(ledger, [9, 2, 1, 4, 3, 2]);
  expect([ledger.seen, [4, 5, 9].map(seenFilter(ledger))]).toEqual(["1-4 9", [true, false, true]]);
});

test("any text survives being stored", () => {
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    const ledger = {
      ...parseLedger(undefined),
      seen: "7",
      months: ["2026-02"],
      followUp: { branch: "b", announced: true, skipped: [{ reason: "r", detail: text }] },
    };
    const evidence = [correction(1, 1, text)];
    const files = new Map([ledgerEdit(ledger), ...evidenceEdits([], evidence)].map(({ path, bytes }) => [path, bytes]));
    expect([parseLedger(files), parseEvidence(files, ledger.months)]).toEqual([ledger, evidence]);
  });
  fc.assert(property, SEEDED);
});

test("damaged evidence is reported by line", () => {
  const files = new Map([["evidence/2026-01.jsonl", encode(`${JSON.stringify(correction(1, 1))}\n{"id":`)]]);
  expect(() => parseEvidence(files, ["2026-01"])).toThrow(/2026-01\.jsonl:2: not a correction/);
  expect(() => parseEvidence(files, ["2026-02"])).toThrow(InputError);
});
