import type { CaseBatch } from "../skills/cases/case-files.js";
import { code, plural } from "../text/inert.js";
import { listSome, pullLink } from "./parts.js";

export const countCases = (batches: readonly CaseBatch[] = []): number =>
  batches.reduce((sum, { added }) => sum + added, 0);

/** Reads well both as Markdown and in a terminal. */
export function describeBatch({ path, skill, added, removed, pulls }: CaseBatch): string {
  const replaced = removed ? `, in place of ${removed} older` : "";
  return `${plural(added, "real correction")} from ${plural(pulls.length, "PR")}${replaced}, in ${code(path)}, whose last lines tell the reader of ${code(skill)} how to use them`;
}

export function renderCases(batches: readonly CaseBatch[] = [], url?: string): string {
  if (batches.length === 0) return "";
  const links = ({ pulls }: CaseBatch) =>
    listSome(
      pulls.toReversed().map((pull) => pullLink(pull, url)),
      4,
    );
  return [
    "### Cases",
    "Most edits follow no rule. These are quoted as they were made, so that the skill's reader learns to edit as your reviewers do.",
    batches.map((batch) => `- ${describeBatch(batch)}: ${links(batch)}`).join("\n"),
    "**To drop a case**, delete its line; it stays out. **To stop them**, close this PR or set `cases: false`.",
  ].join("\n\n");
}
