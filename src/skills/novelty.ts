import { groupBy } from "../collections.js";
import { CATALOGUE } from "../conventions/catalogue/index.js";
import type { Rule } from "../rules/rule.js";
import { oneLine, shorten } from "../text/inert.js";
import { countShared, keywords, overlap } from "../text/keywords.js";
import { relation } from "../text/similarity.js";
import { type Forms, formsInSentence, formsOf } from "./forms.js";
import { plain } from "./markdown/inline.js";
import { columnsOf } from "./markdown/labels.js";
import { type RuleFileSentence, ruleFileSentences } from "./sentences.js";
import { type Stance, stanceOn } from "./stance.js";
import { gistOf } from "./themes.js";

export interface AlreadySaid {
  kind: "duplicate" | "conflict";
  path: string;
  line: number;
  /** Raw. */
  excerpt: string;
}

type Form = { wrong: string; right: string };

function formsOfRule({ forms, detector, text }: Rule): Form[] {
  if (forms?.length) return forms;
  if (detector?.kind === "swap") return detector.swaps.map(({ from, to }) => ({ wrong: from, right: to }));
  if (detector) return [];
  const { wrong, right, qualified } = formsInSentence(text);
  return qualified || (gistOf(text) === text && keywords(text).length > 2)
    ? []
    : wrong.map((one) => ({ wrong: one, right: right[0] ?? "" }));
}

export function stanceOnForm({ wrong, right }: Form, said: Forms): Stance {
  const byCase = wrong.toLowerCase() === right.toLowerCase();
  const saidByCase = said.wrong.some((one) =>
    said.right.some((other) => one !== other && one.toLowerCase() === other.toLowerCase()),
  );
  const key = (form: string) => (byCase || saidByCase ? form : form.toLowerCase()).replaceAll("’", "'");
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
  const words = new Set(keywords(rule.text));
  // Sentences that differ only in the words that they quote are different rules.
  const hasGist = keywords(gistOf(rule.text)).length > (forms.length > 0 ? 2 : 1);
  const covered = new Set<Form>();
  return (sentence) => {
    const stances = forms.map((form) => stanceOnForm(form, formsOf(sentence)));
    for (const [at, form] of forms.entries()) if (stances[at] === "same") covered.add(form);
    if (stances.includes("opposite")) return "opposite";
    if (stances.includes("same") && covered.size * 2 > forms.length) return "same";
    const isConvention = rule.detector?.kind === "convention";
    const stance = isConvention ? stanceOn(rule, forCatalogue(sentence)) : undefined;
    if (stance || sentence.statement.kind === "row") return stance;
    const likeness = overlap(words, sentence.words);
    const comparable = sentence.instructs
      ? likeness >= (hasGist ? 0.5 : 0.9)
      : likeness >= 0.8 && words.size > 2 && hasGist;
    if (!comparable) return undefined;
    // A few shared words show only a shared topic, unless they are all the words of the rule.
    const context = new Set([...sentence.words, ...sentence.statement.under.flatMap(keywords)]);
    const isWhole =
      (countShared(words, sentence.words) > 2 && likeness >= 0.7) || countShared(words, context) === words.size;
    const related = isWhole ? relation(plain(rule.text), plain(sentence.text)) : undefined;
    return sentence.instructs || related === "same" ? related : undefined;
  };
}

type RuleFileTexts = readonly { path: string; text: string }[];

/** Searches the files in order, and stops at the first that states the rule or its opposite. */
function search(rule: Rule, files: RuleFileTexts): AlreadySaid | undefined {
  const forms = formsOfRule(rule);
  const judge = judgeOf(rule, forms);
  const sought = keywords([rule.text, ...forms.map(({ wrong, right }) => `${wrong} ${right}`)].join(" "));
  // The catalogue knows other words for a convention, and a common word such as `we` is in no index.
  const anywhere = rule.detector?.kind === "convention" || forms.some(({ wrong }) => keywords(wrong).length === 0);
  for (const { path, text } of files) {
    const sentences = ruleFileSentences(text);
    const found = groupBy(anywhere ? sentences.all : sentences.about(new Set(sought)), judge);
    const [same = [], opposite = []] = [found.get("same"), found.get("opposite")];
    const inFull = (said: RuleFileSentence[]) =>
      said.filter((sentence) => !inPassing(sentence)).sort((a, b) => Number(b.instructs) - Number(a.instructs));
    // A file that states a rule often states an exception too.
    const kind = inFull(opposite).length > inFull(same).length ? "conflict" : "duplicate";
    const [sentence] = kind === "conflict" ? inFull(opposite) : [...inFull(same), ...same];
    if (sentence)
      return { kind, path, line: sentence.statement.line + 1, excerpt: shorten(oneLine(sentence.text), 200) };
  }
  return undefined;
}

// A longer rule says more than the convention that it names.
const MOST_WORDS = 5;

/** If a free-text rule states a catalogue convention, searches for that convention, which matches other wordings too. */
function throughCatalogue(rule: Rule, files: RuleFileTexts): AlreadySaid | undefined {
  const quotes = gistOf(rule.text) !== rule.text;
  if (
    rule.detector?.kind === "convention" ||
    rule.forms ||
    rule.subject ||
    quotes ||
    keywords(rule.text).length > MOST_WORDS
  )
    return undefined;
  for (const { name } of CATALOGUE) {
    const convention: Rule = { ...rule, text: "", detector: { kind: "convention", name } };
    const stance = stanceOn(convention, rule.text);
    const verdict = stance && search(convention, files);
    if (verdict)
      return { ...verdict, kind: (verdict.kind === "duplicate") === (stance === "same") ? "duplicate" : "conflict" };
  }
  return undefined;
}

/** The New gate: where `files` already say what a rule does, or say the opposite. */
export const compare = (rule: Rule, files: RuleFileTexts): AlreadySaid | undefined =>
  search(rule, files) ?? throughCatalogue(rule, files);
