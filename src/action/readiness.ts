import { warning } from "@actions/core";
import type { Readiness } from "../hosts/github/readiness.js";
import { oneLine } from "../text/inert.js";
import { log } from "./runner.js";

const list = (title: string, items: readonly string[]) =>
  items.length > 0 ? [title, items.map((item) => `- ${oneLine(item)}`).join("\n")] : [];

/** Logs what stands in a real run's way, and gives the same as a section of the job summary. */
export function reportReadiness({ obstacles, unknown }: Readiness): string {
  for (const step of obstacles) warning(`In a real run: ${oneLine(step).replaceAll("##[", "## [")}`);
  for (const question of unknown) log(`This token cannot read: ${question}`);
  return [
    "### Before a real run",
    ...(obstacles.length > 0
      ? list("Mend these:", obstacles)
      : ["Nothing that this token can read stands in the way."]),
    ...list("This token cannot read these, so check them yourself:", unknown),
  ].join("\n\n");
}
