// What the other @fmt packages need from this one. Outside the promise: any release may change it.
export { showUnsafeControls } from "./ansi/escapes.js";
export { OpenStyles } from "./ansi/open-styles.js";
export { wrapLines } from "./layout/wrap-lines.js";
