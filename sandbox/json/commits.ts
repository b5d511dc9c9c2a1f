import type { GitCommit, Signature } from "../git/commits.js";
import { loginOf } from "../model/people.js";
import type { Repository } from "../model/repository.js";
import { userJson, webUrl } from "./repository.js";

/** As the routes under `/git` give it. */
export const gitCommitJson = (repo: Repository, commit: GitCommit) => ({
  ...commit,
  tree: { sha: commit.tree },
  parents: commit.parents.map((sha) => ({ sha })),
  html_url: webUrl(repo, `/commit/${commit.sha}`),
});

function accountJson({ email }: Signature) {
  const login = loginOf(email);
  return login ? userJson(login) : null;
}

export async function commitJson(repo: Repository, name: string) {
  const { sha, parents, html_url, ...commit } = gitCommitJson(repo, await repo.commit(name));
  return {
    sha,
    parents,
    html_url,
    commit,
    author: accountJson(commit.author),
    committer: accountJson(commit.committer),
  };
}
