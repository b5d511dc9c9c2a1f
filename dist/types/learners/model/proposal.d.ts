import { z } from "zod";
/** Other keys are kept, so that one that names a file can be refused. */
export declare const proposalSchema: z.ZodObject<{
    text: z.ZodString;
    category: z.ZodEnum<{
        facts: "facts";
        grammar: "grammar";
        structure: "structure";
        technical: "technical";
    }>;
    why: z.ZodString;
    wrong: z.ZodString;
    right: z.ZodString;
    pattern: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    corrections: z.ZodArray<z.ZodString>;
    topic: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    skill: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    joins: z.ZodOptional<z.ZodNullable<z.ZodString>>;
}, z.core.$loose>;
export type Proposal = z.infer<typeof proposalSchema>;
export declare const describeFault: ({ issues: [issue] }: z.ZodError) => string;
