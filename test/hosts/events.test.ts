import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { triggerFor } from "../../src/hosts/events.js";

const definitions = createRequire(import.meta.url)("@octokit/webhooks-examples");
const examplesOf = (event) => definitions.find(({ name }) => name === event).examples;
const kindOf = (event, payload) => triggerFor(event, payload).kind;

const repository = { full_name: "sandbox/docs", default_branch: "trunk" };
const [before, after] = ["a".repeat(40), "b".repeat(40)];
const bot = { login: "codify[bot]", type: "Bot" };

describe("a push", () => {
  test("to the default branch gives its range", () => {
    const payload = { ref: "refs/heads/trunk", before, after, repository };
    expect(triggerFor("push", payload)).toEqual({ kind: "push", before, after });
  });

  test.each([
    ["to another branch", { ref: "refs/heads/main" }, "ignored"],
    ["of a tag named like the default branch", { ref: "refs/tags/trunk" }, "ignored"],
    ["to the ledger", { ref: "refs/heads/codify/ledger" }, "ignored"],
    ["that deletes the follow-up branch", { ref: "refs/heads/codify/rules-1", deleted: true }, "ignored"],
    ["by a person to the follow-up branch", { ref: "refs/heads/codify/rules-1" }, "catch-up"],
    ["by Codify to the follow-up branch", { ref: "refs/heads/codify/rules-1", sender: bot }, "ignored"],
    ["that creates the default branch", { ref: "refs/heads/trunk", before: "0".repeat(40) }, "catch-up"],
    ["with no repository", { ref: "refs/heads/main", repository: undefined }, "push"],
    ["with no range", { before: undefined, after: undefined }, "catch-up"],
  ])("%s", (_, change, kind) => {
    expect(kindOf("push", { before, after, repository, ...change })).toBe(kind);
  });
});

describe("a PR", () => {
  const followUp = { ref: "codify/rules-1", repo: repository };

  test.each([
    ["merged", "closed", { merged: true, base: { ref: "trunk" } }, "merged"],
    ["merged into a release branch", "closed", { merged: true, base: { ref: "v1" } }, "ignored"],
    ["closed", "closed", { merged: false }, "ignored"],
    ["labelled after its merge", "labeled", { merged: true }, "ignored"],
    ["of ours, closed", "closed", { head: followUp }, "catch-up"],
    ["of ours, merged", "closed", { merged: true, head: followUp }, "catch-up"],
    ["of ours, pushed to", "synchronize", { head: followUp }, "catch-up"],
    ["of ours, opened", "opened", { head: followUp }, "ignored"],
    [
      "from a fork's branch named like ours",
      "closed",
      { head: { ...followUp, repo: { full_name: "a/b" } } },
      "ignored",
    ],
    ["from a deleted fork, merged", "closed", { merged: true, head: { ...followUp, repo: null } }, "merged"],
  ])("%s", (_, action, pull, kind) => {
    expect(kindOf("pull_request", { action, repository, pull_request: { number: 7, ...pull } })).toBe(kind);
  });
});

describe("a comment", () => {
  const comment = { id: 5, body: "/codify status", user: { login: "maintainer" } };
  const issue = { number: 7, pull_request: {} };

  test("on a PR carries its command", () => {
    expect(triggerFor("issue_comment", { action: "created", issue, comment })).toEqual({
      kind: "comment",
      comment: { id: 5, pull: 7, by: "maintainer", bot: false, body: "/codify status" },
    });
  });

  test.each([
    [undefined, 5],
    [2, 2],
  ])("inline, in reply to %s, is in thread %i", (in_reply_to_id, thread) => {
    const payload = { pull_request: { number: 7 }, comment: { ...comment, in_reply_to_id } };
    expect(triggerFor("pull_request_review_comment", payload)).toMatchObject({ comment: { pull: 7, thread } });
  });

  test.each([
    ["only a new comment", { action: "edited" }],
    ["not on a PR", { issue: { number: 7 } }],
    ["a bot", { comment: { ...comment, user: bot } }],
    ["a bot", { comment: { ...comment, user: { login: "Copilot", type: "Bot" } } }],
    ["no author", { comment: { ...comment, user: null } }],
    ["no command", { comment: { ...comment, body: "> /codify status" } }],
    ["no command", { comment: { ...comment, body: "```\n/codify status\n```" } }],
    ["`comment.id` is not in GitHub's form", { comment: { ...comment, id: "5" } }],
  ])("is dropped, saying: %s", (why, change) => {
    expect(triggerFor("issue_comment", { issue, comment, ...change }).why).toContain(why);
  });
});

test("a schedule promotes and a dispatch catches up, with no payload", () => {
  expect([kindOf("schedule", undefined), kindOf("workflow_dispatch", null)]).toEqual(["promote", "catch-up"]);
});

test("no payload throws", () => {
  const event = fc.constantFrom("push", "pull_request", "issue_comment", "pull_request_review_comment", "constructor");
  const payload = fc.dictionary(fc.constantFrom("ref", "action", "comment", "issue", "pull_request"), fc.jsonValue());
  const property = fc.property(event, fc.oneof(payload, fc.jsonValue()), (name, value) => Boolean(kindOf(name, value)));
  fc.assert(property, { seed: 1, numRuns: 300 });
});

describe("GitHub's example payloads", () => {
  test("are all understood, and only those of our events start a job", () => {
    const results = definitions.flatMap(({ name, examples }) =>
      examples.map((payload) => ({ name, ...triggerFor(name, payload) })),
    );
    expect(results.length).toBeGreaterThan(300);
    expect(results.filter(({ why }) => why?.includes("GitHub's form"))).toEqual([]);
    const started = results.filter(({ kind }) => kind !== "ignored").map(({ name }) => name);
    expect(new Set(started)).toEqual(new Set(["push", "workflow_dispatch"]));
  });

  test("give a merge once they say merged", () => {
    const closed = examplesOf("pull_request").filter(({ action }) => action === "closed");
    expect(closed).not.toEqual([]);
    for (const payload of closed) {
      const merged = { ...payload, pull_request: { ...payload.pull_request, merged: true } };
      expect(triggerFor("pull_request", merged)).toEqual({ kind: "merged", pull: payload.number });
    }
  });

  test.each(["issue_comment", "pull_request_review_comment"])("of %s give a command once they hold one", (event) => {
    for (const payload of examplesOf(event)) {
      const issue = payload.issue && { ...payload.issue, pull_request: {} };
      const trigger = triggerFor(event, { ...payload, issue, comment: { ...payload.comment, body: "/codify" } });
      const pull = (issue ?? payload.pull_request).number;
      const comment = { id: payload.comment.id, by: payload.comment.user.login, pull };
      expect(trigger).toMatchObject(payload.action === "created" ? { comment } : { kind: "ignored" });
    }
  });
});
