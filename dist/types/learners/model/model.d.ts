import { z } from "zod";
export interface ModelRequest {
    instructions: string;
    input: string;
    maxOutputTokens: number;
}
/** A failure is returned, not thrown, so the job goes on. With no `tokens`, the model never replied and may be asked again. */
export type ModelAnswer = {
    tokens: number;
} & ({
    text: string;
} | {
    failure: string;
});
/** A language model that the operator has configured. */
export interface Model {
    name: string;
    tokensPerRun: number;
    tokensPerDay: number;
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
