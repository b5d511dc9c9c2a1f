import Ajv from "ajv";
import addFormats from "ajv-formats";
import { isObjectType, parse, validate } from "graphql";
import { expect, test } from "vitest";
import { schema as sandboxSchema } from "../../sandbox/graphql/schema.js";
import { describedAs, graphqlSchema, resolved, tour } from "./descriptions.js";
import { lowerCaps, manyFiles } from "./support.js";

/** As JSON Schema. The sandbox may leave a field out, but not invent one or give it another type. */
function asSubset(given, open = false) {
  const { nullable, required, example, examples, properties, items, ...schema } = resolved(given);
  for (const key of ["allOf", "anyOf", "oneOf"]) {
    const options = schema[key]?.map((each) => asSubset(each, key === "allOf"));
    delete schema[key];
    if (options) schema[key === "allOf" ? key : "anyOf"] = options;
  }
  if (items) schema.items = asSubset(items);
  if (properties) {
    schema.properties = Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, asSubset(each)]));
    schema.additionalProperties ??= open;
  }
  return nullable ? { anyOf: [{ type: "null" }, schema] } : schema;
}

async function traffic() {
  const seen = [];
  const note = (request, { status, body }) =>
    seen.push({ request, status, body: JSON.parse(JSON.stringify(body ?? null)) });
  await tour(note, false);
  const { repo, sandbox } = await tour(note);
  lowerCaps({ treeEntries: 2 });
  const folders = Array.from({ length: 12 }, (_, at) => manyFiles(1, `part-${at}`));
  const { entries } = await sandbox.forge().tree(repo.commit(Object.assign({}, ...folders)));
  expect(entries.length).toBeGreaterThan(12);
  return seen;
}

test("each query is valid on GitHub, and each REST answer fits GitHub's description", async () => {
  const seen = await traffic();
  const queries = new Set(seen.flatMap(({ request }) => request.body?.query ?? []));
  for (const query of queries) expect.soft(validate(graphqlSchema, parse(query)).map(String), query).toEqual([]);
  for (const part of [
    "viewer",
    "history(",
    "pullRequest(",
    "changedFilesIfAvailable",
    "entries",
    "file(",
    "text",
    "diffHunk",
    "committedDate",
  ]) {
    expect([...queries].join(), "the tour makes each kind of query").toContain(part);
  }

  const ajv = addFormats(new Ajv({ strict: false, allErrors: true, logger: false }));
  const [checks, faults] = [new Map(), new Set()];
  for (const { request, status, body } of seen) {
    if (request.body?.query || status >= 300) continue;
    const { route, schema } = describedAs(request, status);
    if (!schema) faults.add(`${route} has no answer ${status}`);
    else if (!checks.has(route)) checks.set(route, ajv.compile(asSubset(schema)));
    const check = checks.get(route);
    if (!check || check(body)) continue;
    for (const { instancePath, message, params, keyword } of check.errors) {
      if (keyword === "anyOf" || params.type === "null") continue;
      faults.add(`${route} ${instancePath.replace(/\/\d+/g, "")} ${message} ${params.additionalProperty ?? ""}`);
    }
  }
  expect([...faults]).toEqual([]);
  expect(checks.size).toBeGreaterThan(25);
}, 600_000);

test("each field of the sandbox's GraphQL has GitHub's type", () => {
  const types = Object.values(sandboxSchema.getTypeMap())
    .filter(isObjectType)
    .filter(({ name }) => !name.startsWith("__"));
  const describe = (schema) =>
    types.flatMap((type) =>
      Object.keys(type.getFields()).map(
        (name) => `${type}.${name}: ${schema.getType(type.name)?.getFields()[name]?.type}`,
      ),
    );
  expect(describe(sandboxSchema)).toEqual(describe(graphqlSchema));
});
