#!/usr/bin/env python3
"""Print random cases with CPython's answers, one JSON object a line.

Usage: cpython_cases.py KIND COUNT SEED   (Python 3.11+)

Each function named KIND_case in the modules below is a kind.
"""

import json
import sys

import dates
import files
import formatting
from chance import rng

KINDS = {
    name.removesuffix("_case"): function
    for module in (formatting, dates, files)
    for name, function in vars(module).items()
    if name.endswith("_case")
}

if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in KINDS:
        sys.exit(f"{__doc__}Kinds: {', '.join(KINDS)}")
    rng.seed(int(sys.argv[3]))
    for _ in range(int(sys.argv[2])):
        print(json.dumps(KINDS[sys.argv[1]](), separators=(",", ":")))
