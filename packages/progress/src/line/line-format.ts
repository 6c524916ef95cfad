import { Formatter } from "@fmt/core";
import { checkString, errorAt, expected, readSpec, splitTemplate, warnOfMisspelt } from "@fmt/core/kit";
import type { Meter, Reading } from "../model/meter.js";

export const UNKNOWN = "--";

/** Each measured field is whole at some time and not at another, and a spec has to suit both. */
const TRIALS: readonly Reading[] = [
  { count: 1, total: 1, time: 1, rate: 1, fraction: 1, eta: 0 },
  { count: 1, total: 2, time: 0.4, rate: 2.5, fraction: 0.5, eta: 0.4 },
];

/** What tqdm and cli-progress call our fields. */
const PEER_FIELDS = {
  value: "count",
  n_fmt: "count",
  total_fmt: "total",
  rate_fmt: "rate",
  percentage: "fraction",
  percent: "fraction",
  elapsed: "time",
  duration: "time",
  duration_formatted: "time",
  eta_formatted: "eta",
};

/** A function can read any number of names, so only this many are remembered. */
const MAX_NAMES = 100;

/** A `format` option: a template, or a function of the fields. */
export class LineFormat<Fields extends Reading> {
  readonly #write: (fields: Fields) => string;
  /** The names that it has read as 0, for want of a field or a counter. */
  readonly #missing = new Set<string>();

  /**
   * A template is tried out at once, so that it cannot fail late in the job. `textFields` are samples of the
   * fields that the caller adds.
   */
  constructor(
    format: string | ((fields: Fields) => string),
    name: string,
    textFields: Readonly<Record<string, string>> = {},
  ) {
    if (typeof format === "function") {
      this.#write = (fields) => {
        const line = format(this.#withZeros(fields));
        checkString(line, `the result of ${name}`);
        return line;
      };
    } else if (typeof format === "string") {
      const fill = this.#compile(format);
      for (const trial of TRIALS) fill({ ...trial, ...textFields });
      this.#write = fill;
    } else {
      throw new TypeError(expected(name, "a template or a function", format));
    }
  }

  write(fields: Fields): string {
    return this.#write(fields);
  }

  /** The names that it has read, and that are neither fields nor counters so far. */
  unraisedNames(meter: Meter): string[] {
    return [...this.#missing].filter((name) => !meter.wasRaised(name));
  }

  /** For the end of a job, since until then any name may be a counter that is still to be raised. */
  warnOfMisspelt(meter: Meter): void {
    const names = this.unraisedNames(meter);
    warnOfMisspelt(Object.fromEntries(names.map((name) => [name, 0])), meter.fieldNames, PEER_FIELDS);
  }

  #compile(template: string): (fields: Reading) => string {
    const unnamed = splitTemplate(template).fields.find(({ name }) => name === undefined);
    if (unnamed) {
      throw errorAt(unnamed, "MISSING_ARGUMENT", "Cannot find the field", "expected a name, as in {count}");
    }
    const fill = new LineFormatter().compile(template);
    return ({ total = UNKNOWN, fraction = UNKNOWN, eta = UNKNOWN, ...others }) =>
      fill(this.#withZeros({ ...others, total, fraction, eta }));
  }

  /** Makes every name that `fields` lacks read as 0, since it may be a counter that is not raised yet. */
  #withZeros<Known extends object>(fields: Known): Known {
    const property = (target: Known, key: string | symbol): PropertyDescriptor | undefined => {
      const own = Object.getOwnPropertyDescriptor(target, key);
      if (own || typeof key !== "string") return own;
      if (this.#missing.size < MAX_NAMES) this.#missing.add(key);
      return { value: 0, configurable: true };
    };
    return new Proxy(fields, {
      getOwnPropertyDescriptor: property,
      get: (target, key) => property(target, key)?.value,
    });
  }
}

/** Writes an unknown value where its figure would stand, whatever the spec. */
class LineFormatter extends Formatter {
  override formatField(value: unknown, spec: string): string {
    return value === UNKNOWN ? readSpec(spec).pad(UNKNOWN) : super.formatField(value, spec);
  }
}
