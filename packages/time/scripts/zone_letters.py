#!/usr/bin/env python3
"""Print src/zone/letters-table.ts from the tz database that this Python reads."""

import json
from collections import defaultdict
from datetime import datetime, timezone
from pathlib import Path
from zoneinfo import TZPATH, ZoneInfo, available_timezones

START = int(datetime(1900, 1, 1, tzinfo=timezone.utc).timestamp())
END = int(datetime(2040, 1, 1, tzinfo=timezone.utc).timestamp())
STEP = 3 * 86400


def state(zone: ZoneInfo, epoch: int) -> tuple[float, str]:
    """The offset in minutes, and its letters. A name such as "-03" has none, and local mean time is no zone's own."""
    moment = datetime.fromtimestamp(epoch, zone)
    name = moment.tzname()
    return moment.utcoffset().total_seconds() / 60, name if name.isalpha() and name != "LMT" else ""


def history(zone: ZoneInfo) -> dict:
    letters: dict[int, str] = {}
    latest: dict[int, str] = {}
    renamed = []
    for late in range(START, END, STEP):
        offset, name = state(zone, late)
        if not offset.is_integer():
            continue
        minutes = int(offset)
        letters.setdefault(minutes, name)
        if latest.get(minutes, name) != name:
            early = late - STEP
            while late - early > 1:
                middle = (early + late) // 2
                early, late = (early, middle) if state(zone, middle) == (offset, name) else (middle, late)
            renamed.append({"since": late, "minutes": minutes, "letters": name})
        latest[minutes] = name
    first = {minutes: name for minutes, name in sorted(letters.items()) if name}
    return {"first": first} | ({"renamed": renamed} if renamed else {})


groups = defaultdict(list)
# Some builds have files that are no zones, such as "localtime".
for key in sorted(name for name in available_timezones() if name[0].isupper()):
    groups[json.dumps(history(ZoneInfo(key)))].append(key)

version = next(file for path in TZPATH if (file := Path(path, "tzdata.zi")).exists()).read_text().split()[2]
print(f"// Written by scripts/zone_letters.py from IANA's tz database {version}, which is in the public domain.")
print("""
/** What some zones have called their offsets since 1900. An offset is in minutes east of UTC. */
export interface Letters {
  readonly zones: readonly string[];
  /** The letters that each offset had when it was first used. */
  readonly first: Readonly<Record<string, string>>;
  /** Later names, oldest first, each with its second since 1970. Empty letters mean that there are none. */
  readonly renamed?: readonly { readonly since: number; readonly minutes: number; readonly letters: string }[];
}

// biome-ignore format: one line for each group of zones
export const LETTERS: readonly Letters[] = [""")
for text, zones in groups.items():
    if (entry := json.loads(text)) != {"first": {}}:
        line = json.dumps({"zones": zones} | entry)
        for field in ("zones", "first", "renamed", "since", "minutes", "letters"):
            line = line.replace(f'"{field}":', f"{field}:")
        print(f"  {line},")
print("];")
