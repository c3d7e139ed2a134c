"""Render a label that has not been seen before, beside Pillow's own text drawing."""

import random
import statistics
import string
from functools import partial

from PIL import Image, ImageDraw

import designer
from benchmarks.figures import Figure, milliseconds, report
from designer.render.faces import outline

_RUNS = 30


def _ours(data: bytes) -> None:
    designer.render(designer.load(data).labels[0])


def _pillow(lines: list[str]) -> None:
    draw = ImageDraw.Draw(Image.new("1", (812, 24 * len(lines)), 255))
    for number, line in enumerate(lines):
        draw.text((20, 24 * number), line, 0, outline("mono", 24))


def _times(count: int) -> tuple[float, float]:
    rng, ours, pillow = random.Random(count), [], []
    for _ in range(_RUNS):
        lines = ["".join(rng.choices(string.ascii_letters + string.digits + " ", k=30)) for _ in range(count)]
        body = "".join(f"TEXT 7 0 20 {24 * number} {line}\r\n" for number, line in enumerate(lines))
        ours.append(milliseconds(partial(_ours, f"! 0 200 200 {24 * count} 1\r\nPW 812\r\n{body}PRINT\r\n".encode())))
        pillow.append(milliseconds(partial(_pillow, lines)))
    return statistics.median(ours), statistics.median(pillow)


def measure() -> list[Figure]:
    (ours, pillow), (longer, _) = _times(50), _times(500)
    return [("Parse and render 50 new lines (ms)", ours, pillow), ("500 lines, beside 50 (ms)", longer, ours)]


if __name__ == "__main__":
    report(measure())
