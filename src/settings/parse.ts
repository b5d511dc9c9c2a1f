import { z } from "zod";
import { decode } from "../files/encoding.js";
import { readYaml } from "../files/yaml.js";
import { DEFAULT_SETTINGS, SETTINGS_PATH, type Settings, settingsSchema } from "./schema.js";

function keysAt(path: readonly PropertyKey[]): string[] {
  let schema: unknown = settingsSchema;
  for (const key of path) {
    const field = schema instanceof z.ZodObject ? schema.shape[String(key)] : undefined;
    schema = field instanceof z.ZodPrefault ? field.unwrap() : field;
  }
  return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
}

/** A key whose entries are all commented out reads as null, and means the default. */
function withoutNulls(value: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value) || depth > 1) return value;
  const entries = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(entries.map(([key, field]) => [key, withoutNulls(field, depth + 1)]));
}

export function parseSettings(bytes: Uint8Array | undefined): Settings {
  if (!bytes) return DEFAULT_SETTINGS;
  return readYaml(decode(SETTINGS_PATH, bytes).text, {
    name: SETTINGS_PATH,
    schema: z.preprocess((value) => withoutNulls(value), settingsSchema),
    remedy: "Correct it, or remove it to use the default.",
    keysAt,
  });
}
