import { expect, test, vi } from "vitest";
import { InputError } from "../../src/errors.js";
import { proxyFetch, proxyFor } from "../../src/hosts/proxy.js";
import { serve } from "../sandbox/support.js";
import { startProxy } from "./proxy-server.js";

test("requests to GitHub go through the proxy, with its password, unless no_proxy exempts the host", async () => {
  const { first, sandbox } = await serve();
  const { seen, address } = await startProxy(sandbox.url);
  const readHead = async () => (await sandbox.forge().branches([{ branch: "HEAD", paths: [] }]))[0].head;
  vi.stubEnv("http_proxy", `http://me:p%40ss@${address}`);
  expect(await readHead()).toBe(first);
  expect(seen).toEqual([{ url: `${sandbox.url}/graphql`, authorization: `Basic ${btoa("me:p@ss")}` }]);
  vi.stubEnv("no_proxy", "127.0.0.1");
  expect([await readHead(), seen.length]).toEqual([first, 1]);
});

test("an https address is tunnelled through https_proxy", async () => {
  const { sandbox } = await serve();
  const { seen, address } = await startProxy(sandbox.url);
  vi.stubEnv("https_proxy", address);
  const { host } = new URL(sandbox.url);
  await expect(proxyFetch(`https://${host}/`)).rejects.toThrow();
  expect(seen).toEqual([{ tunnel: host }]);
});

const PROXY = "http://proxy.example:3128/";

test.each([
  ["https://api.example.com", {}, PROXY],
  ["http://api.example.com", {}, undefined],
  ["https://api.example.com", { no_proxy: "other.example, example.com" }, undefined],
  ["https://api.example.com", { NO_PROXY: ".EXAMPLE.com" }, undefined],
  ["https://api.example.com", { no_proxy: "*.example.com:443" }, undefined],
  ["https://api.example.com", { no_proxy: "*" }, undefined],
  ["https://api.example.com", { no_proxy: "ample.com,example.com:8443,10.0.0.0/8," }, PROXY],
  ["https://192.0.2.7", { no_proxy: "192.0.2.0/24" }, undefined],
  ["https://[2001:db8::1]", { no_proxy: "2001:db8::1" }, undefined],
  ["https://localhost:11434", {}, undefined],
])("chooses for %s with %j the proxy %s", (target, env, expected) => {
  expect(proxyFor(new URL(target), { HTTPS_PROXY: PROXY, ...env })?.href).toBe(expected);
});

test("a proxy of another kind is refused without showing its password", () => {
  const choosing = () => proxyFor(new URL("https://api.example.com"), { https_proxy: "socks5://me:secret@proxy" });
  expect(choosing).toThrow(InputError);
  expect(choosing).toThrow(/^https_proxy is not an http or https address(?!.*secret)/);
});
