import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import type { Io, Result } from "./io.js";

// Each command's code is loaded when it runs, so that --help starts at once.
const learning = () => import("./commands/learning.js");
const rules = () => import("./commands/rules.js");
const setUp = () => import("./commands/set-up.js");

function wholeNumber(example: string, least: number, most: number) {
  return (text: string): number => {
    const value = Number(text.replace(/^#/, ""));
    if (!/^#?\d+$/.test(text) || value < least || value > most)
      throw new InvalidArgumentError(`Give a whole number, such as ${example}.`);
    return value;
  };
}

function day(text: string): string {
  const valid = /^\d{4}-\d\d-\d\d/.test(text) && new Date(text.slice(0, 10)).toJSON()?.startsWith(text.slice(0, 10));
  if (!valid || Number.isNaN(Date.parse(text))) throw new InvalidArgumentError("Give a date, such as 2026-01-31.");
  return text;
}

/** `show` receives the result of whichever command runs. */
export function createProgram(io: Io, show: (result: Result) => void): Command {
  const program = new Command("codify")
    .description("Turns what reviewers correct into rules in your review skills.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      getOutHasColors: () => false,
    })
    .showHelpAfterError("Add --help for usage.");
  const command = (usage: string, description: string) =>
    program
      .command(usage)
      .description(description)
      .option("--repo <dir>", "any folder of the repository (default: the current one)")
      .option("--json", "print one JSON object");
  const writing = (usage: string, description: string) =>
    command(usage, description).option("--write", "make the changes; without it, nothing is written");
  const withComments = (base: Command) =>
    base.option("--comments <file>", "review comments, from `gh api --paginate repos/OWNER/REPO/pulls/comments`");
  const withSource = (base: Command) =>
    withComments(base)
      .option("--pr <number>", "a PR, from refs/pull/N/head or its merge commit", wholeNumber("123", 1, 2 ** 31))
      .option("--range <a..b>", "a range of commits")
      .option("--diff <file>", "a patch from git diff or git format-patch; - is standard input");

  withSource(writing("learn", "learn rules from a PR, a range, a patch, or the working tree"))
    .option("--proposals <file>", "weigh the rules that a coding agent proposes in this JSON file")
    .action(async (flags) => show(await (await learning()).learn(io, flags)));
  withSource(command("corrections", "list the corrections only")).action(async (flags) =>
    show(await (await learning()).corrections(io, flags)),
  );
  withComments(writing("backfill", "learn from every merged PR in the clone"))
    .option("--since <date>", "only PRs merged on or after this day", day)
    .option("--report <file>", "write an HTML page with each rule's evidence")
    .option("--cases", "write cases even if they were refused or deleted before")
    .action(async (flags) => show(await (await learning()).backfill(io, flags)));
  writing("add <rule>", "state a rule")
    .option("--skill <path>", "the skill that receives it, by path or name")
    .option("--force", "add it although it is unclear, or seems to repeat or go against another rule")
    .action(async (words, flags) => show(await (await rules()).add(io, words, flags)));
  writing("check [files...]", "run the learned rules on content")
    .option("--fix", "plan the replacements that are certain; --write makes them")
    .option("--staged", "read the index; with no files, check the pages that the next commit changes")
    .addOption(
      new Option("--format <format>", "github prints annotations, and is the default in a workflow").choices([
        "text",
        "github",
        "sarif",
        "rdjson",
      ]),
    )
    .action(async (files, flags) => show(await (await import("./commands/check.js")).check(io, files, flags)));
  writing("promote", "propose what is ready in the ledger and the learning logs").action(async (flags) =>
    show(await (await learning()).promote(io, flags)),
  );
  command("audit", "find faults in the rule files").action(async (flags) =>
    show(await (await rules()).audit(io, flags)),
  );
  command("status", "list rules and candidates").action(async (flags) => show(await (await rules()).status(flags)));
  command("explain <id>", "show a rule's evidence and history").action(async (id, flags) =>
    show(await (await rules()).explain(id, flags)),
  );
  command("history [skill]", "show what happened to the rules, newest first").action(async (skill, flags) =>
    show(await (await rules()).history(skill, flags)),
  );
  writing("force <id>", "propose a candidate that waits: a log entry, an offer, or a rule that is held back").action(
    async (id, flags) => show(await (await rules()).force(io, id, flags)),
  );
  writing("retire <id>", "remove a rule, and record the rollback")
    .option("--why <reason>", "the reason, for the CHANGELOG")
    .action(async (id, flags) => show(await (await rules()).retire(io, id, flags)));
  writing("move <id> <skill>", "move a rule to another skill or rule file").action(async (id, skill, flags) =>
    show(await (await rules()).move(io, id, skill, flags)),
  );
  writing("new-skill <name>", "scaffold a skill")
    .option("--from <dir>", "draft its format guidelines from a folder of notes, with the model")
    .action(async (name, flags) => show(await (await setUp()).newSkill(io, name, flags)));
  writing("init", "add the workflow and commented settings")
    .option("--uses <action>", "where your copy of the Action is, as OWNER/REPOSITORY@REF")
    .option("--agent-skill", "also install the skill that lets a coding agent propose rules")
    .option("--enterprise-server", "write the workflow for GitHub Enterprise Server (default: by the remote's host)")
    .option("--no-enterprise-server", "write it for github.com")
    .action(async (flags) => show(await (await setUp()).init(io, flags)));
  program
    .command("demo")
    .description("show a run on a small sample repository")
    .option("--keep", "keep the repository, to look around in it")
    .option("--json", "print one JSON object")
    .action(async (flags) => show(await (await import("./demo/demo.js")).demo(io, flags)));
  program
    .command("serve")
    .description("start the GitHub App")
    .option("--port <number>", "the port (default: PORT, or 3000)", wholeNumber("3000", 0, 65_535))
    .option("--host <address>", "the address to listen on (default: HOST)")
    .action(async (flags) => (await import("../app/serve.js")).serve(flags));
  return program;
}
