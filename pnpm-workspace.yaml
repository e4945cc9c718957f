packages:
  - packages/*
  - apps/*
  - bench

# Any script installs first, so one command works on a bare clone.
verifyDepsBeforeRun: install

# The packages find their peers at the root, so the workspace holds one copy of Nest.
autoInstallPeers: false

# These ship their binaries, or work without them.
ignoredBuiltDependencies:
  - '@apollo/protobufjs'
  - '@parcel/watcher'
  - '@scarf/scarf'
  - '@swc/core'
  - esbuild
  - msgpackr-extract
