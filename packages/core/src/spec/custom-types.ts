import { checkResult, isPaddingOnly, refuseExcess } from "./compile-spec.js";
import { parseSpec } from "./parse-spec.js";
import { paddingOf, type Renderer } from "./renderer.js";
import { fitText, type Ruler } from "./ruler.js";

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
    const padding = paddingOf(spec, "<", ruler);
    return (
      refuseExcess(spec) ??
      ((value, place) => fitText(checkResult(write(value), value, `type "${name}"`, place), padding, ruler))
    );
  }
  return undefined;
}
