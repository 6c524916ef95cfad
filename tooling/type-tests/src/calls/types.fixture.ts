import {
  type CustomType,
  type CustomTypes,
  type FieldSpec,
  Formatter,
  type FormatterOptions,
  type FormatterTypes,
  format,
  formatValue,
  sprintf,
} from "@fmt/core";

declare function some<Value>(): Value;

// The types for people.
format("{:9.1bytes} {:+ibytes} {:.2compact} {:>9dur} {:dur}", 1, 2n, 3, 4, { days: 1 });
format("{:ago} {:ago} {:ago} {:{}ago}", 0, new Date(), "2024-01-01T00:00Z", { epochMilliseconds: 0 }, 9);
format("{:bytes}", "1"); // error: expected a number or a bigint
format("{:compact}", new Date()); // error: expected a number or a bigint
format("{:dur}", new Date()); // error: expected seconds
format("{:ago}", { days: 1 }); // error: expected seconds, a Date or an ISO 8601 string
format("{:.1dur}", 1); // error: type dur takes no precision

// Grouped fractions, L and decimals.
declare class Decimal {
  plus(other: Decimal): Decimal;
  toFixed(places?: number): string;
  toFixed(places: number, rounding: 0 | 1): string;
}
format("{:,.6_f} {:._} {:.2Lf} {:Ld}", 1, 2, 3, 4);
format("{0:,.2f} {0:F} {0:.1L%} {0:{1}f}", new Decimal(), 9);
format("{:f}", some<Decimal | null>());
sprintf("%.2f", new Decimal());
format("{:e}", new Decimal()); // error: expected a number or a bigint
sprintf("%d", new Decimal()); // error: expected a number or a bigint
format("{:f}", { digits: "1", toString: () => "1" }); // error: expected a number or a bigint
format("{:L}", 1); // error: expected L only before the types d f F %
format("{:Lbytes}", 1); // error: expected L only before the types d f F %
format("{:Lx}", 1); // error: type x takes no L
format("{:,Ld}", 1); // error: type d takes no comma with L

// Dates.
type Tagged<Kind extends string> = {
  readonly [Symbol.toStringTag]: `Temporal.${Kind}`;
  equals(other: unknown): boolean;
};
format("{:%F} {:{}%R}", some<Tagged<"PlainDate">>(), some<Tagged<"ZonedDateTime">>(), "");
format("{:%F}", some<Tagged<"Duration">>()); // error: expected a Date
format("{:%F}", Promise.resolve(new Date())); // error: expected a Date
format("{:%T.%L %3f %OB}", new Date());
format("{:%Y-%Q}", new Date()); // error: no directive %Q
formatValue(new Date(), "%Y-%"); // error: no directive %

// A type with options of its own.
const usd = { align: "right", write: (sum: number, { precision = 2 }: FieldSpec) => sum.toFixed(precision) };
export const shop = new Formatter({
  types: {
    usd,
    kg: { align: "left", write: (mass: number, { precision }) => mass.toFixed(precision) },
    any: { write: (value, spec) => `${value}${spec.sign}` },
    named: some<CustomType<Date>>(),
    up: (text: string) => text.toUpperCase(),
  },
});
shop.format("{:8usd} {:*=+#9,.0usd} {:.1kg} {:any} {:named} {:up}", 1, 2, 3, null, new Date(), "a");
shop.format("{:.2usd}", "1"); // error: expected what the function for type usd takes
shop.formatValue("1", "kg"); // error: type kg
shop.compile("{:named}")(1); // error: type named
shop.format("{:zusd}", 1); // error: in {:zusd}
new Formatter({ types: { odd: { align: "left" } } }); // error: not assignable
export const anyShop: Formatter = shop;
export const options: FormatterOptions<CustomTypes> = { types: { usd } };
new Formatter(options).format("{:.2anything}", 1);

// Where the types are said to be functions, they can be called.
some<FormatterTypes>().up?.("a");
some<FormatterOptions>().types?.up?.("a");
export const fromFunctions = <Types extends FormatterTypes>(types: Types) => new Formatter({ types });
export function passOn<Types extends Partial<FormatterTypes<keyof Types>>>(
  given: FormatterOptions<Types>,
): Formatter<Types> {
  return new Formatter(given);
}
