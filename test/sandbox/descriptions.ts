import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema } from "graphql";
import { runTrigger } from "../../src/hosts/run-trigger.js";
import { lastPush, SETTINGS } from "../support/faults.js";
import { Handbook } from "../support/handbook.js";
import { startSandbox } from "../support/sandbox.js";

const packageFile = (name, path) => readFileSync(join("node_modules", name, path), "utf8");

/** GitHub's own descriptions of its two APIs. */
export const graphqlSchema = buildSchema(packageFile("@octokit/graphql-schema", "schema.graphql"), {
  assumeValid: true,
});
export const openapi = JSON.parse(packageFile("@octokit/openapi", "generated/api.github.com.json"));

export const resolved = (schema) =>
  schema?.$ref
    ? resolved(
        schema.$ref
          .slice(2)
          .split("/")
          .reduce((part, key) => part[key], openapi),
      )
    : schema;

/** Those with the most fixed text come first. A ref's name may hold slashes. */
const OPERATIONS = Object.keys(openapi.paths)
  .map((template) => ({
    template,
    fixed: template.replace(/\{.*?\}/g, "").length,
    pattern: new RegExp(`^${template.replace(/\{.*?\}/g, "[^/]+")}$`),
  }))
  .sort((a, b) => b.fixed - a.fixed);

/** The route that a REST request is for, and the schema of an answer with that status. */
export function describedAs({ method, url }, status) {
  const verb = method.toLowerCase();
  const { template } =
    OPERATIONS.find(({ template, pattern }) => openapi.paths[template][verb] && pattern.test(url.pathname)) ?? {};
  const response = resolved(openapi.paths[template]?.[verb].responses[status]);
  return { route: `${method} ${template ?? url.pathname}`, schema: response?.content?.["application/json"].schema };
}

/** A repository's life with Codify, which makes each kind of request. `intercept` sees the answers. */
export async function tour(intercept, graphql = true) {
  const now = new Date("2026-01-05T15:00:00Z");
  const repo = new Handbook({ ...SETTINGS, ".github/workflows/codify.yml": "name: Codify\n" });
  const sandbox = await startSandbox(repo.dir, { now: () => now, intercept, graphql });
  const run = (trigger) => runTrigger(sandbox.forge(), trigger, { now });
  const page = (name) => ({ "docs/steps.md": `# Steps\n\nSign in to ${name} first.\n` });

  repo.pull(
    1,
    ["Gitlab", "GitLab", "GitLab today", "GitLab now"].map((name, at) => ({
      by: at ? "reviewer" : "author",
      files: page(name),
    })),
  );
  const [commit_id] = repo.fixTerm(2, "GitHub");
  const inline = await sandbox.reviewComment(2, { commit_id, path: "docs/page-2.md", line: 3 }, "/codify status");
  await run(lastPush(repo));
  repo.fixTerm(3, "PowerShell");
  await run(lastPush(repo));
  await run({ kind: "comment", comment: inline });
  await run({ kind: "comment", comment: await sandbox.comment(3, "/codify") });
  await run({ kind: "comment", comment: await sandbox.comment(3, "/codify status") });
  await sandbox.call("PATCH /pulls/100001", { state: "closed" });
  repo.fixTerm(4, "WordPress", { count: 2 });
  await run({ kind: "promote" });
  await sandbox.call("POST /pulls/1/reviews", { body: "Thank you." });
  await run({ kind: "backfill" });
  await sandbox.forge().readiness();
  return { repo, sandbox };
}
