import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const ROUTES = {
  "/v1/messages": {
    answer: ({ text, end = "stop", usage = [900, 100] }) => ({
      id: "msg_1",
      type: "message",
      role: "assistant",
      model: "test",
      content: text ? [{ type: "text", text }] : [],
      stop_reason: { stop: "end_turn", refusal: "refusal", length: "max_tokens" }[end],
      stop_sequence: null,
      usage: { input_tokens: usage[0], output_tokens: usage[1] },
    }),
    error: (message) => ({ type: "error", error: { type: "api_error", message } }),
  },
  "/v1/chat/completions": {
    answer: ({ text, end = "stop", usage = [900, 100] }) => ({
      id: "chatcmpl-1",
      object: "chat.completion",
      created: 1,
      model: "test",
      choices: [
        {
          index: 0,
          message: { role: "assistant", content: text ?? null, refusal: end === "refusal" ? "I cannot help." : null },
          finish_reason: end === "length" ? "length" : "stop",
        },
      ],
      usage: { prompt_tokens: usage[0], completion_tokens: usage[1], total_tokens: usage[0] + usage[1] },
    }),
    error: (message) => ({ error: { message, type: "server_error", param: null, code: null } }),
  },
};

/**
 * Speaks Anthropic's Messages and OpenAI's Chat Completions formats on loopback. `reply` gets the user's message, parsed,
 * the call's number and the request. It gives `{text, end, usage}`, `{status, headers}`, `{raw}`, a promise of one, or
 * nothing to leave the request unanswered.
 */
export async function startModelServer(reply) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    const { content } = body.messages.at(-1);
    const input = JSON.parse(content[0].text ?? content);
    requests.push({ path: request.url, headers: request.headers, body, input });
    const route = ROUTES[request.url.split("?")[0].replace(/^\/openai\/deployments\/[^/]+/, "/v1")];
    const answer = route ? await reply(input, requests.length, requests.at(-1)) : { status: 404, raw: "{}" };
    if (!answer) return;
    const { status = 200, headers, raw } = answer;
    response.writeHead(status, { "content-type": "application/json", "retry-after-ms": "1", ...headers });
    // Real endpoints quote a wrong key in their error.
    const key = request.headers["x-api-key"] ?? request.headers.authorization;
    response.end(raw ?? JSON.stringify(status === 200 ? route.answer(answer) : route.error(`Failed for ${key}`)));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(close);
  const url = `http://127.0.0.1:${server.address().port}/v1`;
  const env = (provider = "anthropic") => ({
    CODIFY_MODEL: "test",
    CODIFY_MODEL_PROVIDER: provider,
    CODIFY_MODEL_URL: url,
    CODIFY_MODEL_KEY: "made-up-key",
  });
  return { url, env, requests, close };
}
