import { isInstruction } from "../../../rules/instruction.js";
import type { Rule } from "../../../rules/rule.js";
import { isEnglish } from "../../../text/language.js";
import { asSentence, maskLiterals, sentencesOf } from "../../../text/sentences.js";
import type { LogEntry, Source } from "../entry.js";
import { plainWords, stepsOf } from "../wording.js";
import { areAdvice, doubtAbout, leansBack, whichAdvice } from "./doubts.js";
import { isGeneral, type Mood, moodOf } from "./mood.js";
import { type Passage, passagesOf } from "./passages.js";

/** What an entry has to say. Only an `order` becomes a rule unasked. */
export interface Lesson {
  mood: Mood;
  /** Raw, on one line. */
  words: string;
  /** Its first order, by which it is compared with others. */
  gist?: string;
  code?: Rule["code"];
  steps?: string[];
  /** What a person must settle first. */
  question?: string;
}

const LONGEST_REASON = 200;
// Any other title, such as "Speed up the parser", names the work that was done.
const STANDING_TITLE =
  /^(?:always|never|avoid|prefer|keep|make|use|do not|don['’]t)\b|\b(?:must|not|over|instead|before|when)\b/i;

/** Under a label such as "Rule", words that tell no story are an order, even with a verb that is not known. */
function moodIn({ role }: Source, sentence: string, at: number): Mood {
  const mood = moodOf(sentence);
  const isTrusted = role === "rule" || (role === "fix" && !isEnglish(maskLiterals(sentence)));
  return mood === "fact" && at === 0 && isTrusted && isInstruction(sentence) ? "order" : mood;
}

/** From the first order to the last, with the fact that the first leans on, and a reason after the last. */
function ordersIn(source: Source, { lines, code }: Passage): Lesson | undefined {
  const sentences = sentencesOf(plainWords(lines));
  const moods = sentences.map((sentence, at) => moodIn(source, sentence, at));
  const [first, last] = [moods.indexOf("order"), moods.lastIndexOf("order")];
  if (first < 0 || moods[0] === "to-do") return undefined;
  const needsLead = leansBack(sentences[first] ?? "") || !isGeneral(sentences[first] ?? "");
  const from =
    needsLead && moods[first - 1] === "fact" && (sentences[first - 1] ?? "").length <= LONGEST_REASON
      ? first - 1
      : first;
  const next = sentences[last + 1] ?? "";
  const explains = moods[last + 1] === "fact" && next.length <= LONGEST_REASON && (code || !/[:：]$/.test(next));
  const to = last + (explains ? 1 : 0);
  const kept = sentences.filter((_, at) => at >= from && at <= to && (moods[at] === "order" || moods[at] === "fact"));
  const words = kept.join(" ").replace(/(?<=[。！？]) /g, "");
  const cutsList = kept.length < sentences.length - from && lines.slice(1).some((line) => /^\s*\d+[.)] /.test(line));
  const question = cutsList ? "Only some of its steps are instructions. What is the one rule?" : undefined;
  return {
    mood: "order",
    words,
    question,
    gist: sentences[first],
    code: to === sentences.length - 1 ? code : undefined,
  };
}

const openingOf = (lines: readonly string[]): string[] => sentencesOf(plainWords(passagesOf(lines)[0]?.lines ?? []));

function lessonIn(source: Source): Lesson | undefined {
  const steps = source.role === "rule" || source.role === "fix" ? stepsOf(source.lines) : undefined;
  if (steps && !steps.some((step) => ["story", "to-do"].includes(moodOf(step)))) {
    const words = plainWords(source.lines);
    return areAdvice(steps) ? { mood: "order", words, question: whichAdvice(steps) } : { mood: "order", words, steps };
  }
  const found = passagesOf(source.lines).flatMap((passage) => ordersIn(source, passage) ?? []);
  // All of a part that is meant as the rule counts, up to its code. Of other text, the first advice does.
  const count = source.role === "rule" ? found.findIndex(({ code }) => code) + 1 || found.length : 1;
  const taken = found.slice(0, count);
  const last = taken.at(-1);
  if (!last) return undefined;
  const words = taken.map((one) => (one === last ? one.words : asSentence(one.words))).join(" ");
  if (source.role === "title" && !STANDING_TITLE.test(words)) return undefined;
  const gist = taken[0]?.gist ?? words;
  const doubt = doubtAbout(words, {
    gist,
    isUnlabelled: source.role === "remark",
    isFix: source.role === "fix",
    isExcerpt: source.role === "remark" && gist !== openingOf(source.lines)[0],
    codeLines: last.code?.text.split("\n").length,
  });
  return { ...last, words, gist, question: source.question ?? last.question ?? doubt };
}

/** The first order among the entry's sources that raises no question, else the first order, else what it says instead. */
export function lessonOf(entry: LogEntry): Lesson {
  const { action, summary = "", isErrand } = entry;
  const sources: Source[] = entry.sources ?? [
    { role: "rule", lines: action },
    { role: "remark", lines: [summary] },
  ];
  const orders = isErrand ? [] : sources.flatMap((source) => lessonIn(source) ?? []);
  const order = orders.find(({ question }) => !question) ?? orders[0];
  if (order) return order;
  const openings = sources.filter(({ role }) => role !== "title").map(({ lines }) => openingOf(lines));
  const said = openings.flatMap(([first, second]) => {
    if (!first) return [];
    const mood = isErrand ? "to-do" : moodOf(first);
    const goesOn = second && mood === "fact" && moodOf(second) === "fact" && !/[:：]$/.test(second);
    return { mood, words: goesOn ? `${first} ${second}` : first };
  });
  const best = said.find(({ mood }) => mood === "to-do") ?? said.find(({ mood }) => mood === "fact") ?? said[0];
  return best ?? { mood: isErrand ? "to-do" : "story", words: summary || entry.title || "" };
}

/** The summary, where it is a short fact that explains the instruction. */
export function reasonOf({ summary = "" }: LogEntry): string | undefined {
  const [first] = sentencesOf(plainWords([summary]));
  const standsAlone = first && first.length <= LONGEST_REASON && !leansBack(first) && !/[:：]$/.test(first);
  // A story is known only in English.
  return standsAlone && isEnglish(maskLiterals(first)) && moodOf(first) === "fact" ? first : undefined;
}
