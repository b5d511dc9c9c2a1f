import { isForeign } from "../../files/foreign.js";
import type { Workspace } from "../../files/workspace.js";
import type { Enforced } from "./enforced.js";
import { MARKDOWNLINT } from "./markdownlint.js";
import { PRETTIER } from "./prettier.js";
import { TEXTLINT } from "./textlint.js";
import { VALE } from "./vale.js";

const LINTERS = [PRETTIER, MARKDOWNLINT, TEXTLINT, VALE];
// Settings that lie deeper belong to an example or a fixture.
const DEEPEST = 2;
const MOST_SETTINGS = 20;

function settingsIn({ entries }: Workspace) {
  const paths = entries
    .map(({ path }) => path)
    .filter((path) => path.split("/", DEEPEST + 1).length <= DEEPEST && !isForeign(path));
  return LINTERS.flatMap((linter) =>
    paths
      .filter((path) => linter.settings.test(path))
      .slice(0, MOST_SETTINGS)
      .map((path) => ({ linter, path })),
  );
}

/** For a caller that loads other files in the same request. */
export const linterPaths = (workspace: Workspace): string[] => settingsIn(workspace).map(({ path }) => path);

/** Loads the settings of the repository's formatters and linters. They are parsed when they are first asked for. */
export async function openLinters(workspace: Workspace): Promise<() => Enforced[]> {
  const found = settingsIn(workspace);
  await workspace.load(found.map(({ path }) => path));
  await workspace.load(found.flatMap(({ linter, path }) => linter.more?.(workspace, path) ?? []));
  let enforced: Enforced[] | undefined;
  return () => {
    enforced ??= found.flatMap(({ linter, path }) => linter.read(workspace, path));
    return enforced;
  };
}
