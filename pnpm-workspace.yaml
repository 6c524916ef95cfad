packages:
  - packages/*
  - tooling/*

# Both ship their binaries in optional packages, so neither needs its install script.
allowBuilds:
  esbuild: false
  pnpm: false

catalog:
  "@types/node": ^20.19.0
  fast-check: 4.11.1
  typescript5: npm:typescript@5.9.3
  vitest: 4.1.12

overrides:
  # Vite 8 does not lower standard decorators.
  vite: 7.3.8
