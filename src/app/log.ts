import { type Logger, pino } from "pino";
import pretty from "pino-pretty";
import type { Config } from "./config.js";

const BAD_SIGNATURE = "If GitHub sent this delivery, WEBHOOK_SECRET is not the secret on the App's settings page.";

/** Probot's errors carry the whole delivery, which anyone can send, and which may hold a private repository's text. */
function withoutDelivery({ message, stack }: Error) {
  return /signature does not match/.test(message) ? { remedy: BAD_SIGNATURE } : { stack };
}

export function createLog({ logLevel, logFormat }: Config): Logger {
  const stream =
    logFormat === "pretty" ? pretty({ sync: true, singleLine: true, ignore: "pid,hostname,req,res" }) : undefined;
  return pino({ level: logLevel, serializers: { err: withoutDelivery } }, stream ?? process.stdout);
}
