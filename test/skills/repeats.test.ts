import { describe, expect, test } from "vitest";
import { ruleFromWords } from "../../src/learners/stated/state.js";
import { open, skill } from "../support/skills.js";

const GUIDE = `# Guide

## Rules

- Keep mock-only code in test helpers, out of production modules
- Use sentence case for headings, titles, and bold text.
- Never change toolchain.json unless explicitly asked to.
- Do not use Clock.SetNow in tests as it can cause side effects when tests run in parallel.
- Never start several build agents in parallel (conflicts).
- **Don't center captions** — left-align paragraphs and lists; center only titles
- **Brevity:** Use "helps you" instead of "assists you to." Use exact verbs.
- **Line length:** Wrap text at 80 characters (except long links or tables).
- Place private helpers at the bottom of the file.
- Never deploy on a Friday without a rollback plan.
- Regenerate the client before you run the type checker.
- Install packages with \`pnpm\`, not \`npm\`.
- No semicolons in tooltips or menu labels.

**Never:**

- Log session cookies

## Common mistakes

- Run the migrations inside a transaction.
`;

const verdictOn = async (words, files = { "AGENTS.md": GUIDE }, fields = {}) =>
  (await open(files)).skills.compare({ ...ruleFromWords(words), ...fields });

describe("a stated rule", () => {
  test.each([
    "Mock-only code belongs in test helpers, not in production modules.",
    "Don't launch multiple build agents at the same time.",
    "Have a rollback plan before you deploy on a Friday.",
    "Run the type checker after you regenerate the client.",
    "Never put private helpers at the top of the file.",
    "Use `pnpm` rather than `npm`.",
    "Tooltips must not contain semicolons.",
    "Keep session cookies out of the logs.",
    "Migrations should run inside a transaction.",
    "Wrap text at 80 characters.",
  ])("repeats one in other words: %s", async (words) => {
    expect((await verdictOn(words))?.kind).toBe("duplicate");
  });

  test.each([
    "Use title case for headings.",
    "Change toolchain.json whenever you need to, without being asked.",
    "Start several build agents in parallel.",
    "Center captions on slides.",
    'Use "assists you to" instead of "helps you".',
    "Wrap text at 120 characters.",
    "Place private helpers at the top of the file.",
    "Regenerate the client after you run the type checker.",
    "Install packages with `npm`, not `pnpm`.",
    "Deploy on a Friday without a rollback plan.",
    "Log session cookies.",
  ])("reverses one: %s", async (words) => {
    expect((await verdictOn(words))?.kind).toBe("conflict");
  });

  test.each([
    "Never change `.editorconfig` unless explicitly asked to.",
    "Do not use Locale.SetDefault in tests as it can cause side effects when tests run in parallel.",
    "Use sentence case for image alt text.",
    "No emoji in tooltips or menu labels.",
    "Never log session lengths.",
    "Regenerate the client when the schema changes.",
    "Give private helpers a docstring.",
  ])("only sounds like one: %s", async (words) => {
    expect(await verdictOn(words)).toBeUndefined();
  });

  test("is found in any skill, however many there are, unless it names another", async () => {
    const files = Object.fromEntries(
      Array.from({ length: 30 }, (_, at) => [
        `skills/s${at}/SKILL.md`,
        skill("- Label each chart.\n", `s${at}`, "Draws."),
      ]),
    );
    files["skills/s7/SKILL.md"] += "- Never resize a bitmap by hand.\n";
    const words = "Do not resize bitmaps manually.";
    expect(await verdictOn(words, files)).toMatchObject({ kind: "duplicate", path: "skills/s7/SKILL.md", line: 7 });
    expect(await verdictOn(words, files, { skill: "s8" })).toBeUndefined();
  });

  test("is not said by a fault that a reviewer is to look for", async () => {
    expect(
      await verdictOn("Do not add captions to tables.", { "AGENTS.md": "Flag:\n\n- Tables without captions.\n" }),
    ).toBeUndefined();
  });

  test("gives the id of the learned rule that it meets, though that is wrapped", async () => {
    const text = "- Sort imports\n  by path. <!-- codify:abc123 -->\n- Pin versions. <!-- codify:def456 -->\n";
    expect(await verdictOn("Do not sort imports by path.", { "AGENTS.md": text })).toMatchObject({
      kind: "conflict",
      line: 1,
      id: "abc123",
    });
  });
});
