import type { Rule } from "../rules/rule.js";
import { oneLine, prose, shorten } from "../text/inert.js";
import { capitalize } from "../text/words.js";
import { fieldOf } from "./markdown/front-matter.js";
import { disarm, plain } from "./markdown/inline.js";
import { readAlike } from "./markdown/lines.js";
import { lineOf } from "./place/wording.js";

/** Plain where YAML allows it. An unquoted colon would hide the skill from its reader. */
const yamlText = (text: string): string =>
  /^\p{L}[\p{L}\p{N} ,.'()-]*$/u.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);

export function frontMatter(name: string, description: string, metadata: Record<string, string> = {}): string {
  const extra = Object.entries(metadata).map(([key, value]) => `  ${key}: ${yamlText(value)}\n`);
  // The specification forbids tags in a description, and its reader would act on an import or a command there.
  const text = shorten(oneLine(description.replace(/[<>`@]/g, " ")), 1000);
  return `---\nname: ${yamlText(name)}\ndescription: ${yamlText(text)}\n${extra.length ? `metadata:\n${extra.join("")}` : ""}---\n`;
}

export const titleFrom = (name: string): string => capitalize(name.replaceAll("-", " "));

const OURS = { "created-by": "codify" };

const PURPOSES = {
  content: {
    name: "review-docs",
    description:
      "Reviews documentation against the conventions that this repository's reviewers enforce. Use when writing, editing or reviewing its pages.",
    body:
      "# Review documentation\n\nEdit as this repository's reviewers do. Read each new or changed sentence as a careful editor would, and " +
      "improve its wording, tone, precision, structure and markup. The rules below are not the whole job: they are only what reviewers " +
      "asked for again and again, and most of their edits follow no rule. Leave quotations and the output of programs as they are.\n",
  },
  skills: {
    name: "writing-skills",
    description:
      "The conventions for this repository's skills and agent instructions. Use when writing, editing or reviewing a skill or a rule file.",
    body: "# Writing skills\n\nWhen you write or change a skill or another file of instructions for agents, edit it as this repository's reviewers do. The rules below are not the whole job: most of their edits follow no rule.\n",
  },
  practices: {
    name: "working-practices",
    description:
      "What earlier work in this repository taught about its tools, workflow and manners. Use before starting any task here.",
    body: "# Working practices\n\nEach of these was learned from earlier work in this repository. Follow the ones that bear on your task.\n",
  },
};

/** Openings that earlier releases wrote. */
const EARLIER: [Purpose, string][] = [
  [
    "content",
    "# Review documentation\n\nReviewers of this repository have asked for each of these conventions. Check the text that is new or changed " +
      "against them, and fix or flag what breaks one. Leave quotations and the output of programs as they are.\n",
  ],
  [
    "skills",
    "# Writing skills\n\nFollow these conventions when you write or change a skill or another file of instructions for agents.\n",
  ],
];

export type Purpose = keyof typeof PURPOSES;

export const purposeOf = ({ subject }: Rule): Purpose =>
  subject === "skills" ? "skills" : subject ? "practices" : "content";

export const defaultName = (purpose: Purpose): string => PURPOSES[purpose].name;

export const newSkill = (name: string, purpose: Purpose, body = PURPOSES[purpose].body): string =>
  `${frontMatter(name, PURPOSES[purpose].description, OURS)}\n${body}`;

export const NEW_WORD_LIST = "# Word list\n\nWords and names to look up.\n";

export const isOurs = (text: string): boolean =>
  fieldOf(text, "created-by")?.value === "codify" || text.replaceAll("\r\n", "\n").startsWith(NEW_WORD_LIST);

/** A skill that Codify made for rules with no other home. */
export const isCatchAll = (text: string): boolean => isOurs(text) && !fieldOf(text, "created-for");

/** Whether a file holds nothing but what Codify wrote to start it. */
export function isBare(text: string): boolean {
  const name = fieldOf(text, "name")?.value ?? "";
  const bare = [
    NEW_WORD_LIST,
    ...(Object.keys(PURPOSES) as Purpose[]).map((purpose) => newSkill(name, purpose)),
    ...EARLIER.map(([purpose, body]) => newSkill(name, purpose, body)),
  ];
  return bare.some((template) => readAlike(template, text));
}

export const isMadeFor = (text: string, id: string): boolean => fieldOf(text, "created-for")?.value === id;

export const section = (title: string, lines: readonly string[]): string =>
  lines.length > 0 ? `\n## ${title}\n\n${lines.map(disarm).join("\n")}\n` : "";

export interface SeeAlso {
  name: string;
  link: string;
}

const seeAlso = (skills: readonly SeeAlso[]): string =>
  section(
    "See also",
    skills.map(({ name, link }) => `- [${prose(name)}](${link})`),
  );

export function procedureSkill(
  name: string,
  rule: Rule & Required<Pick<Rule, "procedure">>,
  related: readonly SeeAlso[],
): string {
  const { problem, triggers, steps, verification } = rule.procedure;
  const unstopped = (text: string) => plain(text).replace(/[.。]$/, "");
  const cases = (triggers.length > 0 ? triggers : [problem])
    .map(unstopped)
    .filter((one) => one && one !== unstopped(rule.text));
  const description = `${unstopped(rule.text)}.${cases.length > 0 ? ` Use when you meet this: ${cases.join("; ")}.` : ""}`;
  const signs = triggers.filter((trigger) => trigger !== problem);
  return [
    frontMatter(name, description, { ...OURS, "created-for": rule.id }),
    `\n# ${titleFrom(name)}\n\n${disarm(lineOf(rule))}\n`,
    section("Problem", [problem || rule.text]),
    section(
      "Triggers",
      (signs.length > 0 ? signs : ["The problem above comes up again."]).map((trigger) => `- ${trigger}`),
    ),
    section(
      "Solution",
      steps.map((step, at) => `${at + 1}. ${step}`),
    ),
    section("Verification", [verification ?? "Repeat what brought the problem up, and check that it is gone."]),
    seeAlso(related),
  ].join("");
}
