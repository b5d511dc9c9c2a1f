import type { Scanned } from "../text/regions.js";
import { scan } from "../text/scan.js";

const NEGATIVE =
  /\b(?:avoid(?:s|ing)?|no|not|never|don't|shouldn't|remove|omit|drop|cut|without|instead of|rather than|replace|(?:leave|keep)(?=.{0,40} (?:out|off)\b))\b(?!-)|❌/g;
const VERDICT_AGAINST =
  /^[^.;]{0,40}?(?:\b(?:is|are|be) (?:not allowed|not used|avoided|removed|forbidden|banned|discouraged|omitted|written out|spelled out)|[—–:→-] ?(?:remove|omit|avoid|delete)\b)/;
const DIRECTIVE =
  /\b(?:use|uses|using|prefer|always|must|should|needs?|requires?d?|write|written|include|add|put|end|start|begin|wrap|give|keep|ensure|make|mark|format|link|name|address|spell|set|specify|every|all|choose|check|capitali[sz]e|hyphenate|describe|type|let|leave|pair|close|resolve|introduce|part|follow|omit|without)\b/;
const CLAUSE_END =
  /[.;!?]\s|\s[—–]\s|,\s(?=(?:and |but )?(?:use|write|say|prefer|put|always)\b)|\sbut\s|\sand\s(?=should|must|use\b)/g;
// Real statements are far shorter, and the patterns look back and forth over the text.
const LONGEST = 600;

/** One sentence, heading or table row of a skill. */
export interface ParsedStatement {
  /** In lower case, with `"` for every kind of quote. */
  text: string;
  /** The forms that it shows as wrong, each with the text that says what to do about it. */
  shown: { form: Scanned; rest: string }[];
}

function clauseBefore(text: string, at: number): string {
  const clause = text.slice(0, at).split(CLAUSE_END).at(-1) ?? "";
  // `Replace A with B` is against A alone.
  return clause.replace(/\b(?:replace|change|convert)\b.*\b(?:with|to)\b/, "use");
}

/** The text from the last negation on. `Never X without Y` and `do not omit Y` ask for Y, and have none. */
function fromNegation(clause: string, rest = ""): string | undefined {
  const negations = [...(clause + rest).matchAll(NEGATIVE)].filter(({ index }) => index < clause.length);
  const last = negations.at(-1);
  const isDouble = negations.length > 1 && /^(?:without|omit|drop|leave)/.test(last?.[0] ?? "");
  return last && !isDouble ? clause.slice(last.index) : undefined;
}

function shownForms(source: string, text: string): ParsedStatement["shown"] {
  const [cell, ...others] = source.includes("|") ? source.replace(/^\s*\|/, "").split("|") : [];
  const quoted = [...source.matchAll(/[`"“]([^`"“”]{1,40})[`"”]/g)]
    .map(({ 0: whole, 1: form = "", index }) => ({ form, start: index, rest: text.slice(index + whole.length) }))
    .filter(
      ({ start, rest }) =>
        /^ ?(?:→|->)/.test(rest) || VERDICT_AGAINST.test(rest) || fromNegation(clauseBefore(text, start), rest),
    );
  const cells = (cell && cell.trim().length <= 40 ? cell.split(" / ") : []).map((form) => ({
    form: form.replace(/[`"“”]/g, ""),
    rest: others.join("|").toLowerCase(),
  }));
  const negated = quoted.map(({ form }) => ({ form, rest: `avoid ${text}` }));
  return [...cells, ...negated].map(({ form, rest }) => ({ form: scan(form.trim(), "markdown"), rest }));
}

// Each rule is compared with the same few thousand statements.
const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, ParsedStatement>();

export function readStatement(written: string): ParsedStatement {
  const known = remembered.get(written);
  if (known) return known;
  const source = written.replaceAll("**", "").replace(/\s+/g, " ").slice(0, LONGEST);
  const text = source
    .toLowerCase()
    .replaceAll("’", "'")
    .replace(/[`“”‘]|(?<!\w)'|'(?!\w)/g, '"');
  const statement = { text, shown: shownForms(source, text) };
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(written, statement);
  return statement;
}

/**
 * Whether a statement asks for the thing that a pattern names, or is against it. `doubtful` is a negation that may be
 * about something else, and a `label` is little more than the name.
 */
export function attitude(
  { text }: ParsedStatement,
  thing: RegExp | undefined,
): "for" | "against" | "doubtful" | "label" | undefined {
  const match = thing?.exec(text);
  if (!match) return undefined;
  const end = match.index + match[0].length;
  const [clause, rest] = [clauseBefore(text, end).slice(-80 - match[0].length), text.slice(end)];
  if (VERDICT_AGAINST.test(rest)) return "against";
  const between = fromNegation(clause, rest)?.slice(0, -match[0].length);
  if (between !== undefined) return /^[^\s,]*(?: [^\s,]+){0,2} ?$/.test(between) ? "against" : "doubtful";
  if (DIRECTIVE.test(clause) || /^[^.;]{0,30}\b(?:must|should|required|always|only)\b/.test(rest)) return "for";
  return text.length - match[0].length <= 30 && !/\b(?:issue|problem|mistake|vs)\b/.test(text) ? "label" : undefined;
}
