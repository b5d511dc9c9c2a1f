import type { Trigger } from "../jobs/trigger.js";

/** A trigger for one repository of one installation. Plain data, with no credentials. */
export interface Task {
  installation: number;
  repository: { owner: string; repo: string; url: string; defaultBranch?: string };
  trigger: Trigger;
}

/** Its message says why the queue can take no task, and is fit for anyone to read. */
export class QueueUnavailable extends Error {}

/** Runs each repository's tasks one at a time, in order. Equal tasks that wait together run once. */
export interface TaskQueue {
  add(task: Task): Promise<void>;
  /** How many repositories have a task that waits or runs. Rejects when the queue could not take a task. */
  busy(): Promise<number>;
  /** Resolves when this process has finished every task that nobody else will. */
  close(): Promise<void>;
}

export interface QueueOptions {
  /** Rejects if the task is worth another try. */
  perform(task: Task): Promise<void>;
  giveUp(task: Task): void;
  /** Before the first retry. Each later one waits twice as long. */
  retryMs: number;
}

/** One try and three retries. */
export const ATTEMPTS = 4;
export const REPOSITORIES_AT_ONCE = 8;

export const laneOf = ({ installation, repository }: Task): string =>
  `${installation}/${repository.owner}/${repository.repo}`.toLowerCase();

/** From a repository as webhooks and the API describe it. */
export function taskFor(
  installation: number,
  { full_name, html_url, default_branch }: { full_name: string; html_url: string; default_branch?: string },
  trigger: Trigger,
): Task {
  const [owner = "", repo = ""] = full_name.split("/");
  return { installation, repository: { owner, repo, url: html_url, defaultBranch: default_branch }, trigger };
}
