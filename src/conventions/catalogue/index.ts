import type { Convention } from "../convention.js";
import { ASCIIDOC } from "./asciidoc.js";
import { CODE_BLOCKS } from "./code-blocks.js";
import { COMMAS } from "./commas.js";
import { FORMATTING } from "./formatting.js";
import { FRONT_MATTER } from "./front-matter.js";
import { GRAMMAR } from "./grammar.js";
import { HEADINGS } from "./headings.js";
import { IMAGES } from "./images.js";
import { INLINE_CODE } from "./inline-code.js";
import { INSTRUCTIONS } from "./instructions.js";
import { LINK_TARGETS } from "./link-targets.js";
import { LINK_TEXT } from "./link-text.js";
import { LISTS } from "./lists.js";
import { NAMES } from "./names.js";
import { PUNCTUATION } from "./punctuation.js";
import { SLIPS } from "./slips.js";
import { SPACING } from "./spacing.js";
import { SPELLING } from "./spelling.js";
import { TONE } from "./tone.js";
import { VOICE } from "./voice.js";
import { WORDS } from "./words.js";

/** The catalogue, under the headings that its page of docs has. */
export const SECTIONS: Record<string, Convention[]> = {
  "Link targets": LINK_TARGETS,
  "Link text": LINK_TEXT,
  Headings: HEADINGS,
  "Voice and person": VOICE,
  Instructions: INSTRUCTIONS,
  Tone: TONE,
  "Word choice": WORDS,
  Grammar: GRAMMAR,
  "Spelling and hyphens": SPELLING,
  Names: NAMES,
  Commas: COMMAS,
  Punctuation: PUNCTUATION,
  Spacing: SPACING,
  Slips: SLIPS,
  Lists: LISTS,
  "Inline code": INLINE_CODE,
  "Code blocks": CODE_BLOCKS,
  "Emphasis and admonitions": FORMATTING,
  Images: IMAGES,
  "Front matter": FRONT_MATTER,
  AsciiDoc: ASCIIDOC,
};

export const CATALOGUE: Convention[] = Object.values(SECTIONS).flat();
