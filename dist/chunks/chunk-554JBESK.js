import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  finishEdits,
  inCheckout
} from "./chunk-KPQIYKLK.js";
import {
  package_default
} from "./chunk-4YDBM6PZ.js";
import {
  contentPaths,
  loadPages
} from "./chunk-VZGCWONI.js";
import {
  standingRules
} from "./chunk-VW5URGPC.js";
import {
  checkFiles,
  fixPage
} from "./chunk-7A3EUQZS.js";
import {
  contentFilter
} from "./chunk-BXZJRZPU.js";
import {
  RULES_PATH,
  groupBy,
  storedRules,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  lineSpans,
  prose
} from "./chunk-ID5BUN5N.js";

// src/report/annotations.ts
var escapeData = (text) => text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A");
var escapeProperty = (text) => escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
var describeFinding = ({ message, found, suggestion }) => `${message} Found "${found}"${suggestion === null ? "" : suggestion ? `, try "${suggestion}"` : ", try removing it"}.`;
function annotation(finding) {
  const { path, line, column, rule } = finding;
  const title = escapeProperty(`Codify ${rule}`);
  return `::warning file=${escapeProperty(path)},line=${line},col=${column},title=${title}::${escapeData(describeFinding(finding))}`;
}

// src/report/diagnostics.ts
var TOOL = "Codify";
function endOf({ line, found }, column, measure) {
  const lines = lineSpans(found);
  const last = measure(found.slice(lines.at(-1)?.start));
  return { line: line + lines.length - 1, column: (lines.length > 1 ? 1 : column) + last };
}
var asMessage = (text) => ({ text: text.replace(/[{}]/g, "$&$&").replace(/[[\]]/g, "\\$&") });
function toSarif(findings) {
  const wordings = new Map(findings.map(({ rule, message }) => [rule, message]));
  const ids = [...wordings.keys()];
  const rules = [...wordings].map(([id, wording]) => {
    const text = asMessage(wording);
    return { id, shortDescription: text, fullDescription: text, help: text };
  });
  const results = findings.map((finding) => {
    const { path, line, column, rule, suggestion } = finding;
    const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
    const end = endOf(finding, column, (text) => text.length);
    const region = { startLine: line, startColumn: column, endLine: end.line, endColumn: end.column };
    const replacements = [{ deletedRegion: region, insertedContent: { text: suggestion } }];
    return {
      ruleId: rule,
      ruleIndex: ids.indexOf(rule),
      level: "warning",
      message: asMessage(describeFinding(finding)),
      locations: [{ physicalLocation: { artifactLocation, region } }],
      ...suggestion === null ? {} : { fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }] }
    };
  });
  const tool = { driver: { name: TOOL, version: package_default.version, rules } };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, columnKind: "utf16CodeUnits", results }]
  };
}
function toRdjson(findings, fileAt) {
  const bytes = (text) => Buffer.byteLength(text);
  const diagnostics = [...groupBy(findings, ({ path }) => path)].flatMap(([path, inFile]) => {
    const { text, bom } = fileAt(path);
    const lines = lineSpans(text);
    return inFile.map((finding) => {
      const { line, rule, suggestion } = finding;
      const from = lines[line - 1]?.start ?? 0;
      const column = bytes(text.slice(from, from + finding.column - 1)) + (bom && line === 1 ? 3 : 0) + 1;
      const range = { start: { line, column }, end: endOf(finding, column, bytes) };
      return {
        // reviewdog posts it as Markdown.
        message: prose(describeFinding(finding)),
        location: { path, range },
        severity: "WARNING",
        code: { value: rule },
        ...suggestion === null ? {} : { suggestions: [{ range, text: suggestion }] }
      };
    });
  });
  return { source: { name: TOOL }, diagnostics };
}

// src/hosts/local/select-pages.ts
import { statSync } from "node:fs";
import { join } from "node:path";

// src/hosts/local/paths.ts
import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
function pathInRepository(root, repo, typed) {
  const inside = (path2) => !isAbsolute(path2) && path2.split(sep)[0] !== "..";
  const found = unique([repo, ".", root].map((from) => resolve(from, typed))).filter((path2) => existsSync(path2));
  if (found.length === 0) throw new InputError(`${typed} does not exist. Give a path from the repository's root.`);
  const path = found.map((full) => relative(realpathSync.native(root), realpathSync.native(full))).find(inside);
  if (path === void 0)
    throw new InputError(
      `${typed} is outside the repository ${root}, or is a link that leaves it. Give a path inside it.`
    );
  return path.split(sep).join("/");
}

// src/hosts/local/select-pages.ts
async function selectPages({ repository, workspace, settings, staged }, files, repo) {
  const isSparse = (path) => !staged && !repository.bare && workspace.entry(path)?.oid !== void 0;
  const pages = () => contentPaths(workspace, settings).filter((path) => !isSparse(path));
  if (files.length === 0) return { paths: pages().filter((path) => staged?.has(path) ?? true), skipped: [] };
  const named = unique(files.map((file) => pathInRepository(repository.root, repo, file)));
  const folders = named.filter((path) => statSync(join(repository.root, path)).isDirectory());
  const single = new Set(named.filter((path) => !folders.includes(path)));
  await workspace.load([...single].filter(contentFilter(settings)));
  const paths = pages().filter(
    (path) => single.has(path) || folders.some((folder) => !folder || path.startsWith(`${folder}/`))
  );
  if (staged) return { paths, skipped: [] };
  for (const path of paths) single.delete(path);
  const detail = (path) => `${path} is not content. See the settings include and exclude.`;
  return { paths, skipped: [...single].map((path) => ({ reason: "not-content", detail: detail(path) })) };
}

// src/hosts/local/check.ts
async function fixStaged({ repository }, findings) {
  const paths = unique(findings.map(({ path }) => path));
  if (paths.length === 0) return { files: [], changes: [] };
  const { files, changes } = await check({ repo: repository.root, files: paths, fix: true, write: true });
  return { files, changes };
}
function reportOf({ workspace }, findings, { format, write, staged }) {
  if (format === "sarif") return { report: toSarif(findings) };
  if (format !== "rdjson") return {};
  const textOf = (path) => (write && !staged ? workspace.text(path) : workspace.original(path)) ?? "";
  return {
    report: toRdjson(findings, (path) => ({ text: textOf(path), bom: workspace.encoding(path)?.bom ?? false }))
  };
}
var ownChecker = (rules) => ({
  check: (page) => checkFiles(rules, [page]),
  fix: (page) => fixPage(rules, page),
  skipped: []
});
function check(options = {}) {
  const { files = [], repo = ".", fix, write, staged } = options;
  return inCheckout({ repo, staged }, async (checkout) => {
    const { workspace } = checkout;
    const { paths, skipped } = await selectPages(checkout, files, repo);
    await workspace.load([RULES_PATH]);
    const stored = storedRules(workspace);
    await workspace.load(stored.map(({ target }) => target));
    const skills = async () => (await import("./open-VFROMPMV.js")).openSkills(workspace, checkout.settings);
    const { rules, skipped: deleted } = await standingRules(stored, (path) => workspace.text(path), skills);
    skipped.push(...deleted);
    const shared = checkout.settings.extends.length ? await (await import("./shared-YOCYAB2U.js")).sharedWith(checkout) : void 0;
    const inherits = shared?.sources.some((source) => source.rules.length > 0);
    if (stored.length === 0 && !inherits)
      skipped.push({ reason: "no-rules", detail: `${RULES_PATH} holds no rules yet. Run codify backfill --write.` });
    const pages = await loadPages(workspace, rules.length || inherits ? paths : []);
    const checker = shared ? await (await import("./enforce-XBGTN2XD.js")).checkerFor(rules, shared, pages, skills) : ownChecker(rules);
    const fixed = fix ? pages.map(checker.fix) : pages;
    if (fix) for (const { path, text } of fixed) workspace.write(path, text);
    const findings = (write && !staged ? fixed : pages).flatMap(checker.check);
    return {
      findings,
      skipped: [...skipped, ...checker.skipped, ...workspace.skipped],
      ...await (staged && fix && write ? fixStaged(checkout, findings) : finishEdits(checkout, write)),
      ...reportOf(checkout, findings, options)
    };
  });
}

export {
  describeFinding,
  annotation,
  check
};
