"""The one source of randomness, so that a seed fixes every case."""

import random
from typing import Any

Case = dict[str, Any]

rng = random.Random()


def maybe(text: str, chance: float) -> str:
    return text if rng.random() < chance else ""
