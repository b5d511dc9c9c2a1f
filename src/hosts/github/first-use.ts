import type { Connection } from "./connection.js";

export const WORKFLOW_PATH = ".github/workflows/codify.yml";

/** The default branch's last commit before a time, or its first commit if it is younger. */
async function commitAt({ api }: Connection, sha: string, until: string): Promise<string | undefined> {
  const [before] = await api.send("GET /commits", { sha, until, per_page: 1 });
  return (before ?? (await api.send("GET /commits", { sha, per_page: 100 })).at(-1))?.sha;
}

/** The commit at which Codify was set up: the one that added the workflow, or the head when the App was installed. */
export async function setUpAt(github: Connection, head: string, earliest: string): Promise<string | undefined> {
  const { workflow = WORKFLOW_PATH, installed } = github.api.repository;
  const isRecent = (time: string | undefined): time is string => Date.parse(time ?? "") >= Date.parse(earliest);
  if (installed) {
    const time = await installed();
    return time && commitAt(github, head, isRecent(time) ? time : earliest);
  }
  const added = (await github.api.send("GET /commits", { sha: head, path: workflow, per_page: 100 })).at(-1);
  if (!added) return undefined;
  return isRecent(added.commit.committer?.date) ? added.sha : commitAt(github, head, earliest);
}
