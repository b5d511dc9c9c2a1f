import { Cluster, Redis } from "ioredis";
import { InputError, messageOf } from "../errors.js";

export interface Connections {
  /** Fails at once while Redis is away, so that a delivery is refused rather than held. */
  prompt: Redis | Cluster;
  /** Waits for Redis to come back, as a worker must. */
  patient: Redis | Cluster;
}

const COMMAND_MS = 5000;

const CAUSES: [RegExp, string][] = [
  [/READONLY/, "Redis is a read-only replica. REDIS_URL must lead to the primary."],
  [/\bOOM\b/, "Redis is out of memory. Raise its maxmemory."],
  [/MISCONF/, "Redis takes no writes, since it cannot save to its disk."],
  [/NOREPLICAS/, "Redis takes no writes, since it has too few replicas."],
  [/NOAUTH|WRONGPASS|NOPERM/, "Redis refuses the user of REDIS_URL. Check its password and permissions."],
  [/CLUSTERDOWN/, "The Redis cluster is down."],
  [/CROSSSLOT|MOVED/, "Redis is a cluster, but did not say so when the App started."],
];

/** In our own words, since anyone may read the health route, and Redis's may hold an address. */
export const describeRedisFault = (error: unknown): string =>
  CAUSES.find(([sign]) => sign.test(messageOf(error)))?.[1] ?? "Redis cannot be reached.";

const opened = (client: Redis | Cluster) =>
  new Promise((resolve, reject) => {
    client.on("error", reject);
    client.connect().then(resolve, reject);
  });

function clusterAround({ options: { host, port, username, password, tls } }: Redis, isPatient: boolean): Cluster {
  return new Cluster([{ host, port }], {
    lazyConnect: !isPatient,
    enableOfflineQueue: isPatient,
    // A certificate is for a node's name, not for its address.
    dnsLookup: (name, done) => done(null, name),
    redisOptions: {
      username,
      password,
      tls,
      ...(isPatient ? { maxRetriesPerRequest: null } : { commandTimeout: COMMAND_MS }),
    },
  });
}

/** Connects to the server of `url`, or to its whole cluster if it is in one. */
export async function connect(url: string): Promise<Connections> {
  const server = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    commandTimeout: COMMAND_MS,
    // After a failover the old primary keeps its connections, while its name leads to the new one.
    reconnectOnError: ({ message }) => message.includes("READONLY"),
  });
  let prompt: Redis | Cluster = server;
  try {
    await opened(server);
    if (!(await server.info()).includes("cluster_enabled:1")) {
      const waiting = { enableOfflineQueue: true, commandTimeout: undefined, maxRetriesPerRequest: null };
      return { prompt, patient: server.duplicate({ lazyConnect: false, ...waiting }) };
    }
    server.disconnect();
    prompt = clusterAround(server, false);
    await opened(prompt);
    return { prompt, patient: clusterAround(server, true) };
  } catch (error) {
    prompt.disconnect();
    throw new InputError(`Cannot use the Redis of REDIS_URL: ${messageOf(error)}. Mend the address, or unset it.`);
  }
}
