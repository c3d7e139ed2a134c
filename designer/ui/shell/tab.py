"""One open file's tab: notices, rulers and the canvas."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from designer.cpcl.edits import settings
from designer.cpcl.model.label import Label
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.canvas.ruler import Ruler
from designer.ui.canvas.view import Canvas
from designer.ui.editing.editor import Editor
from designer.ui.editing.turned_view import LANDSCAPE, reading_angle, set_view, stored_angle
from designer.ui.widgets.notices import Notices


def _oddity(label: Label | None) -> str:
    """Why the canvas shows nothing, or shows what will not print."""
    if label is None:
        return tr("This file has no label to draw.")
    if label.refusal:
        return say(label.refusal)
    if label.kind == "label" and not label.prints:
        return tr("This label ends in {command}, so it is not printed.", command=label.ending)
    return ""


class Tab(QWidget):
    """Shows one editor."""

    def __init__(self, editor: Editor, preferences: Preferences) -> None:
        super().__init__()
        self.editor, self._preferences = editor, preferences
        editor.setParent(self)
        # The document as it was last opened or saved.
        self.saved = editor.document
        # The digest last found on disk in place of the editor's, so that each change is told once.
        self.noticed: str | None = ""
        # A sample that the user did not ask for, which an opened file may take the place of.
        self.replaceable = False
        self.notices, self.canvas = Notices(), Canvas(editor, preferences)
        self.rulers = (Ruler(self.canvas, 0), Ruler(self.canvas, 1))
        self._explained = ""
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(self.notices, 0, 0, 1, 2)
        grid.addWidget(self.rulers[0], 1, 1)
        grid.addWidget(self.rulers[1], 2, 0)
        grid.addWidget(self.canvas, 2, 1)
        grid.setRowStretch(2, 1)
        self.setFocusProxy(self.canvas)
        editor.changed.connect(self._explain_label)
        editor.remarked.connect(self._show_remark)
        editor.history.indexChanged.connect(self._dismiss_remark)
        editor.aids.changed.connect(self._tell_of_hidden)
        preferences.changed.connect(self._show_rulers)
        self._explain_label()
        self._show_rulers()
        self._offer_landscape()

    def event(self, event: QEvent) -> bool:
        # The user is back, perhaps from changing a picture, or on another day.
        if event.type() in (QEvent.Type.WindowActivate, QEvent.Type.Show) and not self.canvas.text_editor:
            self.editor.read_again()
        return super().event(event)

    def _offer_landscape(self) -> None:
        label = self.editor.label
        if label and not self.editor.view.angle and reading_angle(label):
            offer = tr("Most of this label prints turned. Looking at it upright changes nothing in the file.")
            self.notices.post("landscape", offer, {tr("View it upright"): self.toggle_landscape})

    def toggle_landscape(self) -> None:
        """A label that is blank or has the setting keeps the choice; any other is only looked at."""
        editor, label = self.editor, self.editor.label
        if label is None:
            return
        self.notices.dismiss("landscape")
        angle = 0 if editor.view.angle else reading_angle(label) or LANDSCAPE
        if label.editable and (not label.items or stored_angle(label)):
            editor.change(tr("Landscape"), lambda document: set_view(document, label, angle))
        editor.look(angle)
        self.setFocus()

    def _show_remark(self, sentence: str) -> None:
        self.notices.post("remark", sentence, {tr("Undo"): self.editor.history.undo})

    def _dismiss_remark(self) -> None:
        """It is about the last edit only."""
        self.notices.dismiss("remark")

    def _tell_of_hidden(self) -> None:
        if not self.editor.aids.hidden:
            self.notices.dismiss("hidden")
        elif "hidden" not in self.notices.shown:
            self.notices.post("hidden", tr("Hidden objects still print."), {tr("Show them"): self.editor.aids.show_all})

    def _show_rulers(self) -> None:
        for ruler in self.rulers:
            ruler.setVisible(self._preferences.is_on("rulers"))

    def _explain_label(self) -> None:
        label = self.editor.label
        if (reason := _oddity(label)) != self._explained:
            self._explained = reason
            self.notices.dismiss("empty")
            if reason:
                self.notices.post("empty", reason, {} if label else {tr("Add a label"): self.add_label})

    def add_label(self) -> None:
        editor = self.editor
        after = editor.label if editor.label and editor.label.editable else None
        if editor.change(tr("Add a label"), lambda document: settings.add_label(document, after)):
            editor.go_to(editor.page + 1 if after else len(editor.document.labels) - 1)
