import { once } from "node:events";
import { connect, createServer } from "node:net";
import { Redis } from "ioredis";
import { expect, onTestFinished } from "vitest";
import { freePort } from "../../src/app/free-port.js";
import { until } from "../support/entries.js";
import { startRedis } from "../support/redis.js";

/** Sends one command, on a connection of its own. */
export async function command({ url }, name, ...args) {
  const client = new Redis(url);
  try {
    return await client.call(name, ...args);
  } finally {
    client.disconnect();
  }
}

/** A cluster of `size` primaries, with the slots split evenly. */
export async function startCluster(context, size) {
  const nodes = [];
  for (let at = 0; at < size; at++) {
    const bus = await freePort();
    const settings = ["--cluster-enabled", "yes", "--cluster-port", `${bus}`, "--cluster-announce-ip", "127.0.0.1"];
    const node = await startRedis(context, undefined, settings);
    const edge = (at) => Math.floor((16_384 * at) / size);
    await command(node, "cluster", "addslotsrange", edge(at), edge(at + 1) - 1);
    if (at > 0) await command(nodes[0], "cluster", "meet", "127.0.0.1", node.port, bus);
    nodes.push(node);
  }
  for (const node of nodes)
    await until(async () => expect(await command(node, "cluster", "info")).toContain("cluster_state:ok"));
  return nodes;
}

/** Stands for a provider's name for its primary: only new connections follow `pointAt`. */
export async function startAlias(first) {
  let target = first;
  const server = createServer((client) => {
    const redis = connect(target.port, "127.0.0.1");
    client.pipe(redis).pipe(client);
    for (const socket of [client, redis]) {
      socket.on("error", () => {});
      socket.on("close", () => {
        client.destroy();
        redis.destroy();
      });
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const pointAt = (next) => {
    target = next;
  };
  return { url: `redis://127.0.0.1:${server.address().port}`, pointAt };
}
