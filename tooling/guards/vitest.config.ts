import preset from "@fmt/presets/vitest";
import { readPackages } from "@fmt/presets/workspace";
import { mergeConfig } from "vitest/config";

export default mergeConfig(preset, {
  // The pages lie outside this workspace, and find the packages through it.
  resolve: { dedupe: readPackages().map(({ manifest }) => manifest.name) },
  test: { include: ["../../README.md", "../../docs/*.md"], passWithNoTests: true },
});
