"""Which form the panel shows for what is selected."""

from collections.abc import Mapping

from designer.cpcl.model.group import Group, LabelObject
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.properties.label_rows import LabelRows, file_rows
from designer.ui.panels.properties.rows import Form

# Moving an object, or typing in it, changes only these.
_CONTENTS = ("x", "y", "x1", "y1", "data", "cells", "spans", "source")
# Resizing a group changes these too.
_FRAME = ("width", "height")
_MOST_OUTLINED = 200


def form_for(editor: Editor) -> Form:
    label = editor.label
    if label is None:
        return Form(tr("File"), [*file_rows(editor)])
    if label.editable and not editor.objects:
        return Form(tr("Label"), [*LabelRows(editor, label).rows()])
    # Nothing is selected at launch, which need not wait for the rows of every kind of object.
    from designer.ui.panels.properties.selection_forms import selection_form

    return selection_form(editor, label)


def _without(values: Mapping[str, object], names: tuple[str, ...]) -> dict[str, object]:
    return {name: value for name, value in values.items() if name not in names}


def _outline(target: LabelObject) -> object:
    if isinstance(target, Group):
        children = [*map(_outline, target.children)] if target.is_plain else None
        return target.kind, target.locked, target.movable, children, _without(target.recipe_values, _FRAME + _CONTENTS)
    form = target.statement.name, target.statement.wrapped, target.movable, target.fidelity
    return form, target.state, target.note, _without(target.values, _CONTENTS)


def selection_outline(editor: Editor) -> object:
    """While this stays the same so does the form, whose rows read the selection as it is at the time.

    None where the rows have to be made afresh.
    """
    if not (editor.label and editor.label.editable and 0 < len(editor.selection) <= _MOST_OUTLINED):
        return None
    locks = [group.locked for group in editor.around]
    return editor, editor.document.profile, editor.view.angle, locks, [*map(_outline, editor.objects)]
