import { stanceOn } from "../learners/conventions/stance.js";
import { type Forms, formsInSentence, formsOf } from "../skills/forms.js";
import { plain } from "../skills/markdown/inline.js";
import { type Saying, sayingsOf } from "../skills/sayings.js";
import { gistOf, themesOf } from "../skills/themes.js";
import { oneLine, shorten } from "../text/inert.js";
import { keywords, overlap } from "./keywords.js";
import type { Rule } from "./rule.js";
import { relation } from "./similarity.js";

export interface Verdict {
  kind: "duplicate" | "conflict";
  path: string;
  line: number;
  /** Raw. */
  excerpt: string;
}

type Stance = "same" | "opposite" | undefined;
type Form = { wrong: string; right: string };

function formsOfRule({ forms, detector, text }: Rule): Form[] {
  if (forms?.length) return forms;
  if (detector?.kind === "swap") return detector.swaps.map(({ from, to }) => ({ wrong: from, right: to }));
  if (detector) return [];
  const { wrong, right, qualified } = formsInSentence(text);
  return qualified || !/[`"“]/.test(text) ? [] : wrong.map((one) => ({ wrong: one, right: right[0] ?? "" }));
}

export function stanceOnForm({ wrong, right }: Form, said: Forms): Stance {
  const byCase = wrong.toLowerCase() === right.toLowerCase();
  const saidByCase = said.wrong.some((one) => said.right.some((other) => one.toLowerCase() === other.toLowerCase()));
  const key = (form: string) => (byCase || saidByCase ? form : form.toLowerCase()).replaceAll("’", "'");
  const among = (forms: string[], form: string) => form !== "" && forms.some((one) => key(one) === key(form));
  if (among(said.wrong, right) && among(said.right, wrong)) return "opposite";
  if (among(said.wrong, wrong)) return !said.qualified || among(said.right, right) ? "same" : undefined;
  if (byCase && (saidByCase || said.wrong.length === 0)) {
    if (among(said.right, right)) return "same";
    if (among(said.right, wrong)) return "opposite";
  }
  return undefined;
}

/** An overview names a rule that is stated in full further on. */
const inPassing = ({ statement }: Saying): number =>
  Number(statement.under.some((title) => /overview|summary|checklist/i.test(title)));

/** Gate 3: the first place in `files` that already says what a rule does, or says the opposite. */
export function compare(rule: Rule, files: readonly { path: string; text: string }[]): Verdict | undefined {
  const forms = formsOfRule(rule);
  const words = new Set(keywords(rule.text));
  const isConvention = rule.detector?.kind === "convention";
  const wider = isConvention
    ? [...themesOf(rule).flatMap((theme) => [...theme.words]), ...rule.topics.flatMap(keywords)]
    : [];
  const sought = new Set([...words, ...wider, ...forms.flatMap(({ wrong, right }) => keywords(`${wrong} ${right}`))]);
  const covered = new Set<Form>();
  const stanceOf = (saying: Saying): Stance => {
    const stances = forms.map((form) => stanceOnForm(form, formsOf(saying)));
    for (const [at, form] of forms.entries()) if (stances[at] === "same") covered.add(form);
    if (stances.includes("opposite")) return "opposite";
    if (forms.length > 0 && covered.size * 2 > forms.length) return "same";
    const stance = isConvention ? stanceOn(rule, saying.text) : undefined;
    // Sentences that differ only in the words that they quote are different rules.
    const comparable =
      overlap(words, saying.words) >= 0.5 && (forms.length === 0 || keywords(gistOf(rule.text)).length > 2);
    return (
      stance ??
      (comparable && saying.statement.kind !== "row" ? relation(plain(rule.text), plain(saying.text)) : undefined)
    );
  };
  for (const { path, text } of files) {
    const sayings = sayingsOf(text);
    // A form made of common words, such as `we`, is in no index.
    const common = forms.some(({ wrong }) => keywords(wrong).length === 0) || isConvention;
    for (const saying of (common ? sayings.all : sayings.about(sought)).toSorted(
      (a, b) => inPassing(a) - inPassing(b),
    )) {
      const stance = stanceOf(saying);
      if (!stance) continue;
      const excerpt = shorten(oneLine(saying.text), 200);
      return { kind: stance === "same" ? "duplicate" : "conflict", path, line: saying.statement.line + 1, excerpt };
    }
  }
  return undefined;
}
