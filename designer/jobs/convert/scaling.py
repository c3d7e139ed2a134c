"""Where things go on a page of another size, and how much room each has there."""

from collections.abc import Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from designer.cpcl.groups.placement import Placement
from designer.cpcl.groups.recipe import grown
from designer.cpcl.model.figures import Bounds, Solid, turn
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.items import type_of
from designer.jobs.checks.barcodes import symbol_of
from designer.jobs.checks.geometry import is_settled
from designer.jobs.convert.workbench import Anchor

# A solid this thin, in millimetres, is a rule: all of a thickness stay alike.
_THICKEST_RULE = 1.5
# With more items than this, each keeps to its own place without looking at its neighbours.
_MOST_NEIGHBOURS = 1500


class Interval(NamedTuple):
    """A part of one axis."""

    start: int
    stop: int

    @property
    def length(self) -> int:
        return self.stop - self.start

    def holding(self, length: int, share: float, room: "Interval") -> int:
        """Where something of another length starts, to keep this interval's start (0), middle (0.5) or end (1).

        It is then pushed into the room, as far as it fits.
        """
        wanted = self.start + int((self.length - length) * share)
        return max(min(room.start, self.start), min(wanted, room.stop - length))


class Spot(NamedTuple):
    """An item's place on the new page and the free room round it, both seen with the item upright."""

    along: Interval
    down: Interval
    room_along: Interval
    room_down: Interval
    angle: int

    @property
    def gaps(self) -> tuple[int, int]:
        """The free room before it and after it."""
        return self.along.start - self.room_along.start, self.room_along.stop - self.along.stop

    @property
    def is_midway(self) -> bool:
        """Whether it looks centred between its neighbours."""
        before, after = self.gaps
        return min(before, after) > 4 and abs(before - after) <= 0.2 * (before + after)

    def start(self, size: Bounds) -> Bounds:
        """On the label, for something whose real size is not known yet."""
        return turn(
            Bounds(self.along.start, self.down.holding(size.height, 0.5, self.room_down), size.width, size.height),
            self.angle,
        )

    def frame(self, length: int, height: int, share: float) -> Bounds:
        """On the label."""
        x, y = self.along.holding(length, share, self.room_along), self.down.holding(height, 0.5, self.room_down)
        return turn(Bounds(x, y, length, height), self.angle)


class Scale:
    """From a label to a page of another size."""

    def __init__(self, label: Label, page: Bounds) -> None:
        self._label = label
        self.across, self.down = page.width / label.width, page.height / label.height
        # For what must keep its shape.
        self.evenly = min(self.across, self.down)
        self.is_one = page == label.bounds

    @cached_property
    def _rule_edges(self) -> tuple[dict[int, int], dict[int, int]]:
        """Where the edges of rules go, so that a rule keeps an even thickness and what touched it still does."""
        xs: dict[int, int] = {}
        ys: dict[int, int] = {}
        thickest = _THICKEST_RULE * self._label.state.profile.dots_per_mm
        for item in self._label.items:
            if not item.figure.inverts:
                for box in _solids(item):
                    for edges, start, size, factor in (
                        (xs, box.x, box.width, self.across),
                        (ys, box.y, box.height, self.down),
                    ):
                        if size <= thickest and size == min(box.width, box.height):
                            edges.setdefault(
                                start + size, edges.setdefault(start, round(start * factor)) + self.weight(size)
                            )
        return xs, ys

    def weight(self, thickness: int) -> int:
        return grown(thickness, self.evenly)

    def x(self, x: int) -> int:
        return self._rule_edges[0].get(x, round(x * self.across))

    def y(self, y: int) -> int:
        return self._rule_edges[1].get(y, round(y * self.down))

    def box(self, box: Bounds) -> Bounds:
        x, y = self.x(box.x), self.y(box.y)
        return Bounds(x, y, max(1, self.x(box.right) - x), max(1, self.y(box.bottom) - y))

    def anchor(self, item: Item) -> Anchor | None:
        anchor = Anchor.of(item)
        return anchor and anchor._replace(at=round(anchor.at * (self.across if item.axis == "x" else self.down)))

    def factors(self, angle: int) -> tuple[float, float]:
        """Along an item at this angle, and down it."""
        return (self.down, self.across) if angle % 180 == 90 else (self.across, self.down)

    @cached_property
    def _obstacles(self) -> list[tuple[int, Bounds]]:
        items = self._label.printed_items
        return [(item.uid, self.box(box)) for item in items[:_MOST_NEIGHBOURS] for box in _kept_clear(item)]

    def spot(self, box: Bounds, angle: int, uids: Collection[int]) -> Spot:
        """The room reaches to the next item, rule or edge on each side. It is never less than the place itself."""
        own, page = turn(self.box(box), -angle), turn(self.box(self._label.bounds), -angle)
        left, right, top, bottom = page.x, page.right, page.y, page.bottom
        # The top and bottom of a line of text are blank, and often overlap its neighbours.
        margin, middle = own.height // 5, own.y + own.height // 2
        for other in (turn(each, -angle) for owner, each in self._obstacles if owner not in uids):
            if other.y < own.bottom - margin and other.bottom > own.y + margin:
                if other.x > own.x + 2:
                    right = min(right, other.x - 2)
                elif other.right < own.right - 2:
                    left = max(left, other.right + 2)
            elif other.x < own.right and other.right > own.x:
                # The gap to a neighbour above or below is shared with it.
                if other.y > middle:
                    bottom = min(bottom, (own.bottom + other.y) // 2)
                else:
                    top = max(top, (own.y + other.bottom + 1) // 2)
        if len(self._label.items) > _MOST_NEIGHBOURS:
            left, right, top, bottom = own.x, own.right, own.y, own.bottom
        room = Interval(min(left, own.x), max(right, own.right)), Interval(min(top, own.y), max(bottom, own.bottom))
        return Spot(Interval(own.x, own.right), Interval(own.y, own.bottom), *room, angle)


def _solids(item: Item) -> list[Bounds]:
    return [box.moved(item.bounds.x, item.bounds.y) for box, shape in item.figure.parts if isinstance(shape, Solid)]


def _kept_clear(item: Item) -> Iterator[Bounds]:
    """The areas that a neighbour must not grow into. Text on a black band must not cross its edges."""
    x, y, width, height = box = item.bounds
    if item.figure.inverts:
        yield from (Bounds(x, y, 1, height), Bounds(box.right - 1, y, 1, height))
        yield from (Bounds(x, y, width, 1), Bounds(x, box.bottom - 1, width, 1))
    elif symbol := symbol_of(item):
        yield from (symbol.surroundings, box)
    elif item.data is None or (is_settled(item) and (item.printed or "").strip()):
        yield from type_of(item).inked(item)
    elif item.data.strip():
        # Of a placeholder, only the start is sure.
        yield Placement(box, item.figure.angle % 360 // 90 * 90).box(
            Bounds(0, 0, min(width, height), min(width, height))
        )
