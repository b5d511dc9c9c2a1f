import { expect, test } from "vitest";
import { lowerCaps, manyFiles, serve } from "../../sandbox/support.js";
import { counted } from "../../support/github.js";

const FOLDERS = Object.assign({}, ...Array.from({ length: 30 }, (_, at) => manyFiles(2, `packages/${at}/a/b/c/d`)));

test.each([
  [true, 8],
  [false, 35],
])("with GraphQL %s, lists a truncated tree in %s requests, and the next by what differs", async (graphql, most) => {
  lowerCaps({ treeEntries: 20 });
  const { repo, first, sandbox } = await serve(FOLDERS, { graphql });
  const second = repo.commit({ "packages/7/new.md": "New\n" });
  const forge = sandbox.forge();
  for (const [commit, budget] of [
    [first, most],
    [second, 4],
  ]) {
    const { result, requests } = await counted(sandbox, () => forge.tree(commit));
    const listed = result.entries.map(({ mode, oid, path }) => `${mode} blob ${oid}\t${path}`);
    expect(listed).toEqual(repo.git("ls-tree", "-r", commit).split("\n"));
    expect(requests).toBeLessThanOrEqual(budget);
  }
});

test.each([
  [10, 6],
  [0, 90],
])("splits a query over a resource limit of %s fields, and never repeats it", async (graphqlFields, most) => {
  const pages = manyFiles(40);
  const { first, sandbox } = await serve(pages);
  lowerCaps({ graphqlFields });
  const wanted = Object.keys(pages).map((path) => ({ commit: first, path }));
  const { result, requests } = await counted(sandbox, () => sandbox.forge().history.files(wanted));
  expect([result.map(String), sandbox.waits]).toEqual([Object.values(pages), []]);
  expect(requests).toBeLessThanOrEqual(most);
});
