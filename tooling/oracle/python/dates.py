"""Cases for `strftime`, its zone letters, and `strptime`."""

import re
import warnings
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, available_timezones

from chance import Case, rng

# No zone here is an alias in any build of the tz database, so Python and Node agree on their whole history.
ZONES = ["Europe/Paris", "Europe/London", "America/New_York", "Asia/Kolkata", "Australia/Lord_Howe",
         "America/St_Johns", "Pacific/Apia", "Asia/Kathmandu", "Africa/Monrovia", "Africa/Casablanca",
         "America/Sao_Paulo"]  # fmt: skip
OFFSETS = {"+05:30": 19800, "-0030": -1800, "+14": 50400, "-23:59": -86340}

# %Z has a kind of its own, since a zone with no letters keeps the runtime's name.
LETTERS = "aAbBcCdDeFgGhHIjklmMnpPrRStTuUVwWxXyY%"
FLAGS = ["", "", "", "-", "_", "0", "^", "^_", "-0", "0-"]
DAY = 86400


def strftime_case() -> Case:
    name, zone, year = random_zone_and_year()
    seconds: float = random_second(zone, year)
    if rng.random() < 0.2:
        seconds += rng.choice([rng.random(), rng.randrange(128) / 128, 0.9999996])
    directives = [random_directive() for _ in range(4)]
    moment = datetime.fromtimestamp(seconds, zone)
    expect = "|".join(answer(moment, directive) for directive in directives)
    return {"pattern": "|".join(directives), "seconds": seconds, "timeZone": name, "expect": expect}


def random_zone_and_year() -> tuple[str, tzinfo, int]:
    name = rng.choice([*ZONES, *OFFSETS, *["UTC"] * 5])
    if name in ZONES:
        return name, ZoneInfo(name), rng.randint(rng.choice([1800, 1970]), 2024)
    zone = timezone(timedelta(seconds=OFFSETS.get(name, 0)))
    return name, zone, rng.randint(2, rng.choice([999, 9998, 9998]))


def random_second(zone: tzinfo, year: int) -> int:
    """A second around New Year, around a clock change, or anywhere in the year."""
    new_year = int(datetime(year, 1, 1, tzinfo=timezone.utc).timestamp())
    anywhere = new_year + rng.randrange(365 * DAY)
    if rng.random() < 0.3:
        return new_year + rng.randrange(-4 * DAY, 4 * DAY)
    change = clock_change(zone, new_year, anywhere)
    return anywhere if change is None else change + rng.randint(-2, 1)


def clock_change(zone: tzinfo, early: int, late: int) -> int | None:
    """The first second with a new offset, if the offsets at `early` and `late` differ."""

    def offset(seconds: int) -> timedelta | None:
        return datetime.fromtimestamp(seconds, zone).utcoffset()

    if offset(early) == offset(late):
        return None
    while late - early > 1:
        middle = (early + late) // 2
        early, late = (middle, late) if offset(middle) == offset(early) else (early, middle)
    return late


def random_directive() -> str:
    # CPython fills these in itself, and only when they have no flag.
    if rng.random() < 0.2:
        return rng.choice(["%f", "%z", "%:z", "%s"])
    return f"%{rng.choice(FLAGS)}{rng.choice(LETTERS)}"


def answer(moment: datetime, directive: str) -> str:
    """CPython's text, with the same result on each version and in each host zone."""
    text = moment.strftime(directive)
    letter, padding = directive[-1], directive[1:-1].replace("^", "")[-1:]
    if directive == "%:z":  # New in 3.12.
        return re.sub(r"(?<=\d\d)(?=(\d\d)+$)", ":", moment.strftime("%z"))
    if letter == "s":  # glibc takes the fields to be in the host's zone.
        return str(int(moment.replace(microsecond=0).timestamp()))
    if letter == "F":  # Years below 1000 are padded from 3.13 on.
        return text.zfill(10)
    if letter in "YGC":
        fill = {"-": "", "_": " "}.get(padding, "0")
        return fill * ((2 if letter == "C" else 4) - len(str(int(text)))) + str(int(text))
    return text


# Builds of the tz database differ on whether MET is CET and on when Moldova's clocks change, and some have files that
# are no zones.
DISPUTED = {"Factory", "MET", "Europe/Chisinau", "Europe/Tiraspol"}
ALL_ZONES = sorted(name for name in available_timezones() - DISPUTED if name[0].isupper())


def zone_letters_case() -> Case:
    """Any zone, in years on which the tz databases of Python and Node agree. A name such as "-03" is no letters."""
    name = rng.choice(ALL_ZONES)
    seconds = random_second(ZoneInfo(name), rng.choice([2024, rng.randint(1997, 2024)]))
    letters = datetime.fromtimestamp(seconds, ZoneInfo(name)).strftime("%Z")
    return {"seconds": seconds, "timeZone": name, "expect": letters if letters.isalpha() else None}


DATES = ["%Y-%m-%d", "%F", "%D", "%x", "%d/%m/%Y", "%Y%m%d", "%m%d%Y", "%y%m%d", "%a, %d %b %Y", "%A %e %B %y",
         "%b %d", "%Y", "%B %Y", "%Y.%j", "%G-W%V-%u", "%G %V %a", "%Y %U %w", "%Y %W %A", "%Y %W"]  # fmt: skip
CLOCKS = ["%H:%M:%S", "%T", "%X", "%R", "%H%M%S", "%T.%f", "%I:%M %p", "%I%p", "%I", "%H %p", "%M"]
# What CPython 3.11 does not read, in directives that it does.
SPELT_OUT = {"%F": "%Y-%m-%d", "%D": "%m/%d/%y", "%T": "%H:%M:%S", "%R": "%H:%M", "%e": "%d", "%:z": "%z"}
DIRECTIVE = re.compile(r"%:?.")


def strptime_case() -> Case:
    """A date as `strftime` writes it, often with a slip or two. The answer is None where CPython refuses it."""
    name, zone, year = random_zone_and_year()
    moment = datetime.fromtimestamp(random_second(zone, year) + rng.random(), zone)
    pattern = rng.choice(DATES) + rng.choice([" ", " ", "T", " at "]) + rng.choice(CLOCKS)
    pattern += rng.choice(["", "", " %z", "%:z"])
    text = DIRECTIVE.sub(lambda found: answer(moment, found[0]), pattern)
    for _ in range(rng.choice([0, 0, 1, 1, 2])):
        text = with_slip(text)
    if "T%" in pattern and re.search(r"T \d", text, re.IGNORECASE):  # Only 3.14 reads an hour padded with a space.
        return strptime_case()
    read = read_date(text.strip(), DIRECTIVE.sub(lambda found: SPELT_OUT.get(found[0], found[0]), pattern))
    # CPython 3.11 lets an ISO week that does not exist run into another year, where 3.14 refuses it.
    if read is None or ("%G" in pattern and read.isocalendar().year != int(text.strip()[:4])):
        return {"text": text, "pattern": pattern, "timeZone": name, "expect": None}
    # CPython takes day 366 of a common year for New Year's Day, where we refuse it. Later rules may yet change.
    if ("%j" in pattern and read.strftime("%j") == "001") or (name in ZONES and read.year > 2024):
        return strptime_case()
    since = read.replace(tzinfo=read.tzinfo or zone) - datetime(1970, 1, 1, tzinfo=timezone.utc)
    return {"text": text, "pattern": pattern, "timeZone": name, "expect": since // timedelta(milliseconds=1)}


def with_slip(text: str) -> str:
    at = rng.randrange(len(text))
    head, tail = text[:at], text[at + 1 :]
    digit = rng.choice("0123456789")
    slips = [head + tail, head + digit + tail, head + digit + text[at:], head + " " + text[at:], text.swapcase()]
    return rng.choice([*slips, text.replace(" ", " \t"), re.sub(r"\b0", "", text)])


def read_date(text: str, pattern: str) -> datetime | None:
    try:
        with warnings.catch_warnings(action="ignore"):  # 3.13 warns of a day with no year.
            return datetime.strptime(text, pattern)
    except ValueError:
        return None
