import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { describe, expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...manual.map((name) => `docs/${name}`)];

const parser = unified().use(remarkParse).use(remarkGfm);
const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const parsed = new Map();

function nodesOf(page, ...types) {
  if (!parsed.has(page)) parsed.set(page, flatten(parser.parse(readFileSync(join(ROOT, page), "utf8"))));
  return parsed.get(page).filter(({ type }) => types.includes(type));
}

/** The anchors that GitHub gives a page's headings. A repeated one is numbered. */
function anchorsOf(page) {
  const slugs = nodesOf(page, "heading").map((heading) =>
    flatten(heading)
      .map(({ value = "" }) => value)
      .join("")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function resolves(page, url) {
  const [path, anchor] = url.split("#").map(decodeURIComponent);
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor);
}

describe.each(PAGES)("%s", (page) => {
  test("has a title and text", () => {
    expect(nodesOf(page, "heading")[0]?.depth).toBe(1);
    expect(nodesOf(page, "paragraph", "table")).not.toEqual([]);
  });

  test("links only to files and headings that exist", () => {
    const urls = nodesOf(page, "link", "image", "definition").map(({ url }) => url);
    expect(urls.filter((url) => !/^([a-z]+:|\/\/)/i.test(url) && !resolves(page, url))).toEqual([]);
  });

  test("names only source paths that exist", () => {
    const paths = nodesOf(page, "inlineCode", "code").flatMap(
      ({ value }) => value.match(/(?<![\w./-])src\/[\w./-]*[\w/]/g) ?? [],
    );
    expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });
});
