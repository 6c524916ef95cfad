import preset from "@fmt/presets/vitest";
import { mergeConfig } from "vitest/config";

// The test files share one process, since starting one for each would take longer than their tests do.
export default mergeConfig(preset, { test: { isolate: false } });
