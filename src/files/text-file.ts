import { isUtf8 } from "node:buffer";
import { LIMITS } from "../limits.js";
import { decode, type Encoding, UTF8 } from "./encoding.js";

export function countIn(source: string | Buffer, literal: string): number {
  const step = Math.max(typeof source === "string" ? literal.length : Buffer.byteLength(literal), 1);
  let count = 0;
  for (let at = source.indexOf(literal); at >= 0 && at < source.length; at = source.indexOf(literal, at + step))
    count++;
  return count;
}

/** A file that is known to be text. Most references of a skill are only searched, so plain UTF-8 is decoded on demand. */
export class TextFile {
  readonly encoding: Encoding = UTF8;
  private source: string | Buffer;

  /** Throws as `decode` does. */
  constructor(path: string, bytes: Uint8Array) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const isPlain = buffer.length <= LIMITS.fileBytes && buffer[0] !== 0xef && !buffer.includes(0) && isUtf8(buffer);
    if (isPlain) this.source = buffer;
    else ({ text: this.source, encoding: this.encoding } = decode(path, bytes));
  }

  get text(): string {
    if (typeof this.source !== "string") this.source = this.source.toString();
    return this.source;
  }

  count(literal: string): number {
    return countIn(this.source, literal);
  }

  /** Whole lines from the start, of at least about this length. */
  opening(length: number): string {
    const { source } = this;
    const end = source.indexOf("\n", length);
    return typeof source === "string" || end < 0 ? this.text : source.toString("utf8", 0, end);
  }
}
