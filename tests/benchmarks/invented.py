"""Large logs, the same on every run."""

import random
from datetime import datetime, timedelta
from string import ascii_uppercase

from tests.building import rules_of

PREFIXES = ["I", "IK", "IZ", "IU", "DL", "F", "EA", "RA", "UA", "K", "W", "JA", "SP", "OK", "G"]
BANDS = {"80m": 3.6, "40m": 7.05, "20m": 14.1, "17m": 18.1, "15m": 21.15, "10m": 28.3}
MODES = ["SSB", "SSB", "CW", "FT8", "FT8", "RTTY"]
NAMES = ["Anna", "Mario", "Giuseppe", "Hans", "Pierre", "Maria", "John", "Ivan", "Carmen"]
START = datetime(2025, 5, 20, 0, 1)
SECONDS = 16 * 86_400


def invented_calls(count, chance):
    calls = set()
    while len(calls) < count:
        suffix = "".join(chance.choices(ascii_uppercase, k=chance.choice([2, 3, 3])))
        calls.add(f"{chance.choice(PREFIXES)}{chance.randrange(10)}{suffix}")
    return sorted(calls)


def record(call, own_call, chance):
    """Twenty fields, inside the period of COTA 2025."""
    moment, band = START + timedelta(seconds=chance.randrange(SECONDS)), chance.choice(list(BANDS))
    fields = {
        "CALL": call,
        "QSO_DATE": f"{moment:%Y%m%d}",
        "TIME_ON": f"{moment:%H%M%S}",
        "TIME_OFF": f"{moment + timedelta(seconds=70):%H%M%S}",
        "BAND": band,
        "FREQ": f"{BANDS[band] + chance.randrange(50_000) / 1e6:.6f}",
        "MODE": chance.choice(MODES),
        "RST_SENT": chance.choice(["59", "57", "599", "-12"]),
        "RST_RCVD": chance.choice(["59", "55", "579", "+03"]),
        "NAME": chance.choice(NAMES),
        "QTH": chance.choice(NAMES) + "ville",
        "GRIDSQUARE": f"JN{chance.randrange(100):02}{chance.choice('abcdefg')}x",
        "DXCC": str(chance.randrange(1, 500)),
        "CQZ": str(chance.randrange(1, 41)),
        "ITUZ": str(chance.randrange(1, 76)),
        "TX_PWR": "100",
        "QSL_SENT": chance.choice("YN"),
        "QSL_RCVD": chance.choice("YN"),
        "STATION_CALLSIGN": own_call,
        "COMMENT": "tnx " * chance.randrange(1, 6) + "73",
    }
    return " ".join(f"<{name}:{len(value)}>{value}" for name, value in fields.items()) + " <EOR>\n"


def write_records(path, calls, own_call, chance):
    with path.open("w") as file:
        file.write("Invented\n<EOH>\n")
        file.writelines(record(call, own_call, chance) for call in calls)
    return path


def hunters_log(path, count, award_share=0.2):
    chance = random.Random(1)
    listed, others = (
        rules_of("cota-2025").classifier.named_calls(),
        invented_calls(count // 4, chance),
    )
    calls = (
        chance.choice(listed if chance.random() < award_share else others) for _ in range(count)
    )
    return write_records(path, calls, "IZ0ZZZ", chance)
