import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { bundled } from "../support/entries.js";
import { CHANGELOG, dropRule, RULES, SKILL } from "../support/handbook.js";
import { idIn, RELEASE, withAction } from "../support/lives.js";

const action = bundled("action");
const SWAP = "/codify s/whitelist/allowlist/";
const CAPTIONS = "/codify End each image caption with a full stop.";
const PAGE = { "docs/hosts.md": "# Hosts\n\nAdd the host to the whitelist.\n" };
const BRANCH = "codify/rules-1";
const reword = { [SKILL]: (text) => text.replace("allowlist", "allow list") };

async function withRule() {
  const github = await withAction(action, PAGE);
  const id = idIn(await github.say(SWAP));
  const [{ number }] = await github.pulls();
  const checkout = () => github.repo.git("reset", "-q", "--hard", "main");
  async function fixes() {
    checkout();
    return (await check({ repo: github.repo.dir })).findings.map(({ suggestion }) => suggestion);
  }
  return { ...github, id, number, fixes, checkout };
}

test("a rule is checked wherever its line is, and not once the line is deleted", async () => {
  const { repo, id, approve, fixes, fire, checkout } = await withRule();
  await approve();
  checkout();
  repo.pull(9, [{ by: "author", files: { "docs/new.md": "# New\n\nEdit the whitelist.\n" } }], "open");
  const checked = () => fire("pull_request", { pull_request: { number: 9 } }, { INPUT_MODE: "check" });
  const line = `- Write "allowlist", not "whitelist". <!--codify:${id}-->\n`;
  repo.edit("main", { [SKILL]: dropRule(id), [RELEASE]: (text) => text + line });
  expect([await fixes(), await checked()]).toEqual([["allowlist"], expect.stringContaining("1 finding ")]);
  repo.edit("main", { [RELEASE]: (text) => text.replace(line, "") });
  expect([await fixes(), await checked()]).toEqual([[], expect.stringMatching(/is no longer in.*0 findings/s)]);
});

test("a reworded row decides the fix, the CHANGELOG and the PR's body", async () => {
  const { repo, fire, proposed, pulls, approve, fixes } = await withRule();
  repo.edit(BRANCH, reword);
  await fire("workflow_dispatch", {});
  for (const text of [await proposed(RULES), await proposed(CHANGELOG), (await pulls())[0].body]) {
    expect(text).toContain("allow list");
    expect(text).not.toContain("allowlist");
  }
  await approve();
  expect([await fixes(), await pulls()]).toEqual([["allow list"], []]);
});

test("a row reworded just before the merge is followed at once, and a small PR mends the records", async () => {
  const { repo, approve, fixes, pulls } = await withRule();
  repo.edit(BRANCH, reword);
  await approve();
  expect(await fixes()).toEqual(["allow list"]);
  await approve();
  expect(repo.show("main", RULES) + repo.show("main", CHANGELOG)).not.toContain("allowlist");
  expect(await pulls()).toEqual([]);
});

test("a bot's close rejects nothing, and the next rule reopens the PR", async () => {
  const { repo, id, number, setState, pulls, say, fire } = await withRule();
  await setState(number, "closed", "stale[bot]");
  await fire("schedule", {});
  expect([repo.entry(id).status, await pulls()]).toEqual(["proposed", []]);
  await setState(number, "open");
  await setState(number, "closed", "stale[bot]");
  await say(CAPTIONS);
  expect(await pulls("all")).toMatchObject([{ number, state: "open", title: "Codify: add 2 review rules" }]);
});

test("reopening undoes a person's close, but not their command", async () => {
  const { repo, id, number, setState, pulls, say, approve } = await withRule();
  const other = idIn(await say(CAPTIONS));
  await setState(number, "closed");
  expect(repo.entry(id).status).toBe("rejected");
  await say(`/codify reject ${other}`);
  await setState(number, "open");
  expect(await pulls("all")).toMatchObject([{ number, title: "Codify: add 1 review rule" }]);
  await approve();
  expect([repo.entry(id).status, repo.entry(other).status]).toEqual(["promoted", "rejected"]);
});

test("a PR that is reopened after a newer one gives it its rules", async () => {
  const { id, number, setState, pulls, say, sandbox } = await withRule();
  await setState(number, "closed");
  await say(CAPTIONS);
  await setState(number, "open");
  const open = await pulls();
  expect(open).toMatchObject([{ title: "Codify: add 2 review rules", body: expect.stringContaining(id) }]);
  expect((await sandbox.call(`GET /pulls/${number}`)).body).toContain(`now in #${open[0].number}`);
});

test("with its ledger deleted, the PR still lists all that it changes", async () => {
  const { repo, id, say, pulls, approve } = await withRule();
  await approve();
  const second = idIn(await say(CAPTIONS));
  await say(`/codify retire ${id}`);
  repo.git("branch", "-D", "codify/ledger");
  const third = idIn(await say("/codify Number the steps of a procedure."));
  const [{ title, body }] = await pulls();
  expect(title).toBe("Codify: add 2 review rules, retire 1 review rule");
  for (const each of [id, second, third]) expect(body).toContain(each);
});
