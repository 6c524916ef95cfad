"""Cases for file handles. Bytes are hex, and a step is [method, arguments, result]."""

import codecs
import io
import os
import tempfile
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from chance import Case, maybe, rng

Step = list[Any]

ORIGINS = {"start": os.SEEK_SET, "current": os.SEEK_CUR, "end": os.SEEK_END}
NEWLINES = [None, None, "", "\n", "\r", "\r\n"]
TEXT_STEPS = "read read read line line part part rest lines all mark mark back end write write cut".split()
ERRORS = ["strict", "replace", "ignore"]

UNICODE = "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 utf-32-le utf-32-be".split()
SINGLE_BYTE = [
    *"ascii latin-1 cp437 cp850 cp866 cp874 koi8-r koi8-u mac-roman mac-cyrillic".split(),
    *(f"cp{page}" for page in range(1250, 1259)),
    *(f"iso8859-{part}" for part in range(2, 17) if part != 12),
]
# Their tables are WHATWG's, which have more characters than Python's. So they are given only the letters
# below, and only damage that is invalid in both.
MULTI_BYTE = {
    "shift_jis": "日本語表ソあｱ",
    "cp932": "日本表ソあｱ①～",
    "euc-jp": "日本語あｱ",
    "euc-kr": "한국어日",
    "cp949": "한국똠日",
    "gbk": "中文國丂",
    "gb18030": "中文丂ß😀\ufffd",
    "big5": "中文功許",
}

# Python packs its decoder's state above this, in what a text file's tell() gives.
PLAIN_POSITIONS = 2**64


@contextmanager
def scratch_file(content: bytes) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "file")
        path.write_bytes(content)
        yield path


def attempt(method: str, arguments: list[Any], action: Callable[[], Any]) -> Step:
    """Takes one step. The result of a step that Python refuses is the kind of its error."""
    try:
        result = action()
    except UnicodeError:
        result = {"error": "EILSEQ"}
    except io.UnsupportedOperation:
        result = {"error": "EBADF"}
    except OSError:
        result = {"error": "RangeError"}
    return [method, arguments, result.hex() if isinstance(result, bytes) else result]


def file_case() -> Case:
    """Steps on a binary file, which Python takes with no buffer."""
    start = bytes(rng.choices(b"ab\n\r\x00\xff", k=rng.randint(0, 40)))
    mode = rng.choice(["r+b", "r+b", "w+b", "a+b", "a+b", "rb", "wb", "ab"])
    with scratch_file(start) as path:
        with open(path, mode, buffering=0) as file:
            steps = [binary_step(file) for _ in range(12)]
        return {"start": start.hex(), "mode": mode, "steps": steps, "end": path.read_bytes().hex()}


def binary_step(file: IO[bytes]) -> Step:
    data, size = rng.randbytes(rng.randint(0, 12)), rng.randint(0, 20)
    offset, origin = rng.randint(-15, 30), rng.choice(list(ORIGINS))
    # With no buffer, Python lets a file that is not readable read a line of no bytes.
    limit = size - 1 if file.readable() else size + 1
    steps = [
        *3 * [("read", [size], lambda: file.read(size))],
        *3 * [("readLine", [], file.readline)],
        *2 * [("readLine", [limit], lambda: file.readline(limit))],
        ("readLines", [], lambda: [line.hex() for line in file.readlines()]),
        ("writeLines", [[data.hex(), "0a"]], lambda: file.writelines([data, b"\n"])),
        *5 * [("write", [data.hex()], lambda: file.write(data))],
        *4 * [("seek", [offset, origin], lambda: file.seek(offset, ORIGINS[origin]))],
        *3 * [("tell", [], file.tell)],
        ("read", [], file.read),
        ("truncate", [size * 2], lambda: file.truncate(size * 2)),
        ("truncate", [], file.truncate),
        ("flush", [], file.flush),
    ]
    return attempt(*rng.choice(steps))


def random_text(encoding: str, length: int) -> str:
    if encoding in UNICODE:
        letters = "éЖ€日😀\ufffd\u2028\x85"
    else:
        letters = MULTI_BYTE.get(encoding) or bytes(range(128, 256)).decode(encoding, "ignore")
    plain = ["a", "b", "1", " ", "\n", "\r", "\r\n"]
    return "".join(rng.choice(letters if letters and rng.random() < 0.4 else plain) for _ in range(length))


def text_to_write(encoding: str) -> str:
    """Text that now and then has a character which the encoding lacks."""
    stranger = maybe(rng.choice(["😀", "\udc00", "ก"]), 0.15)
    return random_text(encoding, rng.randint(0, 5)) + stranger + random_text(encoding, rng.randint(0, 2))


def file_jis_case() -> Case:
    """Characters of JIS X 0208, most of them from its two rows of symbols, and the bytes that Python writes."""
    cells = [(rng.choice([0xA1, 0xA2, rng.randint(0xA1, 0xF4)]), rng.randint(0xA1, 0xFE)) for _ in range(20)]
    text = "".join(bytes(cell).decode("euc-jp", "ignore") for cell in cells)
    encoding = rng.choice(["shift_jis", "euc-jp"])
    return {"encoding": encoding, "text": text, "encoded": text.encode(encoding).hex()}


def saved_text(encoding: str, damage: float) -> bytes:
    """Some encoded text, in which each piece has the chance `damage` of being cut or followed by junk."""
    encoder = codecs.getincrementalencoder(encoding)()
    content = encoder.encode("")
    for _ in range(rng.randint(0, 5)):
        piece = encoder.encode(random_text(encoding, rng.randint(1, 6)))
        if rng.random() >= damage:
            content += piece
        elif encoding in MULTI_BYTE:
            content += piece + b"\xe0   "
        else:
            junk = rng.choice([rng.randbytes(rng.randint(1, 4)), b"\xed\xa0\x80", b"\xd8\xd8", b"\xf4\x90"])
            content += rng.choice([piece[:-1], piece + junk])
    return content


def random_encoding() -> str:
    return rng.choice(rng.choice([["utf-8"], UNICODE, SINGLE_BYTE, list(MULTI_BYTE)]))


def file_text_case() -> Case:
    """Steps on a text file. A "mark" step keeps what tell() gives, and "back" seeks to the mark of that index."""
    encoding = random_encoding()
    options = {"encoding": encoding, "errors": rng.choice(ERRORS), "newline": rng.choice(NEWLINES)}
    mode = rng.choice(["r", "r", "r+", "r+", "w", "w+", "a", "a+"])
    start = saved_text(encoding, rng.choice([0, 0, 0.3]))
    with scratch_file(start) as path:
        with open(path, mode, **options) as file:
            steps = list(text_steps(file, encoding))
        end = path.read_bytes()
    return {"start": start.hex(), "mode": mode, "options": options, "steps": steps, "end": end.hex()}


def text_steps(file: IO[str], encoding: str) -> Iterator[Step]:
    marks, choice = [0], ""
    for _ in range(10):
        size, mark = rng.randint(0, 6), rng.randrange(len(marks))
        # Little can go wrong at the end of a file, so most steps that lead there are followed by one back.
        leaves_end = choice in ("rest", "lines", "all", "end", "write", "cut") and rng.random() < 0.7
        choice = "back" if leaves_end else rng.choice(TEXT_STEPS)
        try:
            if choice in ("write", "cut") and file.writable():
                yield from change_steps(file, encoding, choice)
                marks = [0]
                yield ["forget", [], None]
            elif choice == "mark":
                marks.append(file.tell())
                yield ["mark", [], None]
            elif choice == "back":
                file.seek(marks[mark])
                yield ["back", [mark], None]
            elif choice == "end":
                yield ["seek", [0, "end"], file.seek(0, os.SEEK_END)]
            elif not file.readable():
                yield attempt("readLine", [], file.readline)
            elif choice == "read":
                yield ["read", [size], file.read(size)]
            elif choice == "line":
                yield ["readLine", [], file.readline()]
            elif choice == "part":
                # Python reads ahead even for a line of no characters, and so moves past a byte-order mark.
                limit = max(size, 1) if encoding in ("utf-8-sig", "utf-16", "utf-32") else size
                yield ["readLine", [limit], file.readline(limit)]
            elif choice == "all":
                yield ["readLines", [], file.readlines()]
            elif choice == "rest":
                yield ["read", [], file.read()]
            elif choice == "lines":
                yield ["lines", [], list(file)]
        except UnicodeError:
            # Python fails as soon as a bad byte is in its buffer, so only reading to the end is sure to agree.
            # Its tell() also fails on some valid text, and so shows nothing.
            if choice != "mark":
                yield ["read", [], {"error": "EILSEQ"}]
            return


def change_steps(file: IO[str], encoding: str, choice: str) -> Iterator[Step]:
    """Python writes wherever reading ahead has left it, so it is first sent to where it says it is."""
    position = file.tell()
    # Ignored bytes blur the position, and overwriting half a character makes ones that Python's tables lack.
    if "a" in file.mode or position >= PLAIN_POSITIONS or file.errors == "ignore" or encoding in MULTI_BYTE:
        yield ["seek", [0, "end"], file.seek(0, os.SEEK_END)]
    else:
        yield ["tell", [], file.seek(position)]
    if choice == "cut":
        yield attempt("truncate", [], file.truncate)
    else:
        for text in (text_to_write(encoding) for _ in range(rng.randint(1, 2))):
            if rng.random() < 0.8:
                step = attempt("write", [text], lambda: file.write(text))
            else:
                step = attempt("writeLines", [[text, "\n"]], lambda: file.writelines([text, "\n"]))
            if isinstance(step[2], dict):
                file.seek(file.tell())  # After a refused write, Python forgets that a byte-order mark is due.
            yield step
    yield ["tell", [], file.seek(file.tell())]


def file_codec_case() -> Case:
    """Damaged bytes and awkward text in one encoding. A strict failure is given as its byte offset."""
    encoding, errors = random_encoding(), rng.choice(ERRORS)
    content, text = saved_text(encoding, 0.3), text_to_write(encoding)
    try:
        decoded: str | int = content.decode(encoding, errors)
    except UnicodeDecodeError as error:
        decoded = error.start + (len(codecs.BOM_UTF8) if encoding == "utf-8-sig" else 0)
    try:
        encoded: str | int = text.encode(encoding, errors).hex()
    except UnicodeEncodeError as error:
        encoded = len(text[: error.start].encode(encoding))
    case = {"encoding": encoding, "errors": errors, "bytes": content.hex(), "text": text}
    return {**case, "decoded": decoded, "encoded": encoded}


def file_open_case() -> Case:
    """Arguments of open(), and what they do to a file of three bytes, or None if they are refused."""
    letters = rng.choice("rwax") + maybe("+", 0.4) + maybe(rng.choice("bt"), 0.6)
    letters += maybe(rng.choice("rwaxbt+U "), 0.15)
    mode = "".join(rng.sample(letters, len(letters) - (rng.random() < 0.05)))
    choices: dict[str, list[Any]] = {
        "buffering": [-7, -1, 0, 1, 2, 4096, 1.5, "1", None, 2**31],
        "encoding": [None, "UTF8", "Latin_1", "windows-1252", "utf_16_le", "sjis", "", "utf-9", "hex", 8],
        "errors": [None, *ERRORS, 1],
        "newline": [*NEWLINES, "\n\r", "\r\r", "universal", " ", 10],
    }
    options = {name: rng.choice(values) for name, values in choices.items() if rng.random() < 0.3}
    with scratch_file(b"abc") as path, warnings.catch_warnings(action="ignore"):
        flags = 0

        def opener(name: str, asked: int) -> int:
            nonlocal flags
            flags = asked
            return os.open(name, asked & ~os.O_EXCL)

        try:
            with open(path, mode, opener=opener, **options) as file:
                result = {
                    "readable": file.readable(),
                    "writable": file.writable(),
                    "create": bool(flags & os.O_CREAT),
                    "truncate": bool(flags & os.O_TRUNC),
                    "seekToEnd": file.tell() == 3,
                    "binary": not isinstance(file, io.TextIOBase),
                    "lineBuffering": getattr(file, "line_buffering", False),
                    "buffered": not isinstance(file, io.RawIOBase),
                }
        except (ValueError, TypeError, LookupError, OverflowError):
            result = None
    return {"mode": mode, "options": options, "result": result}
