"""Tables as `csv` writes them, and their totals as `decimal` works them out."""

import csv
import io
from decimal import Decimal, localcontext

from chance import Case, maybe, rng

# None starts a formula: Python does not guard against those.
PIECES = ["a", "word", "1", "日本", "👩‍💻", " ", ",", '"', '""', "'", ";", "\\", "x\t", "\n", "x\r", "x\r\n", "x=", "x-"]


def cell() -> str | int | float | None:
    chance = rng.random()
    if chance < 0.1:
        return None
    if chance < 0.2:
        return rng.randint(-(10**9), 10**9)
    if chance < 0.3:
        return (rng.randint(-999, 999) + 0.5) * 10.0 ** rng.choice([0, -2, -9])
    return "".join(rng.choices(PIECES, k=rng.randint(0, 4)))


def csv_case() -> Case:
    border, dialect = rng.choice([("csv", csv.excel), ("tsv", csv.excel_tab)])
    width = rng.randint(1, 4)
    rows = [[cell() for _ in range(width)] for _ in range(rng.randint(1, 3))]
    records = []
    for row in rows:
        output = io.StringIO(newline="")
        csv.writer(output, dialect).writerow(row)
        records.append(output.getvalue().removesuffix("\r\n"))
    return {"border": border, "rows": rows, "expect": records}


def numeral() -> str:
    whole = rng.randrange(10 ** rng.randint(1, 24))
    fraction = "".join(rng.choices("0123455559", k=rng.randint(1, 6)))
    return maybe("-", 0.3) + str(whole) + maybe(f".{fraction}", 0.8) + maybe(f"e{rng.randint(-9, 9)}", 0.1)


def total_case() -> Case:
    cells = [numeral() for _ in range(rng.randint(1, 6))]
    total = rng.choice(["sum", "mean", "min", "max"])
    spec = f"z{maybe(',', 0.5)}.{rng.randint(0, 8)}{rng.choice('f%')}"
    values = [Decimal(cell) for cell in cells]
    with localcontext(prec=200):
        results = {"sum": sum(values), "mean": sum(values) / len(values), "min": min(values), "max": max(values)}
        return {"cells": cells, "total": total, "spec": spec, "expect": format(results[total], spec)}
