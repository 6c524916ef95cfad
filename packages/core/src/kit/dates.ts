export { calendar } from "../date/calendar.js";
export { readInstant } from "../date/instant.js";
export { parsePattern } from "../date/parse-pattern.js";
export { compileStrftime } from "../date/strftime.js";
export { unnamedZone } from "../date/zone.js";
export { toMilliseconds } from "../duration/timestamp.js";
