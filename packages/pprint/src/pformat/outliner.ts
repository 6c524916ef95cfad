import {
  attempt,
  enumerableKeys,
  type Group,
  type Keys,
  type Outline,
  outline,
  recordOf,
  UNREADABLE,
} from "@fmt/core/internal";
import { classNames, errorFields, rareOutline } from "./built-ins.js";
import { plainList, plainRecord } from "./plain.js";
import { hasHole, sparseList } from "./sparse.js";

/** Longer lists of keys are kept, or a shared object would cost far more than it prints. */
const FEW_KEYS = 100;

/** Core's `outline`, extended with the rarer types, sorting and shortcuts. It serves one call of `pformat`. */
export class Outliner {
  readonly #sortKeys: boolean;
  readonly #classes = new Map<unknown, string[]>();
  readonly #longKeys = new Map<object, Keys>();
  readonly #errorFields = new Map<object, Keys>();
  readonly #indices = new Map<object, string[]>();
  readonly #sortedMaps = new Map<object, object>();

  constructor(sortKeys: boolean) {
    this.#sortKeys = sortKeys;
  }

  /** Outlines an object with at most `limit` of its items. It runs no getter and never throws. */
  outline(object: object, limit: number): Outline {
    try {
      if (typeof object === "function") return outline(object, limit);
      const prototype = Object.getPrototypeOf(object);
      if (Array.isArray(object)) return this.#array(object, prototype, limit);
      if (prototype === Object.prototype) return plainRecord(object, this.#keysOf(object), limit);
      return this.#instance(object, prototype, limit);
    } catch {
      return UNREADABLE;
    }
  }

  #array(array: unknown[], prototype: unknown, limit: number): Outline {
    const size = Number(array.length);
    if (size > limit && hasHole(array, limit)) {
      const { name } = outline(array, 0) as Group;
      return sparseList(name, array, kept(this.#indices, array, Object.keys), limit);
    }
    return prototype === Array.prototype
      ? plainList(array, size, limit)
      : this.#instance(array, prototype, limit);
  }

  #instance(object: object, prototype: unknown, limit: number): Outline {
    const classes = kept(this.#classes, prototype, () => classNames(object));
    const base = classes.at(-2);
    const source = this.#sortKeys && base === "Map" ? kept(this.#sortedMaps, object, sortMap) : object;
    const shape = rareOutline(object, classes, limit) ?? outline(source, limit, this.#keysOf, classes);
    if (base !== "Error" || typeof shape !== "string") return shape;
    const fields = kept(this.#errorFields, object, () => errorFields(object, this.#keysOf(object)));
    return fields.length > 0 ? recordOf(shape, object, fields, limit) : shape;
  }

  readonly #keysOf = (object: object): Keys => {
    const known = this.#longKeys.size > 0 && this.#longKeys.get(object);
    if (known) return known;
    const names = Object.keys(object);
    if (this.#sortKeys) names.sort();
    const hasSymbols = Object.getOwnPropertySymbols(object).length > 0;
    const keys = hasSymbols
      ? [...names, ...enumerableKeys(object).filter((key) => typeof key === "symbol")]
      : names;
    if (keys.length > FEW_KEYS) this.#longKeys.set(object, keys);
    return keys;
  };
}

function kept<Key, Value>(known: Map<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  if (!known.has(key)) known.set(key, make(key));
  return known.get(key) as Value;
}

/** A copy in the order of its keys, if it is a real `Map` and they have one. */
function sortMap(map: object): object {
  const entries = attempt((): [string, unknown][] => [...Map.prototype.entries.call(map)]);
  const areAll = (...types: string[]) => entries?.every(([key]) => types.includes(typeof key));
  if (!areAll("string") && !areAll("number", "bigint")) return map;
  return new Map(entries?.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0)));
}
