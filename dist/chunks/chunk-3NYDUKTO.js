import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/hosts/github/first-use.ts
var WORKFLOW_PATH = ".github/workflows/codify.yml";
async function commitAt({ api }, sha, until) {
  const [before] = await api.send("GET /commits", { sha, until, per_page: 1 });
  return (before ?? (await api.send("GET /commits", { sha, per_page: 100 })).at(-1))?.sha;
}
async function setUpAt(github, head, earliest) {
  const { workflow = WORKFLOW_PATH, installed } = github.api.repository;
  const isRecent = (time) => Date.parse(time ?? "") >= Date.parse(earliest);
  if (installed) {
    const time = await installed();
    return time && commitAt(github, head, isRecent(time) ? time : earliest);
  }
  const added = (await github.api.send("GET /commits", { sha: head, path: workflow, per_page: 100 })).at(-1);
  if (!added) return void 0;
  return isRecent(added.commit.committer?.date) ? added.sha : commitAt(github, head, earliest);
}

export {
  WORKFLOW_PATH,
  setUpAt
};
