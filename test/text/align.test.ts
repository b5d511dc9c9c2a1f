import { diffArrays } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { align } from "../../src/text/align.js";

test("it gives up exactly when the shortest diff has too many changes", () => {
  const words = fc.array(fc.constantFrom(..."abcdef"), { maxLength: 12 });
  const agrees = (before, after, most) => {
    const kept = diffArrays(before, after).flatMap(({ added, removed, value }) => (added || removed ? [] : value));
    const changes = before.length + after.length - 2 * kept.length;
    expect(align(before, after, most)?.map(([at]) => before[at])).toEqual(changes > most ? undefined : kept);
  };
  fc.assert(fc.property(words, words, fc.integer({ min: 1, max: 12 }), agrees), { seed: 1, numRuns: 300 });
});
