import { z } from "zod";
export interface ModelRequest {
    instructions: string;
    input: string;
    maxOutputTokens: number;
}
/**
 * A failure is returned, not thrown, so the job goes on. With no `tokens`, the model never replied.
 * `atLimit`: the answer was cut off at `maxOutputTokens`, and only the caller knows which setting chose that number.
 */
export type ModelAnswer = {
    tokens: number;
} & ({
    text: string;
} | {
    failure: string;
    atLimit?: boolean;
});
export declare const DEFAULT_OUTPUT_TOKENS = 4000;
/** A language model that the operator has configured. */
export interface Model {
    name: string;
    tokensPerRun: number;
    tokensPerDay: number;
    /** The most for one answer, with the model's thinking. */
    outputTokens?: number;
    /** Never rejects. */
    ask(request: ModelRequest): Promise<ModelAnswer>;
}
/** What the ledger keeps between runs, for the brakes on cost. */
export declare const modelMemorySchema: z.ZodObject<{
    day: z.ZodDefault<z.ZodString>;
    tokens: z.ZodDefault<z.ZodInt>;
    answers: z.ZodDefault<z.ZodArray<z.ZodObject<{
        key: z.ZodString;
        answer: z.ZodString;
    }, z.core.$strip>>>;
}, z.core.$strip>;
export type ModelMemory = z.infer<typeof modelMemorySchema>;
/** Where a run counts its tokens and keeps its answers. A job's draft is one. */
export interface ModelAccount {
    now: Date;
    ledger: {
        model?: ModelMemory;
    };
    /** What this run has used. */
    tokens?: number;
}
