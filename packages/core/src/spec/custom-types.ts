import { bindType, checkResult, isPaddingOnly } from "./compile-spec.js";
import { parseSpec } from "./parse-spec.js";
import type { Renderer } from "./renderer.js";
import { fitText, type Ruler } from "./ruler.js";
import type { Type } from "./types.js";

/** A `Formatter`'s own types, longest name first. */
export type CustomTypes = readonly (readonly [name: string, write: (value: unknown) => unknown])[];

/**
 * The renderer for a spec that is fill, align and width followed by one of `types`; otherwise nothing.
 * The name is matched first, so that the "z" of a type called "zip" is not read as an option.
 */
export function customRenderer(text: string, types: CustomTypes, ruler: Ruler): Renderer | undefined {
  for (const [name, write] of types) {
    if (!text.endsWith(name)) continue;
    const spec = parseSpec(text.slice(0, -name.length));
    if (!isPaddingOnly(spec)) continue;
    const type: Type = [
      name,
      "<",
      "",
      (value, style, place) =>
        fitText(checkResult(write(value), value, `type "${name}"`, place), style, ruler),
    ];
    const render = bindType(type, spec, ruler);
    // A shortcut would write the value without asking the user's function.
    render.shortcut = undefined;
    return render;
  }
  return undefined;
}
