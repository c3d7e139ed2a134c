"""Readers that behave as native code may on a bad file. The isolated process imports them."""

import os
import time

from designer.importers.model import SourcePage


def measure(data, reading):
    return [SourcePage(len(data), 1, 8)]


def crash(data, reading):
    os.abort()


def hang(data, reading):
    time.sleep(100)


def take_two_gigabytes(data, reading):
    return [SourcePage(len(bytes(2 << 30)), 1, 8)]
