import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/learners/model/ask.ts
var LEAST_OUTPUT = 500;
var MOST_OUTPUT = 4e3;
var estimateTokens = (text) => Math.ceil(Buffer.byteLength(text) / 3);
async function askWithin(model, budget, instructions, input) {
  const maxOutputTokens = Math.min(MOST_OUTPUT, budget - estimateTokens(instructions + input));
  return maxOutputTokens < LEAST_OUTPUT ? void 0 : model.ask({ instructions, input, maxOutputTokens });
}
function jsonIn(answer) {
  const text = answer.split("</think>").at(-1) ?? "";
  const outermost = (open, close) => text.slice(text.indexOf(open), text.lastIndexOf(close) + 1);
  const fenced = text.split(/^```\w*[ \t]*$/m)[1] ?? "";
  const brackets = [outermost("[", "]"), outermost("{", "}")].sort((a, b) => b.length - a.length);
  for (const candidate of [text, fenced, brackets[0] ?? ""]) {
    try {
      return JSON.parse(candidate);
    } catch {
    }
  }
  return void 0;
}

export {
  estimateTokens,
  askWithin,
  jsonIn
};
