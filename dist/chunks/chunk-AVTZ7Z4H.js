import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  lookUp,
  runJob
} from "./chunk-J56TSOYK.js";
import {
  inCheckout
} from "./chunk-G4DJAUO6.js";
import {
  explainRule,
  listHistory,
  listRules,
  refuse,
  state
} from "./chunk-OLFJDVFO.js";
import {
  Scopes,
  chainBytes,
  countLearnedLines,
  formsOf,
  isNegative,
  learnedIn,
  opposes,
  relation,
  ruleFileSentences,
  scopeOf,
  stanceOnForm,
  whyUnparsed,
  wordingOf2 as wordingOf
} from "./chunk-XTJS62M6.js";
import {
  SKILL_NAME,
  findSecrets,
  followLinks,
  frontMatterOf,
  linesOf,
  linkedPath,
  linksOf,
  openLibrary,
  overlap,
  plain,
  redact,
  statementsOf,
  submoduleAround
} from "./chunk-NMYMDI67.js";
import {
  isLog
} from "./chunk-OSVQ3K3E.js";
import {
  MODES,
  RULES_PATH,
  isRuleFile,
  matcher,
  nameOf,
  readRulesFile
} from "./chunk-QW64ZQGU.js";
import {
  code,
  compareText,
  groupBy,
  plural,
  require_dist,
  shorten,
  unique
} from "./chunk-446RXMA3.js";
import {
  InputError
} from "./chunk-I2YBBVE3.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

// src/jobs/audit/instructions.ts
var saidIn = (library, files) => files.flatMap((file) => ruleFileSentences(library.text(file)).all.map((saying) => ({ ...saying, saying, file })));
var cite = ({ file, statement, text }) => `${code(`${file.path}:${statement.line + 1}`)} (${code(shorten(plain(text), 80))})`;
function standsAlone({ statement, text, words, instructs }) {
  const { kind, lead = "", bullet = "", under } = statement;
  if (kind === "row" || kind === "heading" || words.size < 2 || /[:?]$/.test(text)) return false;
  if (/[\d[]/.test(bullet) || isNegative({ title: under.at(-1) ?? "" })) return false;
  return !/:\W{0,2}$/.test(lead) && instructs;
}
var MOST_COMPARED = 200;
function repeats(said, stance, together) {
  const instructions = said.filter(standsAlone);
  const byWord = groupBy(
    instructions.flatMap((one, at) => [...one.words].map((word) => ({ word, at }))),
    ({ word }) => word
  );
  return instructions.flatMap((later, at) => {
    const rarest = [...later.words].map((word) => byWord.get(word) ?? []).sort((a, b) => a.length - b.length).slice(0, 3);
    const earlier = rarest.flatMap((found) => found.slice(0, MOST_COMPARED)).flatMap((found) => found.at < at ? instructions[found.at] ?? [] : []).find(
      (one) => overlap(one.words, later.words) >= 0.75 && together(one, later) && relation(plain(one.text), plain(later.text)) === stance
    );
    return earlier ? [[earlier, later]] : [];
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
    return at("duplicate", `Rule ${code(id)} is also at ${code(`${first?.path}:${first?.line}`)}. Keep one.`);
  });
  const unread = (path) => library.workspace.has(path) && !files.some((file) => file.path === path) && library.files.some((file) => file.path === path);
  const lost = stored.filter(({ id, target }) => !byId.has(id) && !unread(target));
  return [
    ...findings,
    ...lost.map(
      ({ id }) => ({
        path: RULES_PATH,
        line: lineOfStored(library, id),
        kind: "orphan",
        message: `No rule file has the marker of ${code(id)}. Put the rule back, or remove this entry.`
      })
    )
  ];
}

// src/jobs/audit/contradictions.ts
function reversedForms(said) {
  const swaps = said.flatMap((one, at) => {
    const { wrong, right, qualified } = formsOf(one.saying);
    return qualified ? [] : wrong.slice(0, 10).flatMap((from) => right.slice(0, 10).map((to) => ({ one, at, wrong: from, right: to })));
  });
  const byPair = groupBy(swaps, ({ wrong, right }) => `${wrong}
${right}`.toLowerCase());
  return swaps.flatMap((swap) => {
    const reverses = byPair.get(`${swap.right}
${swap.wrong}`.toLowerCase())?.slice(0, 50);
    const earlier = reverses?.find(
      ({ one, at }) => at < swap.at && stanceOnForm(swap, formsOf(one.saying)) === "opposite"
    );
    return earlier ? [[earlier.one, swap.one]] : [];
  });
}
function contradictions(library, files, stored) {
  const scopes = new Scopes(library);
  const meet = (a, b) => a.length === 0 || b.length === 0 || scopes.sample(a).some(matcher(b));
  const isScoped = ({ statement }) => /Applies to `|\(in `/.test(statement.text);
  const together = (a, b) => !isScoped(a) && !isScoped(b) && meet(scopeOf(library, a.file), scopeOf(library, b.file));
  const said = saidIn(library, files);
  const pairs = [
    ...reversedForms(said).filter(([a, b]) => together(a, b)),
    ...repeats(said, "opposite", (a, b) => together(a, b) && (a.file === b.file || !/\d/.test(a.text)))
  ];
  const inFiles = [...new Map(pairs.map(([earlier, later]) => [later.statement, { earlier, later }])).values()].map(
    ({ earlier, later }) => ({
      path: later.file.path,
      line: later.statement.line + 1,
      kind: "contradiction",
      message: `This says the opposite of ${cite(earlier)}. Keep one, or say where each applies.`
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
function report(pairs) {
  const key = ([earlier, later]) => earlier.file === later.file ? later : `${earlier.file.path}
${later.file.path}`;
  return [...groupBy(pairs, key).values()].flatMap(([first, ...more]) => {
    if (!first) return [];
    const [earlier, { file, statement }] = first;
    const others = more.length > 0 ? ` That file also has ${plural(more.length, "more rule")} of this one.` : "";
    return [
      {
        path: file.path,
        line: statement.line + 1,
        kind: "duplicate",
        message: `This repeats ${cite(earlier)}.${others} Keep one copy${earlier.file === file ? "" : ", and link to it"}.`
      }
    ];
  });
}
function isCopy(a, b) {
  if (a.statement === b.statement || overlap(a.words, b.words) < 0.9) return false;
  const listed = a.statement.kind === "item" && b.statement.kind === "item";
  const inStep = [a, b].some(
    ({ statement }) => /^(?:step|stage) \d|\b(?:report|read the)\b/i.test(statement.under.at(-1) ?? "")
  );
  const apart = a.file !== b.file && [a, b].every(({ file }) => file.kind.name === "skill");
  return !inStep && (listed || !apart && Math.min(a.words.size, b.words.size) >= 4);
}
function duplicates(library, files) {
  const said = saidIn(library, files);
  const rows = said.filter(({ statement, saying }) => statement.kind === "row" && formsOf(saying).wrong.length > 0);
  const sameRows = [
    ...groupBy(rows, ({ file, saying }) => JSON.stringify([file.path, formsOf(saying)])).values()
  ].flatMap(([first, ...rest]) => first ? rest.map((row) => [first, row]) : []);
  return report([...sameRows, ...repeats(said, "same", isCopy)]);
}

// src/jobs/audit/front-matter.ts
var import_yaml = __toESM(require_dist(), 1);
var LONGEST_DESCRIPTION = 1024;
function skillFaults(folder, name, description) {
  const faults = [];
  const shown = code(shorten(String(name), 80));
  if (name === void 0 || name === null)
    faults.push(["name", "The front matter has no `name`. Add the folder's name."]);
  else if (!SKILL_NAME.test(String(name)))
    faults.push(["name", `The name ${shown} is not up to 64 of a-z, 0-9 and single hyphens. Rename it.`]);
  else if (folder && String(name) !== folder)
    faults.push(["name", `The name ${shown} differs from its folder's, ${code(folder)}. Make them equal.`]);
  if (typeof description !== "string" || description.trim() === "") {
    faults.push([
      "description",
      "The front matter has no `description` as text. Say what the skill does and when to use it."
    ]);
  } else if ([...description].length > LONGEST_DESCRIPTION) {
    faults.push([
      "description",
      `The description has ${[...description].length} characters, over ${LONGEST_DESCRIPTION}. Shorten it.`
    ]);
  }
  return faults;
}
function invalidFrontMatter(library, file) {
  const text = library.text(file);
  const { lines, fields } = frontMatterOf(text);
  const at = (line, message) => ({
    path: file.path,
    line,
    kind: "front-matter",
    message
  });
  const isSkill = file.kind.name === "skill";
  if (!lines && /^---[ \t]*[\r\n]{1,2}[\w-]+:/.test(text))
    return [at(1, "The front matter is never closed. End it with a line of `---`.")];
  if (!lines) return isSkill ? [at(1, "A skill needs front matter with a `name` and a `description`. Add it.")] : [];
  if (file.kind.name === "cursor") return [];
  const document = (0, import_yaml.parseDocument)(lines.join("\n"));
  const [error] = document.errors;
  if (error) {
    const remedy = "Put quotes around a value that has a colon or starts with a sign.";
    return [
      at(
        (error.linePos?.[0].line ?? 0) + 1,
        `The front matter is not valid YAML, so its reader may ignore the file. ${remedy}`
      )
    ];
  }
  const faults = isSkill ? skillFaults(nameOf(file.path), document.get("name"), document.get("description")) : [];
  return faults.map(([key, message]) => at((fields.get(key)?.line ?? 0) + 1, message));
}

// src/jobs/audit/links.ts
var SEE_ALSO = /\bsee also\b|^(?:\w+ )?references$|^related\b/i;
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
  return linksOf(library.text(file)).filter(points).flatMap(({ target, statement }) => {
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
        message: `${code(target)} does not exist. ${remedy}`
      }
    ];
  });
}
function brokenSymlinks(workspace) {
  return workspace.entries.filter(({ path, mode }) => mode === MODES.symlink && (isRuleFile(path) || /(^|\/)skills(\/[^/]+)?$/.test(path))).filter(({ path }) => !exists(workspace, path)).map(({ path }) => ({
    path,
    line: 1,
    kind: "broken-link",
    message: "This symlink leads to nothing in the repository. Mend it, or remove it."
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

// src/jobs/audit/sizes.ts
function oversized(library, file) {
  const text = library.text(file);
  const { advisedLines, cutOffBytes } = file.kind;
  const { linesPerFile } = library.settings.brakes;
  const [lines, learned] = [linesOf(text.trimEnd()).length, countLearnedLines(text)];
  const bytes = cutOffBytes ? chainBytes(library, file, text) : 0;
  const size = bytes > Buffer.byteLength(text) ? "With the files of its name that are read along with it, it has" : "It has";
  return [
    advisedLines && lines > advisedLines && `It has ${lines} lines; under ${advisedLines} is advised. Move what is only looked up to a linked file.`,
    cutOffBytes && bytes > cutOffBytes && `${size} ${bytes} bytes, and its reader drops what is past ${cutOffBytes}. Shorten it.`,
    learned > linesPerFile && `It has ${learned} learned lines, over the budget of ${linesPerFile}. Retire a rule, or raise \`brakes.linesPerFile\`.`
  ].flatMap((message) => message ? [{ path: file.path, line: 1, kind: "oversized", message }] : []);
}

// src/jobs/audit/audit.ts
async function secretsIn(path, text) {
  return (await findSecrets(text)).map(({ kind, start }) => ({
    path,
    line: linesOf(text.slice(0, start)).length,
    kind: "secret",
    message: `This looks like a secret (${kind}). Revoke it, then remove it.`
  }));
}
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
  const faults = [
    ...files.flatMap((file) => [...invalidFrontMatter(library, file), ...brokenLinks(library, file)]),
    ...library.files.flatMap((file) => oversized(library, file)),
    ...brokenSymlinks(workspace),
    ...brokenLogLinks(workspace, logs),
    ...contradictions(library, files, stored ?? []),
    ...duplicates(library, files),
    ...stored ? orphans(library, files, stored) : []
  ];
  const findings = [];
  for (const fault of faults) findings.push({ ...fault, message: await redact(fault.message) });
  for (const path of unique([
    ...library.files.flatMap((file) => [file.path, library.changelogOf(file)]),
    ...logs,
    RULES_PATH
  ])) {
    findings.push(...await secretsIn(path, workspace.text(path) ?? ""));
  }
  findings.sort((a, b) => compareText(a.path, b.path) || a.line - b.line);
  return { findings, skipped: [...skipped, ...workspace.skipped] };
}

// src/hosts/local/rules.ts
function add(words, options = {}) {
  const { skill, force: forced } = options;
  return runJob(
    options,
    async (draft, { repository }) => {
      await state(draft, { words, by: repository.user, skill, forced });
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
  (draft, { repository }) => refuse(draft, { id, by: repository.user, why: options.why, retireUnmerged: true })
);
var status = (options = {}) => lookUp(options, (draft) => ({ paused: draft.settings.paused, rules: listRules(draft) }));
var explain = (id, options = {}) => lookUp(options, (draft) => explainRule(draft, id));
var history = (options = {}) => lookUp(options, (draft) => ({ events: listHistory(draft, options.skill) }));
var audit2 = (options = {}) => inCheckout(options, ({ workspace, settings }) => audit(workspace, settings));

export {
  add,
  retire,
  status,
  explain,
  history,
  audit2 as audit
};
