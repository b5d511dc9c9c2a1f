import { InputError } from "../../errors.js";
import { SETTINGS_PATH } from "../../settings/schema.js";
import { renderSettings } from "./settings.js";
import { renderWorkflow } from "./workflow.js";

const ACTION_REFERENCE = /^[\w.-]+\/[\w./-]+@[\w./+-]+$|^\.\/[\w./-]*$/;

/** What `codify init` writes, by path. Without `uses`, the workflow names the Action by a marked placeholder. */
export function initFiles({ defaultBranch, uses }: { defaultBranch: string; uses?: string }): Record<string, string> {
  if (uses !== undefined && !ACTION_REFERENCE.test(uses)) {
    throw new InputError(`"${uses}" does not name an Action. Write OWNER/REPOSITORY@REF, such as my-org/codify@v1.`);
  }
  return {
    ".github/workflows/codify.yml": renderWorkflow(defaultBranch, uses),
    [SETTINGS_PATH]: renderSettings(),
  };
}
