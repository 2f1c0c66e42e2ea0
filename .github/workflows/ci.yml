name: CI
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # Some checks compare with the last release.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: echo "GLOAM_NODE_24=$(command -v node)" >> "$GITHUB_ENV" # for the newest npm and test runners
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
