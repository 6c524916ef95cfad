// Our own hooks: a value's `pprint` method, and the printers that `pprint.register` sets for classes.
import { expected } from "../input/check.js";
import { processWide } from "../runtime/process-wide.js";
import { defused, mayRun, runHook } from "./hook-runs.js";
import { attempt, chainOf, isObject, ownMethod } from "./reflect.js";

/** One registration. It is an object, so that it has an identity. */
interface Printer {
  readonly print: (value: never, settings: never) => unknown;
}

/** The registrations for each prototype, oldest first. */
export function registry(): Map<object, Printer[]> {
  return processWide("printers", () => new Map());
}

/** Sets the printer for what inherits from `prototype`, and returns a function that removes it. */
export function register(prototype: object, print: Printer["print"]): () => void {
  const printers = registry();
  const printer = { print };
  printers.set(prototype, [...(printers.get(prototype) ?? []), printer]);
  return () => {
    const rest = printers.get(prototype)?.filter((other) => other !== printer);
    if (rest?.length) printers.set(prototype, rest);
    else printers.delete(prototype);
  };
}

/** A value's method or else its class's printer. While that runs the value has none, so it can build on the default. */
export function printerOf(value: unknown): ((settings: object) => unknown) | undefined {
  const method = isObject(value) && attempt(() => "pprint" in value) && ownMethod(value, "pprint");
  const printer = method ? method.bind(value) : registeredFor(value);
  return printer && mayRun("pprint", value) ? printer : undefined;
}

function registeredFor(value: unknown): ((settings: object) => unknown) | undefined {
  const printers = registry();
  if (printers.size === 0 || value === null || value === undefined) return undefined;
  // A primitive belongs to its wrapper's class, but is no instance of Object.
  for (const prototype of isObject(value) ? chainOf(value).slice(1) : [Object.getPrototypeOf(value)]) {
    const print = printers.get(prototype)?.at(-1)?.print;
    if (print) return (settings) => print(value as never, settings as never);
  }
  return undefined;
}

/** The text from a value's method or printer, if it has either. It throws if that fails. */
export function printByHook(
  value: unknown,
  settings: object = { sep: ", ", prefix: "" },
): string | undefined {
  const printer = printerOf(value);
  return (
    printer &&
    runHook("pprint", value, () => {
      const text = defused(printer(settings));
      if (typeof text === "string") return text;
      throw new TypeError(expected("the result of a pprint method or printer", "a string", text));
    })
  );
}
