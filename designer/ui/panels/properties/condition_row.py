"""The row "Print only when" of the selected objects, and its field."""

from typing import Any

from designer.cpcl.document import Document
from designer.ui.app.language import tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.properties.fields import PropertyField
from designer.ui.panels.properties.rows import COLUMNS, MIXED, FormRow, common, folded


def condition_row(editor: Editor) -> FormRow:
    """It is folded away until an object has a condition."""

    def read() -> Any:
        return common([each.when for each in editor.objects])

    def write(document: Document, formula: str) -> Document:
        return document.edit(editor.objects, when=formula)

    title = tr("Print only when")
    return folded(title, FormRow("when", title, "condition", read, write, span=COLUMNS), "")


class ConditionField(PropertyField):
    """Edits a condition, and tries it on the row that the canvas shows."""

    def __init__(self, row: FormRow, editor: Editor) -> None:
        # Formulas take a while to load, and most labels have none.
        from designer.ui.widgets.condition_editor import ConditionEditor

        self._editor, self.condition = editor, ConditionEditor()
        super().__init__(row, self.condition, captioned=False)
        self.condition.edited.connect(self._emit)

    def refresh(self) -> None:
        """Another row may have come onto the canvas, though the formula is the same."""
        from designer.ui.panels.data.computed.actions import known_values

        formula, values = self.row.read(), self._editor.shown.setup.filled.having(known_values(self._editor))
        self.condition.present(None if formula is MIXED else formula, values)
