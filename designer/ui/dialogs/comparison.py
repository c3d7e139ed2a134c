"""The labels as they were and as they are, with the difference picked out: the sheet that `diff` writes."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QImage, QMouseEvent, QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QSizePolicy, QWidget

from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.jobs.changes.printing import Difference
from designer.jobs.changes.sheet import comparison_sheet, save_sheet
from designer.ui.app.language import say, say_in, tr
from designer.ui.app.units import Unit
from designer.ui.editing.editor import Editor
from designer.ui.widgets.layouts import Notice, button, column, named, row, scrolling
from designer.ui.widgets.plain import choose_target


class FittedPicture(QWidget):
    """A picture in colour, made smaller to fit."""

    clicked = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.picture: Image.Image | None = None
        self._scaled = QImage()
        self.setAccessibleName(name)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_picture(self, picture: Image.Image | None) -> None:
        self.picture, self._scaled = picture, QImage()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.picture is None:
            return
        ratio, whole = self.devicePixelRatioF(), QSize(*self.picture.size)
        size = whole.scaled((self.size() * ratio).boundedTo(whole), Qt.AspectRatioMode.KeepAspectRatio)
        size = size.expandedTo(QSize(1, 1))
        if size != self._scaled.size():
            dots = self.picture.resize((size.width(), size.height()), Image.Resampling.BOX).tobytes()
            self._scaled = QImage(
                dots, size.width(), size.height(), 3 * size.width(), QImage.Format.Format_RGB888
            ).copy()
            self._scaled.setDevicePixelRatio(ratio)
        place = QRect(self.rect().topLeft(), size / ratio)
        place.moveCenter(self.rect().center())
        painter = QPainter(self)
        painter.fillRect(self.rect(), self.palette().color(QPalette.ColorRole.Dark))
        painter.drawImage(place.topLeft(), self._scaled)
        painter.end()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()


class ComparisonDialog(QDialog):
    """The sheet fits its width, or shows every dot."""

    def __init__(
        self, parent: QWidget, editor: Editor, old: Document, differences: Sequence[Difference], unit: Unit
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Before and after"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._suggested = (editor.path or Path.cwd() / "_").with_name(f"{Path(editor.title).stem}-changes.png")
        names = (tr("{name} on disk", name=editor.title) if editor.path else editor.title, editor.title)
        self.sheet = comparison_sheet(old, editor.document, differences, names, partial(say_in, unit=unit))
        self._picture, self.outcome = FittedPicture(tr("Before and after")), Notice()
        self._picture.show_picture(self.sheet)
        self._area = named(scrolling(self._picture), tr("Before and after"))
        self._area.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.every_dot = QCheckBox(tr("One pixel a dot"))
        self.every_dot.toggled.connect(self._fit)
        self.save = button(tr("Save the sheet…"), "content-save-outline", self._save)
        buttons = row(self.every_dot, None, self.save, button(tr("Close"), "", self.reject))
        self.setLayout(column(self._area, self.outcome, buttons, grows=self._area, margin=10))
        width = max(480, min(self.sheet.width, parent.window().width() * 9 // 10))
        self.resize(width, self.sheet.height * width // self.sheet.width + 60)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        whole = QSize(*self.sheet.size) / self.devicePixelRatioF()
        room = self._area.width() - self._area.verticalScrollBar().sizeHint().width()
        fitted = QSize(0, min(whole.height(), whole.height() * room // whole.width()))
        self._picture.setMinimumSize(whole if self.every_dot.isChecked() else fitted)

    def _save(self) -> None:
        if path := choose_target(self, tr("Save the sheet"), self._suggested, "PNG (*.png)"):
            try:
                if path.suffix.lower() != ".png":
                    raise DesignerError(msg("The name {path} must end in .png.", path=path.name))
                save_sheet(self.sheet, path)
                self.outcome.say("good", tr("Saved {name}.", name=path.name))
            except DesignerError as error:
                self.outcome.say("error", say(error))
