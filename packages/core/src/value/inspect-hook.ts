// The hook with which a value tells Node's `console.log` what to show of it, and so what to hide.
import { runsOf } from "./hook-runs.js";
import { isHostType } from "./lineage.js";
import { classOf, descriptorOf, ownerOf } from "./reflect.js";

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What a hook may ask of the `inspect` that it is given. `null` is no limit. */
export interface InspectOptions {
  readonly depth?: number | null;
  readonly maxArrayLength?: number | null;
  readonly maxStringLength?: number | null;
}

export type InspectHook = (
  this: object,
  depth: number,
  options: InspectOptions,
  inspect: (value: unknown, options?: InspectOptions) => string,
) => unknown;

/** An object's hook, unless it comes with a built-in type that has a form here. A proxy or a getter can make it throw. */
export function inspectHookOf(object: object): InspectHook | undefined {
  const owner = ownerOf(object, INSPECT) ?? (INSPECT in object ? object : undefined);
  if (!owner || isHostType(owner) || isNodeAssertion(object, owner)) return undefined;
  // This is the one getter that runs: passed over, it would give away what it hides.
  const hook = descriptorOf(owner, INSPECT)?.value ?? Reflect.get(owner, INSPECT, object);
  return typeof hook === "function" ? hook : undefined;
}

/** The hook of Node's own AssertionError hides nothing, and gives a stack of many lines. */
function isNodeAssertion(object: object, owner: object): boolean {
  const extendsError = classOf(Object.getPrototypeOf(owner)) === "Error";
  return classOf(owner) === "AssertionError" && extendsError && Object.hasOwn(object, "generatedMessage");
}

/** Whether the hook that is running is this object's. What it then asks for is the default text. */
export function isInspecting(object: object): boolean {
  return runsOf("inspect").running.at(-1) === object;
}

/** Whether what an object holds may be shown only through its hook. An object that will not say counts. */
export function hidesFields(object: object): boolean {
  try {
    return inspectHookOf(object) !== undefined && !isInspecting(object);
  } catch {
    return true;
  }
}

/** The options that Node gives a hook, set to ask for one line with no colours. */
export function inspectOptions(depth: number, maxArrayLength: number, sorted: boolean) {
  return {
    stylize: String,
    showHidden: false,
    depth,
    colors: false,
    customInspect: true,
    showProxy: false,
    maxArrayLength,
    maxStringLength: Infinity,
    breakLength: Infinity,
    compact: true,
    sorted,
    getters: false,
    numericSeparator: false,
  };
}
