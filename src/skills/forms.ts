import { memoize } from "../memoize.js";
import { askedAndRuledOut } from "../text/direction.js";
import { LITERAL, literalsIn, maskLiterals } from "../text/sentences.js";
import { cellsOf, plain } from "./markdown/inline.js";
import { BANS, columnsOf } from "./markdown/labels.js";
import type { RuleFileSentence } from "./sentences.js";
import { themesIn } from "./themes.js";

/** The words that a row or a sentence bans, and those that it asks for. */
export interface Forms {
  wrong: string[];
  right: string[];
  /** It holds in some senses or places only, as a note in brackets says. */
  qualified: boolean;
}

const NOTE = / \([^()]{0,200}\)/g;
const tidy = (form: string): string =>
  plain(form)
    .replace(/^["“'‘«「]|["”'’»」]$/g, "")
    .replace(/(?:\.\.\.|…|[,:])$/, "")
    .trim();

/** `a, b`, `a / b` or quoted words. */
function alternatives(cell: string): string[] {
  const bare = cell.replace(NOTE, "");
  const quoted = literalsIn(bare);
  return (quoted.length > 0 ? quoted : bare.split(/, | \/ | or /)).map(tidy).filter(Boolean);
}

const VERB = /^(?:(?:always|do|use|write|say|prefer|spell|it|as|the|word|term) )*/i;

export function formsInSentence(sentence: string): Forms {
  const literals = literalsIn(sentence);
  let count = 0;
  // A quoted "don't" or full stop must not steer the reading.
  const masked = maskLiterals(sentence).replace(new RegExp(`${LITERAL}+`, "g"), () => `${LITERAL}${count++}${LITERAL}`);
  const arrow = masked.split(/→|->/);
  const [wanted, shunned] = arrow.length === 2 ? [arrow.slice(1), arrow.slice(0, 1)] : askedAndRuledOut(masked);
  const formsOf = (part: string): string[] => {
    const quoted = [...part.matchAll(new RegExp(`${LITERAL}(\\d+)${LITERAL}`, "g"))].map(([, at]) =>
      tidy(literals[Number(at)] ?? ""),
    );
    return quoted.length > 0
      ? quoted
      : alternatives(part.trim().replace(VERB, "")).filter((form) => form.split(" ").length <= 3);
  };
  const qualified = /\b(?:when|unless|if|before|after|only|except)\b/i.test(masked);
  return { wrong: shunned.flatMap(formsOf), right: shunned.length > 0 ? wanted.flatMap(formsOf) : [], qualified };
}

function read({ statement, text }: RuleFileSentence): Forms {
  const { kind, header, lead = "", under } = statement;
  const introduction = `${under.at(-1) ?? ""} ${lead}`;
  if (header) {
    const [columns, cells] = [columnsOf(header, introduction), cellsOf(text)];
    const [wrong = "", right = ""] = [cells[columns?.wrong ?? -1], cells[columns?.right ?? -1]];
    return { wrong: alternatives(wrong.trim()), right: alternatives(right.trim()), qualified: wrong.includes(" (") };
  }
  const forms = formsInSentence(text);
  const listed = alternatives(text);
  if (kind !== "item" || forms.wrong.length > 0 || listed.some((form) => form.split(" ").length > 4)) return forms;
  // A bare list of words takes its meaning from what introduces it.
  if (BANS.test(introduction)) return { ...forms, wrong: listed };
  return themesIn(under.at(-1) ?? "").some(({ title }) => title.startsWith("Names"))
    ? { ...forms, right: listed }
    : forms;
}

export const formsOf = memoize(read);
