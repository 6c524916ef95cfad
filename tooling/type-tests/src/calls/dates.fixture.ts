import {
  FORMATS,
  nowAndThen,
  type StrftimeOptions,
  strfdelta,
  strftime,
  strftimeat,
  strptime,
} from "@fmt/time";

declare const text: string;
declare const either: boolean;
declare const options: StrftimeOptions;

strftime(0, "%%Q %OB %:z %^-3f %L");
strftime(0, text);
strftime(0, `%${text}`);
strftime(0, options);
strftime(0, { ...options, fmt: "%F", locale: "de" });
strftime(0, either ? "%Y" : { fmt: "%m" });
strftime(0, either ? "%Y" : "%Q");
strfdelta(1, "%-d %3f %L %% %_H");

strftime(0, "%Y-%Q"); // error: no directive %Q
strftime(0, { fmt: "%Y-%Q", timeZone: "UTC" }); // error: no directive %Q
strftimeat(undefined, "100%"); // error: no directive %
nowAndThen(0, { fmt: "%4f" }); // error: no directive %4
strptime("", "%Q"); // error: no directive %Q
strptime("", { fmt: "%Od" }); // error: no directive %O
strfdelta(1, "%Y"); // error: no directive %Y

export function generic<Pattern extends string, Key extends keyof typeof FORMATS>(
  fmt: Pattern,
  key: Key,
): string {
  return strftime(strptime(text, fmt), { fmt }) + strftime(0, FORMATS[key]) + strfdelta(0, fmt);
}
