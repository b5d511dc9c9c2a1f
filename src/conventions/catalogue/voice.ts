import { deletes } from "../../rules/edit.js";
import { spanAt } from "../../text/regions.js";
import { normalize, proseBefore } from "../../text/words.js";
import type { Convention } from "../convention.js";
import { inProse } from "../finders.js";
import { becomes, deletedOr, keepsVerb, reworded } from "../fixed-by.js";
import { oneOf, phrases } from "../phrases.js";
import { list } from "../wording.js";

const PARTICIPLE = `(?:[a-z]{2,}ed|${oneOf("built chosen done found given held kept known made read run seen sent set shown taken written")})`;

// These name a state, as an adjective does, and have no active form that a writer would prefer.
const STATE =
  oneOf(`required supported unsupported deprecated recommended needed allowed expected intended designed based
  located limited related interested finished unlimited undefined unchanged unaffected outdated advanced indeed`);

export const VOICE: Convention[] = [
  {
    name: "second-person",
    topics: ["voice", "tone", "person", "you", "we"],
    text: (corrected) => {
      const others = ["our", "let's"].filter((word) => corrected.some(({ value }) => value === word));
      return `Address the reader as "you", not ${list(
        ["we", ...others].map((word) => `"${word}"`),
        "or",
      )}.`;
    },
    why: 'The reader is the one who does the work, and "we" leaves it unclear who acts.',
    find: inProse(
      /\b(?:[Ww]e (?:(?:\w+ly|also) )?(?:recommend|suggest|encourage)|[Ww]e(?:['’](?:ll|re|ve|d))?|[Oo]ur|us|[Ll]et['’]s)\b(?![-/])/,
      ({ 0: found }) => ({ value: /\s/.test(found) ? "we recommend" : normalize(found).replace(/^we'.*/, "we") }),
    ),
    fixedBy: (edit) => deletedOr(/\byou/i)(edit) || (/^(our|let)/i.test(edit.found) && reworded(edit)),
    values: "severable",
    stated: {
      use: /second[- ]person|address(es|ing)? the (reader|learner|user)s? (directly|as "?you)/,
      avoid: /first[- ]person(?! singular)|"(we|let's)"/,
    },
    examples: [["Next, we add a route to the app.", "Next, you add a route to the app."]],
    fine: ['The message "We could not sign you in" appears.', "Choose the us-east region in the US."],
  },
  {
    name: "first-person-singular",
    topics: ["voice", "tone", "person"],
    text: 'Do not write as "I" or "my".',
    why: "The pages speak for the project, not for one author.",
    find: inProse(/\b(?:I(?:['’](?:ll|m|ve|d))?(?= [a-z])|[Mm]y(?= [a-z]))/, ({ index }, scanned) => {
      const block = spanAt(scanned.blocks, index);
      return (
        block?.kind === "paragraph" && !scanned.prose.slice(index, Math.min(block.end, index + 200)).includes("?") && {}
      );
    }),
    fixedBy: deletedOr(/\b(you|your|we|our|the)\b/i),
    stated: { avoid: /first[- ]person(?! plural)|"i"/ },
    examples: [["Next, I add a route to the app.", "Next, you add a route to the app."]],
    fine: ["How do I add a route?"],
  },
  {
    name: "reader-as-you",
    topics: ["voice", "tone", "person", "you"],
    text: 'Call the reader "you", not "the user" or "one".',
    why: "Readers otherwise have to work out whether the sentence is about them.",
    find: inProse(
      /\b(?:(?:[Tt]he|[Aa]) (?:user|developer|reader)|[Uu]sers|[Dd]evelopers|[Oo]ne)(?= (?:can|must|should|needs? to|may|might)\b)/,
    ),
    fixedBy: becomes(/\byou\b/i),
    stated: { avoid: /"(the )?users?"|third[- ]person/ },
    examples: [["The user can change the port.", "You can change the port."]],
  },
  {
    name: "active-voice",
    topics: ["voice", "active voice", "passive"],
    text: "Use the active voice: say who or what does the action.",
    why: "The passive hides who acts, and takes more words.",
    find: inProse(
      new RegExp(
        `\\b(is|are|was|were|been|(?:can|will|must|should) be) (?:\\w+ly )?(?!${STATE}\\b(?! by))${PARTICIPLE}( by)?\\b(?!-)`,
      ),
      (match) => ({
        value: match[2] ? "by" : normalize(match[1] ?? ""),
      }),
    ),
    fixedBy: ({ found, before, after }) => {
      const passives = (prose: string) => prose.match(/\b(?:is|are|was|were|be|been)\b/g)?.length ?? 0;
      return keepsVerb(found, after.prose) && passives(after.prose) < passives(before.prose);
    },
    // "It is started" and "It starts" name no actor alike.
    shownBy: ({ wrong, right }) => {
      const actor = / by (?:the )?(\w+)/.exec(wrong)?.[1] ?? "you";
      const acts = (text: string) => new RegExp(`(?<!by |by the )\\b${actor}\\b`, "i").test(text);
      return acts(right) && !acts(wrong);
    },
    stated: { use: /active voice/, avoid: /\bpassive\b/ },
    examples: [["The port can be changed in the settings file.", "You can change the port in the settings file."]],
    fine: ["A name is required, and the old flag is deprecated."],
  },
  {
    name: "present-tense",
    topics: ["tense", "present tense", "grammar"],
    text: 'Describe what the product does in the present tense, not with "will".',
    why: "The behavior holds whenever the page is read, and the future tense suggests a delay.",
    find: inProse(/\b(?:will|won['’]t) (?:(?:not|then|also|now|\w+ly) )?([a-z]+)\b/, ({ 1: verb, index }, scanned) => {
      const aboutPeople = /\b(?:you|we)$/i.test(proseBefore(scanned, index).trimEnd().slice(-5));
      return { value: aboutPeople ? "you will" : verb === "be" ? "will be" : "will" };
    }),
    fixedBy: ({ found, now }) => keepsVerb(found, now) && !/\b(would|should|can|may|might|must|to)\b|['’]ll/.test(now),
    stated: { use: /present tense/, avoid: /future tense|"will"/ },
    examples: [["The command will print the version.", "The command prints the version."]],
  },
  {
    name: "lets-you",
    topics: ["voice", "word choice", "concise"],
    text: 'Say what the reader can do, or write "lets you", instead of "allows you to" or "enables you to".',
    why: "It is shorter, and it is not about permission.",
    find: phrases(
      "allows you to>lets you, allow you to>let you, enables you to>lets you, enable you to>let you, allowing you to>letting you",
    ),
    fixedBy: becomes(/\b(lets?|can|use)\b/i),
    stated: { avoid: /"(allows?|enables?) (you|users) to/ },
    examples: [["The flag allows you to skip the cache.", "The flag lets you skip the cache."]],
  },
  {
    name: "there-is",
    topics: ["voice", "concise", "sentences"],
    text: 'Start a sentence with its real subject, not with "There is" or "There are".',
    why: "The empty opening delays what the sentence is about.",
    find: inProse(/\bThere(?: is| are|['’]s)\b/),
    fixedBy: (edit) => deletes(edit) || /\b(has|have|you can)\b/i.test(edit.now),
    stated: { avoid: /"there (is|are)/ },
    examples: [["There are two flags for this in the tool.", "You have two flags for this in the tool."]],
  },
  {
    name: "gender-neutral",
    topics: ["inclusive language", "pronouns"],
    text: 'Use "they" for a person whose gender is unknown, not "he" or "he/she".',
    why: "It includes every reader.",
    find: inProse(/\b(?:he\/she|s\/he|he or she|his\/her|his or her|him\/her|him or her|he|his|him)\b/i),
    fixedBy: becomes(/\b(they|their|them)\b/i),
    stated: { use: /gender[- ]neutral|singular "?they/, avoid: /gendered|"he(\/she| or she)?"/ },
    examples: [["Each member has his own key.", "Each member has their own key."]],
  },
];
