import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  standingRules
} from "./chunk-VW5URGPC.js";
import {
  Workspace,
  parseSettings,
  textOrNothing
} from "./chunk-6UAZD7OO.js";
import {
  Novelty,
  openSkills
} from "./chunk-BKGFOKMR.js";
import {
  DEFAULT_SETTINGS,
  SETTINGS_PATH
} from "./chunk-M2MEIG3M.js";
import {
  Scopes
} from "./chunk-6U23A2V5.js";
import {
  openLibrary
} from "./chunk-NWNSOS2W.js";
import {
  RULES_PATH,
  storedRules,
  unique
} from "./chunk-25KXUFJ6.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  code
} from "./chunk-ID5BUN5N.js";

// src/files/subtree.ts
function subtree(tree, folder) {
  const prefix = `${folder}/`;
  const entries = tree.entries.filter(({ path }) => path.startsWith(prefix)).map((entry) => ({ ...entry, path: entry.path.slice(prefix.length) }));
  if (entries.length === 0) return void 0;
  return {
    entries,
    async read(paths) {
      const files = await tree.read(paths.map((path) => prefix + path));
      return new Map([...files].map(([path, bytes]) => [path.slice(prefix.length), bytes]));
    }
  };
}

// src/jobs/shared/names.ts
var MODULES_PATH = ".gitmodules";
var isRepositoryName = (name) => /^\w[\w-]{0,38}\/(?!\.\.?$)[\w.-]{1,100}$/.test(name);
var asFolder = (name) => name.replace(/^\.\//, "").replace(/\/$/, "");
function isAddressOf(address, name) {
  const bare = (address ?? "").replace(/(?:\.git)?\/?$/, "").replaceAll(":", "/");
  return bare.toLowerCase().endsWith(`/${name.toLowerCase()}`);
}
async function submodulesIn(tree, own = "") {
  const text = textOrNothing((await tree.read([MODULES_PATH])).get(MODULES_PATH)) ?? "";
  return text.split(/^[ \t]*\[/m).flatMap((section) => {
    const [path, url] = ["path", "url"].map(
      (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*"?([^"\\r\\n]+)`, "m").exec(section)?.[1]?.trim()
    );
    if (!path || !url) return [];
    return { path, address: url.startsWith("../") && URL.canParse(own) ? new URL(url, `${own}/`).href : url };
  });
}

// src/jobs/shared/sources.ts
function settingsIn(workspace) {
  try {
    const { skills } = parseSettings(Buffer.from(workspace.text(SETTINGS_PATH) ?? ""));
    const present = Object.entries(skills).filter(([, path = ""]) => workspace.has(path));
    return { ...DEFAULT_SETTINGS, skills: Object.fromEntries(present) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return DEFAULT_SETTINGS;
  }
}
function rulesIn(workspace, quotable) {
  try {
    return storedRules(workspace);
  } catch (error) {
    if (quotable === "anywhere" || !(error instanceof InputError)) throw error;
    throw new InputError(`Its ${RULES_PATH} is not valid. Run \`codify check\` there to see why.`);
  }
}
async function readSource(name, { tree, quotable }) {
  const workspace = new Workspace(tree);
  await workspace.load([SETTINGS_PATH, RULES_PATH]);
  const settings = settingsIn(workspace);
  const stored = rulesIn(workspace, quotable);
  await workspace.load(stored.map(({ target }) => target));
  const library = await openLibrary(workspace, settings);
  if (stored.length === 0 && library.files.length === 0)
    throw new InputError(
      `It has no skill, no other rule file and no ${RULES_PATH}. Add one there, or correct the name.`
    );
  const { rules } = await standingRules(
    stored,
    (path) => workspace.text(path),
    () => openSkills(workspace, settings)
  );
  const scopes = new Scopes(library);
  return { name, quotable, library, scopes, novelty: new Novelty(library, scopes, () => []), rules, asides: [] };
}
async function readShared(settings, find) {
  const shared = { sources: [], unread: [] };
  for (const name of unique(settings.extends)) {
    try {
      const found = await find(name);
      if (found) shared.sources.unshift(await readSource(name, found));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      shared.unread.push({ reason: "extends", detail: `The rules of ${code(name)} were left out. ${error.message}` });
    }
  }
  return shared;
}

export {
  subtree,
  isRepositoryName,
  asFolder,
  isAddressOf,
  submodulesIn,
  readShared
};
