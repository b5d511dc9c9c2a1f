import { build } from "esbuild";
import { expect, test } from "vitest";

test("check loads neither the Markdown parser nor the search to run detectors", async () => {
  const entry = "src/cli/commands/check.ts";
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    packages: "external",
    platform: "node",
    write: false,
    metafile: true,
  });
  const loaded = new Set([entry]);
  for (const file of loaded) {
    for (const { path, kind } of metafile.inputs[file]?.imports ?? []) if (kind !== "dynamic-import") loaded.add(path);
  }
  expect(loaded).toContain("src/detect/detect.ts");
  expect([...loaded].filter((path) => /^(?:remark|unified|minisearch|@octokit|probot)/.test(path))).toEqual([]);
});
