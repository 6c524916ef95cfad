export { readSpec } from "../field/read-spec.js";
export { readDecimal } from "../number/decimal.js";
export { splitTemplate } from "../template/split-template.js";
export type { CheckedPattern, CheckedSpec } from "../typecheck/arguments.js";
