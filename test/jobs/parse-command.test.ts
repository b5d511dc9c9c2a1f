import { expect, test } from "vitest";
import { parseCommands } from "../../src/jobs/parse-command.js";

const [ID, WORDLIKE] = ["k3f9a2", "qwhzbe"];
const parse = (words) => parseCommands(`/codify${words}`, (id) => id === ID || id === WORDLIKE);
const each = (list, expected) => list.map((words) => [words, expected]);

test.each([
  ...each([" this please", " this!", " please", " learn", ".", " it", " learn from this PR"], { name: "learn" }),
  ...each([" skip this PR, please", " ignore", ":skip", " Skip."], { name: "skip" }),
  ...each([" list", " stauts", " show me the rules", " --status"], { name: "status" }),
  ...each([" ?", " --help", " -h", " hlep", " help me"], { name: "help" }),
  ...each([" force it", " yes", " accept this anyway", " --force"], { name: "force" }),
  ...each(
    [` remove ${ID}`, ` please delete rule \`${ID}\``, ` Reject ${ID.toUpperCase()}.`, ` drop codify:${ID}, thanks`],
    { name: "reject", id: ID },
  ),
  [` remove ${WORDLIKE} because it is wrong`, { name: "reject", id: WORDLIKE, why: "it is wrong" }],
  [` why ${ID}?`, { name: "explain", id: ID }],
  [` expalin ${ID}`, { name: "explain", id: ID }],
  [`\nkeep ${ID}`, { name: "force", id: ID }],
  ...each([` move ${ID} release`, ` move ${ID} to the \`release\` skill.`], { name: "move", id: ID, skill: "release" }),
  [` rejct ${ID}`, { name: "misspelt", meant: `reject ${ID}` }],
  [` remvoe ${ID} too narrow`, { name: "misspelt", meant: `reject ${ID} too narrow` }],
  [" skpi", { name: "misspelt", meant: "skip" }],
  [" --skil docs Use tabs.", { name: "misspelt", meant: "--skill docs Use tabs." }],
  ...each([" reject the GitHub one", " remove the rule about commas", " undo that", " drop it", " reject all"], {
    name: "incomplete",
    verb: "reject",
  }),
  [` move ${ID}`, { name: "incomplete", verb: "move" }],
  ...each([` ${ID} is wrong`, ` reword ${ID} Use tabs.`, ` ${ID}`], { name: "incomplete", about: ID }),
  ...each([": Use tabs.", "\nUse tabs.", ":\n\nUse tabs.", " rule: Use tabs.", " add rule: Use tabs."], {
    name: "state",
    words: "Use tabs.",
  }),
  ...each([" Use tabs. --skill docs", " --skill=docs\nUse tabs.", " —skill docs Use tabs."], {
    name: "state",
    words: "Use tabs.",
    skill: "docs",
  }),
  ...each([" --force Use tabs.", " Use tabs. --force"], { name: "state", words: "Use tabs.", forced: true }),
  ["\nThanks for the review!", { name: "learn", unread: "Thanks for the review!" }],
])("%j is understood", (words, command) => expect(parse(words)).toMatchObject([command]));

test.each([
  "Remove spaces before colons.",
  "remove base64 images",
  "Reject pages that have no title.",
  "Move long examples to an appendix.",
  "List options in alphabetical order.",
  "Keep titles short.",
  "Show output in its own block.",
  "Force a line break with a backslash.",
  "Help text ends with a full stop.",
  "Add alt text to images.",
  "Delete the word simply.",
])("%j is a rule, though it opens like a command", (words) => {
  expect(parse(` ${words}`)).toEqual([{ name: "state", words }]);
});

test("every command and every id of a comment is heard", () => {
  expect(parse(` Use tabs.\n/codify Avoid jargon.\n\nAlso:\n/codify reject ${ID}, ${WORDLIKE} too narrow`)).toEqual([
    { name: "state", words: "Use tabs." },
    { name: "state", words: "Avoid jargon." },
    { name: "reject", id: ID, why: "too narrow" },
    { name: "reject", id: WORDLIKE, why: "too narrow" },
  ]);
});
