import { fitText, type Ruler } from "../width/ruler.js";
import { bindType, checkResult, isPaddingOnly } from "./compile-spec.js";
import { parseSpec } from "./parse-spec.js";
import type { Renderer } from "./renderer.js";
import { TYPES, type Type } from "./types.js";

/** A `Formatter`'s own types, longest name first. */
export type CustomTypes = readonly (readonly [name: string, write: (value: unknown) => unknown])[];

/**
 * The renderer for a spec that ends in one of `types`, which take fill, align and width; otherwise nothing.
 * The name is matched first, so that the "z" of a type called "zip" is not read as an option.
 */
export function customRenderer(text: string, types: CustomTypes, ruler: Ruler): Renderer | undefined {
  for (const [name, write] of types) {
    if (!text.endsWith(name)) continue;
    const spec = parseSpec(text.slice(0, -name.length));
    // With other options the spec is a built-in type's, if there is one to read it.
    const isOnlyOurs = parseSpec(text).type === name && name !== "n" && !Object.hasOwn(TYPES, name);
    if (!isPaddingOnly(spec) && !isOnlyOurs) continue;
    const type: Type = [
      "a type of your own",
      "<",
      "",
      (value, style, place) =>
        fitText(checkResult(write(value), value, `type "${name}"`, place), style, ruler),
    ];
    const render = bindType(type, { ...spec, type: name }, ruler);
    // A shortcut would write the value without asking the user's function.
    render.shortcut = undefined;
    return render;
  }
  return undefined;
}
