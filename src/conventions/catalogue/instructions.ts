import { wordTokensOf } from "../../rules/edit.js";
import { capitalize, normalize, proseBefore, startsSentence } from "../../text/words.js";
import type { Convention, Finder } from "../convention.js";
import { either, inProse } from "../finders.js";
import { becomes, keepsVerb } from "../fixed-by.js";
import { phrases } from "../phrases.js";
import { named } from "../wording.js";

/** Keeps the verbs whose object is a control: a label that is set off or has a capital, or a word such as "button". */
const beforeControl =
  (find: Finder): Finder =>
  (scanned) =>
    find(scanned).filter(({ end }) =>
      /^\s(?:(?:the|an?|either)\s)?(?:[A-Z*_`"“<[{]|(?:[\w-]+\s){0,3}(?:button|tab|menu|option|(?:check)?box|icon)\b)/.test(
        scanned.text.slice(end, end + 60),
      ),
    );

export const INSTRUCTIONS: Convention[] = [
  {
    name: "imperative",
    topics: ["voice", "instructions", "imperative", "direct"],
    text: (corrected) => `Give an instruction as a command, without ${named(corrected, "or", 3)} before the verb.`,
    why: "A bare verb is shorter, and makes it plain that the step is to be done.",
    find: inProse(
      /\b([Yy]ou(?: can| should| must| may| need to| have to| will need to|['’]ll need to| will want to|['’]ll want to)) (?!not\b|also\b|be\b|have\b)([a-z]+)/,
      ({ 1: lead = "", 2: verb = "", index }, scanned) => {
        const starts = startsSentence(scanned, index);
        if (!starts && !proseBefore(scanned, index).trimEnd().endsWith(",")) return false;
        return {
          value: normalize(lead).replace("'ll", " will"),
          suggestion: lead[0] === "Y" ? capitalize(verb) : verb,
        };
      },
    ),
    values: "corrected",
    fixedBy: ({ found, now }) =>
      wordTokensOf(now).length <= 2 &&
      wordTokensOf(now).at(-1) === wordTokensOf(found).at(-1) &&
      !/\b(you|to)\b/i.test(now),
    stated: {
      use: /imperative|direct instructions/,
      avoid: /"you (can|should|need to)\b/,
      unless: /head(ing|er)|commit|title|:type:/,
    },
    examples: [["You should restart the server.", "Restart the server."]],
  },
  {
    name: "may",
    topics: ["word choice", "modal verbs"],
    text: 'Write "can" for what is allowed and "might" for what is possible, not "may".',
    why: '"May" can mean either, and the reader has to guess.',
    find: inProse(/\bmay\b/),
    fixedBy: becomes(/^(can|might)\b/),
    stated: { avoid: /"may"/ },
    examples: [["The first build may take a minute.", "The first build might take a minute."]],
  },
  {
    name: "should",
    topics: ["word choice", "modal verbs"],
    text: 'Write "must" for a requirement, and state a result as a fact, instead of "should".',
    why: '"Should" leaves it open whether something is required, advised or merely likely.',
    find: inProse(/\bshould ([a-z]+)/),
    fixedBy: ({ found, now }) => /^must\b/.test(now) || (wordTokensOf(now).length === 1 && keepsVerb(found, now)),
    stated: { avoid: /"should"/ },
    examples: [["The name should be unique.", "The name must be unique."]],
  },
  {
    name: "must",
    topics: ["word choice", "modal verbs", "requirements"],
    text: 'Write "must" for a requirement, not "need to" or "have to".',
    why: "One word for every requirement leaves no doubt about what is required.",
    find: phrases("need to>must, needs to>must, have to>must, has to>must, will need to>must, are required to>must", {
      after: /(?<!\b(?:not|no|if you|might|may|the)|n['’]t)$/i,
    }),
    stated: { avoid: /"(need|have) to"/ },
    examples: [["The name needs to be unique.", "The name must be unique."]],
    fine: ["You do not need to sign in."],
  },
  {
    name: "click-on",
    topics: ["UI", "instructions", "word choice"],
    text: 'Write "click", not "click on".',
    why: "The preposition adds nothing.",
    find: phrases("click on>click, clicking on>clicking, clicks on>clicks, tap on>tap", {
      certain: true,
      after: /(?<!\b(?:a|one|each|the))$/i,
    }),
    stated: { avoid: /"click on"/ },
    examples: [["Then click on **Save**.", "Then click **Save**."]],
  },
  {
    name: "select",
    topics: ["UI", "instructions", "word choice"],
    text: (words) => `Tell the reader to select a control, not to ${named(words, "or", 3)} it.`,
    why: '"Select" is right for a mouse, a keyboard and a touch screen alike.',
    find: either(
      phrases("click>select, click on>select, tap>select"),
      beforeControl(phrases("hit>select, choose>select, pick>select, tick>select")),
    ),
    values: "corrected",
    stated: { avoid: /"click"/ },
    examples: [["Then click **Save**.", "Then select **Save**."]],
    fine: ["Choose a name that is easy to read.", "The server will pick up the change."],
  },
  {
    name: "directions",
    topics: ["accessibility", "cross-references", "word choice"],
    text: 'Point to other content with "following" or "preceding", or with a link, not with "below" or "above".',
    why: "Position means nothing to a screen reader, and changes with the layout.",
    find: phrases("above, below", {
      after: /(?<!\b(?:or|and))$/,
      before: /^(?!(?:the|a|an|this|that|your)\b|[\d\ufffc])/,
    }),
    fixedBy: ({ before, after, was }) => {
      const count = (prose: string) =>
        prose.match(/\b(following|follows|preceding|previous|earlier|later)\b/gi)?.length ?? 0;
      return count(after.prose) > count(before.prose) && was.length < 40;
    },
    stated: { avoid: /directional|"(above|below)"/ },
    examples: [["Run the command below to start.", "Run the following command to start."]],
    fine: ["Use version 18 or above.", "Put it below the title."],
  },
  {
    name: "version-later",
    topics: ["versions", "word choice"],
    text: 'Write "or later" and "or earlier" for versions, not "or higher" and "or lower".',
    why: "Versions follow one another in time.",
    find: phrases(
      `or higher>or later, or above>or later, or newer>or later, or greater>or later, and above>and later,
      and higher>and later, and up>and later, or lower>or earlier, or below>or earlier, or older>or earlier`,
      { after: /[\d\ufffcx]$/ },
    ),
    stated: { use: /"or later"/, avoid: /"or (higher|above)"/ },
    examples: [["You need version 18 or higher.", "You need version 18 or later."]],
  },
];
