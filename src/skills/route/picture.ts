import { countShared, keywords } from "../../text/keywords.js";
import { SearchIndex } from "../../text/search.js";
import type { Library, RuleFile } from "../find/library.js";
import { nameOf } from "../paths.js";
import { scoresIn } from "../scores.js";
import { headingsIn, mentions, type Profile, profilesOf, vocabulary } from "./profile.js";

export interface Scored {
  profile: Profile;
  score: number;
}

// A skill may have hundreds of references. The first headings of each say what it is about.
const PART_HEADINGS = 150;
const SECTION_LENGTH = 800;
// Past this many characters a file adds words, but no subject that its headings do not show.
const INDEXED = 16_000;
const WHOLE_NAME = 5;
const WHOLE_HEADING = 3.5;
const IDENTIFIER = 5;
const IN_PURPOSE = 2.3;
const USUAL_LENGTH = 8_000;
/** Code, a name in camel case, a file's name, or a capitalized name inside a sentence. */
const IDENTIFIERS = /`([^`]{3,60})`|\b(\w{0,40}[a-z][A-Z_]\w*|\w{1,40}\.\w{2,4}\b)|(?<=[a-z,] )([A-Z]\w+)/g;

/** The repository's rule files as homes for a rule, and the search over them. */
export class Picture {
  readonly profiles: Profile[];
  private readonly byFile = new Map<string, Profile>();
  private search?: { index: SearchIndex<Profile>; names: Set<string>[]; headings: Set<string>[][] };

  constructor(readonly library: Library) {
    this.profiles = profilesOf(library);
    for (const profile of this.profiles) {
      for (const { path } of [profile.file, ...profile.parts, ...profile.mirrors]) this.byFile.set(path, profile);
    }
  }

  /** The profile that a file counts with. */
  of(file: RuleFile): Profile | undefined {
    return this.byFile.get(file.path) ?? this.byFile.get(file.owner?.path ?? "");
  }

  /** How much each file is about a text, in the order of `profiles`. */
  about(text: string): Scored[] {
    this.search ??= this.build();
    const { index, names, headings } = this.search;
    const scores = scoresIn(index, this.profiles.length, text);
    const words = vocabulary(text);
    const isSaid = (title: Set<string> | undefined) => title?.size && countShared(title, words) === title.size;
    const titled = headings.map((titles) => titles.some(isSaid));
    const titleShare = WHOLE_HEADING / titled.filter(Boolean).length;
    const named = this.naming(text);
    return this.profiles.map((profile, at) => {
      const found = (scores.get(profile) ?? 0) + (named[at] ?? 0);
      const titles = (isSaid(names[at]) ? WHOLE_NAME : 0) + (titled[at] ? titleShare : 0);
      if (found === 0 || profile.alwaysRead) return { profile, score: found + titles };
      // A long file holds some of any rule's words by chance, unless they are in what it says that it is for.
      const chance = 1.3 * Math.log(Math.min(INDEXED, profile.text.length) / USUAL_LENGTH + 0.1);
      const purpose = mentions(`${profile.name} ${profile.description}`, words) ? IN_PURPOSE : 0;
      return { profile, score: found + titles + purpose - chance };
    });
  }

  /** Shares out points for each identifier among the files that hold it as it is written, references included. */
  private naming(text: string): number[] {
    const points = this.profiles.map(() => 0);
    for (const [, ...forms] of [...text.matchAll(IDENTIFIERS)].slice(0, 4)) {
      const name = (forms.find(Boolean) ?? "").replace(/\(\)$/, "(");
      const weights = this.profiles.map(({ file, parts }) => {
        const count = [file, ...parts].reduce((sum, one) => sum + this.library.workspace.count(one.path, name), 0);
        return Math.log1p(count) ** 2;
      });
      const total = weights.reduce((sum, weight) => sum + weight, 0.5);
      for (const [at, weight] of weights.entries()) points[at] = (points[at] ?? 0) + (IDENTIFIER * weight) / total;
    }
    return points;
  }

  private build() {
    const { profiles, library } = this;
    const firstHeadings = (part: RuleFile, most: number) => {
      const early = headingsIn(library.workspace.opening(part.path, Math.ceil(most) * SECTION_LENGTH), most);
      return early.length >= most ? early : headingsIn(library.text(part), most);
    };
    const partTitles = ({ parts }: Profile) =>
      parts.flatMap((part) => [nameOf(part.path), ...firstHeadings(part, PART_HEADINGS / parts.length)]);
    const index = new SearchIndex(profiles, {
      name: { text: ({ name }) => name, weight: 3.5 },
      description: { text: ({ description }) => description, weight: 3 },
      headings: { text: ({ headings }) => headings.join("\n"), weight: 1.7 },
      text: { text: ({ text }) => text.slice(0, INDEXED), weight: 2.3 },
      parts: { text: (profile) => partTitles(profile).join("\n"), weight: 1.4 },
    });
    // A word in many names, such as the product's, tells none of them apart.
    const counts = new Map<string, number>();
    for (const word of profiles.flatMap(({ name }) => [...vocabulary(name)]))
      counts.set(word, (counts.get(word) ?? 0) + 1);
    const tells = (word: string) => (counts.get(word) ?? 0) < Math.max(2, profiles.length / 3);
    const names = profiles.map(({ name }) => new Set(keywords(name).filter(tells)));
    return { index, names, headings: profiles.map(({ headings }) => headings.map(vocabulary)) };
  }
}

const pictures = new WeakMap<Library, { picture: Picture; paths: string }>();

/** Drawn again only when a file comes or goes, so the rules that one run adds do not sway where the next go. */
export function pictureOf(library: Library): Picture {
  const paths = library.files.map(({ path }) => path).join("\n");
  const known = pictures.get(library);
  if (known?.paths === paths) return known.picture;
  const picture = new Picture(library);
  pictures.set(library, { picture, paths });
  return picture;
}
