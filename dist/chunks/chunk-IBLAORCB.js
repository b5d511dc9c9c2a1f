import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/jobs/trigger.ts
var FOLLOW_UP_PREFIX = "codify/rules-";

export {
  FOLLOW_UP_PREFIX
};
