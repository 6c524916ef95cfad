import { PLAIN } from "../field/bind-spec.js";
import type { BoundSpec } from "../field/bind-type.js";
import { bindField, type Escape } from "../field/bound-field.js";
import { type BoundTemplate, bindTemplate, fill } from "../field/fill.js";
import { countArguments, readArgument } from "../field/path.js";
import { MAX_COUNT } from "../input/check.js";
import { describe } from "../input/describe.js";
import { errorAt } from "../input/format-error.js";
import { cached, MAX_TEMPLATES } from "../runtime/cache.js";
import { wholeOf } from "../spec/cannot-format.js";
import { isPlainObject } from "../value/plain-object.js";
import { bindSlot } from "./bind-slot.js";
import { type Count, parsePrintf, type Slot } from "./parse-printf.js";

const plainSlot = /* @__PURE__ */ cached((slot) => bindSlot(slot, PLAIN));

/** A `%` template as the plain functions read it. */
export const plainPrintf = /* @__PURE__ */ cached(
  (template) => compilePrintf(template, plainSlot),
  MAX_TEMPLATES,
);

/** Parses a `%` template, and binds each slot to its type. */
export function compilePrintf(
  template: string,
  slotFor: (spec: string) => BoundSpec,
  escape?: Escape,
): BoundTemplate {
  const { slots, tail, argumentCount } = parsePrintf(template);
  const fields = slots.map((slot) => {
    const specWith = (args: readonly unknown[]): BoundSpec => slotFor(specText(slot, args));
    const hasStar = typeof slot.width === "object" || typeof slot.precision === "object";
    return bindField(slot, slot.argument, hasStar ? specWith : specWith([]), escape);
  });
  return bindTemplate(fields, tail, argumentCount);
}

/** Unlike a template in braces, a `%` template must use every argument. */
export function fillPrintf(template: string, bound: BoundTemplate, args: readonly unknown[]): string {
  const { argumentCount } = bound;
  if (args.length <= argumentCount || (argumentCount === 0 && isOneMapping(args))) return fill(bound, args);
  const rule = `expected ${countArguments(argumentCount)}, got ${args.length}`;
  throw errorAt(wholeOf(template), "SURPLUS_ARGUMENT", "Cannot use every argument", rule);
}

/** As in Python, a template need not use any of the names that it is given. */
function isOneMapping(args: readonly unknown[]): boolean {
  return args.length === 1 && (args[0] instanceof Map || isPlainObject(args[0]));
}

/** A slot's flags, counts and type, with each `*` filled in. The minus of a negative width reads as the flag. */
function specText(slot: Slot, args: readonly unknown[]): string {
  const width = readCount(slot.width, "width", args, slot);
  const precision =
    slot.precision === undefined ? "" : "." + Math.max(readCount(slot.precision, "precision", args, slot), 0);
  return slot.flags + (width || "") + precision + slot.type;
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
