import { expect, test } from "vitest";
import { detect } from "../../src/detect/detect.js";
import { ruleFromWords } from "../../src/learners/stated/state.js";
import { detectorAsWorded } from "../../src/skills/reworded.js";
import { scan } from "../../src/text/scan.js";

const rule = ruleFromWords('Write "allowlist", not "whitelist".');
const page = scan("A whitelist, an allowlist and a safelist.", "markdown");

test.each([
  ["Write `allowlist`, not `whitelist`.", ["whitelist>allowlist"]],
  ['Write "allowlist", not "whitelist". Do not use words that exclude.', ["whitelist>allowlist"]],
  ["The word is allowlist.", ["whitelist>allowlist"]],
  ["Write `allow list`, not `whitelist`.", ["whitelist>allow list"]],
  ['Say "allow list" instead of "whitelist".', ["whitelist>allow list"]],
  ["Write `whitelist`, not `allowlist`.", ["allowlist>whitelist"]],
  ["Write `allowlist`, not `safelist`.", ["safelist>allowlist"]],
  ["Write `allowlist`, not `whitelist, safelist`.", ["whitelist>allowlist", "safelist>allowlist"]],
  ["Write `allow list, permit list`, not `whitelist`.", ["whitelist>no fix"]],
  ['Write "allowlist", not "whitelist", unless the API says so.', ["whitelist>no fix"]],
  ["Use inclusive words for lists of hosts.", ["whitelist>no fix"]],
])("reworded to %j, a swap finds %j", (wording, expected) => {
  const hits = detect(detectorAsWorded(rule, wording), page);
  expect(hits.map(({ start, end, suggestion }) => `${page.text.slice(start, end)}>${suggestion ?? "no fix"}`)).toEqual(
    expected,
  );
});

test.each([
  ["e.g.", "for example"],
  ["Node JS", "Node.js"],
  ["yes, please", "yes"],
  ["and/or", "a or b"],
  ["ログイン", "サインイン"],
])("the row that Codify writes for %j and %j changes nothing", (wrong, right) => {
  const own = ruleFromWords(`Write "${right}", not "${wrong}".`);
  expect(own.detector).toBeDefined();
  expect(detectorAsWorded(own, `Write \`${right}\`, not \`${wrong}\`.`)).toEqual(own.detector);
});
