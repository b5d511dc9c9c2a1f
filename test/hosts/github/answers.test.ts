import nock from "nock";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { createOctokit } from "../../../src/hosts/github/client.js";
import { createForge } from "../../../src/hosts/github/forge.js";
import { newBranch } from "../../support/github.js";

// Answers that GitHub can give and the sandbox does not. Nothing leaves the process.
// Test files share a process, so nock must let go of the network afterwards.
beforeAll(() => {
  if (!nock.isActive()) nock.activate();
  nock.disableNetConnect();
});
afterAll(() => {
  nock.enableNetConnect();
  nock.restore();
});
afterEach(() => nock.cleanAll());

const baseUrl = "http://127.0.0.1";
const REPO = "/repos/sandbox/docs";
const [A, B] = ["a".repeat(40), "b".repeat(40)];
const forge = () =>
  createForge(
    createOctokit({ token: "token", baseUrl }),
    { owner: "sandbox", repo: "docs", url: "", defaultBranch: "main" },
    async () => {},
  );
const graphql = (answer, times = 1) => nock(baseUrl).post("/graphql").times(times).reply(200, answer);

test("sends the API version and the token, and outlasts a token that is too new", async () => {
  const reqheaders = { "x-github-api-version": "2022-11-28", authorization: "token token" };
  const path = `${REPO}/collaborators/maintainer/permission`;
  nock(baseUrl, { reqheaders }).get(path).reply(401, {}).get(path).reply(200, { permission: "admin" });
  expect(await forge().canWrite("maintainer")).toBe(true);
});

test("does not take a branch for missing when GraphQL failed to read it", async () => {
  graphql(
    { data: { repository: { r0: null } }, errors: [{ message: "Something went wrong", path: ["repository", "r0"] }] },
    4,
  );
  await expect(forge().branches([{ branch: "codify/ledger", paths: [] }])).rejects.toThrow("Something went wrong");
});

test("names the permission that GraphQL lacks", async () => {
  const denied = { type: "FORBIDDEN", message: "Resource not accessible by integration" };
  graphql({ data: { repository: { r0: null } }, errors: [{ ...denied, path: ["repository", "r0"] }] });
  await expect(forge().branches([{ branch: "HEAD", paths: [] }])).rejects.toThrow("`contents: read`");
  graphql({
    data: { repository: { object: null } },
    errors: [{ ...denied, path: ["repository", "associatedPullRequests"] }],
  });
  await expect(forge().mergedBetween(A, B)).rejects.toThrow("`pull-requests: read`");
});

test("keeps only this repository's PRs into the default branch, with logins as REST gives them", async () => {
  const pull = (number, more) => ({
    ...{ number, mergedAt: "2026-01-05T09:00:00Z", baseRefName: "main", repository: { nameWithOwner: "Sandbox/Docs" } },
    ...more,
  });
  const nodes = [
    pull(1, { author: null }),
    pull(2, { author: { __typename: "Bot", login: "copilot-swe-agent" } }),
    pull(3, { author: { __typename: "Bot", login: "updater" } }),
    pull(4, { baseRefName: "release" }),
    pull(5, { repository: { nameWithOwner: "upstream/docs" } }),
  ];
  graphql({ data: { repository: { c0: { associatedPullRequests: { nodes } } } } });
  const pulls = await forge().mergedBetween("0".repeat(40), B);
  expect(pulls.map(({ author }) => author)).toEqual(["ghost", "Copilot", "updater[bot]"]);
});

test("reads a PR whose author and fork were deleted", async () => {
  const json = {
    number: 1,
    state: "closed",
    user: null,
    labels: [],
    head: { sha: A, ref: "main", repo: null },
    base: {},
  };
  nock(baseUrl).get(`${REPO}/pulls/1`).reply(200, json);
  expect(await forge().history.pull(1)).toMatchObject({ author: "ghost", branch: undefined, state: "closed" });
});

test.each([
  [{ message: "Resource not accessible by integration" }, "Update branch"],
  [{ message: "Repository was archived so is read-only." }, "(Repository was archived so is read-only.). Lift"],
])("explains %o on a ref", async (answer, step) => {
  const accepted = { "x-accepted-github-permissions": "contents=write; contents=write,workflows=write" };
  nock(baseUrl)
    .get(`${REPO}/git/commits/${A}`)
    .reply(200, { tree: { sha: A } })
    .post(`${REPO}/git/commits`)
    .reply(201, { sha: B })
    .patch(/git\/refs/, { sha: B, force: false })
    .reply(403, answer, accepted);
  await expect(forge().commit({ ...newBranch(A, []), expected: A })).rejects.toThrow(step);
});
