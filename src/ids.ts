import { createHash } from "node:crypto";

/** Letters and digits that depend on `parts` alone, so that an id is the same on every run and machine. */
export function stableId(parts: readonly (string | number)[], length: number): string {
  const digest = createHash("sha256").update(parts.join("\0")).digest();
  return digest.readBigUInt64BE().toString(36).padStart(length, "0").slice(-length);
}

/** `key` says what the rule means, not how it is worded: `term:github`, `convention:own-links`. */
export const ruleId = (key: string): string => stableId(["rule", key], 6);
