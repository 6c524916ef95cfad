const KINDS = [
  "Instant",
  "ZonedDateTime",
  "PlainDate",
  "PlainDateTime",
  "PlainTime",
  "PlainYearMonth",
  "PlainMonthDay",
] as const;

type Kind = (typeof KINDS)[number];

/** A date or a time from Temporal, or from a polyfill of it. */
export interface TemporalValue<Kinds extends Kind = Kind> {
  readonly [Symbol.toStringTag]: `Temporal.${Kinds}`;
}

/** Which of Temporal's dates and times a value is. Each polyfill has classes of its own, so only the tag can say. */
export function temporalKind(value: unknown): Kind | undefined {
  const tag: unknown = (value as Partial<TemporalValue> | undefined)?.[Symbol.toStringTag];
  return typeof tag === "string" ? KINDS.find((kind) => tag === `Temporal.${kind}`) : undefined;
}

export function isTemporal(value: unknown): value is TemporalValue {
  return temporalKind(value) !== undefined;
}
