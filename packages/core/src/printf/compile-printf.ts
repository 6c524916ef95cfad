import { MAX_COUNT } from "../input/check.js";
import { describe } from "../input/describe.js";
import { errorAt } from "../input/format-error.js";
import type { Renderer } from "../spec/renderer.js";
import { type BoundField, type BoundTemplate, type Escape, fill } from "../template/fill.js";
import { countArguments, readArgument, readNames, readPath } from "../template/path.js";
import { isPlainObject } from "../value/plain-object.js";
import type { Ruler } from "../width/ruler.js";
import { type Count, parsePrintf, type Slot } from "./parse-printf.js";
import { slotRenderer } from "./slot-renderer.js";

/** A `%` template, ready to take its arguments. */
export interface BoundPrintf extends BoundTemplate {
  readonly template: string;
  readonly argumentCount: number;
}

/** Parses a `%` template, and binds each slot to its renderer. */
export function compilePrintf(template: string, ruler: Ruler, escape?: Escape): BoundPrintf {
  const { slots, tail, argumentCount } = parsePrintf(template);
  return { fields: slots.map((slot) => bindSlot(slot, ruler, escape)), tail, template, argumentCount };
}

/** Unlike a template in braces, a `%` template must use every argument. */
export function fillPrintf(bound: BoundPrintf, args: readonly unknown[]): string {
  const { template, argumentCount } = bound;
  if (args.length <= argumentCount || (argumentCount === 0 && isOneMapping(args))) return fill(bound, args);
  const place = { template, start: 0, end: template.length };
  const rule = `expected ${countArguments(argumentCount)}, got ${args.length}`;
  throw errorAt(place, "SURPLUS_ARGUMENT", "Cannot use every argument", rule);
}

/** As in Python, a template need not use any of the names that it is given. */
function isOneMapping(args: readonly unknown[]): boolean {
  return args.length === 1 && (args[0] instanceof Map || isPlainObject(args[0]));
}

function bindSlot(slot: Slot, ruler: Ruler, escape: Escape | undefined): BoundField {
  const { before, argument, path, width, precision, type } = slot;
  const rendererFor = (args: readonly unknown[]): Renderer =>
    slotRenderer(
      slot,
      readCount(width, "width", args, slot),
      precision === undefined ? undefined : Math.max(readCount(precision, "precision", args, slot), 0),
      ruler,
    );
  const render = typeof width === "object" || typeof precision === "object" ? undefined : rendererFor([]);
  const isNamed = path.length > 0;
  return {
    place: slot,
    before,
    argument: isNamed ? -1 : argument,
    read: (args) =>
      isNamed ? readPath(readNames(args, 0, slot), path, slot) : readArgument(args, argument, slot),
    write(value, args) {
      const text = (render ?? rendererFor(args))(value, slot);
      return escape ? escape(text, value, type) : text;
    },
    shortcut: escape ? undefined : render?.shortcut?.(before),
  };
}

function readCount(count: Count, name: string, args: readonly unknown[], slot: Slot): number {
  const value = typeof count === "number" ? count : readArgument(args, count.argument, slot);
  const number = typeof value === "number" || typeof value === "bigint" ? Number(value) : NaN;
  const isTooLarge = Math.abs(number) > MAX_COUNT;
  if (Number.isInteger(number) && !isTooLarge) return number;
  const action = `Cannot use ${describe(value)} as the ${name}`;
  const rule = `expected a whole number of at most ${MAX_COUNT}`;
  throw errorAt(slot, isTooLarge ? "LIMIT_EXCEEDED" : "INVALID_VALUE", action, rule);
}
