import type { ForgeWriter, Issue } from "../../jobs/ports.js";
import type { Data } from "./api.js";
import type { Connection } from "./connection.js";
import { absentOn } from "./failure.js";

type IssueJson = Data<"GET /issues">[number];

const NEWEST_FIRST = { state: "all", sort: "created", direction: "desc", per_page: 100 } as const;

const toIssue = ({ number, body, state }: IssueJson): Issue => ({ number, body: body ?? "", open: state === "open" });

/** Not by `author_association`, which misreports an organization's private members. */
export async function canWrite({ api, writers }: Connection, username: string): Promise<boolean> {
  if (!writers.has(username)) {
    const access = await api.send("GET /collaborators/{username}/permission", { username }).catch(absentOn(404));
    writers.set(username, access?.permission === "write" || access?.permission === "admin");
  }
  return writers.get(username) ?? false;
}

async function firstTrusted(github: Connection, marker: string, issues: readonly IssueJson[]) {
  for (const issue of issues) {
    const { user, body, pull_request } = issue;
    if (pull_request || !user || !body?.includes(marker)) continue;
    if (user.type === "Bot" || (await canWrite(github, user.login))) return toIssue(issue);
  }
  return undefined;
}

/** 410 is a deleted issue, or a repository with issues turned off. */
const newestIssues = async ({ api }: Connection) =>
  (await api.send("GET /issues", NEWEST_FIRST).catch(absentOn(410))) ?? [];

/** Tries the newest hundred issues, then our own: reading all could take hundreds of requests. */
export async function findIssue(github: Connection, marker: string): Promise<Issue | undefined> {
  const { api } = github;
  const newest = await newestIssues(github);
  const recent = await firstTrusted(github, marker, newest);
  const creator = !recent && newest.length === NEWEST_FIRST.per_page && (await github.login());
  if (!creator) return recent;
  for await (const page of api.pages("GET /issues", { ...NEWEST_FIRST, creator })) {
    const own = await firstTrusted(github, marker, page);
    if (own) return own;
  }
  return undefined;
}

export function openIssue(github: Connection, issue: Parameters<ForgeWriter["openIssue"]>[0]): Promise<Issue> {
  const { title, marker } = issue;
  const body = issue.body.includes(marker) ? issue.body : `${issue.body}\n\n${marker}`;
  const look = async () => {
    const open = (await newestIssues(github)).filter(({ state }) => state === "open");
    return firstTrusted(github, marker, open);
  };
  return github.api.retrying(async () => toIssue(await github.api.sendOnce("POST /issues", { title, body })), look);
}
