import { flexDecorator } from "./flex-decorator.js";

/** Shows in the result that it ran, and with which option: `tag(result)`. */
export const tag = flexDecorator(
  (fn, label = "tag") =>
    function (...args) {
      return `${label}(${fn.apply(this, args)})`;
    },
  { name: "tag" },
);

/** Returns a decorator that changes nothing, and the list of places where it has been applied. */
export function spy() {
  const seen: string[] = [];
  const note = flexDecorator((_target, _options, { kind, name }) => void seen.push(`${kind} ${name}`));
  return { note, seen };
}
