import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../src/errors.js";
import { REPOSITORY, serveSandbox } from "./server.js";

const count = { type: "string", default: "0" } as const;

try {
  const { values } = parseArgs({ options: { repo: { type: "string" }, port: count, lag: count, hourly: count } });
  if (!values.repo || !/^\d+$/.test(values.port + values.lag + values.hourly))
    throw new Error("Give a git repository, and numbers as the port, the lag and the hourly limit.");
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  const dir = resolve(process.env.INIT_CWD ?? ".", values.repo);
  const { url } = await serveSandbox({
    repositories: [{ name: REPOSITORY, dir }],
    port: Number(values.port),
    lag: Number(values.lag),
    hourly: Number(values.hourly),
  });
  console.log(`Serving ${REPOSITORY} at ${url}`);
} catch (error) {
  console.error(`${messageOf(error)}\nUsage: npm run -s sandbox -- --repo DIR [--port N] [--lag N] [--hourly N]`);
  process.exitCode = 2;
}
