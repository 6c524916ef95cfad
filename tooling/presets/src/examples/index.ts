export { withAssertions } from "./assertions.js";
export { markdownBlocks } from "./blocks.js";
export { fileLinks } from "./links.js";
