import { z } from "zod";

export interface ModelRequest {
  instructions: string;
  input: string;
  maxOutputTokens: number;
}

/** A failure is returned, not thrown, so the job goes on. With no `tokens`, the model never replied and may be asked again. */
export type ModelAnswer = { tokens: number } & ({ text: string } | { failure: string });

/** A language model that the operator has configured. */
export interface Model {
  name: string;
  tokensPerRun: number;
  tokensPerDay: number;
  /** Never rejects. */
  ask(request: ModelRequest): Promise<ModelAnswer>;
}

/** What the ledger keeps between runs, for the brakes on cost. */
export const modelMemorySchema = z.object({
  /** The UTC day on which `tokens` were used. */
  day: z.string().default(""),
  tokens: z.int().default(0),
  /** The latest answers, oldest first. `key` stands for the corrections that were sent. */
  answers: z.array(z.object({ key: z.string(), answer: z.string() })).default([]),
});

export type ModelMemory = z.infer<typeof modelMemorySchema>;
