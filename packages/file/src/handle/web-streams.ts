// Web Streams are declared by the DOM lib and by @types/node, and a consumer may have either, both or neither.
// So their types are looked up on `globalThis`. A generic class cannot be instantiated that way, but the text
// encoder and decoder streams between them have just the four types needed.

type SideOf<Name extends string, Side extends string, Fallback> = typeof globalThis extends {
  [_ in Name]: { prototype: { [_ in Side]: infer Stream } };
}
  ? Stream
  : Fallback;

/** The platform's `ReadableStream` of strings or bytes. */
export type WebReadable<Chunk> = SideOf<
  Chunk extends string ? "TextDecoderStream" : "TextEncoderStream",
  "readable",
  { getReader(): { read(): Promise<{ done: false; value: Chunk } | { done: true; value?: undefined }> } }
>;

/** The platform's `WritableStream` of strings or binary data. */
export type WebWritable<Chunk> = SideOf<
  Chunk extends string ? "TextEncoderStream" : "TextDecoderStream",
  "writable",
  { getWriter(): { write(chunk: Chunk): Promise<void>; close(): Promise<void> } }
>;

declare const ReadableStream: new <Chunk>(
  source: { pull(controller: { enqueue(chunk: Chunk): void; close(): void }): void },
  strategy: { highWaterMark: number },
) => WebReadable<Chunk>;

declare const WritableStream: new <Chunk>(sink: {
  write(chunk: Chunk): void;
  close(): void;
  abort(): void;
}) => WebWritable<Chunk>;

/** A stream of what `read` gives, up to its first empty chunk. Nothing is read before it is asked for. */
export function readableFrom<Chunk extends { readonly length: number }>(
  read: () => Chunk,
): WebReadable<Chunk> {
  return new ReadableStream<Chunk>(
    {
      pull(controller) {
        const chunk = read();
        if (chunk.length > 0) controller.enqueue(chunk);
        else controller.close();
      },
    },
    { highWaterMark: 0 },
  );
}

/** A stream into `write`. `finish` runs on an abort too, so that no chunk it accepted is lost. */
export function writableInto<Chunk>(write: (chunk: Chunk) => void, finish: () => void): WebWritable<Chunk> {
  return new WritableStream<Chunk>({ write, close: finish, abort: finish });
}
