import { createHash } from "node:crypto";
import type { Signature } from "../git/commits.js";

export const isBot = (login: string): boolean => login.endsWith("[bot]") || login === "Copilot";

export const hasWriteAccess = (login: string): boolean => login.toLowerCase() === "maintainer";

export const idOf = (name: string): number => createHash("sha1").update(name).digest().readUIntBE(0, 3);

/** The account that an address belongs to: its part before the `@`. */
export function loginOf(email: string): string | undefined {
  if (email === "noreply@github.com") return "web-flow";
  return /^(?:\d+\+)?([^@]+)@/.exec(email)?.[1];
}

export const signatureOf = (login: string, date: string): Signature => ({
  name: login,
  email: isBot(login) ? `${idOf(login)}+${login}@users.noreply.github.com` : `${login}@example.com`,
  date,
});

/** The committer of what GitHub itself commits. */
export const webFlow = (date: string): Signature => ({ name: "GitHub", email: "noreply@github.com", date });
