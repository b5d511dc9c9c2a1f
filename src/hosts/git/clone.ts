import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../errors.js";
import { type Clone, Git, GitError } from "./git.js";

const KEYS = String.raw`^(user\.name|core\.symlinks|extensions\.partialclone|remote\..*)$`;
const isFalse = (value = "true") => /^(false|no|off|0|)$/i.test(value);

type Config = [key: string, value: string][];

/** Without the user name, token or port that a remote's address may hold. */
function webAddress(remote = ""): string | undefined {
  const match = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote);
  const host = match?.[1]?.replace(/^ssh\./, "").replace(/^github\.com-.*/, "github.com") ?? "";
  return /^github\.|\.ghe\.com$/.test(host) ? `https://${host}/${match?.[2]}` : undefined;
}

function remotesWith(config: Config, name: string, test: (value: string) => boolean = () => true): string[] {
  return config
    .filter(([key, value]) => key.startsWith("remote.") && key.endsWith(`.${name}`) && test(value))
    .map(([key]) => key.slice("remote.".length, -name.length - 1));
}

/** In a fork's clone, origin is the fork, and the PRs are another remote's. */
function remoteOfPulls(config: Config): string {
  const all = remotesWith(config, "url");
  const likeliest = [
    ...remotesWith(config, "fetch", (refspec) => refspec.includes("refs/pull/")),
    // Set by `gh repo set-default`.
    ...remotesWith(config, "gh-resolved", (value) => value === "base"),
    "upstream",
    "origin",
    ...all,
  ];
  return likeliest.find((name) => all.includes(name)) ?? "origin";
}

async function readConfig(git: Git): Promise<Config> {
  const rows = (await git.ask(["config", "-z", "--get-regexp", KEYS]))?.split("\0") ?? [];
  return rows.map((row) => {
    const [key = "", value = "true"] = row.split("\n");
    return [key, value];
  });
}

async function locate(git: Git) {
  const questions = ["is-bare-repository", "is-inside-work-tree", "is-shallow-repository", "absolute-git-dir"];
  const outside = new InputError(`${git.dir} is not in a git repository. Run Codify in one, or name one with --repo.`);
  const answers = await git.text(["rev-parse", ...questions.map((one) => `--${one}`), "--show-cdup"]).catch((error) => {
    throw error instanceof GitError && /not a git repository|cannot change to/.test(error.message) ? outside : error;
  });
  const [bare, inside, shallow, gitDir = "", up = ""] = answers.split("\n");
  if (bare !== "true" && inside !== "true") throw outside;
  const root = bare === "true" ? gitDir : resolve(realpathSync.native(git.dir), up);
  return { root, gitDir, bare: bare === "true", shallow: shallow === "true" };
}

/** Git at the root of the repository that holds `dir`. */
export async function openClone(dir: string): Promise<Git> {
  const git = new Git(resolve(dir));
  const [{ root, ...place }, config] = await Promise.all([locate(git), readConfig(git)]);
  const values = new Map(config);
  const remote = remoteOfPulls(config);
  const clone: Clone = {
    ...place,
    remote,
    url: webAddress(values.get(`remote.${remote}.url`)) ?? webAddress(values.get("remote.origin.url")),
    user: values.get("user.name"),
    symlinks: !isFalse(values.get("core.symlinks")),
    promisor: remotesWith(config, "promisor", (value) => !isFalse(value))[0] ?? values.get("extensions.partialclone"),
  };
  return new Git(root, clone);
}
