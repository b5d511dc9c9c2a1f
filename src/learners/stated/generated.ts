import type { Rule } from "../../rules/rule.js";
import { code } from "../../text/inert.js";
import { maskLiterals } from "../../text/sentences.js";
import { ruleFromWords } from "./state.js";

const IS_GENERATED =
  /^(?:this|these) (?:is|are) auto-? ?generated\b|\b(?:files?|pages?|docs|documentation|notes|change ?log|readme|folder|directory)\b[^.,;]{0,40}? (?:is|are|gets?|(?:will|would) be) (?:all )?(?:\w+ly regenerated|(?:auto-? ?|automatically )(?:re)?generated|(?:re)?generated (?:automatically|from|by)\b)|\bis an? (?:auto-? ?)?generated (?:file|page)\b/i;

/** "This file is generated" asks for nothing in so many words, and means one thing: edit the source. */
export function generatedRule(sentences: readonly string[], path: string): Rule | undefined {
  const said = sentences.find((sentence) => IS_GENERATED.test(maskLiterals(sentence)));
  if (!said || !path || /\?$|\b(?:if|unless|not sure|maybe)\b/i.test(said)) return undefined;
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const what =
    folder && /\b(?:files|pages|docs) [^.]*?\b(?:are|get)\b/i.test(said)
      ? `the generated files in ${code(folder)}`
      : code(path);
  return {
    ...ruleFromWords(`Do not edit ${what} by hand`),
    why: "The next build overwrites the edit, so change the source.",
  };
}
