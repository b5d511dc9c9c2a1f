import { parseDocument } from "yaml";
import { BlockedError } from "../../errors.js";
import { textOrNothing } from "../../files/encoding.js";
import { FOLLOW_UP_PREFIX } from "../../jobs/trigger.js";
import { LEDGER_BRANCH } from "../../ledger/schema.js";
import { parseSettings } from "../../settings/parse.js";
import { SETTINGS_PATH } from "../../settings/schema.js";
import { ACTIONS_PULLS_STEP, ISSUES_OFF_STEP, inTheWayStep, permissionStep, rulesetStep } from "./blocked.js";
import { readBranches } from "./branches.js";
import type { Connection } from "./connection.js";
import { GitHubError } from "./failure.js";
import { WORKFLOW_PATH } from "./first-use.js";
import { isTeam, teamStep } from "./reviewers.js";

/** What would stop a real run, or a part of one, as steps for a person. */
export interface Readiness {
  obstacles: string[];
  /** What the token cannot read. */
  unknown: string[];
}

const PERMISSIONS = ["contents", "pull_requests", "issues"];

/** The rules that refuse a commit pushed straight to a branch, or a merge commit. */
const STOPPING_RULES =
  /^(?:creation|update|pull_request|merge_queue|required_(?:status_checks|deployments|linear_history))$/;

const ifReadable = <T>(reading: Promise<T>): Promise<T | undefined> =>
  reading.catch((error) => {
    if (error instanceof GitHubError || error instanceof BlockedError) return undefined;
    throw error;
  });

/** No request shows what a workflow's token may do, but the workflow says so, unless it leaves that to the defaults. */
function lackingIn(workflow: string, job: string | undefined): string[] | undefined {
  const document = parseDocument(workflow);
  const { jobs, permissions } = (document.errors.length === 0 && document.toJS()) || {};
  const ids = Object.keys(jobs ?? {});
  const id = job ?? (ids.length === 1 ? ids[0] : undefined);
  const granted = id && jobs?.[id] ? (jobs[id].permissions ?? permissions) : undefined;
  if (!granted) return undefined;
  return PERMISSIONS.filter((name) => granted !== "write-all" && granted[name.replace("_", "-")] !== "write");
}

async function stoppingRules({ api }: Connection): Promise<string[] | undefined> {
  const types = new Set<string>();
  for (const branch of [LEDGER_BRANCH, `${FOLLOW_UP_PREFIX}1`]) {
    const rules = await ifReadable(api.list("GET /rules/branches/{branch}", { branch }));
    if (!rules) return undefined;
    for (const { type } of rules) if (STOPPING_RULES.test(type)) types.add(type);
  }
  return [...types];
}

/** Only reads. */
export async function readiness(github: Connection): Promise<Readiness> {
  const { api } = github;
  const { workflow = WORKFLOW_PATH, job } = api.repository;
  const [obstacles, unknown]: [string[], string[]] = [[], []];
  const [base, inTheWay] = await readBranches(github, [
    { branch: "HEAD", paths: [SETTINGS_PATH, workflow] },
    { branch: "codify", paths: [] },
  ]);
  const repository = await ifReadable(api.send("GET ", {}));
  if (repository?.archived) obstacles.push("The repository is archived. Unarchive it, under Settings > General.");
  if (repository?.has_issues === false) obstacles.push(ISSUES_OFF_STEP);
  if (inTheWay) obstacles.push(inTheWayStep(LEDGER_BRANCH, "codify"));
  const rules = await stoppingRules(github);
  if (rules?.length) obstacles.push(rulesetStep(`${rules.join(", ")}; unless the token may bypass it`));
  unknown.push(
    `Whether a ${rules ? "classic branch protection" : "ruleset or a branch protection"} covers \`codify/\`.`,
  );

  const login = await ifReadable(github.login());
  const isWorkflowToken = /^github-actions(?:\[bot\])?$/.test(login ?? "");
  const lacking = isWorkflowToken ? lackingIn(textOrNothing(base?.files.get(workflow)) ?? "", job) : undefined;
  obstacles.push(...(lacking ?? []).map((name) => permissionStep({ name, level: "write" })));
  if (login && !isWorkflowToken && !login.endsWith("[bot]") && repository?.permissions?.push === false) {
    obstacles.push(`The token is that of ${login}, who may not write here. Give them write access.`);
  } else if (!lacking) unknown.push("Whether the token may write contents, pull requests and issues.");
  if (!isWorkflowToken) return { obstacles, unknown };

  const { reviewers } = parseSettings(base?.files.get(SETTINGS_PATH)).followUp;
  obstacles.push(...reviewers.filter(isTeam).map(teamStep));
  const actions = await ifReadable(api.send("GET /actions/permissions/workflow", {}));
  if (actions?.can_approve_pull_request_reviews === false) obstacles.push(ACTIONS_PULLS_STEP);
  if (!actions) {
    unknown.push(
      'Whether "Allow GitHub Actions to create and approve pull requests" is on, under Settings > Actions > General. It is off by default.',
    );
  }
  return { obstacles, unknown };
}
