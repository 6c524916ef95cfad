import { type Duration, toSeconds } from "../duration/duration.js";
import { deltaText, relativeText } from "../duration/time-delta.js";
import type { Place } from "../format-error.js";
import { DEFAULT_SI_STYLE, type SiStyle, siText } from "../quantity/si-prefix.js";
import { asNumeric } from "./operands.js";
import { type Padding, pad } from "./padding.js";
import type { Spec } from "./parse-spec.js";
import { cannotFormat, paddingOf, type Renderer, refuse, refuseOptions } from "./renderer.js";
import type { Settings } from "./settings.js";

/** Types `si`, `sib` and `iec`. */
export function prefixType(spec: Spec, { ruler }: Settings): Renderer {
  const { type, sign, precision = DEFAULT_SI_STYLE.precision, threshold = DEFAULT_SI_STYLE.threshold } = spec;
  if (threshold === 0 || threshold === Infinity) return refuse(type, "expected a finite threshold above 0");
  const mode = type === "si" ? "decimal" : type === "sib" ? "binary" : "iec";
  const style: SiStyle = { ...DEFAULT_SI_STYLE, mode, precision, threshold, sign };
  const padding = paddingOf(spec, ">", ruler);
  return (
    refuseOptions(spec, "a quantity", ['"=" alignment', "sign", "precision", "threshold"]) ??
    ((value, place) => padSigned(siText(asNumeric(value, type, place), style), padding))
  );
}

/** Type `td`. */
export function timeDeltaType(spec: Spec, { ruler }: Settings): Renderer {
  const padding = paddingOf(spec, "<", ruler);
  return (
    refuseOptions(spec, "a duration", ['"=" alignment', "sign"]) ??
    ((value, place) => padSigned(deltaText(asSeconds(value, "td", place), spec.sign), padding))
  );
}

/** Type `rd`. */
export function relativeTimeType(spec: Spec, { ruler }: Settings): Renderer {
  const padding = paddingOf(spec, "<", ruler);
  return (
    refuseOptions(spec, "a relative time", []) ??
    ((value, place) => padSigned(relativeText(asSeconds(value, "rd", place)), padding))
  );
}

function asSeconds(value: unknown, type: string, place: Place): number {
  try {
    return toSeconds(value as Duration);
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw cannotFormat(value, type, place, error.message.replace("Expected", "expected"));
  }
}

/** Every character that these types write is one column wide. */
function padSigned(text: string, padding: Padding): string {
  const signLength = padding.align === "=" && /^[-+ ]/.test(text) ? 1 : 0;
  return pad(text.slice(signLength), text.length, padding, text.slice(0, signLength));
}
