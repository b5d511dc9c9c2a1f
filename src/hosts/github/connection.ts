import type { ChangedFile, Pull } from "../../corrections/history.js";
import { BlockedError } from "../../errors.js";
import type { Api } from "./api.js";
import { unseenStep } from "./blocked.js";
import { absentOn } from "./failure.js";
import { Graphql } from "./graphql.js";
import { Objects } from "./objects.js";
import type { PullParts, PullSize } from "./read-ahead.js";

/** One job's line to one repository, with what earlier answers have shown, so that nothing is asked twice. */
export class Connection {
  readonly graphql: Graphql;
  readonly objects: Objects;
  readonly writers = new Map<string, boolean>();
  /** The files of merged PRs that were listed together, by number. */
  readonly pullFiles = new Map<number, ChangedFile[]>();
  readonly pullSizes = new Map<number, PullSize>();
  readonly pullParts = new Map<Pull, Promise<PullParts>>();
  defaultBranchName: string | undefined;
  private self: Promise<string | undefined> | undefined;

  constructor(readonly api: Api) {
    this.graphql = new Graphql(api);
    this.objects = new Objects(api, this.graphql);
    this.defaultBranchName = api.repository.defaultBranch;
  }

  get fullName(): string {
    return `${this.api.repository.owner}/${this.api.repository.repo}`;
  }

  async defaultBranch(): Promise<string> {
    this.defaultBranchName ??= (await this.api.send("GET ", {}).catch(absentOn(404)))?.default_branch;
    if (!this.defaultBranchName) throw new BlockedError(unseenStep(this.fullName));
    return this.defaultBranchName;
  }

  /** The login that the token writes as. Undefined for a bot on a server with no GraphQL, where nothing tells. */
  login(): Promise<string | undefined> {
    this.self ??= this.askLogin();
    return this.self;
  }

  private async askLogin(): Promise<string | undefined> {
    const data = await this.graphql.query<{ viewer: { login: string } }>("query { viewer { login } }");
    if (data) return data.viewer.login;
    const ask = () => this.api.raw<{ login: string }>("GET /user", {});
    const user = await this.api.retrying(ask).catch((error) => absentOn(403, 404)(error.cause ?? error));
    return user?.data.login;
  }
}
