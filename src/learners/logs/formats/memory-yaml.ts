import { isMap, isNode, isSeq, LineCounter, parseDocument } from "yaml";
import { z } from "zod";
import type { LogEntry, LogFormat, LogReading } from "../entry.js";

const APPLICATIONS = 5;

const words = z.union([z.string(), z.number()]).transform(String);
const loosely = <T>(schema: z.ZodType<T>) => schema.optional().catch(undefined);

const learningSchema = z.object({
  id: loosely(words),
  rule: z.string().regex(/\S/),
  category: loosely(words),
  skill: loosely(words),
  example: loosely(z.object({ wrong: words, right: words })),
  times_applied: loosely(z.coerce.number()),
  validated: loosely(z.union([z.boolean(), z.stringbool()])),
});

function entryOf(learning: z.infer<typeof learningSchema>, line: number): LogEntry {
  const { id, rule, category, skill, example, times_applied: applied = 0, validated } = learning;
  const ready = validated || applied >= APPLICATIONS;
  return {
    line,
    name: id ?? "learning",
    state: ready ? "ready" : "pending",
    hold: ready ? undefined : `It is not validated, and was applied ${applied} of ${APPLICATIONS} times.`,
    action: rule.split("\n"),
    labels: category ? [category] : [],
    subject: "workflow",
    skill,
    example,
  };
}

/** A `learnings` list of `rule`, `category`, `example`, `times_applied` and `validated`. */
export const memoryYaml: LogFormat = {
  path: /(?:^|\/)\.claude\/memory\/[^/]+\.ya?ml$/i,
  countsWords: false,
  read(text) {
    const lineCounter = new LineCounter();
    const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false, logLevel: "silent" });
    const lineAt = (offset: number) => lineCounter.linePos(offset).line || 1;
    const faults = document.errors.map(({ pos }) => pos[0]);
    // The parser's own message may quote the file, and so a secret.
    const message = "This is not valid YAML. Mend it; a value that holds a colon needs quotes.";
    const problems: LogReading["problems"] = [...new Set(faults.map(lineAt))].map((line) => ({ line, message }));
    const list = isMap(document.contents) ? document.get("learnings", true) : undefined;
    const entries: LogEntry[] = [];
    const faulty = new Set(problems.map(({ line }) => line));
    for (const item of isSeq(list) ? list.items : []) {
      if (!isNode(item) || !item.range) continue;
      const [line, last] = [lineAt(item.range[0]), lineAt(Math.max(item.range[0], item.range[1] - 1))];
      if (Array.from({ length: last - line + 1 }, (_, at) => line + at).some((at) => faulty.has(at))) continue;
      // Aliases stay unresolved, so that a file of them cannot grow without bound.
      const learning = learningSchema.safeParse(item.toJSON());
      if (learning.success) entries.push(entryOf(learning.data, line));
      else problems.push({ line, message: "This learning has no `rule`. Add one." });
    }
    if (isNode(list) && !isSeq(list) && list.toJSON() !== null) {
      problems.push({
        line: lineAt(list.range?.[0] ?? 0),
        message: "`learnings` is not a list. Start each with `- rule:`.",
      });
    }
    return { entries, problems };
  },
};
