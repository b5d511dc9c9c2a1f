import { type Scanned, spanAt } from "../../../text/regions.js";
import { capitalize, normalize, proseAfter, proseBefore, startsSentence } from "../../../text/words.js";
import type { Convention } from "../convention.js";
import { countWords, inProse, sure } from "../finders.js";
import { becomes } from "../fixed-by.js";
import { oneOf } from "../phrases.js";

const CLAUSE_WORD = new RegExp(
  `^${oneOf("and or but so then which that who where when while if because as such like including for with to in on by from you we it they this there is are can will not see use")}$`,
  "i",
);
const OPENER = new RegExp(
  `^\\W*${oneOf("if when once after before to for in on by with as however then now next first finally also otherwise instead here additionally alternatively")}\\b`,
  "i",
);

/** Whether the conjunction at `at` ends a list of three or more short items. */
function endsSeries(scanned: Scanned, at: number): boolean {
  const sentence =
    proseBefore(scanned, at)
      .split(/[.!?:;(](?:\s|$)|\(/)
      .at(-1) ?? "";
  const parts = sentence.trimEnd().replace(/,$/, "").split(/,\s/);
  const words = parts.at(-1)?.trim().split(/\s+/) ?? [];
  if (parts.length < 2 || words.length > 3 || words.some((word) => CLAUSE_WORD.test(word))) return false;
  // With one comma, what stands before it may be an introduction rather than an item.
  return parts.length > 2 || !OPENER.test(parts[0] ?? "") || (words.length === 1 && !/^[a-z]/.test(words[0] ?? ""));
}

/** The offset just past the last word or markup before `at`. */
const endOfWord = ({ text }: Scanned, at: number): number => {
  const from = Math.max(at - 40, 0);
  return from + text.slice(from, at).trimEnd().length;
};

const OPENING_PHRASES = `However Therefore Otherwise Additionally Alternatively Finally Furthermore Moreover Similarly
  Meanwhile Unfortunately Optionally Typically Usually Currently Lastly Consequently Generally Instead First Next Then Now
  Also For\\sexample For\\sinstance In\\saddition By\\sdefault As\\sa\\sresult In\\sthis\\s(?:case|example|section|guide|lesson|tutorial|module|step|chapter)`;
const SUBJECT = oneOf("you we it they the this these a an there your all each if when let create add run open use");

export const COMMAS: Convention[] = [
  {
    name: "serial-comma:add",
    topics: ["punctuation", "commas", "serial comma", "lists"],
    text: 'Put a comma before the "and" or "or" that ends a list of three or more items.',
    why: "Without it, the last two items can read as one.",
    find: inProse(/\b(?:and|or)(?=\s)/, ({ 0: word, index }, scanned) => {
      const start = endOfWord(scanned, index);
      if (start === index || proseBefore(scanned, index).trimEnd().endsWith(",") || !endsSeries(scanned, index))
        return false;
      return { start, suggestion: `,${scanned.text.slice(start, index)}${word}` };
    }),
    stated: { use: /(serial|oxford) commas?/ },
    examples: [["It reads CSV, JSON and YAML.", "It reads CSV, JSON, and YAML."]],
    fine: ["If it fails, stop and try again.", "It reads CSV and JSON."],
  },
  {
    name: "serial-comma:remove",
    topics: ["punctuation", "commas", "serial comma", "lists"],
    text: 'Leave out the comma before the "and" or "or" that ends a simple list.',
    why: "The conjunction already parts the last two items.",
    find: inProse(/, (and|or)(?=\s)/, ({ 0: found, 1: word = "", index }, scanned) => {
      return endsSeries(scanned, index + found.length - word.length) && { suggestion: word };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: /(serial|oxford) commas?/ },
    examples: [["It reads CSV, JSON, and YAML.", "It reads CSV, JSON and YAML."]],
    fine: ["Save the file, and restart the server."],
  },
  {
    name: "introductory-comma",
    topics: ["punctuation", "commas"],
    text: (words) =>
      `Put a comma after an introductory word or phrase, such as "${capitalize(words[0]?.value ?? "")}".`,
    why: "The comma shows where the main clause starts.",
    find: inProse(
      new RegExp(`\\b${oneOf(OPENING_PHRASES)}(?= (\\w+|\\ufffc))`),
      ({ 0: found, 1: next = "", index }, scanned) => {
        const value = normalize(found);
        const needsSubject = /^(?:first|next|then|now|also|instead|in addition|as a result|however|\w+ly)$/.test(value);
        if (needsSubject && !new RegExp(`^${SUBJECT}$`).test(next)) return false;
        const isRunning = spanAt(scanned.blocks, index)?.kind !== "heading" && startsSentence(scanned, index);
        return isRunning && { value, suggestion: `${found},` };
      },
    ),
    stated: { use: /comma after.{0,20}introductory|introductory.{0,40}comma/ },
    examples: [["By default the cache is off.", "By default, the cache is off."]],
    fine: ["Instead of a file, pass a folder.", "Next steps are listed last."],
  },
  {
    name: "clause-comma",
    topics: ["punctuation", "commas", "clauses"],
    text: 'Put a comma after an opening clause that starts with "If", "When" or "To".',
    why: "The comma shows where the condition ends and the main clause starts.",
    find: inProse(
      /\b(?:If|When|Once|After|Before|Because|Since|While|Although|To)(?=\s)/,
      ({ 0: word, index }, scanned) => {
        const clause = /^[^,.:;!?()—]*[.:]/.exec(proseAfter(scanned, index + word.length))?.[0] ?? "";
        const main =
          /(?<=\S\s+\S+\s)(?<!\b(?:that|what|where|how|which|if|when|and|or|as|so)\s)(?:you(?: can| will| must| should| need|['’]ll)|it will|we (?:can|will|need))\b/.exec(
            clause,
          );
        if (!main || !startsSentence(scanned, index)) return false;
        const end = index + word.length + main.index + main[0].length;
        const start = endOfWord(scanned, end - main[0].length);
        return { start, end, suggestion: `,${scanned.text.slice(start, end)}` };
      },
    ),
    fixedBy: becomes(/^,/),
    stated: { use: /comma after.{0,30}(clause|condition)/ },
    examples: [["If the build fails you can run it again.", "If the build fails, you can run it again."]],
    fine: ["If you can, run it again."],
  },
  {
    name: "comma-splice",
    topics: ["punctuation", "commas", "sentences", "grammar"],
    text: "Split two full sentences with a period, not a comma.",
    why: "A comma alone runs them together.",
    find: inProse(
      /, (?:(?:however|therefore|otherwise),? (?:you|it|the|this|we)|this (?:is|will|means|allows|can)|it(?: is| will|['’]s)|these are)\b/,
      ({ index }, scanned) => {
        const sentence =
          proseBefore(scanned, index)
            .split(/[.!?:](?:\s|$)/)
            .at(-1) ?? "";
        const isClause = /\b(?:if|when|once|since|because|while|although|though|as|unless|whenever)\b/i.test(sentence);
        return countWords(sentence) >= 5 && !sentence.includes(",") && !isClause && !OPENER.test(sentence) && {};
      },
    ),
    fixedBy: becomes(/^[.;:]/),
    stated: { avoid: /comma splices?|run-on/ },
    examples: [
      [
        "The cache is kept on disk, this can make restarts fast.",
        "The cache is kept on disk. This can make restarts fast.",
      ],
    ],
    fine: ["If the cache is kept on disk, it is shared."],
  },
  {
    name: "latin-periods",
    topics: ["punctuation", "abbreviations", "Latin"],
    text: 'Write "e.g." and "i.e." with both periods.',
    why: "Each letter stands for a word.",
    find: inProse(/\b(?:e\.g(?!\.)|eg\b\.?|i\.e(?!\.)|ie\b\.?)(?=[\s,:])/, ({ 0: found }) =>
      sure(found[0] === "e" ? "e.g." : "i.e."),
    ),
    stated: { use: /"e\.g\.".{0,40}periods/ },
    examples: [["Pick a short name (eg the city).", "Pick a short name (e.g. the city)."]],
  },
];
