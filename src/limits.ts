/** Past one of these an item is refused by name, and the job carries on with the rest. */
export const LIMITS = {
  fileBytes: 2_000_000,
  lineLength: 50_000,
  nesting: 40,
  commitsPerPull: 250,
  hunksPerFile: 1_000,
  ruleFileLines: 10_000,
  tableCells: 6_000,
  blockLines: 1_000,
} as const;
