/** Where output goes: anything with `write(text)`, such as `process.stderr` or an open text file. */
export interface TextStream {
  write(text: string): unknown;
}
