import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  paragraphs,
  showPlan,
  showSkipped
} from "./chunk-KSIGQPIZ.js";
import {
  painter
} from "./chunk-3B2YPT3F.js";
import {
  newSkill
} from "./chunk-LS55CSEM.js";
import {
  Git,
  finishEdits,
  inCheckout
} from "./chunk-G4DJAUO6.js";
import "./chunk-2AGP2SA4.js";
import "./chunk-3ONCF3IF.js";
import {
  skillsFolder
} from "./chunk-NMYMDI67.js";
import {
  SETTINGS_PATH,
  settingsSchema
} from "./chunk-QW64ZQGU.js";
import {
  modelFromEnv
} from "./chunk-27COCZPP.js";
import {
  FOLLOW_UP_PREFIX
} from "./chunk-IBLAORCB.js";
import {
  plural,
  require_dist
} from "./chunk-446RXMA3.js";
import {
  external_exports
} from "./chunk-LQQLMVCS.js";
import {
  InputError
} from "./chunk-I2YBBVE3.js";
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
var PLACEHOLDER = `# PLACEHOLDER: name the repository that holds your copy of Codify, and a commit of it.
      - uses: YOUR_ORG/codify@COMMIT_SHA`;
var scalar = (text) => (0, import_yaml2.stringify)(text, { lineWidth: 0, blockQuote: false }).trimEnd();
var branchFilter = (branch) => scalar(branch.replace(/[+!]/g, "\\$&"));
var renderWorkflow = (defaultBranch2, uses) => `# Codify turns what reviewers correct into rules, and proposes them in a follow-up PR.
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
  # Closing the follow-up PR rejects its rules.
  pull_request:
    types: [closed]
  # The weekly promotion.
  schedule:
    - cron: "23 6 * * 1"
  workflow_dispatch:
    inputs:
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
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write # Codify's own branches
      pull-requests: write # the follow-up PR, and replies to commands
      issues: write # the digest
    concurrency:
      group: codify
      queue: max # Otherwise a new run cancels the one that waits, and its command is lost.
    steps:
      ${uses ? `- uses: ${scalar(uses)}` : PLACEHOLDER}
        with:
          pull-request: \${{ inputs.pull-request }}
          dry-run: \${{ inputs.dry-run }}
`;

// src/cli/init/files.ts
var ACTION_REFERENCE = /^[\w.-]+\/[\w./-]+@[\w./+-]+$|^\.\/[\w./-]*$/;
function initFiles({ defaultBranch: defaultBranch2, uses }) {
  if (uses !== void 0 && !ACTION_REFERENCE.test(uses)) {
    throw new InputError(`"${uses}" does not name an Action. Write OWNER/REPOSITORY@REF, such as my-org/codify@v1.`);
  }
  return {
    ".github/workflows/codify.yml": renderWorkflow(defaultBranch2, uses),
    [SETTINGS_PATH]: renderSettings()
  };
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
    const files = initFiles({ defaultBranch: await defaultBranch(repository.root), uses: flags.uses });
    if (flags.agentSkill) files[`${skillsFolder(workspace)}/codify/SKILL.md`] = readShipped(AGENT_SKILL);
    const skipped = [];
    for (const [path, text] of Object.entries(files)) {
      if (workspace.has(path))
        skipped.push({ reason: "exists", detail: `${path} is there already, and was left as it is.` });
      else workspace.write(path, text);
    }
    const { changes, files: written } = await finishEdits(checkout, flags.write);
    const paint = painter(io);
    const steps = [
      !flags.uses && "- In the workflow, name the repository that holds your copy of Codify.",
      '- Turn on Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".',
      "- Commit and push. To learn from past reviews too, run codify backfill."
    ];
    const next = flags.write && changes.length > 0 && ["Next:", ...steps].filter(Boolean).join("\n");
    return {
      json: { files: written, skipped },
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
