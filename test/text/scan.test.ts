import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blockContexts } from "../../src/text/blocks.js";
import { isEnglish, isTranslation } from "../../src/text/language.js";
import { sliceOf } from "../../src/text/regions.js";
import { scan } from "../../src/text/scan.js";
import { markupSoup } from "../support/soup.js";

/** The prose, with each object as `§`. */
const proseOf = (text, format = "markdown") =>
  scan(text, format)
    .prose.replace(/\ufffc+/g, "§")
    .replace(/\s+/g, " ")
    .trim();

const texts = (scanned, spans) => spans.map((span) => sliceOf(scanned.text, span));

describe.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
])("with %s", (_, end) => {
  test.each([
    ["front matter that is not YAML", "markdown", "---\ntitle: [a: b\n---\ntext", "text"],
    ["TOML front matter", "markdown", '+++\ntitle = "a"\n+++\ntext', "text"],
    ["a rule that is no front matter", "markdown", "---\n\none", "one"],
    ["a tilde fence", "markdown", "one\n~~~\ncode\n```\n~~~\ntwo", "one two"],
    ["nested fences", "markdown", "````md\n```js\ncode\n```\n````\ntext", "text"],
    ["a fence in a list", "markdown", "1. one\n\n   ```sh\n   code\n   ```\n2. two", "one two"],
    ["a fence on an item's line", "markdown", "- ```sh\n  code\n  ```\n- two", "two"],
    ["a fence that ends with its quote", "markdown", "> ```\n> code\ntext", "text"],
    ["a fence in JSX", "mdx", "<Tab>\n      ```js\n  code\n      ```\n</Tab>\ntext", "text"],
    ["a fence that is never closed", "markdown", "text\n```\ncode", "text"],
    ["backticks that are a span", "markdown", "```a``` text", "§ text"],
    ["indented code", "markdown", "one\n\n    code\n    more\n\ntwo", "one two"],
    ["indented text in a list", "markdown", "- one\n\n    two", "one two"],
    ["indented text in MDX", "mdx", "one\n\n    two", "one two"],
    ["an indented admonition", "markdown", '!!! note "Title"\n\n    text', "text"],
    ["comments", "markdown", "one <!-- a --> two\n<!--\nb\n\nc\n-->\nthree", "one two three"],
    ["MDX comments and expressions", "mdx", "{/*\na\n*/}\none {a + b} two", "one § two"],
    ["imports and exports", "mdx", 'import A from "a"\nexport const b = {\n  c: 1,\n};\n\ntext', "text"],
    ["a tag over several lines", "mdx", '<Card\n  title="a"\n  on={() => b}\n>\ntext\n</Card>', "text"],
    ["MDX that does not compile", "mdx", "one <b two { three", "one <b two { three"],
    ["raw HTML", "markdown", "<pre>\ncode\n</pre>\none <code>a</code> <em>two</em>", "one § two"],
    [
      "shortcodes and Liquid",
      "markdown",
      "{{< highlight go >}}\ncode\n{{< /highlight >}}\none {% data a %} {{ b }}",
      "one § §",
    ],
    ["links and images", "markdown", '[one](/a_(b) "t") ![alt](c.png) <https://d.org> https://e.org/f.', "one § § §."],
    ["references", "markdown", "[one][a] two[^1]\n\n[a]: /b", "one two"],
    ["a code span over a line end", "markdown", "one `a\nb` two", "one § § two"],
    ["emphasis, and what is none", "markdown", "**one** _two_ snake_case_name 2 * 3", "one two snake_case_name 2 * 3"],
    ["a table without outer pipes", "markdown", "one | two\n--- | ---\n| three | four |", "one two three four"],
    [
      "AsciiDoc blocks",
      "asciidoc",
      "= One\n:key: a\n\n[source,go]\n.Two\n----\ncode\n----\n////\nb\n////\n// c\n====\nthree\n====",
      "One Two three",
    ],
    ["a source paragraph", "asciidoc", "[source]\ncode\nmore\n\ntext", "text"],
    ["a literal paragraph", "asciidoc", "one\n\n  code\n\n  * two", "one two"],
    [
      "AsciiDoc macros",
      "asciidoc",
      "link:/a[one^] xref:b.adoc[two] <<c,three>> <<d>> kbd:[F1] {e} [.f]#four#\ninclude::g.adoc[]",
      "one two three § § § four",
    ],
    ["plain text", "plain", "# one *two* https://a.org", "# one *two* §"],
  ])("%s", (_, format, text, prose) => {
    expect(proseOf(text.replaceAll("\n", end), format)).toBe(prose);
  });

  test("headings are found with their words alone", () => {
    const scanned = scan(["# One ##", "## Two {#id}", "", "Three", "=====", "#hashtag"].join(end), "markdown");
    expect(
      texts(
        scanned,
        scanned.blocks.filter(({ kind }) => kind === "heading"),
      ),
    ).toEqual(["One", "Two", "Three"]);
  });
});

test("links, images, fences, admonitions and fields are located", () => {
  const scanned = scan(
    '---\ntitle: "A"\n---\n[![alt](a.png)](/b) [c]({{< ref "d" >}})\n:::tip[E]\n```js f\n```',
    "markdown",
  );
  expect(
    texts(
      scanned,
      scanned.links.map(({ target }) => target),
    ),
  ).toEqual(["/b", '{{< ref "d" >}}']);
  expect(
    texts(
      scanned,
      scanned.images.map(({ label }) => label),
    ),
  ).toEqual(["alt"]);
  expect(texts(scanned, scanned.fields)).toEqual(["A"]);
  expect(scanned.admonitions).toMatchObject([{ type: "tip", titled: true }]);
  expect(scanned.fences).toMatchObject([{ language: "js", options: " f" }]);
});

test("contexts keep the forms that the ledger stores", () => {
  const lines = ["---", "a: b", "---", "text", "  ~~~~", "code", "  ~~~~", "<!--", "-->", "text", "", "    code"];
  expect(blockContexts(lines, "markdown")).toEqual([
    ...["", "front-matter ---", "front-matter ---", "", "", "fence 2 ~~~~", "fence 2 ~~~~"],
    ...["", "comment -->", "", "", "indented"],
  ]);
});

test.each([
  ["markdown", "---\na: b\n---\none\n\n    code\n\n- two\n\n  ````\n  ```\n  code\n  ````\n<!--\na\n-->\nthree"],
  ["asciidoc", "one\n\n[source]\n.Two\n----\n====\ncode\n----\n\n  literal\n\n////\na\n////\nthree"],
])("%s scans the same from any line with text, given its context", (format, text) => {
  const lines = text.split("\n");
  const whole = scan(text, format).prose.split("\n");
  blockContexts(lines, format).forEach((context, at) => {
    if (lines[at] === "") return;
    expect(scan(lines.slice(at).join("\n"), format, context).prose.split("\n")).toEqual(whole.slice(at));
  });
});

test("any text and any context scan, with offsets and line ends kept", () => {
  const formats = fc.constantFrom("markdown", "mdx", "asciidoc", "rst", "plain");
  const contexts = fc.oneof(fc.constantFrom("", "", "indented", "source", "fence > ```", "markup >"), fc.string());
  const property = fc.property(markupSoup, formats, contexts, (text, format, context) => {
    const { prose, blocks, links, images, codeSpans, fences, emphases, fields } = scan(text, format, context);
    expect(prose.replace(/[^\r\n]/g, "x")).toBe(text.replace(/[^\r\n]/g, "x"));
    expect(prose.split("").every((unit, at) => unit === text[at] || unit === " " || unit === "\ufffc")).toBe(true);
    const parts = [...links, ...images].flatMap(({ label, target }) => [label, target]);
    const spans = [blocks, links, images, codeSpans, fences, emphases, fields, parts].flat();
    expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

test.each([
  ["Install the CLI", true],
  ["Redis, Kafka", true],
  ["Ask José about the café in the lobby.", true],
  ["Vous pouvez installer le serveur avec npm.", false],
  ["Sie können die Datei mit dem Editor öffnen.", false],
  ["Puedes usar el comando para crear un proyecto.", false],
  ["使用 the CLI 安装服务器，然后重新启动。", false],
  ["Запустите сервер and go", false],
])("%s is English: %s", (prose, expected) => {
  expect(isEnglish(prose)).toBe(expected);
});

test("a path can name a translation", () => {
  expect(["docs/fr/a.md", "zh-cn/a.md", "a.pt_BR.md"].map(isTranslation)).toEqual([true, true, true]);
  expect(["docs/en/a.md", "docs/id/a.md", "docs/defer/a.md"].map(isTranslation)).toEqual([false, false, false]);
});
