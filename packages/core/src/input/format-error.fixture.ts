import { FormatError } from "./format-error.js";

/** What a call returns, or the `FormatError` that it throws. Any other error fails the test. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}
