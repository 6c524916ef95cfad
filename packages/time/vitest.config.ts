import preset from "@fmt/presets/vitest";
import { defineConfig } from "vitest/config";

/** One with no offset, one whose clocks move by an hour, and one far to the east whose clocks move by half. */
const HOST_ZONES = ["UTC", "Europe/Berlin", "Australia/Lord_Howe"];

/** The host's zone plays no part in these, so one zone is enough. */
const ZONELESS = ["src/{duration,zone}/**", "src/date/{locales,misspelt-zone}.test.ts"];

export default defineConfig({
  test: {
    projects: HOST_ZONES.map((TZ) => ({
      ...preset,
      test: { ...preset.test, name: TZ, env: { TZ }, exclude: TZ === "UTC" ? [] : ZONELESS, isolate: false },
    })),
  },
});
