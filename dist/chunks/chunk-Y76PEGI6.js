import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  external_exports
} from "./chunk-Q524XIYM.js";

// src/learners/model/model.ts
var DEFAULT_OUTPUT_TOKENS = 4e3;
var modelMemorySchema = external_exports.object({
  /** The UTC day on which `tokens` were used. */
  day: external_exports.string().default(""),
  tokens: external_exports.int().default(0),
  /** The latest answers, oldest first. `key` stands for the corrections that were sent. */
  answers: external_exports.array(external_exports.object({ key: external_exports.string(), answer: external_exports.string() })).default([])
});

export {
  DEFAULT_OUTPUT_TOKENS,
  modelMemorySchema
};
