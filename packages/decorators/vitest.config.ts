import preset from "@fmt/presets/vitest";
import { mergeConfig } from "vitest/config";

/** Runs every test with `@` compiled one way, but for the files that only the other mode can run. */
function mode(name: string, experimentalDecorators: boolean, exclude: string[]) {
  return mergeConfig(preset, {
    esbuild: { target: "es2022", tsconfigRaw: { compilerOptions: { experimentalDecorators } } },
    test: { name, exclude, isolate: false },
  });
}

export default {
  test: {
    projects: [
      mode("standard", false, ["**/*.experimental.test.ts"]),
      mode("experimental", true, ["**/*.standard.test.ts", "README.md", "src/decorator/types.test.ts"]),
    ],
  },
};
