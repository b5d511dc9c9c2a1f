import { textOrNothing } from "../../files/encoding.js";
import type { Ledger } from "../../ledger/schema.js";
import { RULES_PATH } from "../../rules/rules-file.js";
import type { BranchView, FollowUpPull, Forge } from "../ports.js";

/** With no request: whether the default branch can hold what the follow-up PR proposes. */
function mayHaveLanded({ rules }: Ledger, base: BranchView): boolean {
  const committed = textOrNothing(base.files.get(RULES_PATH)) ?? "";
  return rules.some(
    ({ rule, change }) =>
      change?.written &&
      (change.kind === "strengthen" ||
        change.kind === "move" ||
        committed.includes(rule.id) === (change.kind === "add")),
  );
}

/** Whether the default branch has every line that the PR adds to `paths`, and none that it removes. */
async function hasLanded(forge: Forge, head: string, base: string, paths: readonly string[]): Promise<boolean> {
  const ancestor = await forge.mergeBase(base, head);
  if (ancestor === head) return true;
  const files = await forge.history.files(
    paths.flatMap((path) => [ancestor, head, base].map((commit) => ({ commit, path }))),
  );
  const lines = files.map((bytes) => new Set(textOrNothing(bytes)?.split("\n")));
  const arrived = paths.flatMap((_, at) => {
    const [before = new Set(), proposed = new Set(), now = new Set()] = lines.slice(at * 3);
    const changed = [...before, ...proposed].filter((line) => before.has(line) !== proposed.has(line));
    return changed.map((line) => now.has(line) === proposed.has(line));
  });
  return arrived.length > 0 && arrived.every(Boolean);
}

/** The newest follow-up PR. GitHub may still call it open when its merge's push arrives, so the files decide. */
export async function lastFollowUp(forge: Forge, ledger: Ledger, base: BranchView): Promise<FollowUpPull | undefined> {
  const { followUp } = ledger;
  const pull = followUp && (await forge.pullFrom(followUp.branch));
  if (pull?.state !== "open" || !mayHaveLanded(ledger, base)) return pull;
  const paths = followUp?.state?.paths ?? [RULES_PATH];
  return (await hasLanded(forge, pull.head, base.head, paths)) ? { ...pull, state: "merged" } : pull;
}
