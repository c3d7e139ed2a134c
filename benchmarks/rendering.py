"""Render a label that has not been seen before, beside Pillow's own text drawing."""

import random
import statistics
import string
from functools import partial

from PIL import Image, ImageDraw

import designer
from benchmarks.figures import Figure, milliseconds, report
from designer.render.glyphs import outline

_RUNS = 30


def _ours(data: bytes) -> None:
    designer.render(designer.load(data).labels[0])


def _pillow(lines: list[str]) -> None:
    draw = ImageDraw.Draw(Image.new("1", (812, 24 * len(lines)), 255))
    for number, line in enumerate(lines):
        draw.text((20, 24 * number), line, 0, outline("mono", 24))


def _times(count: int, rng: random.Random) -> tuple[float, float]:
    lines = ["".join(rng.choices(string.ascii_letters + string.digits + " ", k=30)) for _ in range(count)]
    body = "".join(f"TEXT 7 0 20 {24 * number} {line}\r\n" for number, line in enumerate(lines))
    data = f"! 0 200 200 {24 * count} 1\r\nPW 812\r\n{body}PRINT\r\n".encode()
    return milliseconds(partial(_ours, data)), milliseconds(partial(_pillow, lines))


def measure() -> list[Figure]:
    # In turns, so that a change in the machine's pace touches all alike.
    rng = random.Random(1)
    runs = [(*_times(50, rng), *_times(500, rng)) for _ in range(_RUNS)]
    ours, pillow, longer, _ = map(statistics.median, zip(*runs, strict=True))
    return [("Parse and render 50 new lines (ms)", ours, pillow), ("500 lines, beside 50 (ms)", longer, ours)]


if __name__ == "__main__":
    report(measure())
