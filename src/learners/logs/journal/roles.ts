// What a part of an entry is for, by the labels that people and agents give it.
const ROLES = {
  rule: "rule|action|prevention|prevent|takeaway|next time|going forward|guideline|guardrail|recommendation|best practice|principle|how to (?:apply|avoid|prevent)|(?:what to )?do (?:differently|instead|next time)|what to do|处置|规则|規則|预防|对策|対策|再発防止|ルール|做法|建议|규칙|regla|regra|règle|regel|правило",
  lesson:
    "lesson|learning|learned|insight|pattern|correction|observation|discovery|finding|note|summary|gotcha|tip|what (?:i|we) learned|教训|教訓|经验|学び|교훈|lección|lição|leçon|урок",
  fix: "fix|solution|decision|resolution|workaround|approach|instead|解决|解决方案|修复|解決策|해결|solución|solução|lösung",
  problem:
    "problem|issue|mistake|symptom|error|bug|context|situation|vulnerability|trigger|incident|failure|wrong|bad|anti pattern|what (?:happened|went wrong|failed|broke|i did(?: wrong)?)|问题|問題|现象|错误|背景|状況|문제|problema|problème|fehler|проблема",
  why: "why|why it matters|reason|rationale|cause|原因|根因|理由|원인|causa",
  "to-do": "to ?do|next|next steps?|follow ups?|action items?|待办",
  count: "count|occurrences|recurrences?|recurrence count|times seen|seen|seen in|hits",
  status: "status|状态",
  record:
    "date|logged|tags?|files?|source|category|area|severity|priority|confidence|impact|result|evidence|example|affected|related|see also|refs?|commit|scope",
} as const;

export type Role = keyof typeof ROLES;

const BEFORE =
  "(?:(?:the|key|actual|real|root|new|general|correct|right|suggested|proposed|preventive|prevention|future|my|user) )*";
const AFTER =
  "(?: (?:learned|learnt|applied|added|taken|to follow|to remember|going forward|for (?:next time|the future|myself)))?";
const PATTERNS = Object.entries(ROLES).map(
  ([role, words]) => [role as Role, new RegExp(`^${BEFORE}(?:${words})${AFTER}$`, "u")] as const,
);

/** Of a double label, such as "Fix / Rule", the last known half counts. */
export function roleOf(label: string): Role | undefined {
  const halves = label
    .slice(0, 60)
    .toLowerCase()
    .replace(/\(.*\)/, "")
    .split(/\/|&| and /);
  const roles = halves.map((half) => {
    const words = half
      .replace(/[-_]/g, " ")
      .replace(/[^\p{L} ]/gu, "")
      .trim();
    return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
  });
  return roles.findLast(Boolean);
}

export const isAdvice = (role: Role | undefined): boolean => role === "rule" || role === "lesson" || role === "fix";
