import { isImperative, LITERAL, maskLiterals } from "../../text/sentences.js";

const words = (list: string): RegExp => new RegExp(`\\b(?:${list.trim().replace(/\s*\n\s*/g, "|")})(?:e?s)?\\b`, "i");

/** How text looks and sounds, whatever it is about. */
const FORM = words(String.raw`
  (?:sentence|title|upper|lower)[ -]?cas(?:e|ed|ing)|capitali[sz]\w+|capital|all[ -]caps|casing|spell\w*|(?:american|british|us|uk) english
  punctuation|comma|period|full stop|(?:semi-?)?colon|dash|hyphen\w*|exclamation|apostrophe|quotation mark|(?:double|single|curly|smart|straight) quote|ellipsis|parenthes[ie]s|ampersand
  (?:active|passive) voice|passive|tense|(?:first|second|third)[ -]person|imperative|pronoun|contraction|gerund|tone|address\w* (?:\w+ ){0,2}the reader|jargon|idiom|slang|filler|marketing|emoji
  abbreviat\w+|acronym|terminology|(?:product|brand) name|word|phrase|sentence|numeral
  (?:sub-?)?heading|h[1-6]|title|bullet(?: point)?|(?:numbered|ordered|bulleted|unordered) list|list item|admonition|callout|front ?matter|footnote
  bold\w*|italic\w*|backtick|code (?:block|font|fence|span|formatting|style)|inline code|monospace|indent\w*|(?:blank|empty|new) ?line|line (?:break|length)|whitespace|trailing \w+|markdown|html
  alphabetical\w*|\d+[ -](?:char\w*|column)|table of contents|cross-reference|oxford
  alt[ -]text|link(?:ed)? text|(?:relative|absolute|internal|external|full|reference|bare|raw|canonical) (?:link|url|path)|permalink|anchor|xref|placeholder|screenshot|sidebar|(?:hard[ -]?|line[ -])wrap\w*|quot(?:e|ing)`);

/** The parts of documentation. A sentence that names one may still be about one page. */
const PART = words(String.raw`
  doc|documentation|document(?:ed|ing)?|page|guide|tutorial|readme|change ?log|changeset|release note|section|paragraph|introduction|summar(?:y|ie)|description
  example|sample|snippet|(?:hyper)?link\w*|diagram|prose|wording|translat\w+|reader|mention`);
/** A product has these too, so they count only as something that an editor handles. */
const SHARED_PART = words("command|output|url|image|table|list|step|note|warning|header|term|text|format\\w*|template");
const EDITING = words(
  "use|put|start|end|add|keep|split|include|wrap|number|format|avoid|introduce|follow|prefer|make sure|give|should",
);

const OF_WORDS = new RegExp(
  `\\b(?:avoid|prefer|use|call \\w+) (?:using )?${LITERAL}|\\b(?:write|say|refer to)\\b`,
  "i",
);

export const isAboutForm = (sentence: string): boolean => FORM.test(maskLiterals(sentence));

/** Whether a sentence is about writing, and not about the product that the pages describe. */
export function isAboutWriting(sentence: string): boolean {
  const masked = maskLiterals(sentence).replace(/\b(?:for|this) example\b|https?:\S+/gi, "");
  return (
    FORM.test(masked) ||
    PART.test(masked) ||
    (SHARED_PART.test(masked) && EDITING.test(masked)) ||
    OF_WORDS.test(masked)
  );
}

/** An appeal to how things are done. */
const CUSTOM = words(String.raw`
  style ?guide|house style|our (?:\w+ )?(?:style|standard|practice|policy|rule)|convention\w*|for consistency|consistently|(?:be|stay|keep \w+|make \w+) consistent|guideline|best practice|good practice|rule of thumb|as a rule|in general
  standard (?:\w+ )?(?:format|style|wording|structure)|(?:follow\w*|use|match) (?:\w+ ){1,3}(?:template|format|pattern|style)|(?:as|like|how) we (?:do|did|write|have)|going forward|from now on
  (?:the )?(?:rest of (?:the|our)|other) (?:\w+ )?(?:doc|documentation|page|guide)|here and (?:elsewhere|throughout|below)|(?:across|throughout) (?:the|our|all)
  we(?:['’]re| are|['’]ve| have)? (?:\w+ )?(?:always|never|usually|generally|normally|typically|tend to|try to|prefer|avoid|supposed to|standardi[sz]ed|only use)
  we (?:do not|don['’]t) (?:\w+ly )?(?:use|say|write|put|do|capitali[sz]e|abbreviate|hyphenate)|we (?:use|say|write|spell|call|capitali[sz]e|hyphenate)|(?:should|must) (?:always|never)|is always (?:written|spelled|capitali[sz]ed)|(?:product|feature|name) is (?:called|spelled|written)|it(?:['’]s| is) always(?! good| better)|everywhere else`);

export const appealsToCustom = (sentence: string): boolean => CUSTOM.test(maskLiterals(sentence));

/** Points to a standard, without saying that it is a habit. */
const AUTHORITY = words(String.raw`
  standard|mandatory|polic(?:y|ies)|template|glossary|(?:in)?consisten\w+|lint\w*|vale|typical\w*|usual\w*|normally|generally|preferred|stick (?:to|with)|everywhere|elsewhere
  (?:other|existing|previous) (?:\w+ )?(?:place|page|doc|guide|example|section|entrie|file)s|our (?:\w+ )?(?:doc|documentation|style|guide|page)|(?:docs|pages|guides) (?:use|say|follow)|(?:replace|change|update|fix) all`);
const RULE_FILE = /\b(?:CONTRIBUTING|AGENTS|CLAUDE|STYLE\w*)\.md\b/;

export const citesAuthority = (sentence: string): boolean =>
  AUTHORITY.test(maskLiterals(sentence).replace(/https?:\S+/g, "")) || RULE_FILE.test(sentence);

const DEMAND = words(
  "should(?:n['’]t)?|must|needs? to|ha(?:ve|s) to|please|let['’]s|avoid\\w*|prefer|do not|don['’]t|never|always|(?:can|could) (?:we|you)|instead of|rather than|require\\w*",
);

export const isDemand = (sentence: string): boolean => DEMAND.test(maskLiterals(sentence)) || isImperative(sentence);
