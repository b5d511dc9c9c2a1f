import { InputError } from "../errors.js";
import { LIMITS } from "../limits.js";

export interface Encoding {
  charset: "utf-8" | "utf-16le" | "utf-16be";
  bom: boolean;
}

export const UTF8: Encoding = { charset: "utf-8", bom: false };

function detect(bytes: Uint8Array): Encoding {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { charset: "utf-8", bom: true };
  if (first === 0xff && second === 0xfe) return { charset: "utf-16le", bom: true };
  if (first === 0xfe && second === 0xff) return { charset: "utf-16be", bom: true };
  // With no mark, UTF-16 shows by the zero half of a first ASCII character.
  if (first && second === 0) return { charset: "utf-16le", bom: false };
  if (first === 0 && second) return { charset: "utf-16be", bom: false };
  return UTF8;
}

/** The text has no byte-order mark and keeps its line ends. Throws an InputError rather than guess. */
export function decode(path: string, bytes: Uint8Array): { text: string; encoding: Encoding } {
  if (bytes.length > LIMITS.fileBytes) {
    throw new InputError(`${path} has ${bytes.length} bytes, over the limit of ${LIMITS.fileBytes}. Split the file.`);
  }
  const encoding = detect(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding.charset, { fatal: true }).decode(bytes);
  } catch {
    const line = decodeLoosely(bytes).split("\ufffd")[0]?.split("\n").length;
    throw new InputError(
      `${path} is not valid UTF-8 or UTF-16 at line ${line}; it may be in a legacy code page. Save it as UTF-8.`,
    );
  }
  if (text.includes("\0")) throw new InputError(`${path} holds binary data. Save it as UTF-8 text, or exclude it.`);
  return { text, encoding };
}

/** For a patch, whose files need not share an encoding. Bytes that are not text become U+FFFD. */
export const decodeLoosely = (bytes: Uint8Array): string => new TextDecoder(detect(bytes).charset).decode(bytes);

/** Undefined for a file that is missing or is not text. */
export function textOrNothing(bytes: Uint8Array | undefined): string | undefined {
  try {
    return bytes && decode("", bytes).text;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function encode(text: string, { charset, bom }: Encoding = UTF8): Uint8Array {
  const bytes = Buffer.from(bom ? `\ufeff${text}` : text, charset === "utf-8" ? "utf8" : "utf16le");
  return charset === "utf-16be" ? bytes.swap16() : bytes;
}
