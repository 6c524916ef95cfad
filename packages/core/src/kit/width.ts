export { asciiRunEnd, ESCAPE_SEQUENCE, Scanner } from "../width/scanner.js";
