// A process of its own, so that the sandbox's work does not count as the App's delay.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { deliver } from "../../sandbox/app.js";

export interface Load {
  url: string;
  perSecond: number;
  deliveries: { event: string; payload: object }[];
}

export type Answers = { status: number; ms: number }[];

const [{ url, perSecond, deliveries }] = (await once(process, "message")) as [Load];
// Node loads its HTTP client on first use.
await (await fetch(`${url}/ping`)).text();

// Each is sent on time, whether or not earlier ones were answered, so that a stall shows in every delivery that it delays.
const pending = [];
const start = performance.now();
for (const [at, { event, payload }] of deliveries.entries()) {
  await sleep(Math.max(0, start + (at * 1000) / perSecond - performance.now()));
  const sent = performance.now();
  const status = deliver(url, event, payload).catch(() => 0);
  pending.push(status.then((status) => ({ status, ms: performance.now() - sent })));
}
const answers: Answers = await Promise.all(pending);
process.send?.(answers, () => process.exit());
