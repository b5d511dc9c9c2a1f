import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// package.json
var package_default = {
  name: "codify-corrections",
  version: "0.2.0",
  description: "Turns what reviewers correct in pull requests into rules in your review skills",
  license: "MIT",
  type: "module",
  engines: {
    node: ">=20"
  },
  bin: {
    codify: "dist/cli.js"
  },
  exports: {
    ".": {
      types: "./dist/types/index.d.ts",
      default: "./dist/index.js"
    },
    "./package.json": "./package.json"
  },
  files: [
    "dist",
    "skills",
    "action.yml",
    "app.yml",
    "codify.schema.json"
  ],
  scripts: {
    build: "node scripts/build.mjs && node scripts/types.mjs && tsx scripts/schema.ts && tsx scripts/conventions.ts",
    lint: "biome check --error-on-warnings",
    typecheck: "tsc",
    test: "vitest run --project quick",
    "test:slow": "vitest run --project slow",
    sandbox: "tsx sandbox/main.ts",
    bench: "tsx bench/main.ts"
  },
  dependencies: {
    zod: "^4.6.7"
  },
  devDependencies: {
    "@actions/core": "^3.0.1",
    "@actions/workflow-parser": "^0.3.61",
    "@ai-sdk/anthropic": "^3.0.140",
    "@ai-sdk/openai-compatible": "^2.0.92",
    "@biomejs/biome": "^2.6.11",
    "@microsoft/jest-sarif": "1.0.0-beta.0",
    "@octokit/auth-app": "^8.3.1",
    "@octokit/graphql-schema": "^16.0.0",
    "@octokit/openapi": "^24.0.0",
    "@octokit/rest": "^22.0.1",
    "@octokit/types": "^18.0.0",
    "@octokit/webhooks-examples": "^7.6.1",
    "@probot/get-private-key": "^2.1.1",
    "@secretlint/core": "12.0.0",
    "@secretlint/profiler": "12.0.0",
    "@secretlint/secretlint-rule-preset-recommend": "^12.0.0",
    "@types/mdast": "^4.0.4",
    "@types/node": "^20.19.43",
    "@types/picomatch": "^4.0.3",
    "@umbrelladocs/rdformat-validator": "1.0.1",
    ai: "^6.0.347",
    ajv: "^8.20.0",
    "ajv-formats": "^3.0.1",
    bullmq: "^6.7.12",
    commander: "^14.0.3",
    diff: "^9.0.0",
    emulate: "^0.12.2",
    esbuild: "^0.28.2",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "^1.0.16",
    graphql: "^16.15.0",
    ioredis: "^6.2.0",
    "jsonc-parser": "^3.3.1",
    "markdownlint-cli": "^0.48.0",
    minisearch: "^7.2.0",
    nock: "^14.0.17",
    "p-limit": "^7.3.3",
    "parse-diff": "^0.12.0",
    picomatch: "^4.0.7",
    pino: "^10.4.0",
    "pino-pretty": "^13.2.0",
    porter2: "^1.1.0",
    probot: "^14.3.2",
    re2js: "^2.10.0",
    "remark-frontmatter": "^5.0.0",
    "remark-gfm": "^4.0.1",
    "remark-parse": "^11.0.0",
    "smol-toml": "^1.9.1",
    tsx: "^4.23.16",
    typescript: "^7.1.2",
    undici: "^6.29.2",
    unified: "^11.0.5",
    vitest: "^4.1.12",
    yaml: "^2.9.1"
  }
};

export {
  package_default
};
