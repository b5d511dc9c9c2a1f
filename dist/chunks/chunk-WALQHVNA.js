import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  finishEdits,
  inCheckout
} from "./chunk-G4DJAUO6.js";
import {
  contentPaths,
  loadPages
} from "./chunk-TVRSDWUV.js";
import {
  findHits
} from "./chunk-OSVQ3K3E.js";
import {
  MODES,
  RULES_PATH,
  Workspace,
  isRuleFile,
  markersIn,
  storedRules
} from "./chunk-QW64ZQGU.js";
import {
  unique
} from "./chunk-446RXMA3.js";
import {
  InputError
} from "./chunk-I2YBBVE3.js";

// src/hosts/local/check.ts
import { statSync } from "node:fs";
import { join } from "node:path";

// src/detect/fix.ts
function applyFixes(text, hits) {
  let fixed = "";
  let done = 0;
  for (const { start, end, suggestion, certain } of hits.toSorted((a, b) => a.start - b.start)) {
    if (!certain || suggestion === void 0 || start < done) continue;
    fixed += text.slice(done, start) + suggestion;
    done = end;
  }
  return fixed + text.slice(done);
}

// src/jobs/check.ts
function hitsIn(rules, page) {
  const isSkill = isRuleFile(page.path) || rules.some(({ target }) => target === page.path);
  try {
    const hits = findHits(
      rules.filter(({ subject }) => subject === "skills" === isSkill),
      page
    );
    const lines = isSkill ? page.text.split("\n") : [];
    return hits.filter(({ line }) => markersIn(lines[line - 1] ?? "").length === 0);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${RULES_PATH}: ${error.message}`) : error;
  }
}
function checkFiles(rules, pages) {
  const wording = new Map(rules.map(({ id, text }) => [id, text]));
  return pages.flatMap(
    (page) => hitsIn(rules, page).map(({ line, column, rule, found, suggestion }) => {
      return {
        path: page.path,
        line,
        column,
        rule,
        found,
        suggestion: suggestion ?? null,
        message: wording.get(rule) ?? ""
      };
    })
  );
}
var MOST_PASSES = 3;
function fixPage(rules, page, passes = MOST_PASSES) {
  const text = applyFixes(page.text, hitsIn(rules, page));
  return text === page.text || passes === 1 ? { ...page, text } : fixPage(rules, { ...page, text }, passes - 1);
}

// src/hosts/local/paths.ts
import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
function pathInRepository(root, repo, typed) {
  const inside = (path2) => !isAbsolute(path2) && path2.split(sep)[0] !== "..";
  const found = [repo, ".", root].map((from) => resolve(from, typed)).filter((path2) => existsSync(path2));
  if (found.length === 0) throw new InputError(`${typed} does not exist. Give a path from the repository's root.`);
  const path = found.map((full) => relative(realpathSync(root), realpathSync(full))).find(inside);
  if (path === void 0)
    throw new InputError(
      `${typed} is outside the repository ${root}, or is a link that leaves it. Give a path inside it.`
    );
  return path.split(sep).join("/");
}

// src/hosts/local/check.ts
function select({ repository, tree, workspace, settings }, { files = [], repo = "." }) {
  if (files.length === 0) return { workspace, paths: contentPaths(workspace, settings), skipped: [] };
  const named = unique(files.map((file) => pathInRepository(repository.root, repo, file)));
  const folders = named.filter((path) => statSync(join(repository.root, path)).isDirectory());
  const single = new Set(named.filter((path) => !folders.includes(path)));
  const ignored = [...single].filter((path) => !workspace.has(path)).map((path) => ({ path, mode: MODES.file }));
  const wider = new Workspace({ ...tree, entries: [...tree.entries, ...ignored] });
  const paths = contentPaths(wider, settings).filter(
    (path) => single.has(path) || folders.some((folder) => !folder || path.startsWith(`${folder}/`))
  );
  for (const path of paths) single.delete(path);
  const skipped = [...single].map(
    (path) => ({
      reason: "not-content",
      detail: `${path} is not content. See the settings include and exclude.`
    })
  );
  return { workspace: wider, paths, skipped };
}
function check(options = {}) {
  return inCheckout(options, async (checkout) => {
    const { workspace, paths, skipped } = select(checkout, options);
    await workspace.load([RULES_PATH]);
    const rules = storedRules(workspace);
    if (rules.length === 0)
      skipped.push({ reason: "no-rules", detail: `${RULES_PATH} holds no rules yet. Run codify backfill --write.` });
    const pages = await loadPages(workspace, rules.length ? paths : []);
    const fixed = options.fix ? pages.map((page) => fixPage(rules, page)) : pages;
    if (options.fix) for (const { path, text } of fixed) workspace.write(path, text);
    const edits = await finishEdits({ ...checkout, workspace }, options.write);
    return {
      findings: checkFiles(rules, options.write ? fixed : pages),
      skipped: [...skipped, ...workspace.skipped],
      ...edits
    };
  });
}

export {
  check
};
