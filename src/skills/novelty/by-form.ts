import { groupBy } from "../../collections.js";
import type { Rule } from "../../rules/rule.js";
import { keywords } from "../../text/keywords.js";
import { type Forms, formsInSentence, formsOf } from "../forms.js";
import { columnsOf } from "../markdown/labels.js";
import { type RuleFileSentence, ruleFileSentences } from "../sentences.js";
import { type Stance, stanceOn } from "../stance.js";
import { gistOf } from "../themes.js";
import { type AlreadySaid, placeOf, type RuleFileText } from "./said.js";

export type Form = { wrong: string; right: string };

function formsOfRule({ forms, detector, text }: Rule): Form[] {
  if (forms?.length) return forms;
  if (detector?.kind === "swap") return detector.swaps.map(({ from, to }) => ({ wrong: from, right: to }));
  if (detector) return [];
  const { wrong, right, qualified } = formsInSentence(text);
  return qualified || keywords(gistOf(text)).length > 2
    ? []
    : wrong.map((one) => ({ wrong: one, right: right[0] ?? "" }));
}

export function stanceOnForm({ wrong, right }: Form, said: Forms): Stance {
  const byCase = wrong.toLowerCase() === right.toLowerCase();
  const saidByCase = said.wrong.some((one) =>
    said.right.some((other) => one !== other && one.toLowerCase() === other.toLowerCase()),
  );
  // A sentence's full stop may stand inside its last quotation.
  const key = (form: string) =>
    (byCase || saidByCase ? form : form.toLowerCase()).replaceAll("’", "'").replace(/^([^.]{5,})\.$/, "$1");
  const among = (forms: string[], form: string) => form !== "" && forms.some((one) => key(one) === key(form));
  if (among(said.wrong, wrong) && among(said.right, wrong)) return undefined;
  if (among(said.wrong, right) && among(said.right, wrong)) return "opposite";
  if (among(said.wrong, wrong)) return !said.qualified || among(said.right, right) ? "same" : undefined;
  if (byCase && (saidByCase || said.wrong.length === 0)) {
    if (among(said.right, right)) return "same";
    if (among(said.right, wrong)) return "opposite";
  }
  return undefined;
}

/** An overview names a rule that is stated in full further on. */
const inPassing = ({ statement }: RuleFileSentence): boolean =>
  /^(?:overview|summary)$/i.test(statement.under.at(-1) ?? "");

/** In words that the catalogue knows. A table of regional spellings names its region only in its header. */
function forCatalogue({ statement: { header }, text }: RuleFileSentence): string {
  const region = header && columnsOf(header)?.region;
  return region ? `Use ${region} spelling` : text.replace(/^(prefer .{1,80}?) over /i, "$1, not ");
}

/** Judges sentences one after another, since a rule with several forms may be spread over several rows. */
function judgeOf(rule: Rule, forms: Form[]): (sentence: RuleFileSentence) => Stance {
  const covered = new Set<Form>();
  return (sentence) => {
    const stances = forms.map((form) => stanceOnForm(form, formsOf(sentence)));
    for (const [at, form] of forms.entries()) if (stances[at] === "same") covered.add(form);
    if (stances.includes("opposite")) return "opposite";
    if (stances.includes("same") && covered.size * 2 > forms.length) return "same";
    return stanceOn(rule, forCatalogue(sentence));
  };
}

/** For a convention or a wrong and a right form: the first file that states it, or its opposite. */
export function byForm(rule: Rule, files: readonly RuleFileText[]): AlreadySaid | undefined {
  const forms = formsOfRule(rule);
  const isConvention = rule.detector?.kind === "convention";
  if (!isConvention && forms.length === 0) return undefined;
  const judge = judgeOf(rule, forms);
  const sought = forms
    .flatMap(({ wrong, right }) => [wrong, right])
    .map((form) => form.toLowerCase().split(/['’]/)[0] ?? "")
    .filter(Boolean);
  const mayHold = (text: string) => isConvention || sought.some((form) => text.toLowerCase().includes(form));
  for (const { path, text } of files.filter((file) => mayHold(file.text))) {
    const found = groupBy(
      ruleFileSentences(text).all.filter((sentence) => mayHold(sentence.text)),
      judge,
    );
    const [same = [], opposite = []] = [found.get("same"), found.get("opposite")];
    const inFull = (said: RuleFileSentence[]) =>
      said.filter((sentence) => !inPassing(sentence)).sort((a, b) => Number(b.instructs) - Number(a.instructs));
    // A file that states a rule often states an exception too.
    const kind = inFull(opposite).length > inFull(same).length ? "conflict" : "duplicate";
    const [sentence] = kind === "conflict" ? inFull(opposite) : [...inFull(same), ...same];
    const sure = sentence?.instructs === true && !formsOf(sentence).qualified && same.length * opposite.length === 0;
    if (sentence) return { kind, sure, ...placeOf({ path, text }, sentence.statement, sentence.text) };
  }
  return undefined;
}
