import type { Probot } from "probot";
import { messageOf } from "../errors.js";
import { headline } from "../report/headline.js";
import { oneLine } from "../text/inert.js";
import type { QueueOptions, Task } from "./task.js";
import type { JobResult, JobThread } from "./thread.js";

const UNINSTALLED = "The App is suspended or no longer installed here, or the repository was renamed.";
const REFUSALS: Record<number, string> = { 403: UNINSTALLED, 404: UNINSTALLED, 422: UNINSTALLED };

export function describeFailure(error: unknown): string {
  const remedy = " Check that APP_ID and the private key belong to one App, and that this machine's clock is right.";
  return `${messageOf(error)}${statusOf(error) === 401 ? remedy : ""}`;
}

const statusOf = (error: unknown): number => Number((error as { status?: number } | undefined)?.status);

/** How a queue runs a task, and logs what came of it. */
export function performer(app: Probot, thread: JobThread, baseUrl: string): Pick<QueueOptions, "perform" | "giveUp"> {
  const logFor = ({ installation, repository: { owner, repo }, trigger }: Task) =>
    app.log.child({ name: "job", installation, repository: `${owner}/${repo}`, trigger: trigger.kind });

  async function run(task: Task): Promise<JobResult> {
    try {
      // A token for this one repository: no fault in a job can touch another.
      const { data } = await (await app.auth()).rest.apps.createInstallationAccessToken({
        installation_id: task.installation,
        repositories: [task.repository.repo],
      });
      return await thread.run({ task, token: data.token, baseUrl });
    } catch (error) {
      const refused = /rate limit/i.test(messageOf(error)) ? undefined : REFUSALS[statusOf(error)];
      return refused ? { refused } : { failed: describeFailure(error) };
    }
  }

  return {
    async perform(task) {
      const [log, result] = [logFor(task), await run(task)];
      if ("refused" in result) return log.warn(oneLine(result.refused));
      if ("failed" in result) {
        log.warn({ cause: result.failed }, "The job failed.");
        throw new Error(result.failed);
      }
      for (const { reason, detail } of result.outcome.skipped) log.debug(`skipped (${reason}): ${oneLine(detail)}`);
      log.info(headline(result.outcome));
    },
    giveUp: (task) => logFor(task).error("Gave up after three retries. The next catch-up learns any missed merge."),
  };
}
