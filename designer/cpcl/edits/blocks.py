"""Turn and scale several objects as one block, in which each keeps its place among the others."""

from collections.abc import Callable, Iterator, Sequence

from designer.base.messages import DesignerError, msg
from designer.cpcl.edits import groups, placing, properties, structure
from designer.cpcl.groups.recipe import Recipe, turned_frame
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.interpret.label_file import File, Objects
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.figures import turn as turn_about_origin
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.types.base import Replacement
from designer.cpcl.types.field import closing_number
from designer.cpcl.types.items import type_of
from designer.cpcl.types.properties import Changes

# Up to this many dots, a side is a stroke's weight, which must grow alike in all rules wherever they lie.
_THICKEST_RULE = 16


def _leaves(objects: Sequence[LabelObject]) -> Iterator[LabelObject]:
    """Items and groups with a recipe, out of their plain groups."""
    for each in objects:
        if isinstance(each, Group) and each.is_plain:
            yield from _leaves(each.children)
        elif not each.movable:
            raise DesignerError(msg("The item on line {line} has no fixed position to change.", line=each.line))
        else:
            yield each


def _change_items(document: File, outcomes: Sequence[tuple[Item, Changes | Replacement]]) -> File:
    changes = {item.uid: outcome for item, outcome in outcomes if isinstance(outcome, dict)}
    edited = [item for item, _ in outcomes if changes.get(item.uid)]
    document = properties.edit_each(document, edited, lambda item: changes[item.uid])
    for item, outcome in outcomes:
        if isinstance(outcome, Replacement):
            document = structure.replace(document, item, *outcome)
    return document


def _change_recipes(document: File, leaves: Sequence[LabelObject], change: Callable[[Group, Recipe], Recipe]) -> File:
    for each in leaves:
        if isinstance(each, Group) and (recipe := recipe_of(each)):
            document = groups.set_recipe(document, each, change(each, recipe))
    return document


def _put(document: File, items: Sequence[Item], corner: Callable[[Item], tuple[int, int]]) -> File:
    """Move each item, as it now is, so that its top left is at its `corner`."""
    distances = {}
    for item in (item for _, found in document.locate(items) for item in found):
        x, y = corner(item)
        distances[item] = (x - item.bounds.x, y - item.bounds.y)
    return placing.move(document, distances)


def _loses_its_caption(each: LabelObject, angle: int) -> bool:
    """BARCODE has no 180 or 270 degrees. Bars scan either way, but a caption can only follow as part of a recipe."""
    if isinstance(each, Group) or each.command.layout != "linear" or not each.movable:
        return False
    if each.step and not closing_number(each.written_data):
        # Only the printer can step a variable's value, so such a barcode stays a command.
        return False
    return each.state.caption is not None and (each.statement.angle + angle) % 360 not in each.command.angles


def turn(document: File, objects: Objects, angle: int = 90) -> File:
    """Turn counter-clockwise about the block's centre, by a multiple of 90 degrees."""
    _, found = document.find_in_one_label(objects)
    if not angle % 360:
        return document
    # Taken first: a barcode object with a variable has the frame of a sample, which is not the frame of its bars.
    frame = union([each.bounds for each in found])
    for each in _leaves(found):
        if isinstance(each, Item) and _loses_its_caption(each, angle):
            # The recipes take a while to load, and launch must not wait for them.
            from designer.cpcl.edits import conversions

            document = conversions.to_barcode_object(conversions.with_counter(document, each), each)
    _, found = document.find_in_one_label(found)
    after, about_origin, angle = turned_frame(frame, angle), turn_about_origin(frame, angle), angle % 360
    leaves = list(_leaves(found))
    shift = (after.x - about_origin.x, after.y - about_origin.y)
    places = {each.uid: turn_about_origin(each.bounds, angle).moved(*shift) for each in leaves}
    items = [each for each in leaves if isinstance(each, Item)]

    def turned(group: Group, recipe: Recipe) -> Recipe:
        recipe, place = recipe.turned(angle), places[group.uid]
        return recipe.moved(place.x - group.state.offset - recipe.x, place.y - recipe.y)

    document = _change_recipes(document, leaves, turned)
    document = placing.justify_in_place(document, items, "LEFT")
    upright = [item for _, in_label in document.locate(items) for item in in_label]
    document = _change_items(document, [(item, type_of(item).turned(item, angle)) for item in upright])
    document = _put(document, items, lambda item: places[item.uid][:2])
    return _justified_again(document, items)


def _justified_again(document: File, before: Sequence[Item]) -> File:
    """Justified text stays so. Where it runs left or down, RIGHT does no more than LEFT, but a turn on needs it."""
    for side in ("CENTER", "RIGHT"):
        were = [item for item in before if item.state.justify.side == side and type_of(item).sized_by_data]
        document = placing.justify_in_place(document, were, side)
    return document


def _mapped(box: Bounds, source: Bounds, target: Bounds) -> Bounds:
    """Edges are rounded, not sizes, so that what touched goes on touching."""
    across, down = target.width / max(1, source.width), target.height / max(1, source.height)
    left, right = (target.x + round((x - source.x) * across) for x in (box.x, box.right))
    top, bottom = (target.y + round((y - source.y) * down) for y in (box.y, box.bottom))
    return Bounds(left, top, max(1, right - left), max(1, bottom - top))


def scale(document: File, objects: Objects, target: Bounds) -> File:
    """Fit the block to a frame. Fonts and barcodes take the nearest size that the printer has."""
    _, found = document.find_in_one_label(objects)
    frame = union([each.bounds for each in found])
    if target.width < 1 or target.height < 1:
        raise DesignerError(msg("A size must be at least one dot."), "bad-parameter")
    leaves = list(_leaves(found))
    places = {each.uid: _mapped(each.bounds, frame, target) for each in leaves}
    items = [each for each in leaves if isinstance(each, Item)]

    def scaled_item(item: Item) -> Changes | Replacement:
        was, place = item.bounds, places[item.uid]
        across = place.width / was.width if was.width > _THICKEST_RULE else target.width / max(1, frame.width)
        down = place.height / was.height if was.height > _THICKEST_RULE else target.height / max(1, frame.height)
        return type_of(item).scaled(item, *((down, across) if item.figure.angle % 180 == 90 else (across, down)))

    def scaled_recipe(group: Group, recipe: Recipe) -> Recipe:
        return recipe.scaled(places[group.uid].moved(-group.state.offset, 0), document.profile)

    def corner(item: Item) -> tuple[int, int]:
        place, halves = places[item.uid], {"CENTER": 1, "RIGHT": 2}.get(item.state.justify.side, 0)
        return place.x + (place.width - item.bounds.width) * halves * (item.axis == "x") // 2, place.y

    if target[2:] != frame[2:]:
        document = _change_recipes(document, leaves, scaled_recipe)
        return _put(_change_items(document, [(item, scaled_item(item)) for item in items]), items, corner)
    return placing.move(document, dict.fromkeys(found, (target.x - frame.x, target.y - frame.y)))


def rotate(document: File, objects: Objects) -> File:
    """Turn each group as a block, and each item by itself to the next angle that its command has."""
    found = [each for _, in_label in document.find(objects) for each in in_label]
    items = []
    for each in found:
        # Going round its own two angles, a barcode with COUNT stays one that the printer steps.
        if isinstance(each, Group) or (_loses_its_caption(each, 90) and not each.step):
            document = turn(document, each)
        else:
            items.append(each)
    return placing.rotate(document, items)
