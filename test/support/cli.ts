import { run } from "../../src/cli/run.js";

/** Runs the command line in this process, on `repo` if one is given. With `--json`, `json` is the parsed output. */
export async function codify(repo, args, env = {}) {
  const output = { stdout: "", stderr: "" };
  const stream = (name) => ({
    write(text) {
      output[name] += text;
    },
  });
  const code = await run([...args, ...(repo ? ["--repo", repo.dir ?? repo] : [])], {
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    env,
  });
  return { code, ...output, json: args.includes("--json") ? JSON.parse(output.stdout) : undefined };
}
