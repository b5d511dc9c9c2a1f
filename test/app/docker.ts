import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { basename, join, posix, resolve } from "node:path";
import { promisify } from "node:util";
import picomatch from "picomatch";
import { tempDir } from "../support/repo.js";

const linesOf = (path) =>
  readFileSync(path, "utf8")
    .replace(/\\\r?\n/g, " ")
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));

/** The last line of .dockerignore that matches a path, or a folder above it, decides. */
export function isInContext(path) {
  const matches = (glob) => picomatch.isMatch(path, [glob, `${glob}/**`], { dot: true });
  const last = linesOf(".dockerignore").findLast((line) => matches(line.replace(/^!/, "")));
  return !last || last.startsWith("!");
}

function copy(stage, stages, words) {
  const name = words[0].match(/^--from=(.+)/)?.[1];
  const from = name && stages.find((other) => other.name === name);
  const [target, sources] = [words.at(-1), words.slice(name ? 1 : 0, -1)];
  for (const source of sources) {
    const path = from ? join(from.root, source) : source;
    if (!existsSync(path) || (!from && !isInContext(source))) throw new Error(`COPY cannot find ${source}.`);
    const into = target.endsWith("/") && !statSync(path).isDirectory() ? target + basename(source) : target;
    cpSync(path, join(stage.root, posix.resolve(stage.workdir, into)), { recursive: true });
  }
}

/** The installed packages stand in for `npm ci`, which would need the network. */
async function run({ root, workdir, env }, script) {
  const cwd = join(root, workdir);
  if (!/^npm ci(?: --[\w-]+)*$/.test(script))
    return promisify(execFile)("sh", ["-c", script], { cwd, env: { PATH: process.env.PATH, ...env } });
  for (const file of ["package.json", "package-lock.json"]) statSync(join(cwd, file));
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));
}

/** Follows the Dockerfile with a folder for each stage, and gives the last. An instruction that it does not know fails. */
export async function replayDockerfile() {
  const stages = [];
  for (const line of linesOf("Dockerfile")) {
    const [instruction, ...words] = line.split(/\s+/);
    const [stage, rest] = [stages.at(-1), line.slice(instruction.length).trim()];
    const steps = {
      FROM: () => stages.push({ name: words[2], root: tempDir(), workdir: "/", env: {} }),
      WORKDIR() {
        stage.workdir = posix.resolve(stage.workdir, rest);
        mkdirSync(join(stage.root, stage.workdir), { recursive: true });
      },
      COPY: () => copy(stage, stages, words),
      RUN: () => run(stage, rest),
      ENV: () => Object.assign(stage.env, Object.fromEntries(words.map((pair) => pair.split("=")))),
      HEALTHCHECK: () => Object.assign(stage, { healthcheck: JSON.parse(rest.slice(rest.indexOf("["))) }),
      CMD: () => Object.assign(stage, { command: JSON.parse(rest) }),
      EXPOSE: () => Object.assign(stage, { exposed: rest }),
      USER() {},
    };
    if (!steps[instruction]) throw new Error(`${instruction} is not replayed yet.`);
    await steps[instruction]();
  }
  const image = stages.at(-1);
  return { ...image, cwd: join(image.root, image.workdir) };
}
