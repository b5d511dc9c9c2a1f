- id: codify
  name: Codify
  description: Check the staged pages against the rules in .codify/rules.yml
  # The bundle is committed, so nothing is installed. It needs Node 20 or later on the PATH.
  language: script
  entry: dist/cli.js check --staged
  types: [text]
  require_serial: true
