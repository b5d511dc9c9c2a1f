import { expect, test } from "vitest";
import { writeCases } from "../../src/jobs/cases.js";
import { openDraft } from "../../src/jobs/draft.js";
import { learn } from "../../src/jobs/learn.js";
import { LedgerSession } from "../../src/jobs/ledger-session.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { corrections } from "../support/cases.js";
import { SKILL, skill, workspaceOf } from "../support/skills.js";
import { saying } from "../support/words.js";

test("the edit that followed an offer becomes a case, with the reviewer's words", async () => {
  const body = "This wording goes against the style guide.";
  const [first, ...others] = corrections(0, 20);
  const batch = { corrections: [{ ...first, ...saying(body) }, ...others], skipped: [], pulls: [1, 2, 3, 4, 5] };
  const ledgerSession = new LedgerSession(undefined, undefined);
  const { workspace } = workspaceOf({
    [SKILL]: skill("# Review\n\n- Be brief.\n"),
    "docs/guide.md": batch.corrections.map(({ after }) => `${after}\n`).join("\n"),
  });
  const draft = await openDraft({ settings: DEFAULT_SETTINGS, ledgerSession, now: new Date("2026-02-01") }, workspace);

  const candidates = await learn(draft, batch, { brake: "none" });
  await writeCases(draft, candidates, { occasion: "backfill" });

  expect(draft.ledger.rules.find(({ rule }) => rule.text === body)).toMatchObject({ status: "pending" });
  const cases = draft.workspace.text(SKILL.replace("SKILL.md", "references/corrections.md"));
  expect(cases).toMatch(/\{\+.+\+\}.* \/\/ Reviewer: This wording goes against the style guide\./);
});
