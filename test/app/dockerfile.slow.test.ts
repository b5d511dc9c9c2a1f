import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { appEnv, deliver } from "../../sandbox/app.js";
import { mergeOf, origin } from "../../sandbox/payloads.js";
import { docsRepo, followUps, idle, mergeCorrection, startApp } from "../support/entries.js";
import { startSandbox } from "../support/sandbox.js";
import { isInContext, replayDockerfile } from "./docker.js";

test("the Dockerfile's steps give an App that learns a merge and passes its health check", async () => {
  const { cwd, env, exposed, command, healthcheck } = await replayDockerfile();
  expect([command, exposed]).toEqual([["node", expect.any(String), "serve"], env.PORT]);

  const repo = docsRepo();
  const sandbox = await startSandbox(repo.dir);
  // Outside a container, the image's own address would open the App to other machines.
  const app = await startApp(command[1], { ...env, ...appEnv(sandbox.url), HOST: "127.0.0.1", PORT: "0" }, cwd);
  mergeCorrection(repo, 1);
  expect(await deliver(app.url, "pull_request", { ...origin(), ...mergeOf(1) })).toBe(200);
  await idle(app);
  expect(await followUps(sandbox)).toMatchObject([{ state: "open" }]);

  const [program, ...args] = healthcheck;
  const options = { cwd, env: { PATH: process.env.PATH, PORT: new URL(app.url).port } };
  await expect(promisify(execFile)(program, args, options)).resolves.toBeDefined();
  expect(await app.stop()).toBe(0);
});

test("no secret is sent to the build", () => {
  expect([".env", "app.private-key.pem", ".git/config", "src/index.ts"].filter(isInContext)).toEqual(["src/index.ts"]);
});
