import { z } from "zod";
export declare const settingsSchema: z.ZodObject<{
    paused: z.ZodDefault<z.ZodBoolean>;
    extends: z.ZodDefault<z.ZodArray<z.ZodString>>;
    include: z.ZodDefault<z.ZodArray<z.ZodString>>;
    exclude: z.ZodDefault<z.ZodArray<z.ZodString>>;
    logs: z.ZodDefault<z.ZodArray<z.ZodString>>;
    agents: z.ZodDefault<z.ZodArray<z.ZodString>>;
    skipLabel: z.ZodDefault<z.ZodString>;
    thresholds: z.ZodPrefault<z.ZodObject<{
        corrections: z.ZodDefault<z.ZodInt>;
        swapPulls: z.ZodDefault<z.ZodInt>;
    }, z.core.$strict>>;
    brakes: z.ZodPrefault<z.ZodObject<{
        rulesPerDay: z.ZodDefault<z.ZodInt>;
        linesPerFile: z.ZodDefault<z.ZodInt>;
        backfillRules: z.ZodDefault<z.ZodInt>;
    }, z.core.$strict>>;
    cases: z.ZodDefault<z.ZodBoolean>;
    evidenceDays: z.ZodDefault<z.ZodInt>;
    skills: z.ZodPrefault<z.ZodObject<{
        grammar: z.ZodOptional<z.ZodString>;
        technical: z.ZodOptional<z.ZodString>;
        structure: z.ZodOptional<z.ZodString>;
        facts: z.ZodOptional<z.ZodString>;
        skills: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>;
    followUp: z.ZodPrefault<z.ZodObject<{
        labels: z.ZodDefault<z.ZodArray<z.ZodString>>;
        reviewers: z.ZodDefault<z.ZodArray<z.ZodString>>;
    }, z.core.$strict>>;
}, z.core.$strict>;
export type Settings = z.infer<typeof settingsSchema>;
export declare const SETTINGS_PATH = ".github/codify.yml";
export declare const DEFAULT_SETTINGS: Settings;
