import { BlockedError, LockedError } from "../../errors.js";
import type { GitHubError } from "./failure.js";

const ACCEPTED = "x-accepted-github-permissions";

const PERMISSION_TITLES: Record<string, string> = {
  contents: "Contents",
  pull_requests: "Pull requests",
  issues: "Issues",
};

function permissionFor({ route, headers }: GitHubError): { name: string; level: string } {
  const accepted = [...`${headers[ACCEPTED]}`.matchAll(/(\w{1,50})=(read|write)/g)];
  // Labels, comments and reactions are under /issues, but Codify makes them only on PRs.
  const onPull = /pulls|labels|comments/.test(route);
  const usual = onPull ? "pull_requests" : route.includes("/issues") ? "issues" : "contents";
  const [, name = usual, level = /^GET |\/graphql/.test(route) ? "read" : "write"] =
    accepted.find((each) => each[1] === usual) ?? accepted[0] ?? [];
  return { name, level };
}

export function permissionStep({ name, level }: { name: string; level: string }): string {
  const key = `${name.replaceAll("_", "-")}: ${level}`;
  const grant = `${PERMISSION_TITLES[name] ?? name}: ${level === "write" ? "Read and write" : "Read-only"}`;
  return `The token lacks the permission \`${key}\`. Add it under \`permissions:\` in the workflow, or grant "${grant}" to the App or the token.`;
}

export const rulesetStep = (reason: string): string =>
  `A ruleset or a branch protection stops Codify from writing its own branches (${reason}). Exclude \`codify/**/*\` from it, under Settings > Rules.`;

export const ACTIONS_PULLS_STEP =
  'GitHub Actions may not open pull requests here. Turn on "Allow GitHub Actions to create and approve pull requests", under Settings > Actions > General.';

export const ISSUES_OFF_STEP =
  "Issues are turned off here, so the digest has no place. Turn them on, under Settings > General > Features.";

export const inTheWayStep = (branch: string, other: string): string =>
  `Git cannot create the branch \`${branch}\` while a branch \`${other}\` exists. Rename or delete \`${other}\`.`;

export const unseenStep = (name: string): string =>
  `The token cannot see the repository ${name}. Give it access, with the permission \`contents: write\`.`;

/** A ref is written only after its commit, so a token that is refused there does have `contents: write`. */
export const needsWorkflows = ({ status, reason, route }: GitHubError): boolean =>
  route.includes("/git/refs") && (/workflow/i.test(reason) || (status === 403 && /not accessible/.test(reason)));

function stepFor(error: GitHubError, fromFork: boolean): string | undefined {
  const { status, reason, route } = error;
  if (status === 401)
    return `GitHub does not accept the token (${reason}). Replace it: it is wrong, expired or revoked.`;
  if (/not permitted to create or approve pull requests/.test(reason)) {
    return ACTIONS_PULLS_STEP;
  }
  if (/rule violations|protected (branch|ref)/i.test(reason)) return rulesetStep(reason);
  if (needsWorkflows(error)) {
    return route.startsWith("PATCH")
      ? 'The default branch has changed a workflow, which this token may not merge into the follow-up branch. Press "Update branch" on the follow-up PR.'
      : 'GitHub wants the `workflows` permission to create this branch, which `permissions:` in a workflow cannot grant. Run again once the default branch is at rest, or use the token of an App that has "Workflows: Read and write".';
  }
  if (status === 410 && route === "POST /issues") {
    return ISSUES_OFF_STEP;
  }
  // GitHub answers 404 to a person's token that may read a repository but not write to it.
  const hidden = status === 404 && route.startsWith("POST /git/");
  if (!hidden && status !== 403) return undefined;
  if (!hidden && !/not accessible by|must have/i.test(reason)) {
    return `GitHub refuses ${error.request} (${reason}). Lift that restriction.`;
  }
  return fromFork
    ? "This run has a read-only token, because its pull request comes from a fork. Write `/codify` in a comment on the pull request's Conversation tab, where it runs with full rights."
    : permissionStep(permissionFor(error));
}

function lockOf({ route, reason }: GitHubError): string | undefined {
  if (route.includes("/git/refs") && /queued for merging|added to a merge queue/i.test(reason)) {
    return "The follow-up PR is in a merge queue, which locks its branch, so it will merge as it stands. New rules wait until it has left the queue. To change that PR, take it out of the queue.";
  }
  const isLocked = route.includes("/comments") && /\blocked\b/i.test(reason);
  return isLocked ? "The conversation is locked, so Codify cannot reply. Unlock it to get replies." : undefined;
}

/** A refusal that only a person can lift, as the one step that lifts it. */
export function asBlocked(error: GitHubError, fromFork: boolean): BlockedError | undefined {
  const lock = lockOf(error);
  if (lock) return new LockedError(lock, { cause: error });
  const step = stepFor(error, fromFork);
  return step ? new BlockedError(step, { cause: error }) : undefined;
}
