import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  runJob
} from "./chunk-J56TSOYK.js";
import {
  inCheckout
} from "./chunk-G4DJAUO6.js";
import {
  learn,
  markSeen,
  promote,
  seenFilter,
  whyIgnored
} from "./chunk-JVZY7HXU.js";
import {
  BACKFILL_PAGES
} from "./chunk-TVRSDWUV.js";
import {
  contentFilter,
  reviewPulls
} from "./chunk-QW64ZQGU.js";
import {
  InputError
} from "./chunk-I2YBBVE3.js";

// src/hosts/local/learning.ts
async function readPulls({ ledger, settings }, { repository }, pulls, onProgress) {
  const ignored = pulls.map((pull) => whyIgnored(pull, ledger, settings));
  const review = await reviewPulls(
    repository.history,
    pulls.filter((_, at) => !ignored[at]),
    settings,
    onProgress
  );
  markSeen(
    ledger,
    pulls.filter(({ state }) => state === "merged").map(({ number }) => number)
  );
  const skipped = [...ignored.flatMap((reason) => reason ?? []), ...review.skipped];
  return { corrections: review.corrections, pulls: pulls.map(({ number }) => number), skipped };
}
async function reviewSource({ repository, settings }, { pr, range }, now) {
  if (pr !== void 0) return reviewPulls(repository.history, [await repository.history.pull(pr)], settings);
  return range === void 0 ? repository.reviewWorkingTree(settings, now) : repository.reviewRange(range, settings);
}
function assertOneSource({ pr, range }) {
  if (pr !== void 0 && range !== void 0) throw new InputError("Give --pr or --range, not both.");
}
async function corrections(options = {}) {
  assertOneSource(options);
  const { corrections: corrections2, skipped } = await inCheckout(options, (checkout) => reviewSource(checkout, options, /* @__PURE__ */ new Date()));
  return { corrections: corrections2, skipped };
}
async function learn2(options = {}) {
  assertOneSource(options);
  const { pr, range, proposals } = options;
  return runJob(options, async (draft, checkout) => {
    const batch = pr === void 0 ? { ...await reviewSource(checkout, options, draft.now), pulls: [] } : await readPulls(draft, checkout, [await checkout.repository.history.pull(pr)]);
    await learn(draft, batch, { brake: "none", asked: pr === void 0 && range === void 0, proposals });
  });
}
async function backfill(options = {}) {
  let evidence = /* @__PURE__ */ new Map();
  const result = await runJob(options, async (draft, checkout) => {
    const { repository, settings } = checkout;
    const [{ pulls, skipped }, recentLines] = await Promise.all([
      repository.mergedPulls(options.since),
      repository.recentLines(contentFilter(settings))
    ]);
    draft.skipped.push(...skipped);
    const batch = await readPulls(draft, checkout, pulls, options.onProgress);
    const candidates = await learn(draft, batch, {
      brake: "batch",
      wholeHistory: true,
      mostPages: BACKFILL_PAGES,
      recentLines
    });
    evidence = new Map(candidates.map(({ rule, corrections: corrections2 }) => [rule.id, corrections2]));
  });
  return { ...result, evidence };
}
function promote2(options = {}) {
  return runJob(options, async (draft, checkout) => {
    const { caughtUp } = draft.ledger;
    const isSeen = seenFilter(draft.ledger);
    const merged = caughtUp ? await checkout.repository.mergedAfter(caughtUp) : [];
    await promote(
      draft,
      await readPulls(
        draft,
        checkout,
        merged.filter(({ number }) => !isSeen(number))
      )
    );
  });
}

export {
  corrections,
  learn2 as learn,
  backfill,
  promote2 as promote
};
