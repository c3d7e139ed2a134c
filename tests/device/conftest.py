import sys

import pytest

from designer.device import boundaries, timing
from tests.device import com_port


@pytest.fixture(autouse=True)
def short_admission(monkeypatch):
    """A port on which nothing listens is not tried for the full time."""
    monkeypatch.setattr(timing, "ADMISSION", 0.3)


@pytest.fixture(autouse=True)
def com_ports(monkeypatch):
    if sys.platform == "win32":
        monkeypatch.setattr("serial.Serial", com_port.open_port)


@pytest.fixture
def brisk(monkeypatch):
    """Every wait is cut to a fraction, so that a late reply costs a test little. Gives the time for a reply."""
    for name, seconds in {"REPLY": 0.4, "QUIET": 0.05, "ASK_AGAIN": 0.04, "ADVICE": 0.3}.items():
        monkeypatch.setattr(timing, name, seconds)
    monkeypatch.setattr(boundaries, "_LEAST_SECONDS", 0.02)
    return timing.REPLY
