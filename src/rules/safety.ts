import { isDefined } from "../collections.js";
import { hiddenCharacter, hostileContent } from "../text/hostile.js";
import { personalData } from "../text/personal-data.js";
import { findSecrets } from "../text/secrets.js";
import { unescaped } from "../text/sentences.js";
import type { Candidate } from "./candidate.js";
import type { Rule } from "./rule.js";

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [];
}

/** Every text of the rule in its raw meaning, by the name of its part. */
function partsOf({ text, why, procedure, example, forms, detector, code, ...rest }: Rule): [string, string[]][] {
  return [
    ["wording", [text, why].filter(isDefined).map(unescaped)],
    ["code", stringsIn(code)],
    ["procedure", stringsIn(procedure).map(unescaped)],
    ["wording", stringsIn(forms)],
    ["detector", stringsIn(detector)],
    ["scope", stringsIn(rest)],
    ["example", stringsIn(example)],
  ];
}

/** Names the kind of danger in raw texts, and never repeats it, since reasons are published. */
export async function dangerIn(texts: readonly string[]): Promise<string | undefined> {
  if (texts.length === 0) return undefined;
  const [secret] = await findSecrets(texts.join("\n"));
  if (secret) return `what looks like a secret (${secret.kind})`;
  return texts.map((text) => hiddenCharacter(text) ?? hostileContent(text) ?? personalData(text)).find(isDefined);
}

/** The Safe gate: the reason for which a candidate is refused, as a sentence. */
export async function whyUnsafe({ rule }: Candidate): Promise<string | undefined> {
  for (const [part, texts] of partsOf(rule)) {
    const danger = await dangerIn(texts);
    if (danger) return `Its ${part} holds ${danger}.`;
  }
  return undefined;
}
