import { chainOf, checkFunction, expected, isObject, ownMethod } from "@fmt/core/internal";

export interface PprintOptions {
  /** Goes between items. The default is `", "`. */
  readonly sep?: string | undefined;
  /** Goes before each item. */
  readonly prefix?: string | undefined;
  /** Items with this value are skipped. Giving `undefined` skips `undefined`; leave it out to skip nothing. */
  readonly sentinel?: unknown;
}

/** What a `pprint` method or a registered printer is given: the caller's options, with defaults filled in. */
export interface PprintSettings extends PprintOptions {
  readonly sep: string;
  readonly prefix: string;
}

export type PprintPrinter<Value> = (value: Value, options: PprintSettings) => string;

/** A value's own code for printing it, bound to the value. */
type Hook = (settings: PprintSettings) => unknown;

export const DEFAULT_SEP = ", ";

/** Hooks may print other values that have hooks, this many deep. */
const MAX_NESTING = 100;

/** The registrations for each prototype, oldest first. Each is an object, so that it has an identity. */
const printers = /* @__PURE__ */ new Map<object, { readonly print: PprintPrinter<never> }[]>();

export function register<Value>(
  type: { readonly prototype: Value },
  print: PprintPrinter<Value>,
): () => void {
  if (typeof type !== "function" || !isObject((type as { prototype: unknown }).prototype)) {
    throw new TypeError(expected("type", "a class", type));
  }
  checkFunction(print, "printer");
  const { prototype } = type as { prototype: object };
  const registration = { print };
  printers.set(prototype, [...(printers.get(prototype) ?? []), registration]);
  return () => {
    const rest = printers.get(prototype)?.filter((other) => other !== registration);
    if (rest?.length) printers.set(prototype, rest);
    else printers.delete(prototype);
  };
}

function methodOf(value: unknown): Hook | undefined {
  try {
    if (!isObject(value) || !("pprint" in value)) return undefined;
  } catch {
    return undefined; // A revoked proxy.
  }
  return ownMethod(value, "pprint")?.bind(value);
}

function printerOf(value: unknown): Hook | undefined {
  if (printers.size === 0 || value === null || value === undefined) return undefined;
  // A primitive belongs to its wrapper's class, but is no instance of Object.
  for (const prototype of isObject(value) ? chainOf(value).slice(1) : [Object.getPrototypeOf(value)]) {
    const print = printers.get(prototype)?.at(-1)?.print;
    if (print) return (settings) => print(value as never, settings);
  }
  return undefined;
}

/**
 * Runs one kind of hook, and keeps it from looping. While a value's hook runs, that value prints as if it had
 * none, so a hook can build on the default text and a cycle of hooks ends.
 */
export class HookRunner {
  readonly #suspended = new Set<unknown>();
  #nesting = 0;

  allows(value: unknown): boolean {
    return this.#nesting < MAX_NESTING && !this.#suspended.has(value);
  }

  run(value: unknown, hook: () => unknown): unknown {
    this.#suspended.add(value);
    this.#nesting++;
    try {
      const result = hook();
      // A hook that failed stays suspended: retried by each level around it, it would take exponential time.
      if (typeof result === "string") this.#suspended.delete(value);
      // An async hook is of no use, and its rejection would end the process.
      else if (result instanceof Promise) result.catch(() => {});
      return result;
    } finally {
      if (--this.#nesting === 0) this.#suspended.clear();
    }
  }
}

const runner = /* @__PURE__ */ new HookRunner();

/** The text from a value's `pprint` method or else its class's printer, if it has either. */
export function printByHook(value: unknown, settings?: PprintSettings): string | undefined {
  const hook = methodOf(value) ?? printerOf(value);
  if (!hook || !runner.allows(value)) return undefined;
  const text = runner.run(value, () => hook(settings ?? { sep: DEFAULT_SEP, prefix: "" }));
  if (typeof text === "string") return text;
  throw new TypeError(expected("the result of a pprint method or printer", "a string", text));
}
