import { detect } from "../../detect/detect.js";
import type { Rule } from "../../rules/rule.js";
import { scan } from "../../text/scan.js";
import { literalsIn } from "../../text/sentences.js";
import { formsOf } from "../forms.js";
import { type RuleFileSentence, ruleFileSentences } from "../sentences.js";
import { gistOf, themesIn, themesOf } from "../themes.js";
import { type AlreadySaid, placeOf, type RuleFileText } from "./said.js";

const MARKS: Record<string, string> = { Headings: "## ", Lists: "- " };

/** The phrases that a sentence quotes as the way to write. A single word or a piece of code is no model of prose. */
const modelsIn = (sentence: RuleFileSentence): string[] =>
  formsOf(sentence).right.filter(
    (form) => /^(?:#+ )?\p{Lu}.* /u.test(form) && literalsIn(sentence.text).some((quoted) => quoted.includes(form)),
  );

/** A rule of people's own, on the same subject, whose model the rule's detector flags. */
export function byExample(rule: Rule, files: readonly RuleFileText[]): AlreadySaid | undefined {
  const [{ detector }, [theme]] = [rule, themesOf(rule)];
  if (detector?.kind !== "convention" || !theme) return undefined;
  const isFlagged = (model: string) =>
    detect(detector, scan((model.startsWith("#") ? "" : (MARKS[theme.title] ?? "")) + model, "markdown")).length > 0;
  for (const file of files) {
    for (const sentence of ruleFileSentences(file.text)) {
      if (!modelsIn(sentence).some(isFlagged) || !themesIn(gistOf(sentence.text)).includes(theme)) continue;
      const place = placeOf(file, sentence.statement, sentence.text);
      if (!place.id) return { kind: "conflict", sure: false, ...place };
    }
  }
  return undefined;
}
