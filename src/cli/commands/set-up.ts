import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, type Skipped } from "../../errors.js";
import { Git } from "../../hosts/git/git.js";
import { WORKFLOW_PATH } from "../../hosts/github/first-use.js";
import { finishEdits, inCheckout } from "../../hosts/local/checkout.js";
import { newSkill as scaffold } from "../../hosts/local/new-skill.js";
import { modelFromEnv } from "../../hosts/model.js";
import { skillsFolder } from "../../skills/route/new-home.js";
import { plural } from "../../text/inert.js";
import { initFiles, isEnterpriseServer } from "../init/files.js";
import { nextSteps } from "../init/next-steps.js";
import { type CommonFlags, type Io, painter, type Result } from "../io.js";
import { paragraphs, showPlan, showSkipped } from "../terminal.js";

const AGENT_SKILL = "skills/codify/SKILL.md";

/** This file's depth in the package differs between the source and the bundle. */
function readShipped(path: string, folder = dirname(fileURLToPath(import.meta.url))): string {
  if (existsSync(join(folder, path))) return readFileSync(join(folder, path), "utf8");
  if (dirname(folder) === folder) throw new InputError(`This copy of Codify lacks ${path}. Install the whole package.`);
  return readShipped(path, dirname(folder));
}

async function defaultBranch(root: string): Promise<string> {
  const git = new Git(root);
  const remote = await git.ask(["symbolic-ref", "--short", "refs/remotes/origin/HEAD"]);
  return remote?.replace(/^origin\//, "") ?? (await git.ask(["symbolic-ref", "--short", "HEAD"])) ?? "main";
}

export function init(
  io: Io,
  flags: CommonFlags & { uses?: string; agentSkill?: boolean; enterpriseServer?: boolean },
): Promise<Result> {
  return inCheckout(flags, async (checkout) => {
    const { workspace, repository } = checkout;
    const { url } = repository;
    const remote = await new Git(repository.root).ask(["config", "--get", "remote.origin.url"]);
    const { uses, enterpriseServer = isEnterpriseServer(remote) } = flags;
    const options = { defaultBranch: await defaultBranch(repository.root), uses, enterpriseServer };
    const files = initFiles(options);
    await workspace.load([WORKFLOW_PATH]);
    if (flags.agentSkill) files[`${skillsFolder(workspace)}/codify/SKILL.md`] = readShipped(AGENT_SKILL);
    const skipped: Skipped[] = [];
    for (const [path, text] of Object.entries(files)) {
      if (workspace.has(path))
        skipped.push({ reason: "exists", detail: `${path} is there already, and was left as it is.` });
      else workspace.write(path, text);
    }
    const { changes, files: written } = await finishEdits(checkout, flags.write);
    const paint = painter(io);
    const workflow = workspace.text(WORKFLOW_PATH) ?? "";
    const steps = nextSteps({ ...options, url, workflow, unwritten: !flags.write && changes.length > 0 });
    const next = ["Next:", ...steps.map((step, at) => `${at + 1}. ${step}`)].join("\n");
    return {
      json: { files: written, skipped, next: steps },
      text: () => paragraphs(showSkipped(skipped, paint), showPlan(changes, flags.write, paint), next),
    };
  });
}

export async function newSkill(io: Io, name: string, flags: CommonFlags & { from?: string }): Promise<Result> {
  const { changes, ...json } = await scaffold(name, {
    ...flags,
    model: flags.from ? await modelFromEnv(io.env) : undefined,
  });
  const cost = json.tokens !== undefined && `The model used ${plural(json.tokens, "token")}.`;
  return { json, text: () => paragraphs(cost, showPlan(changes, flags.write, painter(io))) };
}
