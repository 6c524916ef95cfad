import {
  commonBuiltIn,
  escapeUnsafe,
  type Group,
  groupOf,
  type KeyLister,
  keyLister,
  Note,
  type Outline,
  outline,
  propertyOf,
  spellPrimitive,
  spellString,
} from "@fmt/core/internal";

declare const DOMException: { prototype: object };
declare const URLSearchParams: { prototype: object };

const WRAPPERS: readonly { name: string; prototype: object }[] = [Number, String, Boolean, BigInt, Symbol];

/** Core's `outline`, extended with the rarer types and with sorting. It serves one call of `pformat`. */
export function outliner(sortKeys: boolean): (object: object, limit: number) => Outline {
  const keysOf = keyLister(sortKeys);
  const indicesOf = sortKeys ? keyLister() : keysOf;
  const sortedMaps = new Map<object, object>();

  const builtIn: typeof commonBuiltIn = (object, name, classes, limit) => {
    const isSortable = sortKeys && classes.at(-2) === "Map";
    if (isSortable && !sortedMaps.has(object)) sortedMaps.set(object, sortMap(object));
    const source = sortedMaps.get(object) ?? object;
    return (
      rareBuiltIn(source, name, classes, limit, keysOf) ?? commonBuiltIn(source, name, classes, limit, keysOf)
    );
  };

  return (object, limit) => {
    const shape = outline(object, limit, keysOf, builtIn);
    if (typeof shape === "string" || shape.kind !== "list" || shape.values.length <= limit) return shape;
    try {
      return sparseList(object as unknown[], shape, limit, indicesOf) ?? shape;
    } catch {
      return shape; // A proxy that will not list its keys.
    }
  };
}

const rareBuiltIn: typeof commonBuiltIn = (object, name, classes, limit, keysOf) => {
  const read = (builtIn: { prototype: object }, key: string) => Reflect.get(builtIn.prototype, key, object);
  const base = classes.at(-2);
  const wrapper = WRAPPERS.find((type) => type.name === base);
  if (wrapper) return `${name}(${spellPrimitive(read(wrapper, "valueOf").call(object))})`;
  if (base === "URLSearchParams")
    return `${name}(${spellString(read(URLSearchParams, "toString").call(object))})`;
  if (classes.includes("DOMException")) {
    // Its name and message are getters, which an ordinary error's outline leaves alone.
    return escapeUnsafe(`[${read(DOMException, "name")}: ${read(DOMException, "message")}]`);
  }
  if (base === "ArrayBuffer" || base === "SharedArrayBuffer") {
    const length = read(globalThis[base], "byteLength");
    const bytes = outline(new Uint8Array(object as ArrayBuffer), limit, keysOf) as Group;
    return { ...bytes, name: `${name}(${length})` };
  }
  return undefined;
};

/** A copy in the order of its keys, if they have one. */
function sortMap(map: object): object {
  const entries: [string, unknown][] = [...Map.prototype.entries.call(map)];
  const areAll = (...types: string[]) => entries.every(([key]) => types.includes(typeof key));
  if (!areAll("string") && !areAll("number", "bigint")) return map;
  return new Map(entries.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0)));
}

/** In an array too long to write out, each run of holes is one item, so that they do not crowd out the values. */
function sparseList(array: unknown[], cut: Group, limit: number, indicesOf: KeyLister): Group | undefined {
  if (cut.values.slice(0, limit).every((_, index) => Object.hasOwn(array, index))) return undefined;
  const values: unknown[] = [];
  let next = 0;
  const skipTo = (index: number) => {
    if (index > next) values.push(new Note(`… ${index - next} empty`));
    next = index;
  };
  for (const key of indicesOf(array)) {
    const index = typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : array.length;
    if (index >= array.length) break;
    if (values.length < limit) skipTo(index);
    if (values.length === limit) return groupOf(cut.name, "list", values, array.length - next);
    values.push(propertyOf(array, next++));
  }
  skipTo(array.length);
  return groupOf(cut.name, "list", values, 0);
}
