import { groupBy, isDefined, unique } from "../../collections.js";
import type { Correction } from "../../corrections/correction.js";
import { InputError, messageOf, type Skipped } from "../../errors.js";
import type { Candidate } from "../../rules/candidate.js";
import type { Rule } from "../../rules/rule.js";
import { isRuleFile } from "../../skills/paths.js";
import { hiddenCharacter, hostileContent } from "../../text/hostile.js";
import { code, oneLine, prose, shorten } from "../../text/inert.js";
import { asSentence } from "../../text/sentences.js";
import { saysTheSame } from "../../text/similarity.js";
import { ruleFromWords } from "../stated/state.js";
import { shows, tidyExample } from "./example.js";
import { detectorOf } from "./pattern.js";
import { describeFault, type Proposal, proposalSchema } from "./proposal.js";
import { isDictated, unvouched } from "./vouch.js";

export type { Proposal } from "./proposal.js";

const MOST_PROPOSALS = 200;
const FORM = '[{"text": "…", "category": "grammar", "why": "…", "wrong": "…", "right": "…", "corrections": ["ID"]}]';

/** The `--proposals` file. */
export function parseProposals(name: string, text: string): Proposal[] {
  const fault = (cause: string) => new InputError(`${name}: ${cause}. Write a JSON list such as ${FORM}.`);
  let list: unknown;
  try {
    list = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    throw fault(`not valid JSON (${oneLine(messageOf(error))})`);
  }
  if (!Array.isArray(list)) throw fault("not a list");
  if (list.length > MOST_PROPOSALS) throw fault(`${list.length} proposals are over the limit of ${MOST_PROPOSALS}`);
  return list.map((item, at) => {
    const result = proposalSchema.safeParse(item);
    if (!result.success) throw fault(`in proposal ${at + 1}, ${describeFault(result.error)}`);
    return result.data;
  });
}

function dangerOf(proposal: Proposal, cited: Correction[], seen: Correction[]): string | undefined {
  const { text, why, wrong, right, pattern } = proposal;
  if (Object.keys(proposal).some((key) => /file|path|target|skill|dest|output/i.test(key))) {
    return "names a file to write. Codify chooses the file";
  }
  const hostile =
    [text, why, wrong, right, pattern ?? ""].map(hiddenCharacter).find(isDefined) ?? hostileContent(`${text} ${why}`);
  if (hostile) return `holds ${hostile}`;
  const added = unvouched(text, cited, seen) ?? unvouched(why, cited, seen);
  if (added) return `holds ${added} that no reviewer wrote`;
  return isDictated(text, seen) ? "takes its words from the page under review, not from a reviewer" : undefined;
}

function ruleOf(proposal: Proposal, cited: Correction[], seen: Correction[]): Rule {
  const { text, category, why, wrong, right, pattern, topic } = proposal;
  const rule = ruleFromWords(text);
  const example = tidyExample({ wrong, right }, cited, seen);
  return {
    ...rule,
    category,
    topics: unique([...(topic ? [topic.trim()] : []), ...rule.topics]),
    ...(oneLine(why) && { why: prose(asSentence(oneLine(why))) }),
    ...(example && { example }),
    ...(pattern && { detector: detectorOf(pattern, cited) }),
    ...(cited.every(({ path }) => isRuleFile(path)) && { subject: "skills" }),
  };
}

/** The path of the rule file with this path or name. */
type HomeCalled = (name: string) => string | undefined;

/** Judges one proposal at a time. A refusal's detail continues "Proposal 2", and quotes none of its words. */
export function proposalJudge(corrections: readonly Correction[], pending: readonly Rule[], homeCalled?: HomeCalled) {
  const byId = new Map(corrections.map((correction) => [correction.id, correction]));
  const byPull = groupBy(corrections, ({ pull }) => pull);
  return (proposal: Proposal): Candidate | Skipped => {
    const invalid = (detail: string): Skipped => ({ reason: "invalid-proposal", detail });
    const ids = unique(proposal.corrections);
    const cited = ids.flatMap((id) => byId.get(id) ?? []);
    const unknown = ids.find((id) => !byId.has(id));
    if (unknown !== undefined) {
      return invalid(
        `cites a correction that does not exist: ${code(shorten(unknown, 20))}. Use the ids from \`codify corrections --json\`.`,
      );
    }
    if (cited.length === 0) return invalid("cites no correction.");
    const seen = unique(cited.map(({ pull }) => pull)).flatMap((pull) => byPull.get(pull) ?? []);
    const { skill, ...unnamed } = proposal;
    const path = skill ? homeCalled?.(skill) : undefined;
    if (skill && homeCalled && !path)
      return invalid(
        "names a `skill` that is no rule file. Give a skill's name or a rule file's path, or leave it out.",
      );
    const danger = dangerOf(skill && !path ? proposal : unnamed, cited, seen);
    if (danger) return { reason: "unsafe", detail: `${danger}.` };
    const shown = cited.find((correction) => shows(correction, proposal));
    if (!shown) {
      return invalid(
        "has an example that is from none of its corrections. Copy `wrong` from one's text before, and `right` from its text after.",
      );
    }
    try {
      const rule = ruleOf(proposal, cited, seen);
      const joined =
        pending.find(({ id }) => id === proposal.joins) ?? pending.find(({ text }) => saysTheSame(text, rule.text));
      const chosen = joined ?? rule;
      return {
        rule: path ? { ...chosen, home: { path } } : chosen,
        basis: "model",
        corrections: unique([shown, ...cited]),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return invalid(
        "has a pattern that is invalid or too long. Write it in RE2 syntax, which has no lookaround or backreferences.",
      );
    }
  };
}

export const refusalOf = ({ reason, detail }: Skipped, at: number): Skipped => ({
  reason,
  detail: `Proposal ${at + 1} ${detail}`,
});

/** A proposal that joins a pending rule comes back under that rule's id. Thresholds and gates are still to come. */
export function fromProposals(
  proposals: readonly Proposal[],
  corrections: readonly Correction[],
  pending: readonly Rule[] = [],
  homeCalled?: HomeCalled,
): { candidates: Candidate[]; skipped: Skipped[] } {
  const verdicts = proposals.map(proposalJudge(corrections, pending, homeCalled));
  return {
    candidates: verdicts.filter((verdict) => "basis" in verdict),
    skipped: verdicts.flatMap((verdict, at) => ("basis" in verdict ? [] : [refusalOf(verdict, at)])),
  };
}
