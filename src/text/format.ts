export type Format = "markdown" | "mdx" | "asciidoc" | "plain";

export function formatOf(path: string): Format {
  if (/\.(md|markdown|mdc)$/i.test(path)) return "markdown";
  if (/\.mdx$/i.test(path)) return "mdx";
  return /\.(adoc|asciidoc)$/i.test(path) ? "asciidoc" : "plain";
}
