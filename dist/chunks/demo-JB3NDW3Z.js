import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);
import {
  paragraphs,
  showDiff
} from "./chunk-MMWB6A7T.js";
import {
  painter
} from "./chunk-3B2YPT3F.js";
import {
  learn
} from "./chunk-3SRHOWB3.js";
import "./chunk-XWZGETY6.js";
import "./chunk-H54574SM.js";
import "./chunk-CMWFG3UH.js";
import {
  Git
} from "./chunk-7JU7Z7XH.js";
import {
  notesFor,
  renderPull
} from "./chunk-NES4W7DT.js";
import "./chunk-OKBMBHOY.js";
import "./chunk-IBLAORCB.js";
import "./chunk-CMRP5JUG.js";
import "./chunk-BWYOVRK7.js";
import "./chunk-XAI2FJUJ.js";
import "./chunk-B5WKUR3C.js";
import "./chunk-USCZ37KO.js";
import "./chunk-HDFRXMUM.js";
import "./chunk-SXJ2V4TJ.js";
import "./chunk-H4WE4NQB.js";
import "./chunk-DQL26WOU.js";
import "./chunk-W7CJ54O7.js";
import "./chunk-UXDIXCRE.js";
import "./chunk-M2MEIG3M.js";
import "./chunk-7JHOJYON.js";
import "./chunk-Y76PEGI6.js";
import "./chunk-OVJORVYU.js";
import "./chunk-GDJOHVNO.js";
import "./chunk-SIPLHCC5.js";
import "./chunk-SF23JLIH.js";
import "./chunk-MDSKCKTQ.js";
import "./chunk-6LNJOCOR.js";
import "./chunk-OCSK37U6.js";
import "./chunk-XIKTG6QY.js";
import "./chunk-ZGMD4F2D.js";
import "./chunk-5OL3D6MH.js";
import "./chunk-B47MN5HD.js";
import "./chunk-Q524XIYM.js";
import "./chunk-JIHDAVLX.js";
import "./chunk-4E4TRB4Q.js";
import "./chunk-DBXDLH4D.js";
import "./chunk-JOC64IBO.js";
import "./chunk-NU4R2SDW.js";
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
