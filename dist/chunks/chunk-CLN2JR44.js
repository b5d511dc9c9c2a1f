import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  InputError
} from "./chunk-JIHDAVLX.js";

// src/hosts/proxy.ts
import { BlockList, isIP } from "node:net";
var bareHost = (host) => host.toLowerCase().replace(/^\[|\]$|\.$/g, "");
var isLoopback = ({ hostname }) => /^(?:localhost|127(?:\.\d+){3}|::1)$/.test(bareHost(hostname));
function inSubnet(host, address, bits) {
  const version = isIP(address);
  if (!version || isIP(host) !== version || bits > (version === 4 ? 32 : 128)) return false;
  const [subnet, family] = [new BlockList(), version === 4 ? "ipv4" : "ipv6"];
  subnet.addSubnet(address, bits, family);
  return subnet.check(host, family);
}
function exempts(entry, target) {
  const host = bareHost(target.hostname);
  const [, address, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
  if (address) return inSubnet(host, address, Number(bits));
  const [, name = entry, port] = !isIP(entry) && /^(.+):(\d+)$/.exec(entry) || [];
  if (port && port !== (target.port || (target.protocol === "https:" ? "443" : "80"))) return false;
  const domain = bareHost(name).replace(/^\*?\./, "");
  return name === "*" || host === domain || host.endsWith(`.${domain}`);
}
function proxyFor(target, env) {
  const read = (name) => (env[name] || env[name.toUpperCase()] || "").trim();
  const variable = target.protocol === "https:" ? "https_proxy" : "http_proxy";
  const given = read(variable);
  const exemptions = read("no_proxy").split(/[\s,]+/);
  if (!given || exemptions.some((entry) => entry && exempts(entry, target))) return void 0;
  const address = given.includes("://") ? given : `http://${given}`;
  const proxy = /^https?:/i.test(address) && URL.canParse(address) ? new URL(address) : void 0;
  if (isLoopback(target) && !(proxy && isLoopback(proxy))) return void 0;
  if (proxy) return proxy;
  throw new InputError(`${variable} is not an http or https address. Set it to one such as http://proxy.example:3128.`);
}
var agents = /* @__PURE__ */ new Map();
var loadUndici = async () => (await import("./undici-SQ6P4UFL.js")).default;
async function proxyAgentFor(input) {
  const proxy = proxyFor(new URL(input instanceof Request ? input.url : input), process.env);
  if (!proxy) return void 0;
  const { ProxyAgent } = await loadUndici();
  const agent = agents.get(proxy.href) ?? new ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  agents.set(proxy.href, agent);
  return agent;
}
async function proxyFetch(input, init) {
  const dispatcher = await proxyAgentFor(input);
  return fetch(input, dispatcher ? { ...init, dispatcher } : init);
}
async function patientFetch(input, init) {
  const agent = await proxyAgentFor(input) ?? (await loadUndici()).getGlobalDispatcher();
  const dispatch = (options, handler) => agent.dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
  return fetch(input, { ...init, dispatcher: { dispatch } });
}

export {
  proxyFetch,
  patientFetch
};
