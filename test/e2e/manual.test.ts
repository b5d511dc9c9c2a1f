import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { createProgram } from "../../src/cli/program.js";
import * as api from "../../src/index.js";
import { ledgerSchema } from "../../src/ledger/schema.js";
import { DEFAULT_SETTINGS, settingsSchema } from "../../src/settings/schema.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** The words that these pages show as code. */
function wordsInCode(pages) {
  const spans = pages.flatMap((page) => read(`docs/${page}.md`).match(/```[^`]*```|`[^`\n]+`/g));
  return new Set(spans.flatMap((span) => span.match(/\w[\w-]*/g)));
}

const { commands } = createProgram({}, () => {});
const flags = commands.flatMap(({ options }) => options).filter(({ negate }) => !negate);
const settings = Object.keys(DEFAULT_SETTINGS).flatMap((key) => [
  key,
  ...Object.keys(settingsSchema.shape[key].unwrap().shape ?? {}),
]);
const { inputs, outputs } = parse(read("action.yml"));
const entry = ledgerSchema.shape.rules.unwrap().element;
const reasons = read("src/skip-reasons.ts").match(/(?<=")[a-z-]+(?=")/g);

test.each([
  ["command", ["commands"], commands.map((command) => command.name())],
  ["flag", ["commands"], flags.map((flag) => flag.name())],
  ["export", ["commands"], Object.keys(api)],
  ["setting", ["settings"], settings],
  ["input and output", ["action"], Object.keys({ ...inputs, ...outputs })],
  ["key of the ledger", ["formats"], Object.keys({ ...ledgerSchema.shape, ...entry.shape })],
  ["skip reason", ["commands", "corrections", "rules", "logs", "model"], reasons],
])("the manual has every %s", (_, pages, names) => {
  const known = wordsInCode(pages);
  expect(names.length).toBeGreaterThan(10);
  expect(names.filter((name) => !known.has(name))).toEqual([]);
});
