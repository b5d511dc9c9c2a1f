import { z } from "zod";
import { COMPARE_INSTRUCTIONS } from "../learners/model/prompt.js";
import type { Candidate } from "../rules/candidate.js";
import type { Rule } from "../rules/rule.js";
import { whyUnsafe } from "../rules/safety.js";
import type { ExistingRule } from "../skills/novelty/said.js";
import { steersModel } from "../text/hostile.js";
import { redact } from "../text/secrets.js";
import { askModel } from "./ask-model.js";
import type { Draft } from "./draft.js";

const MOST_RULES = 20;
// A paraphrase may share few words, so the model sees more than the words would call near.
const LEAST_LIKENESS = 0.15;

const place = z.string().nullish();
const verdictsSchema = z.array(z.object({ rule: z.int(), repeats: place, contradicts: place }));

/**
 * Lets the model say which stated and logged rules repeat or reverse one of the few most like them. It can only choose
 * among those, and the New gate then decides. The model's own proposals were compared when it made them.
 */
export async function judgeNovelty(draft: Draft, candidates: readonly Candidate[]): Promise<void> {
  if (!draft.model) return;
  const { novelty } = draft.skills;
  const open: { rule: Rule; near: { said: ExistingRule; at: string }[] }[] = [];
  for (const candidate of candidates) {
    const { rule, basis } = candidate;
    if (open.length >= MOST_RULES) break;
    if ((basis !== "stated" && basis !== "log") || novelty.isJudged(rule) || draft.skills.locate(rule.id)) continue;
    // The words of an unsafe rule go nowhere.
    if (await whyUnsafe(candidate)) continue;
    const near = novelty
      .neighbours(rule)
      .filter(({ likeness, said }) => likeness >= LEAST_LIKENESS && !steersModel(said.excerpt));
    if (near.length > 0 && !near[0]?.sure)
      open.push({ rule, near: near.map(({ said }) => ({ said, at: `${said.path}:${said.line}` })) });
  }
  if (open.length === 0) return;

  const shown = async ({ said, at }: (typeof open)[number]["near"][number]) => ({
    at,
    text: await redact(said.excerpt),
  });
  const question = await Promise.all(
    open.map(async ({ rule, near }, number) => ({
      rule: number,
      text: rule.text,
      existing: await Promise.all(near.map(shown)),
    })),
  );
  const otherwise = "New rules were compared with the existing ones by their words alone.";
  const verdicts = await askModel(draft, COMPARE_INSTRUCTIONS, question, verdictsSchema, otherwise);
  for (const [number, { rule, near }] of open.entries()) {
    const { repeats, contradicts } = verdicts?.find((verdict) => verdict.rule === number) ?? {};
    const named = repeats ?? contradicts;
    // An answer that names a rule it was not shown says nothing of those that it was.
    const counts = verdicts && (!named || near.some(({ at }) => at === named));
    const verdictOn = (at: string) => (at === contradicts ? "opposite" : at === repeats ? "same" : undefined);
    novelty.accept(rule, counts ? near.map(({ said, at }) => [said, verdictOn(at)]) : []);
  }
}
