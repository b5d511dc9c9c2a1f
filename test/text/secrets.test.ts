import { expect, test } from "vitest";
import { findSecrets, redact } from "../../src/text/secrets.js";
import { GITHUB_TOKEN } from "../support/words.js";

test("redacts each secret once, and keeps the rest", async () => {
  const body = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASC".repeat(2);
  const key = `${["-----BEGIN", "PRIVATE KEY-----"].join(" ")}\n${body}`;
  expect(await redact(`token=${GITHUB_TOKEN}, then "${key}"`)).toBe('token=[redacted], then "[redacted]"');
  expect(await findSecrets("Set `API_KEY=$MY_KEY_2` or token: process.env.TOKEN_1")).toEqual([]);
});
