// Compares the corrections that local git and GitHub's API give for the same PRs.
// usage: npx tsx bench/parity.ts GIT_DIR [HOW_MANY]
import { isDeepStrictEqual } from "node:util";
import { REPOSITORY, serveSandbox } from "../sandbox/server.js";
import type { History, Pull } from "../src/corrections/history.js";
import { reviewPull } from "../src/corrections/review.js";
import { InputError } from "../src/errors.js";
import { openRepository } from "../src/hosts/git/open.js";
import { createOctokit } from "../src/hosts/github/client.js";
import { createForge } from "../src/hosts/github/forge.js";
import { parseSettings } from "../src/settings/parse.js";

const [dir = ".", most = "500"] = process.argv.slice(2);
const [owner = "", repo = ""] = REPOSITORY.split("/");
const settings = parseSettings(undefined);
const local = await openRepository(dir);
const sandbox = await serveSandbox({ repositories: [{ name: REPOSITORY, dir }] });
const octokit = createOctokit({ token: "token", baseUrl: sandbox.url });

/** A PR past a limit has none. */
async function correctionsOf(history: History, pull: Pull) {
  try {
    return (await reviewPull(history, pull, settings)).corrections;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

const { pulls } = await local.mergedPulls();
const step = Math.max(1, Math.floor(pulls.length / Number(most)));
const sample = pulls.filter((_, at) => at % step === 0);
const requests = [];
let [corrections, differing] = [0, 0];
for (const pull of sample) {
  const { history } = createForge(octokit, { owner, repo, url: "" });
  const fromGit = await correctionsOf(local.history, pull);
  const fromApi = await correctionsOf(history, await history.pull(pull.number));
  requests.push(sandbox.requests.splice(0).length);
  corrections += fromGit.length;
  if (isDeepStrictEqual(fromGit, fromApi)) continue;
  differing++;
  console.log(`#${pull.number}: ${fromGit.length} corrections from git, ${fromApi.length} from the API`);
}
requests.sort((a, b) => a - b);
console.log(`${sample.length} PRs, ${corrections} corrections, ${differing} PRs differ`);
console.log(`Requests to read one PR: median ${requests[requests.length >> 1]}, most ${requests.at(-1)}`);
local.close();
await sandbox.close();
