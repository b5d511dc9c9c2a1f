import { unique } from "../../collections.js";
import type { Rule } from "../../rules/rule.js";
import { shorten } from "../../text/inert.js";
import type { Library } from "../find/library.js";
import type { Scopes } from "../find/scope.js";
import { outlineOf } from "../markdown/outline.js";
import { rankSections } from "../place/rank.js";
import { isNegative } from "../place/sections.js";
import { isForCheckAlone } from "../unmarked.js";
import { pictureOf } from "./picture.js";
import { routeOf } from "./route.js";

const MOST_FILES = 4;
const MOST_SECTIONS = 6;

/** A file that could take a rule, as a model is shown it. */
export interface HomeChoice {
  path: string;
  purpose: string;
  alwaysRead: boolean;
  covers: string[];
  sections: string[];
}

/** The best few files for a rule, each with its best few sections. None if the rule's place is settled. */
export function choicesFor(library: Library, scopes: Scopes, rule: Rule): HomeChoice[] {
  if (rule.skill || rule.home || rule.procedure || rule.written || isForCheckAlone(rule)) return [];
  const picture = pictureOf(library);
  const { file, others } = routeOf(library, scopes, rule);
  return [file, ...others].slice(0, MOST_FILES).flatMap((one) => {
    const profile = picture.of(one);
    if (profile?.file !== one || !profile.editable) return [];
    const { description, alwaysRead, covers } = profile;
    const ranked = rankSections(outlineOf(library.text(one)), rule).map(({ section }) => section);
    const titles = ranked.filter((section) => section.depth > 1 && !isNegative(section)).map(({ title }) => title);
    return {
      path: one.path,
      purpose: shorten(description, 300),
      alwaysRead,
      covers,
      sections: unique(titles).slice(0, MOST_SECTIONS),
    };
  });
}

/** The path of the rule file that has this path or name, if Codify could have chosen it itself. */
export function homeCalled(library: Library, given: string): string | undefined {
  const { profiles } = pictureOf(library);
  return profiles.find(
    ({ file, mirrors, name }) => name === given || [file, ...mirrors].some(({ path }) => path === given),
  )?.file.path;
}
