import { parse } from "yaml";
import { runTrigger } from "../../src/hosts/run-trigger.js";
import { ruleId } from "../../src/ids.js";
import { Repo } from "./repo.js";
import { startSandbox } from "./sandbox.js";

export const SKILL = ".claude/skills/review-docs/SKILL.md";
export const CHANGELOG = ".claude/skills/review-docs/CHANGELOG.md";
export const RULES = ".codify/rules.yml";

export const SKILL_TEXT = `---
name: review-docs
description: Review pages for grammar, terminology and links.
version: 1.0.0
---

# Review docs

## Product names

- Spell each product as its maker does.
- Give a product its full name the first time.

## Links

- Make link text say where the link goes.
- Check that every link opens.
`;

export const termId = (term) => ruleId(`term:${term.toLowerCase()}`);

const miscased = (term) => term[0] + term.slice(1).toLowerCase();
const sentences = (word, count) =>
  Array.from({ length: count }, (_, at) => `Step ${"ABCDEFGH"[at]} sends the file to ${word} for the team.\n`).join(
    "\n",
  );

/** A docs repository with one review skill. */
export class Handbook extends Repo {
  constructor(files = {}) {
    super();
    this.commit({ [SKILL]: SKILL_TEXT, "docs/index.md": "# Handbook\n\nWelcome to the handbook.\n", ...files });
  }

  /** A PR in which a reviewer changes `wrong` to `right` on `count` lines. */
  correct(number, wrong, right, { count = 3, how = "squash" } = {}) {
    const path = `docs/page-${number}.md`;
    const commits = [
      { by: "author", files: { [path]: `# Page\n\n${sentences(wrong, count)}` } },
      { by: "reviewer", files: { [path]: `# Page\n\n${sentences(right, count)}` } },
    ];
    return this.pull(number, commits, how);
  }

  /** The same for a name such as `GitHub`, which the author wrote as `Github`. */
  fixTerm(number, term, options = {}) {
    return this.correct(number, miscased(term), term, options);
  }

  /** Undefined if the file is not there. */
  show(revision, path) {
    try {
      return `${this.git("show", `${revision}:${path}`)}\n`;
    } catch (error) {
      if (this.git("ls-tree", "--name-only", revision, "--", path)) throw error;
      return undefined;
    }
  }

  /** A person's commit on a branch. Each value is a function from the file's text to its new text. */
  edit(branch, changes) {
    this.git("checkout", "-q", branch);
    const files = Object.entries<(text: string) => string>(changes).map(([path, change]) => [
      path,
      change(this.show("HEAD", path) ?? ""),
    ]);
    const sha = this.commit(Object.fromEntries(files));
    this.git("checkout", "-q", this.branch);
    return sha;
  }

  refs() {
    return this.git("for-each-ref", "refs/heads");
  }

  ledger() {
    return parse(this.show("codify/ledger", "ledger.yml") ?? "");
  }

  entry(id) {
    return this.ledger().rules.find(({ rule }) => rule.id === id);
  }
}

export const dropRule = (id) => (text) => text.replace(new RegExp(`^.*<!-- codify:${id} -->.*\n`, "m"), "");

/** A handbook on the sandbox, and the ways to set Codify going on it. */
export async function onGitHub(files = {}) {
  const repo = new Handbook(files);
  const clock = { now: new Date("2026-01-05T12:00:00Z") };
  const sandbox = await startSandbox(repo.dir, { now: () => clock.now });
  const run = (trigger, options = {}) => runTrigger(sandbox.forge(), trigger, { now: clock.now, ...options });
  const push = (options = {}) =>
    run({ kind: "push", before: repo.git("rev-parse", "main^"), after: repo.tip("main") }, options);
  return {
    repo,
    sandbox,
    run,
    push,
    pulls: async (state = "open") =>
      (await sandbox.call(`GET /pulls?state=${state}`)).filter(({ head }) => head.ref.startsWith("codify/")),
    merge: (number) => sandbox.call(`PUT /pulls/${number}/merge`, { merge_method: "squash" }),

    /** Moves Codify's clock and the repository's. */
    wait(days) {
      clock.now = new Date(clock.now.getTime() + days * 86_400_000);
      repo.minutes += days * 24 * 60;
    },

    /** Comments on a PR, and gives Codify's replies there. */
    async say(pull, body, by = "maintainer") {
      await run({ kind: "comment", comment: await sandbox.comment(pull, body, by) });
      const comments = await sandbox.call(`GET /issues/${pull}/comments`);
      return comments.filter(({ user }) => user.type === "Bot").map((comment) => comment.body);
    },
  };
}
