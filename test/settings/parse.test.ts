import { expect, test } from "vitest";
import { decode, encode } from "../../src/files/encoding.js";
import { parseSettings } from "../../src/settings/parse.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";

const ENCODINGS = ["utf-8", "utf-16le", "utf-16be"].flatMap((charset) =>
  [true, false].map((bom) => ({ charset, bom })),
);

test.each(["", "# only comments\n", "brakes:\n  # rulesPerDay: 3\n"])("%j gives the defaults", (text) => {
  expect(parseSettings(encode(text))).toEqual(DEFAULT_SETTINGS);
});

test("a lone carriage return ends a line", () => {
  expect(parseSettings(encode("# ours\rpaused: true\r")).paused).toBe(true);
});

test.each(ENCODINGS)("a file in %o is read, and written back the same", (encoding) => {
  const text = "# é\r\nbrakes:\r\n  rulesPerDay: 5";
  expect(parseSettings(encode(text, encoding)).brakes.rulesPerDay).toBe(5);
  expect(decode("a", encode(text, encoding))).toEqual({ text, encoding });
});

test.each([
  [
    "paused: false\nbrakes:\n  rulesPerDya: 2\n",
    /codify\.yml:3: unknown key "brakes\.rulesPerDya"\. Did you mean "rulesPerDay"\?/,
  ],
  ["\nexlude: []\n", /:2: .*Did you mean "exclude"/],
  ["thresholds:\n\n  corrections: many\n", /:3: thresholds\.corrections is wrong/],
  ["exclude:\n  - a\n  - 3\n", /:3: exclude\.1 is wrong/],
  ["exclude:\n  - *.md\n", /Put quotes around/],
  ["a: [\n", /not valid YAML/],
  [Buffer.from("# caf\xe9\n", "latin1"), /codify\.yml .*legacy code page\. Save it as UTF-8/],
])("%j is refused with its place and remedy", (text, message) => {
  expect(() => parseSettings(typeof text === "string" ? encode(text) : text)).toThrow(message);
});
