import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  InputError
} from "./chunk-JIHDAVLX.js";

// src/hosts/git/git.ts
import { spawn } from "node:child_process";

// src/hosts/git/object-reader.ts
var IDLE_MILLISECONDS = 500;
var ObjectReader = class {
  constructor(start) {
    this.start = start;
  }
  start;
  waiting = [];
  child;
  idle;
  /** Undefined for a name that git does not know. */
  read(names) {
    if (names.length === 0) return Promise.resolve([]);
    return new Promise((resolve2, reject) => this.send({ names, found: [], resolve: resolve2, reject }));
  }
  close() {
    clearTimeout(this.idle);
    this.child?.stdin.end();
    this.child = void 0;
  }
  send(request) {
    clearTimeout(this.idle);
    this.waiting.push(request);
    this.child ??= this.open();
    this.child.stdin.write(request.names.map((name) => /[\0\r\n]/.test(name) ? "-\n" : `${name}
`).join(""));
  }
  open() {
    const { child, ended } = this.start();
    let chunks = [];
    let lacking = 0;
    child.stdout.on("data", (data) => {
      chunks.push(data);
      lacking -= data.length;
      if (lacking > 0 || this.child !== child) return;
      const { rest, needed } = this.take(Buffer.concat(chunks));
      chunks = [rest];
      lacking = needed - rest.length;
    });
    ended.catch((error) => {
      if (this.child !== child) return;
      this.child = void 0;
      const [failed, ...others] = this.waiting.splice(0);
      failed?.reject(error);
      for (const request of others) this.send({ ...request, found: [] });
    });
    return child;
  }
  /** Hands out the whole answers in `output`. `needed` is the size of the next one, if its header has come. */
  take(output) {
    for (let at = 0; ; ) {
      const start = output.indexOf(10, at) + 1;
      const [, oid, type = "", size] = /^([0-9a-f]+) (\w+) (\d+)\n$/.exec(output.toString("latin1", at, start)) ?? [];
      const end = oid ? start + Number(size) + 1 : start;
      if (start === 0 || end > output.length) return { rest: output.subarray(at), needed: end - at };
      this.answer(oid ? { oid, type, bytes: output.subarray(start, end - 1) } : void 0);
      at = end;
    }
  }
  answer(object) {
    const [request] = this.waiting;
    if (!request || request.found.push(object) < request.names.length) return;
    this.waiting.shift();
    request.resolve(request.found);
    if (this.waiting.length === 0) this.idle = setTimeout(() => this.close(), IDLE_MILLISECONDS).unref();
  }
};

// src/hosts/git/git.ts
var SETTINGS = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=false",
  "core.splitIndex=false",
  "core.sparseCheckout=false",
  "core.warnAmbiguousRefs=false",
  "fetch.negotiationAlgorithm=noop",
  "maintenance.auto=false",
  "i18n.commitEncoding=UTF-8",
  "i18n.logOutputEncoding=UTF-8"
].flatMap((setting) => ["-c", setting]);
var INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|NAMESPACE|DIFF_OPTS|\w+_PATHSPECS)$/;
var GitError = class extends InputError {
};
var asInput = (lines) => lines.map((line) => `${line}
`).join("");
var Git = class {
  constructor(dir, clone = { remote: "origin", symlinks: true }) {
    this.dir = dir;
    this.clone = clone;
  }
  dir;
  clone;
  stopper = new AbortController();
  reader = new ObjectReader(() => this.start(["cat-file", "--batch"]));
  async bytes(args, options) {
    const output = [];
    await this.run(args, (data) => output.push(data), options);
    return Buffer.concat(output);
  }
  /** Reads each record that ends with a NUL while git writes the next. */
  async records(args, read, options) {
    const records = [];
    let rest = Buffer.alloc(0);
    const take = (data) => {
      const output = Buffer.concat([rest, data]);
      let at = 0;
      for (let end = output.indexOf(0); end >= 0; at = end + 1, end = output.indexOf(0, at))
        records.push(read(output.toString("utf8", at, end)));
      rest = output.subarray(at);
    };
    await this.run(args, take, options);
    return records;
  }
  /** By id, by revision or as `commit:path`. */
  objects(names) {
    return this.reader.read(names);
  }
  /** Without the last line end. */
  async text(args, options) {
    return (await this.bytes(args, options)).toString().replace(/\n$/, "");
  }
  /** The parts of an answer that was asked for with `-z`. */
  async fields(args, options) {
    return (await this.bytes(args, options)).toString().split("\0").slice(0, -1);
  }
  /** For a question that git answers with no by failing. */
  async ask(args) {
    try {
      return await this.text(args);
    } catch (error) {
      if (error instanceof GitError) return void 0;
      throw error;
    }
  }
  /** The commit that a revision names. */
  async resolve(revision) {
    try {
      return (await this.objects([`${revision}^{commit}`]))[0]?.oid;
    } catch (error) {
      if (error instanceof GitError) return void 0;
      throw error;
    }
  }
  /** Ends the processes that are still running. */
  close() {
    this.reader.close();
    this.stopper.abort();
  }
  run(args, take, { input = "", env } = {}) {
    const { child, ended } = this.start(args, env);
    child.stdout.on("data", take);
    child.stdin.end(input);
    return ended;
  }
  start(args, env) {
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
    const child = spawn("git", ["-C", this.dir, "--no-replace-objects", ...SETTINGS, ...args], {
      env: { ...inherited, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", GIT_FLUSH: "0", ...env },
      signal: this.stopper.signal
    });
    const complaints = [];
    child.stderr.on("data", (data) => complaints.push(data));
    child.stdin.on("error", () => {
    });
    const ended = new Promise((resolve2, reject) => {
      child.on("error", (error) => {
        reject(
          error.code === "ENOENT" ? new InputError("git was not found. Install it, and put it on the PATH.") : error
        );
      });
      child.on("close", (code) => {
        if (code === 0) resolve2();
        else
          reject(new GitError(`git ${args[0]} failed in ${this.dir}: ${Buffer.concat(complaints).toString().trim()}`));
      });
    });
    return { child, ended };
  }
};

// src/hosts/git/clone.ts
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
var KEYS = String.raw`^(user\.name|core\.symlinks|extensions\.partialclone|remote\..*)$`;
var isFalse = (value = "true") => /^(false|no|off|0|)$/i.test(value);
function webAddress(remote = "") {
  const match = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote);
  const host = match?.[1]?.replace(/^ssh\./, "").replace(/^github\.com-.*/, "github.com") ?? "";
  return /^github\.|\.ghe\.com$/.test(host) ? `https://${host}/${match?.[2]}` : void 0;
}
function remotesWith(config, name, test = () => true) {
  return config.filter(([key, value]) => key.startsWith("remote.") && key.endsWith(`.${name}`) && test(value)).map(([key]) => key.slice("remote.".length, -name.length - 1));
}
function remoteOfPulls(config) {
  const all = remotesWith(config, "url");
  const likeliest = [
    ...remotesWith(config, "fetch", (refspec) => refspec.includes("refs/pull/")),
    // Set by `gh repo set-default`.
    ...remotesWith(config, "gh-resolved", (value) => value === "base"),
    "upstream",
    "origin",
    ...all
  ];
  return likeliest.find((name) => all.includes(name)) ?? "origin";
}
async function readConfig(git) {
  const rows = (await git.ask(["config", "-z", "--get-regexp", KEYS]))?.split("\0") ?? [];
  return rows.map((row) => {
    const [key = "", value = "true"] = row.split("\n");
    return [key, value];
  });
}
async function locate(git) {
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
async function openClone(dir) {
  const git = new Git(resolve(dir));
  const [{ root, ...place }, config] = await Promise.all([locate(git), readConfig(git)]);
  const values = new Map(config);
  const remote = remoteOfPulls(config);
  const clone = {
    ...place,
    remote,
    url: webAddress(values.get(`remote.${remote}.url`)) ?? webAddress(values.get("remote.origin.url")),
    user: values.get("user.name"),
    symlinks: !isFalse(values.get("core.symlinks")),
    promisor: remotesWith(config, "promisor", (value) => !isFalse(value))[0] ?? values.get("extensions.partialclone")
  };
  return new Git(root, clone);
}

export {
  GitError,
  asInput,
  Git,
  openClone
};
