"""Snapping to the grid, guides, the label's edges and other items."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence

from designer.cpcl.model.bitmap_rows import Whole
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import notes

GUIDE_KEYS = ("guides_x", "guides_y")


def guides(label: Label, axis: int) -> list[int]:
    return [place for place in notes.listed(label.note.get(GUIDE_KEYS[axis]), int) if abs(place) < 1 << 20]


def all_guides(label: Label) -> list[tuple[int, int]]:
    return [(axis, place) for axis in (0, 1) for place in guides(label, axis)]


def edges(box: Bounds, axis: int) -> tuple[int, int, int]:
    return box[axis], box[axis] + box[axis + 2] // 2, box[axis] + box[axis + 2]


class Snapper:
    """The targets are fixed when a gesture begins. `lines` holds the alignments found by the last step."""

    def __init__(self, label: Label, fixed: Iterable[Whole], reach: float, objects: bool, grid: float) -> None:
        self._reach, self._grid = reach, grid
        boxes = [label.bounds, *(each.bounds for each in fixed)]
        self._targets: list[list[int]] = [[], []]
        if objects:
            for axis in (0, 1):
                self._targets[axis] = sorted(
                    {*guides(label, axis), *(edge for box in boxes for edge in edges(box, axis))}
                )
        self.lines: list[tuple[int, int]] = []

    def _offsets(self, axis: int, places: Iterable[int]) -> Iterable[tuple[int, int]]:
        targets = self._targets[axis]
        for place in places:
            at = bisect_left(targets, place)
            yield from ((target - place, target) for target in targets[max(0, at - 1) : at + 1])

    def pull(self, axis: int, places: Sequence[int]) -> int:
        """How far to shift so that one of the places meets a target; the first place meets the grid."""
        near = [(shift, target) for shift, target in self._offsets(axis, places) if abs(shift) <= self._reach]
        if near:
            shift = min(near, key=lambda found: abs(found[0]))[0]
            self.lines += [(axis, target) for other, target in near if other == shift]
            return shift
        return round(round(places[0] / self._grid) * self._grid) - places[0] if self._grid else 0
