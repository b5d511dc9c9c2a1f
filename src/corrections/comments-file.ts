import { z } from "zod";
import { compareText, groupBy } from "../collections.js";
import { InputError, messageOf } from "../errors.js";
import { oneLine } from "../text/inert.js";
import { toComment } from "./comment-json.js";
import { readHunk } from "./diff-hunk.js";
import type { ReviewComment } from "./history.js";

/** The `--comments` file. */
export interface CommentsFile {
  /** By PR, oldest first. A review's summary has no path. */
  byPull: ReadonlyMap<number, ReviewComment[]>;
  /** Those who, going by `author_association`, have no write access. */
  outsiders: ReadonlySet<string>;
}

const REMEDY = "Make the file with `gh api --paginate repos/OWNER/REPO/pulls/comments`.";
const INSIDERS = ["OWNER", "MEMBER", "COLLABORATOR"];

const [text, number] = [z.string().nullish(), z.int().nullish()];
const itemSchema = z.object({
  id: z.number(),
  body: z.string().nullable(),
  user: z.object({ login: z.string(), type: z.string().optional() }).nullish(),
  author_association: text,
  pull_request_url: text,
  html_url: text,
  created_at: text,
  submitted_at: text,
  state: text,
  in_reply_to_id: number,
  path: text,
  diff_hunk: text,
  commit_id: text,
  original_commit_id: text,
  original_line: number,
  original_start_line: number,
  side: text,
  start_side: text,
  subject_type: text,
});

/** Cuts text into the JSON values that stand one after another in it, each with its offset. */
function* valuesIn(source: string): Generator<{ json: string; start: number }> {
  let [depth, start, quoted] = [0, 0, false];
  for (let at = 0; at < source.length; at++) {
    const sign = source[at];
    if (quoted) {
      if (sign === "\\") at++;
      else if (sign === '"') quoted = false;
    } else if (sign === '"') quoted = true;
    else if (sign === "[" || sign === "{") depth++;
    else if ((sign === "]" || sign === "}") && --depth <= 0) {
      yield { json: source.slice(start, at + 1), start };
      start = at + 1;
    }
  }
  if (source.slice(start).trim()) yield { json: source.slice(start), start };
}

function itemsIn(source: string, fault: (cause: string) => Error): unknown[] {
  return [...valuesIn(source)].flatMap(({ json, start }) => {
    try {
      // `gh api --slurp` puts the pages in one more list.
      return [JSON.parse(json)].flat(2);
    } catch (error) {
      const line = source.slice(0, start + json.search(/\S/)).split("\n").length;
      throw fault(`what starts on line ${line} is not valid JSON, or is cut off (${oneLine(messageOf(error))})`);
    }
  });
}

function readItem(item: unknown, name: string, fault: (cause: string) => Error) {
  const refusal = z.object({ message: z.string(), body: z.undefined().optional() }).safeParse(item).data;
  if (refusal) throw fault(`it holds GitHub's refusal, "${oneLine(refusal.message)}", and not comments`);
  const { data, error } = itemSchema.safeParse(item);
  if (!data) throw fault(`${name} has no valid \`${error.issues[0]?.path.join(".") || "id"}\``);
  const pull = Number(/\/pulls?\/(\d+)(?:$|[#/])/.exec(data.pull_request_url ?? data.html_url ?? "")?.[1]);
  if (!pull) throw fault(`${name} names no PR in \`pull_request_url\``);
  const date = data.created_at ?? data.submitted_at;
  if (date && Number.isNaN(Date.parse(date))) throw fault(`${name} has no valid \`created_at\``);
  // Comments from before GitHub counted lines have only their hunk.
  const { start, lines } = readHunk(data.original_line ? "" : (data.diff_hunk ?? ""));
  const original_line = data.original_line ?? (lines.length ? start + lines.length - 1 : undefined);
  return { ...data, pull, comment: toComment({ ...data, original_line, body: data.body ?? "" }) };
}

/** Takes one list, several lists one after another, or one comment on each line. */
export function parseComments(name: string, source: string): CommentsFile {
  const fault = (cause: string) => new InputError(`${name}: ${cause}. ${REMEDY}`);
  if (!source.trim()) throw fault("it is empty");
  const items = itemsIn(source.replace(/^\ufeff/, ""), fault)
    .map((item, at) => readItem(item, `comment ${at + 1}`, fault))
    .filter(({ state }) => state !== "PENDING" && state !== "DISMISSED");
  // Pages overlap if someone comments while they are fetched.
  const distinct = [...new Map(items.map((item) => [`${item.pull} ${item.path} ${item.id}`, item])).values()];
  distinct.sort((a, b) => compareText(a.comment.date, b.comment.date) || a.id - b.id);
  const byPerson = groupBy(distinct, ({ comment }) => comment.by);
  const isOutside = ({ author_association: role }: (typeof items)[number]) => role && !INSIDERS.includes(role);
  return {
    byPull: new Map(
      [...groupBy(distinct, ({ pull }) => pull)].map(([pull, all]) => [pull, all.map(({ comment }) => comment)]),
    ),
    outsiders: new Set([...byPerson].filter(([, all]) => all.every(isOutside)).map(([login]) => login)),
  };
}
