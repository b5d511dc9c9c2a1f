import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  toComment
} from "./chunk-TIX4HPLM.js";
import {
  readHunk
} from "./chunk-7GAOQXC6.js";
import {
  compareText,
  groupBy
} from "./chunk-25KXUFJ6.js";
import {
  external_exports
} from "./chunk-Q524XIYM.js";
import {
  InputError,
  messageOf
} from "./chunk-JIHDAVLX.js";
import {
  oneLine
} from "./chunk-ID5BUN5N.js";

// src/corrections/comments-file.ts
var REMEDY = "Make the file with `gh api --paginate repos/OWNER/REPO/pulls/comments`.";
var INSIDERS = ["OWNER", "MEMBER", "COLLABORATOR"];
var [text, number] = [external_exports.string().nullish(), external_exports.int().nullish()];
var itemSchema = external_exports.object({
  id: external_exports.number(),
  body: external_exports.string().nullable(),
  user: external_exports.object({ login: external_exports.string(), type: external_exports.string().optional() }).nullish(),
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
  subject_type: text
});
function* valuesIn(source) {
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
function itemsIn(source, fault) {
  return [...valuesIn(source)].flatMap(({ json, start }) => {
    try {
      return [JSON.parse(json)].flat(2);
    } catch (error) {
      const line = source.slice(0, start + json.search(/\S/)).split("\n").length;
      throw fault(`what starts on line ${line} is not valid JSON, or is cut off (${oneLine(messageOf(error))})`);
    }
  });
}
function readItem(item, name, fault) {
  const refusal = external_exports.object({ message: external_exports.string(), body: external_exports.undefined().optional() }).safeParse(item).data;
  if (refusal) throw fault(`it holds GitHub's refusal, "${oneLine(refusal.message)}", and not comments`);
  const { data, error } = itemSchema.safeParse(item);
  if (!data) throw fault(`${name} has no valid \`${error.issues[0]?.path.join(".") || "id"}\``);
  const pull = Number(/\/pulls?\/(\d+)(?:$|[#/])/.exec(data.pull_request_url ?? data.html_url ?? "")?.[1]);
  if (!pull) throw fault(`${name} names no PR in \`pull_request_url\``);
  const date = data.created_at ?? data.submitted_at;
  if (date && Number.isNaN(Date.parse(date))) throw fault(`${name} has no valid \`created_at\``);
  const { start, lines } = readHunk(data.original_line ? "" : data.diff_hunk ?? "");
  const original_line = data.original_line ?? (lines.length ? start + lines.length - 1 : void 0);
  return { ...data, pull, comment: toComment({ ...data, original_line, body: data.body ?? "" }) };
}
function parseComments(name, source) {
  const fault = (cause) => new InputError(`${name}: ${cause}. ${REMEDY}`);
  if (!source.trim()) throw fault("it is empty");
  const items = itemsIn(source.replace(/^\ufeff/, ""), fault).map((item, at) => readItem(item, `comment ${at + 1}`, fault)).filter(({ state }) => state !== "PENDING" && state !== "DISMISSED");
  const distinct = [...new Map(items.map((item) => [`${item.pull} ${item.path} ${item.id}`, item])).values()];
  distinct.sort((a, b) => compareText(a.comment.date, b.comment.date) || a.id - b.id);
  const byPerson = groupBy(distinct, ({ comment }) => comment.by);
  const isOutside = ({ author_association: role }) => role && !INSIDERS.includes(role);
  return {
    byPull: new Map(
      [...groupBy(distinct, ({ pull }) => pull)].map(([pull, all]) => [pull, all.map(({ comment }) => comment)])
    ),
    outsiders: new Set([...byPerson].filter(([, all]) => all.every(isOutside)).map(([login]) => login))
  };
}

export {
  parseComments
};
