import type { Rule } from "../rules/rule.js";
import { keywords } from "../text/keywords.js";

/** A subject that style guides give a section to. Its words tie a rule to headings that call it something else. */
export interface Theme {
  title: string;
  words: ReadonlySet<string>;
  /** Its rules are looked up, not read through. */
  lookUp?: boolean;
  /** It is one kind of element of a page. */
  element?: boolean;
  /** It is about how work is done, and not about text. */
  work?: boolean;
}

const theme = (title: string, words: string, trait?: "lookUp" | "element" | "work"): Theme => ({
  title,
  words: new Set(keywords(words)),
  ...(trait && { [trait]: true }),
});

/** In the order of a new skill's sections. */
export const THEMES: Theme[] = [
  theme("Voice and tone", "voice tone person tense contractions passive marketing pronouns"),
  theme("Word choice", "word wording filler wordiness phrases jargon inclusive banned vocabulary redundancy", "lookUp"),
  theme("Grammar", "grammar agreement articles plurals"),
  theme("Spelling", "spelling american british typos hyphenation compounds", "lookUp"),
  theme("Names and terms", "terminology names product brand glossary trademarks", "lookUp"),
  theme("Abbreviations", "abbreviations acronyms latin shorthand"),
  theme("Punctuation", "punctuation commas dashes quotes quotation apostrophes semicolons colons exclamation ellipsis"),
  theme("Numbers and dates", "numbers numerals dates units"),
  theme("Headings", "headings titles", "element"),
  theme("Lists", "lists bullets", "element"),
  theme("Links", "links urls anchors xref", "element"),
  theme("Code", "code fences snippets commands", "element"),
  theme("Images", "images alt diagrams video", "element"),
  theme("Admonitions", "admonitions", "element"),
  theme("Tables", "tables", "element"),
  theme("Formatting", "formatting bold italics emphasis markup markdown asciidoc syntax whitespace spacing html"),
  theme("Front matter", "frontmatter front matter metadata attributes"),
  theme("Structure", "structure sections introduction summary paragraphs length outline"),
  theme("Accuracy", "accuracy facts claims"),
  theme("Testing", "tests coverage", "work"),
  theme("Git and pull requests", "git commits branches pull merge rebase push pr", "work"),
];

export const themesIn = (text: string): Theme[] =>
  keywords(text).flatMap((word) => THEMES.filter(({ words }) => words.has(word)));

/** A rule's own words, without the cases that it quotes. */
export const gistOf = (text: string): string => text.replace(/`[^`]*`|"[^"]*"|“[^“”]*”/g, " ");

/** "Before you commit" says when a rule is checked, not what it is about. */
export const withoutOccasion = (text: string): string =>
  text.replace(/\bbefore (?:you |each |every )?(?:commit|push)\w*/gi, " ");

export const isOnGit = ({ text }: Pick<Rule, "text">): boolean =>
  /\b(?:commit(?:s|ting)?|pull requests?|prs?|branch(?:es)?|push(?:es|ing)?|rebas\w+)\b/i.test(
    withoutOccasion(gistOf(text)),
  );

/** Best first: from its topics, else from its words. */
export function themesOf(rule: Pick<Rule, "topics" | "text" | "subject">): Theme[] {
  // The title of a pull request is no heading.
  if (isOnGit(rule)) return themesIn("git");
  const fromTopics = rule.topics.flatMap(themesIn);
  const gist = gistOf(rule.text);
  // A rule that is little more than the words that it quotes is about those words.
  const onWords = /["“]/.test(rule.text) && keywords(gist).length < 2;
  // A topic that no theme knows says more than a stray word does, unless that word names an element.
  const fits = ({ work, element }: Theme) =>
    work ? rule.subject || rule.topics.length === 0 : element || rule.topics.length === 0;
  const fromText = () => themesIn(onWords ? "words" : gist).filter(fits);
  return [...new Set(fromTopics.length > 0 ? fromTopics : fromText())];
}

/** Whether a heading, in a file about all kinds of work, opens the part on how to write. */
export const isOnWriting = (title: string): boolean =>
  /\b(?:writing|docs|documentation|content|prose|editorial|tone|grammar|spelling|terminology|(?<!code |coding )style guide)\b/i.test(
    title,
  ) && !/\b(?:tests?|code|commits?|build\w*|deploy\w*|links|table)\b/i.test(title);
