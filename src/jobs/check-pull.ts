import { unique } from "../collections.js";
import { findHunks, splitLines } from "../corrections/hunks.js";
import { InputError, type Skipped } from "../errors.js";
import { decode, textOrNothing } from "../files/encoding.js";
import { Workspace } from "../files/workspace.js";
import type { Finding } from "../report/finding.js";
import { PAUSED } from "../report/outcome.js";
import { RULES_PATH, readRulesFile } from "../rules/rules-file.js";
import { contentFilter } from "../settings/content.js";
import { parseSettings } from "../settings/parse.js";
import { SETTINGS_PATH } from "../settings/schema.js";
import { openSkills } from "../skills/open.js";
import { isRecord } from "./pages.js";
import type { Forge } from "./ports.js";
import { checkerFor } from "./shared/enforce.js";
import { findOnForge } from "./shared/on-forge.js";
import { readShared } from "./shared/sources.js";
import { standingRules } from "./standing.js";

/** Runs the default branch's rules on the lines that a PR changed. A PR cannot switch off the rules that check it. */
export async function checkPull(forge: Forge, number: number): Promise<{ findings: Finding[]; skipped: Skipped[] }> {
  const [base] = await forge.branches([{ branch: "HEAD", paths: [SETTINGS_PATH, RULES_PATH] }]);
  const settings = parseSettings(base?.files.get(SETTINGS_PATH));
  if (settings.paused) return { findings: [], skipped: [PAUSED] };
  const source = base?.files.get(RULES_PATH);
  if (!base || (!source && settings.extends.length === 0))
    return { findings: [], skipped: [{ reason: "no-rules", detail: `The default branch has no ${RULES_PATH}.` }] };
  const stored = readRulesFile(source && decode(RULES_PATH, source).text);
  const targets = unique(stored.map(({ target }) => target));
  const texts = (await forge.history.files(targets.map((path) => ({ commit: base.head, path })))).map(textOrNothing);
  const ownSkills = async () => openSkills(new Workspace(await forge.tree(base.head)), settings);
  const { rules, skipped } = await standingRules(stored, (path) => texts[targets.indexOf(path)], ownSkills);

  const pull = await forge.history.pull(number);
  const isContent = contentFilter(settings);
  const changed = await forge.history.changedFiles(pull);
  const files = changed.filter(({ path, status }) => status !== "removed" && isContent(path) && !isRecord(path));
  // Once a PR's head is in the default branch, its start shows only in its commits.
  const ancestor = await forge.mergeBase(base.head, pull.head);
  const start = ancestor === pull.head ? ((await forge.history.commits(pull))[0]?.parents[0] ?? ancestor) : ancestor;
  const versions = await forge.history.files(
    files.flatMap(({ path, previousPath = path }) => [
      { commit: start, path: previousPath },
      { commit: pull.head, path },
    ]),
  );

  const read = (path: string, bytes: Uint8Array | undefined) => {
    try {
      return bytes ? decode(path, bytes).text : "";
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ reason: "unreadable", detail: error.message });
      return "";
    }
  };
  const pages = files.map(({ path }, at) => ({ path, text: read(path, versions[2 * at + 1]) }));
  const checker = await checkerFor(rules, await readShared(settings, findOnForge(forge, base.head)), pages, ownSkills);
  const findings = pages.flatMap(({ path, text }, at) => {
    const hunks = text ? findHunks(splitLines(read(path, versions[2 * at])), splitLines(text)) : [];
    const isChanged = (line: number) => hunks?.some(({ after }) => after.start < line && line <= after.end) ?? true;
    return checker.check({ path, text }).filter(({ line }) => isChanged(line));
  });
  return { findings, skipped: [...skipped, ...checker.skipped] };
}
