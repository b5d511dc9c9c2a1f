import type { Pull } from "../../corrections/history.js";
import { writerIn } from "../../corrections/writer.js";
import { InputError, StaleError } from "../../errors.js";
import type { FollowUpPull, ForgeWriter } from "../../jobs/ports.js";
import type { Data } from "./api.js";
import type { Connection } from "./connection.js";
import { absentOn, hasStatus } from "./failure.js";
import { LAG } from "./retry.js";

type PullJson = Data<"GET /pulls">[number] | Data<"GET /pulls/{pull_number}">;

export function toPull(json: PullJson): Pull {
  const { number, title, head, base, merged_at } = json;
  return {
    number,
    title,
    state: merged_at ? "merged" : json.state === "open" ? "open" : "closed",
    mergedAt: merged_at ?? undefined,
    head: head.sha,
    // A deleted fork has no repository.
    branch: head.repo && head.repo.id === base.repo.id ? head.ref : undefined,
    author: json.user?.login ?? "ghost",
    labels: json.labels.map(({ name }) => name),
    writer: writerIn(json.body),
  };
}

function toFollowUp(json: PullJson): FollowUpPull {
  const logins = json.requested_reviewers?.map(({ login }) => login) ?? [];
  const teams = json.requested_teams?.map(({ slug }) => slug) ?? [];
  return { ...toPull(json), body: json.body ?? "", url: json.html_url, reviewers: [...logins, ...teams] };
}

export async function readPull(github: Connection, number: number): Promise<Pull> {
  const json = await github.api.send("GET /pulls/{pull_number}", { pull_number: number }).catch(absentOn(404));
  if (!json) throw new InputError(`${github.fullName} has no pull request #${number}. Check the number.`);
  return toPull(json);
}

/** Some bots run on a person's kind of account, and only their name tells. */
async function isClosedByBot({ api }: Connection, issue_number: number): Promise<boolean> {
  const { closed_by } = await api.send("GET /issues/{issue_number}", { issue_number });
  return closed_by?.type === "Bot" || /(?:\[bot\]|-bot|-robot)$/i.test(closed_by?.login ?? "");
}

export async function pullFrom(github: Connection, branch: string): Promise<FollowUpPull | undefined> {
  const head = `${github.api.repository.owner}:${branch}`;
  for await (const page of github.api.pages("GET /pulls", { head, state: "all", sort: "created", direction: "desc" })) {
    // The owner may also have a fork with a branch of that name.
    const pull = page.map(toFollowUp).find((each) => each.branch === branch);
    if (pull)
      return pull.state === "closed" ? { ...pull, closedByBot: await isClosedByBot(github, pull.number) } : pull;
  }
  return undefined;
}

export async function openPull(github: Connection, { branch, title, body }: Parameters<ForgeWriter["openPull"]>[0]) {
  const base = await github.defaultBranch();
  const open = async () => toFollowUp(await github.api.sendOnce("POST /pulls", { head: branch, base, title, body }));
  const look = async () => {
    const pull = await pullFrom(github, branch);
    return pull?.state === "open" ? pull : undefined;
  };
  try {
    return await github.api.retrying(open, look);
  } catch (error) {
    if (!hasStatus(error, 422) || !/already exists|No commits between|head invalid/.test(error.reason)) throw error;
    // Another job opened it first, or a person has just merged or deleted the branch.
    await github.api.sleep(LAG);
    throw new StaleError(`The branch ${branch} changed before its pull request was opened (${error.reason}).`);
  }
}
