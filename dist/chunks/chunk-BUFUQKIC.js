import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  nearest
} from "./chunk-ETJXH3SZ.js";
import {
  letterWordsOf,
  maskLiterals,
  wordSet
} from "./chunk-25KXUFJ6.js";

// src/jobs/interpret-command.ts
var VERBS = {
  learn: "learn run retry rerun",
  skip: "skip ignore",
  status: "status list ls rules",
  help: "help usage commands ? -h --help",
  force: "force accept approve confirm yes keep restore",
  explain: "explain show why describe info",
  reject: "reject remove delete drop rm undo revert forget withdraw cancel discard dismiss",
  retire: "retire deprecate disable",
  move: "move mv"
};
var NAMES = Object.keys(VERBS);
var VERB_OF = new Map(NAMES.flatMap((name) => VERBS[name].split(" ").map((word) => [word, name])));
var FILLER = wordSet(`
  please pls plz thanks thank you this that these those it them the a an all one pr pull request thread comment comments
  change changes edit edits suggestion review above here now again too anyway from for of as is me rule rules`);
var POINTS_AT_RULE = /^(?:the|that|this|my|your) .{0,80}\b(?:one|rule)\b(?! of\b)|^rules? |^\S+ rule\W*$/i;
var SKILL = /(?:^|\s)(?:--|—|–)skill[ =]+["'`]?([^\s"'`]+?)["'`]?:?(?=\s|$)|^skill[:=] ?`?([^\s`]+?)`?:?(?=\s|$)|^(?:for|in) `?([\w.]+[-/][^\s`:]*)`?:(?=\s|$)/;
var FORCE = /^(?:(?:--|—|–)force\b|force:)|\s--force$/;
var ANNOUNCES_RULE = /^(?:(?:(?:add|new) )?(?:(?:a|the|this) )?rule:|(?:add|remember|learn|this):|add (?:a |the )?rule (?:that |to )?|add (?=["“][^"“”]*["”]$)|(?:remember|learn) (?:that|to) )/i;
var bare = (word) => word.replace(/^[`"'(<[#*]+(?:codify:)?|^codify:|[`"')>\]*.,:;!?]+$/g, "");
var isFiller = (words) => !/\d/.test(words) && letterWordsOf(words).every((word) => FILLER.has(word));
function idsIn(words, isKnown) {
  const ids = [];
  let done = 0;
  for (const [at, word] of words.entries()) {
    const id = bare(word).toLowerCase();
    const looksLikeOne = /^[a-z0-9]{5,7}$/.test(id) && (at === words.length - 1 ? /\d/ : /\d[a-z]/).test(id);
    if (isKnown(id) || looksLikeOne) done = ids.push(id) && at + 1;
    else if (!/^(?:the|rules?|id|and|&|)$/.test(id)) break;
  }
  return { ids, rest: words.slice(done) };
}
function withIds(name, ids, rest, words) {
  if (name === "force" || name === "explain") return ids.map((id) => ({ name, id }));
  if (name === "status") return ids.map((id) => ({ name: "explain", id }));
  if (name === "reject" || name === "retire") {
    const why = isFiller(rest) ? void 0 : rest.replace(/^(?:--why|[-–—:]|because) /, "");
    return ids.map((id) => ({ name, id, why }));
  }
  if (name !== "move") return [{ name: "incomplete", words, about: ids.join(" ") }];
  const skill = rest.replace(/^(?:(?:to|into|->|→|--skill|the|skill) )+|(?: skill)?(?:,? please)?[.!]?$/g, "");
  if (!/^\S+$/.test(skill)) return [{ name: "incomplete", words, verb: name, about: ids.join(" ") }];
  return ids.map((id) => ({ name, id, skill: skill.replace(/^["'`]|["'`]$/g, "") }));
}
function withoutId(name, typed, rest, words) {
  if (name === "learn" || name === "skip" || name === "status") return isFiller(rest) ? { name } : void 0;
  if (name === "help") return rest.split(" ").length <= 1 || isFiller(rest) ? { name } : void 0;
  if (name === "force" && isFiller(rest)) return { name };
  if (typed === "show" && /^(?:status|(?:(?:me|the|all) )*rules)\W*$/.test(rest)) return { name: "status" };
  const most = { retire: 99, reject: 3, undo: 3, revert: 3, forget: 3 }[typed] ?? Number(typed === name || name === "reject");
  const isCommand = isFiller(rest) || POINTS_AT_RULE.test(maskLiterals(rest)) || rest.split(" ").length <= most;
  return isCommand ? { name: "incomplete", words, verb: name, about: rest } : void 0;
}
function asCommand(words, isKnown) {
  const [first = "", ...others] = words.replace(/^(?:(?:please|can you|could you),? )+/i, "").split(/\s+/);
  const typed = first.toLowerCase().replace(/(?<=.)[.,:!?]+$|^(?:--|\/)(?=[a-z])/g, "");
  const { ids, rest } = idsIn(others, isKnown);
  const name = VERB_OF.get(typed);
  if (name && ids.length > 0) return withIds(name, ids, rest.join(" "), words);
  const command = name && withoutId(name, typed, others.join(" "), words);
  if (name) return command ? [command] : void 0;
  const meant = (ids.length > 0 || isFiller(others.join(" "))) && nearest(typed, [...NAMES, "remove", "delete"]);
  if (!meant) return void 0;
  const corrected = [VERB_OF.get(meant), ...others].join(" ");
  const shows = meant === "status" || meant === "help" || meant === "explain";
  return shows ? asCommand(corrected, isKnown) : [{ name: "misspelt", words, meant: corrected }];
}
function asStatement(text) {
  const flag = /^--([a-z]+)/.exec(text)?.[1] ?? "";
  const meant = nearest(flag, ["skill", "force"]);
  if (meant && meant !== flag) return { name: "misspelt", words: text, meant: text.replace(flag, meant) };
  const unforced = text.replace(FORCE, "").trim();
  const skill = SKILL.exec(unforced)?.slice(1).find(Boolean);
  const rest = unforced.replace(SKILL, "").trim();
  const words = rest.replace(FORCE, "").trim().replace(ANNOUNCES_RULE, "").trim();
  return { name: "state", words, skill, ...(FORCE.test(text) || FORCE.test(rest)) && { forced: true } };
}
function interpret(words, isKnown) {
  if (ANNOUNCES_RULE.test(words) || /^--force\s+\S+\s/.test(words)) return [asStatement(words)];
  const commands = asCommand(words, isKnown);
  if (commands) return commands;
  if (isFiller(words) && !/^thank/i.test(words)) return [{ name: "learn" }];
  const named = words.split(/\s+/).map(bare).filter(isKnown);
  return [named.length > 0 ? { name: "incomplete", words, about: named.join(" ") } : asStatement(words)];
}

export {
  interpret
};
