import type { Logger } from "pino";
import { headline } from "../report/headline.js";
import { oneLine } from "../text/inert.js";
import type { QueueOptions, Task } from "./task.js";
import type { JobThread } from "./thread.js";

/** How a queue runs a task, and logs what came of it. */
export function performer(thread: JobThread, appLog: Logger): Pick<QueueOptions, "perform" | "giveUp"> {
  const logFor = ({ installation, repository: { owner, repo }, trigger }: Task) =>
    appLog.child({ installation, repository: `${owner}/${repo}`, trigger: trigger.kind });

  return {
    async perform(task) {
      const [log, result] = [logFor(task), await thread.run(task)];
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
