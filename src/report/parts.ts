import { groupBy } from "../collections.js";
import type { Skipped } from "../errors.js";
import type { Evidence, Replay } from "../rules/rule.js";
import { code, fence, plural, prose, shorten } from "../text/inert.js";
import type { RuleOutcome } from "./outcome.js";
import { describeUnmarked, unmarkedTitle } from "./unmarked.js";

/** GitHub takes 65,536 code points in a body. */
const BODY_LIMIT = 60_000;
const MOST_LISTED = 8;

export function listSome(items: readonly string[], most = MOST_LISTED): string {
  return [...items.slice(0, most), ...(items.length > most ? [`and ${items.length - most} more`] : [])].join(", ");
}

/** GitHub adds a note to every PR that a body refers to, unless the link goes through this host. */
export function pullLink(pull: number, url: string | undefined): string {
  return url ? `[#${pull}](${url.replace("://github.com/", "://redirect.github.com/")}/pull/${pull})` : `#${pull}`;
}

export function describeEvidence({ count, pulls, by, logs }: Evidence, url?: string): string {
  if (logs?.length)
    return `from ${listSome(
      logs.map(({ path, line }) => code(`${path}:${line}`)),
      4,
    )}`;
  const people = by.length ? ` by ${listSome(by.map(code), 4)}` : "";
  const where = pulls.length ? ` in ${listSome(pulls.toReversed().map((pull) => pullLink(pull, url)))}` : "";
  return `${count ? plural(count, "correction") : "stated"}${people}${where}`;
}

export function describeReplay({ fixed, kept, reversed, remaining, pages }: Replay): string {
  const against = reversed ? `, and went the other way ${plural(reversed, "time")}` : "";
  const left = pages
    ? `; ${remaining || "none"} ${remaining === 1 ? "remains" : "remain"} in the ${plural(pages, "page")} read`
    : "";
  return `reviewers fixed ${fixed} of ${plural(fixed + kept, "such case")}${against}${left}`;
}

const VERBS: Partial<Record<RuleOutcome["status"], string>> = {
  strengthened: "New example: ",
  retired: "Retire: ",
  moved: "Move: ",
  rejected: "Rejected: ",
};

export function renderRule(rule: RuleOutcome, url: string | undefined): string {
  const { id, text, status, target, why, example, paths, replay, evidence, question } = rule;
  const shown = status === "proposed" || status === "strengthened";
  const diff =
    shown &&
    example &&
    fence(`- ${example.wrong.replaceAll("\n", "\n- ")}\n+ ${example.right.replaceAll("\n", "\n+ ")}`, "diff");
  const facts = [
    target && `**Where:** ${code(target)}${paths.length ? `, for ${listSome(paths.map(code), 4)}` : ""}`,
    rule.runnerUp &&
      `**Close second:** ${code(rule.runnerUp)}. To put it there, comment ${code(`/codify move ${id} ${rule.runnerUp}`)}`,
    (evidence.count > 0 || evidence.by.length > 0) && `**Evidence:** ${describeEvidence(evidence, url)}`,
    replay
      ? `**Replay:** ${describeReplay(replay)}`
      : status === "proposed" && !rule.fact && "**Replay:** not replayed, so read it with care",
    rule.closest &&
      `**Closest existing rule:** ${code(shorten(rule.closest.excerpt, 160))} in ${code(rule.closest.path)}`,
    rule.adoption && `**Shared skill:** ${rule.adoption}`,
    rule.replaces && `**Replaces:** ${code(rule.replaces)}`,
    question && `**Question:** ${question}`,
    `**Id:** ${code(id)}`,
  ];
  const unmarked = describeUnmarked(rule);
  const reason = unmarked ?? (why && (status === "proposed" ? why : prose(why)));
  return [
    `### ${unmarked ? unmarkedTitle(rule) : (VERBS[status] ?? "") + text}`,
    rule.code && fence(rule.code.text, rule.code.language),
    reason,
    diff,
    facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

export const renderWarning = (markdown: string): string => `> [!WARNING]\n> ${markdown}`;

/** A detail about a rule is Markdown already. Any other may quote a path or a file's text as it is. */
export const skippedLine = ({ detail, rule }: Skipped): string =>
  rule ? shorten(detail.split("\n")[0] ?? "", 1_000) : prose(shorten(detail, 400));

/** Rules that were held back are listed first. Edits that teach nothing are many, so only a few of each kind are. */
export function renderSkipped(skipped: readonly Skipped[]): string {
  if (skipped.length === 0) return "";
  const groups = groupBy(
    skipped.toSorted((a, b) => Number(!a.rule) - Number(!b.rule)),
    ({ reason }) => reason,
  );
  const lines = [...groups].flatMap(([reason, items]) => [
    `- **${reason}**`,
    ...items.slice(0, MOST_LISTED).map((item) => `  - ${skippedLine(item)}`),
    ...(items.length > MOST_LISTED ? [`  - and ${items.length - MOST_LISTED} more`] : []),
  ]);
  return `<details>\n<summary>Skipped (${skipped.length})</summary>\n\n${lines.join("\n")}\n\n</details>`;
}

/** Stays under the limit of a body by dropping whole sections, the last first. */
export function fitBody(head: string, sections: readonly string[], foot = ""): string {
  const all = sections.filter(Boolean);
  let room = BODY_LIMIT - head.length - foot.length;
  const kept: string[] = [];
  for (const section of all) {
    room -= section.length + 2;
    if (room < 0) break;
    kept.push(section);
  }
  const note = kept.length < all.length && `_${plural(all.length - kept.length, "more section")} did not fit here._`;
  return [head, ...kept, note, foot].filter(Boolean).join("\n\n");
}
