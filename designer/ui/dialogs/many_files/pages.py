"""What can be done to a folder: one page of choices for each operation."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QLineEdit,
    QListView,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from designer.base.messages import DesignerError, msg
from designer.base.progress import Progress
from designer.cpcl.loading import load
from designer.jobs.many_files import proposals
from designer.jobs.many_files.finding import FoundFile
from designer.jobs.many_files.logos import LogoLook, logos_in
from designer.jobs.many_files.proposals import Operation
from designer.jobs.replacing import Search
from designer.printers.profiles import Profile, get_profile, profile_ids
from designer.ui.app.language import tr
from designer.ui.app.units import unit_on
from designer.ui.editing import picture_sources
from designer.ui.widgets.images import to_qimage
from designer.ui.widgets.layouts import GAP, button, column, named, row
from designer.ui.widgets.length_box import LengthBox
from designer.ui.widgets.plain import plain_label, plain_tip

_THUMBNAIL = QSize(72, 40)
_MOST_LOGOS = 100

# Called on the worker, with the files that were found.
OperationMaker = Callable[[Sequence[FoundFile]], Operation]


class OperationPage(QWidget):
    """`changed` follows each choice, since that outdates a dry run."""

    changed = Signal()

    def operation_maker(self, folder: str) -> OperationMaker:
        """For the present choices. Raises what is still to be chosen."""
        raise NotImplementedError

    def output(self, folder: str) -> str:
        """The folder that the results go to, if not over the files."""
        return ""


class TextPage(OperationPage):
    """Replace a text."""

    def __init__(self) -> None:
        super().__init__()
        self.old, self.new = named(QLineEdit(), tr("Find")), named(QLineEdit(), tr("Replace with"))
        self.match_case, self.whole_words = QCheckBox(tr("Match case")), QCheckBox(tr("Whole words"))
        self.match_case.setChecked(True)
        texts = row(plain_label(tr("Find")), self.old, plain_label(tr("Replace with")), self.new)
        self.setLayout(column(texts, row(self.match_case, self.whole_words, None), margin=GAP))
        for signal in (self.old.textChanged, self.new.textChanged, self.match_case.toggled, self.whole_words.toggled):
            signal.connect(self.changed)

    def operation_maker(self, folder: str) -> OperationMaker:
        if not self.old.text():
            raise DesignerError(msg("Type the text to look for."))
        search, new = (
            Search(self.old.text(), self.match_case.isChecked(), self.whole_words.isChecked()),
            self.new.text(),
        )
        return lambda files: proposals.replacing_text(search, new)


def logos_among(files: Sequence[FoundFile], progress: Progress) -> list[tuple[LogoLook, int]]:
    """Each different picture with the number of files that have it, the most used first."""
    found: list[tuple[LogoLook, set[str]]] = []
    for done, file in enumerate(files):
        progress(done / len(files))
        # The dry run reports a file that can't be read.
        with suppress(DesignerError):
            for logo, _, _ in logos_in(load(file.path)):
                paths = next((paths for known, paths in found if known.angle_in(logo) is not None), None)
                if paths is not None:
                    paths.add(file.path)
                elif len(found) < _MOST_LOGOS and (logo.picture or logo.name):
                    found.append((logo, {file.path}))
    return sorted(((logo, len(paths)) for logo, paths in found), key=lambda each: -each[1])


class LogoPage(OperationPage):
    """Replace one of the pictures that the folder's labels have."""

    def __init__(self) -> None:
        super().__init__()
        self._logos: list[LogoLook] = []
        self.old = named(QListWidget(), tr("Old logo"))
        self.old.setFlow(QListView.Flow.LeftToRight)
        self.old.setIconSize(_THUMBNAIL)
        self.old.setFixedHeight(_THUMBNAIL.height() + 22)
        self.new = named(QLineEdit(placeholderText=tr("A picture file")), tr("New logo"))
        self.new.setMinimumWidth(180)
        choose = button(tr("Browse…"), "", self._choose)
        parts = plain_label(tr("Old logo")), self.old, plain_label(tr("New logo")), self.new, choose
        self.setLayout(column(row(*parts, grows=self.old), margin=GAP))
        self.old.currentRowChanged.connect(self.changed)
        self.new.textChanged.connect(self.changed)

    def offer(self, logos: Sequence[tuple[LogoLook, int]]) -> None:
        self._logos = [logo for logo, _ in logos]
        self.old.clear()
        for logo, count in logos:
            text = tr("Files: {count:,}", count=count)
            item = QListWidgetItem(f"{logo.name}\n{text}".strip(), self.old)
            item.setToolTip(plain_tip(logo.name))
            if logo.picture:
                picture = QIcon(pixmap := QPixmap.fromImage(to_qimage(logo.picture)))
                picture.addPixmap(pixmap, QIcon.Mode.Selected)
                item.setIcon(picture)
        self.old.setCurrentRow(0)

    def _choose(self) -> None:
        if name := QFileDialog.getOpenFileName(self, tr("New logo"), "", picture_sources.file_filter())[0]:
            self.new.setText(name)

    def operation_maker(self, folder: str) -> OperationMaker:
        if self.old.currentRow() < 0:
            raise DesignerError(msg("The labels in this folder have no picture."))
        if not self.new.text().strip():
            raise DesignerError(msg("Choose the new logo."))
        old, path = self._logos[self.old.currentRow()], _inside(folder, self.new.text())
        return lambda files: proposals.replacing_logo(old, path)


def _inside(folder: str, typed: str) -> str:
    """A name that is typed without its folder means one among the labels."""
    return os.path.join(folder, os.path.expanduser(typed.strip()))


class _ModelBox(QComboBox):
    """The printer models, after an entry for each file's own."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Printer"))
        self.addItem(tr("As in each file"), "")
        for each in profile_ids():
            self.addItem(get_profile(each).name, each)

    @property
    def profile(self) -> Profile | None:
        return get_profile(self.currentData()) if self.currentData() else None


class ConvertPage(OperationPage):
    """Convert into another folder."""

    def __init__(self) -> None:
        super().__init__()
        self.model, self.resizes = _ModelBox(), QCheckBox(tr("Size"))
        unit = unit_on(get_profile(profile_ids()[0]), "mm")
        self.sides = [named(LengthBox(unit), name) for name in (tr("Width"), tr("Height"))]
        for side, millimetres in zip(self.sides, (72, 50), strict=True):
            side.setRange(1, 8000)
            side.setValue(millimetres)
            side.setEnabled(False)
            side.valueChanged.connect(self.changed)
            self.resizes.toggled.connect(side.setEnabled)
        self.turn = named(QComboBox(), tr("Turn counter-clockwise"))
        self.turn.addItems([tr("No"), "90°", "180°", "270°"])
        self.folder = named(QLineEdit("converted"), tr("Into the folder"))
        size = self.resizes, self.sides[0], plain_label("×"), self.sides[1]
        how = row(plain_label(tr("Printer")), self.model, *size, plain_label(tr("Turn")), self.turn, None)
        where = row(plain_label(tr("Into the folder")), self.folder, button(tr("Browse…"), "", self._choose))
        self.setLayout(column(how, where, margin=GAP))
        choices = self.model.currentIndexChanged, self.turn.currentIndexChanged, self.resizes.toggled
        for signal in (*choices, self.folder.textChanged):
            signal.connect(self.changed)

    def _choose(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, tr("Into the folder")):
            self.folder.setText(name)

    def output(self, folder: str) -> str:
        return _inside(folder, self.folder.text())

    def operation_maker(self, folder: str) -> OperationMaker:
        output, model, turn = self.output(folder), self.model.profile, 90 * self.turn.currentIndex()
        size = (self.sides[0].value(), self.sides[1].value()) if self.resizes.isChecked() else None
        if not (model or size or turn):
            raise DesignerError(msg("Choose a printer, a size or a turn."))
        if Path(output).resolve() == Path(folder).resolve():
            raise DesignerError(msg("Choose another folder for the results, so that the files stay as they are."))
        return lambda files: proposals.converting(
            lambda file: os.path.join(output, file.name), files, model, size, turn
        )


class CheckPage(OperationPage):
    """Check, which writes nothing."""

    def __init__(self) -> None:
        super().__init__()
        self.model = _ModelBox()
        self.setLayout(column(row(plain_label(tr("Printer")), self.model, None), None, margin=GAP))
        self.model.currentIndexChanged.connect(self.changed)

    def operation_maker(self, folder: str) -> OperationMaker:
        model = self.model.profile
        return lambda files: proposals.checking(model)
