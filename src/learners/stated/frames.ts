import type { Force, Imperative } from "./chain.js";
import { opensWithVerb, thirdPerson } from "./verbs.js";

/** A statement about a kind of thing, which `word` turns into an imperative from the pattern's groups. */
interface Frame {
  pattern: RegExp;
  force: Force;
  word: (groups: Record<string, string | undefined>) => string | undefined;
}

const OFTEN = "(?:usually|generally|normally|typically|consistently|mostly)";
const SOFT = `(?:(?:also|really|all|still|probably|ideally|${OFTEN}) ){0,2}`;
const MUST = `${SOFT}(?:should|must|ca(?=n['’]t)|needs? to|ha(?:ve|s) to|ought to|(?:is|are) (?:supposed|meant|expected) to)(?<not> not|n['’]?t)? ${SOFT}`;
/** A noun phrase that stands for a whole kind: "code blocks", "all headings in guides", "every page". */
const KIND = String.raw`(?!(?:the|this|that|these|those|an?|it|its|we|you|they|there|what|which|some|both|my|your|if|on|one|users?|people|readers)\b)`;
const PLURAL = String.raw`(?:all (?:of )?(?:the |our )?|our )?(?<subject>${KIND}(?:[\w-]+ ){0,3}?\w{2,}[^su\W]s(?: (?:in|of|for|to|on) (?:[\w-]+ ){0,2}?[\w-]+)?)`;
const EVERY = String.raw`(?<subject>(?:every|each|any) (?:[\w-]+ ){0,3}?[\w-]+|${KIND}(?:[\w-]+ )?(?:text|code|documentation|content|prose|punctuation|front ?matter))`;
const WHEN = "(?<when>always |never )";
const SOURCE = String.raw`(?:(?:our|the) (?:[\w-]+ ){0,3}(?:style ?guide|guidelines?|convention|policy)|\S*\.md\S*)`;

/** "Headings" and "should never be bold" as "make sure that headings are never bold". */
const aboutKind =
  (singular: boolean): Frame["word"] =>
  ({ subject, not, when = "", rest = "" }) => {
    const [verb = "", ...others] = rest.split(" ");
    const acts = not ? `${singular ? "does" : "do"} not ${verb}` : when + (singular ? thirdPerson(verb) : verb);
    const predicate = verb === "be" ? `${singular ? "is" : "are"} ${not ? "not" : when}`.trim() : acts;
    return others.length ? `make sure that ${subject} ${predicate} ${others.join(" ")}` : undefined;
  };
const asItIs: Frame["word"] = ({ subject, rest = "" }) =>
  `make sure that ${subject} ${rest.replace(new RegExp(`\\b${OFTEN} `), "")}`;

const frame = (force: Force, source: string, word: Frame["word"]): Frame => ({
  pattern: new RegExp(`^${source}(?<rest>.*)$`, "i"),
  force,
  word,
});

const FRAMES: Frame[] = [
  frame("habit", `${PLURAL} ${MUST}${WHEN}?`, aboutKind(false)),
  frame("habit", `${EVERY} ${MUST}${WHEN}?`, aboutKind(true)),
  frame("habit", `(?:${PLURAL} ${SOFT}(?:need|require)) (?!to )`, ({ subject, rest }) => `give ${subject} ${rest}`),
  frame("habit", `${EVERY} ${SOFT}(?:needs|requires) (?!to )`, ({ subject, rest }) => `give ${subject} ${rest}`),
  frame("habit", String.raw`(?<subject>the (?:[\w-]+ ){0,2}?[\w-]*[^s\W]) ${MUST}${WHEN}`, aboutKind(true)),
  frame(
    "habit",
    `${PLURAL} (?=(?:are )?(?:${OFTEN}|always|never) |(?:are|use|start|end|go|take|get) .*(?:rather than|instead of|, not) )`,
    asItIs,
  ),
  frame(
    "habit",
    String.raw`(?<subject>${KIND}\S+(?: \S+){0,2}?) (?:is (?=always|never)|${MUST})${WHEN}?(?:be |remain |stay )?(?=capitali[sz]ed|hyphenated|abbreviated|(?:all |in )?(?:lower|upper)[ -]?case|one word|two words)`,
    ({ subject = "", not, when = "", rest }) =>
      `make sure that ${/^\w/.test(subject) ? `"${subject}"` : subject} is ${not ? "not " : when}${rest}`,
  ),
  frame(
    "habit",
    String.raw`(?:the )?(?:rest of the|other|our|the)(?: \w+)? (?:docs|pages|places|guides) (?:all )?(?:uses?|are using) `,
    ({ rest }) => `use ${rest}`,
  ),
  frame(
    "habit",
    `(?:${SOURCE} (?:requires|mandates|calls for|prefers|recommends)|(?:our|house) (?:style|convention) is) (?!to |that |.* to (?:be|use|live|have) )`,
    ({ rest }) => `use ${rest}`,
  ),
  frame(
    "habit",
    "the (?:correct|right|proper|preferred|standard|recommended) way to (?<task>.{3,60}?) is (?=with|by|as)",
    ({ task = "", rest }) => (opensWithVerb(task) ? `${task} ${rest}` : undefined),
  ),
  frame(
    "habit",
    String.raw`(?:this|the) (?:\w+ )?(?<subject>\w+) (?:exceeds|is (?:\w+ )?(?:over|above|beyond|longer than)) (?:the|our) (?:\w+ )?(?<count>\d+)[ -](?<unit>char(?:acter)?|word|line)\b.*\b(?:limit|maximum)\b`,
    ({ subject, count, unit }) => `keep each ${subject} to at most ${count} ${unit}s`,
  ),
  frame(
    "request",
    String.raw`no (?!need|problem|worries|idea|longer)(?=(?:[\w-]+ ){1,2}(?:in|at|after|before|on) )`,
    ({ rest }) => `use no ${rest}`,
  ),
  frame("description", `${PLURAL} ${SOFT}(?=(?:are|use|start|end|go|take|get|have|follow|do not|don['’]t) )`, asItIs),
];

/** The imperative that a statement about a kind of thing implies. The first frame that fits is taken. */
export function unframe(said: string): Imperative | undefined {
  for (const { pattern, force, word } of FRAMES) {
    const groups = pattern.exec(said)?.groups;
    const words = groups && word(groups);
    if (words) return { words, force };
  }
  return undefined;
}
