import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  paragraphs,
  showDiff
} from "./chunk-7PA7XDK5.js";
import {
  painter
} from "./chunk-3B2YPT3F.js";
import {
  learn
} from "./chunk-WEEOCNJD.js";
import "./chunk-AWSS7QGA.js";
import "./chunk-KPQIYKLK.js";
import "./chunk-RAA7HPCB.js";
import {
  Git
} from "./chunk-7JU7Z7XH.js";
import {
  notesFor,
  renderPull
} from "./chunk-IDTXMQEN.js";
import "./chunk-VZGCWONI.js";
import "./chunk-IBLAORCB.js";
import "./chunk-PRV5634F.js";
import "./chunk-YTZ6MWTW.js";
import "./chunk-7GAOQXC6.js";
import "./chunk-4L7O7BQ7.js";
import "./chunk-6HRMGBIM.js";
import "./chunk-LMYFHQU4.js";
import "./chunk-VW5URGPC.js";
import "./chunk-6UAZD7OO.js";
import "./chunk-BKGFOKMR.js";
import "./chunk-N7POOD4J.js";
import "./chunk-UAHCN7TT.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-PGAJFMWW.js";
import "./chunk-7A3EUQZS.js";
import "./chunk-MXWSYDUU.js";
import "./chunk-VW2PGQZU.js";
import "./chunk-6U23A2V5.js";
import "./chunk-NWNSOS2W.js";
import "./chunk-IBYM7GNQ.js";
import "./chunk-BXZJRZPU.js";
import "./chunk-ETJXH3SZ.js";
import "./chunk-25KXUFJ6.js";
import "./chunk-B47MN5HD.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-KMIYT7AU.js";
import "./chunk-X4TJKDZ3.js";
import "./chunk-ULZK7BVG.js";
import "./chunk-ID5BUN5N.js";
import "./chunk-DVS7YDOB.js";

// src/cli/demo/demo.ts
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

// src/cli/demo/story.ts
var START = {
  "docs/index.md": "# Handbook\n\nStart with the [setup guide](/setup/), then read about [reviews](/reviews/).\n",
  "docs/setup.md": "# Set up\n\nInstall Git, then sign in to GitHub.\n",
  "docs/reviews.md": "# Reviews\n\nEach change needs one approval on GitHub.\n",
  ".claude/skills/review-docs/SKILL.md": `---
name: review-docs
description: Review handbook pages for grammar, terminology, links and formatting.
metadata:
  version: 1.0.0
---

# Review docs

## Product names

| Incorrect  | Correct    |
| ---------- | ---------- |
| Javascript | JavaScript |
| Postgresql | PostgreSQL |

## Links

- Make link text say where the link goes.
- Check that every link opens.

## Voice

- Address the reader as "you", not "we".
`
};
var PAGE = "docs/releases.md";
var DRAFT = `# Releases

Every release starts as a tag on Github.

Read the [setup guide](https://handbook.example.com/setup/) first.

A release needs the usual [review](https://handbook.example.com/reviews/).

Github builds the package when the tag arrives.

Next, we publish the notes.

The notes appear on the Github release page.

Go back to the [overview](https://handbook.example.com/index/) when it is out.
`;
var REVIEWED = DRAFT.replaceAll("Github", "GitHub").replaceAll("https://handbook.example.com", "").replace("we publish", "you publish");

// src/cli/demo/demo.ts
var PULL = 1;
async function buildRepository(dir) {
  const git = new Git(dir);
  const as = (who, ...args) => {
    const identity = ["AUTHOR", "COMMITTER"].flatMap((role) => [
      [`GIT_${role}_NAME`, who],
      [`GIT_${role}_EMAIL`, `${who}@example.com`]
    ]);
    return git.text(args, {
      env: { ...Object.fromEntries(identity), GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" }
    });
  };
  const commit = async (who, message, files) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), text);
    }
    await as(who, "add", "--all", "--force");
    await as(who, "commit", "-m", message);
  };
  await as("maintainer", "init", "--initial-branch=main");
  await commit("maintainer", "Start the handbook", START);
  await as("author", "checkout", "-b", "releases");
  await commit("author", "Describe releases", { [PAGE]: DRAFT });
  await commit("reviewer", "Edit for style", { [PAGE]: REVIEWED });
  await as("maintainer", "checkout", "main");
  await as("maintainer", "merge", "--no-ff", "-m", `Merge pull request #${PULL} from author/releases`, "releases");
}
async function demo(io, { keep }) {
  const repo = mkdtempSync(join(tmpdir(), "codify-demo-"));
  try {
    await buildRepository(repo);
    const { changes, ...outcome } = await learn({ repo, pr: PULL, write: true });
    const pull = renderPull(outcome.rules, { skipped: notesFor([], outcome.skipped, outcome.rules) });
    const paint = painter(io);
    const text = () => paragraphs(
      paint("cyan", `1. A reviewer corrected PR #${PULL} by hand, and it was merged`),
      showDiff([{ path: PAGE, before: DRAFT, after: REVIEWED }], paint),
      paint("cyan", "2. Codify's follow-up PR makes these changes"),
      showDiff(changes, paint),
      paint("cyan", "3. And it says"),
      paint("bold", pull.title),
      pull.body,
      keep && paint("cyan", `The repository is in ${repo}`)
    );
    return { json: { ...outcome, ...pull, repo: keep ? repo : void 0 }, text };
  } finally {
    if (!keep) rmSync(repo, { recursive: true, force: true });
  }
}
export {
  demo
};
