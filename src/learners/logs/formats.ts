import type { LogFormat } from "./entry.js";
import { learnings } from "./formats/learnings.js";
import { memoryYaml } from "./formats/memory-yaml.js";
import { observations } from "./formats/observations.js";
import { selfHeal } from "./formats/self-heal.js";
import { taggedLines } from "./formats/tagged-lines.js";

const FORMATS = [learnings, taggedLines, memoryYaml, observations, selfHeal];

// Other people's logs, and samples.
const FOREIGN = /(?:^|\/)(?:node_modules|vendor|third_party|fixtures|__fixtures__|testdata)\//;

/** One file may hold entries of several formats. */
export const formatsOf = (path: string): LogFormat[] =>
  FOREIGN.test(path) ? [] : FORMATS.filter((format) => format.path.test(path));
