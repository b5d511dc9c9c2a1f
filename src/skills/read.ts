import { unique } from "../collections.js";
import type { Rule } from "../rules/rule.js";
import type { Library } from "./find/library.js";
import type { Scopes } from "./find/scope.js";
import { linesOf } from "./markdown/lines.js";
import { statementsOf } from "./markdown/statements.js";
import { aimOf, coversPaths, pathsOf } from "./route/guides.js";
import { pictureOf } from "./route/picture.js";
import type { Profile } from "./route/profile.js";
import { namedFile, routeOf } from "./route/route.js";

export interface Guidance {
  path: string;
  heading: string;
  text: string;
}

/** The files to compare a rule with: where it would go, then the others that are read for the same work. */
export function rulingFiles(library: Library, scopes: Scopes, rule: Rule): { path: string; text: string }[] {
  const picture = pictureOf(library);
  const { file, runnerUp } = routeOf(library, scopes, rule);
  const home = picture.of(file);
  // A rule for one skill is compared with the files that are always read, and not with other skills.
  const narrow = rule.subject === "skills" || namedFile(library, rule) !== undefined;
  const paths = pathsOf(rule, scopes);
  const applies = (profile: Profile) => {
    const { kind } = profile.file;
    if (profile.file === runnerUp) return true;
    if (profile.about === "skills" || (narrow && (kind.name === "skill" || kind.scopeKey))) return false;
    // A file that writes one kind of page is not read for the others.
    if (profile.does === "writes" && aimOf(profile, paths) < 0) return false;
    // A skill for some other task is not read when content is written or reviewed.
    return (
      (kind.name !== "skill" || (!rule.subject && profile.about === "content")) && coversPaths(profile, paths, 0.5)
    );
  };
  const profiles = [...(home ? [home] : []), ...picture.profiles.filter((one) => one !== home && applies(one))];
  const named = library.files.filter(({ kind, owner }) => kind.name === "named" && !owner);
  const files = unique([file, ...profiles.flatMap((profile) => [profile.file, ...profile.parts]), ...named]);
  return files
    .filter(({ path }) => library.workspace.has(path))
    .map((one) => ({ path: one.path, text: library.text(one) }));
}

export function guidance(library: Library): Guidance[] {
  return library.files.flatMap((file) => {
    const text = library.text(file);
    const headings = statementsOf(text).filter(({ kind }) => kind === "heading");
    return headings.flatMap(({ text: heading, line, under }, at) => {
      if (!/^(improvement guide|feedback signals)$/i.test(heading)) return [];
      const next = headings.find((other, place) => place > at && other.under.length <= under.length);
      const body = linesOf(text)
        .slice(line + 1, next?.line)
        .join("\n");
      return [{ path: file.path, heading, text: body.replace(/^[=-]+\n/, "").trim() }];
    });
  });
}
