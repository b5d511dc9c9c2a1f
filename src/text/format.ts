export type Format = "markdown" | "mdx" | "asciidoc" | "rst" | "plain";

export function formatOf(path: string): Format {
  if (/\.(md|markdown|mdc)$/i.test(path)) return "markdown";
  if (/\.mdx$/i.test(path)) return "mdx";
  if (/\.rst$/i.test(path)) return "rst";
  return /\.(adoc|asciidoc)$/i.test(path) ? "asciidoc" : "plain";
}
