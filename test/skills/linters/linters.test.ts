import { describe, expect, test } from "vitest";
import { ruleFromWords } from "../../../src/learners/stated/state.js";
import { open, rule } from "../../support/skills.js";

const convention = (name, paths = []) => rule({ text: "A convention.", paths, detector: { kind: "convention", name } });

async function verdicts(files, ...rules) {
  const { skills } = await open({ "docs/a.md": "", "fr/a.md": "", ...files });
  return rules.map((one) => skills.compare(typeof one === "string" ? ruleFromWords(one) : one)?.kind ?? "new");
}

describe("Prettier", () => {
  const bullets = [convention("bullet:hyphen"), convention("bullet:asterisk")];

  test.each([
    [".prettierrc", "{}"],
    ["prettier.config.mjs", "throw new Error('never run');"],
    ["package.json", '{ "prettier": "@acme/prettier-config" }'],
  ])("set up by %s formats Markdown", async (path, text) => {
    expect(await verdicts({ [path]: text }, ...bullets)).toEqual(["duplicate", "conflict"]);
  });

  test.each([
    [{ "package.json": '{ "name": "site" }' }],
    [{ ".prettierrc": "{}", ".prettierignore": "# prose\n*.md\n" }],
    [{ "examples/blog/.prettierrc": "{}" }],
  ])("says nothing of Markdown with %j", async (files) => {
    expect(await verdicts(files, ...bullets)).toEqual(["new", "new"]);
  });

  test.each([
    [".prettierrc", "semi: false\nsingleQuote: true\n"],
    [".prettierrc.json", '// ours\n{ "semi": false, "singleQuote": true, }'],
    [".prettierrc.toml", "semi = false\nsingleQuote = true\n"],
  ])("has its options read from %s", async (path, text) => {
    const rules = ["End every statement with a semicolon.", "Use single quotes for strings.", "Indent code with tabs."];
    expect(await verdicts({ [path]: text }, ...rules)).toEqual(["conflict", "duplicate", "new"]);
  });
});

describe("markdownlint", () => {
  const rules = [convention("alt-text"), convention("fence-language"), convention("bullet:hyphen")];

  test.each([
    [".markdownlint.json", '{ "MD040": false }', ["duplicate", "new", "new"]],
    [
      ".markdownlint.yaml",
      "default: false\nul-style: { style: asterisk }\ncode: true\n",
      ["new", "duplicate", "conflict"],
    ],
    [".markdownlint-cli2.jsonc", '{ "config": { "no-alt-text": false } }', ["new", "duplicate", "new"]],
    [".markdownlint.json", '{ "extends": "shared.json", "MD045": true }', ["duplicate", "new", "new"]],
    [".markdownlint.json", '{ "MD040": ', ["new", "new", "new"]],
  ])("%s: %s", async (path, text, expected) => {
    expect(await verdicts({ [path]: text }, ...rules)).toEqual(expected);
  });

  test("is named with the line of its setting, for stated rules too", async () => {
    const settings = "default: false\nMD045: true\nMD044: { names: [GraphQL] }\n";
    const { skills } = await open({ ".markdownlint.yml": settings, "a.md": "" });
    const said = { kind: "duplicate", tool: "markdownlint", path: ".markdownlint.yml", sure: false };
    expect(skills.compare(ruleFromWords("Images need alt text."))).toMatchObject({ ...said, line: 2 });
    expect(skills.compare(ruleFromWords("Write GraphQL, not Graphql."))).toMatchObject({ ...said, line: 3 });
  });
});

test("textlint's terms and dictionaries count", async () => {
  const files = {
    ".textlintrc":
      '{ "rules": { "terminology": { "terms": ["GraphQL", ["web[- ]site", "website"]] }, "prh": { "rulePaths": ["./words.yml"] }, "write-good": false } }',
    "words.yml": "rules:\n  - expected: email\n    pattern: /e-mail/i\n",
  };
  const swaps = ['"website", not "web site"', '"Graphql", not "GraphQL"', '"email", not "e-mail"', '"app", not "tool"'];
  const rules = [...swaps.map((swap) => `Write ${swap}.`), convention("active-voice")];
  expect(await verdicts(files, ...rules)).toEqual(["duplicate", "conflict", "duplicate", "new", "new"]);
});

describe("Vale", () => {
  const files = {
    ".vale.ini":
      "StylesPath = lint\nMinAlertLevel = warning\nVocab = Ours\n\n[*.md]\nBasedOnStyles = Vale, House\nHouse.Will = NO\n\n[fr/**]\nBasedOnStyles =\n",
    "lint/House/Titles.yml":
      "extends: capitalization\nmessage: \"'%s' is miscased.\"\nscope: heading\nmatch: $sentence\n",
    "lint/House/Will.yml": "extends: existence\nmessage: Avoid '%s'.\ntokens: [will]\n",
    "lint/House/Passive.yml": "extends: existence\nmessage: Passive.\nlevel: suggestion\n",
    "lint/House/Words.yml":
      "extends: substitution\nmessage: Use '%s'.\nswap:\n  'log ?in(?= to)': sign in\n  '(': broken\n",
    "lint/Unused/OxfordComma.yml": "extends: existence\nmessage: Use the Oxford comma.\n",
    "lint/config/vocabularies/Ours/accept.txt": "GraphQL\n(?i)webhook\n",
  };

  test("enforces the rules that are on, where they are on", async () => {
    const rules = [
      convention("heading-case:sentence", ["docs/**"]),
      convention("heading-case:title"),
      convention("heading-case:sentence", ["fr/**"]),
    ];
    expect(await verdicts(files, ...rules)).toEqual(["duplicate", "conflict", "new"]);
  });

  test("does not enforce one that is off, too quiet or in an unused style", async () => {
    const rules = ["present-tense", "active-voice", "serial-comma:add"].map((name) => convention(name));
    expect(await verdicts(files, ...rules)).toEqual(["new", "new", "new"]);
  });

  test("enforces its substitutions and its vocabulary", async () => {
    const swaps = [
      '"sign in", not "log in"',
      '"log in", not "sign in"',
      '"GraphQL", not "graphql"',
      '"Webhook", not "webhook"',
    ];
    expect(await verdicts(files, ...swaps.map((swap) => `Write ${swap}.`))).toEqual([
      "duplicate",
      "conflict",
      "duplicate",
      "new",
    ]);
  });
});
