import type { Logs } from "../learners/logs/read.js";
import { code } from "../text/inert.js";

/** One list item for each log that was found. */
export const describeLogs = (found: Logs["found"] = []): string[] =>
  found.map(({ path, entries }) => `- ${code(path)}: ${entries} ${entries === 1 ? "entry" : "entries"} read`);

export const renderLogs = (found: Logs["found"] = []): string =>
  found.length > 0 ? ["## Logs", "", ...describeLogs(found)].join("\n") : "";
