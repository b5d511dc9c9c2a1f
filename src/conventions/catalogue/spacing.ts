import type { Convention } from "../convention.js";
import { each, either, inProse, matches, sure } from "../finders.js";

const HAN = "[\\u4e00-\\u9fff]";

export const SPACING: Convention[] = [
  {
    name: "unit-space",
    topics: ["numbers", "units", "spacing"],
    text: "Put a space between a number and its unit: `10 GB`, not `10GB`.",
    why: "The number and the unit are two words.",
    anyLanguage: true,
    find: inProse(/\b(\d{1,9})([KMGT]i?B|[MG]bps|[MG]Hz|ms)\b/, ({ 1: number, 2: unit }) => ({
      suggestion: `${number} ${unit}`,
    })),
    stated: { use: /space between.{0,20}number.{0,20}unit/ },
    examples: [["The disk needs 10GB of space.", "The disk needs 10 GB of space."]],
  },
  {
    name: "closed-dash",
    topics: ["punctuation", "dashes", "spacing"],
    text: "Put no spaces around an em dash.",
    why: "Dashes then look the same on every page.",
    find: inProse(/\b(\w{1,30})\x20—\x20(\w{1,30})/, ({ 1: left, 2: right }) => sure(`${left}—${right}`)),
    stated: { avoid: /spaces? (around|before (and|or) after).{0,10}(em[- ]?)?dash/ },
    examples: [["It is shared — clear it with care.", "It is shared—clear it with care."]],
  },
  {
    name: "chinese-spacing",
    topics: ["spacing", "Chinese"],
    text: "Put a space between Chinese characters and Latin letters or digits.",
    why: "Without it the two scripts run together.",
    anyLanguage: true,
    find: matches(new RegExp(`${HAN}(?=[A-Za-z\\d])|${HAN}(?<=[A-Za-z\\d].)`, "g"), (found, at, { prose }) => {
      const [left, right] = [prose[at - 1], prose[at + 1]].map((next) => (/[A-Za-z\d]/.test(next ?? "") ? " " : ""));
      return { suggestion: `${left}${found}${right}` };
    }),
    fixedBy: ({ before, after }) => before.text.replaceAll(" ", "") === after.text.replaceAll(" ", ""),
    stated: { use: /space between.{0,20}(chinese|cjk)|中英文.{0,10}空格|中文.{0,10}英文.{0,10}空格/ },
    examples: [["请先安装Git工具。", "请先安装 Git 工具。"]],
  },
  {
    name: "stray-space",
    obvious: true,
    topics: ["punctuation", "spacing", "typos"],
    text: "Put no space before a comma, a period or a colon.",
    why: "The mark can wrap onto a line of its own.",
    find: matches(/\x20[,.:;?!](?=\s|$)/g, (found, at, { text, prose }) => {
      const isTyped = text[at] === " " && /[\w`)*]/.test(text[at - 1] ?? "") && prose[at - 1] !== "\n";
      return isTyped && sure(found.trim());
    }),
    fixedBy: ({ after, to, now, was }) => now === was && after.text[to.start - 1] !== " ",
    stated: { avoid: /spaces? before.{0,20}(punctuation|comma|colon|period)/ },
    examples: [["Run this command :", "Run this command:"]],
  },
  {
    name: "missing-space",
    obvious: true,
    topics: ["spacing", "typos", "proofreading"],
    text: "Leave a space between a word and a link or a code span, and after a comma.",
    why: "Without it the words run together on the published page.",
    find: either(
      each(
        ({ codeSpans, links, format }) => (format === "asciidoc" ? [] : [...codeSpans, ...links]),
        ({ start }, { text, prose }) => {
          const word = /[A-Za-z]{2,},?$/.exec(prose.slice(Math.max(start - 20, 0), start))?.[0];
          return (
            word !== undefined && { start: start - word.length, end: start + 1, suggestion: `${word} ${text[start]}` }
          );
        },
      ),
      matches(/,(?<=[a-z]{2},)[a-z]{2,}/g, (found) => ({ suggestion: `, ${found.slice(1)}` })),
    ),
    stated: { avoid: /missing spaces?/, use: /\bspace (between|before|after).{0,40}\b(link|code span)/ },
    examples: [["Edit the file and`restart` the server.", "Edit the file and `restart` the server."]],
  },
];
