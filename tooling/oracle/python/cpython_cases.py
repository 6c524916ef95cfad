#!/usr/bin/env python3
"""Print random cases with CPython's answers, one JSON object a line.

Usage: cpython_cases.py KIND COUNT SEED   (Python 3.11+)

Each function named KIND_case in a module of this folder is a kind.
"""

import importlib
import json
import sys
from pathlib import Path

from chance import rng

HERE = Path(__file__)
MODULES = [importlib.import_module(path.stem) for path in sorted(HERE.parent.glob("*.py")) if path != HERE]

KINDS = {
    name.removesuffix("_case"): function
    for module in MODULES
    for name, function in vars(module).items()
    if name.endswith("_case")
}

if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in KINDS:
        sys.exit(f"{__doc__}Kinds: {', '.join(KINDS)}")
    rng.seed(int(sys.argv[3]))
    for _ in range(int(sys.argv[2])):
        print(json.dumps(KINDS[sys.argv[1]](), separators=(",", ":")))
