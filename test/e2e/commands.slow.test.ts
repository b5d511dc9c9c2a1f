import { expect, test } from "vitest";
import { bundled } from "../support/entries.js";
import { CHANGELOG, RULES, SKILL, termId } from "../support/handbook.js";
import { idIn, RELEASE, withAction } from "../support/lives.js";

const action = bundled("action");
const HUB = termId("GitHub");
const CAPTIONS = "End each image caption with a full stop.";
const ALT_TEXT = "Give each screenshot alt text.";
const [UPPER, LOWER] = ['Write "Internet", not "internet".', 'Write "internet", not "Internet".'];

test("a command in other words is obeyed, and a doubtful one gets a question", async () => {
  const { repo, say, pulls } = await withAction(action);
  expect(await say("/codify this please")).toContain(`Proposed for \`${SKILL}\`: Write "GitHub"`);
  const refs = repo.refs();
  expect(await say(`/codify rejct ${HUB}`)).toContain(`Did you mean \`/codify reject ${HUB}\`?`);
  expect(await say("/codify reject the GitHub one")).toMatch(`Did you mean this?\n\n- \`/codify reject ${HUB}\``);
  expect(await say(`/codify reject ${HUB.slice(0, 5)}`)).toContain(`Did you mean \`${HUB}\`?`);
  expect(repo.refs()).toBe(refs);
  expect(await say(`/codify remove ${HUB}`)).toContain("This rule is rejected");
  expect(await say("/codify that was not what I meant")).toContain("does not read as an instruction");
  expect(await pulls()).toEqual([]);
});

test("each rule of a comment is heard, and a bad command costs no other", async () => {
  const { say, proposed } = await withAction(action);
  const reply = await say(
    `/codify\n${CAPTIONS}\n/codify: ${ALT_TEXT}\n/codify reject 0a0a0a\n/codify s/whitelist/allowlist/`,
  );
  expect(reply.match(/Proposed for/g)).toHaveLength(3);
  expect(reply).toContain('No rule has the id "0a0a0a"');
  await say("/codify ## Tables\n- Give each table a header row.\n- Keep cells under ten words.");
  const skill = await proposed(SKILL);
  for (const rule of [CAPTIONS, ALT_TEXT, "Give each table a header row.", "Keep cells under ten words."])
    expect(skill).toContain(`- ${rule} <!--`);
  expect(skill).toMatch(/\| whitelist +\| allowlist <!--/);
});

test("a misspelt skill gets a question", async () => {
  const { say, pulls, proposed } = await withAction(action);
  expect(await say(`/codify --skill relase ${ALT_TEXT}`)).toContain("Did you mean `release`?");
  expect(await pulls()).toEqual([]);
  await say(`/codify ${ALT_TEXT} --skill release`);
  expect(await proposed(RELEASE)).toContain(ALT_TEXT);
});

test("a question waits through an unrelated rule, until its answer comes", async () => {
  const { repo, say } = await withAction(action);
  const waiting = idIn(await say("/codify Follow the latest accessibility standard."));
  expect(await say(`/codify ${CAPTIONS}`)).toContain(`/codify force ${waiting}`);
  await say("/codify Write better docs.");
  expect(await say("/codify force")).toContain("Did you mean one of these?");
  await say("/codify Follow WCAG 2.2 for accessibility.");
  expect(
    repo
      .ledger()
      .rules.map(({ rule, status }) => `${status}: ${rule.text}`)
      .sort(),
  ).toEqual(["pending: Write better docs.", `proposed: ${CAPTIONS}`, "proposed: Follow WCAG 2.2 for accessibility."]);
});

test.each([true, false])("a reversal is a conflict, and force replaces the old rule (merged: %s)", async (merged) => {
  const { repo, say, approve, proposed } = await withAction(action);
  const old = idIn(await say(`/codify ${UPPER}`));
  if (merged) await approve();
  const reply = await say(`/codify ${LOWER}`);
  expect(reply).toMatch(`Not added: ${LOWER}`);
  expect(reply).toContain(`It goes against \`${old}\`: ${UPPER}`);
  await say(/`(\/codify force \w+)`/.exec(reply)[1]);
  expect((await proposed(SKILL)).match(/^.*internet.*$/gim)).toEqual([expect.stringMatching(/Internet +\| internet/)]);
  expect(await proposed(RULES)).not.toContain(old);
  await approve();
  expect([repo.entry(old).status, repo.entry(idIn(reply)).status]).toEqual([
    merged ? "retired" : "rejected",
    "promoted",
  ]);
});

test.each([
  ["a merged rule", UPPER, LOWER, "Internet"],
  ["people's row", CAPTIONS, 'Write "e-mail", not "email".', "e-mail"],
])("rejecting the replacement of %s leaves things as they were", async (_, first, reversal, word) => {
  const { repo, say, approve, proposed, pulls } = await withAction(action);
  await say(`/codify ${first}`);
  await approve();
  const id = idIn(await say(`/codify ${reversal}`));
  await say("/codify force");
  expect((await proposed(SKILL)).match(new RegExp(`^.*${word}.*$`, "gm"))).toEqual([expect.stringContaining(id)]);
  expect((await pulls())[0].body).toMatch(/Replaced by rule|\*\*Replaces:\*\* `\| e-mail/);
  await say(`/codify reject ${id}`);
  expect([await pulls(), repo.git("diff", "main...codify/rules-2")]).toEqual([[], ""]);
});

test("force keeps a rule that is being retired", async () => {
  const { repo, say, approve, pulls } = await withAction(action);
  const id = idIn(await say(`/codify ${CAPTIONS}`));
  await approve();
  expect(await say(`/codify retire ${id}`)).toContain(`To keep it, comment \`/codify force ${id}\``);
  expect(await say(`/codify force ${id}`)).toContain("It stays");
  expect([await pulls(), repo.entry(id).status]).toEqual([[], "promoted"]);
  expect(repo.show("codify/rules-2", CHANGELOG)).toBe(repo.show("main", CHANGELOG));
});

test("a thread whose edit gives nothing gets the reason, and what to type", async () => {
  const { repo, sandbox, fire } = await withAction(action);
  const page = (words) => ({ "docs/a.md": `# Page\n\nThe tool reads ${words} when it starts up.\n` });
  const commits = ["the file and a list of hosts", "every host in the named file"];
  const [commit_id] = repo.pull(
    2,
    commits.map((words) => ({ by: "author", files: page(words) })),
    "open",
  );
  const root = await sandbox.reviewComment(2, { commit_id, path: "docs/a.md", line: 3 }, "This reads oddly.");
  const { id } = await sandbox.reviewComment(2, { in_reply_to: root.id }, "/codify");
  const comment = { id, body: "/codify", user: { login: "maintainer" }, in_reply_to_id: root.id };
  await fire("pull_request_review_comment", { action: "created", pull_request: { number: 2 }, comment });
  expect((await sandbox.call("GET /pulls/2/comments")).at(-1).body).toMatch(
    /No rule was added.*The edit fits no convention.*To state a rule, comment/s,
  );
});

test("skip withdraws the PR's stated rules, and names those that are merged", async () => {
  const { repo, say, approve, pulls } = await withAction(action);
  const merged = idIn(await say(`/codify ${ALT_TEXT}`));
  await approve();
  await say(`/codify ${CAPTIONS}`);
  expect(await say("/codify skip")).toMatch(new RegExp(`Withdrawn: ${CAPTIONS}.*/codify retire ${merged}`, "s"));
  expect([await pulls(), repo.ledger().rules.length]).toEqual([[], 1]);
});

test.each([true, false])("move takes a rule to another skill (merged: %s)", async (merged) => {
  const { say, approve, proposed } = await withAction(action);
  const id = idIn(await say(`/codify ${ALT_TEXT}`));
  if (merged) await approve();
  expect(await say(`/codify move ${id} relase`)).toContain("Did you mean `release`?");
  expect(await say(`/codify move ${id} to release`)).toContain(`\`${RELEASE}\`: ${ALT_TEXT}`);
  expect([await proposed(RELEASE), await proposed(SKILL)].map((text) => text.includes(id))).toEqual([true, false]);
});
