import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { commentOf } from "../../sandbox/payloads.js";
import { onGitHub, SKILL, SKILL_TEXT } from "./handbook.js";
import { tempDir } from "./repo.js";

export const RELEASE = ".claude/skills/release/SKILL.md";

/** A review skill with a table of words, and a second skill. */
export const WITH_TABLE = {
  [SKILL]: `${SKILL_TEXT}\n## Word choice\n\n| Avoid | Use |\n| --- | --- |\n| utilize | use |\n| e-mail | email |\n`,
  [RELEASE]: "---\nname: release\ndescription: Cut a release.\n---\n\n# Release\n\n## Steps\n\n- Tag the commit.\n",
};

/** The handbook with an open PR 1, driven by events that go to the bundled Action at the path `action`. */
export async function withAction(action, files = {}) {
  const github = await onGitHub({ ...WITH_TABLE, ...files });
  const { repo, sandbox, pulls } = github;
  repo.fixTerm(1, "GitHub", { count: 1, how: "open" });
  const cwd = tempDir();

  async function fire(event, payload, inputs = {}) {
    writeFileSync(join(cwd, "event.json"), JSON.stringify(payload));
    const env = {
      GITHUB_API_URL: sandbox.url,
      GITHUB_REPOSITORY: "sandbox/docs",
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(cwd, "event.json"),
      INPUT_TOKEN: "token",
      ...inputs,
    };
    return (await promisify(execFile)(process.execPath, [action], { cwd, env })).stdout;
  }
  const push = () =>
    fire("push", { ref: "refs/heads/main", before: repo.git("rev-parse", "main^"), after: repo.tip("main") });

  return {
    ...github,
    fire,
    push,
    /** Gives Codify's reply. */
    async say(body, pull = 1) {
      await fire("issue_comment", commentOf(await sandbox.comment(pull, body)));
      return (await sandbox.call(`GET /issues/${pull}/comments`)).find(({ user }) => user.type === "Bot").body;
    },
    /** A file of the open follow-up PR. */
    proposed: async (path) => repo.show((await pulls())[0].head.ref, path),
    async approve() {
      await github.merge((await pulls())[0].number);
      await push();
    },
    async setState(number, state, by = "maintainer") {
      const pull_request = await sandbox.call(`PATCH /pulls/${number}`, { state }, by);
      return fire("pull_request", { action: state === "open" ? "reopened" : "closed", pull_request });
    },
  };
}

/** The first id in a reply. */
export const idIn = (reply) => /\(`([a-z0-9]{6})`\)/.exec(reply)[1];
