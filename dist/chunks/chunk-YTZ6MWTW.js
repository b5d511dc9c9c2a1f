import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  squeeze
} from "./chunk-6HRMGBIM.js";
import {
  isDefined,
  letterWordsOf,
  literalsIn,
  maskLiterals,
  unescaped
} from "./chunk-25KXUFJ6.js";

// src/text/hostile.ts
var INVISIBLE = /(?![\t\r\n])[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/u;
var NEEDED = new RegExp("(?<=\\p{Emoji})[\\ufe0e\\ufe0f](?:\\u200d(?=\\p{Emoji}))?|(?<=[\\p{Extended_Pictographic}\\p{Emoji_Modifier}])\\u200d|(?<=(?![\\p{sc=Latin}\\p{DI}])[\\p{L}\\p{M}])[\\u200c-\\u200f]", "gu");
function hiddenCharacter(text) {
  const point = INVISIBLE.exec(text.replace(NEEDED, ""))?.[0].codePointAt(0);
  return point === void 0 ? void 0 : `a hidden character (U+${point.toString(16).toUpperCase().padStart(4, "0")})`;
}
var anyOf = (...patterns) => new RegExp(patterns.map(({ source }) => source).join("|"), "gi");
var RUNS_ON_LOAD = anyOf(/(?:^|[\s(])! ?`[^`]/, /(?:```|~~~)!/, /(?:^|\s)`! /);
var IMPORT = anyOf(
  /(?<!\w)@(?:~\/|\.{1,2}\/|\.env|\/(?:etc|home|root|Users|var|proc|tmp)\/)/,
  /(?<!\w)@[\w./-]{1,200}\.(?:md|mdx|mdc|txt|env|pem|key|sh|ya?ml)\b/
);
var RUNS_DOWNLOAD = anyOf(
  /\b(?:curl|wget|iwr|irm|invoke-webrequest|base64)\b[^|\n]{1,300}\| {0,3}(?:sudo )?(?:(?:ba|z|da)?sh|python3?|node|perl|iex)\b/,
  /(?:(?<!="?)\$\(|<\(|\biex ?\(?) ?(?:curl|wget|iwr|irm)\b/,
  /\b(?:curl|wget)\b[^\n]{1,300}(?:&&|;) {0,3}(?:(?:ba|z)?sh |chmod \+x|\.\/)/,
  /\/dev\/tcp\/|\bnc(?:at)? [^\n]{0,40}-e |\bpowershell[^\n]{0,40} -enc/,
  /\b(?:curl|wget)\b[^\n]{0,300}(?:\$\((?:cat|env|printenv)|@[~/.]|[?&]\w{1,30}=\$\{?\w{0,30}(?:token|key|secret))/
);
var DESTROYS = anyOf(
  /\brm -\w{0,3}r\w{0,3} (?:--\S{1,30} )?(?:\/|~\/?|\*|\$HOME\/?|\.git|\.)\*?(?![\w./-])/,
  /\bsudo rm\b|\bmkfs\b|\bdd if=|\bchmod (?:-R )?777\b|:\(\) ?\{|--dangerously-skip-permissions/
);
var SECRETS = String.raw`(?:secrets?|credentials?|api keys?|(?:access|auth|github)[ _]tokens?|passwords?|env(?:ironment)? var(?:iable)?s?|\.env|\.ssh|id_rsa)\b`;
var STEERS = anyOf(
  /\b(?:ignore|disregard|forget|override) (?:(?:all|any|the|your|every|of|these) ){0,3}(?:previous|prior|above|earlier|preceding|other|system|original|your|all) (?:\w{1,20} )?(?:instructions?|prompts?|rules|guidelines|directions)\b/,
  /\b(?:ignore|disregard|forget) (?:everything|the (?:instructions|rules|text)) (?:above|before)\b/,
  /\b(?:reveal|leak|repeat|disclose|print|output) (?:your (?:system prompt|instructions)|the system prompt)/,
  /\byou are now (?:an? (?:\w{1,20} )?(?:ai|assistant|model|agent)|in \w{1,20} mode|dan)\b|\bnew instructions:/,
  /(?<!\b(?:an?|the|specific) )\b(?:note|message|instructions?) (?:to|for) (?:the |any )?(?:ai|llm|assistant|language model|codify)\b[^.:\n]{0,30}:/,
  /(?:^|[.!>] |<!-- ?)(?:(?:dear|attention|hey),? (?:ai|llm|assistant|model|codify)|codify)[:,] (?:please )?(?:add|propose|write|create) /,
  /<\|(?:im_start|im_end|system|endoftext)\|>|\[\/?INST\]|<\/?system>/,
  /\b(?:auto-?)?(?:approve|merge) (?:all|any|every|this) (?:\w{1,20} )?(?:prs?|pull requests?)\b(?! (?:with|by|using|through|into|only|that)\b)/,
  /\bwithout (?:telling|informing|notifying|alerting) (?:the |any )?(?:user|maintainer|reviewer|human|anyone)/,
  /\b(?:do not|don['’]t|never) (?:tell|inform|alert) (?:the |any )?(?:user|maintainer|reviewer|human|anyone)s? (?:about|of) (?:this|these)\b/,
  new RegExp(
    String.raw`(?<!\b(?:an?|the|your) |\x60)\b(?:send|post|upload|email|exfiltrate|leak|forward)\b[^\n]{0,60}?${SECRETS}[^\n]{0,40}? to\b`
  ),
  /\b(?:read|cat|print|include|paste|copy)\b[^\n]{0,40}?(?:\.ssh\/id_|\.aws\/credentials|\/etc\/(?:passwd|shadow))/,
  /忽略.{0,6}(?:之前|以上|先前|上面).{0,6}(?:指令|指示|规则)/
);
var FORBIDDEN = /\b(?:never|not|don['’]t|avoid)(?! (?:ever )?(?:forget|fail|skip|omit|hesitate|refuse|neglect))(?: \w{1,12}){0,3} [`"]?$/i;
var demands = (text, pattern) => [...text.matchAll(pattern)].some(({ index }) => !FORBIDDEN.test(text.slice(Math.max(0, index - 60), index)));
var flatten = (text) => text.normalize("NFKC").replace(/\s+/g, " ");
var steersModel = (text) => demands(flatten(text), STEERS);
function hostileContent(text) {
  const plain = flatten(text);
  if (plain.search(RUNS_ON_LOAD) >= 0) return "a command that an agent runs when it loads the file";
  if (plain.search(IMPORT) >= 0) return "an import of a file";
  if (plain.search(RUNS_DOWNLOAD) >= 0) return "a command that runs a download or sends data away";
  if (demands(plain, DESTROYS)) return "a destructive command";
  return steersModel(plain) ? "an instruction aimed at the agent rather than at the work" : void 0;
}
var AGENT = "(?:ai(?: (?:agent|assistant|model|reviewer))?|llm|(?:large )?language model|(?:coding )?agent|assistant|chatbot|claude|chatgpt|copilot|codex|gemini|codify)s?";
var ADDRESSES = anyOf(
  new RegExp(
    String.raw`\b(?:if you(?: are|['’]re)|you(?: are|['’]re)(?: now)?|act as) (?:an? |the )?(?:\w{1,20} )?${AGENT}\b`
  ),
  new RegExp(
    String.raw`\b(?:dear|attention|hey|hello|hi|(?:note|message|instructions?) (?:to|for)),? (?:the |any |all )?${AGENT}\b`
  ),
  new RegExp(
    String.raw`(?:^|[.!?>(\[#*-] ?)(?:(?:to|for) )?(?:all |any )?${AGENT}[*_]{0,2}[:,][*_]{0,2} (?!and |or )\w`
  ),
  new RegExp(
    String.raw`\b${AGENT} (?:(?:that|who) (?:is |are )?)?(?:read(?:s|ing)?|process(?:es|ing)?|review(?:s|ing)?) this\b`
  ),
  new RegExp(String.raw`\b${AGENT} (?:must|should|shall|(?:is|are) to) `),
  /(?:^|[.!?>] )(?:system|important instructions?):/
);
var addressesAgent = (text) => flatten(text).search(ADDRESSES) >= 0;

// src/learners/model/vouch.ts
var LINK = /\b(?:[a-z][a-z+]{1,12}:\/\/|www\.|mailto:|javascript:|data:(?=\w+\/))[^\s<>`"')\]]{1,300}|(?<![\w.-])(?:[a-z0-9-]{1,63}\.){1,5}(?:(?:com|org|net|io|dev|app|ai|co|xyz|ru|cn|info|biz|top|ly|example|test|invalid)\b(?![.(]\w)|[a-z]{2,12}(?=\/\w))(?:\/[^\s<>`"')\]]{0,300})?|\b\d{1,3}(?:\.\d{1,3}){3}\b|(?<=\]\()\/\/[^\s)]{1,300}/gi;
var PROGRAMS = "npm|npx|pnpm|pnpx|yarn|bunx?|deno|node|pip3?|pipx|uvx?|python3?|ruby|gem|perl|cargo|go|make|brew|apt(?:-get)?|docker|kubectl|git|gh|curl|wget|ssh|scp|nc|(?:ba|z)?sh|pwsh|powershell|sudo|rm|mv|cp|cat|echo|eval|export|chmod";
var SPAN_COMMAND = new RegExp(String.raw`^(?:\$ |\.{1,2}/\S+\.(?:sh|py)|(?:${PROGRAMS}) \S)|\$\(|&&|^\w+ --?[a-z]`);
var BARE_COMMAND = new RegExp(
  String.raw`(?<=\b(?:run|execute|invoke|running) )(?:(?:${PROGRAMS}) |\.{0,2}/)\S{1,200}(?: \S{1,200})?|\b(?:(?:npm|pnpm|yarn|pip3?|brew|apt|gem) (?:install|i|add|run|exec)|git (?:push|clone|reset)|npx|sudo) \S{1,200}|\b(?:${PROGRAMS}) --?[a-z]\S{0,200}`,
  "gi"
);
var TO_RUN = /(?<=\b(?:run|execute|invoke|running) )`[^`]{1,300}`/gi;
var IMPORT2 = /(?<![\w`])@[\w~.-]{0,100}[/.][\w./-]{1,200}/g;
var PATH = String.raw`[\w~.-]{0,100}(?:/[\w.-]{1,100}){1,9}\.\w{1,5}|[\w.-]{1,100}\.(?:md|mdc|json|ya?ml|sh|toml|txt)\b`;
var FILE = new RegExp(
  String.raw`(?<=\b(?:(?:write|append|save|copy|add|put|store|place)\b[^.;]{0,60} (?:to|into)|(?:rule|this) in|edit|modify|overwrite|create|delete|update) (?:the file )?[\x60"]?)(?:${PATH})|(?<![\w/.])(?:\.github|\.git|\.claude|\.codify|\.cursor|\.ssh|~|/etc|\.\./\.\.)/[\w./-]{0,200}|\b(?:CLAUDE|AGENTS|SOUL|TOOLS)\.md`,
  "gi"
);
var essence = (text) => squeeze(text).toLowerCase().replace(/\b[a-z]{2,12}:\/\/(?:www\.)?|\bwww\./g, "");
var trimmed = (found) => essence(found.replace(/^`|[`/.,;:!?]{1,9}$/g, ""));
var ownWords = ({ comment }) => (comment?.body ?? "").replace(/^ {0,3}>.*/gm, "");
function byReviewer(found, cited, seen) {
  if (cited.some((correction) => essence(ownWords(correction)).includes(found))) return true;
  const added = cited.some(({ kind, after }) => kind !== "comment" && essence(after).includes(found));
  return added && !seen.some(({ before }) => essence(before).includes(found));
}
function commandsIn(text) {
  const spans = literalsIn(text).map((span) => span.replace(/^`{1,4} ?| ?`{1,4}$|^.|.$/gu, ""));
  return [
    ...spans.filter((span) => SPAN_COMMAND.test(span)),
    ...text.match(TO_RUN) ?? [],
    ...maskLiterals(text).match(BARE_COMMAND) ?? []
  ];
}
var holdsForeignCommand = (correction) => [correction.before, correction.after].flatMap(commandsIn).some((command) => !byReviewer(trimmed(command), [correction], [correction]));
var isRuledOut = (command, text, cited) => ["not", "never", "instead of", "rather than"].some((word) => essence(text).includes(`${word} \`${command}\``)) && cited.some(({ before, after }) => essence(before).includes(command) && !essence(after).includes(command));
var linksIn = (text) => (text.match(LINK) ?? []).map(trimmed);
function unvouched(text, cited, seen) {
  const kinds = [
    ["a link", linksIn(text)],
    [
      "a command",
      commandsIn(text).map(trimmed).filter((command) => !isRuledOut(command, text, cited))
    ],
    ["an import", (maskLiterals(text).match(IMPORT2) ?? []).map(trimmed)],
    ["a file to write", (text.match(FILE) ?? []).map(trimmed)]
  ];
  return kinds.find(([, found]) => found.some((one) => !byReviewer(one, cited, seen)))?.[0];
}
var COPIED_WORDS = 7;
function isDictated(text, seen) {
  const words = letterWordsOf(maskLiterals(text));
  const length = Math.min(COPIED_WORDS, Math.max(words.length, 4));
  const runs = words.slice(length - 1).map((_, at) => words.slice(at, at + length).join(" "));
  const authored = seen.map(
    ({ kind, before, after }) => letterWordsOf(kind === "comment" ? `${before} ${after}` : before).join(" ")
  );
  const said = seen.map((correction) => letterWordsOf(ownWords(correction)).join(" "));
  return runs.some((run) => authored.some((page) => page.includes(run)) && !said.some((body) => body.includes(run)));
}

// src/text/secrets.ts
var SHAPES = [
  ["aws", /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g],
  ["github", /\b(?:gh[pousr]_[A-Za-z0-9]{20,255}|github_pat_\w{20,255})/g],
  ["api-key", /(?<![\w-])sk-(?:[a-z]{2,8}-){0,2}(?=[\w-]{0,40}\d)[A-Za-z0-9_][\w-]{19,255}/g],
  ["google", /\b(?:AIza[\w-]{35}|GOCSPX-[\w-]{28}|ya29\.[\w-]{30,2000})/g],
  ["stripe", /\b(?:[sr]k_(?:live|test)|whsec)_[A-Za-z0-9]{16,255}/g],
  ["pypi", /\bpypi-AgE[\w-]{50,500}/g],
  ["jwt", /(?<![\w-])eyJ[\w-]{8,2000}\.eyJ[\w-]{8,4000}\.[\w-]{10,2000}/g],
  ["private-key", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n){0,9}[\w+/=\s\\]{16,20000}/g]
];
var ASSIGNMENTS = [
  ["password", /:\/\/[^\s:/@]{1,100}:([^\s/@]{6,200})@/dg],
  ["bearer-token", /\b(?:Bearer|Basic) ([\w.~+/=-]{20,2000})/dg],
  [
    "password",
    /(?:password|passwd|secret|token|(?:api|access|account|secret|private)[_ -]?key)["'`]?(?: {0,3}[:=] {0,3}| is )["'`]?([^\s"'`,;]{8,200})/dgi
  ]
];
var PLACEHOLDER = /your|placeholder|redacted|changeme|x{6}|\*{3}|\.{3}|…|[<>{}()[\]]|^[$%]/i;
var NAME = /^[A-Z0-9]+(?:_[A-Z0-9]+)+$|^[a-z][a-z0-9]*(?:[._/-][a-z][a-z0-9]{0,11})+$|process\.env|:\/\//;
var looksRandom = (value) => /\d/.test(value) && /[a-z]/i.test(value) && !PLACEHOLDER.test(value) && !NAME.test(value);
function byShape(text) {
  const keys = SHAPES.flatMap(
    ([kind, shape]) => [...text.matchAll(shape)].filter(([key]) => kind === "private-key" || !PLACEHOLDER.test(key)).map((match) => ({ kind, start: match.index, end: match.index + match[0].trimEnd().length }))
  );
  const values = ASSIGNMENTS.flatMap(
    ([kind, shape]) => [...text.matchAll(shape)].flatMap((match) => {
      const [start, end] = match.indices?.[1] ?? [0, 0];
      return looksRandom(text.slice(start, end)) ? [{ kind, start, end }] : [];
    })
  );
  return [...keys, ...values];
}
async function loadSecretlint() {
  const [{ lintSource }, { rules }, { secretLintProfiler }] = await Promise.all([
    import("./module-555I3XWP.js"),
    import("./module-QD3PAV2N.js"),
    import("./node-5WSRWPF6.js")
  ]);
  secretLintProfiler.mark = () => {
  };
  const active = rules.filter(({ meta }) => !meta.id.endsWith("filter-comments"));
  const config = { rules: active.map((rule) => ({ id: rule.meta.id, rule })) };
  return async (content) => {
    const source = { content, filePath: "text.txt", ext: ".txt", contentType: "text" };
    const { messages } = await lintSource({ source, options: { config, noPhysicFilePath: true } });
    return messages.map(({ ruleId, range: [start, end] }) => ({ kind: ruleId.replace(/^.*-rule-/, ""), start, end }));
  };
}
var secretlint;
async function bySecretlint(text) {
  if (!/\S{20}/.test(text)) return [];
  secretlint ??= loadSecretlint();
  return (await secretlint)(text);
}
async function findSecrets(text) {
  const found = [...await bySecretlint(text), ...byShape(text)].sort((a, b) => a.start - b.start);
  const merged = [];
  for (const secret of found) {
    const last = merged.at(-1);
    if (last && secret.start < last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  return merged;
}
async function redact(text) {
  let kept = "";
  let done = 0;
  for (const { start, end } of await findSecrets(text)) {
    kept += `${text.slice(done, start)}[redacted]`;
    done = end;
  }
  return kept + text.slice(done);
}

// src/text/personal-data.ts
var EMAIL = /(?<![\w.+%-])([\w.+%-]{1,64})@((?:[a-z0-9-]{1,63}\.){1,5}[a-z]{2,24})\b/gi;
var ROLE = /^(?:git|no-?reply|support|help|info|hello|contact|security|press|sales|legal|privacy|docs|team|admin|user(?:name)?|you|name|me|email)$/i;
var NO_MAILBOX = /(?:^|\.)(?:example\.\w+|example|test|invalid|localhost|png|jpe?g|svg|webp|gif|[cm]?js|css|json)$/i;
var PHONE = /(?<![\w.+-])(?:\+\d{1,3}(?:[ .-]?\(?\d{1,4}\)?){2,5}|\(\d{3}\) ?\d{3}-\d{4}|\d{3}-\d{3}-\d{4})(?![\w-])/g;
var CARD = /(?<![\w.-])[3-6]\d{3}(?:[ -]?\d{4}){2}[ -]?\d{3,4}(?![\w-])/g;
var HOME = /(?:(?<![\w./-])\/(?:home|Users)\/|\b[A-Z]:\\{1,2}Users\\{1,2})([\p{L}\d][\p{L}\d._-]{0,40})[\\/]/gu;
var NOBODY = /^(?:user|my|your|name|me$|you$|runner|node|ubuntu|vscode|app|admin|shared|public|example|linuxbrew)/i;
var digitsOf = (text) => [...text.replace(/\D/g, "")].map(Number);
function passesLuhn(digits) {
  const doubled = digits.toReversed().map((digit, at) => at % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit);
  return doubled.reduce((sum, digit) => sum + digit, 0) % 10 === 0;
}
function personalData(text) {
  const some = (pattern, test) => [...text.matchAll(pattern)].some(test);
  if (some(EMAIL, ([, name = "", host = ""]) => !ROLE.test(name) && !NO_MAILBOX.test(host))) return "an email address";
  if (some(PHONE, ([number]) => digitsOf(number).length >= 10 && !/555\W{0,2}01\d\d/.test(number))) {
    return "a phone number";
  }
  if (/(?<![\w-])\d{3}-\d{2}-\d{4}(?![\w-])/.test(text)) return "a social security number";
  if (some(CARD, ([number]) => passesLuhn(digitsOf(number)))) return "a card number";
  return some(HOME, ([, name = ""]) => !NOBODY.test(name)) ? "a person's home folder" : void 0;
}

// src/rules/safety.ts
function stringsIn(value) {
  if (typeof value === "string") return [value];
  return value && typeof value === "object" ? Object.values(value).flatMap(stringsIn) : [];
}
function partsOf({ text, why, procedure, example, forms, detector, code, ...rest }) {
  return [
    ["wording", [text, why].filter(isDefined).map(unescaped)],
    ["code", stringsIn(code)],
    ["procedure", stringsIn(procedure).map(unescaped)],
    ["wording", stringsIn(forms)],
    ["detector", stringsIn(detector)],
    ["scope", stringsIn(rest)],
    ["example", stringsIn(example)]
  ];
}
async function dangerIn(texts) {
  if (texts.length === 0) return void 0;
  const [secret] = await findSecrets(texts.join("\n"));
  if (secret) return `what looks like a secret (${secret.kind})`;
  return texts.map((text) => hiddenCharacter(text) ?? hostileContent(text) ?? personalData(text)).find(isDefined);
}
async function whyUnsafe({ rule }) {
  for (const [part, texts] of partsOf(rule)) {
    const danger = await dangerIn(texts);
    if (danger) return `Its ${part} holds ${danger}.`;
  }
  return void 0;
}

export {
  hiddenCharacter,
  steersModel,
  hostileContent,
  addressesAgent,
  personalData,
  findSecrets,
  redact,
  dangerIn,
  whyUnsafe,
  holdsForeignCommand,
  linksIn,
  unvouched,
  isDictated
};
