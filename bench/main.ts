// usage: npm run bench [-- NAME...]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { benchComments } from "./comments.js";
import { benchDeliveries } from "./deliveries.js";
import { benchGrowth } from "./growth.js";
import { CLI } from "./measure.js";
import { benchReplay } from "./replay/replay.js";
import { benchScore } from "./score.js";
import { benchAdd, benchMemory, benchSpeed } from "./speed.js";

const BENCHMARKS: Record<string, (scratch: string) => object | Promise<object>> = {
  score: benchScore,
  speed: benchSpeed,
  add: benchAdd,
  memory: benchMemory,
  growth: benchGrowth,
  deliveries: () => benchDeliveries(CLI, process.env.REDIS_URL),
  replay: benchReplay,
  comments: benchComments,
};

const asked = process.argv.slice(2);
for (const name of asked.length ? asked : ["score", "speed", "add", "growth"]) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark)
    throw new Error(`No benchmark is called ${name}. Choose from: ${Object.keys(BENCHMARKS).join(", ")}.`);
  const scratch = mkdtempSync(join(tmpdir(), "codify-bench-"));
  try {
    console.log(`\n${name}`);
    console.table(await benchmark(scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
