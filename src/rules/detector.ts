import { z } from "zod";

export const detectorSchema = z.discriminatedUnion("kind", [
  /** An entry of the catalogue, with what the reviewers' edits decided: a host, a list of words. */
  z.object({ kind: z.literal("convention"), name: z.string(), values: z.array(z.string()).optional() }),
  /**
   * Whole words or phrases in prose, in any script. An empty `to` drops the phrase.
   * Unless `exactCase`, either case matches and the replacement takes the found text's capital.
   */
  z.object({
    kind: z.literal("swap"),
    swaps: z.array(z.object({ from: z.string().min(1), to: z.string() })).min(1),
    exactCase: z.boolean(),
  }),
  /** RE2 syntax. `$1` in the replacement is the first group. */
  z.object({
    kind: z.literal("pattern"),
    pattern: z.string().min(1),
    replacement: z.string().optional(),
    region: z.enum(["prose", "heading", "link", "code", "front-matter", "source"]).default("prose"),
  }),
]);

export type Detector = z.infer<typeof detectorSchema>;
