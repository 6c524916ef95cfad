// The stopwatch loads a copy of this module for each contender. Were the loop shared, its call would have many
// targets, the engine would inline none of them, and the fastest contenders would look slow.
import type { Contender } from "./race.js";

const TURN_MILLISECONDS = 15;

/** Every result ends up here, so that the engine cannot skip the work. */
export let checksum = 0;

function runOnce<Input>(contender: Contender<Input>, inputs: readonly Input[]): number {
  let sum = 0;
  for (let index = 0; index < inputs.length; index++) {
    const result = contender(inputs[index] as Input);
    // Reading a character makes the engine flatten a string that was built from pieces.
    if (typeof result === "string") sum ^= result.charCodeAt(result.length >> 1);
    else if (result !== undefined) sum ^= 1;
  }
  return sum;
}

/** Runs a contender over all inputs until its turn is up, and returns nanoseconds a call. */
export function takeTurn<Input>(contender: Contender<Input>, inputs: readonly Input[]): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < TURN_MILLISECONDS) {
    checksum ^= runOnce(contender, inputs);
    calls += inputs.length;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1e6) / calls;
}
