import type { Correction } from "../../corrections/correction.js";
import { memoize } from "../../memoize.js";
import { formatOf } from "../../text/format.js";
import { scan } from "../../text/scan.js";
import type { Page } from "../candidate.js";

export const sidesOf = memoize(({ path, before, after, context }: Correction) => ({
  before: scan(before, formatOf(path), context.before),
  after: scan(after, formatOf(path), context.after),
}));

export const scanPage = ({ path, text }: Page) => scan(text, formatOf(path));
