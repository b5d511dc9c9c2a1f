import { expect, test } from "vitest";
import { learnConventions } from "../../../src/learners/conventions/learn.js";
import { inPulls, inputOf } from "../../support/conventions.js";
import { rule } from "../../support/skills.js";

const swap = (from, to) => rule({ detector: { kind: "swap", swaps: [{ from, to }], exactCase: true } });
const fixes = (...pairs) =>
  pairs.flatMap(([wrong, right]) => inPulls([1, 2, 3], `Send it to ${wrong} now.`, `Send it to ${right} now.`));
const learned = (name, corrections, refused) =>
  learnConventions({ ...inputOf(corrections), refused }).find(({ rule }) => rule.detector?.name === name)?.rule;

test("a convention leaves out a refused name, whether or not its corrections are still known", () => {
  const names = fixes(["Github", "GitHub"], ["Gitlab", "GitLab"], ["Youtube", "YouTube"], ["Mysql", "MySQL"]);
  const found = learned("technology-names", names, [swap("Github", "GitHub"), swap("Javascript", "JavaScript")]);
  expect(found?.detector).toMatchObject({ values: ["!github", "!javascript"] });
  expect(JSON.stringify([found?.text, found?.example])).not.toContain("GitHub");
});

test("a list of wrong words loses the refused one, and is no rule when none is left", () => {
  const refused = [swap("repo", "repository")];
  const [repo, config] = [fixes(["the repo", "the repository"]), fixes(["the config", "the configuration"])];
  expect(learned("short-forms", [...repo, ...config], refused)?.detector).toMatchObject({ values: ["config"] });
  expect(learned("short-forms", repo, refused)).toBeUndefined();
});

test("a convention that is the refused rule by another name is not learned", () => {
  const corrections = fixes(["Ann and/or Bob", "Ann or Bob"]);
  expect(learned("and-or", corrections, [])).toBeDefined();
  expect(learned("and-or", corrections, [swap("and/or", "or")])).toBeUndefined();
});
