/** A small handbook with one review skill, and a PR that a reviewer corrected by hand. */
export const START = {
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
`,
};

export const PAGE = "docs/releases.md";

export const DRAFT = `# Releases

Every release starts as a tag on Github.

Read the [setup guide](https://handbook.example.com/setup/) first.

A release needs the usual [review](https://handbook.example.com/reviews/).

Github builds the package when the tag arrives.

Next, we publish the notes.

The notes appear on the Github release page.

Go back to the [overview](https://handbook.example.com/index/) when it is out.
`;

export const REVIEWED = DRAFT.replaceAll("Github", "GitHub")
  .replaceAll("https://handbook.example.com", "")
  .replace("we publish", "you publish");
