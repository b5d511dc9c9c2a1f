import type { Probot } from "probot";
import { triggerFor } from "../hosts/events.js";
import { type TaskQueue, taskFor } from "./task.js";

/** app.yml subscribes to these. */
export const EVENTS = ["push", "pull_request", "issue_comment", "pull_request_review_comment"] as const;

/** Probot has checked the signature by now, and answers as soon as the task is queued. */
export function queueDeliveries(app: Probot, queue: Pick<TaskQueue, "add">): void {
  app.on([...EVENTS], async ({ name, payload, log }) => {
    const trigger = triggerFor(name, payload);
    if (trigger.kind === "ignored") return log.debug(`Nothing to do: ${trigger.why}.`);
    const installation = "installation" in payload ? payload.installation?.id : undefined;
    if (!installation || !payload.repository?.full_name) {
      return log.warn("The delivery names no installation or no repository. Only the App's own webhook is served.");
    }
    await queue.add(taskFor(installation, payload.repository, trigger));
  });
}
