"""Cases for `textwrap`: one paragraph, in characters that are one column wide."""

import textwrap

from chance import Case, maybe, rng

WORDS = ["a", "I", "of", "the", "well", "known", "naïve", "мир", "snake_case", "x2", "42", "it's", "extraordinarily"]
JOINS = ["-", "-", "-", "--", "---", ",--", "/", ".", "-(", "-e-"]
INDENTS = ["", "", " ", "  ", "- ", "> > "]


def compound() -> str:
    text = maybe(rng.choice(["-", "--", '"', "("]), 0.1) + rng.choice(WORDS)
    while rng.random() < 0.35:
        text += rng.choice(JOINS) + rng.choice(WORDS)
    return text + maybe(rng.choice(["-", "--", ",", "?", ")"]), 0.15)


def wrap_case() -> Case:
    text = compound()
    for _ in range(rng.randrange(10)):
        text += rng.choice([" "] * 8 + ["  ", "\t"]) + compound()
    indent, hanging_indent = rng.choice(INDENTS), rng.choice(INDENTS)
    width = max(len(indent), len(hanging_indent)) + rng.randint(1, 24)
    # Python 3.11 writes an empty first line if a space fills it.
    if width - len(indent) > 1:
        text = maybe(" ", 0.1) + text
    hyphens = rng.random() < 0.6
    lines = textwrap.wrap(
        text, width, initial_indent=indent, subsequent_indent=hanging_indent, break_on_hyphens=hyphens
    )
    return {
        "text": text,
        "width": width,
        "options": {"indent": indent, "hangingIndent": hanging_indent, "hyphens": hyphens},
        # Python 3.11 leaves a space at the end of a full line that a long word follows.
        "expect": [line.rstrip(" ") for line in lines],
    }
