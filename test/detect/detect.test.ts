import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CATALOGUE } from "../../src/conventions/catalogue/index.js";
import { detect, findHits } from "../../src/detect/detect.js";
import { applyFixes } from "../../src/detect/fix.js";
import { InputError } from "../../src/errors.js";
import { scan } from "../../src/text/scan.js";
import { markupSoup } from "../support/soup.js";

const swap = (from, to, exactCase = false) => ({ kind: "swap", swaps: [{ from, to }], exactCase });
const pattern = (pattern, region = "prose", replacement = undefined) => ({
  kind: "pattern",
  pattern,
  region,
  replacement,
});
const convention = (name, values = undefined) => ({ kind: "convention", name, values });

const found = (detector, text) =>
  detect(detector, scan(text, "markdown")).map(({ start, end }) => text.slice(start, end));
const fixed = (detector, text) => applyFixes(text, detect(detector, scan(text, "markdown")));

describe("a swap", () => {
  test("finds whole words in prose alone", () => {
    const text = "---\na: Acmedb\n---\nAcmedb, Acmedbs, `Acmedb`, [Acmedb](/Acmedb), Acmedb.js\n```\nAcmedb\n```";
    expect(fixed(swap("Acmedb", "AcmeDB", true), text)).toBe(
      text.replace("Acmedb,", "AcmeDB,").replace("[Acmedb", "[AcmeDB"),
    );
  });

  test.each([
    ["keeps a capital", swap("log in", "sign in"), "Log in, then log\nin.", "Sign in, then sign in."],
    ["works in Cyrillic", swap("файл", "документ"), "Файл и файлы.", "Документ и файлы."],
    ["works without spaces", swap("帐号", "账号"), "请输入帐号名称", "请输入账号名称"],
    [
      "leaves the right form",
      swap("Studio", "Acme Studio", true),
      "Acme Studio or Studio",
      "Acme Studio or Acme Studio",
    ],
    ["leaves a package's name", swap("acme", "Acme", true), "acme and acme-core", "Acme and acme-core"],
    [
      "leaves needed capitals",
      swap("Web", "web", true),
      "Web pages on the Web use Web Sockets.",
      "Web pages on the web use Web Sockets.",
    ],
    ["does not fix across markup", swap("log in", "sign in"), "log **in**", "log **in**"],
    ["does not break an article", swap("program", "app"), "a program", "a program"],
    ["does not delete", swap("simply", ""), "Simply run it.", "Simply run it."],
    ["treats its text as text", swap("C++ (old)", "C++"), "Use C++ (old) here.", "Use C++ here."],
  ])("%s", (_, detector, text, expected) => {
    expect(fixed(detector, text)).toBe(expected);
  });

  test("does not span two blocks", () => {
    expect(found(swap("log in", "sign in"), "- log\n- in")).toEqual([]);
  });
});

describe("a pattern", () => {
  const text = "---\nkey: x1\n---\n# x2\nx3 `x4` [a](x5)\n```\nx6\n```";

  test.each([
    ["front-matter", ["x1"]],
    ["heading", ["x2"]],
    ["prose", ["x2", "x3"]],
    ["code", ["x4", "x6"]],
    ["link", ["x5"]],
    ["source", ["x1", "x2", "x3", "x4", "x5", "x6"]],
  ])("sees the region %s", (region, expected) => {
    expect(found(pattern("x\\d", region), text)).toEqual(expected);
  });

  test("suggests with its groups, and never fixes", () => {
    const detector = pattern("(\\d+)x(y)?", "prose", "$1$2×$7");
    expect(detect(detector, scan("😀 3x", "markdown"))).toEqual([{ start: 3, end: 5, suggestion: "3×" }]);
    expect(fixed(detector, "3x")).toBe("3x");
  });

  test("finds nothing in an empty match", () => {
    expect(found(pattern("z*"), "abc")).toEqual([]);
  });
});

test.each([pattern("(?<=a)b"), pattern("("), convention("no-such-name")])("%o is refused", (detector) => {
  expect(() => found(detector, "text")).toThrow(InputError);
});

test("values choose a convention's hits, or except some", () => {
  const text = "We open our file.";
  expect(found(convention("second-person", ["we"]), text)).toEqual(["We"]);
  expect(found(convention("second-person", ["!we"]), text)).toEqual(["our"]);
});

test("English conventions stay off other languages, and the rest do not", () => {
  const text = "Sie können die Datei via SSH mit [dem Editor](/editor) öffnen.";
  expect(found(convention("latin"), text)).toEqual([]);
  expect(found(convention("trailing-slash:add"), text)).toEqual(["/editor"]);
});

test("every convention accepts any text, and its hits lie within it", () => {
  const detectors = CATALOGUE.map(({ name }) => convention(name));
  const property = fc.property(
    markupSoup,
    fc.constantFrom("markdown", "mdx", "asciidoc", "rst", "plain"),
    (text, format) => {
      const scanned = scan(text, format);
      for (const detector of detectors) {
        const outside = detect(detector, scanned).filter(
          ({ start, end }) => !(start >= 0 && start < end && end <= text.length),
        );
        if (outside.length > 0) throw new Error(`${detector.name}: ${JSON.stringify(outside)}`);
      }
    },
  );
  expect(() => fc.assert(property, { seed: 5, numRuns: 1500 })).not.toThrow();
});

test("fixes are applied in order, and never overlap", () => {
  const hit = (start, end, suggestion, certain = true) => ({ start, end, suggestion, certain });
  expect(applyFixes("abcdef", [hit(4, 5, "E"), hit(0, 2, "X"), hit(1, 3, "Y"), hit(5, 6, "F", false)])).toBe("XcdEf");
});

describe("findHits", () => {
  const rules = [
    { id: "aaa", paths: [], detector: swap("foo", "bar") },
    { id: "bbb", paths: ["docs/**"], detector: swap("baz", "qux") },
    { id: "ccc", paths: [] },
  ];
  const hits = (text, path = "docs/a.md") => findHits(rules, { path, text }).map(({ rule, line }) => `${rule}:${line}`);

  test("gives lines and columns from 1, within each rule's scope", () => {
    expect(findHits(rules, { path: "blog/a.md", text: "baz\r\n\r\nfoo a foo" })).toMatchObject([
      { rule: "aaa", line: 3, column: 1, found: "foo" },
      { rule: "aaa", line: 3, column: 7, found: "foo" },
    ]);
  });

  test.each([
    ["docs/a.md", "<!-- codify-disable-next-line aaa -->\nfoo baz\nfoo", ["bbb:2", "aaa:3"]],
    ["docs/a.md", "<!-- codify-disable-next-line -->\n\nfoo baz\nfoo", ["aaa:4"]],
    ["docs/a.md", "foo baz <!-- codify-disable-line aaa, bbb -- a quotation -->\nfoo", ["aaa:2"]],
    ["docs/a.md", "foo\n<!-- codify-disable -->\nfoo baz\n<!-- codify-enable aaa -->\nfoo baz", ["aaa:1", "aaa:5"]],
    ["docs/a.md", "<!-- codify-disable aaa -->\nfoo baz\n<!-- codify-enable -->\nfoo", ["bbb:2", "aaa:4"]],
    ["docs/a.md", "foo baz\n\n<!-- codify-disable-file aaa -->", ["bbb:1"]],
    ["docs/a.md", "`<!-- codify-disable -->`\n```\n<!-- codify-disable -->\n```\nfoo", ["aaa:5"]],
    ["docs/a.mdx", "{/* codify-disable-next-line aaa */}\nfoo\nfoo {/* codify-disable-line */}\nfoo", ["aaa:4"]],
    ["docs/a.adoc", "// codify-disable-next-line aaa\nfoo\nfoo", ["aaa:3"]],
    ["docs/a.txt", "# codify-disable-next-line aaa\nfoo\nfoo", ["aaa:3"]],
  ])("in %s honours %j", (path, text, expected) => {
    expect(hits(text, path)).toEqual(expected);
  });
});
