import { formatValue, siPrefix, timeDeltaString } from "@fmt/core";
import type { Reading } from "../model/meter.js";
import { UNKNOWN } from "./line-format.js";

/** Rounds down, so that 100% means done. The nudge is for products such as 0.29 * 100, which fall just short. */
export function percentText(fraction: number): string {
  const percent = fraction === 1 ? 100 : Math.min(Math.floor(fraction * 100 + 1e-9), 99);
  return `${percent}%`;
}

export function countText({ count, total }: Reading, unit: string): string {
  const amounts = (total === undefined ? [count] : [count, total]).map(unit === "B" ? sizeText : amountText);
  return amounts.join("/") + unitSuffix(unit);
}

/** A slow job is told by the minute or the hour, where its figure still has digits. */
export function rateText(rate: number, unit: string): string {
  if (unit === "B") return `${sizeText(rate)}/s`;
  const { seconds, name } = periodFor(rate);
  const amount = rate * seconds;
  return `${amount < 1000 ? formatValue(amount, ".1f") : siPrefix(amount, { threshold: 1 })}${unitSuffix(unit)}/${name}`;
}

function periodFor(rate: number): { readonly seconds: number; readonly name: string } {
  if (rate === 0 || rate >= 1) return { seconds: 1, name: "s" };
  return rate * 60 >= 1 ? { seconds: 60, name: "min" } : { seconds: 3600, name: "h" };
}

/** Whole seconds as on a clock, so that the line keeps its length while they pass. */
export function clockText(seconds: number | undefined): string {
  if (seconds === undefined) return UNKNOWN;
  const whole = Math.max(Math.round(seconds), 0);
  return whole < 3600
    ? `${Math.floor(whole / 60)}:${formatValue(whole % 60, "02d")}`
    : timeDeltaString(whole);
}

function sizeText(bytes: number): string {
  return `${siPrefix(Math.round(bytes), { mode: "iec", threshold: 1 })}B`;
}

function amountText(amount: number): string {
  return formatValue(amount, Number.isInteger(amount) ? "z.0f" : ".1f");
}

function unitSuffix(unit: string): string {
  return unit === "" || unit === "B" ? "" : ` ${unit}`;
}
