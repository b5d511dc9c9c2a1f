import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../../src/files/encoding.js";
import { TextFile } from "../../src/files/text-file.js";

const textOf = (minLength) =>
  fc.array(fc.constantFrom("a", "b", "é", "→", "😀", "\n", "\r\n"), { minLength }).map((parts) => parts.join(""));

test("a file reads and counts the same before and after it is decoded", () => {
  const encodings = fc.constantFrom(
    { charset: "utf-8", bom: false },
    { charset: "utf-8", bom: true },
    { charset: "utf-16le", bom: true },
  );
  const property = fc.property(textOf(0), textOf(1), encodings, fc.nat(12), (text, long, encoding, length) => {
    const literal = [...long].slice(0, 2).join("");
    const bytes = encode(text, encoding);
    const file = new TextFile("a.md", bytes);
    const count = file.count(literal);
    expect(count).toBe(text.split(literal).length - 1);
    expect(`${text}\n`.startsWith(`${file.opening(length)}\n`)).toBe(true);
    expect({ text: file.text, encoding: file.encoding }).toEqual(decode("a.md", bytes));
    expect(file.count(literal)).toBe(count);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test.each([
  [[0x61, 0xe9, 0x62], /not valid UTF-8/],
  [[0x61, 0x62, 0], /binary data/],
])("bytes that are no text are refused at once", (bytes, message) => {
  expect(() => new TextFile("a.md", Uint8Array.from(bytes))).toThrow(message);
});
