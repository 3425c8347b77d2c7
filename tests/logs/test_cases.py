import json
from pathlib import Path

import pytest

import cotadesk

CASES = Path(__file__).with_name("cases")
EXPECTED = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_case(name):
    result = cotadesk.check(CASES / name, "cota-2025", call="IZ0ZZZ")

    wanted = EXPECTED[name]["qsos"]
    pairs = zip(result["qsos"], wanted, strict=True)
    assert [{key: found[key] for key in keys} for found, keys in pairs] == wanted
    if EXPECTED[name].get("problem"):
        assert result["problems"]
