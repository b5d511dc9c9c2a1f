import { unique } from "../../collections.js";
import { ruleId } from "../../ids.js";
import { qualityQuestion } from "../../rules/quality.js";
import { CATEGORIES, type Rule } from "../../rules/rule.js";
import { oneLine, prose, shorten } from "../../text/inert.js";
import { asSentence, isImperative } from "../../text/sentences.js";
import { saysTheSame } from "../../text/similarity.js";
import { ruleFromWords, withoutMarkup } from "../stated/state.js";
import { type Group, type LocatedLogEntry, skillName } from "./group.js";
import { reasonOf } from "./lesson/lesson.js";
import { ruleSubjectOf } from "./subject.js";

const LONGEST_EXAMPLE = 200;
const NO_NAME =
  /^(?:a|an|the|to|of|in|on|for|when|after|before|is|are|was|and|with|how|due|always|must|needs?|requires?)$/;

const inert = (words: string): string => prose(asSentence(withoutMarkup(oneLine(words))));

/** A skill's name, from the first of the entry's key, title, summary and tags that has two words in ASCII. */
function nameOf({ key = "", labels = [], title: heading = "", summary = "" }: LocatedLogEntry, id: string): string {
  const title = labels.find((label) => /^[a-z0-9]+(?:-[a-z0-9]+){2,}$/.test(label)) ?? "";
  const tags = labels.filter((label) => /^[a-z-]+$/.test(label)).join(" ");
  const names = [key.replace(/^self-heal:/, ""), title, heading, summary, tags].map((source) =>
    (source.toLowerCase().match(/[a-z0-9]{1,12}/g) ?? []).filter((word) => !NO_NAME.test(word)).slice(0, 5),
  );
  return names.find((words) => words.length > 1)?.join("-") ?? `procedure-${id}`;
}

function procedureOf(entry: LocatedLogEntry, steps: string[], id: string): NonNullable<Rule["procedure"]> {
  const problem = (entry.isJournal && entry.title) || (entry.summary ?? entry.triggers?.[0] ?? entry.lesson.words);
  return {
    name: nameOf(entry, id),
    problem: inert(shorten(problem, 400)),
    triggers: (entry.triggers?.length ? entry.triggers : [problem]).map((trigger) => prose(shorten(trigger, 200))),
    steps: steps.map(inert),
    ...(entry.verification && { verification: inert(entry.verification) }),
  };
}

/** It is derived from the earliest entry, so that it stays the same as the log grows or a journal comes to repeat it. */
function idOf({ entries }: Group): string {
  const first = entries.find(({ isJournal }) => !isJournal) ?? entries[0];
  if (first.key) return ruleId(`log:key:${first.key}`);
  const { id } = ruleFromWords(first.words || first.summary || first.name);
  return first.skill ? ruleId(`log:${skillName(first.skill)}:${id}`) : id;
}

function worded(entry: LocatedLogEntry, id: string): Rule {
  const { mood, words, steps, code } = entry.lesson;
  const bare = { id, category: "technical" as const, paths: [] };
  if (mood !== "order") {
    return { ...bare, topics: [], text: inert(shorten(words || entry.triggers?.[0] || entry.name, 400)) };
  }
  const rule = ruleFromWords(steps ? (entry.summary ?? steps.join(" ")) : words);
  if (code) return { ...bare, topics: rule.topics, text: words.endsWith("：") ? prose(words) : inert(words), code };
  if (steps) {
    const procedure = procedureOf(entry, steps, id);
    const { problem } = procedure;
    const standsAlone = isImperative(problem) || !/^[\w`]/.test(problem);
    const text = standsAlone ? problem : `Follow the known steps for this: ${problem}`;
    return { ...bare, text, topics: rule.topics, procedure };
  }
  // In "Do not stop because one test passes", what follows "because" is no reason for the rule.
  if (/^(?:do not|don['’]t|never)\b[^,.]* because /i.test(words))
    return { ...rule, id, text: inert(words), why: undefined };
  const reason = reasonOf(entry);
  const adds = reason && !words.includes(reason) && !saysTheSame(reason, words);
  return { ...rule, id, ...(adds && !rule.why && { why: inert(reason) }) };
}

/** The group's rule, in the words of its best entry. */
export function ruleOf(group: Group): { rule: Rule; entry: LocatedLogEntry } {
  const id = idOf(group);
  const rated = (entry: LocatedLogEntry) => {
    const rule = worded(entry, id);
    const { mood, question, words } = entry.lesson;
    const merits = [
      mood === "order",
      !entry.hold,
      entry.state === "ready",
      !question && !qualityQuestion(rule),
      isImperative(words),
    ];
    return { entry, rule, rank: merits.reduce((rank, merit) => rank * 2 + Number(merit), 0) };
  };
  const [first, ...others] = group.entries;
  const { entry, rule } = others
    .slice(0, 20)
    .map(rated)
    .reduce((best, other) => (other.rank > best.rank ? other : best), rated(first));
  return { entry, rule: filed(rule, entry, group) };
}

/** With what tells where it belongs. */
function filed(rule: Rule, entry: LocatedLogEntry, group: Group): Rule {
  const labels = (entry.labels ?? [])
    .map((label) => label.toLowerCase())
    .filter((label) => /^[\p{L}\d -]{2,30}$/u.test(label));
  const subject = ruleSubjectOf(entry, rule);
  const skill = entry.skill ?? group.entries.find(({ skill }) => skill)?.skill;
  const { wrong = "", right = "" } = entry.example ?? {};
  const short = wrong && right && Math.max(wrong.length, right.length) <= LONGEST_EXAMPLE;
  // A detector searches content, which a rule for the agent itself says nothing about.
  const { detector, forms, ...plain } = rule;
  return {
    ...(subject ? { ...plain, subject } : rule),
    category: CATEGORIES.find((category) => labels.includes(category)) ?? (subject ? "technical" : rule.category),
    topics: unique(subject ? [subject, ...labels, ...rule.topics] : [...rule.topics, ...labels]).filter(
      (topic) => topic !== "correction",
    ),
    ...(short && { example: { wrong: wrong.trim(), right: right.trim() } }),
    ...(skill && { skill }),
  };
}
