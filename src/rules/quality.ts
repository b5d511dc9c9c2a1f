import { code, shorten } from "../text/inert.js";
import {
  isImperative,
  LITERAL,
  letterWordsOf,
  maskLiterals,
  PLAIN_VERBS,
  splitOutsideLiterals,
  unescaped,
  wordSet,
} from "../text/sentences.js";
import type { Rule } from "./rule.js";

const LONGEST = 500;

const SMALL_WORDS = wordSet(`
  a an the and or but of to in on for with by at as from is are be been it its this that these those they them their
  you your we our us i not no never always don't don’t all any each every some more less most very too so also please
  should must can when where if about up out there than bit little really much just only what how sure next time`);

// Nouns and verbs that fit any rule, and so say nothing about this one.
const GENERIC = wordSet(`
  thing things stuff everything something text content doc docs documentation writing wording page pages lesson lessons
  code work job review reviews reviewing reviewer style format formatting language grammar tone example examples
  explanation explanations practice practices standard standards convention conventions guidelines way sound look looks
  feel get pay handle issue issues problem problems mistake mistakes error errors detail details future overall like
  change changes output answers responses sense common judgment judgement quality attention structure flow`);

const VAGUE =
  /\b(?:(?:more|less) \w+|better|best|good|well|nice(?:r|ly)?|great|bad(?:ly)?|clear(?:er|ly)?|clean(?:er|ly)?|clarity|thorough(?:ly)?|careful(?:ly)?|proper(?:ly)?|appropriate(?:ly)?|correct(?:ly)?|right|consistent(?:ly)?|readab(?:le|ility)|engaging|professional|accurate|simpler?|improve\w*|polish\w*|harder|high-quality|quality|attention|common sense|judge?ment|as needed|(?:if|when|where) necessary)\b/gi;

const POINTS_ELSEWHERE =
  /\b(?:as (?:we )?(?:discussed|agreed|mentioned|said)|(?:like|as) (?:I|we) (?:said|did)|(?:see|like|as) above|like last time|the usual way|same (?:here|as above|as before)|TBD)\b|\b(?:like (?:this|that|so)|th(?:is|at) way)\W{0,3}$/i;

const MOVING =
  /\b(?:latest|newest|most recent|current|up-to-date|modern) (?:[\w.-]{1,30} ){0,3}?(?:standards?|versions?|releases?|guidelines?|guidance|guides?|specs?|specifications?|syntax|apis?|practices?|conventions?|style|models?|recommendations?|features)\b|\bthe latest\W{0,3}$/i;
const MOVING_NAME = /\b(?:latest|newest) [A-Z][\w.]{0,30}/;
const PASSING = /\b(?:for now|for the time being|at the moment|this (?:week|month|quarter|sprint))\b/i;

const NEGATED = /\b(?:never|not|don['’]t|avoid|skip|instead of|rather than)\b/i;
const ANCHOR = new RegExp(`[${LITERAL}\\d]|\\b(?:not|instead of|rather than|such as|e\\.g)\\b`, "i");

const quote = (words: string): string => code(shorten(words.replace(/[.,;]$/, ""), 60));

const ownWords = (text: string): string[] =>
  letterWordsOf(text).filter((word) => !SMALL_WORDS.has(word) && !PLAIN_VERBS.has(word));

function incomplete(text: string, masked: string): string | undefined {
  const ask = "What should a writer do, and where? Give one sentence that stands alone.";
  if (/[?？]$/.test(masked)) return `This is a question. ${ask}`;
  const elsewhere = POINTS_ELSEWHERE.exec(masked);
  if (elsewhere) return `What does ${quote(elsewhere[0])} refer to? A reader of the rule will not see this discussion.`;
  const oneWord = /^[\p{sc=Latin}'’-]*\W*$/u.test(text) && !/[^\p{sc=Latin}\P{L}]/u.test(text);
  const cutOff = /(?:[:…]|\.\.\.|\b(?:and|or|but|the|instead of|rather than|such as|because)\.?)$/.test(masked);
  const noObject =
    ownWords(masked).length === 0 && !masked.includes(LITERAL) && /\b(?:it|this|that)\W{0,3}$/i.test(masked);
  return oneWord || cutOff || noObject ? `${quote(text)} is not a whole rule. ${ask}` : undefined;
}

function imprecise(masked: string): string | undefined {
  const [vague] = masked.match(VAGUE) ?? [];
  if (!vague || ANCHOR.test(masked)) return undefined;
  if (ownWords(masked.replace(VAGUE, " ")).some((word) => !GENERIC.has(word))) return undefined;
  return `What would a reviewer check to tell that something is ${quote(vague)}? Name the one thing to do or avoid, with a wrong and a right example.`;
}

const STOP = /[.;] (?:and |also,? ){0,2}|,? (?:and also|plus) |, also /gi;
const AND = /,? and |, /gi;
const stems = (text: string): string[] => ownWords(text).map((word) => word.slice(0, 4));

/** The parts that each give an instruction. "Check titles and link text" is one: `link` may be a noun there. */
function instructionsIn(text: string): string[] {
  const found: string[] = [];
  for (const sentence of splitOutsideLiterals(text, STOP)) {
    const parts = splitOutsideLiterals(sentence, AND);
    // In "Do X and Y before Z", the condition ties them into one.
    const tied = /\b(?:before|after|when|whenever|if|then)\b/i.test(maskLiterals(parts.length === 2 ? sentence : ""));
    for (const [at, part] of parts.entries()) {
      const [verb = ""] = part.toLowerCase().split(" ");
      const opens =
        at === 0 ? isImperative(part) : !tied && (PLAIN_VERBS.has(verb) || /^(?:always|never|don['’]t)$/.test(verb));
      if (found.length === 0 || (opens && part.includes(" ") && found.some(isImperative))) found.push(part);
      else found.push(`${found.pop()}, ${part}`);
    }
  }
  return found;
}

function bundled(text: string): string | undefined {
  const [first, ...later] = instructionsIn(text);
  if (!first?.includes(" ")) return undefined;
  // "Do not X; do Y" and "Do X and keep it Y" are one check told twice.
  const separate = later.filter((part) => {
    const masked = maskLiterals(part);
    if (/\b(?:it|them|this|that|those|one|instead|otherwise|only|there|rest)\b/i.test(masked)) return false;
    if (/^(?:keep|reserve|use) \ufffc+ for /.test(masked) && first !== maskLiterals(first)) return false;
    if (later.length === 1 && NEGATED.test(first) !== NEGATED.test(part) && !text.includes(`and ${part}`)) return false;
    const own = stems(masked);
    return own.length > 0 && !own.some((stem) => stems(first).includes(stem));
  });
  if (separate.length === 0) return undefined;
  const parts = [first, ...separate].slice(0, 4).map(quote).join(", or ");
  return `This holds ${separate.length + 1} checks. Which one is the rule: ${parts}? State each of the others on its own.`;
}

function unstable(masked: string): string | undefined {
  const target = MOVING.exec(masked) ?? MOVING_NAME.exec(masked);
  const moving = target && !NEGATED.test(masked.slice(0, target.index)) ? target : PASSING.exec(masked);
  if (!moving) return undefined;
  return `${quote(moving[0])} will mean something else later. Which version, date or exact requirement should the rule name?`;
}

/**
 * The Quality gate: complete, stable, precise and atomic. Gives the question to ask, as one line of Markdown.
 * It knows English phrases only, so a rule in another language passes unless it is cut off or too long.
 */
export function qualityQuestion(rule: Rule): string | undefined {
  const text = unescaped(rule.text);
  if (text.length > LONGEST) return `This has ${text.length} characters. What is the one check, in one sentence?`;
  if (rule.procedure || rule.forms) return undefined;
  if (rule.code) return unstable(maskLiterals(text)) ?? bundled(text);
  const masked = maskLiterals(text);
  return incomplete(text, masked) ?? unstable(masked) ?? imprecise(masked) ?? bundled(text);
}
