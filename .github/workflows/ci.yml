name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, some of which Ubuntu lacks or has in other versions.
    container:
      image: debian:12
      # Reaps the processes that tests kill.
      options: --init
    timeout-minutes: 90
    env:
      LANG: C.UTF-8
    steps:
      # Without git, the checkout would be an archive with no history.
      - name: Install git
        run: |
          apt-get update -qq
          apt-get install -qq --no-install-recommends ca-certificates git
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v7
        with:
          # The public API is compared with the commit in .ci/api-baseline.
          fetch-depth: 0
          persist-credentials: false
      - run: .ci/run
