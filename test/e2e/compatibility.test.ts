import { createHmac, generateKeyPairSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse, stringify } from "yaml";
import { readConfig } from "../../src/app/config.js";
import { freePort } from "../../src/app/free-port.js";
import { startApp } from "../../src/app/start.js";
import { createProgram } from "../../src/cli/program.js";
import { CATALOGUE } from "../../src/conventions/catalogue/index.js";
import { runTrigger } from "../../src/hosts/run-trigger.js";
import { ruleId } from "../../src/ids.js";
import * as api from "../../src/index.js";
import { parseCommand } from "../../src/jobs/parse-command.js";
import { parseSettings } from "../../src/settings/parse.js";
import { codify } from "../support/cli.js";
import { CHANGELOG, Handbook, RULES, SKILL } from "../support/handbook.js";
import { startSandbox } from "../support/sandbox.js";
import { fieldsOf, readReleased, restoreReleased } from "./compatibility-support.js";

const answers = JSON.parse(readReleased("answers.json"));
const released = JSON.parse(readReleased("interface.json"));
const readProject = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const missingFrom = (offered, promised) => promised.filter((name) => !offered.includes(name));

const releasedRepo = () => restoreReleased(new Handbook());
const idOf = (words) => answers.rules.find(({ text }) => text.includes(words)).id;
const [PROMOTED, CONVENTION, PENDING, PROPOSED, REJECTED, RETIRED] = [
  "GitHub",
  "and/or",
  "ZetaBase",
  "NetSuite",
  "GitLab",
  "AcmeCloud",
].map(idOf);

describe("a repository that the release wrote", () => {
  async function onSandbox() {
    const repo = releasedRepo();
    const now = new Date("2026-01-09T12:00:00Z");
    const sandbox = await startSandbox(repo.dir, { now: () => now });
    const push = () => {
      const [before, after] = repo.git("rev-parse", "main^", "main").split("\n");
      return runTrigger(sandbox.forge(), { kind: "push", before, after }, { now });
    };
    return { repo, sandbox, push };
  }

  test("shows every rule, with its state, evidence and history", async () => {
    const repo = releasedRepo();
    expect(repo.git("rev-parse", "main")).toBe(repo.ledger().caughtUp);
    const { rules } = await api.status({ repo: repo.dir });
    expect(new Set(rules.map(({ status }) => status))).toEqual(
      new Set(["promoted", "pending", "proposed", "rejected", "retired"]),
    );
    for (const rule of answers.rules) expect(rules.find(({ id }) => id === rule.id)).toMatchObject(rule);
    expect(await api.explain(RETIRED, { repo: repo.dir })).toMatchObject(
      answers.rules.find(({ id }) => id === RETIRED),
    );
    const { events } = await api.history({ repo: repo.dir });
    expect(events).toEqual(expect.arrayContaining(answers.events.map((event) => expect.objectContaining(event))));
  });

  test("is checked by its promoted rules alone", async () => {
    const repo = releasedRepo();
    repo.commit({ "docs/draft.md": "# Draft\n\nUse Github and/or Gitlab with Acmecloud, Zetabase or Netsuite.\n" });
    const { findings } = await api.check({ repo: repo.dir, files: [`${repo.dir}/docs/draft.md`] });
    expect(findings).toMatchObject([
      { rule: PROMOTED, line: 3, column: 5, suggestion: "GitHub" },
      { rule: CONVENTION, line: 3, found: "and/or" },
    ]);
  });

  test("completes a pending rule from stored evidence, adds it to the open follow-up, and promotes both", async () => {
    const { repo, sandbox, push } = await onSandbox();
    const { number, branch } = answers.followUp;
    const heads = [branch, "codify/ledger"].map((name) => [repo.git("rev-parse", name), name]);
    repo.fixTerm(7, "ZetaBase", { count: 1 });
    expect(await push()).toMatchObject({
      rules: [{ id: PENDING, status: "proposed", pulls: [5, 7], evidence: { count: 3 } }],
      followUp: { number },
    });
    expect(await sandbox.call("GET /pulls?state=open")).toMatchObject([{ number, head: { ref: branch } }]);

    await sandbox.call(`PUT /pulls/${number}/merge`, { merge_method: "squash" });
    await push();
    for (const [head, name] of heads) expect(repo.git("merge-base", head, name)).toBe(head);
    const { rules } = await api.status({ repo: repo.dir });
    for (const { id, status } of answers.rules) {
      const expected = id === PENDING || id === PROPOSED ? "promoted" : status;
      expect(rules.find((rule) => rule.id === id)?.status, id).toBe(expected);
    }
    const stored = { [SKILL]: "skill", [CHANGELOG]: "changelog" };
    for (const [path, name] of Object.entries(stored)) {
      const lines = readReleased(`files/${name}.txt`).split("\n");
      expect(missingFrom(repo.read(path).split("\n"), lines).filter((line) => !line.startsWith("version:"))).toEqual(
        [],
      );
    }
    const detectors = parse(repo.read(RULES)).rules;
    for (const { id, detector } of parse(readReleased("files/follow-up-detectors.txt")).rules)
      expect(detectors.find((rule) => rule.id === id)).toMatchObject(detector ? { detector } : { id });
  });

  test("does not get its rejected or retired rule back", async () => {
    const { repo, push } = await onSandbox();
    repo.correct(7, "Gitlab or Acmecloud", "GitLab or AcmeCloud");
    const { rules, skipped } = await push();
    expect(rules).toEqual([]);
    expect(skipped).toContainEqual(expect.objectContaining({ reason: "rejected", rule: REJECTED }));
    expect(skipped).toContainEqual(expect.objectContaining({ reason: "retired", rule: RETIRED }));
  });
});

describe("the release's interface", () => {
  test("commands take the same arguments and flags", () => {
    const { commands } = createProgram({ stdout: process.stdout, stderr: process.stderr, env: {} }, () => {});
    for (const [name, promised] of Object.entries<typeof released>(released.commands)) {
      const command = commands.find((one) => one.name() === name);
      expect(command, name).toBeDefined();
      const given = command.registeredArguments;
      expect(given.length, name).toBeGreaterThanOrEqual(promised.arguments.length);
      for (const [at, { required, variadic }] of given.entries()) {
        if (required) expect(promised.arguments[at]?.required, name).toBe(true);
        if (promised.arguments[at]?.variadic) expect(variadic, name).toBe(true);
      }
      expect(command.options.filter(({ mandatory }) => mandatory)).toEqual([]);
      for (const [flag, { takesValue, choices = [] }] of Object.entries<typeof released>(promised.flags)) {
        const option = command.options.find(({ long }) => long === flag);
        expect(option && (option.required || option.optional), `${name} ${flag}`).toBe(takesValue);
        expect(missingFrom(option.argChoices ?? choices, choices), `${name} ${flag}`).toEqual([]);
      }
    }
  });

  test("commands give the same exit codes and JSON fields", async () => {
    const repo = releasedRepo();
    repo.fixTerm(7, "NovaDesk");
    repo.commit({
      "docs/draft.md": "# Draft\n\nPush the page to Github.\n",
      ".claude/skills/broken/SKILL.md": "# Broken\n\nSee [the notes](missing.md).\n",
    });
    const compare = async ({ args, code, fields }) => {
      const result = await codify(args[0] === "demo" ? undefined : repo, [...args, "--json"]);
      expect(result.code, args.join(" ")).toBe(code);
      // Whether a run skips anything, or has anything to promote on the day that it runs, is no promise.
      const mayBeEmpty = args[0] === "promote" ? ["skipped", "rules", "files"] : ["skipped"];
      const empty = mayBeEmpty.filter((key) => result.json[key]?.length === 0);
      const promised = fields.filter((field) => !empty.some((key) => field.startsWith(`${key}[]`)));
      expect(missingFrom(fieldsOf(result.json), promised), args.join(" ")).toEqual([]);
    };
    await Promise.all(released.json.map(compare));
  });

  test("every setting is read", () => {
    expect(parseSettings(Buffer.from(stringify(released.settings)))).toMatchObject(released.settings);
  });

  test("the Action has its inputs and outputs, and requires no more", () => {
    const { inputs, outputs } = parse(readProject("action.yml"));
    expect(missingFrom(Object.keys(inputs), released.action.inputs)).toEqual([]);
    expect(missingFrom(Object.keys(outputs), released.action.outputs)).toEqual([]);
    const required = Object.keys(inputs).filter((name) => inputs[name].required);
    expect(missingFrom(released.action.required, required)).toEqual([]);
  });

  test.each(Object.entries<object>(released.comments))("%s means the same", (comment, command) => {
    expect(parseCommand(comment)).toMatchObject(command);
  });

  test("the App answers on its routes", async () => {
    const sandbox = await startSandbox(new Handbook().dir);
    const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
    const config = readConfig({
      APP_ID: "1",
      WEBHOOK_SECRET: "secret",
      PRIVATE_KEY: privateKey.export({ type: "pkcs1", format: "pem" }).toString(),
      HOST: "127.0.0.1",
      PORT: String(await freePort("127.0.0.1")),
      GITHUB_API_URL: sandbox.url,
      LOG_LEVEL: "fatal",
      LOG_FORMAT: "json",
    });
    const app = await startApp(config, config.credentials);
    onTestFinished(() => app.stop());
    const headers = {
      "content-type": "application/json",
      "x-github-event": "ping",
      "x-github-delivery": "1",
      "x-hub-signature-256": `sha256=${createHmac("sha256", "secret").update("{}").digest("hex")}`,
    };
    for (const route of released.routes) {
      const [method, path] = route.split(" ");
      const delivery = method === "POST" ? { method, headers, body: "{}" } : {};
      const response = await fetch(`http://127.0.0.1:${config.port}${path}`, delivery);
      const body = await response.text();
      expect(response.status, route).toBe(200);
      if (path === "/healthz") expect(JSON.parse(body)).toMatchObject({ status: "ok", busy: expect.any(Number) });
    }
  });

  test("the package exports its values and types", () => {
    expect(missingFrom(Object.keys(api), released.exports.values)).toEqual([]);
    // Types leave no trace at run time. The type check shows that the names in this file exist.
    const lists = [...readProject("src/index.ts").matchAll(/^export (?:type )?\{([^}]*)\}/gm)];
    const names = lists.flatMap(([, list]) => list.split(",").map((item) => item.trim().split(/\s+/).at(-1)));
    expect(missingFrom(names, released.exports.types)).toEqual([]);
  });

  test("conventions keep their names and ids", async () => {
    const ids = Object.fromEntries(CATALOGUE.map(({ name }) => [name, ruleId(`convention:${name}`)]));
    expect(ids).toMatchObject(released.conventions);
    const repo = new Handbook();
    repo.correct(1, "the editor and/or the printer", "the editor or the printer");
    const { rules } = await api.learn({ repo: repo.dir, pr: 1 });
    expect(rules.map(({ id }) => id)).toContain(released.conventions["and-or"]);
  });
});
