export { compileStrftime } from "../date/strftime.js";
