import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";

test("the manual names every setting", () => {
  const page = readFileSync("docs/settings.md", "utf8");
  const keys = Object.entries(DEFAULT_SETTINGS).flatMap(([key, value]) =>
    value.constructor === Object ? Object.keys(value).map((inner) => `${key}.${inner}`) : key,
  );
  expect(keys.filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
