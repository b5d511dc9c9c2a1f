import { createPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePatch } from "../../src/files/patch.js";
import { followFiles } from "../../src/files/patch-versions.js";

const splice = fc.tuple(fc.nat(30), fc.nat(2), fc.nat(2));

/** Lines that look like a patch's own syntax, each of them once. */
function versionsOf(commits) {
  let count = 0;
  const fresh = (length) => Array.from({ length }, () => `${["-- a", "++ b", "@@", "diff x"][count % 4]} ${count++}`);
  const versions = [fresh(30)];
  for (const splices of commits) {
    const lines = [...versions[versions.length - 1]];
    for (const [at, removed, added] of splices) lines.splice(at, removed, ...fresh(added));
    versions.push(lines);
  }
  return versions.map((lines) => `${lines.join("\n")}\n`);
}

test("a series and a copy of its first or last version give back every version", () => {
  const commits = fc.array(fc.array(splice, { maxLength: 3 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(commits, fc.integer({ min: 1, max: 3 }), fc.boolean(), (edits, context, isApplied) => {
    const texts = versionsOf(edits);
    fc.pre(new Set(texts).size === texts.length);
    const patch = texts.slice(1).map((text, at) => createPatch("a.md", texts[at], text, "", "", { context }));
    const [file, ...others] = followFiles(parsePatch("series", Buffer.from(patch.join(""))));
    expect([others, file.fillFrom(texts[isApplied ? edits.length : 0].split("\n"))]).toEqual([[], true]);
    expect(texts.map((_, at) => file.text(at))).toEqual(texts);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
