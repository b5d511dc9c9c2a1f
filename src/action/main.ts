import { createOctokit } from "../hosts/github/client.js";
import { createForge } from "../hosts/github/forge.js";
import { check } from "./check.js";
import { readInputs } from "./inputs.js";
import { learn } from "./learn.js";
import { fail } from "./runner.js";

try {
  const inputs = readInputs();
  const forge = createForge(createOctokit({ token: inputs.token, baseUrl: inputs.baseUrl }), inputs.repository);
  await (inputs.mode === "check" ? check(forge, inputs) : learn(forge, inputs));
} catch (error) {
  fail(error);
}
