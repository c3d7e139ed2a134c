"""Small inputs with which scripts/fuzz.py found a fault."""

import pytest

from scripts.fuzz import TARGETS

FOUND = [
    b"!0 0\nB 0 & 0 51\n!U 5\nT \nPRINT\nI",
    b"! 0 22\nMULTILINE\nBARCODE\r\nT 7 0 1 1 {a",
]


@pytest.mark.parametrize("data", FOUND)
@pytest.mark.parametrize("target", TARGETS)
def test_the_targets_own_assertions_hold(target, data):
    TARGETS[target](data)
