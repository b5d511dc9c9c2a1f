import { unique } from "../../collections.js";
import type { Category, Rule } from "../../rules/rule.js";
import { maskLiterals } from "../../text/sentences.js";

const topic = (name: string, category: Category, words: string) => ({
  name,
  category,
  pattern: new RegExp(`\\b(?:${words})(?:e?s)?\\b`, "i"),
});

// Where several fit, the earlier one wins: what a rule asks for comes before where it applies.
const TOPICS = [
  topic("facts", "facts", "fact|claim|cite|citation|accura\\w+|statistic|pricing|official doc\\w*|outdated"),
  topic("spelling", "grammar", "spell\\w*|(?:american|british|us|uk) english|typo"),
  topic("capitalization", "grammar", "capitali[sz]\\w+|(?:sentence|title|upper|lower)[ -]?case"),
  topic(
    "punctuation",
    "grammar",
    "punctuation|comma|period|full stop|(?:semi)?colon|dash|hyphen\\w*|exclamation|apostrophe|quotation mark|ellipsis",
  ),
  topic("voice", "grammar", "voice|tense|(?:first|second|third)[ -]person|tone|pronoun|contraction|passive|the reader"),
  topic("abbreviations", "grammar", "abbreviat\\w+|acronym"),
  topic("terminology", "grammar", "terminology|term|product name|brand"),
  topic("images", "structure", "image|screenshot|alt text|diagram|figure|caption|video"),
  topic("links", "technical", "link|url|anchor|xref|hyperlink"),
  topic(
    "code",
    "technical",
    "code|snippet|fence|command|quer(?:y|ie)|api|function|variable|parameter|import|syntax|deprecated|backtick",
  ),
  topic("headings", "structure", "heading|title|subheading|header"),
  topic("lists", "structure", "list|bullet|numbered step"),
  topic("tables", "structure", "table|column"),
  topic("admonitions", "structure", "admonition|callout|aside"),
  topic("front matter", "structure", "front ?matter|metadata"),
  topic(
    "structure",
    "structure",
    "section|summar(?:y|ie)|introduction|prerequisite|outline|paragraph|objective|conclusion",
  ),
  topic("word choice", "grammar", "word|phrase|jargon|filler|sentence|wording|idiom|grammar"),
];

/** A category and topics from the words alone. With no clue, code spans mean a technical rule. */
export function classify(sentence: string): Pick<Rule, "category" | "topics"> {
  const masked = maskLiterals(sentence);
  const found = TOPICS.filter(({ pattern }) => pattern.test(masked));
  const category = found[0]?.category ?? (sentence.includes("`") ? "technical" : "grammar");
  return { category, topics: unique(found.map(({ name }) => name)) };
}
