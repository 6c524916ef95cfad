export { showUnsafeControls } from "./ansi/escapes.js";
export { OpenStyles } from "./ansi/open-styles.js";
export { widestWord } from "./layout/widest-word.js";
