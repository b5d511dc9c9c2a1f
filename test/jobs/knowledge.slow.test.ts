import { describe, expect, it } from "vitest";
import { BILLING, DATABASES, INDEX, KNOWLEDGE } from "../skills/knowledge/support.js";
import { codify } from "../support/cli.js";
import { Handbook } from "../support/handbook.js";

const MOBILE = "context/knowledge/mobile.md";
const LOG = {
  "LEARNINGS.md": `# Learnings

- The staging database is reset every Sunday.
- Invoices are sent on the first day of every month.
- The mobile app is built on a rented Mac.
- The mobile app uses its own icon set.
- The office printer is on the second floor.
`,
};

const promote = async (repo) => (await codify(repo, ["promote", "--json", "--write"])).json;

describe("the weekly run", () => {
  it("files a logged fact once, and not one that is known or was rejected", async () => {
    const repo = new Handbook({ ...KNOWLEDGE, ...LOG });
    const { rules, digest } = await promote(repo);
    expect(rules).toMatchObject([{ text: "The staging database is reset every Sunday.", target: DATABASES }]);
    expect(repo.read(BILLING)).toBe(KNOWLEDGE[BILLING]);
    expect(repo.read(INDEX)).not.toContain("2025-10-01");
    expect(digest).not.toMatch(/Sunday|Invoices|Subjects with no topic/);

    repo.commit({});
    expect((await promote(repo)).files).toEqual([]);
    await codify(repo, ["retire", rules[0].id, "--write"]);
    repo.commit({});
    expect((await promote(repo)).files).toEqual([]);
    expect(repo.read(DATABASES)).toBe(KNOWLEDGE[DATABASES]);
  });

  it("lists a recurring subject until it has a topic, and then the topic until it is in the index", async () => {
    const repo = new Handbook({ ...KNOWLEDGE, ...LOG });
    await codify(repo, ["add", "The mobile app is released every other week.", "--write"]);
    const { digest } = await promote(repo);
    expect(digest).toContain("## Subjects with no topic file\n\n- `mobile app` came up 3 times:");
    expect(digest).not.toMatch(/printer` came up|index leaves out/);

    repo.commit({ [MOBILE]: "# Mobile\n" });
    const next = await promote(repo);
    expect(next.rules.map(({ target }) => target)).toEqual([MOBILE, MOBILE, MOBILE]);
    expect(next.digest).toContain(`## Topic files that the index leaves out\n\n- \`${MOBILE}\``);
    expect(next.digest).not.toContain("Subjects with no topic");
  });

  it("says nothing of topics with no index", async () => {
    const { files, digest } = await promote(new Handbook({ [DATABASES]: KNOWLEDGE[DATABASES], ...LOG }));
    expect(files).toEqual([]);
    expect(digest).not.toMatch(/topic|knowledge/i);
  });
});
