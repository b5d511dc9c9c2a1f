import type { Forge, ForgeWriter } from "../../jobs/ports.js";
import { Api, type Client, type RepositoryAddress } from "./api.js";
import { createArchive } from "./archive.js";
import { readBranches } from "./branches.js";
import { pathsOf } from "./changes.js";
import { react, reply } from "./comments.js";
import { writeCommit } from "./commit.js";
import { Connection } from "./connection.js";
import { setUpAt } from "./first-use.js";
import { createHistory } from "./history.js";
import { canWrite, findIssue, openIssue } from "./issues.js";
import { mergedBetween, mergedSince } from "./merged.js";
import { openOther } from "./other.js";
import { openPull, pullFrom } from "./pulls.js";
import { type Readiness, readiness } from "./readiness.js";
import type { Sleep } from "./retry.js";
import { requestReviews } from "./reviewers.js";

export type GitHubForge = Forge & ForgeWriter & { readiness(): Promise<Readiness> };

/** The ports on GitHub's API. One forge serves one job, since it remembers what it has read. */
export function createForge(client: Client, repository: RepositoryAddress, sleep?: Sleep): GitHubForge {
  const api = new Api(client, repository, sleep);
  const github = new Connection(api);
  return {
    url: repository.url,
    history: createHistory(github),
    archive: createArchive(github),
    branches: (wanted) => readBranches(github, wanted),
    readiness: () => readiness(github),
    tree: (commit) => github.objects.tree(commit),
    commit: (commit) => writeCommit(github, commit),
    mergedSince: (since) => mergedSince(github, since),
    mergedBetween: (before, after, justArrived) => mergedBetween(github, before, after, justArrived),
    setUpAt: (head, earliest) => setUpAt(github, head, earliest),
    pathsOf: (pulls) => pathsOf(github, pulls),
    pullFrom: (branch) => pullFrom(github, branch),
    otherRepository: (name, commit) => openOther(api, client, name, commit),
    canWrite: (login) => canWrite(github, login),
    findIssue: (marker) => findIssue(github, marker),
    openPull: (pull) => openPull(github, pull),
    requestReviews: (number, reviewers) => requestReviews(github, number, reviewers),
    react: (comment) => react(github, comment),
    reply: (comment, body) => reply(github, comment, body),
    openIssue: (issue) => openIssue(github, issue),

    async mergeBase(a, b) {
      const { merge_base_commit } = await api.send("GET /compare/{basehead}", { basehead: `${a}...${b}`, per_page: 1 });
      github.objects.treeIds.set(merge_base_commit.sha, merge_base_commit.commit.tree.sha);
      return merge_base_commit.sha;
    },

    async updatePull(pull_number, change) {
      await api.send("PATCH /pulls/{pull_number}", { pull_number, ...change });
    },

    async addLabels(issue_number, labels) {
      if (labels.length > 0)
        await api.send("POST /issues/{issue_number}/labels", { issue_number, labels: [...labels] });
    },

    async updateIssue(issue_number, change) {
      await api.send("PATCH /issues/{issue_number}", { issue_number, ...change });
    },
  };
}
