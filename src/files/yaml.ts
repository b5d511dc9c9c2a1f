import { closest } from "fastest-levenshtein";
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { InputError, messageOf } from "../errors.js";

export const FORMAT_VERSION = 1;

type Path = readonly PropertyKey[];

interface YamlFile<T> {
  name: string;
  schema: z.ZodType<T>;
  /** One sentence on how to mend the file. */
  remedy: string;
  /** Whether it has a `version`, which must not be newer than ours. */
  versioned?: boolean;
  /** The keys that are valid at a path, to suggest one for a misspelt key. */
  keysAt?: (path: Path) => string[];
}

/** The parser takes a lone carriage return for part of a line. Offsets stay as they are. */
export const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, "\n");

/** Where a key stands, or the nearest thing above it that exists. */
function offsetOf(document: Document, path: Path): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

function explainIssue<T>(issue: z.core.$ZodIssue, { keysAt }: YamlFile<T>): { path: Path; cause: string } {
  if (issue.code !== "unrecognized_keys") {
    return { path: issue.path, cause: `${issue.path.join(".") || "the file"} is wrong (${issue.message}).` };
  }
  const key = issue.keys[0] ?? "";
  const path = [...issue.path, key];
  const guess = keysAt && closest(key, keysAt(issue.path));
  return { path, cause: `unknown key "${path.join(".")}".${guess ? ` Did you mean "${guess}"?` : ""}` };
}

/** Every fault is an InputError with the file, the line and the remedy. */
export function readYaml<T>(text: string, file: YamlFile<T>): T {
  const lineCounter = new LineCounter();
  const fault = (offset: number, cause: string) =>
    new InputError(`${file.name}:${lineCounter.linePos(offset).line || 1}: ${cause} ${file.remedy}`);
  const document = parseDocument(withLineFeeds(text), { lineCounter, prettyErrors: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) throw fault(error.pos[0], `not valid YAML (${error.message}).`);

  let data: { version?: unknown };
  try {
    data = document.toJS() ?? {};
  } catch (cause) {
    throw fault(0, `not valid YAML (${messageOf(cause)}). Put quotes around a value that starts with "*".`);
  }
  if (file.versioned && typeof data.version === "number" && data.version > FORMAT_VERSION) {
    throw new InputError(
      `${file.name} has version ${data.version}, newer than the version ${FORMAT_VERSION} that this Codify reads. Upgrade Codify.`,
    );
  }
  const result = file.schema.safeParse(data);
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, 5).map((issue) => explainIssue(issue, file));
  throw new InputError(faults.map(({ path, cause }) => fault(offsetOf(document, path), cause).message).join("\n"));
}
