import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/app/task.ts
var QueueUnavailable = class extends Error {
};
var ATTEMPTS = 4;
var REPOSITORIES_AT_ONCE = 8;
var laneOf = ({ installation, repository }) => `${installation}/${repository.owner}/${repository.repo}`.toLowerCase();
function taskFor(installation, { full_name, html_url, default_branch }, trigger) {
  const [owner = "", repo = ""] = full_name.split("/");
  return { installation, repository: { owner, repo, url: html_url, defaultBranch: default_branch }, trigger };
}

export {
  QueueUnavailable,
  ATTEMPTS,
  REPOSITORIES_AT_ONCE,
  laneOf,
  taskFor
};
