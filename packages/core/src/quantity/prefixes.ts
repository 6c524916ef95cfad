/** There are ten prefixes each way. A step counts them: 1 is kilo, 2 is mega and -1 is milli. */
export const LAST_STEP = 10;

const SMALL_SYMBOLS = "mμnpfazyrq";
const LARGE_SYMBOLS = "kMGTPEZYRQ";
const IEC_SYMBOLS = ["Ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi", "Ri", "Qi"];

const SMALL_NAMES = ["milli", "micro", "nano", "pico", "femto", "atto", "zepto", "yocto", "ronto", "quecto"];
const LARGE_NAMES = ["kilo", "mega", "giga", "tera", "peta", "exa", "zetta", "yotta", "ronna", "quetta"];
const IEC_NAMES = ["kibi", "mebi", "gibi", "tebi", "pebi", "exbi", "zebi", "yobi", "robi", "quebi"];

export function prefixSymbol(step: number, isIec: boolean): string {
  return (
    step < 0 ? SMALL_SYMBOLS[-step - 1] : isIec ? IEC_SYMBOLS[step - 1] : LARGE_SYMBOLS[step - 1]
  ) as string;
}

export function prefixName(step: number, isIec: boolean): string {
  return (step < 0 ? SMALL_NAMES[-step - 1] : (isIec ? IEC_NAMES : LARGE_NAMES)[step - 1]) as string;
}
