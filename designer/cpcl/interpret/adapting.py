"""How a label adapts to its values: which objects their conditions hide, and what moves when a frame grows."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from designer.base.messages import Problem, msg
from designer.cpcl.computed.values import Values
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Adaptation, Label
from designer.cpcl.model.state import Justify, State
from designer.cpcl.syntax.numbers import shift_length
from designer.cpcl.syntax.statement import CRLF, Statement
from designer.cpcl.writing import rewrite

_SHAPES = ("rectangle", "ellipse")


def stretches(each: LabelObject) -> bool:
    """Whether it is a frame, a rule or a band, which keeps spanning what it spans."""
    return each.kind in (_SHAPES if isinstance(each, Group) else ("box", "line"))


def _grows(each: LabelObject) -> bool:
    return isinstance(each, Group) and each.grows


def _inside(each: LabelObject) -> Iterator[LabelObject]:
    yield each
    if isinstance(each, Group):
        for child in each.children:
            yield from _inside(child)


class _Conditions:
    """Tests a label's conditions. Those inside a hidden group are not tested, so they can't fail."""

    def __init__(self, objects: Iterable[LabelObject], values: Values) -> None:
        self._values = values
        self.hidden: set[int] = set()
        self.undecided: dict[int, str] = {}
        self.problems: list[tuple[int, Problem]] = []
        # The items and recipes that print. A plain group is not one thing, so its members stand for it.
        self.shown = list(self._shown(objects))

    def _shown(self, objects: Iterable[LabelObject]) -> Iterator[LabelObject]:
        for each in objects:
            outcome = self._values.condition(each.when) if each.note and each.when else True
            if outcome is False:
                self.hidden.update(inner.uid for inner in _inside(each))
                continue
            if outcome is not True:
                self.undecided.update((inner.uid, each.when) for inner in _inside(each))
                self.problems += [(each.line, outcome)] if outcome else []
            yield from self._shown(each.children) if isinstance(each, Group) and each.is_plain else [each]


def untested(adaptation: Adaptation, values: Values) -> Problem | None:
    """Why a job can't tell whether some object prints. A preview shows such an object."""
    if adaptation.problems:
        return adaptation.problems[0][1]
    if not adaptation.undecided:
        return None
    from designer.cpcl.computed.formulas import names_in

    needed = values.needed_for(name for text in adaptation.undecided.values() for name in names_in(text))
    missing = (name for name in needed if name not in values and name not in values.definitions)
    cause = msg("{name} has no value.", name=next(missing, ""))
    return Problem("error", "unfilled-variable", msg("The condition can't be tested: {cause}", cause=cause))


class _Growth(NamedTuple):
    """A frame that grows: its top and bottom as designed, and how far its bottom goes down in all."""

    top: int
    bottom: int
    shift: int


def _shift_at(y: int, grown: Sequence[_Growth]) -> int:
    """How far down a height of the design goes. Frames side by side don't add up: the one that grows most decides."""
    above = [each for each in grown if each.bottom <= y]
    lowest_top = max((each.top for each in above), default=0)
    # One that lies wholly above another is already counted in that one's shift.
    return max((each.shift for each in above if each.bottom > lowest_top), default=0)


def _growth(group: Group, frame: Bounds, others: Iterable[Bounds], grown: Sequence[_Growth]) -> _Growth:
    design, bottom = group.bounds, frame.bottom
    if bottom < design.bottom:
        # What stands beside a frame that gets shorter still needs its room.
        bottom = min(design.bottom, max([bottom, *(box.bottom for box in others if box.y < design.bottom)]))
    return _Growth(design.y, design.bottom, _shift_at(design.y, grown) + bottom - design.bottom)


def _frame(each: LabelObject, filled: Bounds, grown: Sequence[_Growth]) -> Bounds:
    """Where an object that does not grow by itself prints. `filled` is the room that it takes with these values."""
    box = each.bounds
    top, bottom = _shift_at(filled.y, grown), _shift_at(filled.bottom, grown)
    if top == bottom or not stretches(each):
        return box.moved(0, top)
    spans = any(box.y <= one.top and one.bottom <= box.bottom for one in grown)
    is_level = isinstance(each, Item) and each.values["y"] == each.values["y1"]
    if is_level and not spans:
        # A rule along a frame's lower edge stays on that edge.
        return box.moved(0, bottom)
    return Bounds(box.x, box.y + top, box.width, max(1, box.height + bottom - top))


def adapt(label: Label, values: Values, frame_of: Callable[[LabelObject], Bounds]) -> Adaptation:
    """`frame_of` gives the room that an object takes with these values, before anything has moved."""
    conditions = _Conditions(label.objects, values)
    shown, frames, grown = conditions.shown, dict[int, Bounds](), list[_Growth]()
    growing = [each for each in shown if isinstance(each, Group) and each.grows]
    # An item's own bounds are those of the values that the file was read with, which may be another row's.
    fixed = [(each, frame_of(each)) for each in shown if not _grows(each)] if growing else []
    beside = [box for each, box in fixed if not stretches(each)]
    for group in sorted(growing, key=lambda group: group.bounds.bottom):
        frame = frame_of(group)
        frames[group.uid] = frame.moved(0, _shift_at(group.bounds.y, grown))
        grown.append(_growth(group, frame, beside, grown))
    frames |= {each.uid: _frame(each, box, grown) for each, box in fixed if each.movable}
    height = label.height if label.has_fixed_height else max(1, label.height + _shift_at(label.height, grown))
    moved = {each.uid: frame for each in shown if (frame := frames.get(each.uid, each.bounds)) != each.bounds}
    return Adaptation(frozenset(conditions.hidden), conditions.undecided, moved, height, tuple(conditions.problems))


def in_frame(item: Item, frame: Bounds) -> tuple[Statement, State]:
    """An item's command, and the state that it needs, to print lower or higher, and longer if it stretches."""
    assert item.arguments is not None
    values, written, state = item.arguments.values, item.arguments.written, item.state
    shift, longer = frame.y - item.bounds.y, frame.height - item.bounds.height
    shifts: dict[str, int] = dict.fromkeys(written.keys() & {"y", "y1"}, shift)
    if longer and "y1" in written:
        end = "thickness" if values["y"] == values["y1"] else max(shifts, key=values.__getitem__)
        shifts[end] = shifts.get(end, 0) + longer
    tokens = {
        name: shift_length(written[name], dots, state.dots_per_unit).encode()
        for name, dots in shifts.items()
        if dots and name in written and name not in item.arguments.variables
    }
    side, end_of_range = state.justify
    if side != "LEFT" and item.axis == "y":
        state = state.having(justify=Justify(side, max(0, end_of_range + shift)))
    return rewrite(item.statement, tokens, CRLF), state
