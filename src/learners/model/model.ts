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
export type ModelAnswer = { tokens: number } & ({ text: string } | { failure: string; atLimit?: boolean });

export const DEFAULT_OUTPUT_TOKENS = 4_000;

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
export const modelMemorySchema = z.object({
  /** The UTC day on which `tokens` were used. */
  day: z.string().default(""),
  tokens: z.int().default(0),
  /** The latest answers, oldest first. `key` stands for the corrections that were sent. */
  answers: z.array(z.object({ key: z.string(), answer: z.string() })).default([]),
});

export type ModelMemory = z.infer<typeof modelMemorySchema>;

/** Where a run counts its tokens and keeps its answers. A job's draft is one. */
export interface ModelAccount {
  now: Date;
  ledger: { model?: ModelMemory };
  /** What this run has used. */
  tokens?: number;
}
