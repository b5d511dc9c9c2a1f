# Codify turns what reviewers correct into rules, and proposes them in a follow-up PR.
# It needs Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".
name: Codify

on:
  # Merges. The `pull_request` event of a PR from a fork could not write.
  push:
    branches:
      - main
  # `/codify` commands.
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]
  # Closing the follow-up PR rejects its rules, and reopening it undoes that.
  pull_request:
    types: [closed, reopened]
  # The weekly promotion.
  schedule:
    - cron: "23 6 * * 1"
  workflow_dispatch:
    inputs:
      mode:
        description: Choose backfill to learn from past PRs, newest first. Run it again to go on.
        type: choice
        options: [auto, backfill]
        default: auto
      since:
        description: For a backfill, the day of the oldest merge to read, such as 2026-01-31. Leave it empty for all.
        type: string
      pull-request:
        description: The number of a PR to learn from. Leave it empty to catch up.
        type: string
      dry-run:
        description: Report the plan and write nothing.
        type: boolean
        default: false

permissions: {}

jobs:
  codify:
    # Other comments and PRs start no runner.
    if: >-
      github.event_name == 'workflow_dispatch'
      || github.event_name == 'schedule'
      || github.event_name == 'push'
      || (github.event_name == 'pull_request'
      && startsWith(github.head_ref, 'codify/rules-')
      && github.event.pull_request.head.repo.full_name == github.repository
      && !github.event.pull_request.merged)
      || (contains(github.event.comment.body, '/codify')
      && github.event.comment.user.type != 'Bot'
      && (github.event.issue.pull_request || github.event.pull_request))
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write # Codify's own branches
      pull-requests: write # the follow-up PR, and replies to commands
      issues: write # the digest
    concurrency:
      group: codify
      queue: max # Otherwise a new run cancels the one that waits, and its command is lost.
    steps:
      # PLACEHOLDER: name the repository that holds your copy of Codify, and a commit of it.
      - uses: YOUR_ORG/codify@COMMIT_SHA
        with:
          mode: ${{ inputs.mode || 'auto' }}
          since: ${{ inputs.since }}
          pull-request: ${{ inputs.pull-request }}
          dry-run: ${{ inputs.dry-run }}
