/** Does the work once, on one input. */
export type Contender<Input> = (input: Input) => unknown;

/** One job, done by us and by our peers. Each file in races/ exports a list of them as `races`. */
export interface Race<Input = never> {
  readonly name: string;
  /** The least that the fastest peer's time divided by ours should be. Absent where we only report. */
  readonly goal?: number;
  readonly inputs: readonly Input[];
  readonly ours: Contender<Input>;
  readonly peers: Readonly<Record<string, Contender<Input>>>;
  /** Whether a peer's output says the same as ours. By default the two must be equal. */
  equivalent?(ours: unknown, theirs: unknown, peer: string, input: Input): boolean;
}

/** Infers a race's input type, then hides it so that races of different types fit in one list. */
export function race<Input>(definition: Race<Input>): Race<unknown> {
  return definition as Race<unknown>;
}
