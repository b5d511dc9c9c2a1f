import { InputError } from "../../errors.js";
import { WORKFLOW_PATH } from "../../hosts/github/first-use.js";
import { SETTINGS_PATH } from "../../settings/schema.js";
import { renderSettings } from "./settings.js";
import { renderWorkflow, type WorkflowOptions } from "./workflow.js";

const ACTION_REFERENCE = /^[\w.-]+\/[\w./-]+@[\w./+-]+$|^\.\/[\w./-]*$/;

/** GitHub's own hosts, the aliases that people give them for SSH, other services, and bare addresses. */
const OTHER_HOSTS = /(?:^|\.)(?:github\.com(?:[-_.][\w-]+)?|ghe\.com|gitlab\.com|bitbucket\.org)$|^[^.]*$|^[\d.]+$/i;

/** A guess from the remote's address: any other host is a company's own. */
export function isEnterpriseServer(remote = ""): boolean {
  const [, host = ""] =
    /^(?:[a-z+]+:\/\/)(?:[^@/]+@)?([\w.-]+)/i.exec(remote) ?? /^(?:[^@/:]+@)?([\w.-]+):/.exec(remote) ?? [];
  return !OTHER_HOSTS.test(host);
}

/** What `codify init` writes, by path. */
export function initFiles(options: WorkflowOptions): Record<string, string> {
  const { uses } = options;
  if (uses !== undefined && !ACTION_REFERENCE.test(uses)) {
    throw new InputError(`"${uses}" does not name an Action. Write OWNER/REPOSITORY@REF, such as my-org/codify@v1.`);
  }
  return {
    [WORKFLOW_PATH]: renderWorkflow(options),
    [SETTINGS_PATH]: renderSettings(),
  };
}
