import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

export const CLI = resolve(process.env.CODIFY_CLI ?? "dist/cli.js");

/** The `dist/cli.js` of an earlier release, to time beside this one. */
export const RELEASE = process.env.CODIFY_RELEASE && resolve(process.env.CODIFY_RELEASE);

const REPORT_MEMORY = `data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))`;

/** One run of a Node program: its wall time, its own peak memory, and what it printed. */
export function measure(args: readonly string[], cwd?: string) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
    cwd,
    // Node reads these certificates at every start, which would be timed too.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const seconds = Math.round(performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return { seconds, megabytes: Math.round(Number(/maxRSS (\d+)/.exec(stderr)?.[1]) / 1024), stdout };
}

export function median(runs: number, args: readonly string[], cwd?: string): number {
  const times = Array.from({ length: runs }, () => measure(args, cwd).seconds).sort((a, b) => a - b);
  return times[runs >> 1] ?? Number.NaN;
}

/** The median wall time of each program. They take turns, so that a change in the machine's load falls on all alike. */
export function sideBySide(runs: number, programs: readonly (readonly string[])[], cwd?: string): number[] {
  const rounds = Array.from({ length: runs }, () => programs.map((args) => measure(args, cwd).seconds));
  return programs.map((_, at) => rounds.map((round) => round[at] ?? 0).sort((a, b) => a - b)[runs >> 1] ?? Number.NaN);
}
