/** A stream that keeps what is written to it. */
export function log() {
  const stream = {
    text: "",
    write(text: string) {
      stream.text += text;
    },
  };
  return stream;
}
