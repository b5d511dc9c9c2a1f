import { expect, test } from "vitest";
import { code, prose } from "../../src/text/inert.js";

test.each([
  ["Ask @someone about #12.", "Ask `@someone` about `#12`."],
  ["Run !`rm`", "Run ! `rm`"],
  ["Keep `a*b` but not a*b", "Keep `a*b` but not a\\*b"],
  ["# <b>", "\\# \\<b\\>"],
])("%j becomes %j", (text, inert) => expect(prose(text)).toBe(inert));

test("a code span holds backticks", () => expect(code("a `b`")).toBe("`` a `b` ``"));
