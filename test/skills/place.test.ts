import { expect, test } from "vitest";
import { open, PROVENANCE, rule, SKILL, skill, term } from "../support/skills.js";

const MARK = "<!-- codify:r1 -->";
const example = { wrong: "Click here.", right: "Read the guide." };
const linkRule = { text: "Name the target in link text.", topics: ["links"] };

/** The body after the rule is added. Retiring it must bring the file back. */
async function placed(body, fields) {
  const { workspace, skills, add } = await open({ [SKILL]: skill(body) });
  expect(add({ ...fields, skill: SKILL }).kind).toBe("placed");
  const text = workspace.text(SKILL).slice(skill("").length);
  expect(skills.retire("r1", PROVENANCE)).toBe(true);
  expect(workspace.text(SKILL)).toBe(skill(body));
  return text;
}

test.each([
  [
    "aligned",
    "| Wrong      | Right  |\n| ---------- | ------ |\n| Gitlab     | GitLab |",
    `| Github     | GitHub ${MARK} |`,
  ],
  ["reversed", "| Use | Instead of |\n|---|---|\n| `GitLab` | `Gitlab` |", `| \`GitHub\` | \`Github\` ${MARK} |`],
  ["without outer pipes", "Avoid | Prefer\n--- | ---\nGitlab | GitLab", `Github | GitHub ${MARK}`],
  ["with a reason", "| Don't | Do | Why |\n|-|-|-|\n| a | b | c |", `| Github | GitHub | It is a name. ${MARK} |`],
])("a term is one row of a table that is %s", async (_, table, row) => {
  const spelling = "## Spelling\n\n| British | US |\n|-|-|\n| colour | color |\n\n";
  const text = await placed(
    `${spelling}## Product names\n\n${table}\n`,
    term("Github", "GitHub", { why: "It is a name." }),
  );
  expect(text).toBe(`${spelling}## Product names\n\n${table}\n${row}\n`);
});

test("a sorted table stays sorted", async () => {
  const rows = ["Azure", "Docker", "Java", "Linux"].map((name) => `| ${name.toLowerCase()} | ${name} |\n`).join("");
  expect(await placed(`## Names\n\n| Wrong | Right |\n|-|-|\n${rows}`, term("Github", "GitHub"))).toMatch(
    /Docker \|\n\| Github/,
  );
});

test("a table of other things takes no row", async () => {
  const text = await placed("## Product names\n\n| Name | Owner |\n|-|-|\n| a | b |\n", term("Github", "GitHub"));
  expect(text).toContain(`| a | b |\n\n- Write \`GitHub\`, not \`Github\`. ${MARK}\n`);
});

test("an item follows the most related one, with its why, scope and example", async () => {
  const text = await placed("## Voice\n\n* Be direct.\n\n## Links\n\n* Keep link text short.\n* Use HTTPS.\n", {
    ...linkRule,
    why: "Readers skim.",
    paths: ["docs/**"],
    example,
  });
  expect(text).toContain(
    `short.\n* Name the target in link text. Readers skim. Applies to \`docs/**\`. For example: \`Read the guide.\`, not \`Click here.\` ${MARK}\n* Use`,
  );
});

test.each([
  ["- [ ] Links work.\n", `- [ ] Name the target in link text. ${MARK}\n`],
  ["- **Use HTTPS.** It is safe.\n", `- **Name the target in link text.** ${MARK}\n`],
  ["- Branch from main.\n", `- Name the target in link text. ${MARK}\n`],
  ["- Use HTTPS.\n\n- Use no query.\n", `\n- Name the target in link text. ${MARK}\n`],
])("an item is written like %j", async (list, added) => {
  expect(await placed(`## Links\n\n${list}`, linkRule)).toBe(`## Links\n\n${list}${added}`);
});

test.each([
  ["❌ `a`\n✅ `b`", "❌ `Click here.`\n✅ `Read the guide.`"],
  ["Bad:\n\n- a\n\nGood:\n\n- b", "Bad:\n\n- `Click here.`\n\nGood:\n\n- `Read the guide.`"],
  [
    "**Wrong:**\n```md\na\n```\n\n**Right:**\n```md\nb\n```",
    "**Wrong:**\n```md\nClick here.\n```\n\n**Right:**\n```md\nRead the guide.\n```",
  ],
])("among headings with examples like %j, a rule gets the same", async (theirs, ours) => {
  const links = `## Links\n\n### Use HTTPS\n\nIt is safe.\n\n${theirs}\n\n`;
  const text = await placed(`${links}---\n\n## Report\n\nList it.\n`, { ...linkRule, example });
  expect(text).toBe(
    `${links}### Name the target in link text\n\nName the target in link text. ${MARK}\n\n${ours}\n\n---\n\n## Report\n\nList it.\n`,
  );
  expect(await placed(links, linkRule)).toContain(
    `## Links\n\n- Name the target in link text. ${MARK}\n\n### Use HTTPS`,
  );
});

test("fences, steps, overviews, reports, references and don'ts take no rule", async () => {
  const rest = [
    "## Overview\n\n- Check link text.",
    "## Procedure\n\n1. Open the page.\n2. Save it.\n\n````md\n```\n## Links\n- Use link text.\n```\n````",
    "## Don't\n\n- Put a URL in link text.",
    "## Write the report\n\n### Links\n\n- Name each link text.",
    "## References\n\n- [Link text](links.md)\n",
  ].join("\n\n");
  expect(await placed(`# Review\n\nRead well.\n\n${rest}`, linkRule)).toBe(
    `# Review\n\nRead well.\n\n${rest.replace("## Write", `## Links\n\n- Name the target in link text. ${MARK}\n\n## Write`)}`,
  );
});

test("a rule with an example and no related section gets one, before the report", async () => {
  const text = await placed("Voice\n-----\n\n- Be direct.\n\nReport\n------\n\nList it.\n", { ...linkRule, example });
  expect(text).toMatch(/direct\.\n\nLinks\n-----\n\n- Name the target.*\n\nReport/);
});

test("a last line with no end is left alone where there is another place", async () => {
  expect(await placed("## Links\n\n- Use HTTPS.\n- Use no query.", linkRule)).toMatch(/-->\n- Use no query\.$/);
});

test("an example that the sentence shows is not repeated", async () => {
  const text = await placed("## Links\n\n- Use HTTPS.\n", {
    text: "Link by path: `/a/`, not `https://x.test/a/`.",
    topics: ["links"],
    example,
  });
  expect(text).not.toContain("For example");
});

test("a marker is found wherever people moved it, but not in code", async () => {
  const { skills } = await open({
    [SKILL]: skill(
      "Write `<!-- codify:shown -->` last.\n\n~~~\n- No. <!-- codify:fenced -->\n~~~\n\n    No. <!-- codify:indented -->\n",
    ),
    "AGENTS.md": `# Agents\n\n1. Steps\n   * Say it\n     our way. ${MARK}\n\nOn its own.\n<!-- codify:wrapped -->\n`,
  });
  expect(["shown", "fenced", "indented"].map((id) => skills.locate(id))).toEqual([undefined, undefined, undefined]);
  expect(skills.locate("r1")).toEqual({
    path: "AGENTS.md",
    line: 4,
    wording: "Say it our way.",
    block: `   * Say it\n     our way. ${MARK}`,
  });
  expect(skills.locate("wrapped").wording).toBe("On its own.");
});

test("strengthening adds one example, once, and retiring takes it too", async () => {
  for (const body of ["## Links\n\n- Use HTTPS.\n", "## Links\n\n### Use HTTPS\n\n❌ `a`\n✅ `b`\n"]) {
    const { workspace, skills } = await open({ [SKILL]: skill(body) });
    skills.add(rule({ ...linkRule, example }), PROVENANCE);
    const another = { wrong: "See\nthis!", right: "See\nthe FAQ!" };
    expect([1, 2].map(() => skills.strengthen("r1", another, PROVENANCE))).toEqual([true, false]);
    expect(skills.locate("r1").block).toContain("the FAQ!");
    skills.retire("r1", PROVENANCE);
    expect(workspace.text(SKILL)).toBe(skill(body));
  }
});

test.each([
  [
    `- In our words. ${MARK}\n  - And a note.`,
    "## Links\n\n- Use HTTPS.\n",
    `- In our words. ${MARK}\n  - And a note.\n`,
  ],
  [`- In our words. ${MARK}`, "## Links\n\nThey matter.\n", `\nIn our words. ${MARK}\n`],
  [
    `| Github | GitHub.com ${MARK} |`,
    "## Names\n\n| Wrong | Right |\n|-|-|\n| a | b |\n",
    `| Github | GitHub.com ${MARK} |\n`,
  ],
])("restoring %j keeps people's words", async (block, body, added) => {
  const { workspace, skills } = await open({ [SKILL]: skill(body) });
  skills.restore(
    block.startsWith("|") ? term("Github", "GitHub") : rule({ ...linkRule, example }),
    block,
    SKILL,
    PROVENANCE,
  );
  expect(workspace.text(SKILL)).toBe(skill(body + added));
});

test("a new section is divided from the next as its neighbours are", async () => {
  const text = await placed("## Voice\n\n- Be direct.\n\n***\n\n## Report\n\nList it.\n", { ...linkRule, example });
  expect(text).toMatch(/direct\.\n\n\*\*\*\n\n## Links\n\n- Name the target.*\n\n\*\*\*\n\n## Report/);
});

test("in a file that is also about code, a rule from content stays in the part on writing", async () => {
  const body =
    "# A\n\n## Code style\n\n- Use tabs.\n\n## Documentation\n\n- Be brief.\n\n## Links\n\n- [Home](https://x.test)\n";
  for (const topic of ["code blocks", "links"]) {
    expect(await placed(body, { topics: [topic], example })).toContain("- Be brief.\n- Keep it plain.");
  }
});
