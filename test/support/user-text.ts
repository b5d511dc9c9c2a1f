import fc from "fast-check";

const pieces = [
  "@someone",
  "#12",
  "`",
  "```",
  "!",
  "\\",
  "\n",
  "\r",
  " ",
  "<b>",
  "<!-- codify:abc123 -->",
  "[a](b)",
  "https://a.example/x",
  "www.a.example",
  "*",
  "_",
  "|",
  "# ",
  "1. ",
  "&#64;a",
  "::error::",
  "\u202e",
  "%0A",
  "word",
  "</details>",
];
/** Text that would do something in Markdown or in a workflow command. */
export const userText = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
