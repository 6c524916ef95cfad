export { default } from "@fmt/presets/vitest";
