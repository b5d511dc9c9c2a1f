import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";

/** The user's own git settings must not change what the sandbox answers. */
export const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" };

interface Shell {
  input: number;
  output: number;
}

const SEPARATOR = randomUUID();
const END = randomUUID();
const chunk = Buffer.alloc(65_536);

let shell: Shell | undefined;

/** Named pipes can be read synchronously. The shell ends when this process does, since its input closes. */
function startShell(): Shell {
  const dir = mkdtempSync(join(tmpdir(), "codify-shell-"));
  const [input, output] = [join(dir, "input"), join(dir, "output")];
  execFileSync("mkfifo", [input, output]);
  spawn("sh", ["-c", 'exec sh <"$0" >"$1"', input, output], { env: GIT_ENV, stdio: "ignore" }).unref();
  const opened = { input: openSync(input, "w"), output: openSync(output, "r") };
  rmSync(dir, { recursive: true });
  return opened;
}

function quote(word: string): string {
  if (word.includes("\0")) throw new Error("An argument of git cannot hold a NUL character.");
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function readAnswer({ output }: Shell): string {
  const parts: Buffer[] = [];
  for (let tail = ""; tail !== END; ) {
    const size = readSync(output, chunk);
    if (size === 0) throw new Error("The shell that runs git has ended.");
    parts.push(Buffer.from(chunk.subarray(0, size)));
    tail = (tail + chunk.toString("latin1", Math.max(0, size - END.length), size)).slice(-END.length);
  }
  return Buffer.concat(parts).toString().slice(0, -END.length);
}

/**
 * Gives what git prints, or throws an error with its `status`, `stdout` and `stderr`.
 * One long-lived shell starts git, because forking Node takes several times as long as most git commands do.
 */
export function runGit(dir: string, args: readonly string[], env: Record<string, string> = {}): string {
  const variables = Object.entries(env).map(([name, value]) => `export ${quote(`${name}=${value}`)};`);
  const words = ["-C", dir, ...args].map((word) => quote(`${word}`));
  const command = `${variables.join(" ")} exec git ${words.join(" ")} </dev/null 2>&1 >&3`;
  shell ??= startShell();
  writeFileSync(shell.input, `{ said=$(${command}); } 3>&1; printf '${SEPARATOR}%s${SEPARATOR}%s${END}' $? "$said"\n`);
  const [stdout = "", status, stderr] = readAnswer(shell).split(SEPARATOR);
  if (status === "0") return stdout;
  throw Object.assign(new Error(`git ${args.join(" ")} failed: ${stderr}`), { status: Number(status), stdout, stderr });
}
