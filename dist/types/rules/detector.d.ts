import { z } from "zod";
export declare const detectorSchema: z.ZodDiscriminatedUnion<[z.ZodObject<{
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
}, z.core.$strip>], "kind">;
export type Detector = z.infer<typeof detectorSchema>;
