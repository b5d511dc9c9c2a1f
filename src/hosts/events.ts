import { z } from "zod";
import { parseCommand } from "../jobs/parse-command.js";
import { FOLLOW_UP_PREFIX, type Trigger } from "../jobs/trigger.js";

const user = z.object({ login: z.string(), type: z.string() }).partial();
const side = z.object({ ref: z.string(), repo: z.object({ full_name: z.string().optional() }).nullable() }).partial();

// Only what the entries read, and all of it optional: payloads differ by event, and people write short ones for tests.
const payloadSchema = z
  .object({
    action: z.string(),
    ref: z.string().nullable(),
    before: z.string(),
    after: z.string(),
    deleted: z.boolean(),
    inputs: z.record(z.string(), z.unknown()).nullable(),
    sender: user.nullable(),
    repository: z.object({ full_name: z.string(), default_branch: z.string() }).partial().nullable(),
    issue: z.object({ number: z.int(), pull_request: z.unknown() }).partial(),
    pull_request: z.object({ number: z.int(), merged: z.boolean().nullable(), head: side, base: side }).partial(),
    comment: z
      .object({ id: z.int(), body: z.string().nullable(), user: user.nullable(), in_reply_to_id: z.int().nullable() })
      .partial(),
  })
  .partial();

export type Payload = z.infer<typeof payloadSchema>;

/** An event that starts no job. `why` completes the sentence "Nothing to do: ...". */
export interface Ignored {
  kind: "ignored";
  why: string;
}

const CATCH_UP: Trigger = { kind: "catch-up" };
const ignored = (why: string): Ignored => ({ kind: "ignored", why });

const isBot = (who: Payload["sender"]): boolean => who?.type === "Bot" || Boolean(who?.login?.endsWith("[bot]"));

/** A payload that does not say gets a yes: a job reads only the default branch's merges anyway. */
function isDefaultBranch(branch: string | undefined, { repository }: Payload): boolean {
  return !branch || !repository?.default_branch || branch === repository.default_branch;
}

/** Codify's own pushes must not start another job. */
const onFollowUpPush = ({ sender }: Payload) =>
  isBot(sender) ? ignored("a bot pushed to the follow-up PR") : CATCH_UP;

function onPush(payload: Payload): Trigger | Ignored {
  const { ref, before, after, deleted } = payload;
  if (deleted || ref?.startsWith("refs/tags/")) return ignored("the push is of a tag, or deletes a branch");
  const branch = ref?.replace(/^refs\/heads\//, "");
  if (branch?.startsWith(FOLLOW_UP_PREFIX)) return onFollowUpPush(payload);
  if (!isDefaultBranch(branch, payload)) return ignored("the push is not to the default branch");
  // A new branch has no range: its `before` is all zeros.
  return before && after && !/^0+$/.test(before) ? { kind: "push", before, after } : CATCH_UP;
}

/** Whether the event's PR comes from a fork. A deleted fork is null. */
export function isFromFork({ pull_request, repository }: Payload): boolean {
  const repo = pull_request?.head?.repo;
  return repo === null || Boolean(repo?.full_name && repository?.full_name && repo.full_name !== repository.full_name);
}

/** Anyone can give a fork's branch our name. */
const isFollowUp = (payload: Payload): boolean =>
  Boolean(payload.pull_request?.head?.ref?.startsWith(FOLLOW_UP_PREFIX)) && !isFromFork(payload);

function onPull(payload: Payload): Trigger | Ignored {
  const { action = "closed", pull_request: pull } = payload;
  if (isFollowUp(payload) && (action === "closed" || action === "reopened")) return CATCH_UP;
  if (isFollowUp(payload) && action === "synchronize") return onFollowUpPush(payload);
  if (action !== "closed" || !pull?.merged || !pull.number) return ignored("no PR was merged");
  if (!isDefaultBranch(pull.base?.ref, payload)) return ignored("the PR was not merged into the default branch");
  return { kind: "merged", pull: pull.number };
}

function onComment(payload: Payload, pull: number | undefined, inline: boolean): Trigger | Ignored {
  const { action = "created", comment: { id, body, user, in_reply_to_id } = {} } = payload;
  if (action !== "created") return ignored("only a new comment is read for a command");
  if (!pull) return ignored("the comment is not on a PR");
  if (isBot(user)) return ignored("a bot wrote the comment");
  if (!id || !body || !parseCommand(body)) return ignored("the comment holds no command");
  if (!user?.login) return ignored("the comment has no author");
  const thread = inline ? { thread: in_reply_to_id ?? id } : {};
  return { kind: "comment", comment: { id, pull, by: user.login, bot: false, body, ...thread } };
}

const HANDLERS = new Map<string, (payload: Payload) => Trigger | Ignored>([
  ["push", onPush],
  ["pull_request", onPull],
  ["pull_request_target", onPull],
  ["issue_comment", (event) => onComment(event, event.issue?.pull_request ? event.issue.number : undefined, false)],
  ["pull_request_review_comment", (event) => onComment(event, event.pull_request?.number, true)],
  ["schedule", () => ({ kind: "promote" })],
  ["workflow_dispatch", () => CATCH_UP],
]);

/** What a webhook or a workflow's event asks for. Makes no request, and never throws. */
export function triggerFor(event: string, payload: unknown): Trigger | Ignored {
  const handler = HANDLERS.get(event);
  if (!handler) return ignored(`Codify does not run on the event "${event}"`);
  const parsed = payloadSchema.safeParse(payload ?? {});
  if (parsed.success) return handler(parsed.data);
  return ignored(`the event's \`${parsed.error.issues[0]?.path.join(".") || "payload"}\` is not in GitHub's form`);
}
