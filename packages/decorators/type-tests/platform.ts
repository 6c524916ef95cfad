import { logged, retry } from "@fmt/decorators";

retry(fetch, { delay: { seconds: 1 }, signal: AbortSignal.timeout(5000) });
retry(fetch, { signal: (_url, init) => init?.signal });
logged(fetch, { stream: new WritableStream<string>().getWriter() });

// @ts-expect-error: the controller, in place of its signal
retry(fetch, { signal: new AbortController() });
