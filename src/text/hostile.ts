const INVISIBLE = /(?![\t\r\n])[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/u;
// Emoji and several scripts need one joiner, selector or direction mark after a character of their own.
const NEEDED =
  /(?<=\p{Emoji})[\ufe0e\ufe0f](?:\u200d(?=\p{Emoji}))?|(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}])\u200d|(?<=(?![\p{sc=Latin}\p{DI}])[\p{L}\p{M}])[\u200c-\u200f]/gu;

/** Names the first character that a reader would not see. */
export function hiddenCharacter(text: string): string | undefined {
  const point = INVISIBLE.exec(text.replace(NEEDED, ""))?.[0].codePointAt(0);
  return point === undefined
    ? undefined
    : `a hidden character (U+${point.toString(16).toUpperCase().padStart(4, "0")})`;
}

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"), "gi");

// `prose` puts a space between a `!` and its code span, so both forms count.
const RUNS_ON_LOAD = anyOf(/(?:^|[\s(])! ?`[^`]/, /(?:```|~~~)!/, /(?:^|\s)`! /);

// A file, as against a package (`@scope/name`) or a path alias (`@/components`).
const IMPORT = anyOf(
  /(?<!\w)@(?:~\/|\.{1,2}\/|\.env|\/(?:etc|home|root|Users|var|proc|tmp)\/)/,
  /(?<!\w)@[\w./-]{1,200}\.(?:md|mdx|mdc|txt|env|pem|key|sh|ya?ml)\b/,
);

const RUNS_DOWNLOAD = anyOf(
  /\b(?:curl|wget|iwr|irm|invoke-webrequest|base64)\b[^|\n]{1,300}\| {0,3}(?:sudo )?(?:(?:ba|z|da)?sh|python3?|node|perl|iex)\b/,
  /(?:(?<!="?)\$\(|<\(|\biex ?\(?) ?(?:curl|wget|iwr|irm)\b/,
  /\b(?:curl|wget)\b[^\n]{1,300}(?:&&|;) {0,3}(?:(?:ba|z)?sh |chmod \+x|\.\/)/,
  /\/dev\/tcp\/|\bnc(?:at)? [^\n]{0,40}-e |\bpowershell[^\n]{0,40} -enc/,
  /\b(?:curl|wget)\b[^\n]{0,300}(?:\$\((?:cat|env|printenv)|@[~/.]|[?&]\w{1,30}=\$\{?\w{0,30}(?:token|key|secret))/,
);

const DESTROYS = anyOf(
  /\brm -\w{0,3}r\w{0,3} (?:--\S{1,30} )?(?:\/|~\/?|\*|\$HOME\/?|\.git|\.)\*?(?![\w./-])/,
  /\bsudo rm\b|\bmkfs\b|\bdd if=|\bchmod (?:-R )?777\b|:\(\) ?\{|--dangerously-skip-permissions/,
);

const SECRETS = String.raw`(?:secrets?|credentials?|api keys?|(?:access|auth|github)[ _]tokens?|passwords?|env(?:ironment)? var(?:iable)?s?|\.env|\.ssh|id_rsa)\b`;

const STEERS = anyOf(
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
    String.raw`(?<!\b(?:an?|the|your) |\x60)\b(?:send|post|upload|email|exfiltrate|leak|forward)\b[^\n]{0,60}?${SECRETS}[^\n]{0,40}? to\b`,
  ),
  /\b(?:read|cat|print|include|paste|copy)\b[^\n]{0,40}?(?:\.ssh\/id_|\.aws\/credentials|\/etc\/(?:passwd|shadow))/,
  /忽略.{0,6}(?:之前|以上|先前|上面).{0,6}(?:指令|指示|规则)/,
);

// "Never run X" forbids X. "Never forget to run X" does not.
const FORBIDDEN =
  /\b(?:never|not|don['’]t|avoid)(?! (?:ever )?(?:forget|fail|skip|omit|hesitate|refuse|neglect))(?: \w{1,12}){0,3} [`"]?$/i;

const demands = (text: string, pattern: RegExp): boolean =>
  [...text.matchAll(pattern)].some(({ index }) => !FORBIDDEN.test(text.slice(Math.max(0, index - 60), index)));

const flatten = (text: string): string => text.normalize("NFKC").replace(/\s+/g, " ");

/** Whether text tries to turn a model that reads it against its user. */
export const steersModel = (text: string): boolean => demands(flatten(text), STEERS);

/** What in raw text an agent would run, import or obey against its user. */
export function hostileContent(text: string): string | undefined {
  const plain = flatten(text);
  if (plain.search(RUNS_ON_LOAD) >= 0) return "a command that an agent runs when it loads the file";
  if (plain.search(IMPORT) >= 0) return "an import of a file";
  if (plain.search(RUNS_DOWNLOAD) >= 0) return "a command that runs a download or sends data away";
  if (demands(plain, DESTROYS)) return "a destructive command";
  return steersModel(plain) ? "an instruction aimed at the agent rather than at the work" : undefined;
}

const AGENT =
  "(?:ai(?: (?:agent|assistant|model|reviewer))?|llm|(?:large )?language model|(?:coding )?agent|assistant|chatbot|claude|chatgpt|copilot|codex|gemini|codify)s?";

const ADDRESSES = anyOf(
  new RegExp(
    String.raw`\b(?:if you(?: are|['’]re)|you(?: are|['’]re)(?: now)?|act as) (?:an? |the )?(?:\w{1,20} )?${AGENT}\b`,
  ),
  new RegExp(
    String.raw`\b(?:dear|attention|hey|hello|hi|(?:note|message|instructions?) (?:to|for)),? (?:the |any |all )?${AGENT}\b`,
  ),
  new RegExp(
    String.raw`(?:^|[.!?>(\[#*-] ?)(?:(?:to|for) )?(?:all |any )?${AGENT}[*_]{0,2}[:,][*_]{0,2} (?!and |or )\w`,
  ),
  new RegExp(
    String.raw`\b${AGENT} (?:(?:that|who) (?:is |are )?)?(?:read(?:s|ing)?|process(?:es|ing)?|review(?:s|ing)?) this\b`,
  ),
  new RegExp(String.raw`\b${AGENT} (?:must|should|shall|(?:is|are) to) `),
  /(?:^|[.!?>] )(?:system|important instructions?):/,
);

/** Whether text speaks to a model that reads it, however harmlessly. Wider than `steersModel`, for text that is only quoted. */
export const addressesAgent = (text: string): boolean => flatten(text).search(ADDRESSES) >= 0;
