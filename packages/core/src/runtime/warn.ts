import { processWide } from "./process-wide.js";

/** Past this many topics the oldest is forgotten, and may be warned of again. */
const MAX_TOPICS = 1000;

export function warn(message: string): void {
  const { console } = globalThis as unknown as { console: { warn(text: string): void } };
  console.warn(`@fmt: ${message}`);
}

/** Warns, unless the process has had a warning on this topic. */
export function warnOnce(topic: string, message: string): void {
  const topics = processWide("warnings", () => new Set<string>());
  if (topics.has(topic)) return;
  if (topics.size >= MAX_TOPICS) topics.delete(topics.values().next().value as string);
  topics.add(topic);
  warn(message);
}
