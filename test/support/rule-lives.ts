import fc from "fast-check";
import { dropRule, onGitHub, SKILL } from "./handbook.js";
import { RELEASE, WITH_TABLE } from "./lives.js";

const STATEMENTS = [
  "s/whitelist/allowlist/",
  "s/whitelist/permit list/",
  'Write "Internet", not "internet".',
  'Write "internet", not "Internet".',
  'Write "e-mail", not "email".',
  "End each image caption with a full stop.",
  "--skill release Sign each tag with the team key.",
  "Follow the latest accessibility standard.",
  "\n- Number the steps of a procedure.\n- Give each table a header row.",
];
const PLAIN_COMMANDS = ["", "force", "skip", "status", "help", "this please", "reject the GitHub one", "thanks"];
const COMMANDS_WITH_ID = [
  "force ID",
  "reject ID",
  "retire ID too narrow",
  "remove ID",
  "explain ID",
  "rejct ID",
  "move ID release",
  "move ID to review-docs",
];
const TERMS = ["GitHub", "GitLab", "PowerShell"];

// How often each kind of step is taken.
const WEIGHTS = {
  state: 7,
  command: 3,
  commandWithId: 6,
  force: 2,
  correct: 2,
  merge: 5,
  close: 2,
  botClose: 1,
  reopen: 3,
  reword: 2,
  delete: 2,
  editMain: 2,
  deleteOnMain: 1,
  loseLedger: 1,
};

/** `pick` chooses among what is there when the step is taken. After an `unseen` step of a person's, Codify does not run. */
export const steps = fc.array(
  fc.record({
    kind: fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([kind, weight]) => Array(weight).fill(kind))),
    pick: fc.noBias(fc.nat(719)),
    unseen: fc.constantFrom(false, false, true),
  }),
  { minLength: 14, maxLength: 14 },
);

const oneOf = (list, pick) => list[pick % list.length];
const idsIn = (text) => [...text.matchAll(/<!-- codify:(\w+) -->/g)].map(([, id]) => id);

const reworded = (id) => (text) =>
  text
    .replace(new RegExp(`(\\| )([^|]+)( <!-- codify:${id} -->)`), "$1$2 page$3")
    .replace(new RegExp(`^(- .*)( <!-- codify:${id} -->)`, "m"), "$1 Mind this.$2");

/** A repository on the sandbox, and a way to take a step in it. A step gives a line for the log, or nothing if it cannot be taken. */
export async function startLife() {
  const github = await onGitHub({ ...WITH_TABLE, ".github/codify.yml": "brakes:\n  rulesPerDay: 20\n" });
  const { repo, sandbox, run, pulls, say } = github;
  repo.fixTerm(1, "GitHub", { count: 1, how: "open" });
  repo.fixTerm(2, "GitLab", { count: 1, how: "open" });
  let merges = 2;

  const catchUp = () => run({ kind: "catch-up" });
  // Codify looks at the default branch's rules only when it has work to do.
  const weekly = () => run({ kind: "promote" });
  const entries = () => (repo.refs().includes("codify/ledger") ? repo.ledger().rules : []);
  const setState = (pull, state, by?) => sandbox.call(`PATCH /pulls/${pull.number}`, { state }, by);

  async function comment(words, pick) {
    const pull = 1 + ((pick >> 5) % 2);
    const [reply] = await say(pull, `/codify ${words}`);
    return { did: `#${pull} /codify ${words}`, reply };
  }

  function editRule(branch, pick, change) {
    const rules = [SKILL, RELEASE].flatMap((path) => idsIn(repo.show(branch, path)).map((id) => ({ path, id })));
    const { path, id } = oneOf(rules, pick) ?? {};
    if (id) repo.edit(branch, { [path]: change(id) });
    return id;
  }

  const take = {
    state: ({ pick }) => comment(oneOf(STATEMENTS, pick), pick),
    command: ({ pick }) => comment(oneOf(PLAIN_COMMANDS, pick), pick),
    commandWithId({ pick }) {
      const id = oneOf(entries(), pick >> 3)?.rule.id;
      return id && comment(oneOf(COMMANDS_WITH_ID, pick).replace("ID", id), pick);
    },
    force({ pick }) {
      const id = oneOf(
        entries().filter(({ held }) => held),
        pick,
      )?.rule.id;
      return id && comment(`force ${id}`, pick);
    },
    correct({ pick }) {
      repo.fixTerm(++merges, oneOf(TERMS, pick));
      return { did: oneOf(TERMS, pick), after: github.push };
    },
    async merge({ open }) {
      if (!open || (await sandbox.call(`GET /pulls/${open.number}`)).mergeable === false) return undefined;
      await github.merge(open.number);
      repo.git("reset", "-q", "--hard", "main");
      return { did: open.head.ref, after: github.push };
    },
    close: async ({ open }) => open && (await setState(open, "closed")) && { did: open.head.ref, after: catchUp },
    botClose: async ({ open }) =>
      open && (await setState(open, "closed", "stale[bot]")) && { did: open.head.ref, after: catchUp },
    async reopen({ open }) {
      const [last] = (await pulls("closed")).sort((a, b) => b.number - a.number);
      if (!last || last.merged_at || !last.body.includes("**Id:**")) return undefined;
      // A lost ledger no longer knows what to move from one PR to the other.
      if (open && Object.keys(repo.ledger().closed?.changes ?? {}).length === 0) return undefined;
      await setState(last, "open");
      return { did: last.head.ref, after: catchUp, always: true };
    },
    reword({ open, pick }) {
      const did = open && editRule(open.head.ref, pick, reworded);
      return did && { did, after: catchUp };
    },
    delete({ open, pick }) {
      const did = open && editRule(open.head.ref, pick, dropRule);
      return did && { did, after: catchUp };
    },
    editMain({ pick }) {
      repo.edit("main", { [SKILL]: (text) => text.replace("link opens.\n", `link opens.\n- Look at part ${pick}.\n`) });
      return { did: `part ${pick}`, after: github.push };
    },
    deleteOnMain({ pick }) {
      const did = editRule("main", pick, dropRule);
      return did && { did, after: weekly, always: true };
    },
    loseLedger() {
      if (entries().length === 0) return undefined;
      repo.git("branch", "-D", "codify/ledger");
      return { did: "", after: weekly, always: true };
    },
  };

  /** `ran` is whether Codify has had its turn. */
  async function step({ kind, pick, unseen }) {
    const [open] = await pulls();
    const taken = await take[kind]({ open, pick });
    if (!taken) return undefined;
    const { did, reply, after, always } = taken;
    const ran = !after || always || !unseen;
    if (after && ran) await after();
    return { kind, line: `${kind} ${did}${ran ? "" : " (unseen)"}`, reply, ran };
  }
  return { ...github, step, entries };
}
