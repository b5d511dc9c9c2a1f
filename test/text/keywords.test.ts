import { describe, expect, it } from "vitest";
import { keywords } from "../../src/text/keywords.js";

describe("keywords", () => {
  it.each([
    ["apply", "applies applied applying"],
    ["migration", "migrate migrations migrating"],
    ["format", "formats formatted formatting"],
    ["capitalize", "capitalise capitalisation uppercase"],
    ["heading", "headings headers"],
  ])("gives one stem to the forms of %s", (word, forms) => {
    expect(new Set(keywords(forms))).toEqual(new Set(keywords(word)));
  });

  it.each([
    ["apply", "app"],
    ["heading", "head"],
    ["settings", "set"],
    ["important", "import"],
  ])("keeps %s apart from %s", (one, other) => {
    expect(keywords(one)).not.toEqual(keywords(other));
  });
});
