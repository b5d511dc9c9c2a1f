// Each set is for use inside a character class. Rule ids depend on how words are split, so keep the sets apart.

const unspacedBy = (property: "sc" | "scx"): string =>
  String.raw`\p{${property}=Han}\p{${property}=Hiragana}\p{${property}=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;

/** Scripts that put no spaces between words. */
export const UNSPACED = unspacedBy("sc");

/** Also the signs that Chinese and Japanese share, such as `ー` and `。`. */
export const UNSPACED_WITH_SIGNS = unspacedBy("scx");

/** Also the long-vowel mark, and Hangul, whose particles join the word before them. */
export const UNSPACED_OR_HANGUL = String.raw`${UNSPACED}\p{sc=Hangul}ー`;
