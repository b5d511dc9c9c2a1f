export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
}

export interface Io {
  stdout: Stream;
  stderr: Stream;
  env: Record<string, string | undefined>;
}

/** What a command gives: the object for `--json`, the text for people, and whether it found something. */
export interface Result {
  json: object;
  text: () => string;
  found?: boolean;
}

export interface CommonFlags {
  repo?: string;
  write?: boolean;
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, cyan: 36 } as const;

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** A file's text must not be able to drive the terminal. */
export const printable = (text: string): string => text.replace(/\r$/gm, "").replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");

export function painter({ stdout, env }: Io): Paint {
  const colour = !env.NO_COLOR && env.TERM !== "dumb" && (stdout.isTTY || (env.FORCE_COLOR ?? "0") !== "0");
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text));
}

const BAR = 30;

/** Draws on a terminal only. `done` clears the line. */
export function progressBar({ stderr }: Io) {
  const draw = (text: string) => stderr.isTTY && stderr.write(`\r\x1b[K${text}`);
  draw("Reading the history…");
  return {
    update(done: number, total: number) {
      const full = Math.round((BAR * done) / Math.max(total, 1));
      draw(`${"█".repeat(full)}${"░".repeat(BAR - full)} ${done}/${total} PRs${done === total ? ", learning…" : ""}`);
    },
    done: () => draw(""),
  };
}
