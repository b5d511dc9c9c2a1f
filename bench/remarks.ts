// How often `/codify WORDS` tells a rule from a remark. Usage: tsx bench/remarks.ts CORPUS_FOLDER [--show]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseCommand } from "../src/jobs/parse-command.js";
import { ruleFromWords } from "../src/learners/stated/state.js";
import { instructs, statementsIn } from "../src/learners/stated/statements.js";
import { qualityQuestion } from "../src/rules/quality.js";

const [folder = ".", show] = process.argv.slice(2);
const read = (name: string) => readFileSync(join(folder, name), "utf8");

function isTaken(words: string): boolean {
  const command = parseCommand(`/codify ${words}`);
  if (command?.name !== "state") return false;
  return statementsIn(command.words).some((one) => instructs(one) && !qualityQuestion(ruleFromWords(one)));
}

const comments: { comment: string; convention?: unknown }[] = read("comments.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const remarks = comments
  .filter(({ comment, convention }) => !convention && comment.length <= 200 && !comment.includes("\n"))
  .map(({ comment }) => comment);
const rules: string[] = [];
JSON.parse(read("rule-files.json"), (key, value) => (key === "rule" ? rules.push(value) : value));

const sets = {
  rules,
  "remarks, tuned on": remarks.filter((_, at) => at % 2 === 0),
  "remarks, held out": remarks.filter((_, at) => at % 2 === 1),
};
for (const [name, texts] of Object.entries(sets)) {
  const passQuality = texts.filter((text) => !qualityQuestion(ruleFromWords(text))).length;
  console.log(`${name}: ${texts.filter(isTaken).length} of ${texts.length} taken; Quality alone passes ${passQuality}`);
  if (show && !name.endsWith("held out"))
    for (const text of texts.filter((one) => isTaken(one) !== (name === "rules"))) console.log(`  ${text}`);
}
