import fc from "fast-check";

const PIECES = [
  ...[
    "\n",
    "\n",
    "\r\n",
    "\r",
    " ",
    " ",
    "    ",
    "\t",
    "```",
    "~~~",
    "---",
    "----",
    "====",
    "////",
    "`",
    "*",
    "**",
    "_",
  ],
  ...[
    "[",
    "]",
    "(",
    ")",
    "](",
    "![",
    "<",
    ">",
    "<a href=",
    "</a>",
    "<img ",
    "<!--",
    "-->",
    "{",
    "}",
    "{{<",
    "{/*",
    "\\",
  ],
  ...["# ", "== ", "- ", "1. ", "> ", "|", ":::note", "[source]", "link:", "image::", "<<", ">>", "https://a.org", "^"],
  ...["title: ", ":key: ", '"', ",", ".", "If", "we", "and", "The Server", "a.json", "é", "中", "😀", "\ud83d"],
];

/** Text that is mostly broken markup. */
export const markupSoup = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...PIECES) }, fc.string({ unit: "binary", maxLength: 3 })), {
    maxLength: 40,
    size: "max",
  })
  .map((pieces) => pieces.join(""));
