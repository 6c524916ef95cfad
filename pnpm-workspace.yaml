packages:
  - packages/*
  - tooling/*

# No dependency needs an install script, and the root's `prepare` is only for installs from a Git URL.
ignoreScripts: true
allowBuilds:
  esbuild: false
  pnpm: false

catalog:
  "@types/node": ^20.19.0
  esbuild: ^0.28.2
  fast-check: 4.11.1
  playwright-core: 1.64.1
  # A workspace with typescript5 lists typescript too, or its `tsc` would be the older one.
  typescript: 7.1.2
  typescript5: npm:typescript@5.9.3
  vitest: 4.1.12

overrides:
  # Vite 8 does not lower standard decorators.
  vite: 7.3.8
