import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/errors.ts
var InputError = class extends Error {
};
var BlockedError = class extends Error {
};
var LockedError = class extends BlockedError {
};
var AllowanceError = class extends Error {
  constructor(resetAt) {
    super("The run's requests are spent.");
    this.resetAt = resetAt;
  }
  resetAt;
};
var StaleError = class extends Error {
};
var messageOf = (error) => error instanceof Error ? error.message : String(error);

export {
  InputError,
  BlockedError,
  LockedError,
  AllowanceError,
  StaleError,
  messageOf
};
