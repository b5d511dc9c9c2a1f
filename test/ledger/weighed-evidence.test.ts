import { expect, test } from "vitest";
import { evidenceToWeigh, mergeEvidence } from "../../src/ledger/evidence.js";

function made(count, folder, pullOf = (at) => at) {
  return Array.from({ length: count }, (_, at) => ({
    id: `${folder}${at}`,
    path: `docs/${folder}/a.md`,
    line: 1,
    pull: pullOf(at),
    date: new Date(at * 60_000).toISOString(),
  }));
}

const weighed = (...corrections) => evidenceToWeigh(mergeEvidence([], corrections.flat(), []));
const idsIn = (corrections, folder) => corrections.map(({ id }) => id).filter((id) => id.startsWith(folder));

test("a usual history is weighed whole, even if it is one PR", () => {
  expect(weighed(made(6_000, "en", () => 1))).toHaveLength(6_000);
});

test("a longer one is weighed by its newest corrections, oldest first", () => {
  const ids = idsIn(weighed(made(7_000, "en")), "en");
  expect([ids.length, ids[0], ids.at(-1)]).toEqual([6_000, "en1000", "en6999"]);
});

test.each([
  [9_000, 9_000, 4_500, 1_500],
  [1_000, 9_000, 1_000, 5_000],
  [9_000, 100, 5_900, 100],
])("of %i originals and %i translations, %i and %i are weighed", (originals, translations, ...expected) => {
  const kept = weighed(made(originals, "en"), made(translations, "fr"));
  expect([idsIn(kept, "en").length, idsIn(kept, "fr").length]).toEqual(expected);
});

test("one mass edit does not crowd out the PRs before it", () => {
  expect(weighed(made(8_000, "en", (at) => Math.min(at, 500)))).toHaveLength(700);
});
