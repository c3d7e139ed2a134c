"""A printer driver sends a page as hundreds of bitmaps, one for each row of dots. To the user they are one picture."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple, TypeGuard

from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.group import LabelObject
from designer.cpcl.model.item import Item

_FEWEST_ROWS = 8
# A row is one dot high until the picture is enlarged.
_TALLEST_ROW = 8


class BitmapRows(NamedTuple):
    """Thin bitmaps that follow one another in print order. Nothing in the file ties them together."""

    items: tuple[Item, ...]
    bounds: Bounds

    @property
    def uid(self) -> int:
        return self.items[0].uid

    @property
    def line(self) -> int:
        return self.items[0].line

    @property
    def locked(self) -> bool:
        return self.items[0].locked

    @property
    def draggable(self) -> bool:
        return self.items[0].draggable


# What the user sees as one thing.
Whole = LabelObject | BitmapRows


def is_row(each: Whole) -> TypeGuard[Item]:
    return isinstance(each, Item) and each.kind == "image" and each.figure.height <= _TALLEST_ROW and not each.data


def join_rows(objects: Sequence[LabelObject]) -> Sequence[Whole]:
    """The objects with each run of rows as one. Where there is none, it is the very sequence that was given."""
    joined: list[Whole] = []
    for are_rows, run in groupby(objects, key=is_row):
        together = tuple(run)
        if are_rows and len(together) >= _FEWEST_ROWS:
            rows = tuple(filter(is_row, together))
            joined.append(BitmapRows(rows, union([row.bounds for row in rows])))
        else:
            joined += together
    return joined if len(joined) < len(objects) else objects


def split_rows(wholes: Iterable[Whole]) -> list[LabelObject]:
    """The objects that edits take."""
    return [each for whole in wholes for each in (whole.items if isinstance(whole, BitmapRows) else (whole,))]
