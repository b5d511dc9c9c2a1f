import { InputError } from "../../errors.js";
import type { Tree } from "../../files/tree.js";
import { Workspace } from "../../files/workspace.js";
import { parseSettings } from "../../settings/parse.js";
import { SETTINGS_PATH, type Settings } from "../../settings/schema.js";
import { type LocalRepository, openRepository } from "../git/open.js";
import type { FileChange, RepoOptions } from "./options.js";

export interface Checkout {
  repository: LocalRepository;
  tree: Tree;
  workspace: Workspace;
  settings: Settings;
  /** Set if `tree` is the index: the paths that the next commit changes. */
  staged?: ReadonlySet<string>;
}

export async function inCheckout<T>(
  { repo = ".", staged }: RepoOptions & { staged?: boolean },
  work: (checkout: Checkout) => Promise<T>,
): Promise<T> {
  const repository = await openRepository(repo);
  try {
    const index = staged ? await repository.staged() : undefined;
    const tree = index?.tree ?? (await repository.workingTree());
    const settings = parseSettings((await tree.read([SETTINGS_PATH])).get(SETTINGS_PATH));
    return await work({ repository, tree, workspace: new Workspace(tree), settings, staged: index?.changed });
  } finally {
    repository.close();
  }
}

export function changesIn(workspace: Workspace): FileChange[] {
  return workspace.edits().map(({ path }) => ({ path, before: workspace.original(path), after: workspace.text(path) }));
}

export function assertWritable({ bare, root }: LocalRepository): void {
  if (bare) throw new InputError(`${root} is a bare repository, with no working tree. Use --write in a clone of it.`);
}

/** For jobs that edit files and need no ledger. */
export async function finishEdits({ repository, workspace }: Checkout, write = false) {
  const changes = changesIn(workspace);
  if (write && changes.length) await repository.write(workspace.replacements());
  return { files: changes.map(({ path }) => path), changes };
}
