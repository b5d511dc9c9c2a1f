import { MODES } from "../../src/files/tree.js";
import { Workspace } from "../../src/files/workspace.js";

/** Joined here, so that no scanner takes this repository for a leak. */
export const GITHUB_TOKEN = ["ghp", "a1B2c3D4e5F6g7H8i9J0k1L2m3N4o5P6q7R8"].join("_");

export function workspaceOf(files) {
  const entries = Object.keys(files).map((path) => ({ path, mode: MODES.file }));
  const read = async (paths) => new Map(paths.map((path) => [path, Buffer.from(files[path])]));
  return new Workspace({ entries, read });
}

export const correction = (id, before, after, more = {}) => ({
  id,
  kind: "commit",
  pull: 1,
  date: "2026-01-05T09:00:00Z",
  by: "reviewer",
  path: "docs/guide.md",
  line: 1,
  before,
  after,
  context: { before: "", after: "" },
  ...more,
});

export const saying = (body) => ({ comment: { by: "maintainer", body, url: "", thread: 1 } });

export const entry = (id, { status = "pending", summary = "", action = "", area = "config", extra = "" } = {}) =>
  [
    `## [${id}] correction\n`,
    `**Logged**: 2026-02-04T10:00:00Z\n**Priority**: medium\n**Status**: ${status}\n**Area**: ${area}\n`,
    summary && `### Summary\n${summary}\n`,
    action && `### Suggested Action\n${action}\n`,
    extra && `### Metadata\n${extra}\n`,
    "---\n\n",
  ]
    .filter(Boolean)
    .join("\n");

/** Three edits of one kind that no pattern of the catalogue explains, and a proposal for them. */
export const STEPS = [
  ["Select Save.", "Select Save. The page shows the new key."],
  ["Press the green button.", "Press the green button. A dialog lists your projects."],
  ["Open the second tab.", "Open the second tab. It shows the status of each job."],
];

export const proposal = (corrections, more = {}) => ({
  text: "Tell the reader what appears after each step.",
  category: "structure",
  why: "Readers cannot otherwise tell whether the step worked.",
  wrong: STEPS[0][0],
  right: STEPS[0][1],
  corrections,
  ...more,
});
