import { countShared, keywords } from "../../text/keywords.js";
import type { RuleFileKind } from "../kinds.js";
import { isOnWriting, THEMES } from "../themes.js";

/** What a rule file does, by what it says of itself. */
export interface Role {
  /** `guides` lays down rules for whatever its reader does. */
  does: "writes" | "reviews" | "chore" | "guides";
  /** What it writes, reviews or guides, if that is the repository's pages or its skills. */
  about?: "content" | "skills";
  /** The one kind of text that it is for, as a stem: `blog`. */
  genre?: string;
}

interface Face {
  kind: RuleFileKind;
  name: string;
  description: string;
  headings: string[];
  text: string;
}

const REVIEWS = /\b(?:review|proofread|copy-?edit|fact-?check)/i;
const WRITES = /\b(?:writ|author|draft|edit|creat|generat)/i;
const GUIDES = /\b(?:style|voice|tone|guidelines?|conventions?|standards?|rules|practices|word choice|terminology)\b/i;
const ON_SKILLS =
  /\b(?:writ|creat|author|review|edit|improv)\w{0,5} (?:\w+ ){0,2}(?:skills|an? (?:new )?(?:agent )?skill|SKILL\.md)/i;

const GENRE =
  /\b(?:blog|changelog|release(?=[ -]notes?)|announcement|newsletter|email|commit|readme|(?:pull[ -]request|pr)(?=s?[ -](?:desc|writ|title)))/i;

const CONTENT = new Set(keywords("docs content prose articles lessons blog tutorials facts markdown asciidoc mdx"));
/** Words that are seldom used of anything but prose. */
export const PROSE = new Set(
  keywords(
    "grammar spelling punctuation prose wording tone voice tense passive contractions pronouns jargon filler comma " +
      "apostrophe exclamation capitalization caption abbreviation acronym english editorial copyedit proofread sentence paragraph",
  ),
);
const WRITING_THEMES = THEMES.filter(({ work }) => !work);

/** How many of the subjects of a style guide its headings take up. */
export function countThemes(headings: readonly string[]): number {
  const words = new Set(keywords(headings.join("\n")));
  return WRITING_THEMES.filter((theme) => countShared(theme.words, words) > 0).length;
}

function doing({ kind, name, description }: Face): Role["does"] {
  if (kind.reviews || REVIEWS.test(name)) return "reviews";
  if (kind.alwaysRead || GUIDES.test(name)) return "guides";
  if (/\b(?:writ|author|creator)/i.test(name)) return "writes";
  // The first verb says what it is for. Later ones are often only the occasion.
  const opening = description
    .replace(/^use (?:this )?(?:skill )?(?:when|for|to) /i, "")
    .split(" ", 2)
    .join(" ");
  if (REVIEWS.test(opening)) return "reviews";
  if (WRITES.test(opening)) return "writes";
  return kind.name !== "skill" || GUIDES.test(description.split(". ")[0] ?? "") ? "guides" : "chore";
}

export function roleOf(face: Face): Role {
  const { kind, name, description, headings, text } = face;
  const does = doing(face);
  if (kind.alwaysRead) {
    const onContent = headings.some(isOnWriting) || countShared(new Set(keywords(name)), CONTENT) > 0;
    return { does, about: onContent ? "content" : undefined };
  }
  if (/\bskills?\b|\b(?:agents|claude)[-.]md\b/i.test(name) || ON_SKILLS.test(description.slice(0, 120)))
    return { does, about: "skills" };
  const said = new Set(keywords(`${name} ${description.slice(0, 200)}`));
  const bare = kind.reviews || /^(?:review|style(?:[-_]?guide)?)$/i.test(name);
  const onContent = countShared(said, PROSE) > 0 || (does !== "chore" && countShared(said, CONTENT) > 0);
  const purpose = description.split(". ")[0] ?? "";
  const genre = GENRE.exec(/\b(?:docs|documentation)\b/i.test(purpose) ? name : `${name} ${purpose}`)?.[0];
  return {
    does,
    genre: genre && keywords(genre)[0],
    about: onContent || (bare && !/\b(?:code|bugs?)\b/i.test(text.slice(0, 1_500))) ? "content" : undefined,
  };
}
