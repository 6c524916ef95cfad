import { Writable } from "node:stream";
import { PrintCounter, ProgressBar } from "@fmt/progress";
import { SingleBar } from "cli-progress";
import { race } from "../race.js";
import { below, times } from "../random.js";

const total = Number.MAX_SAFE_INTEGER;
const inputs = times(1000, () => 1 + below(4));

/** A terminal that throws its output away. */
function terminal(): Writable {
  return Object.assign(new Writable({ write: (_text, _encoding, done) => done() }), {
    isTTY: true,
    columns: 100,
    rows: 40,
  });
}

/** Each tick returns the count, so that the two sides can be seen to keep the same one. */
function tickRace(name: string, progress: PrintCounter | ProgressBar) {
  // Its fastest form: the shortest history that gives an ETA, and no frame drawn by a tick.
  const peer = new SingleBar({ stream: terminal(), fps: 15, etaBuffer: 2, synchronousUpdate: false });
  peer.start(total, 0);
  // It ignores ticks once stopped, so it stays running, but without the timer that would hold the process.
  const state = peer as unknown as { value: number; timer: NodeJS.Timeout };
  clearTimeout(state.timer);
  return race({
    name,
    inputs,
    ours(count) {
      progress.inc(count);
      return progress.count;
    },
    peers: {
      "cli-progress"(count) {
        peer.increment(count);
        return state.value;
      },
    },
  });
}

// Under CI a bar would write plain lines, which is not the work that its peer does.
delete process.env.CI;

export const races = [
  tickRace("A tick of PrintCounter", new PrintCounter({ total, stream: terminal() })),
  tickRace("A tick of ProgressBar", new ProgressBar({ label: "Copying", total, stream: terminal() })),
];
