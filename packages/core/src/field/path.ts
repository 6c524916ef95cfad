import { describe } from "../input/describe.js";
import { errorAt, type Place } from "../input/format-error.js";
import { isObject } from "../value/reflect.js";

/** One `.key` or `[key]` of a field's path, or the name of a named field. */
export interface Step {
  readonly key: string;
  /** The key as a number, if it is all digits. */
  readonly index: number | undefined;
  /** Only after a dot is a `Map` an object too, so that a missing entry "size" is not read as its size. */
  readonly isAttribute: boolean;
  /** Whether the key leads to a prototype or a constructor. */
  readonly isForbidden: boolean;
}

const ABSENT = /* @__PURE__ */ Symbol("absent");
const FORBIDDEN_KEYS = ["__proto__", "constructor", "prototype"];

/** The path of a field that is just an argument. */
export const NO_PATH: readonly Step[] = [];

export function keyStep(key: string, isAttribute = false): Step {
  const index = /^\d+$/.test(key) ? Number(key) : undefined;
  return { key, index, isAttribute, isForbidden: FORBIDDEN_KEYS.includes(key) };
}

export function readArgument(args: readonly unknown[], index: number, place: Place): unknown {
  if (index < args.length) return args[index];
  const rule = `expected at least ${countArguments(index + 1)}, got ${args.length}`;
  throw errorAt(place, "MISSING_ARGUMENT", "Cannot find the argument", rule);
}

export function countArguments(count: number): string {
  return count === 1 ? "1 argument" : `${count} arguments`;
}

/** Reads the argument that holds the named fields. */
export function readNames(args: readonly unknown[], index: number, place: Place): unknown {
  const names = args[index];
  if (isObject(names)) return names;
  const found = index < args.length ? describe(names) : "none";
  const rule = `expected an object or a Map as argument ${index + 1}, got ${found}`;
  throw errorAt(place, "MISSING_ARGUMENT", "Cannot find the name", rule);
}

/** Follows `path` from `root`, through own properties, getters and `Map` entries. */
export function readPath(root: unknown, path: readonly Step[], place: Place): unknown {
  let value = root;
  for (const step of path) {
    const next = readStep(value, step);
    if (next === ABSENT) throw absentError(value, step, place);
    value = next;
  }
  return value;
}

function readStep(holder: unknown, { key, index, isAttribute, isForbidden }: Step): unknown {
  if (holder instanceof Map) {
    if (index !== undefined && holder.has(index)) return holder.get(index);
    if (holder.has(key)) return holder.get(key);
    if (!isAttribute) return ABSENT;
  }
  if (holder === null || holder === undefined || isForbidden) return ABSENT;
  if (typeof holder === "string" && index !== undefined)
    return isAttribute ? ABSENT : codePointAt(holder, index);
  const object = holder as Record<string, unknown>;
  if (Object.hasOwn(object, key)) return object[key];
  if (index !== undefined && Object.hasOwn(object, index)) return object[index];
  return isInheritedData(object, key) ? object[key] : ABSENT;
}

/** Python indexes a string by code point. */
function codePointAt(text: string, index: number): string | typeof ABSENT {
  let position = 0;
  for (const character of text) if (position++ === index) return character;
  return ABSENT;
}

/** Whether `key` is an inherited getter, or a class's constant such as an error's `name`. Methods are neither. */
function isInheritedData(object: object, key: string): boolean {
  let owner = Object.getPrototypeOf(object);
  while (owner !== null && owner !== Object.prototype && owner !== Function.prototype) {
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (property?.get) return true;
    if (property) return typeof property.value !== "function" && Object.hasOwn(owner, "constructor");
    owner = Object.getPrototypeOf(owner);
  }
  return false;
}

function absentError(holder: unknown, { key, isForbidden }: Step, place: Place): Error {
  const action = `Cannot read ${describe(key)} of ${describe(holder)}`;
  const isInherited =
    !(holder instanceof Map) && key in Object(holder) && !Object.hasOwn(holder as object, key);
  return isForbidden || isInherited
    ? errorAt(place, "FORBIDDEN_PATH", action, "a path never reaches a method, a prototype or a constructor")
    : errorAt(place, "MISSING_ARGUMENT", action, "it has no such property or entry");
}
