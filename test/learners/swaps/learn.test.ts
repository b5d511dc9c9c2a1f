import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareTexts } from "../../../src/corrections/compare.js";
import { findHits } from "../../../src/detect/detect.js";
import { ruleId } from "../../../src/ids.js";
import { learnSwaps } from "../../../src/learners/swaps/learn.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/schema.js";

/** Each edit is a line with `[wrong|right]` in it, and is a PR of its own. */
function learn(edits, { pages = [], known = [], pullOf = (at) => at + 1, recent = undefined } = {}) {
  const corrections = edits.flatMap((edit, at) => {
    const [before, after] = ["$1", "$2"].map((side) => edit.replace(/\[([^[|]*)\|([^\]]*)\]/g, side));
    const origin = { kind: "commit", by: "reviewer", date: "2026-01-05T09:00:00Z", pull: pullOf(at) };
    return compareTexts({ path: `${at}.md`, before, after }, origin).corrections;
  });
  const input = {
    corrections,
    known,
    pages: pages.map((text, at) => ({ path: `page-${at}.md`, text, recent })),
    settings: DEFAULT_SETTINGS,
  };
  return learnSwaps(input, new Set());
}

const texts = (...args) => learn(...args).map(({ rule }) => rule.text);
const thrice = (edit) => [`Ask about ${edit} today.`, `Teams rely on ${edit} daily.`, `Read how ${edit} works.`];

describe("terms", () => {
  test("one edit gives one candidate, with its forms and a real example", () => {
    expect(learn(["You can pump with [Aquaflow|AquaFlow] too."])).toMatchObject([
      {
        basis: "term",
        corrections: [{ pull: 1 }],
        rule: {
          id: ruleId("term:aquaflow"),
          text: 'Write "AquaFlow", not "Aquaflow".',
          forms: [{ wrong: "Aquaflow", right: "AquaFlow" }],
          example: { wrong: "You can pump with Aquaflow too.", right: "You can pump with AquaFlow too." },
        },
      },
    ]);
  });

  test.each([
    ["json", "JSON"],
    ["id", "ID"],
    ["python", "Python"],
    ["NodeJS", "Node.js"],
    ["VSCode", "VS Code"],
    ["Mac OS", "macOS"],
    ["NPM", "npm"],
    ["e-mail", "email"],
    ["web site", "website"],
    ["open source", "open-source"],
    ["github actions", "GitHub Actions"],
    ["Kuberentes", "Kubernetes"],
    ["Postgres", "PostgreSQL"],
    ["яндекс", "Яндекс"],
  ])("%s to %s", (wrong, right) => {
    expect(learn(thrice(`[${wrong}|${right}]`))[0]).toMatchObject({
      basis: "term",
      corrections: { length: 3 },
      rule: { forms: [{ wrong, right }] },
    });
  });

  test("wrong forms share a rule, wherever they stand and whatever else changed", () => {
    const [{ rule, corrections }, ...rest] = learn([
      "## [Github|GitHub] tokens",
      "Then [utilize github|try GitHub] again.",
      "See [Github's|GitHub's] help.",
    ]);
    expect([rule.text, corrections.length, rest]).toEqual(['Write "GitHub", not "Github" or "github".', 3, []]);
  });

  test("a term in lower case leaves a sentence's capital alone", () => {
    const [{ rule }] = learn(thrice("the [Internet|internet]"));
    const hits = findHits([rule], {
      path: "a.md",
      text: "# The Internet\n\nInternet access needs the Internet, not Internet Explorer.\n",
    });
    expect(hits).toMatchObject([{ line: 3, column: 27 }]);
  });

  test("the spelling that most reviews chose stands", () => {
    expect(texts([...thrice("[Nodejs|Node.js]"), "We run [Nodejs|NodeJS] here."])).toEqual([
      'Write "Node.js", not "Nodejs".',
    ]);
  });
});

describe("wordings", () => {
  test("a word's forms share a rule and an id", () => {
    const [{ rule, basis, corrections }] = learn([
      "You can [utilize|use] a pump.",
      "It [utilizes|uses] a tank.",
      "[Utilize|Use] the valve.",
    ]);
    expect([rule.text, basis, corrections.length]).toEqual([
      'Write "use", not "utilize" (also "utilizes").',
      "swap",
      3,
    ]);
    expect(learn(["It [utilizes|uses] a tank."])[0].rule.id).toBe(rule.id);
  });

  test.each([
    [thrice("the [whitelist|allowlist]"), 'Write "allowlist", not "whitelist".'],
    [thrice("the [master|main] branch"), 'Write "main", not "master".'],
    [thrice("[Pump Cloud|Tank Hub]"), 'Write "Tank Hub", not "Pump Cloud".'],
    [thrice("the [|Acme ]Studio"), 'Write "Acme Studio", not "Studio".'],
    [
      ["It is different [than|from] a tank.", "Pumps are different [than|from] valves."],
      'Write "different from", not "different than".',
    ],
    [["Then click [on |]Save.", "Now click [on |]the tank."], 'Write "click", not "click on".'],
    [["请先[登陆|登录]你的账户。", "用户可以[登陆|登录]控制台。"], 'Write "登录", not "登陆".'],
    [["[サーバ|サーバー]を起動します。", "この[サーバ|サーバー]は速いです。"], 'Write "サーバー", not "サーバ".'],
    [
      ["Откройте [директорию|папку] проекта.", "Создайте [директорию|папку] заново."],
      'Write "папку", not "директорию".',
    ],
    [
      ["먼저 [디렉토리|디렉터리] 이름을 정합니다.", "새 [디렉토리|디렉터리] 경로를 입력합니다."],
      'Write "디렉터리", not "디렉토리".',
    ],
  ])("%j", (edits, text) => expect(texts(edits)).toEqual([text]));

  test("what a known rule covers comes back under its id", () => {
    const detector = { kind: "swap", swaps: [{ from: "whitelist", to: "allowlist" }], exactCase: false };
    const known = [{ id: "abc123", text: "Say allowlist.", category: "grammar", topics: [], paths: [], detector }];
    expect(learn(thrice("the [whitelist|allowlist]"), { known })).toMatchObject([{ rule: { id: "abc123" } }]);
  });
});

describe("notations", () => {
  test("a word such as `before` is not taken for a name", () => {
    const edits = [
      "Use Pump [|v]3.0 now.",
      "Since Pump [|v]2 it works.",
      "Try Pump [|v]4.1 first.",
      "It broke before [|v]2 came.",
    ];
    expect(learn(edits)[0].rule.text).toContain("between `Pump` and a number");
  });

  test.each([
    [["It holds 10[| ]GB now.", "Add 25[| ]MB more.", "Wait 300[| ]ms first."], "The 3rd takes 7MB, or 7 MB.", "7 MB"],
    [
      ["Use Pump [|v]3.0 now.", "Since Pump [|v]2 it works.", "Try Pump [|v]4.1 first."],
      "Get Pump 5 or Tank 6.",
      "Pump v5",
    ],
    [["打开阀门[,|，]然后等待。", "先装水[,|，]再加热。", "如果失败[,|，]请重试。"], "关闭后,离开。a,b", "后，离"],
  ])("%j becomes one pattern", (edits, text, suggestion) => {
    const [{ rule }] = learn(edits);
    expect(findHits([rule], { path: "a.md", text })).toMatchObject([
      { suggestion: expect.stringContaining(suggestion) },
    ]);
  });
});

describe("nothing is learned from", () => {
  test.each([
    "[the|an] item",
    "pumps [and|or] tanks",
    "[true|false]",
    "[draft|active]",
    "[Monday|Friday]",
    "[create|add]",
    "[pump|pumps]",
    "[starts|started]",
    "[it's|its]",
    "[setup|set up]",
    "[not|NOT]",
    "[Java 8|Java 11]",
    "`[foo|Foo]`",
    "pumps[|,] tanks",
  ])("%s", (edit) => expect(texts(thrice(edit))).toEqual([]));

  test.each([
    [
      "a word that moved to a sentence's start",
      ["[Then pumps|Pumps] fill the tank.", "It works. [Also pumps|Pumps] are cheap."],
    ],
    ["a word too long to be one", [`Use the ${"a-".repeat(20_000)}[b|B] here.`]],
    ["one character, replaced once", ["请打开[甲|乙]阀门。"]],
    ["a heading's capitals", ["## Filling [Tanks|tanks]", "## Cleaning [Tanks|tanks]"]],
    ["a title in a link", ["See [Filling [tanks|Tanks] Safely](/a) first."]],
    ["a typo that was made once", ["It will [recieve|receive] the water.", "Use a [presure|pressure] valve."]],
    ["a name that was replaced once", ["Ask [Acme|Initech] for help."]],
    ["reviewers who go both ways", ["Open the [directory|catalog] first.", "Shut the [catalog|directory] last."]],
    ["reviewers who each write something else", ["A [robust|sturdy] pump.", "A [robust|reliable] tank."]],
  ])("%s", (_, edits) => expect(texts(edits)).toEqual([]));

  test.each([
    ["[cistern|tank]", "cistern"],
    ["[rust|Rust]", "rust"],
    ["[rest|REST]", "rest"],
  ])("%s, where the pages go on using the word", (edit, word) => {
    expect(texts(thrice(edit))).toHaveLength(1);
    expect(texts(thrice(edit), { pages: [`Mind the ${word} there.\n\n`.repeat(20)] })).toEqual([]);
  });

  test("one review's term, in a backfill of pages that no longer use it", () => {
    const backfill = (page) => texts(thrice("[water tank|watertank]"), { pullOf: () => 1, recent: [], pages: [page] });
    expect(backfill("Fill the watertank.")).toHaveLength(1);
    expect(backfill("Fill the cistern.")).toEqual([]);
  });

  test("a word that was replaced in passing, in a large review", () => {
    const edits = ["A [robust|sturdy] pump.", ...thrice("[the|an] item"), ...thrice("[true|false]")];
    expect(texts(edits, { pullOf: () => 1 })).toEqual([]);
  });
});

test("the order of the corrections changes no rule, and no text makes it throw", () => {
  const word = fc.constantFrom(
    "Github",
    "github",
    "GitHub",
    "the",
    "pump",
    "Pump",
    "e-mail",
    "email",
    "水箱",
    "*",
    "`",
    "1",
    ",",
    "(",
    "\\",
  );
  const edit = fc.tuple(word, word, word, word).map(([a, b, c, d]) => `Fill ${a} [${b}|${c}] ${d} with care.`);
  const property = fc.property(fc.array(edit, { maxLength: 8 }), (edits) => {
    expect(texts(edits.toReversed()).sort()).toEqual(texts(edits).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
