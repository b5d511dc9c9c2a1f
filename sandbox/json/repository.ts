import { idOf, isBot } from "../model/people.js";
import type { Repository } from "../model/repository.js";

/** A reserved name: the sandbox has no web pages, and its links are the same on any port. */
export const WEB = "https://github.example";

export const webUrl = (repo: Repository, path = ""): string => `${WEB}/${repo.fullName}${path}`;

export const userJson = (login: string) => ({
  login,
  id: idOf(login),
  type: isBot(login) ? "Bot" : "User",
  html_url: `${WEB}/${login.replace(/^(.*)\[bot\]$/, "apps/$1")}`,
});

export const repositoryJson = (repo: Repository) => ({
  id: repo.id,
  name: repo.fullName.slice(repo.owner.length + 1),
  full_name: repo.fullName,
  owner: { ...userJson(repo.owner), type: "Organization" },
  html_url: webUrl(repo),
  default_branch: repo.defaultBranch,
  private: false,
  fork: false,
  archived: false,
  disabled: false,
  has_issues: true,
});
