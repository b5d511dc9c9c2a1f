import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";

export interface Merge {
  commit: string;
  /** The base branch's head just before. */
  onto: string | undefined;
  at: string;
}

/** An issue, or with `pull` a pull request. They share their numbers. */
export interface Item {
  number: number;
  title: string;
  body: string | null;
  /** Absent for a PR that comes from the history: the author of its first commit stands in. */
  user?: string;
  state: "open" | "closed";
  /** Who last closed it through the API. */
  closedBy?: string;
  labels: string[];
  /** Logins, and teams as `/slug`. */
  reviewers: string[];
  createdAt: string;
  updatedAt: string;
  pull?: {
    head: string;
    branch: string;
    /** The fork's owner, if the branch is in a fork. */
    fork?: string;
    base: string;
    /** The base branch's head when the PR was last open. */
    baseHead: string | undefined;
    merge?: Merge;
  };
}

export type PullItem = Item & Required<Pick<Item, "pull">>;

export const isPull = (item: Item | undefined): item is PullItem => item?.pull !== undefined;

/** Where an inline review comment is. */
export interface Place {
  path: string;
  commit: string;
  side: "LEFT" | "RIGHT";
  /** Absent for a comment on the whole file. */
  line?: number;
  startLine?: number;
  diffHunk: string;
}

export interface StoredComment {
  id: number;
  number: number;
  user: string;
  body: string;
  createdAt: string;
  updatedAt: string;
  reactions: { id: number; user: string; content: string }[];
  place?: Place;
  replyTo?: number;
}

/** What git does not hold. */
export interface State {
  lastId: number;
  /** Issues and PRs that were opened through the API. */
  opened: Item[];
  /** Changes made through the API to PRs that come from the history, by number. */
  edits: Record<number, Partial<Item>>;
  comments: StoredComment[];
  reviews: { id: number; number: number; user: string; body: string; state: string; at: string }[];
}

export function loadState(file: string): State {
  if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));
  return { lastId: 1_000, opened: [], edits: {}, comments: [], reviews: [] };
}

export function saveState(file: string, state: State): void {
  writeFileSync(`${file}.tmp`, JSON.stringify(state));
  renameSync(`${file}.tmp`, file);
}
