import type { Rule } from "../../rules/rule.js";
import { CASES_FILE, isCasesPath } from "../../settings/content.js";
import { plural } from "../../text/inert.js";
import { signatureOf } from "../changelog/entry.js";
import { mirrorsOf } from "../find/copies.js";
import type { Library, RuleFile } from "../find/library.js";
import type { Scopes } from "../find/scope.js";
import { realPath } from "../find/symlinks.js";
import { REFERENCE } from "../kinds.js";
import { folderOf, nameOf } from "../paths.js";
import { record, whyUneditable } from "../record.js";
import { withdraw } from "../remove.js";
import { defaultHome, fromSettings, routeOf } from "../route/route.js";
import { newSkill } from "../templates.js";
import { type CaseStamp, type CaseSubject, casesIn, newCaseFile, stampOf, withCases } from "./file.js";
import { withLink, withoutLink } from "./link.js";

/** Cases that were added to one file on one day. */
export interface CaseBatch {
  path: string;
  /** The rule file that links to it. */
  skill: string;
  date: string;
  added: number;
  /** Older cases that made room. */
  removed: number;
  pulls: number[];
}

/** Where a subject's cases are or would be. `barred` is why none can be written, as a sentence. */
export interface CaseHome {
  path: string;
  skill: RuleFile;
  stamp?: CaseStamp;
  cases: string[];
  barred?: string;
}

const batchId = ({ date }: Pick<CaseBatch, "date">): string => `cases-${date}`;

/** Cases go where a rule about wording in general would. */
const probeFor = (subject: CaseSubject): Rule => ({
  id: "cases",
  category: "grammar",
  text: "Review the wording, tone and style of the writing.",
  topics: ["style", "tone", "wording"],
  paths: [],
  example: { wrong: "", right: "" },
  ...(subject === "skills" && { subject }),
});

const pathBeside = ({ kind, path }: RuleFile): string =>
  (kind.name === "skill" && folderOf(path) ? folderOf(path) : ".codify/") + CASES_FILE;

/** The files of cases, each with its link and its CHANGELOG entries. */
export class CaseFiles {
  constructor(
    private readonly library: Library,
    private readonly scopes: Scopes,
  ) {}

  /** Cases stay where they are, whichever skill would get them today. */
  async homeOf(subject: CaseSubject): Promise<CaseHome> {
    const { library } = this;
    const { workspace } = library;
    await workspace.load(workspace.entries.map(({ path }) => path).filter(isCasesPath));
    const stampBeside = (file: RuleFile) => stampOf(workspace.text(pathBeside(file)) ?? "");
    const best = this.readerOf(subject);
    const readers = [best, ...library.files.filter(({ kind }) => kind.followsLinks)];
    const holders = readers.filter((file) => stampBeside(file)?.subject === subject);
    const skill = holders.find((file) => library.text(file).includes(CASES_FILE)) ?? holders[0] ?? best;
    const path = pathBeside(skill);
    const stamp = holders.length > 0 ? stampBeside(skill) : undefined;
    return {
      path,
      skill,
      stamp,
      cases: casesIn(workspace.text(path) ?? ""),
      barred: this.whyBarred(path, skill, stamp),
    };
  }

  /** Whether a file that once had cases was deleted. Its CHANGELOG remembers. */
  wasDeleted({ path, skill }: CaseHome): boolean {
    return !this.library.workspace.has(path) && this.changelogOf(skill).includes("[cases]");
  }

  /** Undefined if people left the file with no list to add to. */
  add(
    home: CaseHome,
    cases: readonly string[],
    stamp: CaseStamp,
    pulls: number[],
    url?: string,
  ): CaseBatch | undefined {
    const { workspace } = this.library;
    const { path, skill } = home;
    const text = withCases(workspace.text(path) ?? newCaseFile(stamp), cases, stamp);
    if (text === undefined) return undefined;
    workspace.write(path, text);
    const removed = home.cases.length + cases.length - casesIn(text).length;
    const batch = { path, skill: skill.path, date: stamp.written, added: cases.length, removed, pulls };
    this.announce(batch, url);
    return batch;
  }

  /** Links to a batch's file and records the batch. People who took the link out of a merged skill keep it out. */
  announce(batch: CaseBatch, url?: string): void {
    const { library } = this;
    const { workspace } = library;
    const { path, date, added, removed, pulls } = batch;
    const subject = stampOf(workspace.text(path) ?? "")?.subject;
    if (!subject) return;
    const text = workspace.text(batch.skill) ?? newSkill(nameOf(batch.skill), subject);
    if (workspace.original(path) === undefined || !workspace.has(batch.skill))
      workspace.write(batch.skill, withLink(text, batch.skill, path));
    const file = { path, kind: REFERENCE, owner: library.include(batch.skill) };
    const words = `Added ${plural(added, "real correction")}${removed ? `, in place of ${removed} older` : ""}.`;
    const evidence = { count: 0, pulls, commits: [], by: [] };
    record(library, file, { tag: "cases", id: batchId(batch), text: words }, { date, evidence, url });
  }

  isAnnounced(batch: CaseBatch): boolean {
    const skill = this.library.files.find(({ path }) => path === batch.skill);
    return skill !== undefined && this.changelogOf(skill).includes(signatureOf(batchId(batch)));
  }

  /** Undoes `announce` for a batch that was never merged. */
  unannounce(batch: CaseBatch): void {
    const { workspace } = this.library;
    const text = workspace.text(batch.skill);
    if (text !== undefined && workspace.original(batch.path) === undefined)
      workspace.write(batch.skill, withoutLink(text, batch.skill, batch.path));
    withdraw(this.library, batchId(batch));
  }

  /** The best guide whose reader follows links, or else a new skill. A file that the settings name is not passed over. */
  private readerOf(subject: CaseSubject): RuleFile {
    const { library } = this;
    const probe = probeFor(subject);
    const { file, others } = routeOf(library, this.scopes, probe);
    const guides = [file, ...others].flatMap((one) => [one, ...mirrorsOf(library, one)]).map((one) => one.owner ?? one);
    const fallback = fromSettings(library, probe) ? (file.owner ?? file) : defaultHome(library, probe);
    return guides.find(({ kind }) => kind.followsLinks) ?? fallback;
  }

  private changelogOf(skill: RuleFile): string {
    const { workspace } = this.library;
    return workspace.text(realPath(workspace, this.library.changelogOf(skill))) ?? "";
  }

  private whyBarred(path: string, skill: RuleFile, stamp: CaseStamp | undefined): string | undefined {
    const { workspace } = this.library;
    if (!skill.kind.followsLinks) return `The reader of ${skill.path} follows no links.`;
    const inTheWay = [folderOf(path).slice(0, -1), path].find((one) => workspace.has(one));
    if (inTheWay && !stamp) return `${inTheWay} is in the way, and is left as it is.`;
    return whyUneditable(this.library, skill);
  }
}
