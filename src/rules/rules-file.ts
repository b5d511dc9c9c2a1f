import { isMap, isScalar, isSeq, parseDocument, stringify } from "yaml";
import { z } from "zod";
import { InputError } from "../errors.js";
import type { Workspace } from "../files/workspace.js";
import { FORMAT_VERSION, readYaml, withLineFeeds } from "../files/yaml.js";
import { type Rule, ruleSchema } from "./rule.js";

export const RULES_PATH = ".codify/rules.yml";

const { id, text, category, subject, paths, detector } = ruleSchema.shape;
const storedSchema = z.object({
  id,
  text,
  category: category.default("grammar"),
  subject,
  target: z.string(),
  /** For a rule that people wrote, which has no marker: their sentence in the target. */
  quote: z.string().optional(),
  paths: paths.default([]),
  detector,
});

export type StoredRule = z.infer<typeof storedSchema>;

const HEADER = `# What \`codify check\` looks for. Each rule's wording is in its target, marked with its id.
version: ${FORMAT_VERSION}
rules:
`;

export function readRulesFile(source: string | undefined): StoredRule[] {
  if (source === undefined) return [];
  const schema = z.object({ version: z.literal(FORMAT_VERSION), rules: z.array(storedSchema).nullish() });
  const remedy = "Mend it, or restore it from git's history.";
  return readYaml(source, { name: RULES_PATH, schema, remedy, versioned: true }).rules ?? [];
}

export function storedRules(workspace: Workspace): StoredRule[] {
  const refusal = workspace.refusal(RULES_PATH);
  if (refusal) throw new InputError(refusal);
  return readRulesFile(workspace.text(RULES_PATH));
}

export function toStored({ id, text, category, subject, paths, detector, written }: Rule, target: string): StoredRule {
  return { id, text, category, subject, target, quote: written?.quote, paths, detector };
}

const lineStart = (source: string, at: number) => source.lastIndexOf("\n", at - 1) + 1;
const lineEnd = (source: string, at: number) => source.indexOf("\n", at - 1) + 1 || source.length;

/** The whole lines of each rule. Undefined unless the list is in block style, with each `- ` on its rule's first line. */
function spansOf(source: string) {
  const list = parseDocument(source).get("rules", true);
  if (!isSeq(list) || list.flow) return undefined;
  const spans = list.items.filter(isMap).map((item) => {
    const [first = 0, last = 0] = item.range ?? [];
    const start = lineStart(source, first);
    return { item, start, end: lineEnd(source, last), indent: /^( *)- +$/.exec(source.slice(start, first))?.[1] };
  });
  return spans.every(({ indent }) => indent !== undefined) ? spans : undefined;
}

/** For a list that is empty or written in a form that cannot be spliced. Comments survive. */
function rewrite(source: string, rules: StoredRule[]): string {
  const document = parseDocument(withLineFeeds(source));
  document.set("rules", document.createNode(rules));
  return document.toString({ lineWidth: 0 }).replaceAll("\n", source.includes("\r\n") ? "\r\n" : "\n");
}

export function withRule(source: string | undefined, rule: StoredRule): string {
  const lines = (indent = "") => stringify([rule], { lineWidth: 0 }).replace(/^(?=.)/gm, indent);
  if (source === undefined) return HEADER + lines("  ");
  const spans = spansOf(source);
  const last = spans?.at(-1);
  if (spans?.some(({ item }) => item.get("id") === rule.id)) return source;
  if (!last) return rewrite(source, [...readRulesFile(source).filter(({ id }) => id !== rule.id), rule]);
  const head = source.slice(0, last.end);
  const added = head.endsWith("\n") ? lines(last.indent) : `\n${lines(last.indent).trimEnd()}`;
  return head + added.replaceAll("\n", source.includes("\r\n") ? "\r\n" : "\n") + source.slice(last.end);
}

/** Undefined when the file then holds nothing but Codify's own header. */
export function withoutRule(source: string, id: string): string | undefined {
  const spans = spansOf(source);
  if (!spans) {
    const rules = readRulesFile(source);
    const others = rules.filter((rule) => rule.id !== id);
    return others.length === rules.length ? source : rewrite(source, others);
  }
  const span = spans.find(({ item }) => item.get("id") === id);
  const rest = span ? source.slice(0, span.start) + source.slice(span.end) : source;
  return rest.replaceAll("\r\n", "\n") === HEADER ? undefined : rest;
}

export function withWording(source: string, id: string, wording: string): string {
  const node = spansOf(source)
    ?.find(({ item }) => item.get("id") === id)
    ?.item.get("text", true);
  if (!isScalar(node) || !node.range || node.value === wording || node.type?.startsWith("BLOCK")) return source;
  return source.slice(0, node.range[0]) + JSON.stringify(wording) + source.slice(node.range[1]);
}
