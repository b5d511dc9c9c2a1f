import { stringify } from "yaml";
import { FOLLOW_UP_PREFIX } from "../../jobs/trigger.js";

// No account has this name, so a workflow that was not filled in fails rather than run a stranger's code.
export const PLACEHOLDER_ACTION = "YOUR_ORG/codify@COMMIT_SHA";
const PLACEHOLDER = `# PLACEHOLDER: name the repository that holds your copy of Codify, and a commit of it.
      - uses: ${PLACEHOLDER_ACTION}`;

const scalar = (text: string): string => stringify(text, { lineWidth: 0, blockQuote: false }).trimEnd();

/** A branch filter is a pattern, and git allows some of its special characters in a name. */
const branchFilter = (branch: string): string => scalar(branch.replace(/[+!]/g, "\\$&"));

const QUEUED = `group: codify
      queue: max # Otherwise a new run cancels the one that waits, and its command is lost.`;

// Enterprise Server has no `queue`. Jobs that run at once are safe, only slower.
const SIDE_BY_SIDE = `# A new run cancels the one that waits in its group. A push catches up on earlier ones, so only pushes share one.
      group: codify-\${{ github.event_name == 'push' && 'push' || github.run_id }}`;

export interface WorkflowOptions {
  defaultBranch: string;
  /** Without it, the workflow names the Action by a marked placeholder. */
  uses?: string;
  enterpriseServer?: boolean;
}

export const renderWorkflow = ({ defaultBranch, uses, enterpriseServer }: WorkflowOptions): string => `\
# Codify turns what reviewers correct into rules, and proposes them in a follow-up PR.
# It needs Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".
name: Codify

on:
  # Merges. The \`pull_request\` event of a PR from a fork could not write.
  push:
    branches:
      - ${branchFilter(defaultBranch)}
  # \`/codify\` commands.
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]
  # Closing the follow-up PR rejects its rules, and reopening it undoes that.
  pull_request:
    types: [closed, reopened]
  # The weekly promotion.
  schedule:
    - cron: "23 6 * * 1"
  workflow_dispatch:
    inputs:
      mode:
        description: Choose backfill to learn from past PRs, newest first. Run it again to go on.
        type: choice
        options: [auto, backfill]
        default: auto
      since:
        description: For a backfill, the day of the oldest merge to read, such as 2026-01-31. Leave it empty for all.
        type: string
      pull-request:
        description: The number of a PR to learn from. Leave it empty to catch up.
        type: string
      dry-run:
        description: Report the plan and write nothing.
        type: boolean
        default: false

permissions: {}

jobs:
  codify:
    # Other comments and PRs start no runner.
    if: >-
      github.event_name == 'workflow_dispatch'
      || github.event_name == 'schedule'
      || github.event_name == 'push'
      || (github.event_name == 'pull_request'
      && startsWith(github.head_ref, '${FOLLOW_UP_PREFIX}')
      && github.event.pull_request.head.repo.full_name == github.repository
      && !github.event.pull_request.merged)
      || (contains(github.event.comment.body, '/codify')
      && github.event.comment.user.type != 'Bot'
      && (github.event.issue.pull_request || github.event.pull_request))
    runs-on: ${enterpriseServer ? "self-hosted" : "ubuntu-latest"}
    timeout-minutes: 30
    permissions:
      contents: write # Codify's own branches
      pull-requests: write # the follow-up PR, and replies to commands
      issues: write # the digest
    concurrency:
      ${enterpriseServer ? SIDE_BY_SIDE : QUEUED}
    steps:
      ${uses ? `- uses: ${scalar(uses)}` : PLACEHOLDER}
        with:
          mode: \${{ inputs.mode || 'auto' }}
          since: \${{ inputs.since }}
          pull-request: \${{ inputs.pull-request }}
          dry-run: \${{ inputs.dry-run }}
`;
