"""Cases for `format` and `%`.

A value is {"number": text}, {"bigint": text} or {"string": text}; Number(text) and BigInt(text)
read them back exactly. "expect" is null where CPython raises. Widths count code points.
"""

import json
import math
import re
import struct
import sys
from collections.abc import Callable
from decimal import Decimal

from chance import Case, maybe, rng

Value = float | int | str  # a JS number, a bigint, a string

INTEGER_TYPES = set("bcdoxX")
HAS_GROUPED_FRACTIONS = sys.version_info >= (3, 14)
GROUPED_FRACTION = re.compile(r"\.\d*[,_]")
WORDS = ["", "a", "text", "two words", "it's", 'say "hi"', "naïve", "日本語", "😀x", "{}", "100%",
         "'\"\\", "\t\n\x00\x7f\xa0\u200b\u2028", "e\u0301"]  # fmt: skip
EDGES = [0.0, -0.0, 0.5, 1.5, 2.5, 0.125, 1.005, 9.995, 999999.5, 1e15, 1e16, 1e21, 1e22, 1e-4,
         1e-5, 5e-324, sys.float_info.max, 2.0**53, math.inf, -math.inf, math.nan]  # fmt: skip


def any_number() -> float:
    sign = rng.choice([1, 1, -1])
    return rng.choice([
        lambda: rng.choice(EDGES),
        lambda: struct.unpack("d", rng.randbytes(8))[0],
        lambda: float(sign * rng.randrange(10 ** rng.randint(1, 15))),
        lambda: sign * rng.randrange(10**6) / 2 ** rng.randint(1, 10),  # exact ties
        lambda: sign * (rng.randrange(10**5) * 10 + 5) / 10 ** rng.randint(1, 7),  # near ties
        lambda: sign * rng.random() * 10 ** rng.randint(-8, 18),
    ])()  # fmt: skip


def any_value(conversion: str) -> Value:
    """A value that usually, not always, suits the conversion."""
    suits = rng.random() < 0.95
    if suits and conversion == "c":
        return float(rng.choice([65, 233, 0x65E5, 0x1F600]))
    if suits and conversion in INTEGER_TYPES:
        size = rng.randrange(10 ** rng.randint(1, 30)) * rng.choice([1, -1])
        return rng.choice([size, float(size)])
    if rng.random() < (0.7 if conversion in ("s", "r", "a") else 0.04):
        return rng.choice(WORDS)
    return rng.randrange(-(10**25), 10**25) if rng.random() < 0.05 else any_number()


def as_python(value: Value, conversion: str, has_precision: bool) -> Value:
    """The rule that maps JavaScript's one number type onto Python's int and float."""
    if not isinstance(value, float) or not value.is_integer():
        return value
    if conversion in INTEGER_TYPES:
        return int(value)
    is_untyped = conversion in ("s", "r", "a") or (conversion in ("", "n") and not has_precision)
    return int(value) if is_untyped and abs(value) < 2**53 else value


class Number(float):
    """Applies that rule anew in each field of a template."""

    def __format__(self, spec: str) -> str:
        conversion = spec[-1:] if spec[-1:].isalpha() else ""
        return format(as_python(float(self), conversion, bool(re.search(r"\.\d", spec))), spec)

    def __repr__(self) -> str:
        return repr(as_python(float(self), "r", False))


def encode(value: Value) -> dict[str, str]:
    if isinstance(value, float):
        return {"number": json.dumps(value)}
    return {"bigint": str(value)} if isinstance(value, int) else {"string": value}


def answer(compute: Callable[[], str]) -> str | None:
    try:
        return compute()
    except (ValueError, TypeError, OverflowError, IndexError, KeyError, AttributeError):
        return None


def scrambled(pieces: list[str], most: int = 6) -> str:
    """Pieces of the grammar in any order: mostly malformed, and sometimes a corner of it."""
    while True:
        text = "".join(rng.choices(pieces, k=rng.randint(0, most)))
        # Versions of Python differ on these, so they are a kind of their own.
        if not GROUPED_FRACTION.search(text):
            return text


def any_precision() -> str:
    return maybe(f".{rng.choice([0, 1, 2, 2, 3, 6, 12, 17, 25, 120])}", 0.6)


def any_field(fraction_grouping: str = "") -> tuple[str, Value, Value]:
    conversion = rng.choice(["", "", "", *"bcdddeEfffFggGnosxX%"])
    is_float = conversion != "" and conversion in "eEfFgG%"
    precision = any_precision() if is_float or rng.random() < 0.3 else ""
    spec = "".join([
        maybe(maybe(rng.choice("*0 x<é😀"), 0.5) + rng.choice("<>^="), 0.4),
        maybe(rng.choice("+- "), 0.3),
        maybe("z", 0.15 if is_float else 0),
        maybe("#", 0.15),
        maybe("0", 0.2),
        maybe(str(rng.randint(1, 24)), 0.6),
        maybe(rng.choice(",_"), 0.25),
        (precision or ".") + fraction_grouping if fraction_grouping else precision,
        conversion,
    ])  # fmt: skip
    value = any_value(conversion)
    if rng.random() < 0.05:
        spec = scrambled([*"<^=+- z#0,_*", "7", ".3", "."], 4)
        spec += maybe(".", 0.5) + fraction_grouping + conversion if fraction_grouping else conversion
        precision = "." if re.search(r"\.\d", spec) else ""
    return spec, value, as_python(value, conversion, precision != "")


def field_answer(spec: str, value: Value, python: Value) -> Case:
    return {"spec": spec, "value": encode(value), "expect": answer(lambda: format(python, spec))}


def spec_case() -> Case:
    return field_answer(*any_field())


def grouped_fraction_case() -> Case:
    return field_answer(*any_field(rng.choice(",_")))


def any_numeral() -> str:
    """Rich in ties, carries and zeros."""

    def digits() -> str:
        return "".join(rng.choices(rng.choice(["0123456789", "0123456789", "09", "9", "0"]), k=rng.randint(1, 14)))

    fraction = maybe("." + digits()[: rng.randint(1, 14)] + maybe("5", 0.4), 0.8)
    return maybe("-", 0.3) + digits() + fraction + maybe(f"{rng.choice('eE')}{rng.randint(-30, 30):+}", 0.3)


def decimal_case() -> Case:
    """A Decimal takes no 0 after an alignment, and in older versions no # or _, nor z under F."""
    is_new = HAS_GROUPED_FRACTIONS
    padding = maybe(maybe(rng.choice("* xé"), 0.5) + rng.choice("<>^="), 0.4)
    flags = maybe(rng.choice("+- "), 0.3) + maybe("z", 0.15) + maybe("#", 0.15 if is_new else 0)
    width = maybe(maybe("0", 0 if padding else 0.3) + str(rng.randint(1, 40)), 0.6)
    precision = maybe(f".{rng.randint(0, 15)}", 0.8)
    if is_new and rng.random() < 0.2:
        precision = (precision or ".") + rng.choice(",_")
    spec = "".join([
        padding,
        flags,
        width,
        maybe(rng.choice(",_" if is_new else ","), 0.4),
        precision,
        rng.choice("fffF%" if is_new or "z" not in flags else "f%"),
    ])  # fmt: skip
    numeral = any_numeral()
    return {"spec": spec, "numeral": numeral, "expect": answer(lambda: format(Decimal(numeral), spec))}


def template_case() -> Case:
    values: list[Value] = [rng.choice(WORDS), float(rng.randint(1, 9)), rng.choice(WORDS)]
    pieces = ["{}", "{0}", "{1}", "{2}", "{5}", "{{", "}}", "{", "}", " x ", "{0!r}", "{0!a:>12}",
              "{!s:^7}", "{0:{1}}", "{:>{}}", "{2:*^{1}.{1}}", "{1:03d}", "{0!x}", "{:}"]  # fmt: skip
    template = "".join(rng.choices(pieces, k=rng.randint(1, 3)))
    if rng.random() < 0.3:
        template = "{" + scrambled(["{", "}", "}", *"{}012:::!rs<^.,#+ xd", "[0]", "[", "]"]) + "}"
    python = [Number(value) if isinstance(value, float) else value for value in values]
    expect = answer(lambda: template.format(*python))
    return {"template": template, "args": [encode(value) for value in values], "expect": expect}


def printf_case() -> Case:
    conversion = rng.choice("acddeEfffFggGiorssuxX")
    flags = "".join(flag for flag in "-+ #0" if rng.random() < 0.2)
    template = f"[%{flags}{maybe(str(rng.randint(1, 24)), 0.6)}{any_precision()}{conversion}]%%"
    value = any_value(conversion)
    counts: list[Value] = []
    if rng.random() < 0.1:
        template = f"%{scrambled([*'-0+ #**.7hl'], 4)}{conversion}"
        counts = [rng.randint(-12, 12) for _ in range(template.count("*") if rng.random() < 0.9 else 1)]
    expect = answer(lambda: template % (*counts, as_python(value, conversion, False)))
    return {"template": template, "args": [encode(item) for item in (*counts, value)], "expect": expect}
