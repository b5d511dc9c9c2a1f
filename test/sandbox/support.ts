import { onTestFinished } from "vitest";
import { CAPS } from "../../sandbox/caps.js";
import { Repo } from "../support/repo.js";
import { startSandbox } from "../support/sandbox.js";

/** A repository with one page, its sandbox, and plain HTTP requests to it. */
export async function serve(files: object = { "page.md": "One\n" }, options = {}) {
  const repo = new Repo();
  const first = repo.commit(files);
  const sandbox = await startSandbox(repo.dir, options);

  async function http(route, body?, { token = "maintainer", ...headers } = {}) {
    const [method, path] = route.split(" ");
    const response = await fetch(`${sandbox.url}/repos/sandbox/docs${path}`, {
      method,
      body: body && JSON.stringify(body),
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
    const text = await response.text();
    const json = text && response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    return { status: response.status, link: response.headers.get("link"), text, json };
  }

  /** Commits to a branch with plain git, creating it from `main` if need be. */
  function push(branch, changes, commitOptions = {}) {
    repo.git("checkout", "-q", ...(repo.git("branch", "--list", branch) ? [] : ["-b"]), branch);
    const sha = repo.commit(changes, commitOptions);
    repo.git("checkout", "-q", "main");
    return sha;
  }

  return { repo, first, sandbox, http, push };
}

export function lowerCaps(caps: Partial<typeof CAPS>) {
  const usual = { ...CAPS };
  Object.assign(CAPS, caps);
  onTestFinished(() => void Object.assign(CAPS, usual));
}

export const manyFiles = (count, folder = "docs") =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${folder}/${at}.md`, `Page ${at} of ${folder}\n`]));

/** An author adds a page, and a reviewer changes it. */
export const twoCommits = (name) => [
  { by: "author", files: { [`${name}.md`]: `Draft of ${name}\n` }, message: `Add ${name}` },
  { by: "reviewer", files: { [`${name}.md`]: `Text of ${name}\n` }, message: `Fix ${name}` },
];
