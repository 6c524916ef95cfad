import preset from "@fmt/presets/vitest";

// The files share the services' parsers, which are slow to load and to warm up.
export default { ...preset, test: { ...preset.test, isolate: false } };
