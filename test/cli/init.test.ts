import { expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { Handbook } from "../support/handbook.js";

const WORKFLOW = ".github/workflows/codify.yml";

test("init ends with the steps that are left, and drops those that are done", async () => {
  const repo = new Handbook();
  const steps = async (...args) => (await codify(repo, ["init", ...args])).stdout.split("\nNext:\n")[1];
  expect(await steps()).toMatch(/^1\. Run this again with --write.*YOUR_ORG.*Allow GitHub Actions.*dry-run/s);
  expect(await steps("--write")).toMatch(/^1\. .*YOUR_ORG/);
  repo.write({ [WORKFLOW]: repo.read(WORKFLOW).replace("YOUR_ORG/codify@COMMIT_SHA", "team/codify@v1") });
  expect(await steps()).toMatch(/^1\. Turn on "Allow GitHub Actions/);
});

test.each([
  [[], "self-hosted"],
  [["--no-enterprise-server"], "ubuntu-latest"],
])("init %j in a clone of an Enterprise Server runs on %s", async (flags, runner) => {
  const repo = new Handbook();
  repo.git("remote", "add", "origin", "git@git.example.com:team/docs.git");
  const { json } = await codify(repo, ["init", "--write", "--json", ...flags]);
  expect(repo.read(WORKFLOW)).toContain(`runs-on: ${runner}`);
  expect(json.next.join()).toContain("Allow GitHub Actions");
});
