import type { Fault } from "../../skills/faults/fault.js";
import { linesOf } from "../../skills/markdown/lines.js";
import { findSecrets } from "../../text/secrets.js";

// These are known by the name that they are given, and not by a shape of their own.
const BY_NAME = /password|bearer|basicauth|connection/;
const SAYS_SAMPLE = /example|sample|dummy|placeholder|redacted|x{6}|\.{3}/i;
const STOCK_WORDS =
  /secret|p[a@]ss(?:w[o0]rd)?|admin|token|key|test|temp|fake|demo|mock|change|hunter2|qwerty|abc123/gi;
const COUNTING = ["01234567890", "abcdefghijklmnopqrstuvwxyz"];
const SHORTEST_RANDOM = 12;
// An address of the right form with no key in it has no such run.
const LONG_RUN = /[\w+=-]{16}/;
const NAMED_PUBLIC = /(?:public|publishable)[\w-]{0,20}\W{1,6}$/i;

/** Whether it counts up, as `12345` does, for longer than chance allows. */
function counts(value: string, length: number): boolean {
  const lower = value.toLowerCase();
  return [...lower.slice(length - 1)].some((_, at) =>
    COUNTING.some((run) => run.includes(lower.slice(at, at + length))),
  );
}

/** A value, and whichever of its parts are text in base64, as in a JWT or a Kubernetes secret. */
const readingsOf = (value: string): string[] => [
  value,
  ...value
    .split(".")
    .map((part) => Buffer.from(part, "base64").toString("latin1"))
    .filter((text) => /^[ -~]{4,}$/.test(text)),
];

/** Whether letters and digits alternate as they do in a generated key, and not as in `Summer2024`. */
const isGenerated = (value: string): boolean =>
  value.length >= SHORTEST_RANDOM && (value.match(/\d+|[A-Z]?[a-z]+|[A-Z]+/g) ?? []).length * 4 >= value.length;

/** Only the audit excuses samples. The Safe gate refuses them all, since a wrong refusal costs little and a leak much. */
function judge(kind: string, found: string): "real" | "unsure" | "sample" {
  if (/private-?key/.test(kind)) return found.includes("...") ? "sample" : "real";
  const value = /:\/\/[^\s:/@]*:([^\s@]+)@/.exec(found)?.[1] ?? found;
  if (SAYS_SAMPLE.test(value)) return "sample";
  const readings = readingsOf(value);
  if (!BY_NAME.test(kind)) {
    if (!LONG_RUN.test(value)) return "sample";
    return readings.some((one) => counts(one, 7)) ? "unsure" : "real";
  }
  if (isGenerated(value.replace(STOCK_WORDS, "")) && readings.length === 1) return counts(value, 6) ? "sample" : "real";
  if (readings.some((one) => one.search(STOCK_WORDS) >= 0 || counts(one, 4))) return "sample";
  return isGenerated(value) ? "real" : "unsure";
}

export async function secretsIn(path: string, text: string): Promise<Fault[]> {
  return (await findSecrets(text)).flatMap(({ kind, start, end }): Fault[] => {
    const verdict = judge(kind, text.slice(start, end));
    const isPublic = BY_NAME.test(kind) && NAMED_PUBLIC.test(text.slice(Math.max(0, start - 40), start));
    if (verdict === "sample" || isPublic) return [];
    const isNote = verdict === "unsure";
    const message = isNote
      ? `This may be a secret (${kind}). Unless it is made up, revoke it, then remove it.`
      : `This looks like a secret (${kind}). Revoke it, then remove it.`;
    return [{ path, line: linesOf(text.slice(0, start)).length, kind: "secret", message, isNote }];
  });
}
