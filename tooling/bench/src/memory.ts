import { GCProfiler, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
// Or buffers would be freed some time after the collection that found them dead.
setFlagsFromString("--no-concurrent-array-buffer-sweeping");
export const collectGarbage: () => void = runInNewContext("gc");

function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** The bytes that the program still holds on to. */
export function bytesHeld(): number {
  collectGarbage();
  return bytesInUse();
}

/** Every byte that `work` asks for, garbage included. No peak can be higher, and unlike a peak it is repeatable. */
export function bytesAllocated(work: () => unknown): number {
  const profiler = new GCProfiler();
  const before = bytesHeld();
  profiler.start();
  work();
  const after = bytesInUse();
  const freed = profiler.stop().statistics.map(({ beforeGC, afterGC }) => {
    const [from, to] = [beforeGC.heapStatistics, afterGC.heapStatistics];
    return from.usedHeapSize + from.externalMemory - to.usedHeapSize - to.externalMemory;
  });
  return freed.reduce((sum, bytes) => sum + bytes, after - before);
}
