import { expect, test } from "vitest";
import { BACKFILL_PAGES, samplePaths } from "../../src/jobs/pages.js";
import { parseSettings } from "../../src/settings/parse.js";

test("a backfill reads every original page, and a sample of the translations that holds the corrected ones", () => {
  const entries = ["en", "fr", "ja"].flatMap((folder) =>
    Array.from({ length: 800 }, (_, at) => ({ path: `docs/${folder}/${at}.md`, mode: "100644" })),
  );
  const corrected = entries.slice(-20).map(({ path }) => path);
  const corrections = corrected.map((path) => ({ path }));
  const paths = samplePaths({ entries }, parseSettings(undefined), corrections, BACKFILL_PAGES);
  expect(paths.filter((path) => path.startsWith("docs/en/"))).toHaveLength(800);
  expect(paths).toHaveLength(1_700);
  expect(paths).toEqual(expect.arrayContaining(corrected));
});
