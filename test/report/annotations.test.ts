import fc from "fast-check";
import { expect, test } from "vitest";
import { annotation } from "../../src/report/annotations.js";
import { userText } from "../support/user-text.js";

const SEEDED = { seed: 7, numRuns: 500 };

test("any text stays within one workflow command", () => {
  const property = fc.property(userText, (text) => {
    const command = annotation({
      path: text,
      line: 1,
      column: 2,
      rule: "abc123",
      found: text,
      suggestion: text,
      message: text,
    });
    expect(command).toMatch(/^::warning file=[^:,\r\n]*,line=1,col=2,title=Codify abc123::[^\r\n]*$/);
  });
  fc.assert(property, SEEDED);
});
