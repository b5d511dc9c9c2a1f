import { CommanderError } from "commander";
import { BlockedError, InputError, messageOf } from "../errors.js";
import { type Io, printable } from "./io.js";
import { createProgram } from "./program.js";

/** Gives the exit code: 0 done, 1 something was found, 2 bad use or bad input. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  const wantsJson = args.includes("--json");
  const printJson = (value: object) => io.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
  let code = 0;
  const program = createProgram(io, ({ json, text, found }) => {
    if (wantsJson) printJson(json);
    else io.stdout.write(`${text()}\n`);
    code = found ? 1 : 0;
  });
  try {
    await program.parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const expected = error instanceof InputError || error instanceof BlockedError || !(error instanceof Error);
    if (!(error instanceof CommanderError))
      io.stderr.write(`codify: ${printable(expected ? messageOf(error) : String(error.stack))}\n`);
    if (wantsJson) printJson({ error: messageOf(error) });
    return 2;
  }
}
