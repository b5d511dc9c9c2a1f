import { getNamedType, getNullableType, isListType, isNonNullType, parse } from "graphql";
import { expect, test } from "vitest";
import { describedAs, graphqlSchema, resolved, tour } from "../../sandbox/descriptions.js";
import { copyOf, lastPush, SETTINGS } from "../../support/faults.js";
import { onGitHub, termId } from "../../support/handbook.js";

/** Is given each place in an answer where GitHub allows null. */
type Visit = (name: string, holder: object, key: string | number) => void;

function walkRest(given, value, visit: Visit) {
  const schema = resolved(given);
  if (!schema || !value || typeof value !== "object") return;
  for (const option of [schema.allOf, schema.anyOf, schema.oneOf].flat()) walkRest(option, value, visit);
  if (Array.isArray(value)) return value.forEach((item) => void walkRest(schema.items, item, visit));
  for (const key of Object.keys(value)) {
    const field = resolved(schema.properties?.[key]);
    walkRest(field, value[key], visit);
    if (field?.nullable) visit(key, value, key);
  }
}

function walkGraphql(type, { selections }, value, visit: Visit) {
  for (const { kind, typeCondition, selectionSet, name, alias } of value ? selections : []) {
    if (kind === "InlineFragment") {
      walkGraphql(graphqlSchema.getType(typeCondition.name.value), selectionSet, value, visit);
      continue;
    }
    const [key, field] = [(alias ?? name).value, type.getFields()[name.value]];
    if (!field || !value[key]) continue;
    const list = getNullableType(field.type);
    for (const [at, item] of [value[key]].flat().entries()) {
      if (selectionSet) walkGraphql(getNamedType(list), selectionSet, item, visit);
      if (isListType(list) && !isNonNullType(list.ofType)) visit(`${type}.${name.value}[]`, value[key], at);
    }
    if (!isNonNullType(field.type)) visit(`${type}.${name.value}`, value, key);
  }
}

const visiting = (visit: Visit) => (request, answer) => {
  if (answer.status >= 300 || !answer.body) return;
  answer.body = JSON.parse(JSON.stringify(answer.body));
  const { query } = request.body;
  if (!query) return walkRest(describedAs(request, answer.status).schema, answer.body, visit);
  walkGraphql(graphqlSchema.getQueryType(), parse(query).definitions[0].selectionSet, answer.body.data, visit);
};

/** Null here says that the thing does not exist or is not merged, which other tests cover. */
const ABSENCE = /^(?:Query\.repository|Repository\.(?:defaultBranchRef|ref|object)|Commit\.file|.*merged_?at)$/i;

const nulling = (chosen) => visiting((name, holder, key) => chosen(name) && Object.assign(holder, { [key]: null }));

test("a merge is learned with null in any one field that may be null", async () => {
  const { repo, sandbox, push } = await onGitHub(SETTINGS);
  repo.fixTerm(1, "GitLab");
  await push();
  const page = (at) => ({ [`docs/${at}.md`]: `# Page\n\nStep ${at} is to open Github.\n` });
  const fix = (at) => ({ [`docs/${at}.md`]: `# Page\n\nStep ${at} is to open GitHub.\n` });
  const steps = ["one", "two", "three"];
  const [commit_id] = repo.pull(2, [
    { by: "author", files: Object.assign({}, ...steps.map(page)) },
    ...steps.map((at) => ({ by: "reviewer", files: fix(at) })),
  ]);
  await sandbox.reviewComment(2, { commit_id, path: "docs/one.md", line: 3 }, "That is how its maker spells it.");
  await sandbox.call("POST /issues/2/labels", { labels: ["docs"] });
  repo.pull(3, [{ by: "author", files: { "main.c": "int main;\n" } }]);

  async function learn(intercept) {
    const copy = await copyOf(repo, lastPush(repo), { intercept });
    const { rules, skipped } = await copy.run();
    await copy.sandbox.close();
    return [rules.map(({ id }) => id), skipped.filter(({ reason }) => reason === "unreadable")];
  }

  const names = new Set<string>();
  const expected = await learn(visiting((name) => names.add(name)));
  expect([expected, names.size > 30]).toEqual([[[termId("GitHub")], []], true]);
  for (const name of [...names].filter((name) => !ABSENCE.test(name))) {
    expect.soft(await learn(nulling((each) => each === name)).catch(String), name).toEqual(expected);
  }
}, 900_000);

test("every kind of job runs with null in all the REST fields that may be null", async () => {
  const { repo } = await tour(nulling((name) => !name.includes(".") && !ABSENCE.test(name)));
  expect(repo.ledger().seen).toBe("1-4");
}, 900_000);
