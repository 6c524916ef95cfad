import {
  attempt,
  chainOf,
  classesOf,
  escapeUnsafe,
  inheritedString,
  type Keys,
  listOf,
  type Outline,
  readAs,
  spellPrimitive,
} from "@fmt/core/internal";

declare const DOMException: { prototype: object };
declare const URLSearchParams: { prototype: object };

/** Core's `classesOf`. An iterator or a generator has no class of its own, so its prototype's tag names it. */
export function classNames(object: object): string[] {
  const classes = classesOf(object);
  if (classes[0] !== "Object" && classes[0] !== "Iterator") return classes;
  const tag = chainOf(object)
    .slice(1)
    .map((prototype) => Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value)
    .find((value) => typeof value === "string");
  return tag ? [tag, ...classes.slice(1)] : classes;
}

/** Outlines the built-in classes that core's one-line literal does not know. */
export function rareOutline(object: object, classes: readonly string[], limit: number): Outline | undefined {
  const base = classes.at(-2);
  const name = () => escapeUnsafe(classes[0] as string);
  // An attempt fails for a class that only shares a built-in's name.
  const converted = (type: { prototype: object }, method: string) =>
    attempt(() => `${name()}(${spellPrimitive(readAs(type, object, method).call(object))})`);

  switch (base) {
    case "Number":
    case "String":
    case "Boolean":
    case "BigInt":
    case "Symbol":
      return converted(globalThis[base], "valueOf");
    case "URLSearchParams":
      return converted(URLSearchParams, "toString");
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return attempt(() => {
        const size = readAs(globalThis[base], object, "byteLength");
        return listOf(`${name()}(${size})`, new Uint8Array(object as ArrayBuffer), size, limit);
      });
    case "Error":
      // The name and message of a DOMException are getters, which an ordinary error's outline leaves alone.
      return classes.includes("DOMException")
        ? attempt(() =>
            escapeUnsafe(
              `[${readAs(DOMException, object, "name")}: ${readAs(DOMException, object, "message")}]`,
            ),
          )
        : undefined;
    default:
      return undefined;
  }
}

/** The keys to show after an error's head, `[TypeError: message]`, given those that are enumerable. */
export function errorFields(error: object, keys: Keys): Keys {
  const isInHead = (key: string | symbol) =>
    (key === "name" || key === "message") && inheritedString(error, key) !== "";
  const hidden = ["cause", "errors"].filter((key) => Object.hasOwn(error, key) && !keys.includes(key));
  return [...keys.filter((key) => !isInHead(key)), ...hidden];
}
