import { compile, type Duration, type Formattable, format, formatValue, sprintf } from "@fmt/core";

declare function some<Value>(): Value;

interface User {
  name: string;
  age?: number;
  address?: { city: string } | null;
  friends: readonly User[];
}

// Types that say nothing.
format("{0:d} {0.a.b:%Y} {name:q}", JSON.parse(""), JSON.parse(""));
format("{0:d} {0.a.b:%Y} {name:q}", some<unknown>(), some<unknown>());
format("{0:d} {0.a.b:%Y} {name:q}", some<object>(), some<object>());
format("{0:d} {0.a.b:%Y} {name:q}", some<never>(), some<never>());
format("{} {:s}", undefined, some<() => void>()());
format("{0:d} {0.name}", Object.prototype);
const loose = some<unknown>();
if (loose) format("{0:d} {0.name}", loose);

// Unions pass if one member does.
const user = some<User>();
format("{age:d} {address.city} {friends[0].friends[1].name:s}", user);
format("{:d}", some<User | undefined>()?.age);
format("{0:d} {0:s}", some<number | string>());
format("{radius:f}", some<{ radius: number } | { side: number } | undefined>());
format("{name}", some<Partial<User>>());
format("{:d}", some<string | undefined>()); // error: expected a number
format("{age:%Y}", user); // error: expected a Date
format("{address.ctiy}", user); // error: Cannot read ctiy in {address.ctiy}
format("{nmae}", some<Partial<User>>()); // error: Cannot read nmae
format("{0.name}", null); // error: Cannot read name
format("{0.constructor}", user); // error: never reaches a prototype or a constructor
format("{0.toString}", user); // error: Cannot read toString

// Collections.
format("{a:d}", some<{ [key: string]: number; b: number }>());
format("{any:d} {thing:f}", some<Record<string, number>>());
format("{0[7]:d} {0[07]:d} {0[-1]:d}", some<Record<number, number>>());
format("{0[1]:d} {0.1:d}", { 1: 2 });
format("{data-x:d}", some<Record<`data-${string}`, number>>());
format("{0[9]:d} {0.length:d}", some<readonly number[]>());
format("{0[0]:d} {0[1]:s} {0[2]:d}", some<readonly [number, string, number?]>());
format("{0[0]:d} {0[5]:s}", some<[number, ...string[]]>());
format("{0[0]:d} {0.length:d}", new Uint8Array(1));
format("{0[0]:s} {0.length:d}", "text");
format("{a:d} {constructor:d}", new Map([["a", 1]]));
format("{0[1].name} {0.size:d}", some<ReadonlyMap<number, User>>());
format("{a.b:d}", new Map());
format("{0.size:d}", new Set([1]));
format("{a:d}", some<Record<string, string>>()); // error: expected a number
format("{a:d}", new Map([["a", "1"]])); // error: expected a number
format("{0[0]:d}", some<string[]>()); // error: expected a number
format("{0[-1]}", some<string[]>()); // error: Cannot read -1
format("{0[2]}", some<[number, string]>()); // error: Cannot read 2
format("{0[1]:d}", [1, "a"] as const); // error: expected a number
format("{0.lenght}", "text"); // error: Cannot read lenght

// Classes and functions.
class Account {
  static readonly bank = "First";
  private readonly pin = 1;
  protected readonly branch = 2;
  get balance(): number {
    return this.pin;
  }
  toString(): string {
    return format("{balance:.2f}", this);
  }
}
format("{balance:.2f} {pin:d} {branch:d}", new Account());
format("{bank} {name} {length:d}", Account);
format("{name} {length:d}", some);
format("{name}: {message} {stack}", new Error());
format("{blance}", new Account()); // error: Cannot read blance

// Enums, brands and wider types.
enum Level {
  Low,
}
format("{:d} {:.2f}", Level.Low, some<number & { unit: "m" }>());
format("{Low:d} {0[0]}", Level, Level);
format("{:d}", some<{ toString(): string }>());
format(
  "{:td} {:td} {:td}",
  some<Duration>(),
  some<Record<string, number>>(),
  some<Record<string, unknown>>(),
);
format("{:td} {:td}", { days: some<number | null>() }, some<{ days: number | string; hours?: unknown }>());
format("{:td}", { days: "1" }); // error: expected seconds
format("{:cents}", some<Formattable | undefined>());
format("{:d}", some<string & { unit: "m" }>()); // error: expected a number

// An argument keeps the type that it would have anywhere else.
const users = some<User[]>();
const count = (total: number) => total + 1;
format(
  "{:d} {n:d}",
  users.reduce((total) => total + 1, 0),
  { n: users.reduce(count, 0) },
);
format(
  "{:s} {}",
  users.reduce((all, { name }) => all + name, ""),
  users.reduce((all, { age }) => all && !age, true),
);
format(
  "{0[1]}",
  users.reduce((all, { name }) => all.concat(name), ["first"]),
);
formatValue(
  users.reduce((total) => total + 1n, 0n),
  "d",
);
format("{} {}", ...(user.age ? [1, 2] : [1]));

// Spreads.
format("{} {:d}", ...some<number[]>());
format("{} {:d} {name}", ...some<readonly unknown[]>());
format("{:s} {:d} {:d}", "a", ...some<number[]>());
format("{:d} {:s}", ...some<number[]>(), "a");
format("{:d} {:s}", ...some<readonly [number, string]>());
format("{} {}", ...some<[number] | [number, string]>());
sprintf("%d %d", ...some<number[]>());
compile("{} {}")(...some<number[]>());
format("{:d}", ...some<string[]>()); // error: expected a number
format("{} {}", ...some<[number]>()); // error: expected 2 arguments, got 1

// Type parameters.
export function generic<N extends number, U extends User, T, Key extends keyof U, Rest extends unknown[]>(
  ...[count, person, anything, key, rest]: [N, U, T, Key, Rest]
): void {
  format("{:d}", count);
  format("{} {!r:>9}", anything, anything);
  format("{:d} {:d}", anything, person[key]);
  format("{name} {age:d}", person);
  format("{n:d} {who.name} {extra}", { n: count, who: person, extra: anything, surplus: 1 });
  format("{name} {n:d}", { ...person, n: count });
  format("{0[0]:d}", [count]);
  format("{:d} {}", count, ...rest);
  formatValue(count, "d");
  formatValue(anything);
  sprintf("%d %s", count, anything);
  sprintf("%(name)s", person);
  [person].map(compile("{name}"));
  format("{} {}", anything); // error: expected 2 arguments, got 1
  format("{:d} {:d}", count, "1"); // error: expected a number
  format("{n:d} {name}", { n: count }); // error: Cannot read name
  format("{", anything); // error: expected a closing }
}

// Members that every object or string seems to have are not fields.
format("{valueOf}", user); // error: Cannot read valueOf
format("{link}", "https://example.com"); // error: expected an object or a Map
