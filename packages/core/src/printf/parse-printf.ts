import type { Field } from "../field/bound-field.js";
import { keyStep, NO_PATH } from "../field/path.js";
import { describe } from "../input/describe.js";
import { errorAt } from "../input/format-error.js";

/** A `%` template taken apart: its slots, each with the text before it, and the text after the last. */
export interface PrintfTemplate {
  readonly slots: readonly Slot[];
  readonly tail: string;
  readonly argumentCount: number;
}

/** `%[(name)|number$][flags][width][.precision][h|l|L]type`. */
export interface Slot extends Field {
  readonly argument: number;
  /** As they are written. */
  readonly flags: string;
  readonly width: Count;
  readonly precision: Count | undefined;
  readonly type: string;
}

/** A width or a precision: written out, or for `*` taken from an argument. */
export type Count = number | { readonly argument: number };

const TYPES = "acdeEfFgGiorsuxX";
// What follows the name, in the order of the grammar. Every part is optional, so it always matches.
const PARTS = /(\d+\$)?([-+ #0]*)(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?[hlL]?(.?)/suy;

export function parsePrintf(template: string): PrintfTemplate {
  const slots: Slot[] = [];
  let addressing: string | undefined;
  let argumentCount = 0;

  function parseSlot(before: string, start: number): Slot {
    const isNamed = template[start + 1] === "(";
    const nameEnd = isNamed ? closingParenthesis(template, start + 1) + 1 : start + 1;
    PARTS.lastIndex = Math.min(nameEnd, template.length);
    const [, number = "", flags = "", widthText = "", precisionText, type = ""] = PARTS.exec(template) ?? [];
    const end = PARTS.lastIndex;

    function fail(rule: string): never {
      throw errorAt({ template, start, end }, "INVALID_TEMPLATE", "Cannot read the template", rule);
    }

    /** Gives the index of the argument that `2$`, a name or nothing stands for. */
    function claim(reference: string, byName = false): number {
      const kind = reference ? "numbered" : byName ? "named" : "plain";
      addressing ??= kind;
      if (kind !== addressing || isNamed !== (kind === "named")) {
        fail(
          "expected all slots to be plain (%s, %*d), all numbered (%1$s, %1$*2$d) or all named (%(name)s)",
        );
      }
      const argument = reference ? Number.parseInt(reference, 10) - 1 : byName ? 0 : argumentCount;
      if (argument < 0) fail("arguments are numbered from 1");
      argumentCount = Math.max(argumentCount, argument + 1);
      return argument;
    }

    const count = (text: string): Count =>
      text[0] === "*" ? { argument: claim(text.slice(1)) } : Number(text);

    if (nameEnd > template.length) fail('expected a closing ")"');
    if (type === "" || !TYPES.includes(type)) {
      const found = type === "" ? "the end" : describe(type);
      fail(`expected one of the types ${[...TYPES].join(" ")}, got ${found}; write "%%" for a percent sign`);
    }
    const width = count(widthText);
    const precision = precisionText === undefined ? undefined : count(precisionText);
    const path = isNamed ? [keyStep(template.slice(start + 2, nameEnd - 1))] : NO_PATH;
    return {
      template,
      start,
      end,
      before,
      argument: claim(number, isNamed),
      isNamed,
      path,
      conversion: type === "r" || type === "a" ? type : undefined,
      flags,
      width,
      precision,
      type,
    };
  }

  let text = "";
  let index = 0;
  for (let percent = template.indexOf("%"); percent >= 0; percent = template.indexOf("%", index)) {
    text += template.slice(index, percent);
    if (template[percent + 1] === "%") {
      text += "%";
      index = percent + 2;
    } else {
      const slot = parseSlot(text, percent);
      slots.push(slot);
      text = "";
      index = slot.end;
    }
  }
  return { slots, tail: text + template.slice(index), argumentCount };
}

/** As in Python, a name may hold balanced parentheses. Gives the template's length if it never closes. */
function closingParenthesis(template: string, open: number): number {
  let index = open;
  for (let depth = 0; index < template.length; index++) {
    if (template[index] === "(") depth++;
    else if (template[index] === ")" && --depth === 0) break;
  }
  return index;
}
