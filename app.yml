# The GitHub App's manifest. `codify serve` registers the App from it when there are no credentials.
# Changing this file later does not change an App that is already registered.

# A name is unique across GitHub, whose form lets you change this one.
name: Codify
description: Turns what reviewers correct in pull requests into rules in your review skills.
# PLACEHOLDER: GitHub requires a home page. Change it in the App's settings.
url: https://example.com
public: false

default_events:
  - push
  - pull_request
  - issue_comment
  - pull_request_review_comment

default_permissions:
  contents: write # Codify's own branches
  pull_requests: write # the follow-up PR, and replies to commands
  issues: write # the digest, and the issue_comment event
  metadata: read # who has write access
