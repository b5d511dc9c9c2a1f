import { BlockedError, InputError } from "../../errors.js";
import { SETTINGS_PATH } from "../../settings/schema.js";
import type { Connection } from "./connection.js";
import { type GitHubError, hasStatus } from "./failure.js";

export const isTeam = (name: string): boolean => name.includes("/");

export const teamStep = (team: string): string =>
  `This token cannot see the team ${team}, and a workflow's own token never can. Name people as reviewers, or use the token of an App that has the organization permission "Members: Read-only".`;

/** GitHub's refusal, if it is about the names. */
async function ask({ api }: Connection, pull_number: number, names: readonly string[]) {
  const reviewers = names.filter((name) => !isTeam(name));
  const team_reviewers = names.flatMap((name) => name.split("/").slice(1));
  try {
    await api.send("POST /pulls/{pull_number}/requested_reviewers", { pull_number, reviewers, team_reviewers });
    return undefined;
  } catch (error) {
    const cause = error instanceof BlockedError && team_reviewers.length > 0 ? error.cause : error;
    if (!hasStatus(cause, 403, 404, 422)) throw error;
    return cause;
  }
}

function whyNot(name: string, number: number, { status, reason }: GitHubError): string {
  const refused = `GitHub would not ask ${name} to review #${number}`;
  if (isTeam(name) && (status !== 422 || /could not resolve/i.test(reason))) return `${refused}. ${teamStep(name)}`;
  const remedy = /author/i.test(reason)
    ? "The token is theirs: name someone else"
    : "Give them access, or correct the name";
  return `${refused} (${reason}). ${remedy} in ${SETTINGS_PATH}.`;
}

/** GitHub refuses a whole list for one name in it, so each is then asked alone. */
export async function requestReviews(github: Connection, number: number, names: readonly string[]): Promise<void> {
  const together = names.length > 0 && (await ask(github, number, names));
  if (!together) return;
  const reasons = [];
  for (const name of names) {
    const refusal = names.length > 1 ? await ask(github, number, [name]) : together;
    if (refusal) reasons.push(whyNot(name, number, refusal));
  }
  if (reasons.length > 0) throw new InputError(reasons.join(" "));
}
