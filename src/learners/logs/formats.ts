import { isForeign } from "../../files/foreign.js";
import type { LogFormat } from "./entry.js";
import { learnings } from "./formats/learnings.js";
import { memoryYaml } from "./formats/memory-yaml.js";
import { observations } from "./formats/observations.js";
import { selfHeal } from "./formats/self-heal.js";
import { taggedLines } from "./formats/tagged-lines.js";

const FORMATS = [learnings, taggedLines, memoryYaml, observations, selfHeal];

/** One file may hold entries of several formats. */
export const formatsOf = (path: string): LogFormat[] =>
  isForeign(path) ? [] : FORMATS.filter((format) => format.path.test(path));
