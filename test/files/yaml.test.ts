import fc from "fast-check";
import { test } from "vitest";
import { InputError } from "../../src/errors.js";
import { encode } from "../../src/files/encoding.js";
import { parseLedger } from "../../src/ledger/files.js";
import { readRulesFile } from "../../src/rules/rules-file.js";
import { parseSettings } from "../../src/settings/parse.js";

test("the readers of stored YAML give data or an InputError for any input", () => {
  const pieces = fc.constantFrom(
    "version: 1\n",
    "rules:",
    "brakes:",
    "\n",
    "  ",
    "- ",
    "[",
    "{",
    "}",
    "*a",
    "&a ",
    "? ",
    ": ",
    "'",
    "!!x ",
    "7",
    "null",
    "---\n",
    "\0",
  );
  const readers = [
    (text) => parseSettings(encode(text)),
    readRulesFile,
    (text) => parseLedger(new Map([["ledger.yml", encode(text)]])),
  ];
  const property = fc.property(fc.array(pieces), fc.constantFrom(...readers), (parts, read) => {
    try {
      return typeof read(parts.join("")) === "object";
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1500 });
});
