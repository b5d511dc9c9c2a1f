import { describe, expect, test } from "vitest";
import { replay, tally } from "../../../src/gates/replay.js";
import { ruleId } from "../../../src/ids.js";
import { learnConventions } from "../../../src/learners/conventions/learn.js";
import { correction, inPulls, inputOf, pageOf } from "../../support/conventions.js";

const WE = ["Next, we open the file.", "Next, you open the file."];
const WE_KEPT = ["Next, we open teh file.", "Next, we open the file."];
const ADD_COMMA = ["It reads CSV, JSON and YAML.", "It reads CSV, JSON, and YAML."];
const range = (from, count) => Array.from({ length: count }, (_, at) => from + at);
const unrelated = (count) => inPulls(range(1000, count), "It reads one file.", "It reads each file.");

function learned(name, corrections, pages = []) {
  const input = inputOf(corrections, pages);
  const candidate = learnConventions(input).find(({ rule }) => rule.detector.name === name);
  return candidate && { ...candidate, ...replay(candidate, input) };
}

describe("a correction supports a convention", () => {
  test("when the edit is that correction", () => {
    const { rule, corrections } = learned("second-person", [
      correction(`It is done. ${WE[0]} Then rest.`, `It is done. ${WE[1]} Then rest.`),
    ]);
    expect(corrections).toHaveLength(1);
    expect(rule).toMatchObject({ id: ruleId("convention:second-person"), example: { wrong: WE[0], right: WE[1] } });
  });

  test.each([
    [
      "a rewrite drops the instance",
      "Next, we open the file in an editor.",
      "Any text tool can show what your settings hold.",
    ],
    ["the sentence is deleted", "It is done. Next, we open the file in an editor.", "It is done."],
    ["another word takes its place", "Next, we open the file.", "Next, robots open the file."],
  ])("but not when %s", (_, before, after) => {
    expect(learned("second-person", [correction(before, after)])).toBeUndefined();
  });

  test("with an example that holds a whole link", () => {
    const [wrong, right] = ["Read the guide: https://acme.org/guide", "Read [the guide](https://acme.org/guide)"];
    expect(learned("bare-url", [correction(`It helps. ${wrong}`, `It helps. ${right}`)]).rule.example).toEqual({
      wrong,
      right,
    });
  });

  test("but not in code, or in a translation", () => {
    expect(
      learned("second-person", [correction(...WE, { context: { before: "fence 0 ```", after: "fence 0 ```" } })]),
    ).toBeUndefined();
    expect(learned("second-person", [correction(...WE, { path: "docs/nl/a.md" })])).toBeUndefined();
  });
});

describe("the edits decide", () => {
  test("the direction", () => {
    const edits = inPulls([1, 2, 3], ADD_COMMA[1], ADD_COMMA[0]);
    expect(learned("serial-comma:remove", edits).failure).toBeUndefined();
    expect(learned("serial-comma:add", edits)).toBeUndefined();
  });

  test("the site's host, with the addresses alone as the example", () => {
    const other = " and [the spec](https://spec.acme.org/a/).";
    const edits = ["a", "b", "c"].map((page) =>
      correction(`See [it](https://docs.acme.org/${page}/)${other}`, `See [it](/${page}/)${other}`),
    );
    const { rule, failure } = learned("own-links", edits, [pageOf("a.md", `See${other}`, 200, 400)]);
    expect(failure).toBeUndefined();
    expect(rule.detector.values).toEqual(["docs.acme.org"]);
    expect(rule.example).toEqual({ wrong: "https://docs.acme.org/a/", right: "/a/" });
  });

  test("the filler words: an unknown one needs three corrections, and three known ones show the class", () => {
    const cut = (word, pulls = [1]) => inPulls(pulls, `You can ${word} run it.`, "You can run it.");
    expect(learned("filler", cut("happily"))).toBeUndefined();
    expect(learned("filler", [...cut("happily", [1, 2, 3]), ...cut("simply")]).rule.detector.values).toEqual([
      "happily",
      "simply",
    ]);
    const pages = [pageOf("a.md", "It is very fast.", 100, 400)];
    const { values } = learned("filler", [...cut("simply"), ...cut("just"), ...cut("easily")], pages).rule.detector;
    expect(values).toContain("basically");
    expect(values).not.toContain("very");
  });

  test("the exceptions", () => {
    const ours = inPulls([4, 5, 6, 7], "Join our chat for hlep.", "Join our chat for help.");
    const { rule, failure } = learned("second-person", [...inPulls([1, 2, 3], ...WE), ...ours]);
    expect(failure).toBeUndefined();
    expect(rule.detector.values).toEqual(["!our"]);
  });

  test("that one name is a term, and three are a class", () => {
    const name = (wrong, right) => inPulls([1, 2, 3], `It runs on ${wrong} too.`, `It runs on ${right} too.`);
    expect(learned("technology-names", name("Github", "GitHub"))).toBeUndefined();
    expect(
      learned("technology-names", [...name("Github", "GitHub"), ...name("linux", "Linux"), ...name("MacOS", "macOS")]),
    ).toBeDefined();
  });

  test("the folder, but not from a few PRs", () => {
    const blog = inPulls([4, 5, 6, 7], ...WE_KEPT, { path: "site/blog/a.md" });
    const pages = [pageOf("site/blog/a.md", WE[0], 100, 400), pageOf("site/docs/guides/a.md", "", 0, 400)];
    const fixes = (pulls) => inPulls(pulls, ...WE, { path: "site/docs/guides/a.md" });
    const narrowed = learned("second-person", [...fixes([1, 2, 3, 8, 9]), ...blog], pages);
    expect(narrowed.rule.paths).toEqual(["site/docs/**"]);
    expect(narrowed.failure).toBeUndefined();
    expect(learned("second-person", fixes([1, 2, 3, 8, 9]), pages).rule.paths).toEqual([]);
    expect(learned("second-person", [...fixes([1, 2, 3]), ...blog], pages).rule.paths).toEqual([]);
  });

  test("the same, in whatever order they arrive", () => {
    const edits = [
      ...inPulls([1, 2], ...WE),
      ...inPulls([3, 4], "Open our file now.", "Open your file now."),
      correction(...ADD_COMMA),
    ];
    expect(learnConventions(inputOf(edits.toReversed()))).toEqual(learnConventions(inputOf(edits)));
  });
});

describe("replay", () => {
  const three = inPulls([1, 2, 3], ...WE);
  const failureOf = (corrections, pages = []) => learned("second-person", corrections, pages).failure;

  test("counts what reviewers fixed, left and wrote, and what remains", () => {
    const edits = [...inPulls(range(1, 4), ...WE), correction(...WE_KEPT), correction(WE[1], WE[0], { pull: 9 })];
    const { replay, rule } = learned("second-person", edits, [pageOf("a.md", WE[0], 2, 9)]);
    expect(replay).toEqual({ fixed: 4, kept: 1, reversed: 1, remaining: 2, pages: 1 });
    expect(tally(rule, edits).fixed).toEqual(edits.slice(0, 4));
    expect(tally(rule, edits).reversed).toEqual(edits.slice(5));
  });

  test("refuses what reviewers mostly leave, or write themselves", () => {
    expect(failureOf([...three, ...inPulls([4, 5, 6, 7], ...WE_KEPT)])).toMatch(/left 4 of the 7/);
    expect(failureOf([...three, ...inPulls([4, 5, 6], WE[1], WE[0])])).toMatch(/wrote 3 such cases/);
  });

  test("does not let one mass edit outweigh many reviews", () => {
    expect(failureOf([...inPulls(Array(200).fill(1), ...WE), ...inPulls(range(2, 8), ...WE_KEPT)])).toMatch(/few PRs/);
  });

  test("waits while reviewers leave as many as they fix, even if in one review", () => {
    const edits = [...inPulls(range(1, 12), ...WE), ...inPulls(Array(12).fill(20), ...WE_KEPT)];
    expect(failureOf(edits)).toMatch(/left 12 of the 24/);
  });

  test("follows a team that has changed its mind", () => {
    const old = inPulls(range(10, 6), ...WE_KEPT, { date: "2023-01-01T00:00:00Z" });
    expect(failureOf([...old, ...three])).toBeUndefined();
  });

  test("holds recent text against a rule, and not old text", () => {
    const edits = [...three, ...unrelated(300)];
    expect(failureOf(edits, [pageOf("a.md", WE[0], 300, 2000, [[1, 1000]])])).toMatch(/300 places.*lately/);
    expect(failureOf(edits, [pageOf("a.md", WE[0], 300, 2000, [[1001, 2000]])])).toBeUndefined();
  });

  test("is patient with a main correction that recent text needs less than old text", () => {
    const edits = [...inPulls(range(1, 4), ...WE), ...unrelated(96)];
    const recent = pageOf("new.md", WE[0], 20, 2000, [[1, 2000]]);
    expect(failureOf(edits, [recent, pageOf("old.md", WE[0], 60, 2000, [])])).toBeUndefined();
    expect(failureOf(edits, [recent, pageOf("old.md", WE[0], 20, 2000, [])])).toMatch(/20 places/);
  });

  test("lets three corrections of one PR pass a moderate number of old instances", () => {
    const edits = inPulls([1, 1, 1], ...WE);
    expect(failureOf(edits, [pageOf("a.md", WE[0], 50, 5000)])).toBeUndefined();
    expect(failureOf(edits, [pageOf("a.md", WE[0], 150, 5000)])).toMatch(/150 places/);
  });

  const judge = (basis, detector, corrections, others, pages) =>
    replay({ basis, corrections, rule: { id: "a", paths: [], detector } }, inputOf([...corrections, ...others], pages))
      .failure;

  test("passes a term that a person fixed once, however full the ledger, but not a common word", () => {
    const local = (before, after) => [correction(before, after, { kind: "local", pull: undefined })];
    const swap = (from, to) => ({ kind: "swap", swaps: [{ from, to }], exactCase: true });
    const pages = [pageOf("a.md", "Install Acmedb first.", 120, 5000)];
    expect(
      judge("term", swap("Acmedb", "AcmeDB"), local("Use Acmedb.", "Use AcmeDB."), unrelated(500), pages),
    ).toBeUndefined();
    expect(judge("swap", swap("the", "a"), local("Use the key.", "Use a key."), [], pages)).toMatch(/flags/);
  });

  test("refuses a pattern that is too broad, or that misses its corrections", () => {
    const edits = inPulls([1, 2, 3], "It takes 5 secs.", "It takes 5 seconds.");
    const pages = [pageOf("a.md", "It has three specs.", 20, 40)];
    const failure = (pattern) => judge("model", { kind: "pattern", pattern, region: "prose" }, edits, [], pages);
    expect(failure("\\bsecs\\b")).toBeUndefined();
    expect(failure("\\w+cs\\b")).toMatch(/flags 20 places/);
    expect(failure("\\bsec")).toMatch(/in 0 of its 3/);
  });

  test("does not overrule a maintainer's own rule", () => {
    const detector = { kind: "swap", swaps: [{ from: "file", to: "document" }], exactCase: false };
    expect(judge("stated", detector, [], [], [pageOf("a.md", "", 0, 500)])).toBeUndefined();
  });
});
