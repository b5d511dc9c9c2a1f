import type { Library, RuleFile } from "../find/library.js";
import type { Scopes } from "../find/scope.js";
import { type CaseStamp, type CaseSubject } from "./file.js";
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
/** The files of cases, each with its link and its CHANGELOG entries. */
export declare class CaseFiles {
    private readonly library;
    private readonly scopes;
    constructor(library: Library, scopes: Scopes);
    /** Cases stay where they are, whichever skill would get them today. */
    homeOf(subject: CaseSubject): Promise<CaseHome>;
    /** Whether a file that once had cases was deleted. Its CHANGELOG remembers. */
    wasDeleted({ path, skill }: CaseHome): boolean;
    /** Undefined if people left the file with no list to add to. */
    add(home: CaseHome, cases: readonly string[], stamp: CaseStamp, pulls: number[], url?: string): CaseBatch | undefined;
    /** Links to a batch's file and records the batch. People who took the link out of a merged skill keep it out. */
    announce(batch: CaseBatch, url?: string): void;
    isAnnounced(batch: CaseBatch): boolean;
    /** Undoes `announce` for a batch that was never merged. */
    unannounce(batch: CaseBatch): void;
    /** The best guide whose reader follows links, or else a new skill. A file that the settings name is not passed over. */
    private readerOf;
    private changelogOf;
    private whyBarred;
}
