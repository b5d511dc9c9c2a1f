import { wordTokensOf } from "../../rules/edit.js";
import type { Scanned } from "../../text/regions.js";
import { normalize, proseBefore } from "../../text/words.js";
import { endsSeries, INTRODUCTION, openingClauses, openingPhrases, sentenceBefore } from "../clauses.js";
import type { Convention } from "../convention.js";
import { countWords, either, inProse, sure } from "../finders.js";
import { becomes } from "../fixed-by.js";

/** The offset just past the last word or markup before `at`. */
const endOfWord = ({ text }: Scanned, at: number): number => {
  const from = Math.max(at - 40, 0);
  return from + text.slice(from, at).trimEnd().length;
};

const SERIAL_COMMA = /(serial|oxford) commas?|comma before the (final |last )?("and"|conjunction)/;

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
    stated: { use: SERIAL_COMMA },
    examples: [["It reads CSV, JSON and YAML.", "It reads CSV, JSON, and YAML."]],
    fine: ["If it fails, stop and try again.", "It reads CSV and JSON."],
  },
  {
    name: "serial-comma:remove",
    topics: ["punctuation", "commas", "serial comma", "lists"],
    text: 'Leave out the comma before the "and" or "or" that ends a simple list.',
    why: "The conjunction already separates the last two items.",
    find: inProse(/, (and|or)(?=\s)/, ({ 0: found, 1: word = "", index }, scanned) => {
      return endsSeries(scanned, index + found.length - word.length) && { suggestion: word };
    }),
    fixedBy: ({ now, hit }) => now === hit.suggestion,
    stated: { avoid: SERIAL_COMMA },
    examples: [["It reads CSV, JSON, and YAML.", "It reads CSV, JSON and YAML."]],
    fine: ["Save the file, and restart the server."],
  },
  {
    name: "introductory-comma",
    topics: ["punctuation", "commas", "clauses"],
    text: 'Put a comma after an introductory word, phrase or clause, such as "However", "By default" or "If it fails".',
    why: "The comma shows where the main clause starts.",
    find: either(openingPhrases, openingClauses),
    fixedBy: ({ found, now, hit }) => {
      const written = wordTokensOf(now);
      const lost = wordTokensOf(found).filter((word) => !written.includes(word));
      return hit.suggestion ? now.startsWith(hit.suggestion) : now.includes(",") && lost.length <= 2;
    },
    stated: { use: /comma after.{0,30}(introductory|clause|condition)|introductory.{0,40}comma/ },
    examples: [
      ["By default the cache is off.", "By default, the cache is off."],
      ["If the build fails you can run it again.", "If the build fails, you can run it again."],
    ],
    fine: ["Instead of a file, pass a folder.", "Next steps are listed last.", "To install the tool on a new machine:"],
  },
  {
    name: "comma-splice",
    obvious: true,
    topics: ["punctuation", "commas", "sentences", "grammar"],
    text: "Split two full sentences with a period, not a comma.",
    why: "A comma alone runs them together.",
    find: inProse(
      /, (?:(?:however|therefore|otherwise),? (?:you|it|the|this|we)|this (?:is|will|means|allows|can)|it(?: is| will|['’]s)|these are)\b/,
      ({ index }, scanned) => {
        const sentence = sentenceBefore(scanned, index);
        const isClause = /\b(?:if|when|once|since|because|while|although|though|as|unless|whenever)\b/i.test(sentence);
        return countWords(sentence) >= 5 && !sentence.includes(",") && !isClause && !INTRODUCTION.test(sentence) && {};
      },
    ),
    fixedBy: becomes(/^[.;:]/),
    stated: { avoid: /comma splices?|run-on/, use: /split two (full )?sentences/ },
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
  {
    name: "example-comma",
    topics: ["punctuation", "commas", "examples"],
    text: 'Put a comma after "for example", "e.g." and "i.e." inside a sentence.',
    why: "The phrase is an aside, and the comma closes it.",
    find: inProse(/\b(?:for example|for instance|e\.g\.|i\.e\.)(?=\s+[^\s,:])/, ({ 0: found }) => ({
      value: normalize(found),
      suggestion: `${found},`,
    })),
    stated: { use: /comma after "(for example|e\.g\.)/ },
    examples: [["Pick a short name (for example the city).", "Pick a short name (for example, the city)."]],
  },
];
