import { createPrivateKey } from "node:crypto";
import { getPrivateKey } from "@probot/get-private-key";
import { z } from "zod";
import { InputError, messageOf } from "../errors.js";

const number = (fallback: number, least: number, most: number) => {
  const error = `a number from ${least} to ${most}`;
  return z.coerce.number({ error }).min(least, { error }).max(most, { error }).default(fallback);
};
const choice = <const T extends string[]>(...choices: T) => z.enum(choices, { error: `one of ${choices.join(", ")}` });
const text = z.string().optional();

const envSchema = z.object({
  APP_ID: z
    .string()
    .regex(/^[1-9]\d*$/, "the App's number, from its settings page")
    .optional(),
  WEBHOOK_SECRET: text,
  PORT: number(3000, 0, 65_535).pipe(z.int("a whole number")),
  HOST: z.string().default("localhost"),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "an address such as redis://localhost:6379" }).optional(),
  GITHUB_API_URL: z.url({ protocol: /^https?$/, error: "an address such as https://api.github.com" }).optional(),
  GHE_HOST: text,
  GHE_PROTOCOL: choice("https", "http").default("https"),
  LOG_LEVEL: choice("trace", "debug", "info", "warn", "error", "fatal").default("info"),
  LOG_FORMAT: choice("json", "pretty").optional(),
  NODE_ENV: text,
  CODIFY_CATCH_UP_MINUTES: number(360, 0.01, 10_080),
  CODIFY_LOCK_SECONDS: number(30, 1, 3600),
});

export type Config = ReturnType<typeof readConfig>;
export type Credentials = NonNullable<Config["credentials"]>;

/** The operator's settings. An empty variable counts as unset. Messages never show a value, which may be a secret. */
export function readConfig(given: NodeJS.ProcessEnv) {
  const parsed = envSchema.safeParse(Object.fromEntries(Object.entries(given).filter(([, value]) => value)));
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.map(({ path, message }) => `${String(path[0])} must be ${message}.`).join(" "),
    );
  }
  const env = parsed.data;
  const enterprise = env.GHE_HOST && `${env.GHE_PROTOCOL}://${env.GHE_HOST}/api/v3`;
  const production = env.NODE_ENV === "production";
  const registered = production || env.APP_ID || given.PRIVATE_KEY || given.PRIVATE_KEY_PATH;
  return {
    port: env.PORT,
    host: env.HOST,
    redisUrl: env.REDIS_URL,
    baseUrl: env.GITHUB_API_URL?.replace(/\/$/, "") ?? enterprise ?? "https://api.github.com",
    logLevel: env.LOG_LEVEL,
    logFormat: env.LOG_FORMAT ?? (production ? "json" : "pretty"),
    catchUpMs: env.CODIFY_CATCH_UP_MINUTES * 60_000,
    lockMs: Math.round(env.CODIFY_LOCK_SECONDS * 1000),
    /** Undefined when the App has yet to be registered. */
    credentials: registered
      ? {
          appId: required("APP_ID", env.APP_ID),
          // Probot would fall back on a secret that everyone knows.
          secret: required("WEBHOOK_SECRET", env.WEBHOOK_SECRET),
          privateKey: required("PRIVATE_KEY or PRIVATE_KEY_PATH", readPrivateKey(given)),
        }
      : undefined,
  };
}

function required(name: string, value: string | undefined): string {
  if (value) return value;
  throw new InputError(
    `${name} is not set. Take it from the App's settings page. ` +
      "To register a new App, run `codify serve` with no APP_ID, private key or NODE_ENV=production.",
  );
}

function readPrivateKey(env: NodeJS.ProcessEnv): string | undefined {
  try {
    const key = getPrivateKey({ env }) ?? undefined;
    if (key) createPrivateKey(key);
    return key;
  } catch (error) {
    const cause = messageOf(error).replace("[@probot/get-private-key] ", "");
    throw new InputError(`Cannot read the private key. Use the .pem file from the App's settings page. (${cause})`);
  }
}
