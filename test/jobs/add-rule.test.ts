import { expect, test } from "vitest";
import { add } from "../../src/index.js";
import { Handbook, SKILL, SKILL_TEXT } from "../support/handbook.js";

test("add asks about words that are no rule, and writes nothing", async () => {
  const options = { repo: new Handbook().dir };
  expect(await add("this please", options)).toMatchObject({ files: [], rules: [{ question: expect.any(String) }] });
  await expect(add("remove k3f9a2", options)).rejects.toThrow("Did you mean `codify retire k3f9a2`?");
  await expect(add("reject the GitHub one", options)).rejects.toThrow("read as a command");
  await expect(add("Sign each tag.", { ...options, skill: "reveiw-docs" })).rejects.toThrow("mean `review-docs`?");
});

test("add takes a list, and a reversal only by force", async () => {
  const repo = new Handbook();
  const options = { repo: repo.dir, write: true };
  expect((await add("## Words\n- s/internet/Internet/\n- Number each step.", options)).rules).toHaveLength(2);
  const reversal = 'Write "internet", not "Internet".';
  expect((await add(reversal, options)).skipped).toMatchObject([
    { reason: "conflict", detail: expect.stringContaining("add --force") },
  ]);
  await add(reversal, { ...options, force: true });
  expect(repo.read(SKILL).match(/^.*internet.*$/gim)).toEqual([expect.stringContaining(reversal)]);
});

test("force leaves people's line alone where it says more than the opposite", async () => {
  const theirs = '- Write "Internet", not "internet". Link the first mention to the glossary.\n';
  const repo = new Handbook({ [SKILL]: SKILL_TEXT + theirs });
  const { skipped } = await add('Write "internet", not "Internet".', { repo: repo.dir, write: true, force: true });
  expect(skipped).toMatchObject([{ detail: expect.stringContaining("Edit it by hand") }]);
  expect(repo.read(SKILL)).toContain(theirs);
});
