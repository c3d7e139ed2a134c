"""The rows that every object has: where and how large it is as seen on the canvas, its name and its lock."""

from collections.abc import Callable, Iterator
from functools import partial, reduce

from designer.cpcl.document import Document
from designer.cpcl.edits import blocks, placing, resizing
from designer.cpcl.model.bitmap_rows import BitmapRows, join_rows
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.types.items import type_of
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import frame_of, placed_recipe, set_placed_recipe
from designer.ui.panels.properties.rows import FormRow, common

# Puts the selection into a frame on the label.
Resize = Callable[[Document, Bounds], Document]

_QUARTER_TURNS = [0, 90, 180, 270]


def _seen_frame(editor: Editor) -> Bounds:
    """Around the selection, in the coordinates of a view that may be turned."""
    return editor.view.to_view(frame_of(editor.objects))


def placement_rows(editor: Editor) -> Iterator[FormRow]:
    objects = editor.objects
    if not all(each.movable for each in objects):
        return
    yield from (_position(editor, 0, "x"), _position(editor, 1, "y"))
    angles = set(_QUARTER_TURNS).intersection(*map(_angles_of, objects))
    if len(angles) > 1:
        yield _angle(editor, angles)
    match objects:
        case [Item() as item]:
            if type_of(item).is_picture:
                yield from _size(editor, partial(_resize_picture, editor), keeps_shape=True)
        case [Group() as group] if not group.is_plain:
            # A barcode's size follows from its module, which it has a row for.
            if "module" not in group.recipe_values:
                yield from _size(editor, partial(_resize_recipe, editor))
        case _ if len(join_rows(objects)) == 1 < len(objects):
            yield from _size(editor, partial(_resize_rows, editor), keeps_shape=True)
        case _:
            scaling = _size(editor, lambda document, frame: blocks.scale(document, editor.objects, frame), True)
            yield from (row._replace(name=f"block_{row.name}") for row in scaling)


def _position(editor: Editor, axis: int, name: str) -> FormRow:
    def write(document: Document, place: int) -> Document:
        distance = place - _seen_frame(editor)[axis]
        return document.move(editor.objects, *editor.view.shift_to_label(*((0, distance) if axis else (distance, 0))))

    return FormRow(name, name.upper(), "length", lambda: _seen_frame(editor)[axis], write, starts_line=not axis)


def _size(editor: Editor, resize: Resize, keeps_shape: bool = False) -> Iterator[FormRow]:
    """Width and height, about the top left corner."""

    def along(axis: int, name: str, title: str) -> FormRow:
        def write(document: Document, side: int) -> Document:
            x, y, *size = _seen_frame(editor)
            if side == size[axis]:
                return document
            if keeps_shape:
                size = [max(1, round(each * side / max(1, size[axis]))) for each in size]
            size[axis] = side
            return resize(document, editor.view.to_label(Bounds(x, y, *size)))

        # Not at each keystroke: fonts, columns and proportions would not recover from the 1 of 12.
        row = FormRow(name, title, "length", lambda: _seen_frame(editor)[2 + axis], write, low=1, live=False)
        return row._replace(pairs=not axis)

    yield from (along(0, "width", tr("Width")), along(1, "height", tr("Height")))


def _resize_picture(editor: Editor, document: Document, frame: Bounds) -> Document:
    from designer.ui.editing.picture_sources import resize_picture

    (item,) = editor.selection
    return resizing.settle(resize_picture(editor, document, item, frame), item, frame, editor.view.anchor)


def _resize_rows(editor: Editor, document: Document, frame: Bounds) -> Document:
    from designer.render import picture_edits

    (rows,) = join_rows(editor.objects)
    assert isinstance(rows, BitmapRows)
    return picture_edits.resize(document, rows, frame)


def _resize_recipe(editor: Editor, document: Document, frame: Bounds) -> Document:
    (group,) = editor.objects
    recipe = placed_recipe(group)
    assert isinstance(group, Group) and recipe is not None
    return set_placed_recipe(document, group, recipe.resized(frame))


def _angles_of(target: LabelObject) -> list[int]:
    if isinstance(target, Item):
        return target.command.angles
    return _QUARTER_TURNS if "angle" in target.recipe_values else []


def _angle_of(target: LabelObject) -> int:
    angle = target.statement.angle if isinstance(target, Item) else target.recipe_values["angle"]
    assert isinstance(angle, int)
    return angle


def _turned_to(angle: int, document: Document, target: LabelObject) -> Document:
    return placing.turn_to(document, target, angle) if isinstance(target, Item) else document.edit(target, angle=angle)


def _angle(editor: Editor, angles: set[int]) -> FormRow:
    view = editor.view

    def read() -> object:
        return common([view.angle_to_view(_angle_of(each)) for each in editor.objects])

    def write(document: Document, angle: int) -> Document:
        return reduce(partial(_turned_to, view.angle_to_label(angle)), editor.objects, document)

    choices = [(angle, f"{angle}°") for angle in sorted(map(view.angle_to_view, angles))]
    return FormRow("angle", tr("Angle"), "choice", read, write, choices, tip=tr("Counter-clockwise, as in CPCL."))


def name_and_lock_rows(editor: Editor) -> Iterator[FormRow]:
    def rename(document: Document, name: str) -> Document:
        return document.edit(editor.objects, name=name)

    def lock(document: Document, locked: bool) -> Document:
        return document.edit(editor.objects, locked=locked)

    if len(editor.objects) == 1:
        yield FormRow("name", tr("Name"), "line", lambda: editor.objects[0].name, rename, span=2, starts_line=True)
    yield FormRow("locked", tr("Locked"), "switch", lambda: common([each.locked for each in editor.objects]), lock)
