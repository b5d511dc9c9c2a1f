import { once } from "node:events";
import { createServer, request } from "node:http";
import { onTestFinished, vi } from "vitest";

/** A proxy on loopback that forwards to `origin` alone, and notes and refuses each tunnel. */
export async function startProxy(origin) {
  const seen = [];
  const server = createServer((incoming, outgoing) => {
    const { method, url, headers } = incoming;
    seen.push({ url, authorization: headers["proxy-authorization"] });
    const forwarded = request(origin + url.slice(new URL(url).origin.length), { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forwarded);
  });
  server.on("connect", ({ url }, socket) => {
    seen.push({ tunnel: url });
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  for (const name of ["no_proxy", "NO_PROXY"]) vi.stubEnv(name, "");
  return { seen, address: `127.0.0.1:${server.address().port}` };
}
