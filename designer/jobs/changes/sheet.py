"""The picture of a comparison: each label as it was, as it is, and with the difference picked out."""

import os
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from PIL import Image, ImageChops, ImageDraw

from designer.base.messages import Message, msg
from designer.base.storage import atomic_write
from designer.cpcl.document import Document
from designer.jobs.changes.printing import Difference, at_one_time
from designer.render.compose import render
from designer.render.glyphs import outline

# Red and blue, which people who mix up red and green can tell apart.
REMOVED, ADDED, UNCHANGED = (220, 38, 38), (0, 102, 255), (190, 190, 190)
_RING, _DESK, _INK = (255, 170, 0), (232, 234, 238), (34, 38, 46)
_MOST_LABELS = 20
# Of one picture, and of a column of them. A larger label is shown smaller, and further ones are only counted.
_MOST_DOTS, _MOST_COLUMN_DOTS = 4_000_000, 16_000_000
# Changed dots that are nearer together than this share a ring.
_RING_CELL = 16
_GAP, _TEXT_SIZE, _LINE, _NARROWEST = 24, 22, 32, 360


class Pictures(NamedTuple):
    """One label three times, all of one size."""

    before: Image.Image
    after: Image.Image
    difference: Image.Image


def _page(document: Document, index: int | None, copy: int) -> Image.Image:
    return Image.new("1", (0, 0)) if index is None else render(document.labels[index], copy)


def _ink(page: Image.Image, size: tuple[int, int], times: int) -> Image.Image:
    """255 for ink, on a sheet of `size` that is so many `times` smaller."""
    ink = Image.new("L", size)
    if page.width:
        ink.paste(ImageChops.invert(page.convert("L").reduce(times)))
    return ink


def _runs(marks: Sequence[int]) -> Iterator[tuple[int, int]]:
    at = 0
    for is_marked, run in groupby(map(bool, marks)):
        start, at = at, at + len(list(run))
        if is_marked:
            yield start, at


def _rings(changed: Image.Image) -> Iterator[tuple[int, int, int, int]]:
    """Frames around the changed dots, so that one digit is found on a full label."""
    # In two steps, since one dot among all of a cell's would round to none.
    cells = changed.reduce(4).point(lambda value: 255 * bool(value)).reduce(_RING_CELL // 4)
    for top, bottom in _runs(cells.getprojection()[1]):
        for left, right in _runs(cells.crop((0, top, cells.width, bottom)).getprojection()[0]):
            x, y = left * _RING_CELL, top * _RING_CELL
            if box := changed.crop((x, y, right * _RING_CELL, bottom * _RING_CELL)).getbbox():
                yield x + box[0] - 6, y + box[1] - 6, x + box[2] + 5, y + box[3] + 5


def pictures(old: Document, new: Document, difference: Difference) -> Pictures:
    old, new = at_one_time(old, new)
    pages = _page(old, difference.old, difference.copy), _page(new, difference.new, difference.copy)
    width, height = (max(1, *sides) for sides in zip(*(page.size for page in pages), strict=True))
    times = int((width * height / _MOST_DOTS) ** 0.5) + 1
    size = -(-width // times), -(-height // times)
    was, now = (_ink(page, size, times) for page in pages)
    shown = Pictures(*(Image.new("RGB", size, _DESK) for _ in Pictures._fields))
    for picture, page, ink in zip(shown, pages, (was, now), strict=False):
        for paper in (picture, shown.difference):
            paper.paste("white", (0, 0, -(-page.width // times), -(-page.height // times)))
        picture.paste("black", mask=ink)
    gone, added = (
        ImageChops.subtract(*inks).point(lambda value: 255 * bool(value)) for inks in ((was, now), (now, was))
    )
    for colour, mask in ((UNCHANGED, ImageChops.darker(was, now)), (REMOVED, gone), (ADDED, added)):
        shown.difference.paste(colour, mask=mask)
    if None not in (difference.old, difference.new):
        for ring in _rings(ImageChops.lighter(gone, added)):
            ImageDraw.Draw(shown.difference).rectangle(ring, outline=_RING, width=3)
    return shown


def _write(sheet: Image.Image, text: str, x: int, y: int, room: int) -> None:
    # The CJK face has Latin, Greek and Cyrillic letters too.
    font = outline("cjk", _TEXT_SIZE)
    while len(text) > 1 and font.getlength(text) > room:
        text = text[: len(text) * 9 // 10 - 1] + "…"
    ImageDraw.Draw(sheet).text((x, y), text, _INK, font)


def comparison_sheet(
    old: Document,
    new: Document,
    differences: Sequence[Difference],
    names: tuple[str, str],
    say: Callable[[Message], str] = str,
) -> Image.Image:
    """A row for each label that differs or, where none does, for the first. `say` words a message."""
    first_old, first_new = (None if each.label_at(0) is None else 0 for each in (old, new))
    same = Difference(first_old, first_new, (msg("The two files print the same."),))
    rows: list[tuple[list[str], Pictures | None]] = []
    dots = 0
    for each in differences[:_MOST_LABELS] or [same]:
        if dots > _MOST_COLUMN_DOTS:
            break
        shown = None if each.old is None and each.new is None else pictures(old, new, each)
        rows.append(([f"{say(each.title)}: {say(reason)}" for reason in each.reasons], shown))
        dots += shown.before.width * shown.before.height if shown else 0
    if len(rows) < len(differences):
        rows.append(([say(msg("Further differences: {count:,}.", count=len(differences) - len(rows)))], None))
    column = max(_NARROWEST, *(shown.before.width if shown else 0 for _, shown in rows)) + _GAP
    heights = [_LINE * len(lines) + (shown.before.height + _GAP // 3 if shown else 0) + _GAP for lines, shown in rows]
    sheet = Image.new("RGB", (3 * column + _GAP, _LINE + _GAP + sum(heights)), _DESK)
    headings = (
        msg("Before: {name}", name=names[0]),
        msg("After: {name}", name=names[1]),
        msg("Red is gone, and blue is new"),
    )
    for place, heading in enumerate(headings):
        _write(sheet, say(heading), _GAP + place * column, _GAP // 2, column - _GAP)
    top = _LINE + _GAP
    for (lines, shown), height in zip(rows, heights, strict=True):
        for number, line in enumerate(lines):
            _write(sheet, line, _GAP, top + number * _LINE, sheet.width - 2 * _GAP)
        for place, picture in enumerate(shown or ()):
            sheet.paste(picture, (_GAP + place * column, top + len(lines) * _LINE + _GAP // 3))
        top += height
    return sheet


def save_sheet(sheet: Image.Image, path: str | os.PathLike[str]) -> None:
    with atomic_write(path) as stream:
        sheet.save(stream, "PNG")
