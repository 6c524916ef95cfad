import { fileURLToPath } from "node:url";
import { defineConfig, type ViteUserConfig } from "vitest/config";
import { examplesPlugin } from "./examples/plugin.js";

const preset: ViteUserConfig = defineConfig({
  plugins: [examplesPlugin()],
  test: {
    include: ["src/**/*.test.ts", "README.md"],
    setupFiles: [fileURLToPath(new URL("./seed.js", import.meta.url))],
    // No test measures time, so this only has to catch a hang on the slowest machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

export default preset;
