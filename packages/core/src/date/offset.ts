const OFFSET = /^([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/;

/** Reads `+05`, `+0530` or `+05:30`, with seconds if need be, as seconds east of UTC. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, , minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "-" ? -size : size;
}

/** `+0530`, with seconds where the offset has them, as many did before standard time. */
export function offsetText(offset: number, separator: string): string {
  const size = Math.abs(offset);
  const text = twoDigits(size / 3600) + separator + twoDigits((size / 60) % 60);
  return (offset < 0 ? "-" : "+") + (size % 60 === 0 ? text : text + separator + twoDigits(size % 60));
}

function twoDigits(count: number): string {
  return (count < 10 ? "0" : "") + Math.floor(count);
}

/** `GMT+5:30`: what Intl calls a zone that is only an offset, from Node 22 on. Node 20 refuses those. */
export function offsetName(offset: number): string {
  return "GMT" + offsetText(offset, ":").replace(/(?<=[+-])0|:00$/g, "");
}
