/**
 * The highest whole number up to `high` that passes a test which low numbers pass and high ones fail.
 * `low` is taken to pass, and is never tested.
 */
export function lastWhere(low: number, high: number, passes: (candidate: number) => boolean): number {
  let [passed, last] = [low, high];
  while (passed < last) {
    const middle = Math.ceil((passed + last) / 2);
    if (passes(middle)) passed = middle;
    else last = middle - 1;
  }
  return passed;
}
