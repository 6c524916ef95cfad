"""Cases for `strftime`."""

import re
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from chance import Case, rng

# No zone here is an alias in any build of the tz database, so Python and Node agree on their whole history.
ZONES = ["Europe/Paris", "Europe/London", "America/New_York", "Asia/Kolkata", "Australia/Lord_Howe",
         "America/St_Johns", "Pacific/Apia", "Asia/Kathmandu", "Africa/Monrovia", "Africa/Casablanca",
         "America/Sao_Paulo"]  # fmt: skip
OFFSETS = {"+05:30": 19800, "-0030": -1800, "+14": 50400, "-23:59": -86340}

# %Z is left out, since the runtime has its own names for zones.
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
