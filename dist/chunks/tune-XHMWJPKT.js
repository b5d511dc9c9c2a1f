import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import "./chunk-DVS7YDOB.js";

// src/cli/tune.ts
import { setFlagsFromString } from "node:v8";
var FLAGS = [
  // Hundreds of functions are each hot for a moment. Inlining into them costs the compiler more than it saves.
  "--max-inlined-bytecode-size-cumulative=100",
  // For the same reason, they are optimized later. Only Node 20 has this flag.
  ...process.versions.node.startsWith("20.") ? ["--interrupt-budget=200000"] : [],
  // Most patterns run more than once, and would be compiled twice.
  "--regexp-tier-up-ticks=0",
  // By default the heap may grow to four times what is in use.
  "--heap-growing-percent=30"
];
function tuneForOneLongJob() {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
export {
  tuneForOneLongJob
};
