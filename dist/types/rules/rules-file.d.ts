import { z } from "zod";
import type { Workspace } from "../files/workspace.js";
import { type Rule } from "./rule.js";
export declare const RULES_PATH = ".codify/rules.yml";
declare const storedSchema: z.ZodObject<{
    id: z.ZodString;
    text: z.ZodString;
    category: z.ZodDefault<z.ZodEnum<{
        facts: "facts";
        grammar: "grammar";
        structure: "structure";
        technical: "technical";
    }>>;
    subject: z.ZodOptional<z.ZodEnum<{
        behaviour: "behaviour";
        skills: "skills";
        tool: "tool";
        workflow: "workflow";
    }>>;
    target: z.ZodString;
    paths: z.ZodDefault<z.ZodArray<z.ZodString>>;
    detector: z.ZodOptional<z.ZodDiscriminatedUnion<[z.ZodObject<{
        kind: z.ZodLiteral<"convention">;
        name: z.ZodString;
        values: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>, z.ZodObject<{
        kind: z.ZodLiteral<"swap">;
        swaps: z.ZodArray<z.ZodObject<{
            from: z.ZodString;
            to: z.ZodString;
        }, z.core.$strip>>;
        exactCase: z.ZodBoolean;
    }, z.core.$strip>, z.ZodObject<{
        kind: z.ZodLiteral<"pattern">;
        pattern: z.ZodString;
        replacement: z.ZodOptional<z.ZodString>;
        region: z.ZodDefault<z.ZodEnum<{
            code: "code";
            "front-matter": "front-matter";
            heading: "heading";
            link: "link";
            prose: "prose";
            source: "source";
        }>>;
    }, z.core.$strip>], "kind">>;
}, z.core.$strip>;
export type StoredRule = z.infer<typeof storedSchema>;
export declare function readRulesFile(source: string | undefined): StoredRule[];
export declare function storedRules(workspace: Workspace): StoredRule[];
export declare function toStored({ id, text, category, subject, paths, detector }: Rule, target: string): StoredRule;
export declare function withRule(source: string | undefined, rule: StoredRule): string;
/** Undefined when the file then holds nothing but Codify's own header. */
export declare function withoutRule(source: string, id: string): string | undefined;
export declare function withWording(source: string, id: string, wording: string): string;
export {};
