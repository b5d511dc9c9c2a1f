import { compareText, unique } from "../../collections.js";
import { agreementOf, countReviews } from "../../scoring/agreement.js";
import { CONVENTION_TOLERANCE, objection } from "../../scoring/verdict.js";
import { type Findings, withPaths } from "./findings.js";

// One PR's edits are always near one another, and three PRs often share a folder by chance.
const LEAST_REVIEWS = 5;
const LEAST_SHARE_INSIDE = 0.8;
const LEAST_KEPT_OUTSIDE = 3;
const MOST_AGREEMENT_OUTSIDE = 0.4;

/** The folders above a file, each with its slash, that a glob can name without escapes. */
const foldersOf = (path: string): string[] =>
  [...path.matchAll(/\//g)]
    .map(({ index }) => path.slice(0, index + 1))
    .filter((folder) => !/[*?!()[\]{}\\]/.test(folder));

function isEnforcedOnlyIn(folder: string, findings: Findings): boolean {
  const fixes = findings.fixes.filter(({ correction }) => correction.path.startsWith(folder));
  if (countReviews(fixes) < Math.max(LEAST_REVIEWS, countReviews(findings.fixes) * LEAST_SHARE_INSIDE)) return false;
  const inside = withPaths(findings, (path) => path.startsWith(folder));
  const outside = withPaths(findings, (path) => !path.startsWith(folder));
  const there = findings.weights.weigh(outside.observations);
  const isLeft = there.kept >= LEAST_KEPT_OUTSIDE && agreementOf(there) < MOST_AGREEMENT_OUTSIDE;
  // A folder that now holds no pages, or all of them, shows only that pages were moved. It is no scope.
  const hasPagesOnBothSides = inside.seen.length > 0 && outside.seen.some(({ hits }) => hits.length > 0);
  return isLeft && (hasPagesOnBothSides || findings.seen.length === 0) && !objection(inside, CONVENTION_TOLERANCE);
}

/** The widest folder in which reviewers enforce a convention that they let go elsewhere, if there is one. */
export const learnFolder = (findings: Findings): string | undefined =>
  unique(findings.fixes.flatMap(({ correction }) => foldersOf(correction.path)))
    .sort((a, b) => a.split("/").length - b.split("/").length || compareText(a, b))
    .find((folder) => isEnforcedOnlyIn(folder, findings));
