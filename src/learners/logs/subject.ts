import { CATEGORIES, type Rule } from "../../rules/rule.js";
import { maskLiterals } from "../../text/sentences.js";
import type { LogEntry } from "./entry.js";

type Subject = NonNullable<Rule["subject"]> | "content";

// A label is the writer's own word for the subject. The words of the rule are only a clue.
const SUBJECTS: { subject: Subject; label: RegExp; words: RegExp }[] = [
  {
    subject: "behaviour",
    label: /^(?:tone|behaviou?r(?:al)?|personality|persona|communication(?:.style)?|soul(?:\.md)?|语气|沟通|行为)$/,
    words:
      /\b(?:tone|apolog\w+|sycophan\w+|flatter\w*|polite\w*|disclaimers?|pleasantries|preambles?|(?:to|with|tell|ask|asking) the user|(?:in|keep) (?:your )?(?:replies|responses|answers)|be (?:concise|direct|honest|brief))\b|语气|回复|道歉|回答/i,
  },
  {
    subject: "tool",
    label: /^(?:tools?|tooling|tool.(?:use|usage|quirks?|gotchas?)|cli|mcp|gotchas?|quirks?|tools\.md|工具)$/,
    words: /\b(?:cli|mcp|flag|quirk|tool|silently|hangs?|exit code|time-?out|rate limit|sed|grep|curl|jq|gh|ffmpeg)\b/i,
  },
  {
    subject: "workflow",
    label: /^(?:workflows?|process|git|ci|tests?|testing|release|(?:agents|claude)\.md|工作流|流程)$/,
    words:
      /\b(?:commit\w*|push\w*|merg\w+|branch\w*|rebas\w+|pull requests?|prs?|tests?|lint\w*|deploy\w*|releas\w+|migrations?)\b|提交|部署|测试/i,
  },
  {
    subject: "content",
    label: new RegExp(`^(?:docs?|documentation|content|writing|terminology|spelling|文档|${CATEGORIES.join("|")})$`),
    words: /\b(?:headings?|lessons?|docs|readers?|prose|alt text|spelling|sentence case|title case|serial comma)\b/i,
  },
];

/** What a rule from a log is about. Undefined for reviewing content. */
export function ruleSubjectOf(entry: LogEntry, rule: Rule): Rule["subject"] {
  const labels = (entry.labels ?? []).map((label) => label.toLowerCase());
  const [named] = labels.flatMap((label) =>
    SUBJECTS.filter((subject) => subject.label.test(label)).map(({ subject }) => subject),
  );
  const words = `${maskLiterals(rule.text)}${/[ `]--\w/.test(rule.text) ? " flag" : ""}`;
  const isTerm = rule.detector?.kind === "swap" && !rule.text.includes("`");
  const clue = isTerm ? "content" : SUBJECTS.find((subject) => subject.words.test(words))?.subject;
  // Agents file much under `docs` that is not about writing, and a fix that names a command is about that tool.
  const doubted = named === "content" && rule.topics.length === 0;
  const subject =
    (doubted ? clue : undefined) ??
    named ??
    (entry.subject === "tool" && rule.text.includes("`") ? "tool" : (clue ?? entry.subject));
  return subject === "content" ? undefined : subject;
}
