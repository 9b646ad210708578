# What needs Electron's binary: the installers, and the end-to-end suite in the real shell.
name: Desktop
on:
  push:
    branches: [main]
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - if: runner.os == 'Linux'
        run: npm run installers -- --linux AppImage deb --config.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - if: runner.os != 'Linux'
        run: npm run installers
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v4
        with:
          name: revsmith-${{ runner.os }}
          path: out/installers/Revsmith-*
          if-no-files-found: error

  electron:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: sudo apt-get update && sudo apt-get install -y xvfb socat ffmpeg sox gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
      # Ubuntu otherwise denies the user namespaces that Chromium's sandbox is built on.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      - run: npx install-electron --no
      - run: xvfb-run --auto-servernum --server-args='-screen 0 1920x1200x24' npm test -- test/e2e
        env:
          REVSMITH_TEST_HOST: electron
