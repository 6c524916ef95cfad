/** The prefixes from quecto to quetta, with an empty one in the middle. */
export type Prefixes = readonly string[];

export const SI_SYMBOLS: Prefixes = /* @__PURE__ */ "q r y z a f p n μ m  k M G T P E Z Y R Q".split(" ");
export const IEC_SYMBOLS: Prefixes =
  /* @__PURE__ */ "q r y z a f p n μ m  Ki Mi Gi Ti Pi Ei Zi Yi Ri Qi".split(" ");

const SMALL_NAMES = " quecto, ronto, yocto, zepto, atto, femto, pico, nano, micro, milli,,";
export const SI_NAMES: Prefixes = /* @__PURE__ */ (
  SMALL_NAMES + " kilo, mega, giga, tera, peta, exa, zetta, yotta, ronna, quetta"
).split(",");
export const IEC_NAMES: Prefixes = /* @__PURE__ */ (
  SMALL_NAMES + " kibi, mebi, gibi, tebi, pebi, exbi, zebi, yobi, robi, quebi"
).split(",");
