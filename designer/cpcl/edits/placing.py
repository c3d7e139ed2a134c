"""Moving, justifying and turning items."""

from collections.abc import Mapping
from typing import Any

from designer.base.messages import DesignerError, msg
from designer.cpcl.edits.draft import Draft
from designer.cpcl.edits.properties import edit
from designer.cpcl.interpret.command import step
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.label_file import File, Items
from designer.cpcl.model.group import Group, groups_in
from designer.cpcl.model.item import Item
from designer.cpcl.model.state import Justify
from designer.cpcl.syntax.numbers import shift_length
from designer.cpcl.types.items import type_of
from designer.cpcl.writing import rewrite

Distance = tuple[int, int]


def _length(item: Item) -> int:
    return item.bounds.width if item.axis == "x" else item.bounds.height


def _anchor(item: Item) -> int:
    return int(min(item.values[item.axis], item.values.get(f"{item.axis}1", item.values[item.axis])))


def _unjustified_shift(item: Item) -> int:
    """What to add to the item's coordinate so that it stays where it is under LEFT."""
    plain = step(item.statement, item.state.having(justify=Justify())).item
    assert plain is not None
    return item.bounds.x - plain.bounds.x if item.axis == "x" else item.bounds.y - plain.bounds.y


def _justified_move(draft: Draft[File], item: Item, distance: int) -> tuple[int, Justify]:
    """The change to the coordinate, and the justification, that move a justified item along its axis."""
    side, written_end = item.state.justify
    default = item.state.page_width if item.axis == "x" else 0
    end, anchor = written_end or default, _anchor(item)

    def ending(at: int) -> Justify:
        return Justify(side, 0 if at == default else at)

    def expressible(at: int) -> bool:
        return at > 0 or at == default

    if side == "RIGHT":
        if expressible(end + distance):
            return 0, ending(end + distance)
        return _unjustified_shift(item) + distance, Justify()
    # A centred item is placed by the sum of its coordinate and the end, so that has to change by twice the distance.
    total = anchor + end + 2 * distance
    own = draft.ambient(draft.body.index(item.statement)).justify if any(each.added for each in draft.body) else None
    for justify in (own, item.state.justify):
        if justify and justify.side == side:
            limit = justify.end or default
            if total - limit >= 0 and (item.axis == "y" or total - limit + _length(item) <= limit):
                return total - limit - anchor, justify
    coordinate = max(0, anchor + distance)
    if expressible(total - coordinate):
        return coordinate - anchor, ending(total - coordinate)
    return 2 * distance, item.state.justify


def _rigid_move(item: Item, distance: int) -> tuple[int, Justify]:
    """As `_justified_move`, but the coordinate and the end keep their distance, as a recipe wrote them."""
    side, end = item.state.justify
    if end + distance <= 0:
        raise DesignerError(msg("Aligned text can't be moved wholly off the label."))
    return distance, Justify(side, end + distance)


def _shift(draft: Draft[File], item: Item, dx: float, dy: float, rigidly: bool = False) -> None:
    if not item.movable:
        raise DesignerError(msg("The item on line {line} has no fixed position to change.", line=item.line))
    shifts = {"x": round(dx), "y": round(dy)}
    if item.state.justify.side != "LEFT" and shifts.get(item.axis):
        along = shifts[item.axis]
        shifts[item.axis], justify = _rigid_move(item, along) if rigidly else _justified_move(draft, item, along)
        draft.restate(item, {"justify": justify})
    assert item.arguments is not None
    written, unit = item.arguments.written, item.state.dots_per_unit
    tokens = {
        name: shift_length(written[name], shift, unit).encode()
        for axis, shift in shifts.items()
        for name in (axis, f"{axis}1")
        if shift and name in written
    }
    draft.rewrite(item, rewrite(item.statement, tokens, draft.line_end))


def _move_recipes(draft: Draft[File], distances: Mapping[int, Distance]) -> set[int]:
    """A recipe goes along where all its members are moved alike. Returns the uids of those members."""
    members = set()
    for group in draft.label.every_group:
        moves = {distances.get(item.uid) for item in group.items} or {distances.get(group.uid)}
        if len(moves) == 1 and (distance := moves.pop()) and (recipe := recipe_of(group)):
            draft.set_group_note(group, {"recipe": recipe.moved(*map(round, distance)).to_values()})
            members |= {item.uid for item in group.items}
    return members


def move(document: File, distances: Mapping[Any, Distance]) -> File:
    """Move each item or group, the keys of `distances`, by its own distance."""
    by_uid = {each.uid: distance for each, distance in distances.items()}
    by_line = {each.line: distance for each, distance in distances.items()}
    # Later labels first, so that the places of earlier ones hold.
    for label, found in reversed(document.find(distances)):
        draft = Draft(document, label)
        items: list[Item] = []
        moved: dict[int, Distance] = {}
        for each in found:
            own = each.items if isinstance(each, Group) else (each,)
            uids = [item.uid for item in own] + [group.uid for group in groups_in([each])]
            moved |= dict.fromkeys(uids, by_uid.get(each.uid) or by_line[each.line])
            items += own
        members = _move_recipes(draft, moved)
        for item in items:
            _shift(draft, item, *moved[item.uid], rigidly=item.uid in members)
        document = draft.commit()
    return document


def justify(document: File, items: Items, side: str) -> File:
    """Centre items on the page or set them against its end; under LEFT they stay where they are."""
    for label, found in reversed(document.locate(items)):
        draft = Draft(document, label)
        for item in found:
            if item.movable and item.axis and item.state.justify.side != side:
                start = 0 if item.axis == "x" else label.height
                shift = {"LEFT": _unjustified_shift(item), "CENTER": start - _anchor(item)}.get(side, 0)
                unjustified = item._replace(state=item.state.having(justify=Justify()))
                _shift(draft, unjustified, *((shift, 0) if item.axis == "x" else (0, shift)))
            draft.restate(item, {"justify": Justify(side)} if item.state.justify.side != side else {})
        document = draft.commit()
    return document


def _justification_in_place(item: Item, side: str) -> tuple[int, Justify]:
    """The coordinate and the justification under which an item covers the area that it covers now."""
    if item.axis == "y":
        # Turned items are justified upwards, from their y to the end.
        coordinate, end, default = item.bounds.bottom, item.bounds.y, 0
    else:
        coordinate, end = item.bounds.x - item.state.offset, item.bounds.right - item.state.offset
        default = item.state.page_width
    if item.arguments and "data" in item.arguments.variables:
        # A placeholder may hang over the label's edge where its values would not. They must not follow it there.
        if item.axis == "y":
            end = max(end, 0)
        elif side == "LEFT" and coordinate < 0:
            return 0, Justify()
        elif coordinate < default:
            coordinate, end = max(coordinate, 0), min(end, default)
    if side == "LEFT" or (end <= 0 and end != default):
        return _anchor(item) + _unjustified_shift(item), Justify()
    return coordinate, Justify(side, 0 if end == default else end)


def justify_in_place(document: File, items: Items, side: str) -> File:
    """Make items grow from their start, middle or end when their data changes. They stay where they are."""
    for label, found in reversed(document.locate(items)):
        draft = Draft(document, label)
        for item in found:
            if item.movable and item.axis and item.state.justify.side != side:
                coordinate, justification = _justification_in_place(item, side)
                shift = coordinate - _anchor(item)
                unjustified = item._replace(state=item.state.having(justify=Justify()))
                _shift(draft, unjustified, *((shift, 0) if item.axis == "x" else (0, shift)))
                draft.restate(item, {"justify": justification})
        document = draft.commit()
    return document


def _about_centre(document: File, item: Item, changes: Mapping[str, int]) -> File:
    before = document.current(item).bounds
    document = edit(document, item, changes)
    after = document.current(item).bounds
    # Halves are dropped towards zero, so that a full turn ends where it began.
    dx = before.x - after.x + int((before.width - after.width) / 2)
    dy = before.y - after.y + int((before.height - after.height) / 2)
    return move(document, {item: (dx, dy)}) if item.movable else document


def turn_to(document: File, item: Item, angle: int) -> File:
    """Give an item an angle, keeping its centre."""
    return _about_centre(document, item, {"angle": angle})


def rotate(document: File, items: Items) -> File:
    for item in [item for _, found in document.locate(items) for item in found]:
        angles = item.command.angles
        if len(angles) > 1:
            document = turn_to(document, item, angles[(angles.index(item.statement.angle) + 1) % len(angles)])
        elif item.movable and not type_of(item).is_picture:
            changes = type_of(item).turned(item, 90)
            document = _about_centre(document, item, changes) if isinstance(changes, dict) else document
    return document
