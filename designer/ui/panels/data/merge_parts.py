"""The merge's list of problems, and its questions."""

import os
from collections.abc import Sequence
from pathlib import PurePath

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFileDialog, QListWidgetItem, QMessageBox, QWidget

from designer.base.messages import Message, Problem, Severity, at_line
from designer.jobs.checks.findings import Fix
from designer.jobs.run.print_run import is_pdf
from designer.jobs.run.review import Review
from designer.ui.app.language import say, tr
from designer.ui.panels.problems import problem_list
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import column
from designer.ui.widgets.plain import SEVERITY_ICONS, confirm, message_box


class ReviewList(QWidget):
    """A review's problems. Those of the whole merge come first, where a thousand rows' can't hide them."""

    # The number of the row that the chosen entry is about.
    row_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.list = problem_list()
        # The first fix that the template's warnings offer.
        self.fix: Fix | None = None
        self._rows: list[int] = []
        self.setLayout(column(self.list))
        self.setMinimumHeight(40)
        self.setMaximumHeight(92)
        self.list.currentRowChanged.connect(self._choose)
        self.hide()

    def present(self, found: Review, of_table: Sequence[Problem]) -> None:
        entries: list[tuple[Severity, Message]] = [("error", reason) for reason in found.in_template]
        entries += [(each.severity, at_line(each.line, each.reason)) for each in found.cautions]
        entries += [(each.severity, each.reason) for each in of_table if each.severity != "info"]
        self.list.clear()
        self._rows = [0] * len(entries) + [each.row for each in found.listed]
        entries += [(each.problem.severity, each.reason) for each in found.listed]
        for severity, reason in entries:
            QListWidgetItem(icon(*SEVERITY_ICONS[severity]), say(reason), self.list)
        self.setVisible(bool(entries))
        self.fix = next((fix for each in found.cautions for fix in each.fixes), None)

    def _choose(self, at: int) -> None:
        if 0 <= at < len(self._rows) and self._rows[at]:
            self.row_chosen.emit(self._rows[at])


def ask_about_hidden(parent: QWidget, count: int) -> bool | None:
    """Whether the ticked rows that a search hides are meant too. None is Cancel."""
    text = tr("Ticked rows that the search hides: {count:,}.", count=count)
    return _either(parent, text, tr("Only the rows shown"), tr("All ticked rows"))


def ask_about_changed(parent: QWidget, name: str) -> bool | None:
    """Whether to read a table again that has changed on disk. None is Cancel."""
    text = tr("{name} has changed on disk since it was opened.", name=name)
    return _either(parent, text, tr("Use the rows shown"), tr("Read it again"))


def _either(parent: QWidget, text: str, first: str, second: str) -> bool | None:
    """Whether the second answer was chosen. None is Cancel."""
    box = message_box(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(each, QMessageBox.ButtonRole.AcceptRole) for each in (first, second)]
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    box.deleteLater()
    return box.clickedButton() is buttons[1] if box.clickedButton() in buttons else None


def ask_for_path(parent: QWidget, start: PurePath, wants_pdf: bool) -> str:
    """`start` has no ending yet. Cancel gives an empty path."""
    suffix, kind = (".pdf", tr("PDF file")) if wants_pdf else (".lbl", tr("CPCL file"))
    path = QFileDialog.getSaveFileName(parent, tr("Save As"), f"{start}{suffix}", f"{kind} (*{suffix})")[0]
    if path and (is_pdf(path) != wants_pdf or not PurePath(path).suffix):
        path += suffix
        if os.path.exists(path) and not confirm(parent, tr("Replace {name}?", name=path), tr("Replace")):
            return ""
    return path
