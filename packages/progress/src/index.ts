export type { ProgressBarOptions } from "./bar-options.js";
export type { ProgressBarFields } from "./line/bar-line.js";
export type { ProgressFields } from "./model/meter.js";
export { PrintCounter, type PrintCounterOptions } from "./print-counter.js";
export { ProgressBar } from "./progress-bar.js";
export { ProgressGroup, type ProgressGroupOptions } from "./progress-group.js";
export { track } from "./track.js";
export { trackAll } from "./track-all.js";
