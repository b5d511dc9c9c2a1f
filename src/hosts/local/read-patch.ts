import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { InputError, messageOf } from "../../errors.js";
import { type FilePatch, parsePatch } from "../../files/patch.js";

/** `-` is standard input. */
export async function readPatch(path: string): Promise<FilePatch[]> {
  const name = path === "-" ? "Standard input" : path;
  const bytes = await (path === "-" ? buffer(process.stdin) : readFile(path)).catch((error) => {
    throw new InputError(`Cannot read ${path} (${messageOf(error)}). Check the path.`);
  });
  return parsePatch(name, bytes);
}
