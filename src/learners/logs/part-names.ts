// The names that logs give to the parts of an entry.
const PARTS = {
  summary: "summary|observation|issue|problem|what happened|requested capability|摘要|总结|概要|问题",
  rule: "(?:suggested|proposed|reusable) (?:actions?|fix|rule|improvement|change)|建议(?:操作|行动|修复|措施)?",
  /** Stands in where an entry has no `rule`. */
  remedy: "action|fix|solution|steps|rule|lesson|prevention|what to do differently|解决方案|修复|教训",
  status: "status|状态",
  logged: "logged|first seen|date|记录时间",
  area: "area|category|领域",
  confidence: "confidence|置信度",
  files: "related files?|相关文件",
  tags: "tags|标签",
  links: "see also",
  key: "pattern key|signature",
  times: "recurrence count",
  skill: "skill|skill path",
  error: "error|错误",
  triggers: "triggers?|trigger conditions|symptoms?",
  verification: "verification|verify|验证",
  final: "final",
  other:
    "details|context|metadata|resolution|priority|source|last seen|promoted|resolved|reproducible|root cause|cause|notes|详情|元数据|优先级",
} as const;

export type PartName = keyof typeof PARTS;
const PART_NAMES = Object.entries(PARTS).map(
  ([name, words]) => [name as PartName, new RegExp(`^(?:${words})$`)] as const,
);

export function partNamed(label: string): PartName | undefined {
  const words = label
    .slice(0, 80)
    .toLowerCase()
    .replace(/[-_]/g, " ")
    .replace(/[^\p{L} ]/gu, "")
    .trim();
  return PART_NAMES.find(([, pattern]) => pattern.test(words))?.[0];
}

export const isPartName = (title: string): boolean => partNamed(title) !== undefined;
