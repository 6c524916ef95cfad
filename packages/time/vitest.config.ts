import preset from "@fmt/presets/vitest";
import { defineConfig } from "vitest/config";

/** One with no offset, one whose clocks move by an hour, and one far to the east whose clocks move by half. */
const HOST_ZONES = ["UTC", "Europe/Berlin", "Australia/Lord_Howe"];

/** These test code that never touches a `Date`, so one zone is enough. */
const ZONELESS = ["src/duration/**", "src/date/{compile-pattern,moment-at,offset-cache}.test.ts"];

export default defineConfig({
  test: {
    projects: HOST_ZONES.map((TZ) => ({
      ...preset,
      test: { ...preset.test, name: TZ, env: { TZ }, exclude: TZ === "UTC" ? [] : ZONELESS, isolate: false },
    })),
  },
});
