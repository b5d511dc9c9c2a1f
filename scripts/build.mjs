// usage: node scripts/build.mjs [FOLDER [cli|action]]
import { rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licensesOf } from "./licenses.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const [folder = join(root, "dist"), only] = process.argv.slice(2);
const outdir = resolve(folder);

/** Zod's messages in some fifty languages are half of its size, and every command would parse them. */
const englishZod = {
  name: "english-zod",
  setup: (bundler) =>
    bundler.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    })),
};

const shared = {
  absWorkingDir: root,
  outdir,
  bundle: true,
  // Its default entry is a UMD file whose `require` calls cannot be followed.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  plugins: [englishZod],
  metafile: true,
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as bundleRequire } from "node:module";\nconst require = bundleRequire(import.meta.url);',
  },
};

const bundles = {
  // Split, so that a command loads only the code that it runs.
  cli: {
    // The App starts its job thread from a file beside its own chunk.
    entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts", "chunks/job-thread": "src/app/job-thread.ts" },
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
  },
  action: { entryPoints: { action: "src/action/main.ts" } },
};

if (only !== "action") rmSync(join(outdir, "chunks"), { recursive: true, force: true });
const results = await Promise.all(
  (only ? [bundles[only]] : Object.values(bundles)).map((bundle) => build({ ...shared, ...bundle })),
);
writeFileSync(
  join(outdir, "licenses.txt"),
  licensesOf(
    root,
    results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  ),
);
