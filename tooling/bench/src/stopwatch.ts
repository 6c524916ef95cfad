import type { Contender } from "./race.js";

const TURN_MILLISECONDS = 15;
const WARM_UP_ROUNDS = 8;
const ROUNDS = 31;

/** Every result ends up here, so that the engine cannot skip the work. */
export let checksum = 0;

function consume(result: unknown): void {
  // Reading a character makes the engine flatten a string that was built from pieces.
  if (typeof result === "string") checksum ^= result.charCodeAt(result.length >> 1);
  else if (result !== undefined) checksum ^= 1;
}

/** Runs a contender over all inputs until its turn is up, and returns nanoseconds a call. */
function takeTurn<Input>(contender: Contender<Input>, inputs: readonly Input[]): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < TURN_MILLISECONDS) {
    for (let index = 0; index < inputs.length; index++) consume(contender(inputs[index] as Input));
    calls += inputs.length;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1e6) / calls;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Lets the contenders take turns, and returns the median nanoseconds a call of each. */
export function timeInTurns<Input>(
  contenders: readonly Contender<Input>[],
  inputs: readonly Input[],
): number[] {
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () =>
    contenders.map((contender) => takeTurn(contender, inputs)),
  ).slice(WARM_UP_ROUNDS);
  return contenders.map((_, index) => median(rounds.map((round) => round[index] as number)));
}
