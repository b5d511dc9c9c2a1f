import { isDefined } from "../../collections.js";
import { conventionNamed } from "../../conventions/find.js";
import type { Rule } from "../../rules/rule.js";
import { keywords } from "../../text/keywords.js";
import { literalsIn } from "../../text/sentences.js";
import { type Forms, formsInSentence, formsOf } from "../forms.js";
import { columnsOf } from "../markdown/labels.js";
import { type RuleFileSentence, ruleFileSentences } from "../sentences.js";
import { type Stance, stanceOn } from "../stance.js";
import { gistOf } from "../themes.js";
import { fitOf } from "./fit.js";
import { type AlreadySaid, placeOf, type RuleFileText } from "./said.js";

export type Form = { wrong: string; right: string };

export function formsOfRule({ forms, detector, text }: Rule): Form[] {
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

interface Finding {
  sentence: RuleFileSentence;
  stance: "same" | "opposite";
  sure: boolean;
  /** It speaks of the class of words that the rule's forms belong to. */
  ofClass?: boolean;
}

// A long quotation is a sample of speech or text, and orders nothing.
const SAMPLE = /["“](?=\w)[^"“”]{80,}/g;

function onConvention(rule: Rule, name: string, sentence: RuleFileSentence): Finding | undefined {
  const text = forCatalogue(sentence).replace(SAMPLE, "");
  const stance = stanceOn(rule, text);
  if (!stance) return undefined;
  const fit = fitOf(conventionNamed(name), text, (clause) => stanceOn(rule, clause) === stance);
  if (fit === "other") return undefined;
  const { kind } = sentence.statement;
  return { sentence, stance, sure: fit === "exact" && (sentence.instructs || kind === "item") };
}

/** Whether a title or a lead-in stands over a table or a list of words, which then says what it covers. */
const headsWords = ({ statement: { text } }: RuleFileSentence, file: RuleFileText): boolean =>
  ruleFileSentences(file.text).some(
    (one) => (one.statement.lead === text || one.statement.under.at(-1) === text) && formsOf(one).wrong.length > 0,
  );

/** A rule about some words of a class is not surely stated by a sentence about others. */
function forWords(finding: Finding, forms: Form[]): Finding {
  const quoted = literalsIn(finding.sentence.text).join(" ").toLowerCase();
  const isNamed = quoted === "" || forms.some(({ wrong }) => quoted.includes(wrong.toLowerCase()));
  return { ...finding, sure: finding.sure && isNamed, ofClass: true };
}

/** Judges sentences one after another, since a rule with several forms may be spread over several rows. */
function judgeOf(rule: Rule, forms: Form[]): (sentence: RuleFileSentence) => Finding | undefined {
  const covered = new Set<Form>();
  return (sentence) => {
    const stances = forms.map((form) => stanceOnForm(form, formsOf(sentence)));
    for (const [at, form] of forms.entries()) if (stances[at] === "same") covered.add(form);
    const isSame = stances.includes("same") && covered.size * 2 > forms.length;
    const stance = stances.includes("opposite") ? "opposite" : isSame ? "same" : undefined;
    if (stance) return { sentence, stance, sure: !formsOf(sentence).qualified };
    const finding = rule.detector?.kind === "convention" ? onConvention(rule, rule.detector.name, sentence) : undefined;
    if (finding?.stance !== "same" || forms.length === 0) return finding;
    return forWords(finding, forms);
  };
}

/** A file that states a rule often states an exception too, so the side that it takes more often is its own. */
function verdictOf(findings: Finding[]): Finding | undefined {
  const weight = ({ sure, sentence }: Finding) =>
    inPassing(sentence) ? 0 : 1 + Number(sentence.instructs) + 2 * Number(sure);
  const total = (stance: Stance) => findings.reduce((sum, one) => sum + (one.stance === stance ? weight(one) : 0), 0);
  const stance = total("opposite") > total("same") ? "opposite" : "same";
  const [best] = findings.filter((one) => one.stance === stance).sort((a, b) => weight(b) - weight(a));
  return (
    best && {
      ...best,
      sure: best.sure && weight(best) > 0 && !findings.some((one) => one.sure && one.stance !== stance),
    }
  );
}

/** For a convention, or a wrong and a right form: the first file that surely states it or its opposite, or else the first that may. */
export function byForm(rule: Rule, files: readonly RuleFileText[]): AlreadySaid | undefined {
  const forms = formsOfRule(rule);
  const isConvention = rule.detector?.kind === "convention";
  if (!isConvention && forms.length === 0) return undefined;
  const judge = judgeOf(rule, forms);
  const sought = forms
    .flatMap(({ wrong, right }) => [wrong, right])
    .flatMap((form) => form.toLowerCase().split(/['’]/)[0] || []);
  const mayHold = ({ text }: { text: string }) =>
    isConvention || sought.some((form) => text.toLowerCase().includes(form));
  let hasList = false;
  let doubtful: AlreadySaid | undefined;
  for (const file of files.filter(mayHold)) {
    const findings = ruleFileSentences(file.text).filter(mayHold).map(judge).filter(isDefined);
    // Words belong in the list of their class, whatever is said of the class in general.
    hasList ||= findings.some(({ ofClass, sentence }) => ofClass && headsWords(sentence, file));
    const found = verdictOf(findings.filter(({ ofClass }) => !(ofClass && hasList)));
    if (!found) continue;
    const { stance, sure, sentence } = found;
    const said: AlreadySaid = {
      kind: stance === "same" ? "duplicate" : "conflict",
      sure,
      ...placeOf(file, sentence.statement, sentence.text),
    };
    if (sure) return doubtful && doubtful.kind !== said.kind ? doubtful : said;
    doubtful ??= said;
  }
  return doubtful;
}
