name: Codify corrections
description: Turns what reviewers correct in pull requests into rules in your review skills.
branding:
  icon: book-open
  color: purple

inputs:
  token:
    description: Writes Codify's branches, the follow-up PR, replies and the digest issue.
    default: ${{ github.token }}
  extends-token:
    description: Reads the private repositories that the setting `extends` names. It needs only read access to their contents.
  pull-request:
    description: The number of a PR to learn from, or to check, whatever the event.
  dry-run:
    description: With `true`, reports the plan and writes nothing to the repository.
    default: "false"
  mode:
    description: >-
      `auto` follows the event, `backfill` learns from past PRs, `promote` runs the weekly promotion now,
      and `check` annotates the lines of a PR that break a rule.
    default: auto
  since:
    description: With `mode` set to `backfill`, the day of the oldest merge to read, such as 2026-01-31.
  model:
    description: The name of a model that may propose rules. Without it, no model is used.
  model-provider:
    description: "`anthropic` or `openai-compatible`."
  model-url:
    description: The base address of the model's API.
  model-key:
    description: The model's API key. Pass it from a secret.
  model-tokens-per-run:
    description: The most tokens that one run may use.
  model-tokens-per-day:
    description: The most tokens that one day's runs may use.
  model-output-tokens:
    description: The most tokens for one answer of the model, with its thinking.
  model-timeout:
    description: Seconds for one call of the model, with its retries.

outputs:
  pull-request-number:
    description: The number of the follow-up PR, or empty if none is open.
  pull-request-url:
    description: The address of the follow-up PR, or empty if none is open.
  rules:
    description: How many rules this run proposed.
  corrections:
    description: How many corrections this run found.
  backfill-finished:
    description: In `backfill` mode, `false` if older PRs are left for another run, and otherwise `true`.
  findings:
    description: In `check` mode, how many findings the changed lines have.

runs:
  using: node24
  main: dist/action.js
