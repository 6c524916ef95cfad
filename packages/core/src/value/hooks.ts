import { defused, mayRun, runHook } from "./hook-runs.js";
import { hidesFields } from "./inspect-hook.js";
import { printByHook, register } from "./printers.js";
import { attempt, isObject } from "./reflect.js";
import { speaksByToString } from "./to-text.js";

/** The ways in which a value has a say in how it is printed. They are one for the process. */
export const hooks = { register, printByHook, printByToString, hidesFields };

/** The text of an object's own `toString`, unless it has none, that fails, or it is already running. */
function printByToString(object: object): string | undefined {
  if (!speaksByToString(object) || !mayRun("toString", object)) return undefined;
  return attempt(() =>
    runHook("toString", object, () => {
      const text = defused(object.toString());
      return text === undefined || isObject(text) ? undefined : String(text);
    }),
  );
}
