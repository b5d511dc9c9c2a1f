import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  paragraphs,
  showPlan,
  showSkipped
} from "./chunk-7PA7XDK5.js";
import {
  painter
} from "./chunk-3B2YPT3F.js";
import {
  newSkill
} from "./chunk-4FG7PXOS.js";
import {
  finishEdits,
  inCheckout
} from "./chunk-KPQIYKLK.js";
import {
  Git
} from "./chunk-7JU7Z7XH.js";
import {
  WORKFLOW_PATH
} from "./chunk-3NYDUKTO.js";
import {
  FOLLOW_UP_PREFIX
} from "./chunk-IBLAORCB.js";
import "./chunk-YTZ6MWTW.js";
import "./chunk-7GAOQXC6.js";
import {
  modelFromEnv
} from "./chunk-F6WFK4SN.js";
import "./chunk-6HRMGBIM.js";
import "./chunk-6UAZD7OO.js";
import {
  skillsFolder
} from "./chunk-N7POOD4J.js";
import {
  SETTINGS_PATH,
  settingsSchema
} from "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-VW2PGQZU.js";
import "./chunk-NWNSOS2W.js";
import "./chunk-BXZJRZPU.js";
import {
  require_dist
} from "./chunk-25KXUFJ6.js";
import "./chunk-B47MN5HD.js";
import {
  external_exports
} from "./chunk-Q524XIYM.js";
import {
  InputError
} from "./chunk-JIHDAVLX.js";
import "./chunk-X4TJKDZ3.js";
import "./chunk-ULZK7BVG.js";
import {
  plural
} from "./chunk-ID5BUN5N.js";
import {
  __toESM
} from "./chunk-DVS7YDOB.js";

// src/cli/commands/set-up.ts
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// src/cli/init/settings.ts
var import_yaml = __toESM(require_dist(), 1);
var HEADER = `# Codify's settings. All are optional, and each is shown with its default, or with a placeholder in capitals.
# To change one, remove the first "# " from its line and from the line of its group.`;
function blocksOf(group) {
  return Object.entries(group.properties ?? {}).map(([key, setting]) => {
    if (typeof setting === "boolean") return [];
    const description = setting.description ? [`# ${setting.description}`] : [];
    const members = blocksOf(setting).flat();
    if (members.length) return [...description, `${key}:`, ...members.map((line) => `  ${line}`)];
    const yaml = (0, import_yaml.stringify)({ [key]: setting.default ?? "NAME_OR_PATH" });
    return [...description, ...yaml.trimEnd().split("\n")];
  });
}
function renderSettings() {
  const blocks = blocksOf(external_exports.toJSONSchema(settingsSchema)).map((lines) => lines.map((line) => `# ${line}`).join("\n"));
  return `${[HEADER, ...blocks].join("\n\n")}
`;
}

// src/cli/init/workflow.ts
var import_yaml2 = __toESM(require_dist(), 1);
var PLACEHOLDER_ACTION = "YOUR_ORG/codify@COMMIT_SHA";
var PLACEHOLDER = `# PLACEHOLDER: name the repository that holds your copy of Codify, and a commit of it.
      - uses: ${PLACEHOLDER_ACTION}`;
var scalar = (text) => (0, import_yaml2.stringify)(text, { lineWidth: 0, blockQuote: false }).trimEnd();
var branchFilter = (branch) => scalar(branch.replace(/[+!]/g, "\\$&"));
var QUEUED = `group: codify
      queue: max # Otherwise a new run cancels the one that waits, and its command is lost.`;
var SIDE_BY_SIDE = `# A new run cancels the one that waits in its group. A push catches up on earlier ones, so only pushes share one.
      group: codify-\${{ github.event_name == 'push' && 'push' || github.run_id }}`;
var renderWorkflow = ({ defaultBranch: defaultBranch2, uses, enterpriseServer }) => `# Codify turns what reviewers correct into rules, and proposes them in a follow-up PR.
# It needs Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".
name: Codify

on:
  # Merges. The \`pull_request\` event of a PR from a fork could not write.
  push:
    branches:
      - ${branchFilter(defaultBranch2)}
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

// src/cli/init/files.ts
var ACTION_REFERENCE = /^[\w.-]+\/[\w./-]+@[\w./+-]+$|^\.\/[\w./-]*$/;
var OTHER_HOSTS = /(?:^|\.)(?:github\.com(?:[-_.][\w-]+)?|ghe\.com|gitlab\.com|bitbucket\.org)$|^[^.]*$|^[\d.]+$/i;
function isEnterpriseServer(remote = "") {
  const [, host = ""] = /^(?:[a-z+]+:\/\/)(?:[^@/]+@)?([\w.-]+)/i.exec(remote) ?? /^(?:[^@/:]+@)?([\w.-]+):/.exec(remote) ?? [];
  return !OTHER_HOSTS.test(host);
}
function initFiles(options) {
  const { uses } = options;
  if (uses !== void 0 && !ACTION_REFERENCE.test(uses)) {
    throw new InputError(`"${uses}" does not name an Action. Write OWNER/REPOSITORY@REF, such as my-org/codify@v1.`);
  }
  return {
    [WORKFLOW_PATH]: renderWorkflow(options),
    [SETTINGS_PATH]: renderSettings()
  };
}

// src/cli/init/next-steps.ts
function nextSteps({ workflow, unwritten, defaultBranch: defaultBranch2, enterpriseServer, url }) {
  const settings = url ? `${url}/settings/actions` : "Settings > Actions > General";
  const needsServerForm = enterpriseServer && /^\s*queue: max/m.test(workflow);
  return [
    unwritten && "Run this again with --write.",
    workflow.includes(PLACEHOLDER_ACTION) && `In ${WORKFLOW_PATH}, replace ${PLACEHOLDER_ACTION} with the repository that holds your copy of Codify, and a commit of it.`,
    needsServerForm && `${WORKFLOW_PATH} is not valid on GitHub Enterprise Server. Delete it, and run this again.`,
    enterpriseServer && !needsServerForm && "The workflow is for GitHub Enterprise Server: check that `runs-on` names a runner of yours. On github.com, use --no-enterprise-server.",
    `Turn on "Allow GitHub Actions to create and approve pull requests", at ${settings}`,
    `Commit the files, and get them onto ${defaultBranch2}. Codify learns from each PR that is merged after that.`,
    'In the Actions tab, run the workflow Codify with "dry-run". It reports what would block a real run.',
    'Run it again with the mode "backfill". It learns from your past reviews, and opens the first follow-up PR.'
  ].filter((step) => step !== false);
}

// src/cli/commands/set-up.ts
var AGENT_SKILL = "skills/codify/SKILL.md";
function readShipped(path, folder = dirname(fileURLToPath(import.meta.url))) {
  if (existsSync(join(folder, path))) return readFileSync(join(folder, path), "utf8");
  if (dirname(folder) === folder) throw new InputError(`This copy of Codify lacks ${path}. Install the whole package.`);
  return readShipped(path, dirname(folder));
}
async function defaultBranch(root) {
  const git = new Git(root);
  const remote = await git.ask(["symbolic-ref", "--short", "refs/remotes/origin/HEAD"]);
  return remote?.replace(/^origin\//, "") ?? await git.ask(["symbolic-ref", "--short", "HEAD"]) ?? "main";
}
function init(io, flags) {
  return inCheckout(flags, async (checkout) => {
    const { workspace, repository } = checkout;
    const { url } = repository;
    const remote = await new Git(repository.root).ask(["config", "--get", "remote.origin.url"]);
    const { uses, enterpriseServer = isEnterpriseServer(remote) } = flags;
    const options = { defaultBranch: await defaultBranch(repository.root), uses, enterpriseServer };
    const files = initFiles(options);
    await workspace.load([WORKFLOW_PATH]);
    if (flags.agentSkill) files[`${skillsFolder(workspace)}/codify/SKILL.md`] = readShipped(AGENT_SKILL);
    const skipped = [];
    for (const [path, text] of Object.entries(files)) {
      if (workspace.has(path))
        skipped.push({ reason: "exists", detail: `${path} is there already, and was left as it is.` });
      else workspace.write(path, text);
    }
    const { changes, files: written } = await finishEdits(checkout, flags.write);
    const paint = painter(io);
    const workflow = workspace.text(WORKFLOW_PATH) ?? "";
    const steps = nextSteps({ ...options, url, workflow, unwritten: !flags.write && changes.length > 0 });
    const next = ["Next:", ...steps.map((step, at) => `${at + 1}. ${step}`)].join("\n");
    return {
      json: { files: written, skipped, next: steps },
      text: () => paragraphs(showSkipped(skipped, paint), showPlan(changes, flags.write, paint), next)
    };
  });
}
async function newSkill2(io, name, flags) {
  const { changes, ...json } = await newSkill(name, {
    ...flags,
    model: flags.from ? await modelFromEnv(io.env) : void 0
  });
  const cost = json.tokens !== void 0 && `The model used ${plural(json.tokens, "token")}.`;
  return { json, text: () => paragraphs(cost, showPlan(changes, flags.write, painter(io))) };
}
export {
  init,
  newSkill2 as newSkill
};
