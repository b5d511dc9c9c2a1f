import { keywords } from "../../text/keywords.js";
import type { Library, RuleFile } from "../find/library.js";
import { byText } from "../markdown/by-text.js";
import { fieldOf } from "../markdown/front-matter.js";
import { statementsOf } from "../markdown/statements.js";
import { nameOf } from "../paths.js";
import { isOnWriting, type Theme, themesIn } from "../themes.js";

/** What a rule file says that it is about. */
export interface Profile {
  file: RuleFile;
  name: Set<string>;
  /** The words of its description and its title. */
  about: Set<string>;
  /** What its headings are about. */
  themes: Set<Theme>;
  hasWritingPart: boolean;
}

const read = byText((text) => {
  const headings = statementsOf(text).filter(({ kind }) => kind === "heading");
  const titles = headings.map((heading) => heading.text).join("\n");
  const about = new Set(keywords(`${fieldOf(text, "description")?.value ?? ""} ${headings[0]?.text ?? ""}`));
  return {
    about,
    themes: new Set(themesIn(titles)),
    hasWritingPart: headings.some(({ text: title }) => isOnWriting(title)),
  };
});

export const profileOf = (library: Library, file: RuleFile): Profile => ({
  file,
  name: new Set(keywords(nameOf(file.path))),
  ...read(library.text(file)),
});

export const vocabulary = (words: string): Set<string> => new Set(keywords(words));

/** Whether it is about writing skills, and not one more skill. */
export const isAboutSkills = ({ name, file }: Profile, library: Library): boolean =>
  name.has("skill") ||
  /\b(?:writ|creat|author|review|edit|improv)\w{0,5} (?:\w+ ){0,2}(?:skills|a (?:new )?skill|SKILL\.md)/i.test(
    fieldOf(library.text(file), "description")?.value ?? "",
  );
