import type { Model } from "../../learners/model/model.js";
import type { WriteOptions } from "./options.js";
export interface NewSkillOptions extends WriteOptions {
    /** A folder of research notes, from which `model` drafts the skill's format guidelines. */
    from?: string;
    model?: Model;
}
export declare function newSkill(name: string, options?: NewSkillOptions): Promise<{
    files: string[];
    changes: import("./options.js").FileChange[];
    path: string;
    tokens: number | undefined;
}>;
