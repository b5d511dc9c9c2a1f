import { isForeign } from "../../files/foreign.js";
import type { LogFormat } from "./entry.js";
import { journal } from "./formats/journal.js";
import { learnings } from "./formats/learnings.js";
import { memoryYaml } from "./formats/memory-yaml.js";
import { observations } from "./formats/observations.js";
import { selfHeal } from "./formats/self-heal.js";
import { taggedLines } from "./formats/tagged-lines.js";

const FORMATS = [learnings, taggedLines, memoryYaml, observations, selfHeal, journal];

/** One file may hold entries of several formats. `isNamed`: the settings say that it is a log. */
export function formatsOf(path: string, isNamed = false): LogFormat[] {
  const known = isForeign(path) ? [] : FORMATS.filter((format) => format.path.test(path));
  if (isNamed && /\.ya?ml$/i.test(path)) return [memoryYaml];
  // Entries with an id turn up in logs of any name.
  return isNamed || known.includes(journal) ? [...new Set([learnings, ...known, journal])] : known;
}
