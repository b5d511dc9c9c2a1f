import { LITERAL, maskLiterals } from "../../text/sentences.js";

const words = (list: string): RegExp => new RegExp(`\\b(?:${list.trim().replace(/\s*\n\s*/g, "|")})(?:e?s)?\\b`, "i");

/** How text looks and sounds, whatever it is about. */
const FORM = words(String.raw`
  (?:sentence|title|upper|lower)[ -]?cas(?:e|ed|ing)|capitali[sz]\w+|capital|all[ -]caps|casing|spell\w*|(?:american|british|us|uk) english
  punctuation|comma|period|full stop|(?:semi-?)?colon|dash|hyphen\w*|exclamation|apostrophe|quotation mark|(?:double|single|curly|smart|straight) quote|ellipsis|parenthes[ie]s|ampersand
  (?:active|passive) voice|passive|tense|(?:first|second|third)[ -]person|imperative|pronoun|contraction|gerund|tone|the reader|jargon|idiom|slang|filler|marketing|emoji
  abbreviat\w+|acronym|terminology|(?:product|brand) name|word|phrase|sentence|numeral
  (?:sub-?)?heading|h[1-6]|title|bullet(?: point)?|(?:numbered|ordered|bulleted|unordered) list|list item|admonition|callout|front ?matter|footnote
  bold\w*|italic\w*|backtick|code (?:block|font|fence|span|formatting|style)|inline code|monospace|indent\w*|(?:blank|empty|new) ?line|line (?:break|length)|whitespace|trailing \w+|markdown|html
  alphabetical\w*|\d+[ -](?:char\w*|column)|table of contents|cross-reference|oxford
  alt[ -]text|link(?:ed)? text|(?:relative|absolute|internal|external|full|reference|bare|raw|canonical) (?:link|url|path)|permalink|anchor|xref|placeholder|screenshot`);

/** The parts of documentation. A sentence that names one may still be about one page. */
const PART = words(String.raw`
  doc|documentation|document(?:ed|ing)?|page|guide|tutorial|readme|change ?log|changeset|release note|section|paragraph|introduction|summar(?:y|ie)|description
  example|sample|snippet|link\w*|url|image|diagram|table|list|step|note|warning|header|term|text|prose|wording|translat\w+|reader|format\w*|template|mention`);

const OF_WORDS = new RegExp(
  `\\b(?:avoid|prefer|use|call \\w+) (?:using )?${LITERAL}|\\b(?:write|say|refer to)\\b`,
  "i",
);

export const isAboutForm = (sentence: string): boolean => FORM.test(maskLiterals(sentence));

/** Whether a sentence is about writing, and not about the product that the pages describe. */
export function isAboutWriting(sentence: string): boolean {
  const masked = maskLiterals(sentence).replace(/\bfor example\b|https?:\S+/gi, "");
  return FORM.test(masked) || PART.test(masked) || OF_WORDS.test(masked);
}

/** An appeal to how things are done. */
const CUSTOM = words(String.raw`
  style ?guide|house style|our (?:style|standard|practice|policy|rule)|convention\w*|for consistency|consistently|(?:be|stay|keep \w+|make \w+) consistent|guideline|best practice|good practice|rule of thumb|as a rule|in general
  standard (?:\w+ )?(?:format|style|wording|structure)|(?:follow\w*|use|match) (?:\w+ ){1,3}(?:template|format|pattern|style)|(?:as|like|how) we (?:do|did|write|have)|going forward|from now on
  (?:the )?(?:rest of (?:the|our)|other) (?:\w+ )?(?:doc|documentation|page|guide)|here and (?:elsewhere|throughout|below)|(?:across|throughout) (?:the|our|all)
  we(?:['’]re| are|['’]ve| have)? (?:\w+ )?(?:always|never|usually|generally|normally|typically|tend to|try to|prefer|avoid|supposed to|standardi[sz]ed|only use)
  we (?:do not|don['’]t) (?:\w+ly )?(?:use|say|write|put|do|capitali[sz]e|abbreviate|hyphenate)|we (?:use|say|write|spell|call|capitali[sz]e|hyphenate)|(?:should|must) (?:always|never)|is always (?:written|spelled|capitali[sz]ed)`);

export const appealsToCustom = (sentence: string): boolean => CUSTOM.test(maskLiterals(sentence));
