import { z } from "zod";
export declare const CATEGORIES: readonly ["grammar", "technical", "structure", "facts"];
export type Category = (typeof CATEGORIES)[number];
export declare const ruleSchema: z.ZodObject<{
    id: z.ZodString;
    category: z.ZodEnum<{
        facts: "facts";
        grammar: "grammar";
        structure: "structure";
        technical: "technical";
    }>;
    text: z.ZodString;
    why: z.ZodOptional<z.ZodString>;
    example: z.ZodOptional<z.ZodObject<{
        wrong: z.ZodString;
        right: z.ZodString;
        fragment: z.ZodOptional<z.ZodBoolean>;
    }, z.core.$strip>>;
    forms: z.ZodOptional<z.ZodArray<z.ZodObject<{
        wrong: z.ZodString;
        right: z.ZodString;
    }, z.core.$strip>>>;
    topics: z.ZodArray<z.ZodString>;
    paths: z.ZodArray<z.ZodString>;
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
    skill: z.ZodOptional<z.ZodString>;
    written: z.ZodOptional<z.ZodObject<{
        path: z.ZodString;
        quote: z.ZodString;
    }, z.core.$strip>>;
    origin: z.ZodOptional<z.ZodObject<{
        paths: z.ZodArray<z.ZodString>;
        writers: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>>;
    home: z.ZodOptional<z.ZodObject<{
        path: z.ZodString;
        section: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    subject: z.ZodOptional<z.ZodEnum<{
        behaviour: "behaviour";
        skills: "skills";
        tool: "tool";
        workflow: "workflow";
    }>>;
    fact: z.ZodOptional<z.ZodBoolean>;
    code: z.ZodOptional<z.ZodObject<{
        language: z.ZodString;
        text: z.ZodString;
    }, z.core.$strip>>;
    procedure: z.ZodOptional<z.ZodObject<{
        name: z.ZodString;
        problem: z.ZodString;
        triggers: z.ZodArray<z.ZodString>;
        steps: z.ZodArray<z.ZodString>;
        verification: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type Rule = z.infer<typeof ruleSchema>;
/** Where a rule came from, for the CHANGELOG and the PR body. */
export declare const evidenceSchema: z.ZodObject<{
    count: z.ZodInt;
    pulls: z.ZodArray<z.ZodInt>;
    commits: z.ZodArray<z.ZodString>;
    by: z.ZodArray<z.ZodString>;
    logs: z.ZodOptional<z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        line: z.ZodInt;
        entry: z.ZodString;
        status: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
}, z.core.$strip>;
export type Evidence = z.infer<typeof evidenceSchema>;
export declare const replaySchema: z.ZodObject<{
    fixed: z.ZodInt;
    kept: z.ZodInt;
    reversed: z.ZodInt;
    remaining: z.ZodInt;
    pages: z.ZodInt;
}, z.core.$strip>;
export type Replay = z.infer<typeof replaySchema>;
/** A wrong and a right text from a real correction. */
export type Example = NonNullable<Rule["example"]>;
