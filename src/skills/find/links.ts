import { posix } from "node:path";
import { withoutCode } from "../../text/markers.js";
import { byText } from "../markdown/by-text.js";
import { type Statement, statementsOf } from "../markdown/statements.js";
import { folderOf } from "../paths.js";

export interface Link {
  /** As written, without its fragment. */
  target: string;
  /** A Markdown link, an `@path` import, or a path in a code span. */
  form: "link" | "import" | "mention";
  statement: Statement;
}

const FORMS = [
  ["link", /\]\((?:<([^<>]{1,300})>|([^\s()<>]{1,300}))(?: "[^"]{0,200}")?\)/g],
  ["import", /(?<!\S)@([\w./-]{1,300}\.mdc?)\b/g],
  ["mention", /`([\w./-]{1,300}\.mdc?)`/g],
] as const;

function decoded(target: string): string {
  try {
    return decodeURI(target);
  } catch {
    return target;
  }
}

function linksIn(text: string): Omit<Link, "statement">[] {
  if (!/\]\(|\.md/.test(text)) return [];
  const prose = withoutCode(text);
  return FORMS.flatMap(([form, pattern]) =>
    [...(form === "mention" ? text : prose).matchAll(pattern)]
      .map(([, first, second]) => ({ target: decoded((first ?? second ?? "").split(/[#?]/)[0] ?? ""), form }))
      .filter(({ target }) => target !== "" && !/^([a-z][a-z0-9+.-]*:|\/\/)/i.test(target)),
  );
}

/** The links to other files of the repository, outside code blocks. */
export const linksOf = byText((text): Link[] =>
  statementsOf(text).flatMap((statement) => linksIn(statement.text).map((link) => ({ ...link, statement }))),
);

/** The same for Markdown files alone, each once. It reads only the lines that it must, since every skill is scanned. */
export function markdownLinksOf(text: string): Omit<Link, "statement">[] {
  const links = new Map<string, Omit<Link, "statement">>();
  let fence = "";
  for (const line of text.split("\n")) {
    const mark = /^\s*(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    if (mark) fence = fence ? (mark.startsWith(fence) ? "" : fence) : mark;
    if (mark || fence || !/\.(?:md|markdown)/i.test(line)) continue;
    for (const link of linksIn(line)) links.set(link.form + link.target, link);
  }
  return [...links.values()];
}

export const linkedPath = (from: string, target: string): string =>
  posix.normalize(target.startsWith("/") ? target.slice(1) : folderOf(from) + target);

/** How `from` links to `to`. */
export const linkTo = (from: string, to: string): string =>
  encodeURI(posix.relative(`/${folderOf(from)}`, `/${to}`)).replace(
    /[()#?]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
