import { code } from "../../text/inert.js";
import { capitalize, inCaseOf, proseBefore } from "../../text/words.js";
import type { Convention } from "../convention.js";
import { either, inProse, sure } from "../finders.js";
import { becomes } from "../fixed-by.js";
import { phrases, table } from "../phrases.js";

const PHRASAL_VERBS = table(`setup>set up, login>log in, logout>log out, signup>sign up, signin>sign in, backup>back up,
  checkout>check out, cleanup>clean up, lookup>look up, rollback>roll back, shutdown>shut down, startup>start up,
  fallback>fall back, workaround>work around, rollout>roll out, opt-in>opt in, opt-out>opt out, set-up>set up`);

const NUMBERS = "zero one two three four five six seven eight nine".split(" ");
const ORDINALS =
  "1st>first, 2nd>second, 3rd>third, 4th>fourth, 5th>fifth, 6th>sixth, 7th>seventh, 8th>eighth, 9th>ninth";
const MEASURES =
  /^(?:(?:milli)?seconds|minutes|hours|days|weeks|months|years|bytes|bits|pixels|cores|is|was|has|as|this|does)$/;

function articleFor(word: string): "a" | "an" | undefined {
  if (/^(?:hour|honest|honor|heir)/.test(word) || /^(?:HTML|HTTP|SDK|SSH|SSL|SVG|XML|LLM|RSS|MCP|npm)/.test(word))
    return "an";
  if (/^(?:uni(?![nmd])|us[aeu]|uti|ubi|eu|one\b|once|URL|URI|UI|UUID|USB)/.test(word)) return "a";
  if (/^[AEIO][A-Z]/.test(word) || /^(?:[aeio]|un[^i]|up)[a-z]/i.test(word)) return "an";
  return /^[b-df-gj-np-tv-wyz][aeiouylrh][a-z]{2}/i.test(word) && !/^.[A-Z]/.test(word) ? "a" : undefined;
}

export const GRAMMAR: Convention[] = [
  {
    name: "phrasal-verbs",
    topics: ["spelling", "grammar", "verbs"],
    text: (words) =>
      `Write a verb such as ${code(words[0]?.suggestion?.toLowerCase() ?? "")} as two words, and keep the one-word form for the noun.`,
    why: "The one-word form is a noun or an adjective, never a verb.",
    find: either(
      phrases(PHRASAL_VERBS, {
        after: /\b(?:to|can|will|must|should|you|we|please|have|be|is|already|then|let's)$/i,
        before: /^(?!(?:page|screen|form|file|process|guide|steps?|script|instructions)\b)/,
      }),
      phrases(PHRASAL_VERBS, { after: /(?:^|[.,:]|\band)$/, before: /^(?:a|an|the|your|to|with)\b/ }),
    ),
    stated: { use: /"(set up|log in)".{0,30}\bverb|two words.{0,30}\bverb|\bverb.{0,30}two words/ },
    examples: [["You need to setup a project.", "You need to set up a project."]],
    fine: ["The setup takes a minute."],
  },
  {
    name: "confused-words",
    obvious: true,
    topics: ["grammar", "spelling"],
    text: ([first]) =>
      `Do not mix up words that sound alike, such as ${code(first?.value ?? "")} and ${code(first?.suggestion?.toLowerCase() ?? "")}.`,
    why: "A spelling checker passes them, and the wrong one changes the meaning.",
    find: either(
      phrases("it's>its", { before: /^(?:own|name|value|contents?|default|parent|children|properties|type|size)\b/ }),
      phrases("it's>its", { after: /\b(?:of|in|on|for|with|from|to|by|at|has)$/ }),
      phrases("its>it's, your>you're", {
        before: /^(?:a|an|the|not|been|going|possible|important|also|using|ready to)\b(?!-)/,
      }),
      phrases("you're>your, they're>their, there>their", { before: /^(?:own|site|project|app|code)\b/ }),
      phrases("then>than", { after: /\b(?:more|less|rather|better|other|greater|fewer|faster|larger|smaller)$/ }),
      phrases("lets>let's", { after: /(?:^|[.,]|\bnow)$/i, before: /^(?!(?:you|us|the|a|users)\b)[a-z]/ }),
      phrases("let's>lets", { before: /^you\b/ }),
      phrases("loose>lose, effect>affect", { after: /\b(?:will|not|might|may|can)$/ }),
    ),
    values: "all",
    stated: { use: /"its"(?=.{0,20}"it's")|"it's"(?=.{0,20}"its")|homophones/, avoid: /words that sound alike/ },
    examples: [["Each route has it's own file.", "Each route has its own file."]],
    fine: ["It's a small file."],
  },
  {
    name: "a-an",
    obvious: true,
    topics: ["grammar", "articles"],
    text: 'Choose "a" or "an" by the sound that follows: "an HTML file", "a URL".',
    why: "The wrong article trips the reader.",
    find: inProse(/\b(an?|An)(?= ([A-Za-z]+))/, ({ 1: article = "", 2: word = "", index }, { prose }) => {
      const right = /^(?:and|or|is|in|as|of|on|if|are)$/.test(word) ? undefined : articleFor(word);
      const isWord = !/[-/'’]/.test(prose[index - 1] ?? "");
      return right && isWord && right !== article.toLowerCase() && { suggestion: inCaseOf(article, right) };
    }),
    fixedBy: ({ was, now, hit }) => /^an?$/i.test(was) && now === hit.suggestion,
    stated: { use: /"a" (or|and|vs\.?) "an"/ },
    examples: [["Create a empty folder.", "Create an empty folder."]],
    fine: ["Give a user an hour and a URL."],
  },
  {
    name: "repeated-word",
    obvious: true,
    topics: ["grammar", "typos", "proofreading"],
    text: 'Remove a word that is typed twice, as in "the the".',
    why: "The eye skips it, above all at a line break.",
    find: inProse(/\b([A-Za-z]{1,12})(?:\x20|\r?\n)\1\b(?![-'’/])/i, ({ 1: word = "", index }, { prose }) => {
      const isWord = /^[A-Z]?[a-z]+$/.test(word) && !/[-/'’]/.test(prose[index - 1] ?? "");
      return isWord && !/^(?:that|had|very|is|do|in|on|[b-z])$/i.test(word) && { suggestion: word };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: /(repeated|doubled?|duplicated?) words|word that is typed twice/ },
    examples: [["Open the the settings file.", "Open the settings file."]],
  },
  {
    name: "that-which",
    topics: ["grammar", "clauses", "punctuation"],
    text: 'Start a defining clause with "that", and put a comma before a "which" that only adds detail.',
    why: "The reader can then tell whether the clause narrows the meaning.",
    find: inProse(/\bwhich(?= (?:is|are|can|will|has|have|[a-z]+s)\b)/, ({ index }, scanned) => {
      const before = proseBefore(scanned, index).trimEnd().slice(-20);
      const isFree =
        /[\w\ufffc]$/.test(before) &&
        !/\b(?:in|of|on|to|for|with|by|from|at|and|or|but|about|know|see|choose|specify|determines?|controls?|check)$/.test(
          before,
        );
      return isFree && { suggestion: "that" };
    }),
    fixedBy: becomes(/^, which$/),
    stated: { use: /"that"(?=.{0,60}"which")|"which"(?=.{0,60}"that")|restrictive clause/ },
    examples: [["Add a route which returns JSON.", "Add a route that returns JSON."]],
    fine: ["Open the file, which is in the root.", "Name the folder in which files are kept."],
  },
  {
    name: "small-numbers:words",
    topics: ["numbers", "style"],
    text: "Spell out the numbers one to nine in running text, unless they are measurements.",
    why: "A lone digit interrupts a sentence.",
    find: either(
      inProse(
        /\b[2-9](?<=[a-z]\s.)(?= (?:(?:different|new|main|more|other) )?([a-z]+s)\b)/,
        ({ 0: digit, 1: noun = "", index }, scanned) => {
          const isLabel = /\b(?:[A-Z]\w*|step|version|port|to|and|or)$/.test(
            proseBefore(scanned, index).trimEnd().slice(-20),
          );
          return !isLabel && !MEASURES.test(noun) && { suggestion: NUMBERS[Number(digit)] };
        },
      ),
      phrases(ORDINALS),
    ),
    stated: { use: /(spell|write) out.{0,30}\bnumbers|numbers.{0,40}(as words|spelled out)/ },
    examples: [["The tool has 3 modes.", "The tool has three modes."]],
    fine: ["Wait for 5 seconds.", "Version 2 adds routes."],
  },
  {
    name: "small-numbers:digits",
    topics: ["numbers", "style"],
    text: "Write numbers as digits, even those below ten.",
    why: "Digits stand out to a reader who scans.",
    find: phrases(
      NUMBERS.slice(2).map((word, at) => [word, String(at + 2)]),
      { after: /[a-z,]$/ },
    ),
    stated: { use: /\b(digits|numerals) for\b|numbers as (digits|numerals)/ },
    examples: [["The tool has three modes.", "The tool has 3 modes."]],
  },
  {
    name: "sentence-capital",
    obvious: true,
    topics: ["capitalization", "grammar", "sentences"],
    text: "Start each sentence with a capital letter.",
    why: "Without it the sentence seems to go on from the last one.",
    find: inProse(
      /[.?!](?<=[a-z]{3}.)(?<!etc.|incl.|approx.) (you|the|this|it|if|for|to|in|when|see|use|then)\b/,
      ({ 0: found, 1: word = "", index }) => ({
        start: index + found.length - word.length,
        ...sure(capitalize(word)),
      }),
    ),
    stated: { use: /(start|begin).{0,20}sentences? with (a )?(capital|upper)/ },
    examples: [["Save the file. then restart the server.", "Save the file. Then restart the server."]],
    fine: ["It stops in two cases.\n\n- if it fails"],
  },
  {
    name: "optional-that",
    topics: ["grammar", "clarity", "translation"],
    text: 'Keep the "that" after verbs such as "ensure", "verify" and "make sure".',
    why: "It shows that a clause follows, which helps translators and readers whose first language is not English.",
    find: inProse(
      /\b(?:ensures?|makes? sure|verify|confirm|assumes?|means)(?= (?:you|it|they|there|(?:the|your|all) \S{1,40} (?:\S{1,40} )?(?:is|are|has|have|can))\b)/i,
      ({ 0: verb }) => ({
        suggestion: `${verb} that`,
      }),
    ),
    stated: { use: /"that" after|"(ensure|make sure|verify) that"/ },
    examples: [["Ensure the server is running.", "Ensure that the server is running."]],
    fine: ["Verify the signature."],
  },
];
