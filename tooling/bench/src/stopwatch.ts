import type { Contender } from "./race.js";

const WARM_UP_ROUNDS = 8;
const ROUNDS = 31;

let copies = 0;

/** A module under a new address is compiled anew, and so learns only from its own contender. */
function loadOwnLoop(): Promise<typeof import("./timing-loop.js")> {
  return import(`./timing-loop.js?copy=${++copies}`);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Lets the contenders take turns, each in a loop of its own, and returns the median nanoseconds a call of each. */
export async function timeInTurns<Input>(
  contenders: readonly Contender<Input>[],
  inputs: readonly Input[],
): Promise<number[]> {
  const turns = await Promise.all(
    contenders.map(async (contender) => {
      const { takeTurn } = await loadOwnLoop();
      return () => takeTurn(contender, inputs);
    }),
  );
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => turns.map((turn) => turn()));
  return turns.map((_, index) => median(rounds.slice(WARM_UP_ROUNDS).map((round) => round[index] as number)));
}
