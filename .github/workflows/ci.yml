name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # `.ci/run` installs Debian's packages, and lays real editors into a folder as root.
    container:
      image: node:20-bookworm
      options: --privileged
    steps:
      - uses: actions/checkout@v4
      - uses: dtolnay/rust-toolchain@stable
      - run: |
          apt-get update && apt-get install -y python3-venv
          npm install --global npm@11
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
