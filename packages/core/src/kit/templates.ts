import { readSpec } from "../field/read-spec.js";

export { readSpec } from "../field/read-spec.js";
export { readDecimal } from "../number/decimal.js";
export { parseTemplate } from "../template/parse-template.js";
export { splitTemplate } from "../template/split-template.js";
export type { CheckedPattern, CheckedSpec } from "../typecheck/arguments.js";

export function valueFormatter(spec: string): (value: unknown) => string {
  return readSpec(spec).write;
}
