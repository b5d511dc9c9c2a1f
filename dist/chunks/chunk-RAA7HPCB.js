import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  openClone
} from "./chunk-7JU7Z7XH.js";
import {
  asFolder,
  isAddressOf,
  isRepositoryName,
  readShared,
  submodulesIn,
  subtree
} from "./chunk-LMYFHQU4.js";
import {
  MODES
} from "./chunk-BXZJRZPU.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import {
  code
} from "./chunk-ID5BUN5N.js";

// src/hosts/local/shared.ts
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
var MOST_FILES = 1e5;
function reading(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `A file in it cannot be read (${error.code}). Check its permissions.`
    );
  }
}
function treeOnDisk(root) {
  const entries = [];
  const list = (folder) => {
    for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      if (entry.isDirectory()) list(`${path}/`);
      else if (entry.isFile() || entry.isSymbolicLink())
        entries.push({ path, mode: entry.isFile() ? MODES.file : MODES.symlink });
      if (entries.length > MOST_FILES)
        throw new InputError(`It has over ${MOST_FILES} files. Name the folder that holds the rules.`);
    }
  };
  reading(() => list(""));
  const modes = new Map(entries.map(({ path, mode }) => [path, mode]));
  const bytesOf = (path) => modes.get(path) === MODES.symlink ? readlinkSync(join(root, path), "buffer") : readFileSync(join(root, path));
  return {
    entries,
    read: async (paths) => reading(() => new Map(paths.filter((path) => modes.has(path)).map((path) => [path, bytesOf(path)])))
  };
}
var isFolder = (path) => existsSync(path) && statSync(path).isDirectory();
function onDisk(folder) {
  const { CI, GITHUB_ACTIONS, CODIFY_SHOW_SHARED } = process.env;
  const isLogged = Boolean(CI || GITHUB_ACTIONS) && CODIFY_SHOW_SHARED !== "true";
  return { tree: treeOnDisk(folder), quotable: isLogged ? "nowhere" : "in-terminal" };
}
async function siblingClone(root, name) {
  const [beside, byOwner] = [`../${basename(name)}`, `../../${name}`];
  let taken = "";
  for (const path of [beside, byOwner].filter((one) => isFolder(resolve(root, one)))) {
    const folder = resolve(root, path);
    const url = existsSync(join(folder, ".git")) ? (await openClone(folder)).clone.url : void 0;
    if (realpathSync(folder) !== root && (!url || isAddressOf(url, name))) return folder;
    if (path === beside) taken = `${code(beside)} is a clone of another repository. `;
  }
  throw new InputError(
    `The command line fetches nothing. ${taken}Clone it to ${code(taken ? byOwner : beside)}, or add it as a submodule.`
  );
}
async function find({ repository: { root, url }, tree }, name) {
  const [path, folder] = [asFolder(name), resolve(root, name)];
  const inside = existsSync(join(folder, ".git")) ? void 0 : subtree(tree, path);
  if (inside) return { tree: inside, quotable: "anywhere" };
  if (folder === root || isRepositoryName(name) && isAddressOf(url, name)) return void 0;
  const module = (await submodulesIn(tree, url)).find((one) => one.path === path || isAddressOf(one.address, name));
  if (module) {
    const checkedOut = resolve(root, module.path);
    if (isFolder(checkedOut) && readdirSync(checkedOut).length > 0) return onDisk(checkedOut);
    throw new InputError(
      `Its submodule is not checked out. Run ${code(`git submodule update --init ${module.path}`)}.`
    );
  }
  if (isFolder(folder)) return onDisk(folder);
  if (isRepositoryName(name)) return onDisk(await siblingClone(root, name));
  throw new InputError("There is no such folder. In `extends`, give a path from the repository's root, or OWNER/NAME.");
}
var sharedWith = (checkout) => readShared(checkout.settings, (name) => find(checkout, name));

export {
  sharedWith
};
