"""Cases for `strftime`."""

from datetime import datetime
from zoneinfo import ZoneInfo

from chance import Case, rng

ZONES = ["UTC", "Europe/Paris", "America/New_York", "Asia/Kolkata", "Australia/Lord_Howe",
         "America/St_Johns", "Pacific/Apia", "Asia/Kathmandu"]  # fmt: skip


def strftime_case() -> Case:
    zone = rng.choice(ZONES)
    year = rng.randint(1000, 9998) if zone == "UTC" else rng.randint(1990, 2021)
    new_year = datetime(year, 1, 1, tzinfo=ZoneInfo("UTC")).timestamp()
    seconds = int(new_year) + rng.randrange(86400 * rng.choice([7, 365])) - 3 * 86400 * (year > 1000)
    directives = [f"%{letter}" for letter in "aAbBcCdDeFfgGhHIjklmMnpPrRStTuUVwWxXyYz%"]
    directives += [f"%{flag}{letter}" for flag in "-_0" for letter in "deHIjmMS"]
    directives += ["%^a", "%^B"]
    pattern = "|".join(rng.choices(directives, k=4))
    expect = datetime.fromtimestamp(seconds, ZoneInfo(zone)).strftime(pattern)
    return {"pattern": pattern, "seconds": seconds, "timeZone": zone, "expect": expect}
