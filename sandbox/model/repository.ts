import { join } from "node:path";
import { type GitCommit, readCommit, timestamp } from "../git/commits.js";
import { Git } from "../git/git.js";
import { Objects } from "../git/objects.js";
import { Refs } from "../git/refs.js";
import { found } from "../http.js";
import { derivePulls, followBranch } from "./derive.js";
import { type Holders, readHolders } from "./holders.js";
import { Lag } from "./lag.js";
import { Mainline } from "./mainline.js";
import { isBot } from "./people.js";
import { type Item, isPull, loadState, type PullItem, type State, saveState } from "./state.js";

/** Far from the numbers that people give to the PRs that they make with plain git. */
const FIRST_NUMBER = 100_001;

export interface RepositoryOptions {
  /** As `owner/name`. */
  name: string;
  dir: string;
  /** The App's installation that holds it. */
  installation?: number;
}

/** One git directory, seen as a GitHub repository. */
export class Repository {
  readonly fullName: string;
  readonly owner: string;
  readonly installation: number;
  readonly git: Git;
  readonly objects: Objects;
  readonly refs: Refs;
  readonly state: State;
  /** The first author of each range of commits that was asked for, since finding one starts a process. */
  readonly authors = new Map<string, string>();
  /** The PRs whose diff GitHub cannot make. */
  readonly slowDiffs = new Set<number>();
  readonly lag = new Lag();
  /** When the App was installed. */
  readonly installedAt: string;
  defaultBranch = "";
  items = new Map<number, Item>();
  private readonly stateFile: string;
  private readonly mainlines = new Map<string, Mainline>();
  private knownHolders: Promise<Holders> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly id: number,
    options: RepositoryOptions,
    private readonly clock: () => Date,
  ) {
    this.fullName = options.name;
    this.owner = options.name.split("/", 1)[0] ?? "";
    this.installation = options.installation ?? 1;
    this.installedAt = this.now();
    this.git = new Git(options.dir);
    this.stateFile = join(this.git.dir, "sandbox.json");
    this.state = loadState(this.stateFile);
    this.objects = new Objects(this.git.dir);
    this.refs = new Refs(this.git);
  }

  /** Runs one request at a time, on refs and PRs that are up to date. */
  serve<T>(work: () => Promise<T> | T): Promise<T> {
    const result = this.queue.then(() => this.refresh()).then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  async refresh(): Promise<void> {
    this.defaultBranch ||= /^refs\/heads\/(.+)/.exec(await this.refs.current())?.[1] ?? "main";
    if (!(await this.refs.refresh())) return;
    this.knownHolders = undefined;
    const open = this.state.opened.filter(isPull).filter(({ state }) => state === "open");
    for (const item of open) await followBranch(this, item);
    if (open.length > 0) this.save();
    this.items = new Map([...(await derivePulls(this)), ...this.state.opened].map((item) => [item.number, item]));
  }

  async mainline(branch: string): Promise<Mainline> {
    const tip = this.refs.branch(branch);
    const known = this.mainlines.get(branch);
    const mainline = known && known.tip === tip ? known : await Mainline.read(this.git, tip);
    this.mainlines.set(branch, mainline);
    return mainline;
  }

  holders(): Promise<Holders> {
    this.knownHolders ??= readHolders(this);
    return this.knownHolders;
  }

  now(): string {
    return timestamp(this.clock());
  }

  /** The id that a branch, tag or ref name stands for. Anything else is taken to be an id already. */
  resolve(name: string): string {
    if (name === "HEAD") return this.refs.branch(this.defaultBranch) ?? name;
    const ref = ["", "refs/", "refs/heads/", "refs/tags/"].find((prefix) => this.refs.all.has(prefix + name));
    return this.refs.all.get(`${ref}${name}`) ?? name;
  }

  async commit(name: string): Promise<GitCommit> {
    return found(await readCommit(this.objects, this.resolve(name)));
  }

  pulls(): PullItem[] {
    return [...this.items.values()].filter(isPull);
  }

  pull(number: string | number): PullItem {
    const item = this.items.get(Number(number));
    return found(isPull(item) ? item : undefined);
  }

  /** A PR as a bot's read shows it. People's requests meet no lag. */
  lagging(item: PullItem, { login }: { login: string }): PullItem {
    return isBot(login) ? this.lag.pull(item, this.refs.branch(item.pull.base)) : item;
  }

  /** The same for a branch. */
  laggingBranch(name: string, { login }: { login: string }): string | undefined {
    return isBot(login) ? this.lag.ref(`refs/heads/${name}`, this.refs.branch(name)) : this.refs.branch(name);
  }

  open<T extends Pick<Item, "title" | "body" | "user" | "labels" | "pull">>(fields: T): T & Item {
    let number = FIRST_NUMBER;
    while (this.items.has(number)) number++;
    const now = this.now();
    const item = { ...fields, number, state: "open" as const, reviewers: [], createdAt: now, updatedAt: now };
    this.state.opened.push(item);
    this.items.set(number, item);
    return item;
  }

  edit(item: Item, change: Partial<Item>): void {
    const stamped = { ...change, updatedAt: this.now() };
    Object.assign(item, stamped);
    if (!this.state.opened.includes(item))
      this.state.edits[item.number] = { ...this.state.edits[item.number], ...stamped };
  }

  save(): void {
    saveState(this.stateFile, this.state);
  }

  async close(): Promise<void> {
    await this.queue;
    this.objects.close();
  }
}
