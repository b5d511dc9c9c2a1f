import { BlockList, isIP } from "node:net";
import type { Dispatcher } from "undici";
import { InputError } from "../errors.js";

type Env = Record<string, string | undefined>;

const bareHost = (host: string) => host.toLowerCase().replace(/^\[|\]$|\.$/g, "");

const isLoopback = ({ hostname }: URL) => /^(?:localhost|127(?:\.\d+){3}|::1)$/.test(bareHost(hostname));

function inSubnet(host: string, address: string, bits: number): boolean {
  const version = isIP(address);
  if (!version || isIP(host) !== version || bits > (version === 4 ? 32 : 128)) return false;
  const [subnet, family] = [new BlockList(), version === 4 ? "ipv4" : "ipv6"] as const;
  subnet.addSubnet(address, bits, family);
  return subnet.check(host, family);
}

/** An entry of `no_proxy` is `*`, a subnet, or a host with its subdomains and perhaps a port. */
function exempts(entry: string, target: URL): boolean {
  const host = bareHost(target.hostname);
  const [, address, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (address) return inSubnet(host, address, Number(bits));
  const [, name = entry, port] = (!isIP(entry) && /^(.+):(\d+)$/.exec(entry)) || [];
  if (port && port !== (target.port || (target.protocol === "https:" ? "443" : "80"))) return false;
  const domain = bareHost(name).replace(/^\*?\./, "");
  return name === "*" || host === domain || host.endsWith(`.${domain}`);
}

/** The proxy that `https_proxy` or `http_proxy` names for an address, unless `no_proxy` exempts it. */
export function proxyFor(target: URL, env: Env): URL | undefined {
  const read = (name: string) => (env[name] || env[name.toUpperCase()] || "").trim();
  const variable = target.protocol === "https:" ? "https_proxy" : "http_proxy";
  const given = read(variable);
  const exemptions = read("no_proxy").split(/[\s,]+/);
  if (!given || exemptions.some((entry) => entry && exempts(entry, target))) return undefined;
  const address = given.includes("://") ? given : `http://${given}`;
  const proxy = /^https?:/i.test(address) && URL.canParse(address) ? new URL(address) : undefined;
  // A proxy on another machine cannot reach this one's servers.
  if (isLoopback(target) && !(proxy && isLoopback(proxy))) return undefined;
  if (proxy) return proxy;
  // The value is not shown, since it may hold a password.
  throw new InputError(`${variable} is not an http or https address. Set it to one such as http://proxy.example:3128.`);
}

const agents = new Map<string, Dispatcher>();

// Slow to load, and most runs have no proxy and no model.
const loadUndici = async () => (await import("undici")).default;

async function proxyAgentFor(input: string | URL | Request): Promise<Dispatcher | undefined> {
  const proxy = proxyFor(new URL(input instanceof Request ? input.url : input), process.env);
  if (!proxy) return undefined;
  const { ProxyAgent } = await loadUndici();
  // Plain http is forwarded, since many proxies open tunnels to port 443 alone.
  const agent = agents.get(proxy.href) ?? new ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  agents.set(proxy.href, agent);
  return agent;
}

/** `fetch`, through the proxy that the environment names. Node's own ignores it. */
export async function proxyFetch(input: string | URL | Request, init?: RequestInit): Promise<Response> {
  const dispatcher = await proxyAgentFor(input);
  return fetch(input, dispatcher ? ({ ...init, dispatcher } as RequestInit) : init);
}

/** `proxyFetch` that only its signal ends. Node's own gives up after 300 s of silence, whatever the signal allows. */
export async function patientFetch(input: string, init: RequestInit): Promise<Response> {
  const agent = (await proxyAgentFor(input)) ?? (await loadUndici()).getGlobalDispatcher();
  const dispatch: Dispatcher["dispatch"] = (options, handler) =>
    agent.dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
  return fetch(input, { ...init, dispatcher: { dispatch } } as RequestInit);
}
