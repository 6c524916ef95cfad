"""Cases for file handles."""

import os
import tempfile
from typing import Any

from chance import Case, rng


def file_case() -> Case:
    """Steps on a binary file. Bytes are hex; a step is [method, arguments, result]."""
    start = bytes(rng.choices(b"ab\n\r\x00\xff", k=rng.randint(0, 40)))
    mode, buffering = rng.choice(["r+b", "w+b"]), rng.choice([-1, 0, 2, 7])
    steps: list[Any] = []
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "file")
        with open(path, "wb") as file:
            file.write(start)
        with open(path, mode, buffering=0) as file:
            for _ in range(12):
                data, size = rng.randbytes(rng.randint(1, 12)), rng.randint(0, 20)
                steps.append(rng.choice([
                    lambda: ["read", [size], file.read(size).hex()],
                    lambda: ["read", [], file.read().hex()],
                    lambda: ["readLine", [], file.readline().hex()],
                    lambda: ["write", [data.hex()], file.write(data)],
                    lambda: ["seek", [size * 3], file.seek(size * 3)],
                    lambda: ["seek", [size, "end"], file.seek(size, os.SEEK_END)],
                    lambda: ["tell", [], file.tell()],
                ])())  # fmt: skip
        with open(path, "rb") as file:
            end = file.read()
    return {"start": start.hex(), "mode": mode, "buffering": buffering, "steps": steps, "end": end.hex()}
