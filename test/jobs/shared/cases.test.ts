import { expect, test } from "vitest";
import { writeCases } from "../../../src/jobs/cases.js";
import { openDraft } from "../../../src/jobs/draft.js";
import { LedgerSession } from "../../../src/jobs/ledger-session.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/schema.js";
import { corrections } from "../../support/cases.js";
import { workspaceOf } from "../../support/skills.js";

async function casesUnder(rules) {
  const ledgerSession = new LedgerSession(undefined, undefined);
  await ledgerSession.changeEvidence(() => corrections(0, 20));
  const context = { settings: DEFAULT_SETTINGS, ledgerSession, now: new Date("2026-02-01") };
  const draft = await openDraft(context, workspaceOf({}).workspace);
  draft.shared = { sources: [{ name: "my-org/style", rules }], unread: [] };
  await writeCases(draft, [], { occasion: "backfill" });
  return draft.workspace.text(draft.cases[0].path);
}

test("no case goes against a shared rule, and one that cannot be run stops nothing", async () => {
  const rule = (id, detector) => ({ id, text: "A rule.", target: "AGENTS.md", paths: [], detector });
  const unknown = rule("newer1", { kind: "convention", name: "from-a-later-release" });
  const swap = rule("attach", { kind: "swap", swaps: [{ from: "Pin", to: "Attach" }], exactCase: true });
  expect(await casesUnder([unknown])).toContain("{+Pin+}");
  expect(await casesUnder([unknown, swap])).not.toContain("{+Pin+}");
});
