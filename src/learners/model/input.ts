import { groupBy } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import type { Rule } from "../../rules/rule.js";
import type { Skills } from "../../skills/open.js";
import { shorten } from "../../text/inert.js";
import { keywords } from "../../text/keywords.js";
import { redact } from "../../text/secrets.js";
import { similarity } from "../../text/similarity.js";
import { aroundChange } from "./excerpt.js";

// In characters. A usual PR fills a small part of one batch.
const BATCH = 40_000;
const SIDE = 800;
const MARGIN = 120;
const GUIDANCE = 6_000;

const MOST_EXISTING = 20;
const MOST_PENDING = 30;

const sizeOf = ({ path, before, after, comment }: Correction): number =>
  [...aroundChange(before, after, MARGIN), comment?.body ?? ""].reduce(
    (size, text) => size + Math.min(text.length, SIDE),
    path.length + 70,
  );

/** Packs from the oldest on, so that earlier batches stay the same as history grows, and keeps each PR together. */
export function batchesOf(corrections: readonly Correction[]): Correction[][] {
  const batches: Correction[][] = [];
  let room = 0;
  const reserve = (size: number) => {
    if (size <= room) return;
    if (batches.at(-1)?.length !== 0) batches.push([]);
    room = BATCH;
  };
  for (const ofPull of groupBy(corrections, ({ pull }) => pull).values()) {
    reserve(ofPull.reduce((size, correction) => size + sizeOf(correction), 0));
    for (const correction of ofPull) {
      const size = sizeOf(correction);
      reserve(size);
      batches.at(-1)?.push(correction);
      room -= size;
    }
  }
  return batches;
}

/** Secrets go before the text is cut, since half a key is no longer recognised. */
const clean = async (text: string, length: number): Promise<string> => shorten(await redact(text), length);

// A line alone does not show that it is code.
const BLOCKS: [RegExp, string][] = [
  [/^(?:fence|code|doctest|indented)/, "code"],
  [/^front-matter/, "front matter"],
];

async function shown({ id, path, before, after, context, comment }: Correction) {
  const [old, fresh] = aroundChange(await redact(before), await redact(after), MARGIN).map((side) =>
    shorten(side, SIDE),
  );
  return {
    id,
    path: await redact(path),
    in: BLOCKS.find(([opener]) => opener.test(context.after))?.[1],
    before: old,
    after: fresh,
    comment: comment && (await clean(comment.body, SIDE)),
  };
}

const gistOf = ({ before, after, comment }: Correction): string =>
  shorten([...aroundChange(before, after, 0), comment?.body ?? ""].join(" "), SIDE);

export interface Context {
  pending: readonly Rule[];
  skills: Pick<Skills, "related" | "guidance">;
}

/** A heading or a label states no rule, however well its words match. */
const statesRule = (text: string): boolean => keywords(text).length >= 3 && !text.endsWith(":");

/** The existing rules that are like the most of these texts, each with its place. */
export async function relatedRules(skills: Context["skills"], texts: readonly string[], most: number) {
  const each = Math.max(2, Math.ceil(most / texts.length));
  const found = texts.flatMap((text) =>
    skills
      .related(text, each * 3)
      .filter(({ text }) => statesRule(text))
      .slice(0, each),
  );
  const ranked = [...groupBy(found, ({ text }) => text).values()].sort((a, b) => b.length - a.length).slice(0, most);
  const rules = ranked.flatMap((same) => same.slice(0, 1));
  return Promise.all(
    rules.map(async ({ path, line, text }) => ({ at: `${path}:${line}`, text: await clean(text, 300) })),
  );
}

/** What the model is shown, with every secret removed, and the places of the existing rules in it. */
export async function modelInputOf(batch: readonly Correction[], { pending, skills }: Context) {
  const gists = batch.map(gistOf);
  const existing = await relatedRules(skills, gists, MOST_EXISTING);
  const all = gists.join(" ");
  const nearest = pending.map((rule) => ({
    rule,
    score: similarity(`${rule.text} ${rule.example?.wrong ?? ""}`, all),
  }));
  const guidance = skills.guidance();
  const input = {
    corrections: await Promise.all(batch.map(shown)),
    existing,
    pending: await Promise.all(
      nearest
        .sort((a, b) => b.score - a.score)
        .slice(0, MOST_PENDING)
        .map(async ({ rule }) => ({ id: rule.id, text: await clean(rule.text, 300) })),
    ),
    guidance: await Promise.all(
      guidance.map(async ({ path, heading, text }) => ({
        path,
        heading,
        text: await clean(text, Math.ceil(GUIDANCE / guidance.length)),
      })),
    ),
  };
  return { text: JSON.stringify(input), places: new Set(existing.map(({ at }) => at)) };
}
