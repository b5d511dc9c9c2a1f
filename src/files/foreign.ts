const FOREIGN = /(?:^|\/)(?:node_modules|vendor|third_party|fixtures|__fixtures__|testdata)\//;

/** Whether a path is in a folder of other people's files, or of samples for tests. */
export const isForeign = (path: string): boolean => FOREIGN.test(path);
