import { FORMAT, sprintf } from "@fmt/core";

declare const text: string;

sprintf("100%%");
sprintf("%-6s|%5.1f|%#x|%d%%", "ab", 2.25, 255n, 1);
sprintf("%r %a %i %u %ld %+ #05.Le %c%c", null, {}, 1, 2, 3, 4, 65, "a");
sprintf("%*d %-*.*f %s", 5, 1, 8, 2, 1.5, "next");
sprintf("%2$s %1$d %01$*3$.*3$f", 1, "a", 2);
sprintf("%(who)s: %(n)03d", { who: "Ada", n: 7, surplus: true });
sprintf("%(a.b)d %(f(x))d %(%)d %()d", { "a.b": 1, "f(x)": 2, "%": 3, "": 4 });
sprintf("%(n)d", new Map([["n", 1]]));
sprintf("no names", { who: "Ada" });
sprintf(text, 1, 2);
sprintf(`${text}%s`, 1, 2);

sprintf("%s %s", "one"); // error: Cannot find the argument for %s: expected 2 arguments, got 1
sprintf("%s", 1, 2); // error: Cannot use every argument: expected 1 argument, got 2
sprintf("no slots", 1); // error: expected 0 arguments, got 1
sprintf("%3$s", 1, 2); // error: for %3$s: expected 3 arguments
sprintf("%5.1f", "2"); // error: Cannot format a string in %5.1f: expected a number or a bigint
sprintf("%d", { [FORMAT]: () => "" }); // error: expected a number
sprintf("%2$d %1$s", 1, "a"); // error: in %2$d
sprintf("%c", true); // error: expected one character
sprintf("%*d", "5", 1); // error: expected a whole number for the *
sprintf("%(who)s", { whom: 1 }); // error: Cannot read who in %(who)s
sprintf("%(who)s", "Ada"); // error: expected an object or a Map
sprintf("%(who", {}); // error: at %(who: expected a closing )
sprintf("%q", 1); // error: at %q: expected a type
sprintf("100%"); // error: write %% for a percent sign
sprintf("%lld", 1); // error: expected a type
sprintf("%0$s", 1); // error: arguments are numbered from 1
sprintf("%s %1$s", 1); // error: at %1$s: expected all slots to be plain
sprintf("%(a)*d", { a: 1 }); // error: expected all slots to be plain
