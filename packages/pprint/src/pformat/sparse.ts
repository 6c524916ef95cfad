import { type Group, Note, propertyOf } from "@fmt/core/internal";

const INDEX = /^(?:0|[1-9]\d*)$/;

/** Whether any of an array's first `count` places is a hole. */
export function hasHole(array: unknown[], count: number): boolean {
  for (let index = 0; index < count; index++) if (!Object.hasOwn(array, index)) return true;
  return false;
}

/** In an array too long to write out, each run of holes is one item, so that they do not crowd out the values. */
export function sparseList(name: string, array: unknown[], keys: readonly string[], limit: number): Group {
  const length = Number(array.length);
  const values: unknown[] = [];
  let next = 0;
  for (let place = 0; next < length && values.length < limit; ) {
    // An array lists its indices first, and in order.
    const key = keys[place] ?? "";
    const index = INDEX.test(key) ? Math.min(Number(key), length) : length;
    if (index > next) {
      values.push(new Note(`… ${index - next} empty`));
      next = index;
    } else {
      values.push(propertyOf(array, next++));
      place++;
    }
  }
  return { name, kind: "list", size: values.length + length - next, values };
}
