import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  lookUp,
  runJob
} from "./chunk-AWSS7QGA.js";
import {
  inCheckout
} from "./chunk-KPQIYKLK.js";
import {
  explainRule,
  force,
  listHistory,
  listRules,
  move,
  refuse,
  state
} from "./chunk-BUGZ6D6B.js";
import {
  interpret
} from "./chunk-BUFUQKIC.js";
import {
  withLoggedLessons
} from "./chunk-PRV5634F.js";
import {
  findSecrets,
  redact
} from "./chunk-YTZ6MWTW.js";
import {
  drifted,
  invalidFrontMatter,
  notLoaded,
  oversized,
  pictureOf,
  stanceOnForm
} from "./chunk-BKGFOKMR.js";
import {
  formsOf,
  isUnmarked,
  standsUnmarked
} from "./chunk-UAHCN7TT.js";
import {
  findEntry,
  requireEntry
} from "./chunk-MXWSYDUU.js";
import {
  isLog
} from "./chunk-VW2PGQZU.js";
import {
  Scopes,
  compareSentences,
  isGeneral,
  isNegative,
  mirrorsOf,
  ruleFileSentences,
  scopeOf,
  twinsOf
} from "./chunk-6U23A2V5.js";
import {
  followLinks,
  linkedPath,
  linksOf,
  openLibrary,
  statementsOf,
  submoduleAround
} from "./chunk-NWNSOS2W.js";
import {
  opposes
} from "./chunk-IBYM7GNQ.js";
import {
  MODES,
  isRuleFile,
  matcher
} from "./chunk-BXZJRZPU.js";
import {
  RULES_PATH,
  compareText,
  groupBy,
  isImperative,
  readRulesFile,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  learnedIn,
  whyUnparsed,
  wordingOf
} from "./chunk-KMIYT7AU.js";
import {
  linesOf
} from "./chunk-X4TJKDZ3.js";
import {
  keywords,
  overlap,
  plain
} from "./chunk-ULZK7BVG.js";
import {
  code,
  plural,
  shorten
} from "./chunk-ID5BUN5N.js";

// src/jobs/add-rule.ts
async function addRule(draft, stated) {
  const words = stated.words.replace(/^\s*\/codify\b:?/, "");
  const [command] = interpret(words.trim(), (id) => findEntry(draft.ledger, id) !== void 0);
  if (command && !stated.forced && ("id" in command || "about" in command || "meant" in command)) {
    const meant = ["explain", "force", "move"].includes(command.name) ? command.name : "retire";
    const usage = `codify ${meant} ${"id" in command && command.id || "ID"}${meant === "move" ? " SKILL" : ""}`;
    throw new InputError(`These words read as a command. Did you mean \`${usage}\`? If they are a rule, add --force.`);
  }
  await state(draft, { ...stated, words });
  draft.skipped = draft.skipped.map(
    (skipped) => skipped.reason === "conflict" && skipped.rule ? { ...skipped, detail: `${skipped.detail} To replace the old rule, add --force.` } : skipped
  );
}

// src/jobs/audit/instructions.ts
var LEADS_IN = /:\W{0,2}$/;
var CONDITION = /\?|\b(?:if|when|unless|otherwise|only|except)\b/i;
function leadInsOf(statements) {
  const leadIns = /* @__PURE__ */ new Map();
  let open = "";
  for (const statement of statements) {
    const { kind, text, lead = "", bullet = "" } = statement;
    if (!/^\s/.test(bullet)) open = kind !== "heading" && LEADS_IN.test(lead) ? lead : "";
    leadIns.set(statement, open);
    if (LEADS_IN.test(text) || kind === "item" && CONDITION.test(text)) open = text;
  }
  return leadIns;
}
var saidIn = (library, files) => files.flatMap((file) => {
  const statements = statementsOf(library.text(file));
  const leadIns = leadInsOf(statements);
  const hasTitle = statements.filter(({ kind, under }) => kind === "heading" && under.length === 0).length === 1;
  return ruleFileSentences(library.text(file)).map((sentence, at, all) => {
    const { statement, text } = sentence;
    const heading = statement.under.at(-1) ?? "";
    const before = all.slice(Math.max(0, at - 3), at).filter((one) => one.statement === statement);
    const frame = [
      isNegative({ title: heading }) ? heading : "",
      leadIns.get(statement) ?? "",
      ...before.map((one) => one.text).filter((one) => CONDITION.test(one) || LEADS_IN.test(one))
    ].join("");
    const subject = statement.under.slice(hasTitle ? 1 : 0).filter((title) => !isGeneral({ title }, true)).join("\n");
    return { ...sentence, file, frame, subject, words: new Set(keywords(text)) };
  });
});
var cite = ({ file, statement, text }) => `${code(`${file.path}:${statement.line + 1}`)} (${code(shorten(plain(text), 80))})`;
var hasCondition = ({ text }) => CONDITION.test(text);
var isGeneralRule = (said) => said.subject === "";
var areCopies = (library, a, b) => twinsOf(library, a).includes(b);
var shareSubject = (a, b) => a.subject === b.subject;
var OBLIGES = new RegExp("\\b(?:must|should|never|always|avoid|prefer)(?![\\w-])|(?:^|[,:;] )(?:no|don['\u2019]t|do not)\\b|\\P{ASCII}{4}", "iu");
function isWhole({ statement: { kind, bullet = "", text: all }, text }) {
  if (kind === "row" || kind === "heading" || /[\d[]/.test(bullet) || /[:?]$/.test(text) || LEADS_IN.test(all))
    return false;
  return OBLIGES.test(text) || isImperative(text.replace(/^[\w ]{1,30}: /, ""));
}
var MOST_COMPARED = 200;
function pairsIn(said) {
  const instructions = said.filter((one) => one.words.size >= 2 && isWhole(one));
  const byWord = groupBy(
    instructions.flatMap((one, at) => [...one.words].map((word) => ({ word, at }))),
    ({ word }) => word
  );
  return instructions.flatMap((later, at) => {
    const rarest = [...later.words].map((word) => byWord.get(word) ?? []).sort((a, b) => a.length - b.length).slice(0, 3).flatMap((found) => found.slice(0, MOST_COMPARED).map((one) => one.at));
    return [...new Set(rarest)].flatMap((other) => other < at ? instructions[other] ?? [] : []).filter(({ statement, frame }) => statement !== later.statement && frame === later.frame).filter(({ words }) => overlap(words, later.words) >= 0.7).slice(-10).map((earlier) => ({ earlier, later, ...compareSentences(plain(earlier.text), plain(later.text)) })).filter(({ verdict }) => verdict);
  });
}

// src/jobs/audit/orphans.ts
function lineOfStored(library, id) {
  const lines = linesOf(library.workspace.text(RULES_PATH) ?? "");
  return Math.max(
    0,
    lines.findIndex((line) => line.includes("id:") && line.includes(id))
  ) + 1;
}
function orphans(library, files, stored) {
  const markers = files.flatMap((file) => {
    const text = library.text(file);
    return learnedIn(text).map((learned) => ({
      ...learned,
      path: file.path,
      line: learned.statement.first + 1,
      wording: wordingOf(text, learned)
    }));
  });
  const byId = groupBy(markers, ({ id }) => id);
  const ids = new Set(stored.map(({ id }) => id));
  const findings = markers.flatMap(({ id, path, line, wording, form, among }) => {
    const at = (kind, message) => [{ path, line, kind, message }];
    const [first] = byId.get(id) ?? [];
    if (wording === "") return at("orphan", `The marker of ${code(id)} has no rule before it. Remove it.`);
    if (first?.path === path && first.line === line) {
      return ids.has(id) ? [] : at(
        "orphan",
        `The marker of ${code(id)} has no entry in ${RULES_PATH}. Restore the entry, or remove the marker.`
      );
    }
    if (form === "row" && first?.among === among && first?.wording !== wording) return [];
    const file = library.at(path);
    if (file && mirrorsOf(library, file).some((copy) => copy.path === first?.path)) return [];
    return at("duplicate", `Rule ${code(id)} is also at ${code(`${first?.path}:${first?.line}`)}. Keep one.`);
  });
  const unread = (path) => library.workspace.has(path) && !files.some((file) => file.path === path) && library.files.some((file) => file.path === path);
  const stands = (rule) => isUnmarked(rule) ? standsUnmarked(rule, library.workspace.text(rule.target)) : byId.has(rule.id);
  const lost = stored.filter((rule) => !stands(rule) && !unread(rule.target));
  return [
    ...findings,
    ...lost.map(
      ({ id, quote, target }) => ({
        path: RULES_PATH,
        line: lineOfStored(library, id),
        kind: "orphan",
        message: quote ? `${code(target)} no longer has the sentence that ${code(id)} quotes. Quote its new words, or remove this entry.` : `No rule file has the marker of ${code(id)}. Put the rule back, or remove this entry.`
      })
    )
  ];
}

// src/jobs/audit/contradictions.ts
function reversedForms(said) {
  const swaps = said.flatMap((one, at) => {
    const { wrong, right, qualified } = formsOf(one);
    return qualified || one.statement.kind !== "row" && !isWhole(one) ? [] : wrong.slice(0, 10).flatMap((from) => right.slice(0, 10).map((to) => ({ one, at, wrong: from, right: to })));
  });
  const byPair = groupBy(swaps, ({ wrong, right }) => `${wrong}
${right}`.toLowerCase());
  return swaps.flatMap((swap) => {
    const reverses = byPair.get(`${swap.right}
${swap.wrong}`.toLowerCase())?.slice(0, 50);
    const earlier = reverses?.find(({ one, at }) => at < swap.at && stanceOnForm(swap, formsOf(one)) === "opposite");
    return earlier ? [{ earlier: earlier.one, later: swap.one, sure: true }] : [];
  });
}
var areApart = ({ earlier: { file: a }, later: { file: b } }) => a !== b && [a, b].some((file) => file.kind.name === "reference" && file.owner !== a && file.owner !== b);
var areRules = ({ earlier, later }) => shareSubject(earlier, later) || [earlier, later].every((one) => one.statement.kind !== "paragraph" || isGeneralRule(one));
function isReversal({ earlier, later, verdict, sure }) {
  if (verdict !== "opposite") return false;
  if (earlier.file !== later.file && /\d/.test(earlier.text)) return false;
  return sure || shareSubject(earlier, later) && ![earlier, later].some(hasCondition);
}
function bindTogether(library, { file: a }, { file: b }) {
  const [one, other] = [a.owner ?? a, b.owner ?? b];
  const isForAnyTask = (file) => file.kind.name !== "skill" || ["reviews", "guides"].includes(pictureOf(library).of(file)?.does ?? "");
  return a === b || String(scopeOf(library, one)) === String(scopeOf(library, other)) && [one, other].every(isForAnyTask);
}
function contradictions(library, said, pairs, stored) {
  const scopes = new Scopes(library);
  const meet = (a, b) => a.length === 0 || b.length === 0 || scopes.sample(a).some(matcher(b));
  const isScoped = ({ statement }) => /Applies to `|\(in `/.test(statement.text);
  const reversals = [...reversedForms(said), ...pairs.filter(isReversal)].filter((pair) => areRules(pair) && !areApart(pair)).filter(({ earlier, later }) => !isScoped(earlier) && !isScoped(later)).filter(({ earlier, later }) => meet(scopeOf(library, earlier.file), scopeOf(library, later.file))).map(({ earlier, later, sure }) => {
    const isNarrowed = !shareSubject(earlier, later) || [earlier, later].some(hasCondition);
    return { earlier, later, isNote: !sure || isNarrowed || !bindTogether(library, earlier, later) };
  }).sort((a, b) => Number(b.isNote) - Number(a.isNote));
  const inFiles = [...new Map(reversals.map((one) => [one.later.statement, one])).values()].map(
    ({ earlier, later, isNote }) => ({
      path: later.file.path,
      line: later.statement.line + 1,
      kind: "contradiction",
      message: `This ${isNote ? "may say" : "says"} the opposite of ${cite(earlier)}. Keep one, or say where each applies.`,
      isNote
    })
  );
  const rules = stored.map((rule) => ({ ...rule, topics: [] }));
  const inDetectors = rules.flatMap((rule, at) => {
    const other = rules.slice(0, at).find((one) => opposes(one, rule) && meet(one.paths, rule.paths));
    const message = `The detectors of ${code(rule.id)} and ${code(other?.id ?? "")} undo each other. Retire one.`;
    return other ? [{ path: RULES_PATH, line: lineOfStored(library, rule.id), kind: "contradiction", message }] : [];
  });
  return [...inFiles, ...inDetectors];
}

// src/jobs/audit/duplicates.ts
var negations = ({ text }) => text.match(/\b(?:not?|non|never)\b|n['’]t\b/gi)?.length ?? 0;
var depthOf = ({ bullet = "" }) => bullet.length - bullet.trimStart().length;
function inOneList(library, { earlier, later }) {
  if (earlier.file !== later.file) return false;
  const [first, last] = [earlier.statement, later.statement];
  return statementsOf(library.text(later.file)).every(
    (one) => one.line < first.line || one.line > last.line || one.kind === last.kind && depthOf(one) >= depthOf(last)
  );
}
var itemOverlap = ({ earlier, later }) => overlap(new Set(keywords(earlier.statement.text)), new Set(keywords(later.statement.text)));
function isNeedless(library, pair) {
  const { earlier, later, verdict, sure } = pair;
  if (verdict !== "same" || overlap(earlier.words, later.words) < 0.9 || !sure && earlier.words.size < 3)
    return false;
  if ([earlier, later].some(({ statement }) => statement.kind !== "item")) return false;
  if (earlier.file === later.file && itemOverlap(pair) < 0.9) return false;
  const isFramed = later.frame !== "" || [earlier, later].some(({ statement }) => depthOf(statement) > 0);
  if (negations(earlier) !== negations(later) || isFramed && !inOneList(library, pair)) return false;
  if (earlier.file === later.file)
    return shareSubject(earlier, later) || isGeneralRule(earlier) || isGeneralRule(later);
  return !earlier.file.owner && !later.file.owner && !areCopies(library, earlier.file, later.file);
}
function isCertain(library, repeat) {
  const { earlier, later } = repeat;
  const areGeneral = earlier.file === later.file && [earlier, later].every((one) => isGeneralRule(one) && !one.statement.lead);
  return (areGeneral || inOneList(library, repeat)) && itemOverlap(repeat) === 1;
}
function sameRows(said) {
  const rows = said.filter((one) => one.statement.kind === "row" && formsOf(one).wrong.length > 0);
  return [...groupBy(rows, (row) => JSON.stringify([row.file.path, formsOf(row)])).values()].flatMap(
    ([earlier, ...rest]) => earlier ? rest.map((later) => ({ earlier, later })) : []
  );
}
function duplicates(library, said, pairs) {
  const all = [...sameRows(said), ...pairs.filter((pair) => isNeedless(library, pair))];
  const repeats = [...groupBy(all, ({ later }) => later.statement).values()].flatMap(
    (some) => some.find((one) => isCertain(library, one)) ?? some.slice(0, 1)
  );
  const key = ({ earlier, later }) => earlier.file === later.file ? later : `${earlier.file.path}
${later.file.path}`;
  return [...groupBy(repeats, key).values()].flatMap(([first, ...more]) => {
    if (!first) return [];
    const { earlier, later } = first;
    const others = more.length > 0 ? ` That file also has ${plural(more.length, "more rule")} of this one.` : "";
    return [
      {
        path: later.file.path,
        line: later.statement.line + 1,
        kind: "duplicate",
        message: `This repeats ${cite(earlier)}.${others} Keep one copy${earlier.file === later.file ? "" : ", and link to it"}.`,
        isNote: !isCertain(library, first)
      }
    ];
  });
}

// src/jobs/audit/links.ts
var SEE_ALSO = /\bsee also\b|^(?:\w+ )?references$|^related\b/i;
var leaves = (workspace, path) => followLinks(workspace, path) === void 0;
function exists(workspace, path) {
  const real = followLinks(workspace, path);
  if (real === void 0) return false;
  const inside = workspace.has(real) || real === "." || submoduleAround(workspace, real) !== void 0;
  return inside || workspace.entries.some((entry) => entry.path.startsWith(`${real}/`));
}
function points({ form, target, statement }) {
  if (statement.example || /[{}$*<>]|\.\.\./.test(target)) return false;
  const listed = SEE_ALSO.test(statement.under.at(-1) ?? "") || /^\W{0,3}see also\b/i.test(statement.text);
  if (form === "mention") return listed && target.includes("/");
  return !target.startsWith("/") && (listed || /\.mdc?$/i.test(target));
}
function brokenLinks(library, file) {
  const { workspace } = library;
  return linksOf(library.text(file)).filter(points).flatMap(({ form, target, statement }) => {
    const from = (file.owner ?? file).path;
    const paths = [
      linkedPath(file.path, target),
      linkedPath("", target),
      linkedPath(from, target),
      linkedPath(from, `../${target}`)
    ];
    if (paths.some((path) => exists(workspace, path))) return [];
    const lower = new Set(paths.map((path) => path.toLowerCase()));
    const near = workspace.entries.find(({ path }) => lower.has(path.toLowerCase()));
    const remedy = near ? `Only the capitals differ from ${code(near.path)}.` : "Mend the link, or remove it.";
    return [
      {
        path: file.path,
        line: statement.line + 1,
        kind: "broken-link",
        message: `${code(target)} does not exist. ${remedy}`,
        // A path in code may be in another project, and so may one that leaves this repository.
        isNote: !near && (form === "mention" || leaves(workspace, linkedPath(file.path, target)))
      }
    ];
  });
}
function brokenSymlinks(workspace) {
  return workspace.entries.filter(({ path, mode }) => mode === MODES.symlink && (isRuleFile(path) || /(^|\/)skills(\/[^/]+)?$/.test(path))).filter(({ path }) => !exists(workspace, path)).map(({ path }) => ({
    path,
    line: 1,
    kind: "broken-link",
    message: leaves(workspace, path) ? "This symlink leads outside the repository, or round in a circle, so other clones lack its target. Commit that instead." : "This symlink leads to nothing. Mend it, or remove it.",
    // It may lead somewhere on the machine of the person who made it.
    isNote: leaves(workspace, path)
  }));
}
var ENTRY_ID = /\b(?:LRN|ERR|FEAT)-\d{8}-\w{1,12}\b/g;
function brokenLogLinks(workspace, logs) {
  const statements = logs.flatMap(
    (path) => statementsOf(workspace.text(path) ?? "").map((statement) => ({ path, ...statement }))
  );
  const known = new Set(
    statements.flatMap(({ kind, text }) => kind === "heading" ? text.match(ENTRY_ID) ?? [] : [])
  );
  return statements.filter(({ text }) => /^\W{0,3}see[ -]also\b/i.test(text)).flatMap(
    ({ path, line, text }) => (text.match(ENTRY_ID) ?? []).filter((id) => !known.has(id)).map(
      (id) => ({
        path,
        line: line + 1,
        kind: "broken-link",
        message: `No log has the entry ${code(id)}. Mend the id, or remove it.`
      })
    )
  );
}

// src/jobs/audit/secrets.ts
var BY_NAME = /password|bearer|basicauth|connection/;
var SAYS_SAMPLE = /example|sample|dummy|placeholder|redacted|x{6}|\.{3}/i;
var STOCK_WORDS = /secret|p[a@]ss(?:w[o0]rd)?|admin|token|key|test|temp|fake|demo|mock|change|hunter2|qwerty|abc123/gi;
var COUNTING = ["01234567890", "abcdefghijklmnopqrstuvwxyz"];
var SHORTEST_RANDOM = 12;
var LONG_RUN = /[\w+=-]{16}/;
var NAMED_PUBLIC = /(?:public|publishable)[\w-]{0,20}\W{1,6}$/i;
function counts(value, length) {
  const lower = value.toLowerCase();
  return [...lower.slice(length - 1)].some(
    (_, at) => COUNTING.some((run) => run.includes(lower.slice(at, at + length)))
  );
}
var readingsOf = (value) => [
  value,
  ...value.split(".").map((part) => Buffer.from(part, "base64").toString("latin1")).filter((text) => /^[ -~]{4,}$/.test(text))
];
var isGenerated = (value) => value.length >= SHORTEST_RANDOM && (value.match(/\d+|[A-Z]?[a-z]+|[A-Z]+/g) ?? []).length * 4 >= value.length;
function judge(kind, found) {
  if (/private-?key/.test(kind)) return found.includes("...") ? "sample" : "real";
  const value = /:\/\/[^\s:/@]*:([^\s@]+)@/.exec(found)?.[1] ?? found;
  if (SAYS_SAMPLE.test(value)) return "sample";
  const readings = readingsOf(value);
  if (!BY_NAME.test(kind)) {
    if (!LONG_RUN.test(value)) return "sample";
    return readings.some((one) => counts(one, 7)) ? "unsure" : "real";
  }
  if (isGenerated(value.replace(STOCK_WORDS, "")) && readings.length === 1) return counts(value, 6) ? "sample" : "real";
  if (readings.some((one) => one.search(STOCK_WORDS) >= 0 || counts(one, 4))) return "sample";
  return isGenerated(value) ? "real" : "unsure";
}
async function secretsIn(path, text) {
  return (await findSecrets(text)).flatMap(({ kind, start, end }) => {
    const verdict = judge(kind, text.slice(start, end));
    const isPublic = BY_NAME.test(kind) && NAMED_PUBLIC.test(text.slice(Math.max(0, start - 40), start));
    if (verdict === "sample" || isPublic) return [];
    const isNote = verdict === "unsure";
    const message = isNote ? `This may be a secret (${kind}). Unless it is made up, revoke it, then remove it.` : `This looks like a secret (${kind}). Revoke it, then remove it.`;
    return [{ path, line: linesOf(text.slice(0, start)).length, kind: "secret", message, isNote }];
  });
}

// src/jobs/audit/audit.ts
var oncePerFolder = (faults) => faults.filter(({ isNote, message }, at) => !isNote || faults.findIndex((one) => one.message === message) === at);
async function audit(workspace, settings) {
  const logs = workspace.entries.filter(({ path, mode }) => isLog(path) && mode !== MODES.symlink).map(({ path }) => path);
  const skipped = [];
  let stored;
  await workspace.load([RULES_PATH, ...logs]);
  try {
    stored = workspace.refusal(RULES_PATH) ? void 0 : readRulesFile(workspace.text(RULES_PATH));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    skipped.push({ reason: "unreadable", detail: error.message });
  }
  await workspace.load(stored?.map(({ target }) => target) ?? []);
  const library = await openLibrary(workspace, settings);
  const files = [];
  for (const file of library.files) {
    const reason = whyUnparsed(library.text(file));
    if (reason) skipped.push({ reason: "too-large", detail: `${file.path} ${reason}.` });
    else if (workspace.text(file.path) !== void 0) files.push(file);
  }
  const said = saidIn(library, files);
  const pairs = pairsIn(said);
  const faults = [
    ...files.flatMap((file) => [
      ...invalidFrontMatter(library, file),
      ...brokenLinks(library, file),
      ...drifted(library, file)
    ]),
    ...oncePerFolder(files.flatMap((file) => notLoaded(library, file))),
    ...library.files.flatMap((file) => oversized(library, file)),
    ...brokenSymlinks(workspace),
    ...brokenLogLinks(workspace, logs),
    ...contradictions(library, said, pairs, stored ?? []),
    ...duplicates(library, said, pairs),
    ...stored ? orphans(library, files, stored) : []
  ];
  for (const fault of faults) fault.message = await redact(fault.message);
  for (const path of unique([
    ...library.files.flatMap((file) => [file.path, library.changelogOf(file)]),
    ...logs,
    RULES_PATH
  ])) {
    faults.push(...await secretsIn(path, workspace.text(path) ?? ""));
  }
  faults.sort((a, b) => compareText(a.path, b.path) || a.line - b.line);
  const those = (notes) => faults.flatMap(({ isNote = false, ...finding }) => isNote === notes ? finding : []);
  return { findings: those(false), notes: those(true), skipped: [...skipped, ...workspace.skipped] };
}

// src/hosts/local/rules.ts
function add(words, options = {}) {
  const { skill, force: forced } = options;
  return runJob(
    options,
    async (draft, { repository }) => {
      await addRule(draft, { words, by: repository.user, skill, forced });
      const handOff = draft.ledger.rules.find(
        ({ rule, held }) => draft.mentioned.has(rule.id) && held?.reason === "hand-off"
      );
      if (handOff) throw new InputError(handOff.held?.detail);
    },
    skill ? [skill] : []
  );
}
var retire = (id, options = {}) => runJob(
  options,
  (draft, { repository }) => withLoggedLessons(draft, () => refuse(draft, { id, by: repository.user, why: options.why, retireUnmerged: true }))
);
var force2 = (id, options = {}) => runJob(options, (draft) => withLoggedLessons(draft, () => force(draft, requireEntry(draft.ledger, id))));
var move2 = (id, skill, options = {}) => runJob(options, (draft, { repository }) => move(draft, { id, skill, by: repository.user }), [skill]);
var status = (options = {}) => lookUp(options, (draft) => ({ paused: draft.settings.paused, rules: listRules(draft) }));
var explain = (id, options = {}) => lookUp(options, (draft) => explainRule(draft, id));
var history = (options = {}) => lookUp(options, (draft) => ({ events: listHistory(draft, options.skill) }));
var audit2 = (options = {}) => inCheckout(options, ({ workspace, settings }) => audit(workspace, settings));

export {
  add,
  retire,
  force2 as force,
  move2 as move,
  status,
  explain,
  history,
  audit2 as audit
};
