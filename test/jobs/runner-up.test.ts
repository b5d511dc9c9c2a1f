import { expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { onGitHub } from "../support/handbook.js";
import { skill } from "../support/skills.js";

const [IOS, WEB] = ["ios", "web"].map((name) => `.claude/skills/${name}-client/SKILL.md`);
const RULE = "Clear the client cache on logout.";

test("a close second is named, with the command that moves the rule there, until it is moved", async () => {
  const { repo, say, pulls } = await onGitHub({
    [IOS]: skill("# iOS\n\nText.\n", "ios-client", "Builds the iOS client and its cache."),
    [WEB]: skill("# Web\n\nText.\n", "web-client", "Builds the web client and its cache."),
    ".claude/skills/deploy/SKILL.md": skill("# Deploy\n", "deploy", "Deploys the site."),
    ".claude/skills/triage/SKILL.md": skill("# Triage\n", "triage", "Sorts new issues."),
  });
  const [{ id, target, runnerUp }] = (await codify(repo, ["add", RULE, "--json"])).json.rules;
  expect([target, runnerUp]).toEqual([IOS, WEB]);
  expect((await codify(repo, ["add", RULE])).stdout).toContain(`codify move ${id} ${WEB}`);

  repo.fixTerm(1, "GitHub", { count: 1 });
  await say(1, `/codify ${RULE}`);
  const [{ number, body }] = await pulls();
  expect(body).toContain(`/codify move ${id} ${WEB}`);
  await say(number, `/codify move ${id} ${WEB}`);
  const [moved] = await pulls();
  expect(moved.body).toContain(`**Where:** \`${WEB}\``);
  expect(moved.body).not.toContain("Close second");
});
