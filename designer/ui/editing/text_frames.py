"""A typeface text whose frame just holds its text goes on doing so, so that it aligns and spaces by what is seen."""

from designer.cpcl.document import Document
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import State
from designer.cpcl.syntax import placeholders
from designer.ui.editing.selection import placed_recipe, set_placed_recipe
from designer.ui.editing.turned_view import View

# In millimetres.
_ROOM_FOR_VALUES, _LEAST_ROOM = 40, 10


def _has_variables(box: TextBox, state: State) -> bool:
    return any(placeholders.find(box.data, state.setup.plain))


def is_snug(box: TextBox, state: State) -> bool:
    if not box.typeface or box.align != "left" or box.shrink or _has_variables(box, state):
        return False
    return box.fitted(state, box.placement.upright.width).bounds == box.bounds


def made_snug(box: TextBox, state: State, page: Bounds) -> TextBox:
    """It wraps at the label's edge. A placeholder says nothing of its values, which get room and shrink to fit it."""
    view, dots_per_mm = View(box.angle, page), state.profile.dots_per_mm
    room = max(view.size[0] - view.to_view(box.bounds).x, round(_LEAST_ROOM * dots_per_mm))
    box = box.fitted(state, room)
    if not _has_variables(box, state):
        return box
    upright = box.placement.upright
    width = max(upright.width, min(room, round(_ROOM_FOR_VALUES * dots_per_mm)))
    return box.resized(box.placement.box(upright._replace(width=width))).having(shrink=True)


def kept_snug(document: Document, before: Group, label: Label) -> Document:
    """After an edit of a box's words or style. One that gave it another frame or alignment meant just that."""
    now = next((group for group in label.every_group if group.uid == before.uid), None)
    old, new = placed_recipe(before), placed_recipe(now) if now else None
    if not (now and isinstance(old, TextBox) and isinstance(new, TextBox)) or new.bounds != old.bounds or new == old:
        return document
    if new.align != "left" or new.shrink or not is_snug(old, before.state):
        return document
    return set_placed_recipe(document, now, made_snug(new, now.state, label.bounds))
