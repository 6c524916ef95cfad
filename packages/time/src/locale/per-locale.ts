import { cached } from "@fmt/core/kit";
import { checkDateFnsLocale, checkTag, type TimeLocale } from "./locale.js";

/** Remembers what `build` makes of each locale, which is checked when it first comes. */
export function perLocale<Built extends object>(
  build: (locale: TimeLocale) => Built,
): (locale: TimeLocale) => Built {
  const byObject = new WeakMap<object, Built>();
  const byTag = cached((tag) => {
    checkTag(tag);
    return build(tag);
  });
  return (locale) => {
    if (typeof locale === "string") return byTag(locale);
    let built = byObject.get(locale);
    if (built === undefined) {
      checkDateFnsLocale(locale);
      built = build(locale);
      byObject.set(locale, built);
    }
    return built;
  };
}
