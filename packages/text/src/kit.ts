export { showUnsafeControls } from "./ansi/escapes.js";
export { OpenStyles } from "./ansi/open-styles.js";
export { wrapLines } from "./layout/word-wrap.js";
