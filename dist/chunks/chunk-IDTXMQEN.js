import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  SAMPLE_PAGES,
  contentPaths,
  isRecord,
  loadPages,
  samplePaths
} from "./chunk-VZGCWONI.js";
import {
  FOLLOW_UP_PREFIX
} from "./chunk-IBLAORCB.js";
import {
  COMPARE_INSTRUCTIONS,
  CONVENTION_TOLERANCE,
  Corpus,
  INSTRUCTIONS,
  LONGEST_STATEMENT,
  WEIGHT,
  admit,
  agreementOf,
  alreadySaid,
  appealsToCustom,
  aroundChange,
  asFact,
  citesStandard,
  corpusOf,
  countPulls,
  countReviews,
  evidenceToWeigh,
  failed,
  fixesIn,
  fromProposals,
  isAboutForm,
  isCommon,
  isDemand,
  isOnPage,
  judgement,
  judgementSchema,
  keyOf,
  listSchema,
  mergeEvidence,
  objection,
  observationsWith,
  observe,
  pageHitsWith,
  parsedAnswerSchema,
  prevalenceOf,
  readAnswer,
  readLogs,
  recall,
  remember,
  reviewOf,
  ruleFromWords,
  saidIn,
  scanPage,
  scanSides,
  skipRule,
  stillWaiting,
  sumOf,
  summarize,
  supportOf,
  tally,
  toleranceFor,
  topicOf,
  unrouted,
  vet,
  weigh,
  whyNoTopic,
  withoutMarkup,
  wordHeard
} from "./chunk-PRV5634F.js";
import {
  addressesAgent,
  dangerIn,
  hiddenCharacter,
  holdsForeignCommand,
  hostileContent,
  personalData,
  redact,
  steersModel,
  whyUnsafe
} from "./chunk-YTZ6MWTW.js";
import {
  describeLogs,
  reachesFurther,
  warningsOf
} from "./chunk-7GAOQXC6.js";
import {
  ATOMS,
  WORD_TOKENS,
  hasLetter,
  lettersOf,
  swapIn,
  tokenize,
  twinsOf
} from "./chunk-4L7O7BQ7.js";
import {
  brokenLine,
  countCases,
  fitBody,
  isUnspaced,
  renderCases,
  renderRule,
  renderSkipped,
  renderWarning,
  skippedLine
} from "./chunk-6HRMGBIM.js";
import {
  isForCheckAlone,
  route
} from "./chunk-BKGFOKMR.js";
import {
  ask
} from "./chunk-7JHOJYON.js";
import {
  runnable
} from "./chunk-PGAJFMWW.js";
import {
  breachesOf,
  findEntry,
  isLive,
  isRefused,
  isWaiting,
  propose,
  sendBack,
  wordingOf
} from "./chunk-MXWSYDUU.js";
import {
  baseOf,
  canBeVerb,
  isLog,
  isVerb,
  opensWithVerb,
  plainly,
  ruleId,
  thirdPerson
} from "./chunk-VW2PGQZU.js";
import {
  INDEX_PATH,
  aboutOf,
  hasKnowledge,
  similarity,
  subjectOfFact,
  topicsOf
} from "./chunk-6U23A2V5.js";
import {
  MOST_BYTES,
  caseLine,
  diffOf,
  hadTurn,
  newCaseFile
} from "./chunk-NWNSOS2W.js";
import {
  CATALOGUE,
  MINOR_WORDS,
  alignedTokens,
  appliesTo,
  conventionNamed,
  detect,
  editAt,
  pairsOf,
  scan,
  spillOf,
  stanceOn,
  valueFilter,
  wordTokensOf
} from "./chunk-IBYM7GNQ.js";
import {
  folderOf,
  formatOf,
  isReleaseNote,
  isRuleFile,
  memoize,
  readLines
} from "./chunk-BXZJRZPU.js";
import {
  AUXILIARIES,
  LITERAL,
  PREPOSITIONS,
  RULES_PATH,
  align,
  asSentence,
  asksForChange,
  compareText,
  groupBy,
  isContentVerb,
  isDefined,
  isEnglish,
  isPlural,
  isTranslation,
  letterWordsOf,
  literalsIn,
  maskLiterals,
  partsOfOrder,
  pointsAtItsPlace,
  referenceOfHead,
  require_dist,
  require_mod,
  sentencesOf,
  splitOutsideLiterals,
  storedRules,
  toStored,
  unescaped,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  dayOf,
  daysBefore
} from "./chunk-B47MN5HD.js";
import {
  external_exports
} from "./chunk-Q524XIYM.js";
import {
  STOCK_REASON
} from "./chunk-X4TJKDZ3.js";
import {
  keywords,
  markerOf
} from "./chunk-ULZK7BVG.js";
import {
  UNSPACED_OR_HANGUL,
  code,
  escapeRegExp,
  fence,
  indexAfter,
  isCapitalized,
  isInName,
  isPlain,
  oneLine,
  overlaps,
  plural,
  prose,
  proseAfter,
  proseBefore,
  shorten,
  sliceOf,
  sortedLetters,
  spanAt,
  startsSentence
} from "./chunk-ID5BUN5N.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

// src/report/pull-body.ts
var TITLE_PREFIX = "Codify: ";
var MOST_NOTES = 20;
var NOT_NEWS = /* @__PURE__ */ new Set(["backfill", "merge-conflict", "no-content", "no-corrections", "no-merges", "own-pull"]);
var FOOT = `---

**To approve**, merge. **To reword a rule**, edit it on this branch and keep its \`<!-- codify:\u2026 -->\` marker. **To reject one**, delete it or comment \`/codify reject ID\`. Closing this PR rejects them all. A rejected rule is not proposed again.`;
var FOOT_OF_CHANGES = `---

**To approve**, merge. **To leave these rules as they are**, close this PR.`;
function footOf(rules) {
  if (rules.length === 0) return "";
  return rules.some(({ status, quote: quote3 }) => status === "proposed" || status === "strengthened" && quote3) ? FOOT : FOOT_OF_CHANGES;
}
function describe(rules, cases) {
  const verbs = { proposed: "add", strengthened: "strengthen", retired: "retire", moved: "move", rejected: "drop" };
  const parts = Object.entries(verbs).flatMap(([status, verb]) => {
    const changed = rules.filter((rule) => rule.status === status);
    const facts = changed.filter(({ fact }) => fact).length;
    const counts = { "review rule": changed.length - facts, fact: facts };
    return Object.entries(counts).flatMap(([noun, count]) => count ? `${verb} ${plural(count, noun)}` : []);
  });
  return [...parts, ...cases.length > 0 ? [`add ${plural(countCases(cases), "case")}`] : []].join(", ");
}
function commitMessage(rules, merges, cases = []) {
  const subject = describe(rules, cases) || (merges ? "merge the default branch" : "follow edits to the rules");
  const ids = rules.filter(({ status }) => status !== "pending").map(({ id, status }) => `${id} ${status}`);
  return [TITLE_PREFIX + subject, ids.join("\n")].filter(Boolean).join("\n\n");
}
function notesFor(earlier, fresh, rules) {
  const own = new Set(rules.map(({ id }) => id));
  const news = fresh.filter(({ reason }) => !NOT_NEWS.has(reason)).toSorted((a, b) => Number(!a.rule) - Number(!b.rule));
  const notes = [...news, ...earlier].filter(({ rule }) => !own.has(rule));
  const keyOf3 = ({ rule, detail }) => rule ?? detail;
  return notes.slice(0, MOST_NOTES * 2).filter((note, at) => notes.findIndex((other) => keyOf3(other) === keyOf3(note)) === at).slice(0, MOST_NOTES);
}
var renderSuperseded = (open) => `Reopening this PR brought its rules back. They are now in #${open}, since Codify keeps one follow-up PR open at a time.`;
function renderPull(rules, { skipped, conflicts = [], cases = [], url }) {
  const warnings = [...conflicts.map(skippedLine), ...warningsOf(rules).slice(0, MOST_NOTES)].map(renderWarning);
  if (rules.length === 0 && cases.length === 0) {
    const body = "No rule is left to propose. Any change here clears away what a deleted or reworded rule left behind, or was made by a person.";
    return { title: `${TITLE_PREFIX}follow edits to the rules`, body: [body, ...warnings].join("\n\n") };
  }
  const head = ["Codify drew these from your reviews. Nothing changes until you merge.", ...warnings].join("\n\n");
  const ordered = rules.toSorted(
    (a, b) => b.pulls.length - a.pulls.length || b.evidence.count - a.evidence.count || compareText(a.id, b.id)
  );
  const sections = [...ordered.map((rule) => renderRule(rule, url)), renderCases(cases, url), renderSkipped(skipped)];
  return { title: TITLE_PREFIX + describe(rules, cases), body: fitBody(head, sections, footOf(rules)) };
}

// src/learners/stated/clauses.ts
var LONGEST_REASON = 200;
var MOST_SENTENCES = 40;
var plain = (line) => withoutMarkup(line.replace(/^\d{1,2}[.)] /, "")).replace(
  new RegExp("(`[^`]{0,400}`)|!?\\[([^\\]]{0,200})\\]\\([^)]{0,500}\\)|(?<!\\S)[_*](\\w[\\w ]{0,40}?)[_*](?![\\w*])| ?(?:(?<!\\S):[a-z_+\\d-]{2,30}:(?!\\S)|\\p{Emoji_Presentation}|(?<!\\S)[:;]-?[)D](?!\\S))", "gu"),
  "$1$2$3"
).trim();
var RUN_ON = /(?<= [a-z]+) (?=(?:If|When|We|It|This|Please) [a-z])/g;
function sentencesIn(body) {
  if (hiddenCharacter(body) || /^\/codify\b/m.test(body)) return [];
  const lines = body.split(/\r\n?|\n/);
  const states = readLines(lines, "markdown");
  return lines.filter((line, at) => states[at]?.kind === "text" && !/^\s*>/.test(line) && line.length <= LONGEST_STATEMENT).flatMap((line) => sentencesOf(plain(oneLine(line)))).flatMap((sentence) => splitOutsideLiterals(sentence, RUN_ON)).slice(0, MOST_SENTENCES);
}
var BECAUSE = /[,;]?(?: [-–—]{1,2})? \(?(?:because(?! of)|since(?! \d| v\d)|as(?= (?:it|they|this|that|these|we|the \w+ (?:is|are)) (?!is\W*$|do\b|did\b))|(?=(?:so that|so (?:it|they|users|readers|people)|otherwise|(?<=, )or (?:\w+ ){1,3}(?:will|won['’]t)) ))\s?/gi;
function reasonIn(sentence) {
  const [claim = sentence, given = ""] = splitOutsideLiterals(sentence, BECAUSE);
  const reason = given.replace(/^so (?:that )?/i, "That way, ").replace(/^or /, "Otherwise ").replace(/^([^(]*)\)\.?$/, "$1");
  const stands = reason.includes(" ") && reason.length <= LONGEST_REASON && !pointsAtItsPlace(reason);
  const usable = stands && !/[?:]\W*$|https?:/.test(reason) && !hostileContent(reason) && !personalData(reason);
  return { claim, given, ...usable && { reason: prose(asSentence(reason)) } };
}

// src/learners/stated/generated.ts
var IS_GENERATED = /^(?:this|these) (?:is|are) auto-? ?generated\b|\b(?:files?|pages?|docs|documentation|notes|change ?log|readme|folder|directory)\b[^.,;]{0,40}? (?:is|are|gets?|(?:will|would) be) (?:all )?(?:\w+ly regenerated|(?:auto-? ?|automatically )(?:re)?generated|(?:re)?generated (?:automatically|from|by)\b)|\bis an? (?:auto-? ?)?generated (?:file|page)\b/i;
function generatedRule(sentences, path) {
  const said = sentences.find((sentence) => IS_GENERATED.test(maskLiterals(sentence)));
  if (!said || !path || /\?$|\b(?:if|unless|not sure|maybe)\b/i.test(said)) return void 0;
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const what = folder && /\b(?:files|pages|docs) [^.]*?\b(?:are|get)\b/i.test(said) ? `the generated files in ${code(folder)}` : code(path);
  return {
    ...ruleFromWords(`Do not edit ${what} by hand`),
    why: "The next build overwrites the edit, so change the source."
  };
}

// src/learners/stated/chain.ts
var NORM = "(?:convention|style ?guide|style|rule(?: of thumb)?|policy|practice|standard|preference|guidelines?|guidance|guide|norm|pattern)";
var OFTEN = "(?:usually|generally|normally|typically|consistently|intentionally|deliberately|conventionally|officially|historically|mostly)";
var LINKS = {
  norm: String.raw`(?:have )?(?:our|the|an?|house) (?:[\w'’-]+ ){0,3}?${NORM}(?: here| (?:in|for) (?:[\w-]+ ){0,2}?[\w-]+(?= is| to)| we(?:['’]ve)? \w+(?: on)?(?= is))?(?:(?:, which)? (?:is|has been|says|asks|recommends|requires|suggests)(?: us)?| of|(?= (?:not )?to))
    |the way we (?:\w+ ){1,4}?is|(?:considered )?(?:good|best|standard|common) practice|(?:customary|standard)(?: for us)?(?= to)`,
  custom: `always|${OFTEN}|tends?|supposed|meant|decided|agreed|strive|make a point of|recommended|preferred`,
  against: "(?:in|not |less )appropriate|bad practice|discouraged|a bad idea|no need|no longer",
  never: "never",
  not: "not|n['\u2019]?t|cannot",
  we: "we|the team|maintainers",
  i: "i",
  you: "you",
  it: "it",
  asks: `please|let['\u2019]?s|should|must|ought|needs?(?= to)|ha(?:ve|s)(?= to)|(?:be|make) sure|remember|prefer(?= (?:that |if )?we)(?: if)?|suggest|recommend|consider
    |(?:be )?(?:a good idea|best|better|good|nice|great|preferable|important)(?= (?:not )?to)`,
  wants: "(?:want|like|prefer|try|trying|aim)(?= (?:not )?to| \\w+ing| and)|try and|rather",
  would: "would|['\u2019]d",
  may: "ca(?=n['\u2019]t)|can|could|might|may",
  perfect: "been|started|have|['\u2019]ve",
  other: "do|are|['\u2019]re|is|['\u2019]s|to|that|think|also|just|still|now|all|(?!only|apply|rely|reply|supply|unnecessarily|manually)[a-z]+ly"
};
var PATTERNS = Object.entries(LINKS).map(([link, source]) => ({
  link,
  pattern: new RegExp(`^(?:${source.replace(/\n\s*/g, "")})(?:,? |(?=['\u2019][a-z]|n['\u2019]?t ))`, "i")
}));
var SCOPE = new RegExp(`${NORM} ((?:in|for) (?!us\\b).+?) (?:is|to) `, "i");
function forceOf(links, verb) {
  const has = (...some) => some.some((link) => links.includes(link));
  if (has("norm")) return "norm";
  if (has("i") && !has("we", "it")) return has("asks", "would") || verb.startsWith("use ") ? "request" : void 0;
  if (has("custom", "never") || has("it") && has("against")) return "habit";
  if (has("we") && has("wants") && !has("asks")) return "habit";
  if (has("we") && links.join().includes("may,not")) return "habit";
  if (has("asks", "would", "may")) return has("it") && !has("asks") ? void 0 : "request";
  if (has("we")) return has("not", "against") || /^(?:avoid|prefer) /.test(verb) ? "habit" : "description";
  return has("it") || has("you") && !has("not") ? void 0 : "request";
}
function verbIn(rest, links) {
  const [, adverb = "", said = ""] = /^((?:only|unnecessarily|manually) )?(.*)$/.exec(rest) ?? [];
  const isChained = links.some((link) => link !== "other");
  const words2 = isChained ? plainly(said) : said;
  if (opensWithVerb(words2)) return links.at(-1) === "perfect" && words2 === said ? void 0 : adverb + words2;
  if (!isChained) return void 0;
  const [first = "", ...others] = words2.split(" ");
  const isHabitual = links.includes("perfect") && links.includes("custom");
  const isPlain2 = links.at(-1) !== "norm" && links.at(-1) !== "perfect" && !links.includes("it") && canBeVerb(first);
  const verb = baseOf(first, "ing") ?? (isHabitual ? baseOf(first, "ed") : void 0) ?? (isPlain2 ? first : void 0);
  return verb && others.length > 0 ? `${adverb}${verb} ${others.join(" ")}` : void 0;
}
function unchain(said) {
  const links = [];
  let [chain, rest, found] = ["", said, void 0];
  for (; ; ) {
    if (/^(?:not|never|custom)$/.test(links.at(-1) ?? "")) rest = rest.replace(/^do (?!not\b)/, "use ");
    const verb = verbIn(rest, links);
    const force = verb && forceOf(links, verb);
    if (verb && force) {
      const isNegated = links.filter((link) => link === "not" || link === "against").length % 2 === 1;
      const isAlways = /\balways\b/i.test(chain);
      const opener = links.includes("never") ? "never " : isNegated ? "do not " : isAlways ? "always " : "";
      if (isNegated && isAlways) return void 0;
      const unsure = links.indexOf("may") > 0 && !isNegated || isNegated && /\b(?:need|have to)\b/i.test(chain);
      const scope = SCOPE.exec(chain)?.[1];
      const isWide = !scope || /\b(?:this|our|the) (?:repo\w*|project|docs|documentation)$/.test(scope);
      const order = /\brather /.test(chain) ? verb.replace(/(?<! rather) than /, " rather than ") : verb;
      found = { words: (isWide ? "" : `${scope}, `) + opener + order, force, unsure };
    }
    const next = PATTERNS.find(({ pattern }) => pattern.test(rest));
    if (!next)
      return links.length > 0 && !verb && !/^(?:prefer|recommend) /.test(found?.words ?? "") ? void 0 : found;
    links.push(next.link);
    chain += next.pattern.exec(rest)?.[0];
    rest = rest.replace(next.pattern, "");
  }
}

// src/learners/stated/subject.ts
var SOFT = `(?:(?:also|really|all|still|probably|ideally|${OFTEN}) ){0,2}`;
var MODAL = "(?:should|must|can(?=not)|ca(?=n['\u2019]t)|needs? to|ha(?:ve|s) to|ought to|(?:is|are) (?:supposed|meant|expected|required) to)";
var PREDICATE = new RegExp(
  `^${SOFT}(?:(?<modal>${MODAL})|(?<copula>is|are|gets?)|do(?:es)?(?= not|n['\u2019]?t))?(?<not> ?not|n['\u2019]?t)? ?${SOFT}(?<when>always |never )?(?<be>(?:be|remain|stay) )?(?<verb>\\S+)(?<rest>.*)$`,
  "i"
);
var FINITE = new RegExp(`^${SOFT}(?:${MODAL}|(?:is|are|gets?|do|does)(?:n['\u2019]?t)? |always |never )`, "i");
var ADVERB = new RegExp(`^(?:also|all|${OFTEN})$`);
var OF_HAVING = /^(?:go|come|belong|live|contain|have|take|need|require)$/;
var NO_SUBJECT = /^(?:this|that|these|those|it|its|there|some|both|my|your|one|no|not|users?|people|readers?|what|which|how|why)\b|\b(?:i|we|you|they|if|when|so|but)\b|[,:;]/i;
var WHOLE = /^(?:the |our )?(?:rest of (?:the|our) |other )?(?:docs|documentation)$|^(?:the )?(?:other|rest of the) (?:pages|places|guides)$/i;
function splitAtVerb(said) {
  const words2 = maskLiterals(said).split(" ").slice(0, 11);
  const cuts = words2.slice(1).map((word, at) => {
    const { length } = words2.slice(0, at + 1).join(" ");
    return { word, before: words2[at] ?? "", length, rest: said.slice(length + 1) };
  });
  const agrees = ({ word, before }) => isPlural(before) || WHOLE.test(before) ? isVerb(word) || OF_HAVING.test(word) || WHOLE.test(before) && baseOf(word, "s") : /^(?:every|each|any|our) /i.test(said) && !/^(?:every|each|any|our)$/i.test(before) && /^(?:needs|requires|has|uses|starts|ends|begins|goes|gets)$/.test(word);
  const auxiliary = cuts.findIndex(({ rest, before }) => FINITE.test(rest) && !/^(?:that|which)$/.test(before));
  const verb = cuts.findIndex((one) => agrees(one) || ADVERB.test(one.word) && isPlural(one.before));
  const cut = cuts[verb >= 0 && (auxiliary < 0 || auxiliary > verb + 2) ? verb : auxiliary];
  return cut && [said.slice(0, cut.length), cut.rest];
}
function wordingOf2(subject, isMany, predicate) {
  const { modal, copula, not, when = "", be, verb = "", rest = "" } = predicate;
  const isJoined = /\b(?:and|or|but) (?:not |\w+n['’]t |[a-z]+ (?:the|an?|with|to) |\w+ed\b|be |should |must |are |is )|\bnot (?:\w+ed|put)\b|^ by /.test(
    maskLiterals(rest)
  );
  const opener = not ? "do not " : when;
  if (copula || be) {
    const active = isJoined ? void 0 : baseOf(verb, "ed");
    if (active)
      return `${opener}${active}${rest.replace(/^(?: (?:out|up)\b(?! of| to))?/, (particle) => `${particle} ${subject}`)}`;
    return `make sure that ${subject} ${isMany ? "are" : "is"} ${not ? "not " : when}${verb}${rest}`;
  }
  if (!rest || AUXILIARIES.has(verb) !== /^ha(?:ve|s)$/.test(verb) || PREPOSITIONS.has(verb)) return void 0;
  if (/^(?:need|require)s?$/.test(verb))
    return not || !(isOnPage(rest) || rest.includes("`")) ? void 0 : `give ${subject}${rest}`;
  const base = modal || not || isMany ? verb : baseOf(verb, "s");
  if (base && WHOLE.test(subject) && isVerb(base)) return `${opener}${base}${rest}`;
  if (modal && !isMany && isJoined) return `${subject} must ${not ? "not " : when}${verb}${rest}`;
  const agreed = isMany || !modal ? verb : thirdPerson(verb);
  return `make sure that ${subject} ${not ? `${isMany ? "do" : "does"} not ${verb}` : when + agreed}${rest}`;
}
function aboutKind(said, isGeneral) {
  const [given = "", told = ""] = splitAtVerb(said) ?? [];
  const predicate = PREDICATE.exec(told)?.groups;
  if (!predicate || NO_SUBJECT.test(maskLiterals(given))) return void 0;
  const isOurs = /^(?:all (?:of )?)?our /i.test(given) || WHOLE.test(given);
  const bare2 = given.replace(/^all (?:of )?(?:the |our )?/i, "").replace(/^our (?=.*s$)/i, "").replace(/^our /i, "the ");
  const head = maskLiterals(bare2).split(/ (?:in|of|for|to|on|that|with|under)\b/)[0] ?? "";
  const isName = /^(?:\ufffc+|\S+)$/.test(head) && !isPlural(head) && /capitali[sz]ed|hyphenated|spel|written|case\b|\bwords?\b/.test(told);
  const isKind = referenceOfHead(bare2) === "kind";
  const isFirm = Boolean(predicate.when) || new RegExp(`\\b${OFTEN}\\b`).test(told);
  if (!isKind && !isName && !isOurs && !(/^only /i.test(bare2) || (isFirm || isGeneral) && /^the /i.test(bare2)))
    return void 0;
  const subject = isName && !head.startsWith(LITERAL) ? `"${bare2}"` : bare2;
  const isMany = isPlural(head.split(" ").at(-1) ?? "") || /^are$/.test(predicate.copula ?? "");
  const words2 = wordingOf2(subject, isMany, predicate);
  const binds = predicate.modal || isFirm || /^(?:need|require)s?$/.test(predicate.verb ?? "");
  const isOurWay = predicate.copula ? isOurs && isAboutForm(told) : /^(?:all )?our |\b(?:rest|other)\b/i.test(given);
  const force = binds || isOurWay ? "habit" : "description";
  return words2 ? { words: words2, force, subject } : void 0;
}
var CHOICE = new RegExp(
  `^(?:(?:our|house|the (?:house|preferred|team['\u2019]s)) (?:\\w+ )?(?:${NORM}|term|spelling)(?<scope> (?:for|in) .{3,40}?)? is|(?:(?:our|the) (?:[\\w-]+ ){0,3}${NORM}|\\S*\\.md\\S*) (?:requires|mandates|(?:calls|asks) for|prefers|recommends)) (?!to |that |not |.* to (?:be|use|have) )(?:for )?(?<choice>.+)$`,
  "i"
);
var WISH = new RegExp(`^we ${SOFT}(?:want|like|prefer|expect|require) (?!to )(.{3,60}?) to `, "i");
var BAN = /^no (?!need|problem|worries|idea|longer)(?:[\w-]+ ){1,2}(?:in|at|after|before|on) /;
function fromStatement(said, isGeneral) {
  const { choice, scope = "" } = CHOICE.exec(said)?.groups ?? {};
  if (choice) return { words: `use ${choice}${scope}`, force: "norm" };
  return BAN.test(said) ? { words: `use ${said}`, force: "request" } : aboutKind(said.replace(WISH, "$1 should "), isGeneral);
}

// src/learners/stated/habit.ts
var any = (source) => new RegExp(`^(?:${source.trim().replace(/\s*\n\s*/g, "|")})(?![\\w'\u2019-])[\\s,:;!.\u2014\u2013-]*`, "i");
var FILLER = any(String.raw`
  (?:(?:one|a|just a|small|tiny|minor|quick|super|style|general) ){0,3}(?:nit(?:pick)?s?|note(?! that)|thing|suggestion|comment|reminder)(?= ?[,:;!—–-])
  nit|fyi|btw|minor|style(?=:)|also|and|but|just|oh|ah|so|thanks|again|actually|yes|yeah|no(?=,)|ok(?:ay)?|sorry|however|ideally|unfortunately|hm+|@[\w-]+|here(?= we)
  (?:please )?(?:note|remember|keep in mind|(?:a )?(?:heads[ -]up|reminder))(?: that| to|(?= we))|in other words|by the way|for what it['’]s worth|fwiw
  imo|imho|iirc|afaik|in my opinion|personally|i (?:also |do |just |still )?(?:think|believe|feel(?: like)?|know|found out|learned)(?: that)?|i['’]m (?:\w+ )?(?<!not )sure(?: that)?`);
var DOCS = String.raw`(?:in|across|throughout) (?:all (?:of )?)?(?:our |the |these |this )?(?:docs(?: set)?|documentation|site|pages)(?! [a-z]+s\b| site| folder)`;
var GENERAL = any(String.raw`
  ${DOCS}|(?:in|across|throughout|for) (?:our|the|this)(?: [\w-]+)? (?:repo|repository|project|codebase|style ?guide)
  (?:as )?(?:per|according to|following) [^,]{2,60}(?=,)|(?:as )?per (?:our|the) style ?guide
  as an? (?:general )?${NORM}|as (?:a )?best practice|in general|generally(?: speaking)?|usually|typically|normally|historically|by convention
  (?:we have|it['’]s|it is|there['’]s) (?:an?|our) (?:\w+ )?${NORM}(?: here)? that|(?:our|the) (?:\w+ ){0,2}${NORM} (?:is|says) that|(?:we|the team)(?:['’]ve| have| has)? (?:agreed|decided) that
  going forward|from now on|in (?:the )?future|for future reference|(?:\w+ )?${NORM}(?=:)
  (?:for|to (?:keep|maintain|ensure)) (?:consistency|accessibility|readability|seo)(?: reasons| purposes)?(?: with [^,]{2,60}(?=,))?|to (?:be|stay|keep \w+) consistent(?: with [^,]{2,60}(?=,))?`);
var DOUBT = any("maybe|perhaps|probably|i guess|i wonder if|not sure,? but");
var UNSURE = /\b(?:maybe|perhaps|probably|likely|might|not sure|i guess|any ?more|yet|currently|for now|used to|sometimes|which (?:is|i))\b/i;
var CONDITION = /^(?:in|for|when(?:ever)?|if|on|inside|within) (?:[^,]{3,80}, (?!(?:and|or|but) )|[^,]{3,80}? (?=we ))/i;
var WIDER = new RegExp(
  String.raw`,? \(?(?:here and (?:below|elsewhere|throughout|everywhere)|${DOCS}|throughout(?=\W*$)|(?:every|any)where(?: else)?|as a rule|in general|going forward|(?:for|to (?:maintain|ensure|keep)) consistency(?: with .*)?|to (?:be|stay|keep (?:it|things)) consistent.*|(?:as )?per (?:our|the) .*)\)?(?:,(?= ))?`,
  "gi"
);
var ASIDE = / \((?:see|like|as|cf|which|i|we|it|this|that|often|same)\b[^)]*\)?|(?<! (?:click|like)) here(?= (?:instead|rather|and|to|for)\b)/gi;
var INSTEAD = /^instead of ([^,]{1,60}), (.+)$/;
var TAIL = /(?: (?:ourselves|here|too|also|as well|instead|(?<!(?:say|use|write|word|avoid) )please|though|imo|i (?:think|believe)|(?:if|where|when) possible|a while (?:ago|back)|for (?:better )?(?:clarity|readability)|(?:like|as) (?:we|you) d(?:o|id)\b.*|(?:(?:like|such as) )?e\.g\.?|for example|like (?:so|this))|[\s!.?:,])+$/i;
function peel(clause) {
  let [rest, general, unsure] = [clause, false, false];
  for (; ; ) {
    const opener = [GENERAL, DOUBT, FILLER].find((pattern) => pattern.test(rest));
    if (!opener) return { rest, general, unsure };
    general ||= opener === GENERAL;
    unsure ||= opener === DOUBT;
    rest = rest.replace(opener, "");
  }
}
function without(words2, pattern) {
  const matches = [...maskLiterals(words2).matchAll(new RegExp(pattern, "gi"))];
  return matches.reduceRight(
    (text, { 0: found, index }) => text.slice(0, index) + text.slice(index + found.length),
    words2
  );
}
var lowerFirst = (words2) => words2.replace(new RegExp("^\\p{Lu}(?=[\\p{Ll} ])", "u"), (letter) => letter.toLowerCase());
var gistOf = (clause) => peel(clause).rest;
var toReader = (condition) => condition ? `${condition.replace(/\bwe\b/i, "you").replace(/,? $/, "")}, ` : "";
var onlyWidens = (clause) => {
  const { rest, general } = peel(`${clause}:`);
  return general && !rest;
};
function asInstruction(clause, isWidened = false) {
  const opening = peel(clause.replace(/^\((.*)\)\.?$/, "$1"));
  const condition = CONDITION.exec(opening.rest)?.[0] ?? "";
  const main = peel(opening.rest.slice(condition.length));
  const narrowed = without(main.rest, WIDER);
  const said = lowerFirst(without(without(narrowed.slice(0, 400), ASIDE), TAIL)).replace(INSTEAD, "$2 instead of $1");
  const general = isWidened || opening.general || main.general || narrowed !== main.rest;
  const found = unchain(said) ?? fromStatement(said, general);
  if (!found || / would /.test(found.words)) return void 0;
  const masked = maskLiterals(clause);
  const isAsked = /\?\W*$/.test(masked) && !/^(?:can|could|would) (?:you|we)\b/.test(said);
  if (isAsked && /^(?:do|does|is|are)\b/.test(said)) return void 0;
  const isChange = isContentVerb(partsOfOrder(found.words).verb) && !isAboutForm(found.words);
  if (isChange && /\banywhere\b/.test(masked)) return void 0;
  const isLifted = general && !(isChange && found.force === "request" && asksForChange(found.words));
  const words2 = found.words.replace(/^make sure (?!that )/, "make sure that ");
  return {
    ...found,
    words: toReader(condition) + words2,
    force: (isLifted || /^whenever/i.test(condition)) && found.force !== "norm" ? "habit" : found.force,
    unsure: opening.unsure || main.unsure || isAsked || Boolean(found.unsure) || UNSURE.test(maskLiterals(said)),
    isOfDocs: /\b(?:docs|documentation)$/.test(found.subject ?? "") && found.force !== "description" || new RegExp(`\\b${DOCS}|\\b(?:style ?guide|house style)`, "i").test(masked),
    isForHere: !general && /\bhere\b/i.test(masked)
  };
}

// src/learners/stated/joints.ts
var SUBJECT = "(?:i|we|you|u|it|they|this|these|that['\u2019]s|there|please|let['\u2019]s)\\b";
var JOINT = new RegExp(
  `; | [-\u2013\u2014+]{1,2} |\u2014|\\.{3} |(?<=\\w): (?=\\p{L})|, | (?=(?:but|so|and) (?:also )?${SUBJECT})`,
  "giu"
);
var LEADS = /^(?:(?:and|but|so|also|nit|i think) )?(?:in|for|when\w*|if|on|per|as|inside|within|according|following|instead of|like|unless|to)\b/i;
var HAS_MAIN_CLAUSE = /^(?!.*\b(?:when\w*|if|unless|as|like) (?:we|you)\b).* we\b|\b(?:we|you)\b.* we\b/i;
var FOLLOWS = /^(?:not|never|rather|instead of|even|such as|like|e\.?g|i\.?e|for example|unless|except|including|which|with|without|where|when|if|only|then|as in|\w+(?<!th)ing|etc|(?:in|on|at|under|for|before|after|from)(?! .*\b(?:i|we|you|it)\b)|(?:and|or|but) (?:not|never|only|\ufffc+))\b|^(?:(?:and|or|but) )?\ufffc+(?: for .*|\W*)$/i;
var ITEMS = /^(?:(?:[^\s,]+ ){0,2}[^\s,]+, )*(?:(?:[^\s,]+ ){1,3})?(?:and|or) (?!i |we |you |it )/i;
function clausesOf(claim) {
  const masked = maskLiterals(claim).replace(/\([^()]*\)/g, (aside) => "_".repeat(aside.length));
  const clauses = [];
  let [start, part, isList] = [0, 0, false];
  for (const { 0: joint, index } of masked.matchAll(JOINT)) {
    const end = index + joint.length;
    const [before, after2] = [masked.slice(part, index), masked.slice(end)];
    const [next = ""] = after2.split(", ");
    const isLead = part === start && LEADS.test(before) && !HAS_MAIN_CLAUSE.test(before);
    const isItem = /^(?:and|or) /.test(next) ? isList : ITEMS.test(after2) && !new RegExp(`^${SUBJECT}`, "i").test(next);
    isList = isItem;
    part = end;
    if (joint === ", " && (isLead || isItem || FOLLOWS.test(next))) continue;
    clauses.push(claim.slice(start, index));
    start = end;
  }
  return [...clauses, claim.slice(start)].map((clause) => clause.trim()).filter(Boolean);
}
var asidesOf = (claim) => [...maskLiterals(claim).matchAll(/(?<= \()we [^()]+(?=\))/gi)].map(
  ({ 0: { length }, index }) => claim.slice(index, index + length)
);

// src/learners/stated/respelling.ts
var BECOMES = /(?:-+>|=>|→|\bshould (?:\w+ )?be(?: \w+)?(?: as)?|\b(?:to|with|as))\s*$/i;
var REPLACES = /\b(?:not|never|instead of|rather than|over)\s*$/i;
var swapRule = (wrong, right) => ruleFromWords(`Write "${right}", not "${wrong}"`);
function respellingsIn(sentence) {
  const whole = swapIn(gistOf(sentence).replace(/^\w+: /, ""));
  const quoted = literalsIn(sentence);
  const pairs = quoted.slice(1).flatMap((second, at) => {
    const first = quoted[at] ?? "";
    const [a = "", b = ""] = [first, second].map((form) => form.slice(1, -1));
    if (a === b || lettersOf(a) !== lettersOf(b)) return [];
    const start = sentence.indexOf(first) + first.length;
    const between = sentence.slice(start, sentence.indexOf(second, start));
    if (REPLACES.test(between)) return [{ wrong: b, right: a }];
    return BECOMES.test(between) ? [{ wrong: a, right: b }] : [];
  });
  return (whole?.term ? [whole] : pairs).filter(
    ({ right }) => /^[\p{L}\d][\p{L}\d .-]*$/u.test(right) && !/\w\.\w{3}/.test(right)
  );
}

// src/learners/stated/hear.ts
var LONGEST_OFFER = 300;
var MUSING = /\b(?:not (?:\w+ )?sure|i wonder|i don['’]t (?:know|think we have)|whether)\b|^(?!(?:can|could) (?:we|you) ).*\?$/i;
var quote = (sentence) => ruleFromWords(gistOf(sentence).replace(/:$/, ""));
function instructionsIn(sentence, cites) {
  const { claim, reason, given } = reasonIn(sentence);
  const clauses = clausesOf(claim);
  const customs = /^we /.test(given) ? clausesOf(given).slice(0, 1) : [];
  return [...clauses, ...asidesOf(claim), ...customs].flatMap((clause, at) => {
    const instruction = asInstruction(clause, clauses.slice(0, at).some(onlyWidens));
    if (!instruction) return [];
    const isLast = at === clauses.length - 1;
    const rule = { ...ruleFromWords(instruction.words), ...reason && isLast && { why: reason } };
    const isDoubted = clauses.slice(0, at).some((before) => MUSING.test(before) || /^(?:maybe|perhaps)$/i.test(before));
    const isShown = instruction.force === "request" && !cites && sentence.endsWith(":");
    const unsure = instruction.unsure || isDoubted || isShown || sentence.endsWith("?") && !isLast;
    const weight = weigh({ ...instruction, unsure }, rule, cites);
    return [
      {
        rule: weight === WEIGHT.hint ? quote(sentence) : rule,
        weight,
        isHabit: /habit|norm/.test(instruction.force) && !unsure
      }
    ];
  });
}
function asQuoted(sentence, cites) {
  const gist = gistOf(sentence);
  if (gist.length > LONGEST_OFFER || !/\S+ \S+ \S+ \S/.test(gist) || MUSING.test(gist)) return [];
  const topic = topicOf(gist);
  const sounds = citesStandard(sentence) ? topic : appealsToCustom(sentence) ? topic && topic !== "maybe" : cites && isAboutForm(gist) && isDemand(gist);
  return sounds ? [{ rule: quote(sentence), weight: WEIGHT.hint + (isAboutForm(gist) ? 0.2 : 0.1) }] : [];
}
var repeatsSwap = ({ text }, { forms }) => Boolean(forms?.every(({ wrong, right }) => text.includes(wrong) && text.includes(right)));
function hear(body) {
  const sentences = sentencesIn(body);
  const standards = sentences.map(citesStandard);
  const citesAt = (at) => standards.slice(Math.max(0, at - 1), at + 2).includes(true);
  const isWide = sentences.some(
    (sentence) => appealsToCustom(sentence) || reachesFurther(sentence) || /\ball\b/i.test(sentence)
  );
  const found = sentences.flatMap((sentence, at) => [
    ...instructionsIn(sentence, citesAt(at)),
    ...respellingsIn(sentence).map(({ wrong, right }) => ({
      rule: swapRule(wrong, right),
      weight: isWide ? WEIGHT.rule : WEIGHT.worded
    })),
    ...asQuoted(sentence, citesAt(at))
  ]).sort((a, b) => b.weight - a.weight);
  const sure = found.filter(({ weight }) => weight === WEIGHT.rule);
  const rules = sure.map(({ rule }) => rule).filter(({ id }, at) => sure.findIndex(({ rule }) => rule.id === id) === at).filter((own) => own.forms || !sure.some(({ rule }) => repeatsSwap(own, rule)));
  const [best] = found;
  const isStated = (sentence) => appealsToCustom(sentence) && !/\?$|\b(?:maybe|not sure|perhaps)\b/i.test(sentence);
  return {
    rules,
    offer: rules.length === 0 && best?.weight ? best.rule : void 0,
    isCustom: found.some(({ isHabit }) => isHabit) || sentences.some(isStated)
  };
}

// src/learners/stated/named.ts
var SHARED = 2 / 3;
var conventions;
function wordedConventions() {
  conventions ??= CATALOGUE.flatMap(({ name, category = "grammar", text, why, topics, values, stated }) => {
    if (typeof text !== "string" || values === "corrected" || values === "listed") return [];
    const detector = { kind: "convention", name };
    const rule = { id: ruleId(`convention:${name}`), category, text, why, topics, paths: [], detector };
    const names3 = `${stated.use?.source ?? ""} ${stated.avoid?.source ?? ""}`.replace(/\\\w|\W/g, " ");
    return [{ rule, words: new Set(keywords(`${name.replace(/\W/g, " ")} ${text} ${topics.join(" ")} ${names3}`)) }];
  });
  return conventions;
}
function conventionNamedBy({ text, why }) {
  const own = keywords(text.replace(/^Make sure that /, ""));
  const [best] = wordedConventions().map(({ rule, words: words2 }) => ({ rule, shared: own.filter((word) => words2.has(word)).length / own.length })).filter(({ rule, shared }) => shared >= SHARED && stanceOn(rule, text) === "same").sort((a, b) => b.shared - a.shared);
  return best && { ...best.rule, ...why && { why } };
}
function goesBy({ detector }, words2) {
  const { use, unless } = CATALOGUE.find(({ name }) => detector?.kind === "convention" && detector.name === name)?.stated ?? {};
  return Boolean(use?.test(words2.toLowerCase()) && !unless?.test(words2.toLowerCase()));
}
function covers({ text, topics }, instruction) {
  const words2 = new Set(keywords(`${text} ${topics.join(" ")}`));
  return keywords(instruction).every((word) => words2.has(word));
}

// src/learners/swaps/capitals.ts
function isMidSentence(scanned, { start, end }) {
  const kind = spanAt(scanned.blocks, start)?.kind;
  if (kind === "heading" || kind === "title" || startsSentence(scanned, start)) return false;
  if (!/[\p{L}\p{N},\ufffc][\s(]*$/u.test(proseBefore(scanned, start).slice(-8))) return false;
  return !/[|>[*_"“]\s?$/.test(scanned.text.slice(Math.max(0, start - 2), start)) && !isInTitle(scanned, { start, end });
}
function isInTitle(scanned, { start, end }) {
  const label = spanAt(scanned.links, start) ?? spanAt(scanned.emphases, start);
  const around = label ? sliceOf(scanned.prose, label) : "";
  return (around.match(new RegExp("(?<!\\p{L})\\p{Lu}", "gu"))?.length ?? 0) > (scanned.prose.slice(start, end).match(new RegExp("\\p{Lu}", "gu"))?.length ?? 0) + 1;
}
var adjoinsName = (scanned, { start, end }) => new RegExp("^ \\p{Lu}", "u").test(proseAfter(scanned, end)) || new RegExp("[\\p{L},] \\p{Lu}\\p{L}{0,30} $", "u").test(proseBefore(scanned, start).slice(-40));

// src/learners/swaps/respellings.ts
var MOST_WORDS = 3;
function windowsIn(tokens, run) {
  const windows = [];
  for (let start = run.start; start < run.end; start++) {
    let words2 = "";
    for (let end = start + 1; end <= Math.min(start + MOST_WORDS, run.end); end++) {
      const word = tokens[end - 1]?.text ?? "";
      if (!/^[\p{L}\p{N}]/u.test(word)) break;
      words2 += word;
      windows.push({ span: { start, end }, letters: lettersOf(words2) });
    }
  }
  return windows;
}
function respellings(old, fresh, run) {
  if (run.old.start === run.old.end || run.fresh.start === run.fresh.end) return [];
  const targets = windowsIn(fresh, run.fresh);
  const found = [];
  for (const { span, letters } of windowsIn(old, run.old)) {
    const last = found.at(-1);
    if (span.start < (last?.old.end ?? 0)) continue;
    const target = targets.find((one) => one.letters === letters && one.span.start >= (last?.fresh.end ?? 0));
    if (target) found.push({ old: span, fresh: target.span });
  }
  return found;
}
function joinNames(old, fresh, ranges, plain2) {
  const names3 = [];
  for (const range of ranges) {
    const last = names3.at(-1);
    const word = fresh[range.fresh.start]?.text ?? "";
    const previous = fresh[range.fresh.start - 1]?.text ?? "";
    const recased = new RegExp("^.\\p{Ll}+$", "u").test(word) && old[range.old.start]?.text.slice(1) === word.slice(1);
    const touches = last?.old.end === range.old.start && last.fresh.end === range.fresh.start;
    const back = {
      old: { ...range.old, start: range.old.start - 1 },
      fresh: { ...range.fresh, start: range.fresh.start - 1 }
    };
    const continuesName = isCapitalized(word) && isCapitalized(previous) && old[back.old.start]?.text === previous;
    if (recased && touches && isCapitalized(previous) === isCapitalized(word)) {
      names3[names3.length - 1] = {
        old: { ...last.old, end: range.old.end },
        fresh: { ...last.fresh, end: range.fresh.end }
      };
    } else names3.push(recased && continuesName && (plain2(back) || new RegExp(".\\p{Lu}", "u").test(previous)) ? back : range);
  }
  return names3;
}

// src/learners/swaps/changes.ts
var MOST_WORDS2 = 4;
var MOST_CHARACTERS = 60;
function wordChangesIn(correction) {
  const { before, after: after2 } = scanSides(correction);
  if (before.prose === after2.prose) return [];
  const [old, fresh] = [tokenize(before.prose, WORD_TOKENS), tokenize(after2.prose, WORD_TOKENS)];
  const twins = twinsOf(old, fresh);
  if (!twins) return [];
  const edges = [[-1, -1], ...twins, [old.length, fresh.length]];
  const runs = edges.slice(1).flatMap(([left = 0, right = 0], at) => {
    const [lastLeft = 0, lastRight = 0] = edges[at] ?? [];
    const run = { old: { start: lastLeft + 1, end: left }, fresh: { start: lastRight + 1, end: right } };
    return left - lastLeft + right - lastRight > 2 ? [run] : [];
  });
  const spanOf = (tokens, { start, end }) => {
    const from = tokens[start]?.start ?? tokens.at(-1)?.end ?? 0;
    return { start: from, end: end > start ? tokens[end - 1]?.end ?? from : from };
  };
  const ownCase = (range) => isMidSentence(before, spanOf(old, range.old)) && isMidSentence(after2, spanOf(fresh, range.fresh));
  function toChange(range, inRewrite) {
    const [from, to] = [spanOf(old, range.old), spanOf(fresh, range.fresh)];
    if (Math.max(from.end - from.start, to.end - to.start) > MOST_CHARACTERS) return [];
    if (!isPlain(before, from) || !isPlain(after2, to)) return [];
    const read = (scanned, span) => sliceOf(scanned.prose, span).replace(/\s+/g, " ");
    const neighbour = (token) => token && token.text.length <= MOST_CHARACTERS && hasLetter(token.text) && !inRewrite ? token.text : "";
    const [left, right] = [neighbour(old[range.old.start - 1]), neighbour(old[range.old.end])];
    const alone = runs.length === 1 && range.old.start === runs[0]?.old.start && range.old.end === runs[0].old.end;
    const titled = adjoinsName(before, from) && !isCapitalized(read(after2, to));
    return [
      {
        correction,
        from: read(before, from),
        to: read(after2, to),
        left,
        right,
        ownCase: ownCase(range) && !titled,
        alone
      }
    ];
  }
  return runs.flatMap((run, at) => {
    const sizes = [run.old.end - run.old.start, run.fresh.end - run.fresh.start];
    const terms = joinNames(old, fresh, respellings(old, fresh, run), ownCase);
    if (terms.length > 0) return terms.flatMap((term) => toChange(term, true));
    const crowded = run.old.start - (runs[at - 1]?.old.end ?? -9) < 2 || (runs[at + 1]?.old.start ?? Infinity) - run.old.end < 2;
    return crowded || Math.max(...sizes) > MOST_WORDS2 || twins.length === 0 ? [] : toChange(run, false);
  });
}

// src/learners/swaps/vocabulary.ts
var words = (...lists) => new Set(lists.join(" ").split(" "));
var PREPOSITIONS2 = words(
  "about across against along among around as at away back between by down for from in inside into of off on onto",
  "out over than through to under up upon via with within"
);
var GRAMMAR = words(
  "a an the this that these those some any each every all both either neither no not another other such same",
  "i me my we us our you your he him his she her it its they them their there here one who whom whose which what",
  "and or but nor so yet if then else when where while whether because since although though however also too how why",
  "am is are was were be been being do does did done has have had can could may might must shall should will would",
  "more most less least many much few only just very now still already again even always never often sometimes like"
);
var VALUES = words(
  "true false yes on off null none enabled disabled enable disable active inactive draft published public private",
  "optional required stable unstable experimental deprecated beta alpha local remote static dynamic valid invalid",
  "before after above below left right top bottom first second third last next previous without until minimum maximum",
  "zero two three four five six seven eight nine ten hundred thousand minute hour day week month year",
  "monday tuesday wednesday thursday friday saturday sunday january february march april june july august september",
  "october november december red green blue yellow black white gray increase decrease high low input output todo"
);
var EVERYDAY = words(
  "add allow ask become begin bring build call change check choose close come contain create define delete edit end",
  "find follow generate get give go help hold include install keep know learn leave let look make mean move need open",
  "pass provide put read receive remove return run say see send set show start stop take tell think try turn update use",
  "want work write good bad new old big small large long short easy hard different wrong full available possible",
  "thing way time part page file folder section example step name number value type list item case user people data",
  "code text line word option server client project site app system result error problem version module note tip"
);
function stemOf(word) {
  const bare2 = word.replace(/(?<=.{2})ie[sd]$/, "y").replace(/(?<=.{2}[^s])s$/, "");
  return bare2.replace(/(?<=.{2})(?:ing|ed|e)$/, "").replace(/([^aeious])\1$/, "$1");
}
var STEMS = new Set([...EVERYDAY].map(stemOf));
var isPreposition = (word) => PREPOSITIONS2.has(word);
var isGrammar = (word) => GRAMMAR.has(word.replace(/['’].*/, "")) || /n['’]t$/.test(word) || PREPOSITIONS2.has(word) || (isUnspaced(word) ? new RegExp("^\\p{sc=Hiragana}{1,2}$", "u").test(word) : word.length < 3 && !new RegExp("\\p{sc=Hangul}", "u").test(word));
var isValue = (word) => /\d/.test(word) || VALUES.has(word) || VALUES.has(word.replace(/s$/, ""));
var isEveryday = (word) => STEMS.has(stemOf(word));
function sharedStart(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
function areForms(a, b) {
  const shared = sharedStart(a, b);
  if (isUnspaced(a)) return new RegExp("^\\p{sc=Hiragana}*$", "u").test(a.slice(shared) + b.slice(shared));
  const shortEnding = shared >= 3 && Math.max(a.length, b.length) - shared <= 3;
  return a.at(-1) !== b.at(-1) && (shortEnding || stemOf(a) === stemOf(b));
}
function areSpellings(a, b) {
  const reversed = (word) => [...word].reverse().join("");
  const shared = sharedStart(a, b) + sharedStart(reversed(a), reversed(b));
  return shared >= 3 && Math.max(a.length, b.length) - shared <= 2;
}

// src/learners/stated/shown.ts
var OF_A_WORD = /\b(?:writ(?:e|ten)|spell\w*|spelt|say|call(?:ed)?|prefer\w*|abbreviat\w+|avoid|refer|term\w*|word\w*|name|style|convention|use ["'“`])/i;
var holds = (text, phrase) => new RegExp(`(?<![\\p{L}\\p{N}])${escapeRegExp(phrase)}(?![\\p{L}\\p{N}])`, "iu").test(text);
var isShort = (text) => text.split(" ").length <= 10;
var names = (sentence, form) => !isGrammar(form.toLowerCase()) && (literalsIn(sentence).some((quoted) => quoted.slice(1, -1).toLowerCase() === form.toLowerCase()) || holds(sentence, form) && (isShort(sentence) || new RegExp("\\p{Lu}", "u").test(form) && sentence.includes(form, 1)));
var isRespelling = ({ from, to }) => lettersOf(from) === lettersOf(to);
function namedIn(sentence, change) {
  const { from, to, left, right } = change;
  if (!(isRespelling(change) || OF_A_WORD.test(sentence)) || !(names(sentence, from) || names(sentence, to)))
    return void 0;
  const widened = (wrap) => [from, to].some((form) => holds(sentence, wrap(form))) ? { ...change, from: wrap(from), to: wrap(to) } : void 0;
  if (isRespelling(change)) return change;
  return right && widened((form) => `${form} ${right}`) || left && !isGrammar(left.toLowerCase()) && widened((form) => `${left} ${form}`) || change;
}
function ruleFor({ from, to, ownCase }) {
  const borrowed = !ownCase && from.toLowerCase() !== to.toLowerCase() && [from, to].every((form) => new RegExp("^\\p{Lu}\\P{Lu}*$", "u").test(form));
  return borrowed ? swapRule(from.toLowerCase(), to.toLowerCase()) : swapRule(from, to);
}
function shownByEdits(body, heard, edits, learned) {
  const sentences = sentencesIn(body).filter(
    (sentence) => !sentence.endsWith("?") || /\b(?:can|could) (?:you|we)\b/i.test(sentence)
  );
  const said = [...sentences, ...heard.rules.map(({ text }) => text)];
  const named2 = learned.filter(
    ({ rule }) => said.some((words2) => stanceOn(rule, words2) === "same" || isShort(words2) && goesBy(rule, words2))
  );
  const whole = named2.filter(({ rule }) => !(rule.detector?.kind === "convention" && rule.detector.values));
  if (whole.length > 0 || !heard.isCustom)
    return (whole.length > 0 || heard.rules.length === 0 ? whole : named2).slice(0, 1);
  const changes = edits.flatMap(wordChangesIn).filter(({ from, to }) => from && to);
  const asCandidate = (change2) => {
    const isIt = ({ wrong }) => wrong.toLowerCase() === change2.from.toLowerCase();
    const known = learned.find(({ rule, basis }) => basis !== "convention" && rule.forms?.some(isIt));
    return known ?? { rule: ruleFor(change2), basis: "swap", corrections: [change2.correction] };
  };
  const meant = changes.flatMap(
    (change2) => sentences.map((sentence) => namedIn(sentence, change2)).find(isDefined) ?? []
  );
  if (meant.length > 0) return meant.map(asCandidate);
  if (named2.length > 0) return named2.slice(0, 1);
  const conventions2 = learned.filter(({ basis }) => basis === "convention");
  if (heard.rules.length > 0)
    return conventions2.filter(({ rule }) => heard.rules.some((own) => covers(rule, own.text))).slice(0, 1);
  const all = sentences.join(" ");
  if (!isShort(all) || !/\b(?:we|our|house|style|convention|docs)\b/i.test(all) || literalsIn(all).length > 0)
    return [];
  const [change] = changes;
  const isOnly = change?.alone && changes.every(({ to }) => to === change.to);
  if (conventions2.length === 1 && !(isOnly && isRespelling(change))) return conventions2;
  const isWord = isOnly && (isRespelling(change) || OF_A_WORD.test(all) && !isGrammar(change.from.toLowerCase()) && !isAboutForm(all));
  return isWord ? changes.map(asCandidate) : [];
}
function shownByLine(body, line) {
  const SPELLED = /\b(?:spell(?:ed)?|spelt|writ(?:e|ten)|capitali[sz]ed?|it['’]s always) (?:it |this |that )?(?:as )?["`“']?([\p{L}\d][\p{L}\d.-]*[\p{L}\d])["`”']?\W*$/iu;
  const right = sentencesIn(body).find((sentence) => SPELLED.test(sentence) && !/\b(?:never|not)\b|n['’]t\b/.test(maskLiterals(sentence)))?.match(SPELLED)?.[1];
  if (!right) return void 0;
  const loose = [...lettersOf(right)].map(escapeRegExp).join("[ .-]?");
  const wrong = line.match(new RegExp(`(?<![\\w/.\`-])${loose}(?![\\w/\`])`, "giu"))?.find((form) => form !== right);
  return wrong ? swapRule(wrong, right) : void 0;
}

// src/learners/stated/template.ts
var LINKED = /\b(?:use|follow)s? (?:this|the|our) (?:[\w-]+ ){0,3}(?:template|format|outline)[?:.]?\s{1,9}https?:\S{1,300}\/([\w-]{1,60}\.\w{1,6})(?!\S)/i;
function templateRule(body, path) {
  const own = body.replace(/^\s*>.*$/gm, "");
  const found = LINKED.exec(own);
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  if (!found?.[1] || /(?:\bnot|n['’]t|\bmaybe)\b[^.\n]*$/i.test(own.slice(0, found.index))) return void 0;
  return { ...ruleFromWords(`Follow the template ${code(found[1])}`), paths: folder ? [`${folder}**`] : [] };
}

// src/learners/stated/comments.ts
var rulesIn = (body) => hear(body).rules.map((rule) => conventionNamedBy(rule) ?? rule);
var follows = ({ before }, { forms = [] }) => forms.every(({ wrong }) => before.toLowerCase().includes(wrong.toLowerCase()));
function candidatesFrom(remark, edits, learned) {
  const { by, pull, body, path, line } = remark;
  const heard = hear(body);
  const origin = { stated: { by, ...pull !== void 0 && { pull } }, remark };
  const isSupported = ({ corrections }) => corrections.some((one) => edits.includes(one));
  const shown2 = edits.length > 0 ? shownByEdits(body, heard, edits, learned.filter(isSupported)) : [];
  const spelled = heard.isCustom && shown2.length === 0 ? shownByLine(body, line) : void 0;
  const asStated = (rule) => {
    if (isReleaseNote(path) && !rule.forms && rule.paths.length === 0) {
      const paths = [path.replace(/(?<=\.changeset\/).*/, "**")];
      return {
        rule: { ...rule, id: ruleId(`${paths} ${rule.id}`), paths },
        basis: "stated",
        corrections: [],
        ...origin
      };
    }
    const named2 = conventionNamedBy(rule);
    const known = learned.find((candidate) => candidate.rule.id === (named2 ?? rule).id);
    const corrections = named2 ? [] : edits.filter((edit) => follows(edit, rule));
    return { ...known ?? { rule: named2 ?? rule, basis: "stated", corrections }, ...origin };
  };
  const isShown = (rule) => shown2.some((candidate) => isAbout(candidate.rule, rule.text));
  const own = shown2.length > 0 && heard.rules.length < 2 ? [] : heard.rules.filter((rule) => !isShown(rule));
  const rules = spelled ? [spelled] : [...own, generatedRule(sentencesIn(body), path), templateRule(body, path)].filter(isDefined);
  const found = [...shown2.map((candidate) => ({ ...candidate, ...origin })), ...rules.map(asStated)];
  if (found.length > 0 || !heard.offer) return found;
  if (isReleaseNote(path)) return [{ ...asStated(heard.offer), isOffer: true }];
  return [{ rule: heard.offer, basis: "stated", corrections: [...edits], ...origin, isOffer: true }];
}
var statesAnything = (remark) => candidatesFrom(remark, [], []).length > 0;
function learnFromComments(corrections, remarks = [], learned = []) {
  const keyOf3 = ({ thread, body }) => `${thread} ${body}`;
  const edits = groupBy(corrections, ({ comment }) => comment && keyOf3(comment));
  const answered = corrections.flatMap(
    ({ comment, pull, date, path, before }) => comment?.body ? [{ ...comment, pull, date, path, line: before }] : []
  );
  const all = new Map([...answered, ...remarks].map((remark) => [keyOf3(remark), remark]));
  const found = [...all].flatMap(([key, remark]) => candidatesFrom(remark, edits.get(key) ?? [], learned));
  const stated = new Set([...learned, ...found].filter(({ isOffer }) => !isOffer).map(({ rule }) => rule.id));
  return found.filter(({ isOffer, rule }) => !isOffer || !stated.has(rule.id)).sort((a, b) => Number(Boolean(b.rule.why)) - Number(Boolean(a.rule.why)));
}
function isAbout(rule, claim) {
  const forms = (rule.forms ?? []).flatMap(({ wrong, right }) => [wrong, right]).filter(Boolean);
  const own = new Set(keywords(forms.length > 0 ? forms.join(" ") : `${rule.text} ${rule.topics[0] ?? ""}`));
  return unique(keywords(claim)).filter((word) => own.has(word)).length >= (forms.length > 0 ? 1 : 2);
}
function whyFromComments({ rule, corrections }) {
  return unique(corrections.map(({ comment }) => comment?.body).filter(isDefined)).flatMap(sentencesIn).map(reasonIn).find(({ claim, reason }) => reason && isAbout(rule, claim))?.reason;
}

// src/jobs/correction-batch.ts
var teaches = ({ corrections, remarks = [] }) => corrections.length > 0 || remarks.some(statesAnything);
var joinBatches = (batches) => ({
  corrections: batches.flatMap(({ corrections }) => corrections),
  remarks: batches.flatMap(({ remarks }) => remarks ?? []),
  loneLines: batches.flatMap(({ loneLines = [] }) => loneLines),
  pulls: batches.flatMap(({ pulls }) => pulls),
  skipped: batches.flatMap(({ skipped }) => skipped)
});
function whyIgnored({ number, title, branch, labels, state }, ledger, settings) {
  if (branch?.startsWith(FOLLOW_UP_PREFIX) || title.startsWith(TITLE_PREFIX)) {
    return { reason: "own-pull", detail: `PR ${number} is Codify's own, and teaches it nothing.` };
  }
  if (ledger.ignored.includes(number) || labels.some((label) => label.toLowerCase() === settings.skipLabel.toLowerCase())) {
    return { reason: "skip", detail: `A maintainer said to learn nothing from PR ${number}.` };
  }
  return state === "closed" ? { reason: "not-merged", detail: `PR ${number} was closed without a merge.` } : void 0;
}

// src/scoring/whole.ts
var LONGEST = 100;
var MOST_SPILL = 3;
var isBalanced = (text) => text.split(/[([<]/).length === text.split(/[)\]>]/).length;
function changesNothingElse(edit) {
  const { hit, now } = edit;
  if (hit.suggestion === void 0) return spillOf(edit) <= MOST_SPILL;
  return spillOf(edit) <= 0 && wordTokensOf(now).length <= wordTokensOf(hit.suggestion).length;
}
function isWhole({ wrong, right }, edit) {
  if (Math.max(wrong.length, right.length) > LONGEST || !isBalanced(right) || /<\w+ [^>]*=/.test(right)) return false;
  if (wordTokensOf(wrong).length === 0) return false;
  const kind = spanAt(edit.after.blocks, edit.to.start)?.kind;
  const startsLate = [wrong, right].every((side) => new RegExp("^\\p{Ll}+\\s", "u").test(side));
  const endsEarly = kind === "paragraph" && [wrong, right].every((side) => /[\p{L}\p{N},]$/u.test(side));
  return !startsLate && !endsEarly && changesNothingElse(edit);
}
var showsRule = (pair, detector, format) => (detector.kind !== "convention" || (conventionNamed(detector.name).shownBy?.(pair) ?? true)) && detect(detector, scan(pair.right, format)).length === 0;
function reordered({ before, after: after2 }) {
  const sides = [oneLine(before.text), oneLine(after2.text)];
  const [wrong = "", right = ""] = sides;
  const isSentence = (text) => text.length <= LONGEST && new RegExp("^\\p{Lu}[^.<[]*\\.$", "u").test(text);
  const gist = (text) => keywords(text).sort().join();
  return sides.every(isSentence) && gist(wrong) === gist(right) ? { wrong, right } : void 0;
}

// src/scoring/example.ts
var NEAR = 70;
var FEW_WORDS = 3;
function isSeam({ text, links, images, codeSpans, emphases }, at) {
  const inside = (spans) => (spanAt(spans, at)?.start ?? at) < at;
  if ([links, images, codeSpans, emphases].some(inside)) return false;
  return /[\s\u3000-\u9fff]/.test(`${text[at - 1] ?? " "}${text[at] ?? " "}`) || /^[.,:;!?](\s|$)/.test(text.slice(at, at + 2));
}
function isNatural({ text, blocks }, at, side) {
  const isWrapped = (lineEnd) => spanAt(blocks, lineEnd) !== void 0 && text[lineEnd] === "\n";
  if (side === "end")
    return /^[ \t]*(?:[\r\n]|$)/.test(text.slice(at, at + 8)) && !isWrapped(at) || /[.!?:。]/.test(text[at - 1] ?? "") && spanAt(blocks, at - 1) !== void 0;
  const block = spanAt(blocks, at);
  return at === 0 || text[at - 1] === "\n" && !isWrapped(at - 1) || block?.start === at && block.kind !== "heading" && block.kind !== "item" || /[.!?:]\s+$|。$/.test(text.slice(Math.max(at - 4, 0), at));
}
function stopAt(edit, tokens, side) {
  const { before, after: after2, from, to } = edit;
  const stops = [];
  let offsets = [from[side], to[side]];
  const consider = (minor) => {
    if (!isSeam(before, offsets[0]) || !isSeam(after2, offsets[1])) return;
    stops.push({ offsets, minor, natural: isNatural(before, offsets[0], side) && isNatural(after2, offsets[1], side) });
  };
  consider(false);
  for (const [step, token] of tokens.entries()) {
    const { twin } = token;
    if (!twin || stops.at(-1)?.natural || stops.length > 0 && Math.abs(token[side] - from[side]) > NEAR) break;
    const gap = after2.text.slice(Math.min(offsets[1], twin.end), Math.max(offsets[1], twin.start));
    if (gap.trim() || step > 0 && sliceOf(before.text, token) !== sliceOf(after2.text, twin)) break;
    offsets = [token[side], twin[side]];
    consider(side === "end" && MINOR_WORDS.has(token.text));
  }
  const last = stops.at(-1);
  return last?.natural ? last : stops.slice(0, FEW_WORDS + 2).findLast(({ minor }) => !minor) ?? last;
}
function targetAround({ links, text }, { start, end }) {
  const { target, label } = spanAt(links, start) ?? {};
  const isHidden = label !== void 0 && label.end > label.start;
  return isHidden && target && target.start <= start && end <= target.end ? sliceOf(text, target) : void 0;
}
function withWholeLink(edit) {
  const old = edit.before.format === "rst" ? spanAt(edit.before.links, edit.hit.start) : void 0;
  if (old) return editAt(edit.sides, { ...edit.hit, start: old.start, end: Math.max(old.end, edit.hit.end) });
  const link = edit.after.links.find((one) => overlaps(one, edit.to) && one.start < edit.to.start);
  const first = link && alignedTokens(edit.sides).find(({ twin }) => twin && twin.start >= link.start);
  return first && first.start < edit.from.start ? editAt(edit.sides, { ...edit.hit, start: first.start }) : edit;
}
var FRAGMENT = 200;
function exampleOf(edit, detector) {
  const { before, after: after2, hit, now } = edit;
  const isExact = hit.suggestion === void 0 ? now !== "" : now.toLowerCase() === hit.suggestion.toLowerCase();
  const untidy = spillOf(edit) * 15 + (isExact ? 0 : 20);
  const [wrong, right] = [targetAround(before, edit.from), targetAround(after2, edit.to)];
  if (wrong && right && wrong !== right)
    return { pair: { wrong, right }, clarityPenalty: untidy + Math.abs(wrong.length - 45) / 4 };
  const whole = withWholeLink(edit);
  const { from, to } = whole;
  const tokens = alignedTokens(edit.sides);
  const start = stopAt(whole, tokens.slice(0, indexAfter(tokens, from.start)).reverse(), "start");
  const end = stopAt(whole, tokens.slice(indexAfter(tokens, from.end)), "end");
  const excerpt = ({ text }, span, side) => oneLine(text.slice(start?.offsets[side] ?? span.start, end?.offsets[side] ?? span.end));
  const near = { wrong: excerpt(before, from, 0), right: excerpt(after2, to, 1) };
  const pair = near.wrong === near.right ? { wrong: oneLine(before.text), right: oneLine(after2.text) } : near;
  const cuts = [start, end].reduce((sum, stop) => sum + (stop ? stop.natural ? 0 : 12 : 100), pair.right ? 0 : 100);
  const markup = pair.wrong.match(new RegExp("[`*_[\\]<>{}|]|\\p{Extended_Pictographic}", "gu"))?.length ?? 0;
  const known = new Set(keywords(pair.wrong));
  const newWords = hit.suggestion === void 0 ? keywords(pair.right).filter((word) => !known.has(word)).length : 0;
  const fragment = cuts > 0 || !isWhole(pair, edit) || detector !== void 0 && !showsRule(pair, detector, after2.format);
  const sentence = fragment && detector?.kind === "convention" && conventionNamed(detector.name).shownBy && reordered(edit);
  if (sentence && showsRule(sentence, detector, after2.format))
    return { pair: sentence, clarityPenalty: Math.abs(sentence.wrong.length - 45) / 4 };
  return {
    pair: fragment ? { ...pair, fragment } : pair,
    clarityPenalty: (fragment ? FRAGMENT : 0) + untidy + cuts + newWords * 15 + markup * 2 + Math.abs(Math.max(pair.wrong.length, pair.right.length) - 45) / 4
  };
}
var examplesOf = (fixes, detector) => fixes.map((fix) => ({ ...fix, ...exampleOf(fix.edit, detector) })).sort((a, b) => a.clarityPenalty - b.clarityPenalty || compareText(a.correction.id, b.correction.id));

// src/learners/conventions/findings.ts
function findingsOf(detector, corpus) {
  const observations = corpus.observe(detector);
  const fixes = observations.flatMap(
    (one) => fixesIn(detector, one).map((edit) => ({ correction: one.correction, edit }))
  );
  return { fixes, observations, seen: [], weights: corpus.weights };
}
var withHits = ({ fixes, observations, seen, weights }, keep) => ({
  weights,
  fixes: fixes.filter(({ edit }) => keep(edit.hit)),
  observations: observationsWith(observations, keep),
  seen: pageHitsWith(seen, keep)
});
var withPaths = ({ fixes, observations, seen, weights }, keep) => ({
  weights,
  fixes: fixes.filter(({ correction }) => keep(correction.path)),
  observations: observations.filter(({ correction }) => keep(correction.path)),
  seen: seen.filter(({ path }) => keep(path))
});

// src/learners/conventions/refused.ts
function refusedValues(detector, { fixes }, refused) {
  const narrower = refused.filter((rule) => rule.detector && rule.detector.kind !== "convention");
  if (narrower.length === 0) return [];
  const flags = (rule, scanned, hit) => rule.detector !== void 0 && detect(rule.detector, scanned).some((other) => overlaps(hit, other));
  const inFixes = fixes.filter(({ edit }) => narrower.some((rule) => flags(rule, edit.before, edit.hit))).map(({ edit }) => edit.hit);
  if (inFixes.filter(({ value }) => value === void 0).length * 2 > fixes.length) return void 0;
  const inSamples = narrower.flatMap(
    (rule) => breachesOf(rule).map((text) => scan(text, "markdown")).flatMap((scanned) => detect(detector, scanned).filter((hit) => flags(rule, scanned, hit)))
  );
  return unique([...inFixes, ...inSamples].map(({ value }) => value).filter(isDefined));
}
function withoutValues(values, refused) {
  const isOpen = values.every((value) => value.startsWith("!"));
  return isOpen ? unique([...values, ...refused.map((value) => `!${value}`)]).sort() : values.filter((value) => !refused.includes(value));
}

// src/learners/conventions/scope.ts
var LEAST_REVIEWS = 5;
var LEAST_SHARE_INSIDE = 0.8;
var LEAST_KEPT_OUTSIDE = 3;
var MOST_AGREEMENT_OUTSIDE = 0.4;
var foldersOf = (path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)).filter((folder) => !/[*?!()[\]{}\\]/.test(folder));
function isEnforcedOnlyIn(folder, findings) {
  const fixes = findings.fixes.filter(({ correction }) => correction.path.startsWith(folder));
  if (countReviews(fixes) < Math.max(LEAST_REVIEWS, countReviews(findings.fixes) * LEAST_SHARE_INSIDE)) return false;
  const inside = withPaths(findings, (path) => path.startsWith(folder));
  const outside = withPaths(findings, (path) => !path.startsWith(folder));
  const there = findings.weights.weigh(outside.observations);
  const isLeft = there.kept >= LEAST_KEPT_OUTSIDE && agreementOf(there) < MOST_AGREEMENT_OUTSIDE;
  const hasPagesOnBothSides = inside.seen.length > 0 && outside.seen.some(({ hits }) => hits.length > 0);
  return isLeft && (hasPagesOnBothSides || findings.seen.length === 0) && !objection(inside, CONVENTION_TOLERANCE);
}
var learnFolder = (findings) => unique(findings.fixes.flatMap(({ correction }) => foldersOf(correction.path))).sort((a, b) => a.split("/").length - b.split("/").length || compareText(a, b)).find((folder) => isEnforcedOnlyIn(folder, findings));

// src/learners/conventions/values.ts
var only = (findings, value) => withHits(findings, (hit) => hit.value === value);
function correctedValues(fixes) {
  return [...groupBy(fixes, ({ edit }) => edit.hit.value ?? "")].sort(([x, a], [y, b]) => countReviews(b) - countReviews(a) || b.length - a.length || compareText(x, y)).flatMap(([value, [first]]) => {
    if (!first) return [];
    const { found, now, hit } = first.edit;
    return { value, found, now, suggestion: hit.suggestion, isName: hit.isName };
  });
}
var FOR_A_VALUE = { ...CONVENTION_TOLERANCE, hits: 4, rate: 0.25 };
var LEAST_INSTANCES = 3;
function isAccepted(findings) {
  const weighed = findings.weights.weigh(findings.observations);
  const isLeft = weighed.fixed + weighed.kept >= LEAST_INSTANCES && agreementOf(weighed) < 0.5;
  return isLeft || isCommon(prevalenceOf(findings.seen), supportOf(findings), FOR_A_VALUE);
}
function acceptedValues(findings) {
  const hits = [...findings.observations.flatMap(({ before }) => before), ...findings.seen.flatMap(({ hits: hits2 }) => hits2)];
  return [...groupBy(hits, ({ value }) => value)].flatMap(([value, some]) => some.length >= LEAST_INSTANCES ? [value] : []).filter(isDefined).filter((value) => isAccepted(only(findings, value)));
}
function exceptions(convention, findings) {
  const values = acceptedValues(findings).map((value) => `!${value}`);
  const rest = withHits(findings, valueFilter(values));
  const met = ({ observations }) => sumOf(observations, ({ before }) => before.length);
  const holds3 = rest.fixes.length > 0 && (convention.values !== void 0 || met(rest) * 2 >= met(findings));
  return holds3 ? values : [];
}
var LEAST_FOR_A_CLASS = 3;
function choose(convention, findings) {
  const { values, known } = convention;
  if (values === "all") return [];
  if (values === void 0 || values === "severable") return exceptions(convention, findings);
  const corrected = [...groupBy(findings.fixes, ({ edit }) => edit.hit.value ?? "")].filter(([value, fixes]) => !known || known.includes(value) || fixes.length >= LEAST_FOR_A_CLASS).map(([value]) => value);
  const upheld = corrected.filter((value) => !objection(only(findings, value), CONVENTION_TOLERANCE));
  if (upheld.length === 0) return corrected.length > 0 ? corrected : void 0;
  if (values === "corrected" || upheld.length < LEAST_FOR_A_CLASS) return upheld;
  return known ? [.../* @__PURE__ */ new Set([...upheld, ...known.filter((value) => !isAccepted(only(findings, value)))])] : exceptions(convention, findings);
}
var learnValues = (convention, findings) => choose(convention, findings)?.sort(compareText);

// src/learners/conventions/learn.ts
function fit(convention, found, refused) {
  const all = refused.length > 0 ? withHits(found, valueFilter(withoutValues([], refused))) : found;
  const learned = learnValues(convention, all);
  if (!learned) return void 0;
  const values = withoutValues(learned, refused);
  const valued = withHits(all, valueFilter(values));
  const folder = learnFolder(valued);
  return { values, folder, findings: withPaths(valued, (path) => path.startsWith(folder ?? "")) };
}
function fitTo(convention, input, fresh) {
  const detector = { kind: "convention", name: convention.name };
  if (fresh && findingsOf(detector, fresh).fixes.length === 0) return void 0;
  const corpus = corpusOf(input);
  const edits = findingsOf(detector, corpus);
  const refused = edits.fixes.length > 0 ? refusedValues(detector, edits, input.refused ?? []) : void 0;
  if (!refused) return void 0;
  const rough = fit(convention, edits, refused);
  if (!rough || edits.fixes.length < input.settings.thresholds.corrections || objection(rough.findings, toleranceFor(convention)))
    return rough;
  return fit(convention, { ...edits, seen: corpus.hitsInPages(detector) }, refused);
}
var LEEWAY = 25;
function candidateOf(convention, { values, folder, findings }) {
  const { name, category = "grammar", topics, rst, why, leastValues = 1 } = convention;
  const detector = values.length > 0 ? { kind: "convention", name, values } : { kind: "convention", name };
  const examples = examplesOf(findings.fixes, detector);
  const corrected = correctedValues(examples);
  const [clearest] = examples;
  if (!clearest || corrected.length < leastValues) return void 0;
  const typical = examples.find(
    ({ edit, clarityPenalty }) => edit.hit.value === corrected[0]?.value && clarityPenalty < clearest.clarityPenalty + LEEWAY
  );
  const inRst = examples.filter(({ edit }) => edit.before.format === "rst").length * 2 > examples.length;
  const text = inRst && rst || convention.text;
  const rule = {
    id: ruleId(`convention:${name}`),
    category,
    text: typeof text === "string" ? text : text(corrected),
    why,
    example: (typical ?? clearest).pair,
    topics,
    paths: folder ? [`${folder}**`] : [],
    detector,
    ...convention.tabular && { forms: pairsOf(corrected) }
  };
  return { rule, basis: "convention", corrections: unique(examples.map(({ correction }) => correction)) };
}
function learnConventions(input) {
  const fresh = input.fresh && new Corpus(input.fresh);
  return CATALOGUE.map((convention) => {
    const fitted = fitTo(convention, input, fresh);
    const candidate = fitted && candidateOf(convention, fitted);
    if (!candidate) return void 0;
    const { fixes, observations, weights } = fitted.findings;
    return { candidate, worth: countReviews(fixes) * agreementOf(weights.weigh(observations)) };
  }).filter(isDefined).sort((a, b) => b.worth - a.worth).map(({ candidate }) => candidate);
}

// src/learners/swaps/gaps.ts
var LONGEST2 = 4;
var atomsOf = (prose2) => tokenize(prose2, ATOMS).filter(({ text, end }) => !/^[a-z]\d/i.test(text + prose2[end]));
var isSmall = (gap) => gap.length <= LONGEST2 && !/\n| {2}/.test(gap);
function gapsIn(correction) {
  const { before, after: after2 } = scanSides(correction);
  if (before.prose === after2.prose || !(/\d/.test(before.prose) || isUnspaced(before.prose))) return [];
  const [old, fresh] = [atomsOf(before.prose), atomsOf(after2.prose)];
  const twins = twinsOf(old, fresh) ?? [];
  return twins.flatMap(([at, other], place) => {
    const [left, right, start, end] = [old[at], old[at + 1], fresh[other], fresh[other + 1]];
    const [nextAt, nextOther] = twins[place + 1] ?? [];
    if (!left || !right || !start || !end || nextAt !== at + 1 || nextOther !== other + 1) return [];
    const [from, to] = [before.text.slice(left.end, right.start), after2.text.slice(start.end, end.start)];
    if (from === to || !isSmall(from) || !isSmall(to)) return [];
    const plain2 = isPlain(before, { ...left, end: right.end }) && isPlain(after2, { ...start, end: end.end });
    return plain2 ? [{ correction, left: left.text, from, to, right: right.text }] : [];
  });
}

// src/learners/swaps/translation.ts
var LOCALE = /(?:^|[/.])([a-z]{2}(?:[-_][a-z]{2,4})?)(?=(\/)|\.\w+$)/gi;
var names2;
function languageNamed(code2) {
  names2 ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  try {
    return names2.of(code2.replace("_", "-"));
  } catch {
    return void 0;
  }
}
var localesOf = (path) => [...path.matchAll(LOCALE)].flatMap(({ 1: code2 = "", 2: isFolder }) => {
  const language = /^en\b/i.test(code2.replace("_", "-")) ? void 0 : languageNamed(code2);
  return language ? [{ language, glob: isFolder ? `**/${code2}/**` : `**/*.${code2}.*` }] : [];
});
function translationOf(corrections) {
  const found = corrections.map(({ path }) => localesOf(path));
  const { language } = found[0]?.find((one) => found.every((all) => all.some((it) => it.language === one.language))) ?? {};
  if (!language) return void 0;
  const isSure = corrections.some(({ path }) => isTranslation(path)) || !isEnglish(corrections.map(({ after: after2 }) => after2).join(" "));
  const paths = unique(found.flat().flatMap((one) => one.language === language ? one.glob : []));
  return isSure ? { language, paths: paths.sort() } : void 0;
}

// src/learners/swaps/swap-rule.ts
var MOST_HITS = 5;
var quote2 = (text) => prose(`"${text}"`);
function listOf(items, type) {
  return new Intl.ListFormat("en", { type }).format(items);
}
function fromPairs(pairs, exactCase) {
  const sorted = pairs.toSorted((a, b) => b.changes.length - a.changes.length || compareText(a.from, b.from));
  return {
    forms: sorted.map(({ from, to }) => ({ wrong: from, right: to })),
    detector: { kind: "swap", swaps: sorted.map(({ from, to }) => ({ from, to })), exactCase },
    corrections: unique(sorted.flatMap(({ changes }) => changes.map(({ correction }) => correction)))
  };
}
function toCandidate({ rule, basis, corrections, isName }) {
  const fixes = observe(rule.detector, corrections).filter(({ before, after: after2 }) => before.length > after2.length).flatMap(
    ({ correction, before }) => before.slice(0, MOST_HITS).map((hit) => ({ correction, ...exampleOf(editAt(scanSides(correction), hit)) }))
  ).sort((a, b) => a.clarityPenalty - b.clarityPenalty || compareText(a.correction.id, b.correction.id));
  if (!fixes[0]) return void 0;
  const evidence = unique(fixes.map(({ correction }) => correction));
  const translation = isName ? void 0 : translationOf(evidence);
  const text = translation ? `In ${translation.language} pages, ${rule.text.replace(/^./, (first) => first.toLowerCase())}` : rule.text;
  return {
    rule: {
      ...rule,
      text,
      why: STOCK_REASON,
      category: "grammar",
      paths: translation?.paths ?? [],
      example: fixes[0].pair
    },
    basis,
    corrections: evidence
  };
}

// src/learners/swaps/notation.ts
var LEAST_CORRECTIONS = 3;
var CLASSES = {
  number: { name: "a number", pattern: String.raw`\d` },
  character: { name: "a Chinese or Japanese character", pattern: String.raw`[\p{Han}\p{Hiragana}\p{Katakana}ー]` },
  word: { name: "a Latin letter", pattern: "[A-Za-z]" }
};
function classOf(word) {
  if (/^\d/.test(word)) return "number";
  if (/^[a-z]{1,30}$/i.test(word)) return "word";
  return /^[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u.test(word) ? "character" : void 0;
}
function isNotation({ left, from, to, right }) {
  const classes = [classOf(left), classOf(right)];
  if (classes.includes(void 0)) return false;
  if (classes.includes("character")) return true;
  const words2 = [left, right].filter((side) => classOf(side) === "word");
  return words2.length < 2 && !words2.some((word) => word.length > 2 && [isGrammar, isValue].some((is) => is(word.toLowerCase()))) && !/[,.;:] /.test(from + to);
}
function generalize(gaps, side) {
  const words2 = unique(gaps.map((gap) => gap[side])).sort();
  const kind = classOf(words2[0] ?? "") ?? "word";
  const beside = classOf(gaps[0]?.[side === "left" ? "right" : "left"] ?? "");
  if (kind !== "word" || beside !== "number") return CLASSES[kind];
  const any2 = `(?:${words2.join("|")})`;
  return { name: listOf(words2.map(code), "disjunction"), pattern: side === "left" ? `\\b${any2}` : `${any2}\\b` };
}
var nameOf = (gap) => gap.split(/( )/).filter(Boolean).map((part) => part === " " ? "a space" : code(part)).join(" and ") || "nothing";
function draftOf(key, gaps, pages) {
  const corrections = unique(gaps.map(({ correction }) => correction));
  const [first] = gaps.toSorted((a, b) => compareText(a.correction.id, b.correction.id));
  if (!first || corrections.length < LEAST_CORRECTIONS || countReviews(gaps) < 2) return [];
  const [left, right] = [generalize(gaps, "left"), generalize(gaps, "right")];
  const detectorOf = (gap, other) => ({
    kind: "pattern",
    pattern: `(${left.pattern})${escapeRegExp(gap)}(${right.pattern})`,
    replacement: `$1${other}$2`,
    region: "prose"
  });
  const [detector, reverse] = [detectorOf(first.from, first.to), detectorOf(first.to, first.from)];
  const uses = (one) => pages.reduce((sum, page) => sum + detect(one, page).length, 0);
  if (uses(detector) > Math.max(gaps.length, uses(reverse) / 4)) return [];
  const sample = (gap) => code(`${first.left}${gap}${first.right}`);
  const rule = {
    id: ruleId(`notation:${key}`),
    text: `Put ${nameOf(first.to)} between ${left.name} and ${right.name}: ${sample(first.to)}, not ${sample(first.from)}.`,
    topics: ["punctuation", "formatting", "numbers", "spacing"],
    detector
  };
  return [{ rule, basis: "swap", corrections }];
}
function learnNotation(corrections, pages) {
  const gaps = corrections.flatMap(gapsIn).filter(isNotation);
  const kinds = groupBy(gaps, ({ left, from, to, right }) => [classOf(left), from, to, classOf(right)].join("\0"));
  return [...kinds].flatMap(([key, similar]) => draftOf(key, similar, pages));
}

// src/learners/swaps/pairs.ts
function pairsOf2(changes) {
  const groups = groupBy(changes, ({ from, to }) => `${from}\0${to}`);
  const reviewsOf = new Map([...groups].map(([key, group]) => [key, countReviews(group)]));
  const replaced = /* @__PURE__ */ new Map();
  for (const [key, [{ from = "" } = {}]] of groups)
    replaced.set(from, (replaced.get(from) ?? 0) + (reviewsOf.get(key) ?? 0));
  return [...groups].map(([key, group]) => {
    const { from = "", to = "" } = group[0] ?? {};
    const reviews = reviewsOf.get(key) ?? 0;
    const reversals = reviewsOf.get(`${to}\0${from}`) ?? 0;
    return { from, to, changes: group, reviews, reversals, rivals: (replaced.get(from) ?? 0) - reviews };
  });
}
var isOneWay = ({ reviews, reversals }) => reviews > 2 * reversals;

// src/learners/swaps/term-kind.ts
var hasInnerCapital = (text) => new RegExp("[^\\s-]\\p{Lu}", "u").test(text);
var isAllCapitals = (text) => /^[\p{Lu}\d ./-]+s?$/u.test(text);
var partsOf = (text) => text.toLowerCase().split(/[ -]/);
var isFunctional = (word) => word.length > 2 ? isGrammar(word) : /^(?:a[mnst]?|[bhmw]e|by|[dnst]o|i[fnst]|my|o[fnr]|u[ps])$/.test(word);
var isOrdinary = (text) => partsOf(text).every((word) => isFunctional(word) || isEveryday(word) || isValue(word) && !/\d/.test(word));
var COMMON = 15;
var exactUses = ({ from, to, changes }, usage) => ({
  wrong: usage.countExact(from),
  right: Math.max(usage.countExact(to), changes.length)
});
function misspeltName({ from, changes }, usage) {
  return changes.length > 1 && usage.count(from) <= changes.length ? "name" : void 0;
}
function innerCapitals(pair, usage) {
  const { from, to } = pair;
  const { wrong, right } = exactUses(pair, usage);
  if (isAllCapitals(to)) return isOrdinary(from) || wrong > Math.max(right, 2) ? void 0 : "acronym";
  const doubtful = !isCapitalized(to) || from.includes(" ");
  return doubtful && usage.countExact(from.toLowerCase()) > Math.max(right, 2) ? void 0 : "name";
}
function compound({ from, to, changes, reviews }, usage) {
  const [wrong, right] = [usage.count(from), usage.count(to)];
  if ([from, to].some((form) => partsOf(form).length > 1 && partsOf(form).some(isFunctional))) {
    return reviews > 1 && right >= 10 * Math.max(wrong, 1) ? "compound" : void 0;
  }
  const positional = partsOf(from).length === partsOf(to).length && !(from + to).includes(".");
  if (positional && (changes.length < 2 || /ly[ -]/.test(to))) return void 0;
  if (wrong > Math.max(right / 2, 2) || new RegExp("\\p{Ll}\\p{Lu}", "u").test(from) && !isCapitalized(from)) return void 0;
  return isCapitalized(to) ? "name" : "compound";
}
function firstCapital(pair, usage) {
  const { from, to, changes, reviews } = pair;
  if (hasInnerCapital(from) && !isAllCapitals(from)) return "name";
  if (isOrdinary(from) || !changes.some(({ ownCase }) => ownCase)) return void 0;
  const { wrong, right } = exactUses(pair, usage);
  if (right < 2 * wrong) return void 0;
  if (to !== to.toLowerCase()) return "name";
  const stray = reviews < 2 && (changes.length < 2 ? !changes[0]?.alone || to.includes(" ") || right > 2 : right > COMMON);
  return stray && !isAllCapitals(from) ? void 0 : "lower-case";
}
function termKindOf(pair, usage) {
  const { from, to } = pair;
  if (lettersOf(from) !== lettersOf(to)) return misspeltName(pair, usage);
  if (hasInnerCapital(to)) return innerCapitals(pair, usage);
  return from.toLowerCase() === to.toLowerCase() ? firstCapital(pair, usage) : compound(pair, usage);
}

// src/learners/swaps/terms.ts
var TOPICS = {
  name: ["product names", "terminology", "names", "capitalization", "spelling"],
  acronym: ["terminology", "acronyms", "product names", "capitalization"],
  "lower-case": ["terminology", "capitalization", "product names"],
  compound: ["terminology", "spelling", "hyphenation"]
};
function isTermChange({ from, to, ownCase }) {
  if (!hasLetter(from) || !hasLetter(to) || from === to || /^\d/.test(to) && from.toLowerCase() !== to.toLowerCase())
    return false;
  if (lettersOf(from) === lettersOf(to)) return true;
  const [old, fresh] = [from.toLowerCase(), to.toLowerCase()];
  const named2 = isCapitalized(to) && (ownCase || hasInnerCapital(to)) && !isAllCapitals(to);
  const sameDigits = old.replace(/\D/g, "") === fresh.replace(/\D/g, "");
  const inflected = hasInnerCapital(to) ? stemOf(old) === stemOf(fresh) : areForms(old, fresh);
  return named2 && sameDigits && !/[ '’]/.test(from + to) && areSpellings(old, fresh) && !inflected;
}
function bareTerm(change) {
  const [from = "", to = ""] = [change.from, change.to].map((form) => form.replace(/['’]s$/, ""));
  const borrowed = !change.ownCase && !hasInnerCapital(`${from} ${to}`) && from.toLowerCase() !== to.toLowerCase();
  return { ...change, from: borrowed ? from.toLowerCase() : from, to: borrowed ? to.toLowerCase() : to };
}
function isInCode(form, { pages }) {
  const holds3 = (literal) => literal.split(/[^\p{L}\p{N}]+/u).includes(form);
  return pages.some(({ text }) => text.includes(form) && text.match(/`[^`\n]+`|:\/\/[^\s)\]]+/g)?.some(holds3));
}
function draftOf2(found, usage) {
  const [best] = found.toSorted(
    (a, b) => b.pair.reviews - a.pair.reviews || b.pair.changes.length - a.pair.changes.length
  );
  if (!best) return [];
  const {
    kind,
    pair: { to }
  } = best;
  const pairs = found.map(({ pair }) => pair).filter((pair) => pair.to === to);
  const { corrections, ...parts } = fromPairs(pairs, kind !== "compound");
  const wrong = listOf(
    parts.forms.map((form) => quote2(form.wrong)),
    "disjunction"
  );
  const where = kind === "lower-case" && !isAllCapitals(best.pair.from) ? " within a sentence" : "";
  const text = pairs.some(({ from }) => isInCode(from, usage)) ? `Write ${quote2(to)}${where || " in prose"}, not ${wrong}; code and addresses keep their spelling.` : `Write ${quote2(to)}${where}, not ${wrong}.`;
  const rule = {
    id: ruleId(`term:${to.toLowerCase()}`),
    text,
    topics: TOPICS[kind],
    ...parts
  };
  return [{ rule, basis: "term", corrections, isName: kind === "name" || kind === "acronym" }];
}
function learnTerms(changes, usage) {
  const found = pairsOf2(changes.map(bareTerm)).flatMap((pair) => {
    const kind = isOneWay(pair) && termKindOf(pair, usage);
    return kind && (pair.reviews > 1 || !usage.lacks(pair.from, pair.to)) ? [{ pair, kind }] : [];
  });
  return [...groupBy(found, ({ pair }) => lettersOf(pair.to)).values()].flatMap((group) => draftOf2(group, usage));
}

// src/learners/swaps/usage.ts
var START = new RegExp(String.raw`[${UNSPACED_OR_HANGUL}]|(?:(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}\p{N}])+`, "gu");
var ASCII_START = /[a-z\d]+/gi;
var SPACED_LETTER = new RegExp(String.raw`^(?![${UNSPACED_OR_HANGUL}])[\p{L}\p{M}\p{N}]`, "u");
var PAGE = 2 ** 32;
var keyOf2 = (phrase) => phrase.toLowerCase().match(START)?.[0] ?? "";
var Usage = class {
  pages;
  /** In a backfill, the pages are the whole repository as it stands after every correction. */
  whole;
  /** For each first word, each use as `page * PAGE + offset`: there may be millions. */
  places;
  /** Only phrases that start with the first word of one of `phrases` can be counted. */
  constructor(pages, phrases) {
    this.pages = pages.map(scanPage);
    this.whole = pages.some(({ recent }) => recent);
    this.places = new Map([...phrases].map((phrase) => [keyOf2(phrase), []]));
    for (const [page, { prose: prose2 }] of this.pages.entries()) {
      for (const { 0: word, index } of prose2.matchAll(
        /[\u00c0-\u1fff\u3000-\ud7ff]/.test(prose2) ? START : ASCII_START
      )) {
        this.places.get(word.toLowerCase())?.push(page * PAGE + index);
      }
    }
  }
  /** Whether the repository is known to use none of these any more. */
  lacks(...phrases) {
    return this.whole && phrases.every((phrase) => this.count(phrase) === 0);
  }
  /** In either case. */
  count(phrase) {
    const lower = phrase.toLowerCase();
    return this.find(phrase, (found) => found.toLowerCase() === lower);
  }
  /** In exactly this case, where neither a sentence, a heading nor a longer name explains its capitals. */
  countExact(phrase) {
    return this.find(phrase, (found, page, start) => {
      const span = { start, end: start + found.length };
      const joined = /[-/]/.test(`${page.prose[start - 1]}${page.prose[span.end]}`);
      return found === phrase && !joined && isMidSentence(page, span) && !adjoinsName(page, span);
    });
  }
  find(phrase, accept) {
    const places = this.places.get(keyOf2(phrase)) ?? [];
    const endsInWord = SPACED_LETTER.test(phrase.slice(-1));
    let count = 0;
    for (const place of places) {
      const page = this.pages[Math.floor(place / PAGE)];
      const start = place % PAGE;
      const end = start + phrase.length;
      if (!page || !accept(page.prose.slice(start, end).replaceAll("\n", " "), page, start)) continue;
      if (!(endsInWord && SPACED_LETTER.test(page.prose[end] ?? "")) && !isInName(page.prose, { start, end })) count++;
    }
    return count;
  }
};

// src/learners/swaps/wordings.ts
var LEFTOVERS = 10;
var phraseWordsOf = (phrase) => phrase.toLowerCase().split(" ").filter(Boolean);
var stemsOf = (phrase) => phraseWordsOf(phrase).map(stemOf).join(" ");
var hasCapital = (text) => new RegExp("\\p{Lu}", "u").test(text);
function join(a, b) {
  const touching = !a || !b || isUnspaced(a.slice(-1)) && isUnspaced(b.charAt(0));
  return touching ? a + b : `${a} ${b}`;
}
function inOwnCase(change) {
  const own = (text) => change.ownCase || new RegExp("[^\\s-]\\p{Lu}", "u").test(text) ? text : text.toLowerCase();
  return { ...change, from: own(change.from), to: own(change.to) };
}
function standsAlone({ from, to }) {
  const [old, fresh] = [phraseWordsOf(from), phraseWordsOf(to)];
  if (!from || !to || !/^[\p{L}\p{M}\d '’-]+$/u.test(from + to) || [...old, ...fresh].some(isValue)) return false;
  if (old.every((word) => isGrammar(word) || isEveryday(word)) && old.length < 3) return false;
  if ([old[0], fresh[0], old.at(-1), fresh.at(-1)].some(
    (word = "") => /^(?:an?|the|your?|we|our|it|its|this|these|they)$/.test(word)
  ))
    return false;
  return !old.some((word) => fresh.some((other) => areForms(word, other))) && hasCapital(from) === hasCapital(to);
}
function inContext(change) {
  const { from, to, left, right } = change;
  const isContent = (word) => word !== "" && !isGrammar(word.toLowerCase()) && !isValue(word.toLowerCase());
  const variants = [];
  const prepositions = [from, to].every((word) => !word || isPreposition(word));
  if (isContent(left) && (prepositions || isUnspaced(from + to) && from.length < 2 && to.length < 2)) {
    variants.push({ ...change, from: join(left, from).toLowerCase(), to: join(left, to).toLowerCase() });
  }
  const completesName = !from && isCapitalized(to) && isCapitalized(right) && isContent(to);
  if (isContent(right) && (completesName || from && to && isUnspaced(from + to) && from.length < 2)) {
    variants.push({ ...change, from: join(from, right), to: join(to, right) });
  }
  return variants;
}
var variantsOf = (changes) => ({
  bare: changes.map(inOwnCase),
  framed: changes.flatMap(inContext)
});
function holds2(family, usage, deliberate) {
  const changes = family.flatMap((pair) => pair.changes);
  const sum = (count) => family.reduce((total, pair) => total + count(pair), 0);
  const { from = "", to = "" } = family[0] ?? {};
  const reviews = countReviews(changes);
  if (!family.every(isOneWay) || sum((pair) => pair.rivals) >= reviews) return false;
  if (reviews < 2) {
    const once = changes.length < 3;
    const slip = (areSpellings(from, to) || from.length < 2) && changes.length < 2;
    const phrase = phraseWordsOf(`${from} ${to}`).length > 2 && phraseWordsOf(`${from} ${to}`).some(isGrammar);
    if (slip || hasCapital(from) || once && (phrase || !changes.some(deliberate))) return false;
  }
  const left = sum((pair) => usage.count(pair.from) - (pair.to.includes(pair.from) ? usage.count(pair.to) : 0));
  return left <= Math.max(reviews < 2 ? LEFTOVERS / 2 : LEFTOVERS, changes.length);
}
function draftOf3(family) {
  const names3 = family.some(({ from }) => hasCapital(from));
  const { corrections, ...parts } = fromPairs(family, names3);
  const [first, ...others] = parts.forms.toSorted((a, b) => a.wrong.length - b.wrong.length);
  const { wrong = "", right = "" } = first ?? {};
  const also = others.length ? ` (also ${listOf(
    others.map((form) => quote2(form.wrong)),
    "conjunction"
  )})` : "";
  const spelling = areSpellings(wrong, right) && !wrong.includes(" ");
  const rule = {
    id: ruleId(`swap:${stemsOf(wrong)}>${stemsOf(right)}`),
    text: `Write ${quote2(right)}, not ${quote2(wrong)}${also}.`,
    topics: names3 ? ["terminology", "product names", "names"] : spelling ? ["spelling", "terminology"] : ["word choice", "terminology", "wording"],
    ...parts
  };
  return { rule, basis: "swap", corrections };
}
function learnWordings({ bare: bare2, framed }, usage, deliberate) {
  const familiesOf = (pairs) => [
    ...groupBy(pairs, ({ from, to }) => `${stemsOf(from)}>${stemsOf(to)}`).values()
  ];
  const plain2 = familiesOf(pairsOf2(bare2).filter(({ changes }) => changes.every(standsAlone))).filter(
    (family) => holds2(family, usage, deliberate)
  );
  const taken = new Set(plain2.flat().flatMap(({ changes }) => changes.map(({ correction }) => correction)));
  const phrases = familiesOf(pairsOf2(framed.filter(({ correction }) => !taken.has(correction))));
  return [...plain2, ...phrases.filter((family) => holds2(family, usage, () => false))].map(draftOf3);
}

// src/learners/swaps/learn.ts
var SMALL_REVIEW = 3;
var swapsOf = ({ detector }) => detector?.kind === "swap" ? detector.swaps.map(({ from, to }) => `${detector.exactCase ? from : from.toLowerCase()}\0${to}`) : [];
function asKnown(candidate, known) {
  const [swap] = swapsOf(candidate.rule);
  const same = known.some(({ id }) => id === candidate.rule.id) ? void 0 : known.find((rule) => swap && swapsOf(rule).includes(swap));
  return same ? { ...candidate, rule: { ...candidate.rule, id: same.id, text: same.text } } : candidate;
}
function learnSwaps({ corrections, pages, known }, explained2) {
  const changes = groupBy(corrections.flatMap(wordChangesIn), isTermChange);
  const terms = changes.get(true) ?? [];
  const wordings = variantsOf(changes.get(false) ?? []);
  const usage = new Usage(
    pages,
    [...terms, ...wordings.bare, ...wordings.framed].flatMap(({ from, to }) => [from, to])
  );
  const reviews = groupBy(corrections, reviewOf);
  const deliberate = ({ alone, correction }) => alone && !explained2.has(correction.id) && (correction.kind === "local" || (reviews.get(reviewOf(correction))?.length ?? 0) <= SMALL_REVIEW);
  const words2 = [...learnTerms(terms, usage), ...learnWordings(wordings, usage, deliberate)];
  const taken = new Set(words2.flatMap((swapRule2) => swapRule2.corrections));
  const rest = corrections.filter((correction) => !taken.has(correction) && !explained2.has(correction.id));
  return [...words2, ...learnNotation(rest, usage.pages)].map(toCandidate).filter(isDefined).map((candidate) => asKnown(candidate, known)).sort((a, b) => b.corrections.length - a.corrections.length || compareText(a.rule.id, b.rule.id));
}

// src/learners/learn.ts
var correctionIds = (candidates) => new Set(candidates.flatMap(({ corrections }) => corrections.map(({ id }) => id)));
function mergeCandidates(candidates) {
  const merged = /* @__PURE__ */ new Map();
  for (const other of candidates) {
    const first = merged.get(other.rule.id) ?? other;
    const corrections = new Map([...first.corrections, ...other.corrections].map((one) => [one.id, one]));
    merged.set(other.rule.id, {
      ...first,
      stated: first.stated ?? other.stated,
      remark: (other.remark?.date ?? "") > (first.remark?.date ?? "") ? other.remark : first.remark ?? other.remark,
      corrections: [...corrections.values()]
    });
  }
  return [...merged.values()];
}
function learnFrom(input) {
  if (input.corrections.length === 0) return learnFromComments([], input.remarks);
  const conventions2 = learnConventions(input);
  const learned = [...conventions2, ...learnSwaps(input, correctionIds(conventions2))].map((candidate) => {
    const why = whyFromComments(candidate);
    return why ? { ...candidate, rule: { ...candidate.rule, why } } : candidate;
  });
  const stated = learnFromComments(input.corrections, input.remarks, learned);
  return mergeCandidates([...learned, ...stated]);
}
function aboutSkills(candidate) {
  const { rule, basis } = candidate;
  const text = basis === "stated" ? rule.text : rule.text.replace(/^./, (first) => `In skills and rule files, ${first.toLowerCase()}`);
  return { ...candidate, rule: { ...rule, text, id: ruleId(`skills:${rule.id}`), subject: "skills", paths: [] } };
}
function inputFor(input, skills) {
  const corrections = input.corrections.filter(({ path }) => isRuleFile(path) === skills);
  const known = skills ? [] : input.known.filter(({ subject }) => subject !== "skills");
  const refused = input.refused?.filter(({ subject }) => subject === "skills" === skills);
  const remarks = input.remarks?.filter(({ path }) => isRuleFile(path) === skills);
  return { ...input, corrections, remarks, known, refused, pages: skills ? [] : input.pages };
}
function learnCandidates(content, skills) {
  return [...learnFrom(content), ...learnFrom(skills).map(aboutSkills)];
}

// src/learners/model/input.ts
var BATCH = 4e4;
var SIDE = 800;
var MARGIN = 120;
var GUIDANCE = 6e3;
var MOST_EXISTING = 20;
var MOST_PENDING = 30;
var sizeOf = ({ path, before, after: after2, comment }) => [...aroundChange(before, after2, MARGIN), comment?.body ?? ""].reduce(
  (size, text) => size + Math.min(text.length, SIDE),
  path.length + 70
);
function batchesOf(corrections) {
  const batches = [];
  let room = 0;
  const reserve = (size) => {
    if (size <= room) return;
    if (batches.at(-1)?.length !== 0) batches.push([]);
    room = BATCH;
  };
  for (const ofPull of groupBy(corrections, ({ pull }) => pull).values()) {
    reserve(ofPull.reduce((size, correction) => size + sizeOf(correction), 0));
    for (const correction of ofPull) {
      const size = sizeOf(correction);
      reserve(size);
      batches.at(-1)?.push(correction);
      room -= size;
    }
  }
  return batches;
}
var clean = async (text, length) => shorten(await redact(text), length);
var BLOCKS = [
  [/^(?:fence|code|doctest|indented)/, "code"],
  [/^front-matter/, "front matter"]
];
async function shown({ id, path, before, after: after2, context, comment }) {
  const [old, fresh] = aroundChange(await redact(before), await redact(after2), MARGIN).map(
    (side) => shorten(side, SIDE)
  );
  return {
    id,
    path: await redact(path),
    in: BLOCKS.find(([opener]) => opener.test(context.after))?.[1],
    before: old,
    after: fresh,
    comment: comment && await clean(comment.body, SIDE)
  };
}
var gistOf2 = ({ before, after: after2, comment }) => shorten([...aroundChange(before, after2, 0), comment?.body ?? ""].join(" "), SIDE);
var statesRule = (text) => keywords(text).length >= 3 && !text.endsWith(":");
async function relatedRules(skills, texts, most) {
  const each = Math.max(2, Math.ceil(most / texts.length));
  const found = texts.flatMap(
    (text) => skills.related(text, each * 3).filter(({ text: text2 }) => statesRule(text2)).slice(0, each)
  );
  const ranked2 = [...groupBy(found, ({ text }) => text).values()].sort((a, b) => b.length - a.length).slice(0, most);
  const rules = ranked2.flatMap((same) => same.slice(0, 1));
  return Promise.all(
    rules.map(async ({ path, line, text }) => ({ at: `${path}:${line}`, text: await clean(text, 300) }))
  );
}
async function modelInputOf(batch, { pending, skills }) {
  const gists = batch.map(gistOf2);
  const existing = await relatedRules(skills, gists, MOST_EXISTING);
  const all = gists.join(" ");
  const nearest = pending.map((rule) => ({
    rule,
    score: similarity(`${rule.text} ${rule.example?.wrong ?? ""}`, all)
  }));
  const guidance = skills.guidance();
  const input = {
    corrections: await Promise.all(batch.map(shown)),
    existing,
    pending: await Promise.all(
      nearest.sort((a, b) => b.score - a.score).slice(0, MOST_PENDING).map(async ({ rule }) => ({ id: rule.id, text: await clean(rule.text, 300) }))
    ),
    guidance: await Promise.all(
      guidance.map(async ({ path, heading, text }) => ({
        path,
        heading,
        text: await clean(text, Math.ceil(GUIDANCE / guidance.length))
      }))
    )
  };
  return { text: JSON.stringify(input), places: new Set(existing.map(({ at }) => at)) };
}

// src/learners/model/compare.ts
var NEARLY_READY = 3;
var NEAR2 = 0.3;
var MOST_EXISTING2 = 8;
var verdictsSchema = external_exports.array(judgementSchema.extend({ rule: external_exports.int() }));
async function compareWithExisting(model, account, { uncompared, ...reading }, { skills }) {
  if (!uncompared) return reading;
  const shown2 = new Set(uncompared);
  const open = [];
  for (const [rule, { text, corrections, joins }] of reading.proposals.entries()) {
    if (corrections.length < NEARLY_READY && !joins) continue;
    const related = await relatedRules(skills, [text], MOST_EXISTING2);
    const existing = related.filter((other) => !shown2.has(other.at) && similarity(text, other.text) >= NEAR2);
    if (existing.length > 0) open.push({ rule, text, existing });
  }
  if (open.length === 0) return reading;
  const reply = await ask(model, account, {
    instructions: COMPARE_INSTRUCTIONS,
    input: JSON.stringify(open),
    schema: verdictsSchema,
    malformed: "The model's answer had the wrong form."
  });
  if ("failure" in reply)
    return { failure: `${reply.failure} Its proposals were compared with the existing rules by their words alone.` };
  const verdicts = reply.answer;
  const judged = new Map(
    open.flatMap(({ rule, text, existing }) => {
      const places = new Set(existing.map(({ at }) => at));
      const skip = judgement(text, verdicts.find((verdict) => verdict.rule === rule) ?? {}, places);
      return skip ? [[rule, skip]] : [];
    })
  );
  return {
    proposals: reading.proposals.filter((_, rule) => !judged.has(rule)),
    skipped: [...reading.skipped, ...judged.values()]
  };
}

// src/learners/model/learn.ts
var rememberedSchema = parsedAnswerSchema.refine(
  ({ proposals, skipped }) => proposals.length > 0 || skipped.every(({ reason }) => reason !== "model")
);
var batchKey = (model, batch) => keyOf(model, INSTRUCTIONS, ...batch.map(({ id, comment }) => `${id} ${comment?.body ?? ""}`).sort());
var isHostile = ({ before, after: after2, comment }) => [before, after2, comment?.body ?? ""].some((text) => steersModel(text) || hiddenCharacter(text));
async function askAbout(model, account, batch, context) {
  const { text, places } = await modelInputOf(batch, context);
  const malformed = "The model's answer is not a JSON list of proposals.";
  const reply = await ask(model, account, { instructions: INSTRUCTIONS, input: text, schema: listSchema, malformed });
  if ("failure" in reply) return reply;
  return { answer: { ...await readAnswer(reply.answer, batch, context.pending, places), uncompared: [...places] } };
}
async function learnWithModel(model, account, input) {
  const corrections = input.corrections.filter((correction) => !isHostile(correction));
  const candidates = [];
  const skipped = [];
  const failures = [];
  let unread = 0;
  let halted;
  account.tokens ??= 0;
  for (const batch of batchesOf(corrections).reverse()) {
    const key = batchKey(model, batch);
    const known = recall(account, key, rememberedSchema);
    const reply = known ? { answer: known } : halted ?? await askAbout(model, account, batch, input);
    if ("failure" in reply) {
      if (reply.halt) halted = reply;
      failures.push(reply.failure);
      unread += batch.length;
      continue;
    }
    const compared = await compareWithExisting(model, account, reply.answer, input);
    const reading = "failure" in compared ? reply.answer : compared;
    if ("failure" in compared) skipped.push(failed(compared.failure));
    if (reply.answer.uncompared) remember(account, key, reading);
    const pending = [...input.pending, ...candidates.map(({ rule }) => rule)];
    const judged = fromProposals(reading.proposals, batch, pending);
    candidates.push(...judged.candidates);
    skipped.push(...reading.skipped, ...judged.skipped);
  }
  if (unread > 0)
    skipped.push(failed(`${unique(failures).join(" ")} The model did not read ${plural(unread, "correction")}.`));
  const withheld = input.corrections.length - corrections.length;
  if (withheld > 0) {
    const detail = `The model was not shown ${plural(withheld, "correction")} with hidden characters or text that addresses a model.`;
    skipped.push({ reason: "unsafe", detail });
  }
  return { candidates, skipped };
}

// src/text/word-diff.ts
var TOKEN = /\s*(?:(?<=\])\((?:[^\s()]{1,500}|\{\{[^{}]{1,300}\}\}[^\s()]{0,100})\)|https?:\/\/[^\s<>"'`)[\]]{1,500}|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{M}\p{N}]+(?:['’_][\p{L}\p{M}\p{N}]+)*|(\S)\1*)/gu;
var MOST_CHANGES = 80;
var MARKS = /\[-|-\]|\{\+|\+\}/;
var CHANGE = /\[-(.*?)-\](?:\{\+(.*?)\+\})?|\{\+(.*?)\+\}/g;
var tokensOf = (text) => text.replace(/\s+/g, " ").trim().match(TOKEN) ?? [];
function stretchOf(kept, cut, added) {
  const spaced = [cut, added].every((side) => side === "" || side.startsWith(" "));
  return spaced ? { kept: `${kept} `, cut: cut.slice(1), added: added.slice(1) } : { kept, cut, added };
}
function diffWords(before, after2) {
  if (MARKS.test(before) || MARKS.test(after2)) return void 0;
  const [old, fresh] = [tokensOf(before), tokensOf(after2)];
  const bare2 = (tokens) => tokens.map((token) => token.trimStart());
  const matches = align(bare2(old), bare2(fresh), MOST_CHANGES);
  if (!matches) return void 0;
  const stretches = [];
  let [left, right, kept] = [0, 0, ""];
  const end = [old.length, fresh.length];
  for (const [at, [from, to]] of [...matches, end].entries()) {
    const [cut, added] = [old.slice(left, from).join(""), fresh.slice(right, to).join("")];
    const [nextFrom, nextTo] = matches[at + 1] ?? end;
    const inRewording = new RegExp("\\p{L}", "u").test(cut + added) && cut && added && nextFrom > from + 1 && nextTo > to + 1;
    if (inRewording && new RegExp("^ \\p{L}{1,3}$", "u").test(old[from] ?? "")) continue;
    if (cut || added) {
      stretches.push(stretchOf(kept, cut, added));
      kept = "";
    }
    kept += (added ? fresh[to] : old[from]) ?? "";
    [left, right] = [from + 1, to + 1];
  }
  return [...stretches, { kept, cut: "", added: "" }];
}
var showWordDiff = (stretches) => stretches.map(({ kept, cut, added }) => `${kept}${cut && `[-${cut}-]`}${added && `{+${added}+}`}`).join("");
function readWordDiff(line) {
  const stretches = [];
  let done = 0;
  for (const { 0: whole, 1: cut = "", 2: replacing, 3: added = replacing ?? "", index } of line.matchAll(CHANGE)) {
    stretches.push({ kept: line.slice(done, index), cut, added });
    done = index + whole.length;
  }
  return [...stretches, { kept: line.slice(done), cut: "", added: "" }];
}
var changesIn = (stretches) => stretches.slice(0, -1);
var sideOf = (stretches, side) => stretches.map((stretch) => stretch.kept + stretch[side]).join("");

// src/learners/cases/lasting.ts
import { posix } from "node:path";
var wordsOf = (text) => text.match(/[\p{L}\p{N}]+(?:['’][\p{L}]+)?/gu) ?? [];
var capitalsIn = (text) => text.match(new RegExp("\\p{Lu}", "gu"))?.length ?? 0;
function movesOfChange({ kept, cut, added }, at) {
  const [from, to] = [cut.trim(), added.trim()];
  if (from + to === ".") return [[from || "no stop", to || "no stop"]];
  if (from.toLowerCase() !== to.toLowerCase()) return from && to ? [[from.toLowerCase(), to.toLowerCase()]] : [];
  const isStyle = (at > 0 || new RegExp("\\p{L}", "u").test(kept)) && !new RegExp("\\p{L}\\p{Lu}", "u").test(`${from} ${to}`);
  const style = capitalsIn(to) > capitalsIn(from) ? ["lower case", "capitals"] : ["capitals", "lower case"];
  return isStyle ? [[from, to], style] : [[from, to]];
}
function movesOf({ diff }) {
  const excerpt = readWordDiff(diff);
  const [old = [], fresh = []] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")].map(
    (side) => wordsOf(side.toLowerCase()).filter((word) => !isGrammar(word))
  );
  return [
    ...changesIn(excerpt).flatMap(movesOfChange),
    ...old.filter((word) => !fresh.includes(word)).map((word) => [word, ""]),
    ...fresh.filter((word) => !old.includes(word)).map((word) => ["", word])
  ];
}
var LEAN = 3;
function wasReversed(offers) {
  const made = groupBy(
    offers.flatMap((offer) => movesOf(offer).map((move) => ({ key: move.join(">"), correction: offer.correction }))),
    ({ key }) => key
  );
  const pullsSince = (day, move) => countReviews((made.get(move.join(">")) ?? []).filter(({ correction }) => correction.date >= day));
  return (offer) => movesOf(offer).some(([from, to]) => {
    const lead = (day) => pullsSince(day, [to, from]) - pullsSince(day, [from, to]);
    const { date } = offer.correction;
    return from && to ? lead("") > 0 || lead(date) >= 0 : Math.max(lead(""), lead(date)) >= LEAN;
  });
}
var bare = (text) => wordsOf(text).join(" ");
function wasRewritten(pages) {
  const named2 = groupBy(pages, ({ path }) => posix.basename(path));
  const wordsOn = memoize((page) => bare(page.text));
  return ({ diff, correction }) => {
    const namesakes = named2.get(posix.basename(correction.path)) ?? [];
    const own = namesakes.filter(({ path }) => path === correction.path);
    const parts = sideOf(readWordDiff(diff), "added").split("\u2026").map(bare);
    const holds3 = (page) => !page.text || parts.every((part) => wordsOn(page).includes(part));
    return namesakes.length > 0 && !(own.length > 0 ? own : namesakes).some(holds3);
  };
}

// src/learners/cases/excerpts.ts
var CONTEXT = 130;
var PIECE = /\s*(?:`[^`]{1,80}`|\[[^[\]]{1,80}\]\(…\)|\*\*[^*]{1,80}\*\*|\{\{[^{}]{1,80}\}\}|<[^<>]{1,200}>|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])+|\s*\S|\s+$/gu;
var STOP = new RegExp('(?<!^\\d+|\\.\\p{L}|\\bvs)[.!?]["\u201D)]?$', "u");
var piecesOf = (text) => text.match(PIECE) ?? [];
var endsSentence = (piece, next) => /[。！？]$/.test(piece) || STOP.test(piece) && !/^\S/.test(next);
var withoutTargets = (text) => text.replace(/(?<=\]\()(?:\{\{[^{}]{1,300}\}\})?[^\s()]{0,500}(?=\))|https?:\/\/[^\s<>"'`)[\]]{1,500}/g, "\u2026");
var isWholeSentence = ({ cut, added }) => !(cut && added) && /\S \S/.test(cut + added) && endsSentence(cut + added, "");
function piecesBefore(change) {
  const pieces = piecesOf(change.kept);
  const isEnd = (piece, at) => endsSentence(piece, pieces[at + 1] ?? (change.cut || change.added)) && !(isWholeSentence(change) && pieces.slice(at + 1).every((rest) => !rest.trim()));
  return pieces.slice(pieces.findLastIndex(isEnd) + 1);
}
function fitting(pieces) {
  let length = 0;
  return pieces.filter((piece) => {
    length += piece.length;
    return length <= CONTEXT;
  });
}
function leadUp(change) {
  const pieces = piecesBefore(change);
  const shown2 = fitting(pieces.toReversed()).toReversed();
  return (shown2.length < pieces.length ? "\u2026" : "") + shown2.join("").trimStart();
}
function restAfter(change, text) {
  if (change.kept && text.startsWith(" ") && isWholeSentence(change)) return "";
  const all = piecesOf(text);
  const pieces = all.slice(0, all.findIndex((piece) => endsSentence(piece, "")) + 1 || void 0);
  const shown2 = fitting(pieces);
  return shown2.join("") + (shown2.length < pieces.length ? "\u2026" : "");
}
function excerptsOf(diff) {
  const stretches = diff.map((stretch) => ({ ...stretch, kept: withoutTargets(stretch.kept) }));
  const excerpts = [];
  let open = [];
  for (const [at, stretch] of changesIn(stretches).entries()) {
    open.push(open.length > 0 ? stretch : { ...stretch, kept: leadUp(stretch) });
    const next = stretches[at + 1];
    if (next && at + 2 < stretches.length && piecesBefore(next).join("") === next.kept) continue;
    excerpts.push([...open, { kept: restAfter(stretch, next?.kept ?? ""), cut: "", added: "" }]);
    open = [];
  }
  return excerpts;
}

// src/learners/cases/kinds.ts
var shapeOf = (text) => text.replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, (word) => isGrammar(word.toLowerCase()) ? word.toLowerCase() : "_").replace(/_(?: _)+/g, "_");
var wordsOf2 = (text) => text.toLowerCase().match(/[\p{L}\p{N}'’]+|[^\s\p{L}\p{N}]/gu) ?? [];
var SENTENCE = 6;
function kindsOfChange(change) {
  const [cut, added] = [change.cut.trim(), change.added.trim()];
  const exact = `exact ${cut}>${added}`;
  if (cut.toLowerCase() === added.toLowerCase()) return [exact, `shape ${cut < added ? "lower" : "upper"} case`];
  if (!(cut && added) && wordsOf2(cut + added).length >= SENTENCE) return [exact, `sentence ${cut ? "cut" : "added"}`];
  const kept = new Set(wordsOf2(added));
  const gone = wordsOf2(cut).filter((word) => !kept.has(word));
  return [
    exact,
    `shape ${shapeOf(cut)}>${shapeOf(added)}`,
    ...(gone.length <= 3 ? gone : []).map((word) => `gone ${word}`)
  ];
}
var kindsOf = (excerpt) => unique(changesIn(excerpt).flatMap(kindsOfChange));
function worthOf(kind) {
  if (kind.startsWith("exact")) return { first: 1, again: 0.25 };
  if (kind.startsWith("sentence")) return { first: 0.6, again: 0.88 };
  return kind.startsWith("shape") ? { first: 0.5, again: 0.6 } : { first: 0.3, again: 0.4 };
}

// src/learners/cases/legible.ts
var TAG = /<\/?[A-Za-z]|\{\{[<%]|\{%|\||\[[x*]\]/g;
var ENDS = /(?:[\p{Sentence_Terminal}:]|\]\(…\))(?:["”)*_| ]|<[^<>]*>|\{\{[^{}]*\}\})*$/u;
var SHORT_ITEM = 55;
function onlyBlockOf(text, format, context) {
  const { blocks, fields } = scan(text, format, context);
  const [only2, other] = [...blocks, ...fields.map(({ key }) => ({ kind: "field", marker: key }))];
  if (!only2 || other) return void 0;
  const { kind, marker } = only2;
  const frame = kind === "paragraph" || kind === "item" ? kind : "line";
  return { frame, marks: `${kind} ${marker} ${text.match(TAG)?.length}` };
}
var standsAlone2 = (line, frame) => !/[:：]$/.test(line.trim()) && (frame !== "paragraph" || ENDS.test(line.trim()) || line.trim().endsWith(")"));
function frameOf({ path, before, after: after2, context, under }) {
  const old = onlyBlockOf(before, formatOf(path), context.before);
  const fresh = onlyBlockOf(after2, formatOf(path), context.after);
  const frame = (old ?? fresh)?.frame;
  const isWhole2 = under === void 0 ? old?.marks === fresh?.marks : standsAlone2(before + after2, frame);
  return isWhole2 ? frame : void 0;
}
function withWraps(excerpt, frame) {
  const text = sideOf(excerpt, "added").trim();
  const isShortItem = frame === "item" && text.length <= SHORT_ITEM;
  const startsInside = frame === "paragraph" && new RegExp("^(?:\\p{Ll}+[ ,.]|[.,;:)])", "u").test(text);
  const endsInside = frame !== "line" && !isShortItem && !ENDS.test(text) && !text.endsWith("\u2026");
  const stretches = excerpt.map((stretch) => ({ ...stretch }));
  const [first, last] = [stretches[0], stretches.at(-1)];
  if (!first || !last || startsInside && !first.kept || endsInside && !last.kept.trim()) return void 0;
  if (startsInside) first.kept = `\u2026${first.kept}`;
  if (endsInside) last.kept += "\u2026";
  return stretches;
}
function wholeIfEnough(offers) {
  const whole = offers.filter(({ diff }) => !/^…|…$/.test(diff));
  return whole.length * 2 >= offers.length ? whole : offers;
}
var MOST_CHANGES2 = 3;
var LONGEST3 = 220;
var isLegible = (excerpt) => changesIn(excerpt).filter(({ cut, added }) => new RegExp("\\p{L}", "u").test(cut + added)).length <= MOST_CHANGES2 && excerpt.some(({ kept }) => new RegExp("\\p{L}", "u").test(kept)) && showWordDiff(excerpt).length <= LONGEST3;

// src/learners/cases/teaches.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);

// src/learners/cases/claims.ts
var NEGATION = /\b(?:no|not|cannot|never|none|without)\b|n['’]t\b/i;
var CONDITION2 = /\b(?:if|unless|only|except|either|default)\b/i;
var UNIVERSAL = /\b(?:all|every|must)\b/i;
var JOINS = /\b(?:and|or)\b/gi;
var countJoins = (text) => text.match(JOINS)?.length ?? 0;
var changesList = ({ cut, added }) => countJoins(cut) !== countJoins(added) && keywords(cut + added).length > 0;
function losesFact({ cut, added }) {
  const words2 = added ? [] : cut.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words2.some((word) => isValue(word) && !isGrammar(word)) || words2.length > 3 && UNIVERSAL.test(cut);
}
function changesClaim(excerpt) {
  const changes = changesIn(excerpt).filter((change) => change.cut || !isWholeSentence(change));
  const differsIn = (word) => changes.some(({ cut }) => word.test(cut)) !== changes.some(({ added }) => word.test(added));
  return differsIn(NEGATION) || differsIn(CONDITION2) || changes.some(changesList) || changes.some(losesFact);
}

// src/learners/cases/teaches.ts
var LONGEST_REWORDING = 12;
var LONGEST_SENTENCE = 24;
var NEW_THINGS = 4;
var OPENS_ALT_TEXT = /(?:!\[|image::?\S+\[|alt=")$/;
var TARGET = /:\/\/|^\([^\s()]*[/#.][^\s()]*\)$|\]\([^…]|\(\{\{/;
var LITERAL2 = /``[^`]+``|`[^`]*`|\b(?!title|alt|description|caption|label)[\w-]+=["'{][^"'}]*|[\w.-]*(?:\d|\w[/_.]\w)[\w./-]*/g;
var UNSEEN = /<!--|\{\s*\/\*|^\s*(?:\/\/|\[\/\/\]|\.\. |:[\w-]+:(?: |$))/m;
var countWords = (text) => text.split(" ").length;
function changesFact(excerpt) {
  const [before, after2] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")];
  const essence = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const lacks = (text, from) => (from.match(LITERAL2) ?? []).some((literal) => !essence(text).includes(essence(literal)));
  return lacks(after2, before) && lacks(before, after2);
}
var STRAY = new RegExp(" [.,](?: |$)|\\p{Ll}{2}\\. \\p{Ll}+ | [-\u2013\u2014]$|^\\d+ \\p{Lu}", "gu");
var straysIn = (text) => text.trim().match(STRAY)?.length ?? 0;
var changesCode = (excerpt) => changesIn(excerpt).some(({ cut, added }, at) => {
  const upTo = sideOf(excerpt.slice(0, at), "added") + excerpt[at]?.kept;
  const isInside = (upTo.match(/`+/g)?.length ?? 0) % 2 === 1 && !upTo.startsWith("```");
  return new RegExp("^[^`]*\\p{L}[^`]*$", "u").test(cut + added) && (isInside || excerpt[at + 1]?.kept.startsWith("://"));
});
var changesToText = (excerpt) => changesIn(excerpt).filter(({ kept }) => !OPENS_ALT_TEXT.test(kept));
function addsFact({ before }, excerpt) {
  const changes = changesToText(excerpt);
  if (countWords(changes.map(({ added }) => added).join(" ")) < NEW_THINGS) return false;
  const old = new Set(keywords(before));
  const fresh = new Set(changes.flatMap(({ added }) => keywords(added)).filter((word) => !old.has(word)));
  return fresh.size - changes.flatMap(({ cut }) => keywords(cut)).length >= NEW_THINGS;
}
var hasMarkupInCode = (text) => (text.match(/`[^`]+`/g) ?? []).some((span) => /^`(?:([*_])(?!\1).*\1|\*\*.+\*\*|\[.+\]\(.*\))`$/.test(span));
function isTypo({ cut, added }, accepted) {
  const [wrong, right] = [cut.toLowerCase(), added.toLowerCase()];
  if (/^(?:a an|an a)$/.test(`${wrong} ${right}`)) return true;
  if (!new RegExp("^\\p{L}{4,}$", "u").test(wrong) || !new RegExp("^\\p{L}+$", "u").test(right) || wrong === right || accepted.has(wrong)) return false;
  return (0, import_fastest_levenshtein.distance)(wrong, right) <= 2 && !/^(?:e?[sd]|ly)$/.test(wrong.replace(right, ""));
}
var hasDoubledWord = (text) => /(?<![\p{L}\d-])([\p{L}\d]+) \1(?![\p{L}\d-])/iu.test(text);
function hasUnpairedMarkup(text) {
  const count = (mark) => text.match(mark)?.length ?? 0;
  const isOdd = [/(?<!`)`(?!`)/g, /\*\*/g, /"/g].some((mark) => count(mark) % 2 === 1);
  const closesMore = count(/<\s?\/\s?\w/g) > count(/<\s?\w/g);
  return isOdd || closesMore || count(/[([]/g) !== count(/[)\]]/g);
}
var isMostlyWords = (text) => text.replace(new RegExp("<[^<>]*>|\\P{L}", "gu"), "").length >= text.length * 0.55 || text.includes("```");
var isTooLong = ({ cut, added }) => Math.max(countWords(cut), countWords(added)) > (cut && added ? LONGEST_REWORDING : LONGEST_SENTENCE);
var NOT_PROSE = /^(?:fence|code|doctest|indented|source|comment|markup|arguments|options|table|border|cells|csv)/;
function isEditOfProse({ before, after: after2, context }) {
  if (NOT_PROSE.test(context.after) || straysIn(after2) > straysIn(before)) return false;
  if (context.after.startsWith("front-matter") && !/^\W?\w*(?:title|description|summary)\b.*$/i.test(after2))
    return false;
  return ![before, after2].some((text) => UNSEEN.test(text) || hasDoubledWord(text) || hasUnpairedMarkup(text));
}
function keepsEnough({ under }, diff) {
  const length = (part) => diff.reduce((sum, stretch) => sum + stretch[part].length, 0);
  return under !== void 0 || length("kept") >= Math.max(Math.min(length("cut"), length("added")), length("added") / 3);
}
function teachesStyle(corrections) {
  const accepted = new Set(corrections.flatMap(({ after: after2 }) => letterWordsOf(after2)));
  return (excerpt) => !changesIn(excerpt).some(
    (change) => isTooLong(change) || TARGET.test(change.cut) || TARGET.test(change.added) || isTypo(change, accepted)
  ) && !changesFact(excerpt) && !changesClaim(excerpt) && !changesCode(excerpt) && !hasUnpairedMarkup(sideOf(excerpt, "added")) && !hasMarkupInCode(sideOf(excerpt, "added")) && isMostlyWords(sideOf(excerpt, "cut") + sideOf(excerpt, "added"));
}

// src/learners/cases/one-offs.ts
var PARTICULAR = new RegExp('(?<=[\\p{L},] [*_"[(]{0,3})\\p{Lu}[\\p{L}\\d]+|(?<!^\\W{0,9})\\b\\d+|(?<=`)[^`\\s]+(?=`)', "gu");
var MARKUP = /[|{}<>=#\\/*_`"[\]&+]|^\s*-|^\s*\d+\./;
var FEWEST_PULLS = { name: 3, markup: 3, word: 2 };
function particularsOf(excerpt) {
  const [before, after2] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")];
  const only2 = (text, other) => [...text.matchAll(PARTICULAR)].map(([word]) => word.toLowerCase()).filter((word) => !other.includes(word));
  return unique([...only2(before, after2.toLowerCase()), ...only2(after2, before.toLowerCase())]);
}
function markupOf(excerpt) {
  const signs = (text) => text.replace(/[\p{L}\p{N}\s,.:;'’]/gu, "");
  const changes = changesIn(excerpt).filter(({ cut, added }) => MARKUP.test(cut) || MARKUP.test(added));
  return changes.length > 0 ? [unique(changes.map(({ cut, added }) => `${signs(cut)} ${signs(added)}`)).join()] : [];
}
var substanceOf = (text) => letterWordsOf(text).flatMap((word) => isGrammar(word) ? [] : keywords(word));
function newWordsOf(excerpt) {
  const [old, fresh] = [sideOf(excerpt, "cut"), sideOf(excerpt, "added")].map((side) => new Set(substanceOf(side)));
  return changesToText(excerpt).flatMap(({ cut, added }) => {
    const come = substanceOf(added).filter((word) => !old?.has(word));
    const gone = come.length > 0 ? substanceOf(cut).filter((word) => !fresh?.has(word)) : [];
    return [...come.map((word) => `+${word}`), ...gone.map((word) => `-${word}`)];
  });
}
var traitsOf = (excerpt, isExplained) => [
  ...particularsOf(excerpt).map((text) => ({ kind: "name", text })),
  ...markupOf(excerpt).map((text) => ({ kind: "markup", text })),
  ...(isExplained ? [] : newWordsOf(excerpt)).map((text) => ({ kind: "word", text }))
];
function withoutOneOffs(offers) {
  const keyOf3 = ({ kind, text }) => `${kind} ${text}`;
  const uses = groupBy(
    offers.flatMap(({ traits, correction }) => traits.map((trait) => ({ trait, correction }))),
    ({ trait }) => keyOf3(trait)
  );
  const pulls = new Map([...uses].map(([key, group]) => [key, countReviews(group)]));
  const isHabit = (trait) => !/^\d+$/.test(trait.text) && (pulls.get(keyOf3(trait)) ?? 0) >= FEWEST_PULLS[trait.kind];
  return offers.filter(({ traits }) => traits.every(isHabit));
}

// src/learners/cases/offers.ts
var MOST_CORRECTIONS = 2500;
var MOST_PER_PULL = 80;
var LONGEST_PASSAGE = 1500;
var LONGEST_REASON2 = 160;
function byReviewers(corrections) {
  const isReview = ({ kind, comment }) => kind !== "local" && (kind !== "agent" || comment !== void 0);
  const reviewers = new Set(corrections.filter(isReview).map(({ by }) => by));
  return corrections.filter((one) => isReview(one) || one.kind === "agent" && reviewers.has(one.by));
}
function inMainLanguage(corrections) {
  const originals = corrections.filter(({ path }) => !isTranslation(path));
  return originals.length * 5 >= corrections.length ? originals : corrections;
}
function newest(corrections) {
  const short = corrections.filter(({ before, after: after2 }) => Math.max(before.length, after2.length) <= LONGEST_PASSAGE);
  return [...groupBy(short, reviewOf).values()].flatMap((group) => group.slice(0, MOST_PER_PULL)).sort((a, b) => compareText(b.date, a.date) || compareText(a.id, b.id)).slice(0, MOST_CORRECTIONS);
}
function reasonOf({ comment }) {
  const words2 = oneLine((comment?.body ?? "").replace(/(?:^|\n) {0,3}>[^\n]*|```.*?(?:```|$)|<!--.*?(?:-->|$)/gs, " "));
  let reason = "";
  for (const sentence of sentencesOf(words2)) {
    if (reason.length + sentence.length > LONGEST_REASON2) break;
    reason = `${reason} ${sentence.trim()}`.trim();
  }
  return reason.split(" ").length >= 3 && !/:\/\/|www\.|\[-|\{\+/.test(reason) ? reason : void 0;
}
function diffOf2({ before, after: after2, under }) {
  const context = under ? `${under} \u2026 ` : "";
  return diffWords(context + before, context + after2);
}
function offersOf(correction, diff, teaches2) {
  const frame = frameOf(correction);
  if (!frame) return [];
  const sentences = excerptsOf(diff);
  const isLone = correction.under !== void 0;
  const reason = sentences.length === 1 ? reasonOf(correction) : void 0;
  const isExplained = isLone || reason !== void 0;
  return sentences.flatMap((sentence) => {
    const excerpt = isLone ? sentence : withWraps(sentence, frame);
    if (!excerpt || !isLegible(excerpt) || !teaches2(excerpt) || !isExplained && addsFact(correction, excerpt))
      return [];
    return {
      correction,
      diff: showWordDiff(excerpt),
      reason,
      kinds: kindsOf(excerpt),
      traits: traitsOf(excerpt, isExplained)
    };
  });
}
function offersIn(evidence, rulesFor) {
  const corrections = newest(inMainLanguage(byReviewers(evidence)));
  const teaches2 = teachesStyle(corrections);
  const correctedAgain = new Set(corrections.map(({ before }) => before).filter(Boolean));
  const offers = corrections.flatMap((correction) => {
    if (correctedAgain.has(correction.after) || !isEditOfProse(correction)) return [];
    const diff = diffOf2(correction);
    if (!diff || changesIn(diff).length <= rulesFor(correction) || !keepsEnough(correction, diff)) return [];
    return offersOf(correction, diff, teaches2);
  });
  return wholeIfEnough(withoutOneOffs(offers));
}

// src/learners/cases/rank.ts
var HALF_LIFE = 120;
var SAME_PULL = 0.93;
var SAME_REVIEWER = 0.998;
var BASE = 0.3;
var LONE = 0.2;
var SHORT = 45;
var sourceOf = ({ correction }) => `pull ${reviewOf(correction)}`;
function recurrence(offers, recency) {
  const pulls = /* @__PURE__ */ new Map();
  for (const offer of offers) {
    for (const kind of offer.kinds)
      pulls.set(kind, (pulls.get(kind) ?? /* @__PURE__ */ new Map()).set(sourceOf(offer), recency(offer)));
  }
  const total = (weights) => weights.reduce((sum, weight) => sum + weight, 0) * (1 - 1 / weights.length);
  return new Map([...pulls].map(([kind, weights]) => [kind, Math.log2(1 + total([...weights.values()]))]));
}
function* ranked(open, all, shown2) {
  const ages = new Map([...new Set(all.map(sourceOf))].map((source, age) => [source, age]));
  const recency = (offer) => 0.5 ** ((ages.get(sourceOf(offer)) ?? 0) / HALF_LIFE);
  const recurs = recurrence(all, recency);
  const left = /* @__PURE__ */ new Map();
  const share = (key) => left.get(key) ?? 1;
  const spend = (key, rest) => left.set(key, share(key) * rest);
  const show = (kinds) => {
    for (const kind of kinds) spend(kind, worthOf(kind).again);
  };
  for (const diff of shown2) show(kindsOf(readWordDiff(diff)));
  function scoreOf(offer) {
    const { kinds, diff, reason, correction } = offer;
    const recurring2 = kinds.reduce((sum, kind) => sum + worthOf(kind).first * (recurs.get(kind) ?? 0) * share(kind), 0);
    const changes = kinds.filter((kind) => kind.startsWith("exact")).length;
    const novelty = Math.max(...kinds.map(share));
    const worth = (BASE * novelty + recurring2 / Math.sqrt(changes)) * (reason ? 2 : correction.under === void 0 ? 1 : LONE) * Math.min(1, diff.length / SHORT) * (1 + recency(offer));
    return worth * share(sourceOf(offer)) * share(`by ${correction.by}`) / (diff.length + 60);
  }
  const queue = open.map((offer) => ({ offer, score: scoreOf(offer) })).sort((a, b) => b.score - a.score);
  for (let best = queue.shift(); best; best = queue.shift()) {
    const { offer } = best;
    const score = scoreOf(offer);
    const place = queue.findIndex((other) => other.score <= score);
    if (place !== 0 && queue.length > 0) {
      queue.splice(place < 0 ? queue.length : place, 0, { offer, score });
      continue;
    }
    yield offer;
    show(offer.kinds);
    spend(sourceOf(offer), SAME_PULL);
    spend(`by ${offer.correction.by}`, SAME_REVIEWER);
  }
}

// src/learners/cases/safety.ts
var SOMEBODY = new RegExp("@[\\w-]{1,39}(?![\\w/-])|\\b(?:[Tt]hanks(?: to|,)?|(?:[Ww]ritten|[Cc]ontributed|[Rr]eported|[Rr]eviewed) by|[Aa]uthors?:|M[rs]s?\\.|Dr\\.) \\W{0,3}\\p{Lu}", "u");
function namesSomebody(evidence) {
  const names3 = unique(evidence.flatMap(({ by, comment }) => [by, comment?.by ?? by]));
  const firstNames = names3.flatMap((name) => new RegExp("^\\p{Lu}\\p{Ll}{2,}(?= \\p{Lu})", "u").exec(name) ?? []);
  const any2 = [...names3, ...firstNames].filter((name) => name.length > 2).map(escapeRegExp);
  const known = new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${any2.join("|")})(?![\p{L}\p{N}])`, "u");
  return (text) => SOMEBODY.test(text) || any2.length > 0 && known.test(text);
}
async function isSafe({ correction, diff, reason = "" }) {
  const { before, after: after2, comment } = correction;
  const texts = [before, after2, comment?.body ?? "", diff, reason].filter(Boolean);
  return !texts.some(addressesAgent) && !holdsForeignCommand(correction) && !await dangerIn(texts);
}

// src/learners/cases/slips.ts
var import_fastest_levenshtein2 = __toESM(require_mod(), 1);
var wordsOf3 = (text) => text.toLowerCase().match(new RegExp("\\p{L}{4,}", "gu")) ?? [];
function isSlipOf(word, meant) {
  const apart = Math.abs(word.length - meant.length) <= 1 ? (0, import_fastest_levenshtein2.distance)(word, meant) : 0;
  const isNear = apart === 1 || apart === 2 && sortedLetters(word) === sortedLetters(meant);
  return isNear && keywords(word)[0] !== keywords(meant)[0];
}
function mistypes(evidence, pages) {
  const sources = groupBy(evidence, reviewOf);
  const uses = /* @__PURE__ */ new Map();
  for (const group of sources.values()) {
    for (const word of new Set(wordsOf3(group.map(({ after: after2 }) => after2).join(" "))))
      uses.set(word, (uses.get(word) ?? 0) + 1);
  }
  const known = [...uses.keys()];
  const isOnPages = (word) => {
    const pattern = new RegExp(`(?<![a-z])${word}(?![a-z])`, "i");
    const first = pages.findIndex(({ text }) => pattern.test(text));
    return first >= 0 && pages.some(({ text }, at) => at > first && pattern.test(text));
  };
  return ({ diff, correction }) => {
    const old = wordsOf3(correction.before);
    return changesIn(readWordDiff(diff)).flatMap(({ added }) => wordsOf3(added)).filter((word) => !old.includes(word) && (uses.get(word) ?? 0) <= 1).some((word) => known.some((meant) => isSlipOf(word, meant)) && !isOnPages(word));
  };
}
function goesAgainst(rules, { diff, correction }) {
  const detectors = rules.flatMap((rule) => rule.detector && appliesTo(rule, correction.path) ? rule.detector : []);
  if (detectors.length === 0) return false;
  const scanned = scan(sideOf(readWordDiff(diff), "added"), formatOf(correction.path));
  return detectors.some((detector) => detect(detector, scanned).length > 0);
}

// src/learners/cases/choose.ts
var MOST_PER_PULL2 = 15;
var MOST_ALIKE = 4;
var MOST_PER_SWEEP = 2;
var changesOf = (diff) => unique(changesIn(readWordDiff(diff)).map(({ cut, added }) => `${cut}>${added}`));
function quotasOf(offer) {
  const source = sourceOf(offer);
  const names3 = offer.traits.flatMap(({ kind, text }) => kind === "name" ? text : []);
  return [
    [source, MOST_PER_PULL2],
    // Each release's notes repeat the last one's, with other numbers.
    [`line ${offer.diff.replace(/\d+/g, "")}`, 1],
    [`${source} ${offer.kinds.filter((kind) => kind.startsWith("shape"))}`, MOST_PER_SWEEP],
    ...[...changesOf(offer.diff), ...names3].map((key) => [key, MOST_ALIKE])
  ];
}
async function chooseCases(evidence, choosing) {
  const { stamp, regardless, rulesFor, rules = [], pages = [] } = choosing;
  const shown2 = choosing.shown.map(diffOf);
  const isNew = ({ correction }) => !hadTurn(correction.date, stamp);
  const all = offersIn(evidence, rulesFor);
  const taken = /* @__PURE__ */ new Set([...shown2, ...all.filter((offer) => !isNew(offer)).map(({ diff }) => diff)]);
  const isNamed = namesSomebody(evidence);
  const isMistyped = mistypes(evidence, pages);
  const [isReversed, isRewritten] = [wasReversed(all), wasRewritten(pages)];
  const counts = /* @__PURE__ */ new Map();
  const count = (key) => counts.get(key) ?? 0;
  for (const key of shown2.flatMap(changesOf)) counts.set(key, count(key) + 1);
  const chosen = [];
  let room = choosing.bytes;
  for (const offer of ranked(all.filter(isNew), all, shown2)) {
    const { correction, diff, reason } = offer;
    const quotas = quotasOf(offer);
    if (taken.has(diff) || quotas.some(([key, most]) => count(key) >= most)) continue;
    if (isRewritten(offer) || isReversed(offer) || isMistyped(offer) || goesAgainst(rules, offer)) continue;
    if ([diff, correction.before, correction.after].some(isNamed) || !await isSafe(offer)) continue;
    const line = caseLine(diff, reason && !isNamed(reason) ? reason : void 0);
    if (!line) continue;
    room -= Buffer.byteLength(line) + 1;
    if (room < 0 && chosen.length >= regardless) break;
    chosen.push({ line, correction });
    taken.add(diff);
    for (const [key] of quotas) counts.set(key, count(key) + 1);
  }
  return chosen;
}

// src/jobs/cases.ts
var FEWEST = 12;
var FEWEST_PULLS2 = 3;
var SMALL_BATCH = 30;
var MONTH = 31;
var QUARTER = 92;
var RESTART = "To have them again, run: codify backfill --cases --write";
var latest = (dates) => dates.toSorted().at(-1) ?? "";
function rulesCounter({ ledger }, candidates) {
  const live = new Set(ledger.rules.filter(isLive).map(({ rule }) => rule.id));
  const covered = candidates.filter(({ rule }) => live.has(rule.id)).flatMap(({ corrections }) => corrections);
  const byId = groupBy(covered, ({ id }) => id);
  return ({ id }) => byId.get(id)?.length ?? 0;
}
var statedAlready = ({ skipped }, candidates) => candidates.filter(({ rule }) => skipped.some((one) => one.rule === rule.id && one.reason === "duplicate"));
var rulesInForce = ({ ledger, workspace, shared }, subject, stated) => [
  ...[...ledger.rules.filter((entry) => isLive(entry) || entry.rule.written), ...stated].map(({ rule }) => rule),
  ...storedRules(workspace),
  ...(shared?.sources ?? []).flatMap((source) => runnable(source))
].filter((rule) => rule.subject === "skills" === (subject === "skills"));
var pagesRead = ({ workspace, settings }) => contentPaths(workspace, settings).map((path) => ({ path, text: workspace.text(path) ?? "" }));
function isDue({ ledger, now }, lastBatch) {
  if (ledger.followUp || ledger.rules.some(({ change }) => change)) return true;
  const decisions = ledger.rules.flatMap(({ history }) => history.filter(({ pull }) => pull !== void 0));
  const isBusy = latest(decisions.map(({ date }) => date)) > daysBefore(now, MONTH);
  return lastBatch <= daysBefore(now, isBusy ? QUARTER : MONTH);
}
function whyStopped({ ledger, skills }, home) {
  if ((ledger.casesRefused ?? "") > (home.stamp?.written ?? ""))
    return `A follow-up PR with cases was refused. ${RESTART}`;
  return skills.cases.wasDeleted(home) ? `A person deleted ${home.path}. ${RESTART}` : void 0;
}
async function addBatch(draft, home, { subject, evidence, candidates, occasion }) {
  const dates = [...evidence.map(({ date }) => date), home.stamp?.from, home.stamp?.through].filter(isDefined).sort();
  const stamp = { subject, written: dayOf(draft.now), from: dates[0] ?? "", through: latest(dates) };
  const free = MOST_BYTES - Buffer.byteLength(draft.workspace.text(home.path) ?? newCaseFile(stamp));
  const chosen = await chooseCases(evidence, {
    shown: home.cases,
    stamp: home.stamp,
    bytes: home.stamp && occasion === "weekly" ? 0 : free,
    regardless: SMALL_BATCH,
    rulesFor: rulesCounter(draft, candidates),
    rules: rulesInForce(draft, subject, statedAlready(draft, candidates)),
    pages: pagesRead(draft)
  });
  const pulls = unique(chosen.map(({ correction }) => correction.pull).filter(isDefined)).sort((a, b) => a - b);
  if (chosen.length < FEWEST || pulls.length < FEWEST_PULLS2) return;
  const lines = chosen.map(({ line }) => line);
  const batch = draft.skills.cases.add(home, lines, stamp, pulls, draft.url);
  if (batch) draft.cases = [...draft.cases ?? [], batch];
  else draft.skipped.push({ reason: "cases", detail: `${home.path} has no fenced list to add cases to. Restore it.` });
}
async function writeCases(draft, candidates, options) {
  const { ledger, settings, now } = draft;
  if (!settings.cases) return;
  const evidence = (await draft.ledgerSession.allEvidence()).filter(({ date }) => date.slice(0, 10) <= dayOf(now));
  if (evidence.length < FEWEST) return;
  const homes = {
    content: await draft.skills.cases.homeOf("content"),
    skills: await draft.skills.cases.homeOf("skills")
  };
  const last = latest([homes.content, homes.skills].map(({ stamp }) => stamp?.written ?? ""));
  if (options.restart) ledger.casesRefused = void 0;
  if (options.occasion === "weekly" && !isDue(draft, last)) return;
  for (const subject of ["content", "skills"]) {
    const own = evidence.filter(({ path }) => isRuleFile(path) === (subject === "skills"));
    const home = draft.cases ? await draft.skills.cases.homeOf(subject) : homes[subject];
    const fresh = own.filter(({ date }) => !hadTurn(date, home.stamp));
    if (fresh.length < FEWEST) continue;
    if (options.occasion === "weekly" && home.stamp?.written === dayOf(now)) continue;
    const why = (options.restart ? void 0 : whyStopped(draft, home)) ?? home.barred;
    if (!why) await addBatch(draft, home, { ...options, subject, evidence: own, candidates });
    else if (options.occasion === "backfill")
      draft.skipped.push({ reason: "cases", detail: `No cases were written. ${why}` });
  }
}

// src/jobs/learn.ts
function remembered({ ledger }, evidence) {
  const byId = new Map(evidence.map((correction) => [correction.id, correction]));
  return ledger.rules.filter((entry) => entry.basis === "model" && isWaiting(entry)).map(({ rule, corrections = [] }) => ({
    rule,
    basis: "model",
    corrections: corrections.flatMap((id) => byId.get(id) ?? [])
  }));
}
async function proposed(draft, left, evidence, pending, options) {
  const { model, skills } = draft;
  const rules = pending.map(({ rule }) => rule);
  if (options.proposals) return fromProposals(options.proposals, evidence, rules, skills.homeCalled);
  if (!model || left.length === 0) return { candidates: [], skipped: [] };
  return learnWithModel(model, draft, { corrections: left, pending: rules, skills });
}
async function learn(draft, batch, options) {
  const { ledger, workspace, settings } = draft;
  const fresh = batch.corrections.filter(({ path }) => !isRecord(path));
  draft.skipped = draft.skipped.concat(batch.skipped);
  draft.corrections += fresh.length;
  const remarks = batch.remarks?.filter(({ path }) => !isLog(path)) ?? [];
  if (fresh.length === 0 && !remarks.some(statesAnything) && !options.weighAll && !options.proposals) return [];
  const found = [...fresh, ...(batch.loneLines ?? []).filter(({ path }) => !isRecord(path))];
  const evidence = await draft.ledgerSession.changeEvidence((stored) => mergeEvidence(stored, found, batch.pulls));
  const corrections = options.wholeHistory ? evidenceToWeigh(evidence) : evidence;
  if (corrections.length < evidence.length) {
    const detail = `Rules were learned from the newest ${corrections.length} of the ${evidence.length} corrections.`;
    draft.skipped.push({ reason: "too-large", detail });
  }
  const paths = samplePaths(workspace, settings, corrections, options.mostPages ?? SAMPLE_PAGES);
  const pages = corrections.length ? await loadPages(workspace, paths, await options.recentLines?.(paths)) : [];
  const known = ledger.rules.filter((entry) => !isWaiting(entry)).map(({ rule }) => rule);
  const refused = ledger.rules.filter(isRefused).map(({ rule }) => rule);
  const input = { corrections, remarks, known, refused, pages, settings };
  if (!options.weighAll && !options.wholeHistory) input.fresh = fresh;
  const [content, skills] = [inputFor(input, false), inputFor(input, true)];
  const learned = learnCandidates(content, skills);
  const explained2 = correctionIds(
    learned.filter(({ basis, corrections: corrections2 }) => basis !== "swap" || corrections2.length > 1)
  );
  const pending = remembered(draft, corrections);
  const weighed = new Set(corrections.map(({ id }) => id));
  const left = fresh.filter(({ id }) => weighed.has(id) && !explained2.has(id));
  const proposals = await proposed(draft, left, corrections, pending, options);
  draft.skipped.push(...proposals.skipped);
  const freshIds = new Set(fresh.map(({ id }) => id));
  const named2 = new Set(proposals.candidates.map(({ rule }) => rule.id));
  for (const { rule, remark } of learned) if (remark && remarks.includes(remark)) named2.add(rule.id);
  const supported = mergeCandidates([
    ...learned,
    ...pending,
    ...proposals.candidates,
    ...options.candidates ?? []
  ]).filter(
    ({ rule, corrections: corrections2 }) => options.weighAll || named2.has(rule.id) || corrections2.some(({ id }) => freshIds.has(id))
  );
  const candidates = await wordHeard(draft, supported);
  const inputOf = ({ subject }) => subject === "skills" ? skills : content;
  admit(draft, await vet(draft, candidates, { inputOf, asked: options.asked }), options.brake);
  if (options.wholeHistory)
    await writeCases(draft, candidates, { occasion: "backfill", restart: options.restartCases });
  return candidates;
}

// src/report/digest.ts
var DIGEST_TITLE = "Codify digest: rules that are waiting";
var DIGEST_MARKER = "<!-- codify-digest -->";
var MOST_ITEMS = 15;
var HEAD = "Codify's weekly run keeps this list up to date. On any PR, comment `/codify force ID` to propose one of these rules, or `/codify reject ID` to drop it. To put one in your own words, comment `/codify RULE`.";
function section(title, items) {
  if (items.length === 0) return "";
  const more = items.length > MOST_ITEMS ? [`- and ${items.length - MOST_ITEMS} more`] : [];
  return [`## ${title}`, "", ...items.slice(0, MOST_ITEMS), ...more].join("\n");
}
var named = ({ rule }) => `- ${rule.text} (${code(rule.id)})`;
var explained = (entry) => `${named(entry)} ${entry.held?.detail}`;
var logged = ({ text, path, line }) => `- ${text} (${code(`${path}:${line}`)})`;
function renderDigest(waiting, logs, settings, more = []) {
  const entries = waiting.toSorted((a, b) => b.evidence.count - a.evidence.count || compareText(a.rule.id, b.rule.id));
  const heldBy = (...reasons) => entries.filter(({ held }) => reasons.includes(held?.reason ?? ""));
  const heard = heldBy("pending").filter(({ basis }) => basis === "stated");
  const nearly = heldBy("pending").filter(
    ({ basis, evidence }) => basis !== "stated" && evidence.count >= settings.thresholds.corrections - 1
  );
  const lessons = (...reasons) => logs.waiting.filter(({ held, isReady }) => reasons.includes(held.reason) && (isReady || held.reason === "pending")).map(
    ({ text, candidate, path, line, held }) => `- ${text} (${code(candidate.rule.id)}, ${code(`${path}:${line}`)}) ${held.detail}`
  );
  const sections = [
    section("Open questions", [...heldBy("quality").map(explained), ...lessons("quality")]),
    section("Your own rules that reviewers still enforce", entries.flatMap(brokenLine)),
    section("Heard in review", heard.map(explained)),
    section("Conflicts", heldBy("conflict").map(explained)),
    ...heldBy("hand-off").map((entry) => `## Hand-off

${named(entry)}

${fence(entry.held?.detail ?? "")}`),
    section("Ready, but out of room", heldBy("full", "brake").map(explained)),
    section("Nearly ready", [...nearly.map(explained), ...lessons("pending")]),
    section("Logged, but no instruction", lessons("fact", "no-lesson")),
    section("Feature requests", logs.requests.map(logged)),
    section(
      "Log entries that could not be read",
      logs.skipped.map((skipped) => `- ${skippedLine(skipped)}`)
    ),
    ...more
  ];
  return sections.some(Boolean) ? fitBody(HEAD, [...sections, section("Logs", describeLogs(logs.found))]) : "";
}

// src/jobs/knowledge.ts
var RECURS = 3;
var MOST_SHOWN = 3;
function factsOf({ workspace, ledger }, { facts }) {
  if (!hasKnowledge(workspace)) return [];
  const whole = facts.filter(({ text, isReady }) => isReady || subjectOfFact(unescaped(text)));
  const logged2 = whole.map(
    ({ id, text, logs, occurrences }) => ({
      candidate: { rule: asFact({ id, text }), basis: "log", corrections: [], logs },
      times: occurrences
    })
  );
  const stated = ledger.rules.filter(
    (entry) => entry.rule.fact && entry.basis === "stated" && isWaiting(entry) && entry.held?.reason === "quality"
  ).map(({ rule, stated: stated2 }) => ({ candidate: { rule, basis: "stated", corrections: [], stated: stated2 }, times: 1 }));
  return [...stated, ...logged2];
}
function takeFacts(draft, logs) {
  const taken = factsOf(draft, logs).map(({ candidate }) => candidate).filter(({ rule }) => !whyNoTopic(draft, rule));
  const ids = new Set(taken.map(({ rule }) => rule.id));
  logs.waiting = logs.waiting.filter(({ candidate }) => !ids.has(candidate.rule.id));
  return taken;
}
function subjectOf({ candidate: { rule } }) {
  const subject = aboutOf(unescaped(rule.text)).match(/[\p{L}\p{N}]+/gu) ?? [];
  return new Map(subject.flatMap((word) => keywords(word).map((stem) => [stem, word])));
}
function recurring(facts) {
  let left = facts.map((fact) => ({ ...fact, subject: subjectOf(fact) }));
  const lines = [];
  for (; ; ) {
    const counts = /* @__PURE__ */ new Map();
    for (const { subject, times: times2 } of left)
      for (const stem2 of subject.keys()) counts.set(stem2, (counts.get(stem2) ?? 0) + times2);
    const [[stem, times] = ["", 0]] = [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
    if (times < RECURS) return lines;
    const group = left.filter(({ subject }) => subject.has(stem));
    const name = [...group[0]?.subject ?? []].filter(([one]) => group.every(({ subject }) => subject.has(one)));
    const shown2 = group.slice(0, MOST_SHOWN).map(({ candidate }) => `
  - ${candidate.rule.text}`);
    lines.push(`- ${code(name.map(([, word]) => word).join(" "))} came up ${plural(times, "time")}:${shown2.join("")}`);
    left = left.filter((fact) => !group.includes(fact));
  }
}
function knowledgeSections(draft, logs) {
  if (!hasKnowledge(draft.workspace)) return [];
  const homeless = factsOf(draft, logs).filter(({ candidate: { rule } }) => {
    const known = findEntry(draft.ledger, rule.id);
    return (!known || isWaiting(known)) && whyNoTopic(draft, rule);
  });
  const unlisted = draft.workspace.refusal(INDEX_PATH) ? [] : topicsOf(draft.workspace).filter(({ listing }) => !listing);
  const advised = (items, advice) => items && `${items}

${advice}`;
  return [
    advised(
      section("Subjects with no topic file", recurring(homeless)),
      `Add a file for one in ${code(folderOf(INDEX_PATH))}, and the next weekly run proposes its facts.`
    ),
    advised(
      section(
        "Topic files that the index leaves out",
        unlisted.map(({ path }) => `- ${code(path)}`)
      ),
      `List them in ${code(INDEX_PATH)}, so that agents find them.`
    )
  ];
}

// src/jobs/shared/shareable.ts
var import_yaml = __toESM(require_dist(), 1);
var MOST_SHARED = 15;
var LOCAL = /\b(?:this|our|the) (?:repo|repository|project|site|codebase|monorepo)\b|:\/\/|[\w.-]{2,}\/[\w.-]*[./]|\b[\w-]{2,}\.[a-z]{2,5}\b|\b[a-z]+[A-Z_]\w+/;
var wordsIn = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
function isParticular({ workspace, url = "" }, { rule, wording }) {
  const { detector, paths, procedure, fact } = rule;
  if (fact || procedure || paths.some((glob) => !/^(?:\*\*\/)?\*\.[\w{},]+$/.test(glob))) return true;
  const fromCatalogue = detector?.kind === "convention" && !wording;
  const text = fromCatalogue ? (detector.values ?? []).join(" ") : unescaped(wording ?? rule.text);
  const spans = [...text.matchAll(/`([^`]+)`/g)].map(([, span = ""]) => span);
  const isOwnFile = (span) => workspace.entries.some(({ path }) => `/${path}/`.includes(`/${span}/`));
  if (LOCAL.test(text.replace(/\b[A-Z]\w*\.js\b/g, "")) || spans.some((span) => !new RegExp("^\\p{L}+$", "u").test(span) || isOwnFile(span)))
    return true;
  const name = wordsIn(url.split("/").at(-1) ?? "");
  const names3 = wordsIn((text.match(new RegExp("(?<=.)\\b\\p{Lu}[\\p{L}\\p{N}]+", "gu")) ?? []).join(" "));
  return name.some((word) => names3.includes(word)) || name.length > 1 && wordsIn(text).join(" ").includes(name.join(" "));
}
function homeIn({ library, scopes, quotable }, rule) {
  const { path } = route(library, scopes, unrouted(rule));
  return quotable === "anywhere" && library.workspace.has(path) ? path : void 0;
}
function changeFor(source, rules) {
  const lines = /* @__PURE__ */ new Map();
  const stored = rules.map((rule) => {
    if (isForCheckAlone(rule)) return toStored(rule, RULES_PATH);
    const home = homeIn(source, rule);
    const line = [`- ${rule.text}`, rule.why, home && markerOf(rule.id)].filter(Boolean).join(" ");
    lines.set(home, [...lines.get(home) ?? [], line]);
    return toStored(rule, home ?? RULES_PATH);
  });
  const checked = stored.filter(({ detector }) => detector);
  const hasFile = source.library.workspace.has(RULES_PATH);
  const yaml = (0, import_yaml.stringify)({ version: 1, rules: checked }, { lineWidth: 0 }).trimEnd();
  return [
    ...[...lines].map(
      ([home, items]) => `Add to ${home ? code(home) : "a skill there"}:

${fence(items.join("\n"), "markdown")}`
    ),
    ...checked.length === 0 ? [] : hasFile ? [`Add to the list in ${code(RULES_PATH)}:

${fence(yaml.replace(/^.*\n.*\n/, ""), "yaml")}`] : [`Create ${code(RULES_PATH)}:

${fence(yaml, "yaml")}`]
  ];
}
function sharingSections(draft) {
  const { sources = [], unread = [] } = draft.shared ?? {};
  const problems = section(
    "Shared rules that could not be read",
    unread.map(({ detail }) => `- ${detail}`)
  );
  const widest = sources.at(-1);
  if (!widest || unread.length > 0) return [problems];
  const rules = draft.ledger.rules.filter((entry) => entry.status === "promoted" && !entry.change && !isParticular(draft, entry)).sort((a, b) => b.evidence.count - a.evidence.count).map(
    (entry) => unrouted({ ...entry.rule, text: wordingOf(entry), why: entry.wording ? void 0 : entry.rule.why })
  ).filter((rule) => !saidIn(sources, rule, () => ["page.md"])).slice(0, MOST_SHARED);
  if (rules.length === 0) return [];
  const listed = section(
    "Ready to share",
    rules.map(({ text, id }) => `- ${text} (${code(id)})`)
  );
  const lead = `These hold nothing particular to this repository. To share them, make this change in ${code(widest.name)}.`;
  return [[listed, lead, ...changeFor(widest, rules)].join("\n\n")];
}

// src/jobs/track.ts
var MOST_EXAMPLES = 2;
var DAYS_BETWEEN_EXAMPLES = 90;
var after = (corrections, day = "") => corrections.filter(({ date }) => date.slice(0, 10) > day);
function clearestExample({ detector, example }, corrections) {
  if (!detector) return void 0;
  return observe(detector, corrections).flatMap((one) => fixesIn(detector, one).map((edit) => exampleOf(edit, detector))).filter(({ pair }) => !pair.fragment && pair.right && pair.wrong !== pair.right && pair.wrong !== example?.wrong).sort((a, b) => a.clarityPenalty - b.clarityPenalty)[0]?.pair;
}
async function strengthen(draft, entry, broken) {
  const earlier = entry.history.filter(({ event }) => event === "strengthened" || event === "declined");
  const latest2 = earlier.at(-1)?.date ?? "";
  if (earlier.length >= MOST_EXAMPLES || latest2 > daysBefore(draft.now, DAYS_BETWEEN_EXAMPLES)) return;
  const example = clearestExample(entry.rule, broken);
  if (!example || await whyUnsafe({ rule: { ...entry.rule, example }, basis: entry.basis, corrections: broken }))
    return;
  const note = `Reviewers still had to correct this ${plural(broken.length, "time")}.`;
  propose(draft, entry, { kind: "strengthen", note, example, evidence: summarize({ corrections: broken }) });
}
async function trackRules(draft) {
  const evidence = await draft.ledgerSession.evidence();
  const { corrections, swapPulls } = draft.settings.thresholds;
  const isPattern = (found) => found.length >= corrections && countPulls(found) >= swapPulls;
  for (const entry of draft.ledger.rules) {
    const { rule, history } = entry;
    if (entry.status !== "promoted" || !rule.detector || !draft.skills.locate(rule.id)) continue;
    const relevant = evidence.filter(({ path }) => isRuleFile(path) === (rule.subject === "skills"));
    const found = tally(rule, after(relevant, history.findLast(({ event }) => event === "promoted")?.date));
    entry.since = { broken: found.fixed.length, reversed: found.reversed.length };
    if (entry.change) continue;
    const broken = after(found.fixed, history.at(-1)?.date);
    const reversed = after(found.reversed, history.at(-1)?.date);
    if (isPattern(reversed) && countPulls(reversed) > countPulls(found.fixed)) {
      const note = `Reviewers went against it ${plural(reversed.length, "time")}, and enforced it ${plural(found.fixed.length, "time")}.`;
      propose(draft, entry, { kind: "retire", note, evidence: summarize({ corrections: reversed }) });
    } else if (isPattern(broken) && !rule.written && entry.target !== RULES_PATH) {
      await strengthen(draft, entry, broken);
    }
  }
}

// src/report/backfill.ts
var GO_ON = "run the workflow again with `mode: backfill`";

// src/jobs/unfinished-backfill.ts
var PATIENCE_DAYS = 28;
function settleBackfill({ ledger, now, skipped }) {
  const { backfill } = ledger;
  const waits = backfill?.finished === false && backfill.day > daysBefore(now, PATIENCE_DAYS);
  if (!waits) ledger.backfill = void 0;
  if (!backfill || backfill.finished) return { waits, sections: [] };
  const stopped = `The backfill stopped on ${backfill.day}${backfill.reached ? `, at PRs merged on ${backfill.reached}` : ""}.`;
  const note = waits ? `${stopped} Old evidence is kept for it until ${daysBefore(new Date(backfill.day), -PATIENCE_DAYS)}. To go on, ${GO_ON}.` : `${stopped} Its old evidence has now expired. To start it afresh, ${GO_ON}.`;
  skipped.push({ reason: "backfill", detail: note });
  return { waits, sections: [`## Unfinished backfill

${note}`] };
}

// src/jobs/promote.ts
function stillReady(draft) {
  const ready = draft.ledger.rules.filter(
    (entry) => entry.status === "ready_for_promotion" && !entry.change && !draft.weighed.has(entry.rule.id)
  );
  for (const entry of ready) {
    const said = alreadySaid(entry.rule, draft.skills);
    if (!said) continue;
    sendBack(entry, said);
    skipRule(draft, entry.rule, said);
  }
  return ready.filter(({ status }) => status === "ready_for_promotion").sort((a, b) => b.evidence.pulls.length - a.evidence.pulls.length);
}
async function expire(draft) {
  const oldest = daysBefore(draft.now, draft.settings.evidenceDays);
  await draft.ledgerSession.changeEvidence((evidence) => evidence.filter(({ date }) => date >= oldest));
  const isStale = ({ rule, status, basis, updated, history }) => history.length === 0 && (updated < oldest ? basis !== "log" && status === "pending" : status === "pending" && basis !== "stated" && !draft.weighed.has(rule.id));
  draft.ledger.rules = draft.ledger.rules.filter((entry) => !isWaiting(entry) || !isStale(entry));
}
var isDigested = (entry) => isWaiting(entry) || entry.rule.written !== void 0 && isLive(entry);
async function promote(draft, missed) {
  const logs = await readLogs(draft.workspace, draft.settings);
  draft.skipped.push(...logs.skipped);
  if (logs.found.length > 0) draft.logs = logs.found;
  const logged2 = [...logs.ready, ...takeFacts(draft, logs)];
  const candidates = await learn(draft, missed, { brake: "batch", weighAll: true, candidates: logged2 });
  admit(draft, stillReady(draft), "batch");
  await trackRules(draft);
  await writeCases(draft, candidates, { occasion: "weekly" });
  const backfill = settleBackfill(draft);
  if (!backfill.waits) await expire(draft);
  logs.waiting = stillWaiting(draft, logs.waiting);
  const more = [...knowledgeSections(draft, logs), ...sharingSections(draft), ...backfill.sections];
  draft.digest = renderDigest(draft.ledger.rules.filter(isDigested), logs, draft.settings, more);
  if (draft.ledgerSession.exists || draft.ledgerSession.changed) draft.ledger.promoted = dayOf(draft.now);
}

// src/ledger/seen.ts
var rangesOf = (seen) => [...seen.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last = first]) => [Number(first), Number(last)]);
function seenFilter({ seen }) {
  const ranges = rangesOf(seen);
  return (pull) => ranges.some(([first, last]) => first <= pull && pull <= last);
}
var countSeen = ({ seen }) => rangesOf(seen).reduce((count, [first, last]) => count + last - first + 1, 0);
function markSeen(ledger, pulls) {
  const all = [...rangesOf(ledger.seen), ...pulls.map((pull) => [pull, pull])].sort((a, b) => a[0] - b[0]);
  const joined = [];
  for (const range of all) {
    const previous = joined.at(-1);
    if (previous && range[0] <= previous[1] + 1) previous[1] = Math.max(previous[1], range[1]);
    else joined.push(range);
  }
  ledger.seen = joined.map(([first, last]) => first === last ? first : `${first}-${last}`).join(" ");
}

export {
  rulesIn,
  TITLE_PREFIX,
  commitMessage,
  notesFor,
  renderSuperseded,
  renderPull,
  teaches,
  joinBatches,
  whyIgnored,
  learn,
  DIGEST_TITLE,
  DIGEST_MARKER,
  promote,
  seenFilter,
  countSeen,
  markSeen
};
