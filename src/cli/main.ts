#!/usr/bin/env node
import { run } from "./run.js";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

if (process.argv[2] === "backfill") (await import("./tune.js")).tuneForOneLongJob();

process.exitCode = await run(process.argv.slice(2), process);
