import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../src/errors.js";
import { REPOSITORY, serveSandbox } from "./server.js";

try {
  const { values } = parseArgs({ options: { repo: { type: "string" }, port: { type: "string", default: "0" } } });
  if (!values.repo || !/^\d+$/.test(values.port)) throw new Error("Give a git repository, and a number as the port.");
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  const dir = resolve(process.env.INIT_CWD ?? ".", values.repo);
  const { url } = await serveSandbox({ repositories: [{ name: REPOSITORY, dir }], port: Number(values.port) });
  console.log(`Serving ${REPOSITORY} at ${url}`);
} catch (error) {
  console.error(`${messageOf(error)}\nUsage: npm run -s sandbox -- --repo DIR [--port N]`);
  process.exitCode = 2;
}
