import { WORKFLOW_PATH } from "../../hosts/github/first-use.js";
import { PLACEHOLDER_ACTION } from "./workflow.js";

export interface SetUp {
  /** The workflow's text, as it stands or as it is planned. */
  workflow: string;
  /** Files are planned, and were not written. */
  unwritten: boolean;
  defaultBranch: string;
  enterpriseServer: boolean;
  /** The repository's web address. */
  url?: string;
}

/** What `init` cannot do for a person, in the order in which to do it. */
export function nextSteps({ workflow, unwritten, defaultBranch, enterpriseServer, url }: SetUp): string[] {
  const settings = url ? `${url}/settings/actions` : "Settings > Actions > General";
  const needsServerForm = enterpriseServer && /^\s*queue: max/m.test(workflow);
  return [
    unwritten && "Run this again with --write.",
    workflow.includes(PLACEHOLDER_ACTION) &&
      `In ${WORKFLOW_PATH}, replace ${PLACEHOLDER_ACTION} with the repository that holds your copy of Codify, and a commit of it.`,
    needsServerForm && `${WORKFLOW_PATH} is not valid on GitHub Enterprise Server. Delete it, and run this again.`,
    enterpriseServer &&
      !needsServerForm &&
      "The workflow is for GitHub Enterprise Server: check that `runs-on` names a runner of yours. On github.com, use --no-enterprise-server.",
    `Turn on "Allow GitHub Actions to create and approve pull requests", at ${settings}`,
    `Commit the files, and get them onto ${defaultBranch}. Codify learns from each PR that is merged after that.`,
    'In the Actions tab, run the workflow Codify with "dry-run". It reports what would block a real run.',
    'Run it again with the mode "backfill". It learns from your past reviews, and opens the first follow-up PR.',
  ].filter((step) => step !== false);
}
