import { unique } from "../../collections.js";
import { isImperative, LITERAL, maskLiterals } from "../../text/sentences.js";

const words = (list: string, flags = "i"): RegExp =>
  new RegExp(`\\b(?:${list.trim().replace(/\s*\n\s*/g, "|")})(?:e?s)?\\b`, flags);

/** How text looks and sounds, whatever it is about. */
const FORM = words(String.raw`
  (?:sentence|title)[ -]?cas(?:e|ed|ing)|capitali[sz]\w+|capital|all[ -]caps|casing|spell\w*|english|grammar
  punctuation|comma|period|full stop|(?:semi-?)?colon|dash|hyphen\w*|exclamation|apostrophe|quotation mark|(?:double|single|curly|smart|straight) quote|ellipsis|parenthes[ie]s|ampersand|square bracket
  (?:active|passive) voice|passive|tense|(?:first|second|third)[ -]person|imperative|pronoun|contraction|gerund|possessive|verb|noun|adjective|adverb|tone|address\w* (?:\w+ ){0,2}the reader|jargon|idiom|slang|filler|marketing|emoji
  abbreviat\w+|acronym|terminology|(?:product|brand) name|word|phrase|sentence|numeral
  (?:sub-?)?heading|h[1-6]|bullet(?: point)?|(?:numbered|ordered|bulleted|unordered|nested) list|list item|admonition|callout|asides|blockquote|front ?matter|footnote|caption
  bold\w*|italic\w*|emphasis|backtick|code (?:block|font|fence|span|formatting|style)|inline code|monospace|indent\w*|(?:blank|empty) line|line (?:break|length)|lines (?:at|under|to) \d+|whitespace|markdown|asciidoc|mdx
  alphabeti\w+|table of contents|cross-reference|oxford
  alt[ -]text|link(?:ed)? text|(?:relative|absolute|internal|external|full|reference|bare|raw|canonical) (?:link|url)|permalink|anchor|xref|placeholder|screenshot|sidebar|(?:hard|line)[ -]?wrap\w*`);

const ONE_PART =
  "page|guide|tutorial|section|paragraph|introduction|summary|description|example|sample|snippet|link|diagram";
/** The parts of documentation, and what only a writer does. */
const PART = words(String.raw`
  ${ONE_PART}|summarie|doc|documentation|document(?:ed|ing)?|readme|change ?log|changeset|release note|quickstart|(?<!stored )procedure|blog post|api reference
  hyperlink|link(?:ed|ing)|prose|wording|translat\w+|reader|mention\w*|instructions`);
/** "The login page" is as likely the product's, and "the example" is the one at hand. */
const INCIDENTAL = new RegExp(
  String.raw`\b(?:the|this|for) (?:[\w-]+ ){0,2}?(?:${ONE_PART})\b(?! of (?:an?|every|each) )|https?:\S+`,
  "gi",
);

/** A product has these too. */
const SHARED = words(
  String.raw`title|command|output|url|image|table|list|step|note|warning|header|term|text|template|entry|entrie|name|label|comment|version|number|date|unit|badge|html
  (?:upper|lower|kebab|snake|camel)[ _-]?case|quot(?:e|ed|ing)|space|character|format\w*|wrap\w*|prefix\w*|suffix\w*|writ(?:e|ten)|explain\w*|describ\w+`,
  "gi",
);

/** Words as words: "say", or a quotation that is chosen or refused. */
const OF_WORDS =
  /\b(?:avoid|prefer|use|write|call \w+|terms?) (?:using |saying )?["“]|\b(?:avoid saying|(?:not|never) say|refer to)\b|^(?:always )?say ["“]/i;

export const isAboutForm = (sentence: string): boolean => FORM.test(maskLiterals(sentence)) || OF_WORDS.test(sentence);

/** Whether words are about writing, and not about the product that the pages describe. `maybe`: they fit either. */
export function topicOf(sentence: string): "form" | "part" | "maybe" | undefined {
  if (isAboutForm(sentence)) return "form";
  const masked = maskLiterals(sentence).replace(INCIDENTAL, "");
  if (PART.test(masked)) return "part";
  const shared = unique(masked.toLowerCase().match(SHARED) ?? []).length;
  return shared + Number(shared > 0 && masked.includes(LITERAL)) > 1 ? "maybe" : undefined;
}

/** A parser handles these as much as a writer does. */
const CHARACTER = /^(?:word|period|comma|(?:semi-?)?colon|dash|hyphen|whitespace|backtick|space|character|markdown)/i;

/** How many separate things in the words point to writing. One may be chance. */
export function signsOfWriting(sentence: string): number {
  const masked = maskLiterals(sentence).replace(INCIDENTAL, "");
  const found = [FORM, PART, SHARED].flatMap((list) => masked.match(new RegExp(list, "gi")) ?? []);
  const signs = found.map((sign) => (CHARACTER.test(sign) ? "character" : sign.toLowerCase()));
  return unique(signs).length + Number(masked.includes(LITERAL)) + Number(OF_WORDS.test(sentence));
}

/** Whether a noun phrase could name something on a page. */
export const isOnPage = (phrase: string): boolean => Boolean(topicOf(phrase) ?? maskLiterals(phrase).match(SHARED));

/** Names a standard that the team holds to. */
const STANDARD = words(String.raw`
  style ?guide|house style|our (?:\w+ )?(?:style|standard|practice|policy|rule|template|convention)|convention\w*|consisten(?:cy|t|tly)|guideline|(?:best|good) practice|as a rule|going forward|from now on
  the standard (?:\S+ ){0,5}?(?:format|style|wording|structure|template|section)|(?:as|like|how|what) we (?:do|did|write|have|use|handle)|we (?:do|keep) (?:it|this|that) (?:\w+ ){0,3}(?:all|every\w*)|everywhere else|elsewhere
  (?:rest of (?:the|our)|other|existing) (?:\w+ )?(?:doc|documentation|page|guide|place|example|entrie)|here and (?:throughout|below)|(?:across|throughout) (?:the|our|all)|in our (?:\w+ )?doc\w*`);
const RULE_FILE = /\b(?:CONTRIBUTING|AGENTS|CLAUDE|STYLE\w*)\.md\b/;

export const citesStandard = (sentence: string): boolean =>
  STANDARD.test(maskLiterals(sentence).replace(/https?:\S+/g, "")) || RULE_FILE.test(sentence);

/** Says how things are done, which may be how the product works. */
const CUSTOM = words(String.raw`
  in general|rule of thumb|stick (?:to|with)|we(?:['’]re| are|['’]ve| have)? (?:\w+ )?(?:always|never|usually|generally|normally|typically|tend to|try to|prefer|avoid|supposed to|standardi[sz]ed|only use)
  we (?:do not|don['’]t) (?:\w+ly )?(?:use|say|write|put|do|capitali[sz]e|abbreviate|hyphenate)|we (?:use|say|write|spell|call|capitali[sz]e|hyphenate)|(?:should|must) (?:always|never)|is always (?:written|spelled|capitali[sz]ed)|(?:product|feature|name) is (?:called|spelled|written)|it(?:['’]s| is) always(?! good| better)`);

export const appealsToCustom = (sentence: string): boolean =>
  CUSTOM.test(maskLiterals(sentence)) || citesStandard(sentence);

const DEMAND = words(
  "should(?:n['’]t)?|must|needs? to|ha(?:ve|s) to|please|let['’]s|avoid\\w*|prefer|do not|don['’]t|never|always|(?:can|could) (?:we|you)|instead of|rather than|require\\w*",
);

export const isDemand = (sentence: string): boolean => DEMAND.test(maskLiterals(sentence)) || isImperative(sentence);
