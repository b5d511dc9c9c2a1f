import type { ChildProcessWithoutNullStreams } from "node:child_process";

export interface GitObject {
  oid: string;
  type: string;
  bytes: Buffer;
}

interface Request {
  names: readonly string[];
  found: (GitObject | undefined)[];
  resolve(found: (GitObject | undefined)[]): void;
  reject(error: unknown): void;
}

/** A running git process. `ended` is rejected if it fails. */
export type Running = { child: ChildProcessWithoutNullStreams; ended: Promise<void> };

const IDLE_MILLISECONDS = 500;

/** Answers every question about objects and refs through one `git cat-file --batch`, which ends when it is idle. */
export class ObjectReader {
  private readonly waiting: Request[] = [];
  private child?: ChildProcessWithoutNullStreams;
  private idle?: NodeJS.Timeout;

  constructor(private readonly start: () => Running) {}

  /** Undefined for a name that git does not know. */
  read(names: readonly string[]): Promise<(GitObject | undefined)[]> {
    if (names.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => this.send({ names, found: [], resolve, reject }));
  }

  close(): void {
    clearTimeout(this.idle);
    this.child?.stdin.end();
    this.child = undefined;
  }

  private send(request: Request): void {
    clearTimeout(this.idle);
    this.waiting.push(request);
    this.child ??= this.open();
    // A line end would split one question in two. Such a name is asked for as one that cannot exist.
    this.child.stdin.write(request.names.map((name) => (/[\0\r\n]/.test(name) ? "-\n" : `${name}\n`)).join(""));
  }

  private open(): ChildProcessWithoutNullStreams {
    const { child, ended } = this.start();
    let chunks: Buffer[] = [];
    let lacking = 0;
    child.stdout.on("data", (data: Buffer) => {
      chunks.push(data);
      lacking -= data.length;
      if (lacking > 0 || this.child !== child) return;
      const { rest, needed } = this.take(Buffer.concat(chunks));
      chunks = [rest];
      lacking = needed - rest.length;
    });
    ended.catch((error) => {
      if (this.child !== child) return;
      // Git stops at a question that it cannot answer. Those behind it go to a new process.
      this.child = undefined;
      const [failed, ...others] = this.waiting.splice(0);
      failed?.reject(error);
      for (const request of others) this.send({ ...request, found: [] });
    });
    return child;
  }

  /** Hands out the whole answers in `output`. `needed` is the size of the next one, if its header has come. */
  private take(output: Buffer): { rest: Buffer; needed: number } {
    for (let at = 0; ; ) {
      const start = output.indexOf(10, at) + 1;
      const [, oid, type = "", size] = /^([0-9a-f]+) (\w+) (\d+)\n$/.exec(output.toString("latin1", at, start)) ?? [];
      const end = oid ? start + Number(size) + 1 : start;
      if (start === 0 || end > output.length) return { rest: output.subarray(at), needed: end - at };
      this.answer(oid ? { oid, type, bytes: output.subarray(start, end - 1) } : undefined);
      at = end;
    }
  }

  private answer(object: GitObject | undefined): void {
    const [request] = this.waiting;
    if (!request || request.found.push(object) < request.names.length) return;
    this.waiting.shift();
    request.resolve(request.found);
    if (this.waiting.length === 0) this.idle = setTimeout(() => this.close(), IDLE_MILLISECONDS).unref();
  }
}
