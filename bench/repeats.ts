// How often `add` tells a repeat and a reversal from a new rule. Usage: tsx bench/repeats.ts CASES.json CLONES_FOLDER
// CASES.json lists { repo, kind, rule }, and CLONES_FOLDER/REPO is a clone of each.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { add } from "../src/hosts/local/rules.js";

const [file = "", clones = "."] = process.argv.slice(2);
const cases: { repo: string; kind: string; rule: string }[] = JSON.parse(readFileSync(file, "utf8"));

for (const kind of ["duplicate", "conflict", "new"]) {
  const own = cases.filter((one) => one.kind === kind);
  let right = 0;
  for (const { repo, rule } of own) {
    const { skipped } = await add(rule, { repo: join(clones, repo) });
    const verdict = skipped.find(({ reason }) => reason === "duplicate" || reason === "conflict")?.reason ?? "new";
    if (verdict === kind) right++;
    else console.log(`${kind}, taken as ${verdict}: ${rule}`);
  }
  console.log(`${kind}: ${right} of ${own.length}`);
}
