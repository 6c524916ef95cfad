import { Formatter } from "@fmt/core";
import { checkString, errorAt, expected, parseSpec, parseTemplate } from "@fmt/core/internal";
import type { Reading } from "../model/meter.js";

export type LineFormat<Fields> = (fields: Fields) => string;

export const UNKNOWN = "--";

/** Each measured field is whole at some time and not at another, and a spec has to suit both. */
const TRIALS: readonly Reading[] = [
  { count: 1, total: 1, time: 1, rate: 1, fraction: 1, eta: 0 },
  { count: 1, total: 2, time: 0.4, rate: 2.5, fraction: 0.5, eta: 0.4 },
];

/**
 * Reads a `format` option. A template is tried out now, so that it cannot fail late in the job. `textFields`
 * are samples of the fields that the caller adds.
 */
export function readFormat<Fields extends Reading>(
  format: string | LineFormat<Fields>,
  name: string,
  textFields: Readonly<Record<string, string>> = {},
): LineFormat<Fields> {
  if (typeof format === "function") {
    return (fields) => {
      const line = format(withZeros(fields));
      checkString(line, `the result of ${name}`);
      return line;
    };
  }
  if (typeof format !== "string") throw new TypeError(expected(name, "a template or a function", format));
  const fill = compileLine(format);
  for (const trial of TRIALS) fill({ ...trial, ...textFields });
  return fill;
}

function compileLine(template: string): LineFormat<Reading> {
  const unnamed = parseTemplate(template).fields.find(({ argument }) => argument !== undefined);
  if (unnamed) {
    throw errorAt(unnamed, "MISSING_ARGUMENT", "Cannot find the field", "expected a name, as in {count}");
  }
  const fill = new LineFormatter().compile(template);
  return ({ total = UNKNOWN, fraction = UNKNOWN, eta = UNKNOWN, ...others }) =>
    fill(withZeros({ ...others, total, fraction, eta }));
}

/** Writes an unknown value where its figure would stand, whatever the spec. */
class LineFormatter extends Formatter {
  override formatField(value: unknown, spec: string): string {
    return super.formatField(value, value === UNKNOWN ? paddingIn(spec) : spec);
  }
}

function paddingIn(spec: string): string {
  const { fill = "", align, width, type } = parseSpec(spec);
  const side = align ?? (type === "td" || type === "rd" ? "<" : ">");
  return `${fill}${side === "=" ? ">" : side}${width || ""}`;
}

/** Makes every name that `fields` lacks read as 0, since it may be a counter that is not raised yet. */
function withZeros<Fields extends object>(fields: Fields): Fields {
  const property = (target: Fields, key: string | symbol): PropertyDescriptor | undefined =>
    Object.getOwnPropertyDescriptor(target, key) ??
    (typeof key === "string" ? { value: 0, configurable: true } : undefined);
  return new Proxy(fields, {
    getOwnPropertyDescriptor: property,
    get: (target, key) => property(target, key)?.value,
  });
}
