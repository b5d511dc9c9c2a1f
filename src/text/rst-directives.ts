/** How a directive is read. */
interface Directive {
  /** What follows `::`. With `version`, text follows the first word. */
  argument: "text" | "title" | "version" | "language" | "image" | "hidden";
  body: "text" | "cells" | "csv" | "code" | "markup";
}

export const ADMONITIONS = "note tip hint important attention caution warning danger error seealso todo";

const KINDS: [names: string, argument: Directive["argument"], body: Directive["body"]][] = [
  [`${ADMONITIONS} epigraph highlights pull-quote compound`, "text", "text"],
  ["admonition topic sidebar rubric centered table dropdown card grid-item-card", "title", "text"],
  ["versionadded versionchanged versionremoved deprecated", "version", "text"],
  ["code-block code sourcecode", "language", "code"],
  [
    "doctest testcode testoutput testsetup testcleanup parsed-literal productionlist math raw ipython",
    "hidden",
    "code",
  ],
  ["image figure", "image", "text"],
  ["list-table", "title", "cells"],
  ["csv-table", "title", "csv"],
  ["only ifconfig container rst-class glossary hlist grid grid-item", "hidden", "text"],
  ["tab tabs tab-set tab-item group-tab", "hidden", "text"],
  ["describe object option cmdoption envvar confval module class exception function method", "hidden", "text"],
  ["classmethod staticmethod decorator attribute property data type", "hidden", "text"],
];

const BY_NAME = new Map(
  KINDS.flatMap(([names, argument, body]) => names.split(" ").map((name) => [name, { argument, body }] as const)),
);

/** An extension's directive may hold anything, so its body is no prose. One of a domain, as `c:macro`, describes an object. */
export const directiveNamed = (name: string): Directive =>
  BY_NAME.get(name) ?? { argument: "hidden", body: name.includes(":") ? "text" : "markup" };
