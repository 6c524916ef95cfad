/** One function on one shape of input. Each file in growth/ exports a list of them as `cases`. */
export interface GrowthCase {
  readonly name: string;
  /** The usual size of the input. The case also runs at ten times this. */
  readonly size: number;
  /** Builds an input of that size, and returns the work to be measured. */
  prepare(size: number): () => unknown;
}
