import { groupBy } from "../collections.js";
import { CATALOGUE } from "../conventions/catalogue/index.js";
import type { Convention } from "../conventions/convention.js";
import { detect } from "../detect/detect.js";
import type { Rule } from "../rules/rule.js";
import { normalize } from "../text/words.js";
import { attitude, type ParsedStatement, readStatement } from "./statement.js";

export type Stance = "same" | "opposite" | undefined;

const familyOf = (name: string): string => name.split(":")[0] ?? name;

const FAMILIES = groupBy(CATALOGUE, ({ name }) => familyOf(name));

const WITH_RIVALS = new Map(
  CATALOGUE.map((convention) => {
    const rival = FAMILIES.get(familyOf(convention.name))?.find((other) => other !== convention);
    return [convention.name, { convention, rival }];
  }),
);

/** A row with the wrong form in its first cell and the right one in a later cell. */
function isContrasted({ use, avoid }: Convention["stated"], { text }: ParsedStatement): boolean {
  const [first = "", ...others] = text.replace(/^\|/, "").split("|");
  return Boolean(first.includes('"') && avoid?.test(first) && use?.test(others.join("|")));
}

/** By the names that a convention goes by. */
function byName({ stated }: Convention, rival: Convention | undefined, statement: ParsedStatement): Stance {
  const [use, avoid] = [attitude(statement, stated.use), attitude(statement, stated.avoid)];
  if (!(use ?? avoid ?? statement.shown[0]) || stated.unless?.test(statement.text)) return undefined;
  if (use === "for" || avoid === "against" || avoid === "doubtful" || isContrasted(stated, statement)) return "same";
  // The heading `Sentence case` asks for it, but `Contractions` may be for or against.
  if (use === "label" && avoid !== "for" && stated.use?.source !== rival?.stated.avoid?.source) return "same";
  const isAskedFor = () =>
    new RegExp(`\\b(?:use|prefer|write in) (?:the )?(?:${stated.avoid?.source})`).test(statement.text);
  return use === "against" || (avoid === "for" && isAskedFor()) ? "opposite" : undefined;
}

/** By a form that the statement shows as wrong and the detector flags, as in the row `colour | color`. */
function byForms({ detector, text }: Rule, convention: Convention, { shown }: ParsedStatement): boolean {
  // One word of a list is not the list, unless the rule is about that word.
  const isList = convention.values === "corrected" || convention.values === "listed" || convention.leastValues;
  return shown.some(({ form, rest }) => {
    const hit = detector && detect(detector, form).find(({ start, end }) => start === 0 && end >= form.text.length - 1);
    if (!hit?.value || (isList && !readStatement(text).text.includes(`"${normalize(form.text)}"`))) return false;
    const isShunned = /\b(?:avoid|remove|omit)\b/.test(rest);
    return hit.suggestion ? rest.includes(normalize(hit.suggestion)) || Boolean(isList && isShunned) : isShunned;
  });
}

/** Whether a sentence, row or heading of a skill already states a catalogue convention, or its reverse. */
export function stanceOn(rule: Rule, written: string): Stance {
  const { convention, rival } = (rule.detector?.kind === "convention" && WITH_RIVALS.get(rule.detector.name)) || {};
  if (!convention) return undefined;
  const statement = readStatement(written);
  const stance = byName(convention, rival, statement) ?? (byForms(rule, convention, statement) ? "same" : undefined);
  return stance ?? (rival && byName(rival, convention, statement) === "same" ? "opposite" : undefined);
}

/** Two directions of one convention, or swaps that undo each other. */
export function opposes({ detector: a }: Rule, { detector: b }: Rule): boolean {
  if (a?.kind === "convention" && b?.kind === "convention") {
    return a.name !== b.name && familyOf(a.name) === familyOf(b.name);
  }
  if (a?.kind !== "swap" || b?.kind !== "swap") return false;
  const form = (text: string) => (a.exactCase || b.exactCase ? text : normalize(text));
  return a.swaps.some((one) =>
    b.swaps.some((other) => form(one.from) === form(other.to) && form(one.to) === form(other.from)),
  );
}
