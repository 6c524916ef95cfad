export type { ProgressBarFields, ProgressBarOptions } from "./bar/options.js";
export type { ProgressFields } from "./model/meter.js";
export { PrintCounter, type PrintCounterOptions } from "./print-counter.js";
export { ProgressBar } from "./progress-bar.js";
export { ProgressGroup, type ProgressGroupOptions } from "./progress-group.js";
export { track } from "./track.js";
